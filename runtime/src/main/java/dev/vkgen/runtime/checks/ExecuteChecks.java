package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.Capability;
import dev.vkgen.runtime.rendering.BufferBegin;
import dev.vkgen.runtime.rendering.CommandPool;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.rendering.Inheritance;
import dev.vkgen.runtime.rendering.PassCompatibility;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.StoredPass;
import java.util.Objects;

/** The buffers that {@code vkCmdExecuteCommands} is given, against the one that executes them. */
public final class ExecuteChecks {
    private static final String BUFFER = "commandBuffer";

    private ExecuteChecks() {}

    public static void areSecondary(CheckContext context) {
        for (Secondary each : Secondary.each(context)) {
            if (BufferBegin.isPrimary(context, each.buffer())) {
                context.violation(each.path()).member(each.path() + "->level");
            }
        }
    }

    /** A buffer that was ended may since have been made invalid, which is not tracked. */
    public static void areEnded(CheckContext context) {
        for (Secondary each : Secondary.each(context)) {
            TrackedObject buffer = each.buffer();
            CommandBufferState state = buffer == null ? null : buffer.recording();
            if (buffer != null && context.objects().seesEveryCall() && (state == null || !state.isEnded)) {
                context.violation(each.path())
                        .conflict(state == null ? "it has not been begun" : "it has not been ended");
            } else {
                context.undecided("it needs to know that nothing has made the command buffers invalid");
            }
        }
    }

    public static void areGivenOnce(CheckContext context) {
        Secondary[] all = Secondary.each(context);
        for (int i = 1; i < all.length; i++) {
            context.countReads(i);
            int first = 0;
            while (!Objects.equals(all[first].buffer(), all[i].buffer())) {
                first++;
            }
            BufferBegin begin = first < i ? all[i].begin(context) : null;
            if (begin != null && !begin.has(begin.names.usageSimultaneous)) {
                all[i].usageFault(context).member(all[first].path());
            }
        }
    }

    public static void sameQueueFamily(CheckContext context) {
        CommandPool ours = CommandPool.of(context, context.commandBuffer());
        for (Secondary each : Secondary.each(context)) {
            CommandPool theirs = CommandPool.of(context, each.buffer());
            if (ours != null && theirs != null && ours.queueFamilyIndex() != theirs.queueFamilyIndex()) {
                context.violation(each.path())
                        .member(each.path() + "->commandPool->queueFamilyIndex")
                        .member(BUFFER + "->commandPool->queueFamilyIndex");
            }
        }
    }

    public static void continueInsidePass(CheckContext context) {
        requireContinuing(context, true);
    }

    public static void doNotContinueOutsidePass(CheckContext context) {
        requireContinuing(context, false);
    }

    public static void contentsOfFirstSubpass(CheckContext context) {
        requireSecondaryContents(context, true);
    }

    public static void contentsOfLaterSubpass(CheckContext context) {
        requireSecondaryContents(context, false);
    }

    public static void sameSubpass(CheckContext context) {
        CurrentPass current = CurrentPass.of(context);
        for (Secondary each : Secondary.each(context)) {
            Inheritance inherited = current == null || current.isDynamic() ? null : each.inheritance(context);
            if (current != null && inherited != null && inherited.subpass != current.subpass) {
                each.fault(context, "subpass").value("the current subpass", current.subpass);
            }
        }
    }

    public static void compatiblePass(CheckContext context) {
        CurrentPass current = CurrentPass.of(context);
        if (current == null || current.pass == null) {
            return;
        }
        for (Secondary each : Secondary.each(context)) {
            Inheritance inherited = each.inheritance(context);
            StoredPass pass = inherited == null || inherited.passHandle == 0 ? null : inherited.pass(context);
            context.countReads(current.pass.size);
            PassCompatibility.Difference difference =
                    pass == null ? null : PassCompatibility.between(pass, current.pass);
            if (difference != null) {
                PassCompatibility.report(
                        context, difference, each.inherited("renderPass"), current.sourcePath("renderPass"));
            } else if (inherited != null && inherited.passHandle == 0) {
                each.fault(context, "renderPass").member(current.sourcePath("renderPass"));
            }
        }
    }

    public static void sameFramebuffer(CheckContext context) {
        CurrentPass current = CurrentPass.of(context);
        for (Secondary each : Secondary.each(context)) {
            Inheritance inherited = current == null || current.isDynamic() ? null : each.inheritance(context);
            if (current == null || inherited == null || inherited.framebufferHandle == 0) {
                continue;
            }
            long used = current.begin != null
                    ? current.begin.framebufferHandle
                    : Objects.requireNonNull(current.inheritance).framebufferHandle;
            if (used == 0) {
                context.undecided("it needs the framebuffer of an inherited render pass instance");
            } else if (used != inherited.framebufferHandle) {
                each.fault(context, "framebuffer").member(current.sourcePath("framebuffer"));
            }
        }
    }

    public static void nestingNeedsFeature(CheckContext context) {
        Capability feature = RenderingSymbols.of(context).device.nestedCommandBuffer;
        if (!feature.isOn(context) && BufferBegin.isSecondary(context, context.commandBuffer())) {
            context.violation(BUFFER).member(BUFFER + "->level").allowedBy(feature.name());
        }
    }

    public static void nestingInPassNeedsFeature(CheckContext context) {
        RenderingSymbols names = RenderingSymbols.of(context);
        Capability feature = names.device.nestedRendering;
        BufferBegin begin = !feature.isOn(context) && BufferBegin.isSecondary(context, context.commandBuffer())
                ? BufferBegin.of(context, context.commandBuffer())
                : null;
        if (begin != null && begin.has(names.usageContinue)) {
            context.violation(BUFFER).member(BUFFER + "->pBeginInfo.flags").allowedBy(feature.name());
        }
    }

    public static void simultaneousNestingNeedsFeature(CheckContext context) {
        RenderingSymbols names = RenderingSymbols.of(context);
        Capability feature = names.device.nestedSimultaneousUse;
        if (feature.isOn(context) || !BufferBegin.isSecondary(context, context.commandBuffer())) {
            return;
        }
        for (Secondary each : Secondary.each(context)) {
            BufferBegin begin = each.begin(context);
            if (begin != null && begin.has(names.usageSimultaneous)) {
                each.usageFault(context).allowedBy(feature.name());
            }
        }
    }

    private static void requireContinuing(CheckContext context, boolean inside) {
        CommandBufferState state = context.recording();
        if (state != null && state.renderPass == null && state.continuesRenderPass == null) {
            context.undecided("it needs the level of the command buffer");
            return;
        }
        if (state == null || (state.renderPass != null || Objects.equals(state.continuesRenderPass, true)) != inside) {
            return;
        }
        for (Secondary each : Secondary.each(context)) {
            BufferBegin begin = each.begin(context);
            if (begin != null && begin.has(begin.names.usageContinue) != inside) {
                each.usageFault(context)
                        .conflict(
                                inside
                                        ? "it is executed in a render pass instance"
                                        : "it is executed outside a render pass instance");
            }
        }
    }

    private static void requireSecondaryContents(CheckContext context, boolean ofFirst) {
        CommandBufferState state = context.recording();
        CommandBufferState.RenderPassInstance begun = state == null ? null : state.renderPass;
        if (begun != null
                && !begun.isDynamic
                && (begun.subpass == 0) == ofFirst
                && begun.contents == RenderingSymbols.of(context).contentsInline) {
            context.violation(BUFFER)
                    .value("the current subpass", begun.subpass)
                    .conflict("that subpass was begun with VK_SUBPASS_CONTENTS_INLINE");
        }
    }
}
