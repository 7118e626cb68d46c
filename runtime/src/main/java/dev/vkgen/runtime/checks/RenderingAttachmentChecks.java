package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.predicate.FormatTraits;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.rendering.ImageBits;
import dev.vkgen.runtime.rendering.ImageView;
import dev.vkgen.runtime.rendering.Rendering;
import dev.vkgen.runtime.rendering.RenderingAttachment;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.ViewSlot;
import dev.vkgen.runtime.rendering.ViewedImage;
import java.util.Objects;

/** A {@code VkRenderingAttachmentInfo} against its two views. The prose has an unused resolve view ignored. */
public final class RenderingAttachmentChecks {
    private RenderingAttachmentChecks() {}

    public static void modeOfNonIntegerFormat(CheckContext context) {
        requireMode(context, false);
    }

    public static void modeOfIntegerFormat(CheckContext context) {
        requireMode(context, true);
    }

    public static void resolvesManySamples(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        if (attachment.resolves()
                && !attachment.resolvesToExternalFormat()
                && isSingleSampled(context, attachment.view)
                && singleSampledRenderingIs(context, false)) {
            context.violation("resolveMode")
                    .member(attachment.view.path("image->samples"))
                    .conflict("one sample leaves nothing to resolve");
        }
    }

    public static void resolveNeedsView(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        if (attachment.resolves() && !attachment.resolveView.isSet() && singleSampledRenderingIs(context, false)) {
            context.violation("resolveImageView").member("resolveMode");
        }
    }

    public static void singleSampledHasNoResolveView(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        if (attachment.resolves()
                && attachment.resolveView.isSet()
                && singleSampledRenderingIs(context, true)
                && isSingleSampled(context, attachment.view)) {
            context.violation("resolveImageView")
                    .member(attachment.view.path("image->samples"))
                    .conflict("the samples are resolved into imageView itself");
        }
    }

    public static void storedSingleSampledResolves(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        if (attachment.view.isSet()
                && !attachment.resolves()
                && attachment.storeOp == attachment.names.storeOpStore
                && singleSampledRenderingIs(context, true)
                && isSingleSampled(context, attachment.view)) {
            context.violation("resolveMode").member("storeOp").member(attachment.view.path("image->samples"));
        }
    }

    public static void resolveViewHasOneSample(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        if (attachment.resolves()) {
            requireOneSample(context, attachment);
        }
    }

    public static void resolveViewHasSameFormat(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        if (!attachment.usesResolveView()
                || attachment.resolvesToExternalFormat()
                || attachment.resolveMode == attachment.names.resolveCustom) {
            return;
        }
        ImageView source = attachment.view.view(context);
        ImageView target = attachment.resolveView.view(context);
        if (source != null && target != null && source.format != target.format) {
            ViewDemands.fault(context, attachment.resolveView, "format").member(attachment.view.path("format"));
        }
    }

    public static void feedbackLoopUsage(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        ImageBits bits = attachment.names.image;
        ViewedImage image = attachment.hasFeedbackLoop ? attachment.view.image(context) : null;
        if (image != null
                && !(image.allows(bits.feedbackLoopUsage)
                        && image.allows(bits.colorUsage | bits.depthStencilUsage)
                        && image.allows(bits.inputUsage | bits.sampledUsage))) {
            ViewDemands.usageFault(context, "", attachment.view, image)
                    .member("imageLayout")
                    .conflict("that usage does not allow a feedback loop");
        }
    }

    public static void externalResolveHasOneSample(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        Limit withoutColor = attachment.names.pass.device.nullColorAttachment;
        if (attachment.resolvesToExternalFormat()
                && withoutColor.require(context)
                && withoutColor.value(context) != 0) {
            requireOneSample(context, attachment);
        }
    }

    public static void externalResolveHasExternalFormat(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        ViewedImage image = attachment.resolvesToExternalFormat() ? attachment.resolveView.image(context) : null;
        if (image != null && image.externalFormat == 0) {
            ViewDemands.fault(context, attachment.resolveView, "format").member("resolveMode");
        }
    }

    public static void externalResolveHasOneLayer(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        if (attachment.resolvesToExternalFormat()) {
            ViewDemands.against(ViewDemands.oneLayer(context, attachment.resolveView), "resolveMode");
        }
    }

    public static void transferFunctionNeedsSrgb(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        ImageView view = (attachment.flags & attachment.names.attachmentTransferFunction) == 0
                ? null
                : attachment.view.view(context);
        if (view != null && !FormatTraits.isSrgb(attachment.names.pass.formats, view.format)) {
            ViewDemands.fault(context, attachment.view, "format").member(attachment.flagsPath());
        }
    }

    public static void inputFeedbackUsage(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        ViewedImage image = (attachment.flags & attachment.names.attachmentInputFeedback) == 0
                ? null
                : attachment.view.image(context);
        if (image != null && (image.imageUsage & attachment.names.image.inputUsage) == 0) {
            ViewDemands.usageFault(context, "", attachment.view, image).member(attachment.flagsPath());
        }
    }

    public static void not3D(CheckContext context) {
        ViewDemands.not3D(context, RenderingAttachment.of(context).view);
    }

    public static void resolveViewIsNot3D(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        if (attachment.usesResolveView()) {
            ViewDemands.not3D(context, attachment.resolveView);
        }
    }

    public static void singleLevel(CheckContext context) {
        ViewDemands.singleLevel(context, RenderingAttachment.of(context).view);
    }

    public static void resolveViewHasSingleLevel(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        if (attachment.usesResolveView()) {
            ViewDemands.singleLevel(context, attachment.resolveView);
        }
    }

    private static void requireMode(CheckContext context, boolean ofInteger) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        RenderingSymbols names = attachment.names;
        int mode = attachment.resolveMode;
        if (!attachment.resolves()
                || mode == names.resolveCustom
                || mode == names.resolveExternalFormat
                || mode == (ofInteger ? names.resolveSampleZero : names.resolveAverage)) {
            return;
        }
        FormatInfo format = attachment.view.format(context);
        if (format != null
                && format.isColor()
                && FormatTraits.isInteger(names.pass.formats, Objects.requireNonNull(attachment.view.known()).format)
                        == ofInteger) {
            context.violation("resolveMode").member(attachment.view.path("format"));
        }
    }

    private static void requireOneSample(CheckContext context, RenderingAttachment attachment) {
        ViewedImage image = attachment.resolveView.image(context);
        if (image != null && image.samples != attachment.names.pass.oneSample) {
            ViewDemands.fault(context, attachment.resolveView, "image->samples").member("resolveMode");
        }
    }

    private static boolean isSingleSampled(CheckContext context, ViewSlot slot) {
        ViewedImage image = slot.image(context);
        return image != null && image.samples == RenderingSymbols.of(context).pass.oneSample;
    }

    /**
     * Whether multisampled rendering to single-sampled attachments is known to be on, or known to be off. For an
     * attachment that stands alone it is off if the device lacks it, and else the rule is undecided.
     */
    private static boolean singleSampledRenderingIs(CheckContext context, boolean on) {
        if (Rendering.around(context) == null
                && !RenderingSymbols.of(context)
                        .pass
                        .device
                        .renderToSingleSampled
                        .isOn(context)) {
            return !on;
        }
        Rendering rendering = Rendering.enclosing(context);
        return rendering != null && rendering.rendersToSingleSampled == on;
    }
}
