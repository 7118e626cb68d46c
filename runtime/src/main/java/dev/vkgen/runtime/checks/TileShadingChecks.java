package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.Subpass;

/** Tile shading, against the rest of a render pass. */
public final class TileShadingChecks {
    private TileShadingChecks() {}

    public static void noPerTileExecution(CheckContext context) {
        Pass pass = Pass.of(context);
        if ((pass.chain.tileFlags & pass.names.tileShadingPerTile) != 0) {
            Faults.at(context, pass.chain.tilePath("flags"));
        }
    }

    public static void noDensityMap(CheckContext context) {
        Pass pass = Pass.of(context);
        if ((pass.chain.tileFlags & pass.names.tileShadingEnable) != 0 && pass.chain.densityMap != pass.names.unused) {
            Faults.at(context, pass.chain.tilePath("flags")).member(pass.chain.densityPath());
        }
    }

    public static void apronHasSize(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        Pass pass = subpass.pass;
        if ((subpass.flags & pass.names.subpassApron) == 0 || !pass.requireGiven(context)) {
            return;
        }
        if (pass.chain.apronWidth == 0 && pass.chain.apronHeight == 0) {
            Faults.at(context, subpass.path("flags"))
                    .member(pass.chain.tilePath("tileApronSize"))
                    .conflict("the render pass has no tile apron");
        } else if (pass.chain.apronWidth == 0 || pass.chain.apronHeight == 0) {
            context.undecided("the rule does not say whether both sides of the apron must be greater than 0");
        }
    }
}
