package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.support.Catalog;

/** The offsets in the five structs of one version of a render pass. */
final class PassVersionOffsets {
    final boolean second;
    final MemberOffsets pass;
    final MemberOffsets attachment;
    final MemberOffsets subpass;
    final MemberOffsets reference;
    final MemberOffsets dependency;

    final int passFlags;
    final Span attachments;
    final Span subpasses;
    final Span dependencies;
    final Span correlatedViewMasks;

    final int attachmentFlags;
    final int initialLayout;
    final int finalLayout;
    final int format;
    final int samples;
    final int loadOp;
    final int storeOp;
    final int stencilLoadOp;

    final int subpassFlags;
    final int bindPoint;
    final int viewMask;
    final Span inputs;
    final Span colors;
    final Span resolves;
    final Span preserves;
    final int depthStencil;

    final int index;
    final int layout;
    final int aspectMask;

    final int srcSubpass;
    final int dstSubpass;
    final int srcStageMask;
    final int dstStageMask;
    final int srcAccessMask;
    final int dstAccessMask;
    final int dependencyFlags;
    final int viewOffset;

    PassVersionOffsets(Catalog catalog, boolean second) {
        String version = second ? "2" : "";
        this.second = second;
        pass = MemberOffsets.of(catalog, "VkRenderPassCreateInfo" + version);
        attachment = MemberOffsets.of(catalog, "VkAttachmentDescription" + version);
        subpass = MemberOffsets.of(catalog, "VkSubpassDescription" + version);
        reference = MemberOffsets.of(catalog, "VkAttachmentReference" + version);
        dependency = MemberOffsets.of(catalog, "VkSubpassDependency" + version);

        passFlags = pass.offset("flags");
        attachments = Span.of(pass, "attachmentCount", "pAttachments", attachment.size());
        subpasses = Span.of(pass, "subpassCount", "pSubpasses", subpass.size());
        dependencies = Span.of(pass, "dependencyCount", "pDependencies", dependency.size());
        correlatedViewMasks = Span.of(pass, "correlatedViewMaskCount", "pCorrelatedViewMasks", Integer.BYTES);

        attachmentFlags = attachment.offset("flags");
        initialLayout = attachment.offset("initialLayout");
        finalLayout = attachment.offset("finalLayout");
        format = attachment.offset("format");
        samples = attachment.offset("samples");
        loadOp = attachment.offset("loadOp");
        storeOp = attachment.offset("storeOp");
        stencilLoadOp = attachment.offset("stencilLoadOp");

        subpassFlags = subpass.offset("flags");
        bindPoint = subpass.offset("pipelineBindPoint");
        viewMask = subpass.offset("viewMask");
        inputs = Span.of(subpass, "inputAttachmentCount", "pInputAttachments", reference.size());
        colors = Span.of(subpass, "colorAttachmentCount", "pColorAttachments", reference.size());
        resolves = Span.of(subpass, "colorAttachmentCount", "pResolveAttachments", reference.size());
        preserves = Span.of(subpass, "preserveAttachmentCount", "pPreserveAttachments", Integer.BYTES);
        depthStencil = subpass.offset("pDepthStencilAttachment");

        index = reference.offset("attachment");
        layout = reference.offset("layout");
        aspectMask = reference.offset("aspectMask");

        srcSubpass = dependency.offset("srcSubpass");
        dstSubpass = dependency.offset("dstSubpass");
        srcStageMask = dependency.offset("srcStageMask");
        dstStageMask = dependency.offset("dstStageMask");
        srcAccessMask = dependency.offset("srcAccessMask");
        dstAccessMask = dependency.offset("dstAccessMask");
        viewOffset = dependency.offset("viewOffset");
        dependencyFlags = dependency.offset("dependencyFlags");
    }
}
