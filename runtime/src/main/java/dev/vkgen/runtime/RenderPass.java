package dev.vkgen.runtime;

import java.util.List;
import java.util.Optional;

/**
 * What the attachment references of a render pass mean, for either version of its create info. It is a snapshot.
 *
 * @param <L> {@code VkImageLayout}
 * @param <A> {@code VkImageAspectFlags}
 */
public record RenderPass<L, A>(List<Subpass<L, A>> subpasses) {
    public RenderPass {
        subpasses = List.copyOf(subpasses);
    }

    /**
     * The references of a subpass, unused ones included.
     *
     * @param <L> {@code VkImageLayout}
     * @param <A> {@code VkImageAspectFlags}
     */
    public record Subpass<L, A>(
            List<Reference<L, A>> inputAttachments,
            List<Reference<L, A>> colorAttachments,
            List<Reference<L, A>> resolveAttachments,
            Optional<Reference<L, A>> depthStencilAttachment,
            Optional<Reference<L, A>> depthStencilResolveAttachment) {}

    /**
     * An attachment reference.
     *
     * @param attachment the index among the attachments of the pass, or {@code VK_ATTACHMENT_UNUSED}
     * @param layout the layout of the colour or depth aspect
     * @param stencilLayout the layout of the stencil aspect. Where {@code layout} names the depth aspect alone it is
     *     that of the chained {@code VkAttachmentReferenceStencilLayout}, and empty without one; else it is {@code
     *     layout}.
     * @param readableAspects what the subpass may read of an input attachment: its mask where one is given, else every
     *     aspect of its format. No aspects for an unused reference, or one that is no input.
     * @param <L> {@code VkImageLayout}
     * @param <A> {@code VkImageAspectFlags}
     */
    public record Reference<L, A>(int attachment, L layout, Optional<L> stencilLayout, A readableAspects) {
        /** The layout of the depth aspect, which is always {@link #layout}. */
        public L depthLayout() {
            return layout;
        }
    }
}
