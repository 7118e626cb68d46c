package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.rendering.Rendering;
import dev.vkgen.runtime.rendering.RenderingAttachment;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import org.jspecify.annotations.Nullable;

/** The depth and stencil attachments of a {@code VkRenderingInfo}, against each other and the device. */
public final class RenderingDepthStencilChecks {
    private RenderingDepthStencilChecks() {}

    /** The sentence binds both if either has a view, but the prose has an attachment with no view ignored. */
    public static void sameView(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        RenderingAttachment depth = rendering.depth;
        RenderingAttachment stencil = rendering.stencil;
        if (depth != null
                && stencil != null
                && depth.view.isSet()
                && stencil.view.isSet()
                && depth.view.handle != stencil.view.handle) {
            context.violation(stencil.view.path()).member(depth.view.path());
        }
    }

    public static void sameResolveView(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        RenderingAttachment depth = rendering.depth;
        RenderingAttachment stencil = rendering.stencil;
        long none = rendering.names.pass.resolveNone;
        if (depth == null
                || stencil == null
                || depth.resolveMode == none
                || stencil.resolveMode == none
                || depth.resolveView.handle == stencil.resolveView.handle) {
            return;
        }
        if (depth.view.isSet() && stencil.view.isSet()) {
            context.violation(stencil.resolveView.path()).member(depth.resolveView.path());
        } else {
            context.undecided("an attachment has no view, and the prose has its other members ignored");
        }
    }

    public static void supportedDepthMode(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        requireSupported(context, rendering.depth, rendering.names.pass.device.depthResolveModes);
    }

    public static void supportedStencilMode(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        requireSupported(context, rendering.stencil, rendering.names.pass.device.stencilResolveModes);
    }

    public static void sameMode(CheckContext context) {
        requireSameMode(context, RenderingSymbols.of(context).pass.device.independentResolveNone, false);
    }

    public static void sameModeUnlessNone(CheckContext context) {
        requireSameMode(context, RenderingSymbols.of(context).pass.device.independentResolve, true);
    }

    /** No mask has a bit for NONE, which asks for nothing. */
    private static void requireSupported(CheckContext context, @Nullable RenderingAttachment attachment, Limit modes) {
        if (attachment == null || !attachment.resolves() || !modes.require(context)) {
            return;
        }
        int mode = attachment.resolveMode;
        if (Integer.bitCount(mode) == 1 && (modes.value(context) & mode) != 0) {
            return;
        }
        if (mode == attachment.names.resolveCustom) {
            context.undecided(
                    "a custom resolve needs no support from the device, though the sentence does not spare it");
        } else {
            context.violation(attachment.path("resolveMode"))
                    .value(
                            modes.name(),
                            attachment.names.pass.describe("VkResolveModeFlagBitsKHR", modes.value(context)));
        }
    }

    private static void requireSameMode(CheckContext context, Limit independent, boolean sparesNone) {
        Rendering rendering = Rendering.of(context);
        RenderingAttachment depth = rendering.depth;
        RenderingAttachment stencil = rendering.stencil;
        if (depth == null
                || stencil == null
                || !depth.view.isSet()
                || !stencil.view.isSet()
                || depth.resolveMode == stencil.resolveMode) {
            return;
        }
        if ((!sparesNone || (depth.resolves() && stencil.resolves()))
                && independent.require(context)
                && independent.value(context) == 0) {
            context.violation(stencil.path("resolveMode"))
                    .member(depth.path("resolveMode"))
                    .value(independent.name(), "VK_FALSE");
        }
    }
}
