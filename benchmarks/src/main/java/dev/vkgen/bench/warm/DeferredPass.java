package dev.vkgen.bench.warm;

import static vk.VkAccessFlagBits.VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
import static vk.VkAccessFlagBits.VK_ACCESS_INPUT_ATTACHMENT_READ_BIT;
import static vk.VkAttachmentLoadOp.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static vk.VkAttachmentLoadOp.VK_ATTACHMENT_LOAD_OP_DONT_CARE;
import static vk.VkAttachmentStoreOp.VK_ATTACHMENT_STORE_OP_DONT_CARE;
import static vk.VkAttachmentStoreOp.VK_ATTACHMENT_STORE_OP_STORE;
import static vk.VkDependencyFlagBits.VK_DEPENDENCY_BY_REGION_BIT;
import static vk.VkFormat.VK_FORMAT_B8G8R8A8_UNORM;
import static vk.VkFormat.VK_FORMAT_D32_SFLOAT;
import static vk.VkFormat.VK_FORMAT_R16G16B16A16_SFLOAT;
import static vk.VkFormatFeatureFlagBits.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT;
import static vk.VkFormatFeatureFlagBits.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static vk.VkImageAspectFlagBits.VK_IMAGE_ASPECT_COLOR_BIT;
import static vk.VkImageLayout.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static vk.VkImageLayout.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
import static vk.VkImageLayout.VK_IMAGE_LAYOUT_GENERAL;
import static vk.VkImageLayout.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
import static vk.VkPipelineBindPoint.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static vk.VkPipelineStageFlagBits.VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
import static vk.VkPipelineStageFlagBits.VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT;
import static vk.VkSampleCountFlagBits.VK_SAMPLE_COUNT_1_BIT;
import static vk.Vulkan.VK_SUBPASS_EXTERNAL;

import dev.vkgen.runtime.Device;
import java.lang.foreign.SegmentAllocator;
import vk.VkAttachmentDescription2;
import vk.VkAttachmentReference2;
import vk.VkAttachmentStoreOp;
import vk.VkFormat;
import vk.VkRenderPassCreateInfo2;
import vk.VkSubpassDependency2;
import vk.VkSubpassDescription2;

/** A deferred shading pass: three G-buffers and depth are drawn, then read to light the fifth attachment. */
public final class DeferredPass {
    private static final int BUFFERS = 3;
    private static final int DEPTH = 3;
    private static final int TARGET = 4;

    private DeferredPass() {}

    /** A device on which every rule that needs a limit or a format is decided. */
    public static Device device() {
        return Device.builder()
                .limit("maxColorAttachments", 8)
                .limit("maxPerStageDescriptorInputAttachments", 8)
                .limit("maxMultiviewViewCount", 6)
                .format("VK_FORMAT_R16G16B16A16_SFLOAT", VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT.bits())
                .format("VK_FORMAT_B8G8R8A8_UNORM", VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT.bits())
                .format("VK_FORMAT_D32_SFLOAT", VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT.bits())
                .build();
    }

    public static VkRenderPassCreateInfo2 build(SegmentAllocator memory) {
        return VkRenderPassCreateInfo2.allocate(memory)
                .pAttachments(attachments(memory))
                .pSubpasses(subpasses(memory))
                .pDependencies(dependencies(memory));
    }

    static void describe(VkAttachmentDescription2 attachment, VkFormat format, VkAttachmentStoreOp storeOp) {
        attachment
                .format(format)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                .storeOp(storeOp)
                .stencilLoadOp(VK_ATTACHMENT_LOAD_OP_DONT_CARE)
                .stencilStoreOp(VK_ATTACHMENT_STORE_OP_DONT_CARE)
                .finalLayout(VK_IMAGE_LAYOUT_GENERAL);
    }

    static void readAfterWrite(VkSubpassDependency2 dependency, int source, int destination) {
        dependency
                .srcSubpass(source)
                .dstSubpass(destination)
                .srcStageMask(VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT)
                .dstStageMask(VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT)
                .srcAccessMask(VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT)
                .dstAccessMask(VK_ACCESS_INPUT_ATTACHMENT_READ_BIT)
                .dependencyFlags(VK_DEPENDENCY_BY_REGION_BIT);
    }

    private static VkAttachmentDescription2.Array attachments(SegmentAllocator memory) {
        var attachments = VkAttachmentDescription2.allocate(memory, TARGET + 1);
        for (int i = 0; i < BUFFERS; i++) {
            describe(attachments.get(i), VK_FORMAT_R16G16B16A16_SFLOAT, VK_ATTACHMENT_STORE_OP_DONT_CARE);
        }
        describe(attachments.get(DEPTH), VK_FORMAT_D32_SFLOAT, VK_ATTACHMENT_STORE_OP_DONT_CARE);
        describe(attachments.get(TARGET), VK_FORMAT_B8G8R8A8_UNORM, VK_ATTACHMENT_STORE_OP_STORE);
        return attachments;
    }

    private static VkSubpassDescription2.Array subpasses(SegmentAllocator memory) {
        var outputs = VkAttachmentReference2.allocate(memory, BUFFERS);
        var inputs = VkAttachmentReference2.allocate(memory, BUFFERS);
        for (int i = 0; i < BUFFERS; i++) {
            outputs.get(i).attachment(i).layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
            inputs.get(i)
                    .attachment(i)
                    .layout(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL)
                    .aspectMask(VK_IMAGE_ASPECT_COLOR_BIT);
        }
        var depth = VkAttachmentReference2.allocate(memory)
                .attachment(DEPTH)
                .layout(VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL);
        var target = VkAttachmentReference2.allocate(memory, 1);
        target.get(0).attachment(TARGET).layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);

        var subpasses = VkSubpassDescription2.allocate(memory, 2);
        subpasses
                .get(0)
                .pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS)
                .pColorAttachments(outputs)
                .pDepthStencilAttachment(depth);
        subpasses
                .get(1)
                .pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS)
                .pInputAttachments(inputs)
                .pColorAttachments(target);
        return subpasses;
    }

    private static VkSubpassDependency2.Array dependencies(SegmentAllocator memory) {
        var dependencies = VkSubpassDependency2.allocate(memory, 2);
        readAfterWrite(dependencies.get(0), VK_SUBPASS_EXTERNAL, 0);
        readAfterWrite(dependencies.get(1), 0, 1);
        return dependencies;
    }
}
