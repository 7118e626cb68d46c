package dev.vkgen.bench.warm;

import static org.lwjgl.vulkan.VK10.VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_INPUT_ATTACHMENT_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_STORE_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_STORE_OP_STORE;
import static org.lwjgl.vulkan.VK10.VK_DEPENDENCY_BY_REGION_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_B8G8R8A8_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16G16B16A16_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_GENERAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT;
import static org.lwjgl.vulkan.VK10.VK_SAMPLE_COUNT_1_BIT;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_EXTERNAL;

import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkAttachmentDescription2;
import org.lwjgl.vulkan.VkAttachmentReference2;
import org.lwjgl.vulkan.VkRenderPassCreateInfo2;
import org.lwjgl.vulkan.VkSubpassDependency2;
import org.lwjgl.vulkan.VkSubpassDescription2;

/** The same bytes as {@link DeferredPass} writes, through LWJGL. */
final class LwjglDeferredPass {
    private static final int BUFFERS = 3;
    private static final int DEPTH = 3;
    private static final int TARGET = 4;

    private LwjglDeferredPass() {}

    static VkRenderPassCreateInfo2 build(MemoryStack memory) {
        return VkRenderPassCreateInfo2.calloc(memory)
                .sType$Default()
                .pAttachments(attachments(memory))
                .pSubpasses(subpasses(memory))
                .pDependencies(dependencies(memory));
    }

    private static void describe(VkAttachmentDescription2 attachment, int format, int storeOp) {
        attachment
                .sType$Default()
                .format(format)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                .storeOp(storeOp)
                .stencilLoadOp(VK_ATTACHMENT_LOAD_OP_DONT_CARE)
                .stencilStoreOp(VK_ATTACHMENT_STORE_OP_DONT_CARE)
                .finalLayout(VK_IMAGE_LAYOUT_GENERAL);
    }

    private static void readAfterWrite(VkSubpassDependency2 dependency, int source, int destination) {
        dependency
                .sType$Default()
                .srcSubpass(source)
                .dstSubpass(destination)
                .srcStageMask(VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT)
                .dstStageMask(VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT)
                .srcAccessMask(VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT)
                .dstAccessMask(VK_ACCESS_INPUT_ATTACHMENT_READ_BIT)
                .dependencyFlags(VK_DEPENDENCY_BY_REGION_BIT);
    }

    private static VkAttachmentDescription2.Buffer attachments(MemoryStack memory) {
        var attachments = VkAttachmentDescription2.calloc(TARGET + 1, memory);
        for (int i = 0; i < BUFFERS; i++) {
            describe(attachments.get(i), VK_FORMAT_R16G16B16A16_SFLOAT, VK_ATTACHMENT_STORE_OP_DONT_CARE);
        }
        describe(attachments.get(DEPTH), VK_FORMAT_D32_SFLOAT, VK_ATTACHMENT_STORE_OP_DONT_CARE);
        describe(attachments.get(TARGET), VK_FORMAT_B8G8R8A8_UNORM, VK_ATTACHMENT_STORE_OP_STORE);
        return attachments;
    }

    private static VkSubpassDescription2.Buffer subpasses(MemoryStack memory) {
        var outputs = VkAttachmentReference2.calloc(BUFFERS, memory);
        var inputs = VkAttachmentReference2.calloc(BUFFERS, memory);
        for (int i = 0; i < BUFFERS; i++) {
            outputs.get(i).sType$Default().attachment(i).layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
            inputs.get(i)
                    .sType$Default()
                    .attachment(i)
                    .layout(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL)
                    .aspectMask(VK_IMAGE_ASPECT_COLOR_BIT);
        }
        var depth = VkAttachmentReference2.calloc(memory)
                .sType$Default()
                .attachment(DEPTH)
                .layout(VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL);
        var target = VkAttachmentReference2.calloc(1, memory);
        target.get(0).sType$Default().attachment(TARGET).layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);

        var subpasses = VkSubpassDescription2.calloc(2, memory);
        subpasses
                .get(0)
                .sType$Default()
                .pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS)
                .colorAttachmentCount(BUFFERS)
                .pColorAttachments(outputs)
                .pDepthStencilAttachment(depth);
        subpasses
                .get(1)
                .sType$Default()
                .pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS)
                .pInputAttachments(inputs)
                .colorAttachmentCount(1)
                .pColorAttachments(target);
        return subpasses;
    }

    private static VkSubpassDependency2.Buffer dependencies(MemoryStack memory) {
        var dependencies = VkSubpassDependency2.calloc(2, memory);
        readAfterWrite(dependencies.get(0), VK_SUBPASS_EXTERNAL, 0);
        readAfterWrite(dependencies.get(1), 0, 1);
        return dependencies;
    }
}
