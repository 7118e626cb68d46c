package dev.vkgen.bench.warm;

import static com.example.vk.Vk.*;

import com.example.Gpu;
import com.example.Scope;
import com.example.vk.*;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.util.List;

/** The objects that a frame uses. They live as long as the process, which runs one benchmark. */
final class Scene {
    static final int SIZE = 256;
    static final int PUSHED_BYTES = 64;
    static final int DRAWS_FOR_A_PIPELINE = 250;

    final Arena arena = Arena.ofConfined();
    final DeviceCommands device;
    final int draws;
    final VkCommandBuffer commands;
    final VkRenderPass pass;
    final VkFramebuffer framebuffer;
    final VkPipelineLayout layout;
    final VkPipeline[] pipelines;
    final VkBuffer[] buffers;
    final VkDescriptorSet[] sets;
    final VkImage[] images;

    /** Scale 1 has 1,000 draws of 100 buffers and sets with 4 pipelines, and 20 images with a barrier each. */
    Scene(GlobalCommands vulkan, List<String> layers, int scale) {
        device = Gpu.open(vulkan, layers, List.of(), Scene::fail, new Scope());
        draws = 1000 * scale;
        VkCommandPool pool = device.vkCreateCommandPool(
                VkCommandPoolCreateInfo.allocate(arena).flags(VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT));
        commands = device.vkAllocateCommandBuffers(VkCommandBufferAllocateInfo.allocate(arena)
                        .commandPool(pool)
                        .commandBufferCount(1))
                .getFirst();
        images = new VkImage[20 * scale];
        for (int i = 0; i < images.length; i++) {
            images[i] = image();
        }
        pass = pass();
        framebuffer = framebuffer();
        VkDescriptorSetLayout setLayout =
                device.vkCreateDescriptorSetLayout(VkDescriptorSetLayoutCreateInfo.allocate(arena)
                        .pBindings(VkDescriptorSetLayoutBinding.allocate(arena)
                                .descriptorType(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER)
                                .descriptorCount(1)
                                .stageFlags(VK_SHADER_STAGE_VERTEX_BIT)));
        layout = device.vkCreatePipelineLayout(VkPipelineLayoutCreateInfo.allocate(arena)
                .pSetLayouts(arena, setLayout)
                .pPushConstantRanges(VkPushConstantRange.allocate(arena)
                        .stageFlags(VK_SHADER_STAGE_VERTEX_BIT)
                        .size(PUSHED_BYTES)));
        pipelines = new VkPipeline[draws / DRAWS_FOR_A_PIPELINE];
        for (int i = 0; i < pipelines.length; i++) {
            pipelines[i] = pipeline();
        }
        buffers = new VkBuffer[draws / 10];
        sets = new VkDescriptorSet[buffers.length];
        VkDescriptorPool setPool = device.vkCreateDescriptorPool(VkDescriptorPoolCreateInfo.allocate(arena)
                .maxSets(sets.length)
                .pPoolSizes(VkDescriptorPoolSize.allocate(arena)
                        .type(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER)
                        .descriptorCount(sets.length)));
        for (int i = 0; i < buffers.length; i++) {
            buffers[i] = buffer();
            sets[i] = set(setPool, setLayout, buffers[i]);
        }
    }

    /** A layer that reports is not doing the work of a valid frame. It calls from C, so throwing would not stop it. */
    private static void fail(String message) {
        System.err.println(message);
        Runtime.getRuntime().halt(1);
    }

