package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.rendering.BufferBegin;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.rendering.PassBegin;
import dev.vkgen.runtime.rendering.Rendering;
import dev.vkgen.runtime.rendering.RenderingAttachment;
import dev.vkgen.runtime.rendering.RenderingDeviceNames;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.StoredPass;
import dev.vkgen.runtime.rendering.TileShading;
import java.util.Objects;

/** Beginning, stepping and ending a render pass instance, against the state of the command buffer. */
public final class PassInstanceChecks {
    private static final String BUFFER = "commandBuffer";
    private static final String USAGE = "commandBuffer->pBeginInfo.flags";

    private PassInstanceChecks() {}

    public static void subpassRemains(CheckContext context) {
        requireSubpassesLeft(context, true);
    }

    public static void noSubpassRemains(CheckContext context) {
        requireSubpassesLeft(context, false);
    }

    public static void isNotDynamic(CheckContext context) {
        requireKind(context, false);
    }

    public static void isDynamic(CheckContext context) {
        requireKind(context, true);
    }

    public static void wasBegunHere(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state != null && state.renderPass == null && continues(context, state)) {
            context.violation(BUFFER).member(USAGE).conflict("it inherits the render pass instance");
        }
    }

    public static void isDynamicAndWasBegunHere(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state != null && state.renderPass != null) {
            isDynamic(context);
        } else if (state != null) {
            context.violation(BUFFER).conflict("vkCmdBeginRendering has begun no render pass instance in it");
        }
    }

    public static void noneIsActive(CheckContext context) {
        CommandBufferState state = context.recording();
        TrackedObject buffer = context.commandBuffer();
        if (state != null && state.renderPass != null && BufferBegin.isPrimary(context, buffer)) {
            context.violation(BUFFER).conflict("a render pass instance has not been ended");
        }
    }

    public static void noTransformFeedback(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state != null && state.isTransformFeedbackActive) {
            context.violation(BUFFER).conflict("transform feedback has not been ended");
        }
    }

    public static void isNotPerTile(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state != null && state.isPerTile) {
            context.violation(BUFFER).conflict("per-tile execution has not been ended");
        }
    }

    public static void noOpenQuery(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state != null && state.renderPass != null && state.renderPass.openQueries > 0) {
            context.violation(BUFFER).conflict("a query that was begun in the render pass instance has not been ended");
        }
    }

    public static void doesNotContinue(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state != null && continues(context, state)) {
            context.violation(BUFFER).member(USAGE);
        }
    }

    public static void secondaryContentsNeedNesting(CheckContext context) {
        Rendering rendering = Rendering.ofCall(context);
        if (rendering != null
                && (rendering.flags & rendering.names.renderingSecondary) != 0
                && !rendering.names.device.nestedCommandBuffer.isOn(context)
                && BufferBegin.isSecondary(context, context.commandBuffer())) {
            context.violation("pRenderingInfo.flags")
                    .member(BUFFER + "->level")
                    .allowedBy(rendering.names.device.nestedCommandBuffer.name());
        }
    }

    public static void mixedContentsNeedFeature(CheckContext context) {
        if (StructInHand.read(context, "contents") == RenderingSymbols.of(context).contentsInlineAndSecondary) {
            requireMixedContents(context, "contents");
        }
    }

    public static void inlineFlagNeedsFeature(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        if ((rendering.flags & rendering.names.renderingInline) != 0) {
            requireMixedContents(context, "flags");
        }
    }

    public static void inputFeedbackNeedsControl(CheckContext context) {
        Rendering rendering = Rendering.ofCall(context);
        if (rendering == null || (rendering.flags & rendering.names.renderingConcurrentLocalRead) != 0) {
            return;
        }
        for (RenderingAttachment attachment : rendering.all(context)) {
            if (attachment.view.isSet() && (attachment.flags & rendering.names.attachmentInputFeedback) != 0) {
                context.violation("pRenderingInfo." + attachment.flagsPath()).member("pRenderingInfo.flags");
            }
        }
    }

    public static void tiledRenderingIsNotSimultaneous(CheckContext context) {
        Rendering rendering = Rendering.ofCall(context);
        if (rendering != null) {
            forbidSimultaneousTiles(context, rendering.tiles, "pRenderingInfo.");
        }
    }

    public static void renderingIsNotPerTile(CheckContext context) {
        Rendering rendering = Rendering.ofCall(context);
        if (rendering != null && rendering.tiles.has(rendering.names.pass.tileShadingPerTile)) {
            context.violation("pRenderingInfo." + TileShading.STEP + "flags");
        }
    }

    public static void tiledPassIsNotSimultaneous(CheckContext context) {
        PassBegin begin = PassBegin.ofCall(context);
        StoredPass pass = begin == null ? null : begin.pass(context);
        if (pass != null) {
            forbidSimultaneousTiles(context, TileShading.of(pass), "pRenderPassBegin.renderPass->");
        }
    }

    private static void requireMixedContents(CheckContext context, String member) {
        RenderingDeviceNames device = RenderingSymbols.of(context).device;
        if (!device.maintenance7.isOn(context) && !device.nestedCommandBuffer.isOn(context)) {
            context.violation(member)
                    .allowedBy(device.maintenance7.name())
                    .allowedBy(device.nestedCommandBuffer.name());
        }
    }

    private static void forbidSimultaneousTiles(CheckContext context, TileShading tiles, String holder) {
        RenderingSymbols names = RenderingSymbols.of(context);
        BufferBegin begin =
                tiles.has(names.pass.tileShadingEnable) ? BufferBegin.of(context, context.commandBuffer()) : null;
        if (begin != null && begin.has(names.usageSimultaneous)) {
            context.violation(BUFFER).member(USAGE).member(holder + TileShading.STEP + "flags");
        }
    }

    private static void requireSubpassesLeft(CheckContext context, boolean wanted) {
        CurrentPass current = CurrentPass.of(context);
        StoredPass pass = current == null ? null : current.pass;
        if (current != null && pass != null && (current.subpass < pass.pass.subpassCount - 1) != wanted) {
            context.violation(BUFFER)
                    .value("the current subpass", current.subpass)
                    .member(current.path("subpassCount"));
        }
    }

    private static void requireKind(CheckContext context, boolean dynamic) {
        CommandBufferState state = context.recording();
        CommandBufferState.RenderPassInstance begun = state == null ? null : state.renderPass;
        CurrentPass inherited = begun == null ? CurrentPass.of(context) : null;
        if (begun != null ? begun.isDynamic != dynamic : inherited != null && inherited.isDynamic() != dynamic) {
            context.violation(BUFFER)
                    .conflict("its render pass instance was begun by "
                            + (dynamic ? "vkCmdBeginRenderPass" : "vkCmdBeginRendering"));
        }
    }

    private static boolean continues(CheckContext context, CommandBufferState state) {
        if (state.continuesRenderPass == null) {
            context.undecided("it needs the level of the command buffer");
        }
        return Objects.equals(state.continuesRenderPass, true);
    }
}
