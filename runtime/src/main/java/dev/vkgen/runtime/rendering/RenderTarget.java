package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.Reference;
import org.jspecify.annotations.Nullable;

/** One colour, depth or stencil attachment of {@link Attachments}. Its paths start where those do. */
public final class RenderTarget {
    /** Whether there is an attachment: a used reference, a view, or an inherited format that is not undefined. */
    public final boolean isUsed;
    /** 0 if it is not used, or not known; see {@link #requireFormat}. */
    public final int format;
    /** 0 if it is not used, or not known; see {@link #requireSamples}. */
    public final int samples;
    /** Of a {@code VkRenderingInfo}; null for the other sources, and for a null pointer. */
    public final @Nullable RenderingAttachment rendering;

    /** Its number in a render pass; negative if it is unused, or of dynamic rendering. */
    final int attachment;

    private final boolean hasFormat;
    private final String formatPath;
    private final String samplesPath;

    private RenderTarget(
            boolean isUsed,
            boolean hasFormat,
            int format,
            int samples,
            @Nullable RenderingAttachment rendering,
            int attachment,
            String formatPath,
            String samplesPath) {
        this.isUsed = isUsed;
        this.hasFormat = hasFormat || !isUsed;
        this.format = isUsed ? format : 0;
        this.samples = isUsed ? samples : 0;
        this.rendering = rendering;
        this.attachment = attachment;
        this.formatPath = formatPath;
        this.samplesPath = samplesPath;
    }

    static RenderTarget unused(String path) {
        return new RenderTarget(false, true, 0, 0, null, -1, path, path);
    }

    static RenderTarget of(Reference reference) {
        Attachment attachment = reference.attachment;
        return attachment == null
                ? unused(reference.path("attachment"))
                : new RenderTarget(
                        true,
                        attachment.described,
                        attachment.format,
                        attachment.samples,
                        null,
                        attachment.index,
                        attachment.path("format"),
                        attachment.path("samples"));
    }

    static RenderTarget of(RenderingAttachment attachment) {
        ViewSlot slot = attachment.view;
        ImageView view = slot.known();
        return new RenderTarget(
                slot.isSet(),
                view != null,
                view == null ? 0 : view.format,
                view == null || view.image == null ? 0 : view.image.samples,
                attachment,
                -1,
                "format",
                "image->samples");
    }

    /** One that a struct gives only a format and a sample count. */
    static RenderTarget of(int format, String formatPath, int samples, String samplesPath) {
        return new RenderTarget(format != 0, true, format, samples, null, -1, formatPath, samplesPath);
    }

    /** Whether {@link #format} is known, as it is where it is unused. If not, the rule is reported as undecided. */
    public boolean requireFormat(CheckContext context) {
        if (!hasFormat) {
            context.undecided("it needs the format of an attachment that is not known");
        }
        return hasFormat;
    }

    /** Whether it is used and {@link #samples} is known. If it is used and that is not, the rule is undecided. */
    public boolean requireSamples(CheckContext context) {
        if (isUsed && samples == 0) {
            context.undecided("it needs the sample count of an attachment that is not known");
        }
        return samples != 0;
    }

    /** The path of its format; where it is unused, of the member that says so. */
    public String formatPath() {
        return rendering == null ? formatPath : isUsed ? rendering.view.path(formatPath) : rendering.view.path();
    }

    public String samplesPath() {
        return rendering == null ? samplesPath : isUsed ? rendering.view.path(samplesPath) : rendering.view.path();
    }
}
