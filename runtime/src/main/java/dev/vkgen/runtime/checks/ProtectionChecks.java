package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.PassSymbols;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.rendering.Attachments;
import dev.vkgen.runtime.rendering.ClearCall;
import dev.vkgen.runtime.rendering.CommandPool;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.rendering.RenderTarget;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.ViewSlot;
import dev.vkgen.runtime.rendering.ViewedImage;

/** Protected command buffers work only with what is protected, and others only with what is not. */
public final class ProtectionChecks {
    private ProtectionChecks() {}

    public static void clearsNoProtectedImage(CheckContext context) {
        requireClearedImages(context, false);
    }

    public static void clearsOnlyProtectedImages(CheckContext context) {
        requireClearedImages(context, true);
    }

    public static void executesNoProtectedBuffer(CheckContext context) {
        requireSecondaries(context, false);
    }

    public static void executesOnlyProtectedBuffers(CheckContext context) {
        requireSecondaries(context, true);
    }

    private static void requireSecondaries(CheckContext context, boolean isProtected) {
        if (!applies(context, isProtected)) {
            return;
        }
        for (Secondary each : Secondary.each(context)) {
            CommandPool pool = CommandPool.of(context, each.buffer());
            if (pool != null && pool.isProtected() != isProtected && faults(context)) {
                context.violation(each.path())
                        .member(each.path() + "->commandPool->flags")
                        .member("commandBuffer->commandPool->flags");
            }
        }
    }

    private static void requireClearedImages(CheckContext context, boolean isProtected) {
        CurrentPass current = applies(context, isProtected) ? CurrentPass.of(context) : null;
        if (current == null) {
            return;
        }
        ClearCall call = ClearCall.of(context);
        PassSymbols names = call.names.pass;
        Attachments attachments = current.attachments;
        for (ClearCall.Cleared cleared : call.attachments()) {
            RenderTarget target = null;
            if ((cleared.aspects() & names.aspectColor) != 0
                    && attachments.require(context)
                    && cleared.colorAttachment() < attachments.colorCount) {
                target = attachments.colors[(int) cleared.colorAttachment()];
            } else if ((cleared.aspects() & names.aspectDepth) != 0 && attachments.depth.isUsed) {
                target = attachments.depth;
            } else if ((cleared.aspects() & names.aspectStencil) != 0) {
                target = attachments.stencil;
            }
            ViewSlot slot = target == null ? null : current.viewOf(context, target);
            ViewedImage image = slot == null ? null : slot.image(context);
            if (slot != null
                    && image != null
                    && ((image.flags & call.names.image.protectedMemory) != 0) != isProtected
                    && faults(context)) {
                context.violation(cleared.path("aspectMask"))
                        .member(current.sourcePath(slot.path(image.flagsPath)))
                        .member("commandBuffer->commandPool->flags");
            }
        }
    }

    /** Without the feature nothing is protected. */
    private static boolean applies(CheckContext context, boolean isProtected) {
        CommandPool pool = RenderingSymbols.of(context).device.protectedMemory.isOn(context)
                ? CommandPool.of(context, context.commandBuffer())
                : null;
        return pool != null && pool.isProtected() == isProtected;
    }

    private static boolean faults(CheckContext context) {
        Limit noFault = RenderingSymbols.of(context).device.protectedNoFault;
        return noFault.require(context) && noFault.value(context) == 0;
    }
}
