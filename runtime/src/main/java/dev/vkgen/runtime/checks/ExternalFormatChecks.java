package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.predicate.Limit;
import org.jspecify.annotations.Nullable;

/** Resolves into an attachment with no Vulkan format, as Android's external formats are. */
public final class ExternalFormatChecks {
    private ExternalFormatChecks() {}

    public static void needsColor(CheckContext context) {
        requireColor(context, true);
    }

    public static void needsNoColor(CheckContext context) {
        requireColor(context, false);
    }

    public static void onlyColorAttachment(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        Reference resolve = subpass.resolves.length == 1 ? null : externalResolve(context, subpass);
        if (resolve != null) {
            Faults.atIndex(context, resolve, "format").member(subpass.path("colorAttachmentCount"));
        }
    }

    public static void singleSampledColor(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        if (!isOn(context, subpass)) {
            return;
        }
        for (Reference resolve : subpass.resolves) {
            Reference color = subpass.sourceOf(resolve);
            Attachment source = color != null && resolve.hasUndefinedFormat(context) ? color.described(context) : null;
            if (color != null && source != null && source.samples != subpass.pass.names.oneSample) {
                Faults.atIndex(context, color, "samples").conflict(because(resolve));
            }
        }
    }

    public static void noMultiview(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        Reference resolve = subpass.viewMask == 0 ? null : externalResolve(context, subpass);
        if (resolve != null) {
            Faults.at(context, subpass.path("viewMask")).conflict(because(resolve));
        }
    }

    public static void noShadingRate(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        Reference rate = subpass.shadingRate;
        Reference resolve = Reference.isPresentAndUsed(rate) ? externalResolve(context, subpass) : null;
        if (rate != null && resolve != null) {
            Faults.atIndex(context, rate).conflict(because(resolve));
        }
    }

    public static void noPlaneInputs(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        Reference resolve = subpass.inputs.length == 0 ? null : externalResolve(context, subpass);
        if (resolve == null) {
            return;
        }
        for (Reference input : subpass.inputs) {
            if (input.isUsed()
                    && (input.aspectMask & subpass.pass.names.aspectPlanes) != 0
                    && (input.use().has(Role.COLOR) || input.use().has(Role.RESOLVE))) {
                Faults.at(context, input.path("aspectMask")).conflict(because(resolve));
            }
        }
    }

    public static void noDensityMap(CheckContext context) {
        Pass pass = Pass.of(context);
        Reference resolve = pass.chain.densityMap == pass.names.unused ? null : undefinedResolve(context, pass);
        if (resolve != null) {
            Faults.at(context, pass.chain.densityPath()).conflict(because(resolve));
        }
    }

    public static void noTileShading(CheckContext context) {
        Pass pass = Pass.of(context);
        boolean tiled = (pass.chain.tileFlags & pass.names.tileShadingEnable) != 0;
        Reference resolve = tiled ? undefinedResolve(context, pass) : null;
        if (resolve != null) {
            Faults.at(context, pass.chain.tilePath("flags")).conflict(because(resolve));
        }
    }

    private static void requireColor(CheckContext context, boolean wanted) {
        Subpass subpass = Subpass.of(context);
        Limit nullColor = subpass.pass.names.device.nullColorAttachment;
        for (Reference resolve : subpass.resolves) {
            Reference color = subpass.sourceOf(resolve);
            if (color != null
                    && color.isUsed() != wanted
                    && resolve.hasUndefinedFormat(context)
                    && nullColor.require(context)
                    && (nullColor.value(context) == 0) == wanted) {
                Faults.atIndex(context, color).value(nullColor.name(), !wanted).conflict(because(resolve));
            }
        }
    }

    private static boolean isOn(CheckContext context, Subpass subpass) {
        return subpass.pass.names.device.externalFormatResolve.isOn(context);
    }

    private static @Nullable Reference externalResolve(CheckContext context, Subpass subpass) {
        return isOn(context, subpass) ? undefinedResolve(context, subpass) : null;
    }

    private static @Nullable Reference undefinedResolve(CheckContext context, Pass pass) {
        for (Subpass subpass : pass.subpasses) {
            Reference resolve = undefinedResolve(context, subpass);
            if (resolve != null) {
                return resolve;
            }
        }
        return null;
    }

    private static @Nullable Reference undefinedResolve(CheckContext context, Subpass subpass) {
        for (Reference resolve : subpass.resolves) {
            if (resolve.hasUndefinedFormat(context)) {
                return resolve;
            }
        }
        return null;
    }

    private static String because(Reference resolve) {
        return resolve.path() + " names an attachment of VK_FORMAT_UNDEFINED";
    }
}
