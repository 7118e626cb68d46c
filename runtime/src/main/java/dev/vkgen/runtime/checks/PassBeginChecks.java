package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.rendering.Area;
import dev.vkgen.runtime.rendering.Axis;
import dev.vkgen.runtime.rendering.Framebuffer;
import dev.vkgen.runtime.rendering.PassBegin;
import dev.vkgen.runtime.rendering.PassCompatibility;
import dev.vkgen.runtime.rendering.StoredPass;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The struct that begins a render pass, and its chain, against the pass and the framebuffer. */
public final class PassBeginChecks {
    private PassBeginChecks() {}

    public static void clearValueCount(CheckContext context) {
        PassBegin begin = PassBegin.of(context);
        StoredPass pass = begin.pass(context);
        if (pass != null && begin.clearValueCount < pass.clearValuesNeeded) {
            Attachment last = pass.pass.attachments[pass.clearValuesNeeded - 1];
            context.violation("clearValueCount")
                    .member("renderPass->" + last.path(Objects.requireNonNull(pass.clearedBy(last))))
                    .conflict("clear values go by attachment number, so the count must be at least "
                            + pass.clearValuesNeeded);
        }
    }

    public static void compatibleFramebuffer(CheckContext context) {
        PassBegin begin = PassBegin.of(context);
        StoredPass pass = begin.pass(context);
        Framebuffer framebuffer = begin.framebuffer(context);
        StoredPass other = framebuffer == null ? null : framebuffer.pass(context);
        if (pass != null && other != null) {
            PassCompatibility.require(context, pass, "renderPass", other, "framebuffer->renderPass");
        }
    }

    public static void areaWidth(CheckContext context) {
        areaInFramebuffer(context, Axis.X, false);
    }

    public static void areaHeight(CheckContext context) {
        areaInFramebuffer(context, Axis.Y, false);
    }

    public static void deviceAreaWidth(CheckContext context) {
        areaInFramebuffer(context, Axis.X, true);
    }

    public static void deviceAreaHeight(CheckContext context) {
        areaInFramebuffer(context, Axis.Y, true);
    }

    public static void transformedAreaIsWhole(CheckContext context) {
        PassBegin begin = PassBegin.of(context);
        Framebuffer framebuffer = begin.isTransformed ? begin.framebuffer(context) : null;
        if (framebuffer != null
                && (extent(begin, begin.areas.own, Axis.X) != framebuffer.width
                        || extent(begin, begin.areas.own, Axis.Y) != framebuffer.height)) {
            context.violation("renderArea.extent")
                    .value("renderArea", begin.areas.own)
                    .member("pNext<VkRenderPassTransformBeginInfoQCOM>.transform")
                    .member("framebuffer->width")
                    .member("framebuffer->height");
        }
    }

    public static void passAllowsTransform(CheckContext context) {
        Frame begin = PassBegin.frameAround(context);
        StoredPass pass = enclosingPass(context, begin);
        if (begin != null && pass != null && (pass.pass.flags & pass.pass.names.passTransform) == 0) {
            context.violationAt(begin, "renderPass").member("renderPass->flags");
        }
    }

    public static void sampleLocationsSubpass(CheckContext context) {
        StoredPass pass = enclosingPass(context, PassBegin.frameAround(context));
        if (pass != null && StructInHand.read(context, "subpassIndex") >= pass.pass.subpassCount) {
            context.violation("subpassIndex").value("renderPass->subpassCount", pass.pass.subpassCount);
        }
    }

    public static void sampleLocationsAttachment(CheckContext context) {
        StoredPass pass = enclosingPass(context, PassBegin.frameAround(context));
        if (pass != null && StructInHand.read(context, "attachmentIndex") >= pass.pass.attachmentCount) {
            context.violation("attachmentIndex").value("renderPass->attachmentCount", pass.pass.attachmentCount);
        }
    }

    private static @Nullable StoredPass enclosingPass(CheckContext context, @Nullable Frame begin) {
        if (begin == null) {
            context.undecided("it needs the enclosing VkRenderPassBeginInfo");
        }
        return begin == null ? null : PassBegin.at(context, begin).pass(context);
    }

    private static void areaInFramebuffer(CheckContext context, Axis axis, boolean ofDeviceGroup) {
        PassBegin begin = PassBegin.of(context);
        for (Area area : begin.areas.inEffect(context, ofDeviceGroup)) {
            Framebuffer framebuffer = begin.framebuffer(context);
            if (framebuffer != null && area.start(axis) + extent(begin, area, axis) > framebuffer.size(axis)) {
                context.violation(area.path() + ".extent." + axis.extent)
                        .member(area.path() + ".offset." + axis.offset)
                        .member("framebuffer->" + axis.extent);
            }
        }
    }

    /** The prose has the area within the framebuffer after any transform. */
    private static long extent(PassBegin begin, Area area, Axis axis) {
        return (begin.transform & begin.names.quarterTurns) == 0
                ? area.size(axis)
                : axis.pick(area.height(), area.width());
    }
}