    private VkImage image() {
        VkImage image = device.vkCreateImage(VkImageCreateInfo.allocate(arena)
                .imageType(VK_IMAGE_TYPE_2D)
                .format(VK_FORMAT_R8G8B8A8_UNORM)
                .extent(extent -> extent.width(SIZE).height(SIZE).depth(1))
                .mipLevels(1)
                .arrayLayers(1)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .usage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT));
        device.vkBindImageMemory(image, memory(device.vkGetImageMemoryRequirements(image)), 0);
        return image;
    }

    private VkBuffer buffer() {
        VkBuffer buffer = device.vkCreateBuffer(VkBufferCreateInfo.allocate(arena)
                .size(256)
                .usage(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT));
        device.vkBindBufferMemory(buffer, memory(device.vkGetBufferMemoryRequirements(buffer)), 0);
        return buffer;
    }

    private VkDeviceMemory memory(VkMemoryRequirements needs) {
        return device.vkAllocateMemory(VkMemoryAllocateInfo.allocate(arena)
                .allocationSize(needs.size())
                .memoryTypeIndex(Integer.numberOfTrailingZeros(needs.memoryTypeBits())));
    }

    private VkDescriptorSet set(VkDescriptorPool pool, VkDescriptorSetLayout setLayout, VkBuffer buffer) {
        var info =
                VkDescriptorSetAllocateInfo.allocate(arena).descriptorPool(pool).pSetLayouts(arena, setLayout);
        VkDescriptorSet set = device.vkAllocateDescriptorSets(info).getFirst();
        var write = VkWriteDescriptorSet.allocate(arena)
                .dstSet(set)
                .descriptorType(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER)
                .pBufferInfo(
                        VkDescriptorBufferInfo.allocate(arena).buffer(buffer).range(VK_WHOLE_SIZE));
        device.vkUpdateDescriptorSets(write, null);
        return set;
    }

    private VkRenderPass pass() {
        var attachment = VkAttachmentDescription.allocate(arena)
                .format(VK_FORMAT_R8G8B8A8_UNORM)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                .finalLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
        var color = VkAttachmentReference.allocate(arena).layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
        return device.vkCreateRenderPass(VkRenderPassCreateInfo.allocate(arena)
                .pAttachments(attachment)
                .pSubpasses(VkSubpassDescription.allocate(arena).pColorAttachments(color)));
    }

    private VkFramebuffer framebuffer() {
        VkImageView view = device.vkCreateImageView(VkImageViewCreateInfo.allocate(arena)
                .image(images[0])
                .viewType(VK_IMAGE_VIEW_TYPE_2D)
                .format(VK_FORMAT_R8G8B8A8_UNORM)
                .subresourceRange(range -> range.aspectMask(VK_IMAGE_ASPECT_COLOR_BIT)
                        .levelCount(1)
                        .layerCount(1)));
        return device.vkCreateFramebuffer(VkFramebufferCreateInfo.allocate(arena)
                .renderPass(pass)
                .pAttachments(arena, view)
                .width(SIZE)
                .height(SIZE)
                .layers(1));
    }

    private VkPipeline pipeline() {
        var info = VkGraphicsPipelineCreateInfo.allocate(arena)
                .pStages(arena, stage(VK_SHADER_STAGE_VERTEX_BIT, "vert"), stage(VK_SHADER_STAGE_FRAGMENT_BIT, "frag"))
                .pVertexInputState(VkPipelineVertexInputStateCreateInfo.allocate(arena)
                        .pVertexBindingDescriptions(
                                VkVertexInputBindingDescription.allocate(arena).stride(16)))
                .pInputAssemblyState(VkPipelineInputAssemblyStateCreateInfo.allocate(arena)
                        .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST))
                .pViewportState(VkPipelineViewportStateCreateInfo.allocate(arena)
                        .pViewports(VkViewport.allocate(arena).width(SIZE).height(SIZE))
                        .pScissors(VkRect2D.allocate(arena)
                                .extent(size -> size.width(SIZE).height(SIZE))))
                .pRasterizationState(
                        VkPipelineRasterizationStateCreateInfo.allocate(arena).lineWidth(1))
                .pMultisampleState(VkPipelineMultisampleStateCreateInfo.allocate(arena)
                        .rasterizationSamples(VK_SAMPLE_COUNT_1_BIT))
                .pColorBlendState(VkPipelineColorBlendStateCreateInfo.allocate(arena)
                        .pAttachments(VkPipelineColorBlendAttachmentState.allocate(arena)
                                .colorWriteMask(VK_COLOR_COMPONENT_R_BIT)))
                .layout(layout)
                .renderPass(pass);
        return device.vkCreateGraphicsPipelines(VkPipelineCache.NULL, info).getFirst();
    }

    private VkPipelineShaderStageCreateInfo stage(VkShaderStageFlagBits stage, String suffix) {
        try (InputStream code = Gpu.class.getResourceAsStream("triangle." + suffix + ".spv")) {
            var info = VkShaderModuleCreateInfo.allocate(arena).pCodeBytes(arena, code.readAllBytes());
            return VkPipelineShaderStageCreateInfo.allocate(arena)
                    .stage(stage)
                    .module(device.vkCreateShaderModule(info))
                    .pName(arena, "main");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
