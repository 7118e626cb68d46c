package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.pass.MemberOffsets;
import dev.vkgen.runtime.pass.Span;
import dev.vkgen.runtime.support.Catalog;

/** The offsets in the structs that allocate and begin a command buffer. */
final class InheritanceOffsets {
    final int level;
    final int usage;
    final int inheritance;
    final int renderPass;
    final int subpass;
    final int framebuffer;

    final FormatsStruct rendering;
    final int flags;
    final int viewMask;
    final int rasterizationSamples;
    final FormatsStruct customResolve;
    final int isCustomResolve;
    final MemberOffsets sampleCounts;
    final Span colorSamples;
    final int depthStencilSamples;
    final MemberOffsets transformed;
    final int transform;
    final int transformedArea;

    /** A struct that lists the formats of attachments. */
    record FormatsStruct(MemberOffsets struct, Span colors, int depth, int stencil) {
        static FormatsStruct of(Catalog catalog, String name) {
            MemberOffsets struct = MemberOffsets.of(catalog, name);
            return new FormatsStruct(
                    struct,
                    struct.span("colorAttachmentCount", "pColorAttachmentFormats"),
                    struct.offset("depthAttachmentFormat"),
                    struct.offset("stencilAttachmentFormat"));
        }
    }

    InheritanceOffsets(Catalog catalog) {
        level = MemberOffsets.of(catalog, "VkCommandBufferAllocateInfo").offset("level");
        MemberOffsets begin = MemberOffsets.of(catalog, "VkCommandBufferBeginInfo");
        usage = begin.offset("flags");
        inheritance = begin.offset("pInheritanceInfo");
        MemberOffsets info = MemberOffsets.of(catalog, "VkCommandBufferInheritanceInfo");
        renderPass = info.offset("renderPass");
        subpass = info.offset("subpass");
        framebuffer = info.offset("framebuffer");

        rendering = FormatsStruct.of(catalog, "VkCommandBufferInheritanceRenderingInfo");
        flags = rendering.struct().offset("flags");
        viewMask = rendering.struct().offset("viewMask");
        rasterizationSamples = rendering.struct().offset("rasterizationSamples");
        customResolve = FormatsStruct.of(catalog, "VkCustomResolveCreateInfo");
        isCustomResolve = customResolve.struct().offset("customResolve");
        sampleCounts = MemberOffsets.of(catalog, "VkAttachmentSampleCountInfoAMD");
        colorSamples = sampleCounts.span("colorAttachmentCount", "pColorAttachmentSamples");
        depthStencilSamples = sampleCounts.offset("depthStencilAttachmentSamples");
        transformed = MemberOffsets.of(catalog, "VkCommandBufferInheritanceRenderPassTransformInfoQCOM");
        transform = transformed.offset("transform");
        transformedArea = transformed.offset("renderArea");
    }
}
