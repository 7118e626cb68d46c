package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Span;
import dev.vkgen.runtime.pass.Subpass;

/**
 * What draws render to: the attachments of a subpass, of a {@code VkRenderingInfo}, or those that a secondary command
 * buffer inherits. Paths start at the create info of the pass, the rendering info or the inheritance info.
 */
public final class Attachments {
    /** Empty if they cannot be read; see {@link #require}. */
    public final RenderTarget[] colors;

    /** In a subpass, its depth/stencil attachment if the format has that aspect. */
    public final RenderTarget depth;

    public final RenderTarget stencil;
    public final long colorCount;
    public final int viewMask;

    /** The path of the struct that has {@code colorAttachmentCount}, with its dot; empty for a rendering info. */
    private final String holder;

    private final String viewMaskPath;

    Attachments(
            RenderTarget[] colors,
            long colorCount,
            RenderTarget depth,
            RenderTarget stencil,
            int viewMask,
            String holder,
            String viewMaskPath) {
        this.colors = colors;
        this.colorCount = colorCount;
        this.depth = depth;
        this.stencil = stencil;
        this.viewMask = viewMask;
        this.holder = holder;
        this.viewMaskPath = viewMaskPath;
    }

    static Attachments of(Subpass subpass) {
        RenderTarget[] colors = new RenderTarget[subpass.colors.length];
        for (int i = 0; i < colors.length; i++) {
            colors[i] = RenderTarget.of(subpass.colors[i]);
        }
        Reference reference = subpass.depthStencil;
        RenderTarget both = reference == null
                ? RenderTarget.unused(subpass.path("pDepthStencilAttachment"))
                : RenderTarget.of(reference);
        RenderTarget neither = RenderTarget.unused(both.formatPath());
        FormatInfo format = subpass.pass.names.formats.get(both.format);
        return new Attachments(
                colors,
                colors.length,
                format == null || format.hasDepth() ? both : neither,
                format == null || format.hasStencil() ? both : neither,
                subpass.viewMask,
                subpass.path(""),
                subpass.viewMaskPath());
    }

    /** Whether all of {@link #colors} could be read. If not, the rule is reported as undecided. */
    public boolean require(CheckContext context) {
        if (colors.length != colorCount) {
            context.undecided(Span.UNREADABLE);
        }
        return colors.length == colorCount;
    }

    public String colorCountPath() {
        return holder + "colorAttachmentCount";
    }

    public String viewMaskPath() {
        return viewMaskPath;
    }
}
