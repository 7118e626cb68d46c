/** The objects of a small frame, from image to pipeline, made with one device's commands. */
final class Scene {
    static final VkFormat FORMAT = VK_FORMAT_R8G8B8A8_UNORM;

    final DeviceCommands device;
    final Arena arena;
    final Deque<Runnable> cleanUp = new ArrayDeque<>();

    Scene(DeviceCommands device, Arena arena) {
        this.device = device;
        this.arena = arena;
    }

    static List<String> ids(Report report) {
        return report.violations().stream().map(Finding::vuid).toList();
    }

    static List<String> thrownIds(org.assertj.core.api.ThrowableAssert.ThrowingCallable call) {
        Throwable thrown = catchThrowable(call);
        assertThat(thrown).isInstanceOf(ValidationException.class);
        return ids(((ValidationException) thrown).report());
    }

    void destroyAll() {
        cleanUp.forEach(Runnable::run);
    }

    VkDeviceMemory memory(VkMemoryRequirements needs) {
        VkDeviceMemory memory = device.vkAllocateMemory(VkMemoryAllocateInfo.allocate(arena)
                .allocationSize(needs.size())
                .memoryTypeIndex(Integer.numberOfTrailingZeros(needs.memoryTypeBits())));
        cleanUp.push(() -> device.vkFreeMemory(memory));
        return memory;
    }

    VkImageCreateInfo imageInfo(VkFormat format) {
        var info = VkImageCreateInfo.allocate(arena)
                .imageType(VK_IMAGE_TYPE_2D)
                .format(format)
                .mipLevels(1)
                .arrayLayers(1)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .usage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);
        info.extent().width(16).height(16).depth(1);
        return info;
    }

    VkImageView view(VkFormat format) {
        VkImage image = device.vkCreateImage(imageInfo(format));
        device.vkBindImageMemory(image, memory(device.vkGetImageMemoryRequirements(image)), 0);
        cleanUp.push(() -> device.vkDestroyImage(image));
        return view(image, format);
    }

    VkImageView view(VkImage image, VkFormat format) {
        var info = VkImageViewCreateInfo.allocate(arena)
                .image(image)
                .viewType(VK_IMAGE_VIEW_TYPE_2D)
                .format(format);
        info.subresourceRange()
                .aspectMask(VK_IMAGE_ASPECT_COLOR_BIT)
                .levelCount(1)
                .layerCount(1);
        VkImageView view = device.vkCreateImageView(info);
        cleanUp.push(() -> device.vkDestroyImageView(view));
        return view;
    }

    VkRenderPassCreateInfo passInfo(VkFormat format) {
        var attachments = VkAttachmentDescription.allocate(arena, 1);
        attachments
                .get(0)
                .format(format)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                .stencilLoadOp(VK_ATTACHMENT_LOAD_OP_DONT_CARE)
                .finalLayout(VK_IMAGE_LAYOUT_GENERAL);
        var colours = VkAttachmentReference.allocate(arena, 1);
        colours.get(0).layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
        var subpasses = VkSubpassDescription.allocate(arena, 1);
        subpasses.get(0).pColorAttachments(colours);
        return VkRenderPassCreateInfo.allocate(arena).pAttachments(attachments).pSubpasses(subpasses);
    }

    VkRenderPass pass(VkFormat format) {
        VkRenderPass pass = device.vkCreateRenderPass(passInfo(format));
        cleanUp.push(() -> device.vkDestroyRenderPass(pass));
        return pass;
    }

    VkFramebuffer framebuffer(VkRenderPass pass, VkImageView view) {
        VkFramebuffer framebuffer = device.vkCreateFramebuffer(VkFramebufferCreateInfo.allocate(arena)
                .renderPass(pass)
                .pAttachments(arena, view)
                .width(16)
                .height(16)
                .layers(1));
        cleanUp.push(() -> device.vkDestroyFramebuffer(framebuffer));
        return framebuffer;
    }

    /** Its shaders are only a header, which no real driver may be given. */
    VkPipeline pipeline(VkRenderPass pass) {
        VkShaderModule module = device.vkCreateShaderModule(
                VkShaderModuleCreateInfo.allocate(arena).pCode(arena, 0x07230203, 0x10000, 0, 1, 0));
        VkPipelineLayout layout = device.vkCreatePipelineLayout(VkPipelineLayoutCreateInfo.allocate(arena));
        var stages = VkPipelineShaderStageCreateInfo.allocate(arena, 2);
        stages.get(0).stage(VK_SHADER_STAGE_VERTEX_BIT).module(module).pName(arena, "main");
        stages.get(1).stage(VK_SHADER_STAGE_FRAGMENT_BIT).module(module).pName(arena, "main");
        var viewports = VkViewport.allocate(arena, 1);
        viewports.get(0).width(16).height(16).maxDepth(1);
        var infos = VkGraphicsPipelineCreateInfo.allocate(arena, 1);
        infos.get(0)
                .pStages(stages)
                .layout(layout)
                .renderPass(pass)
                .pVertexInputState(VkPipelineVertexInputStateCreateInfo.allocate(arena))
                .pInputAssemblyState(VkPipelineInputAssemblyStateCreateInfo.allocate(arena)
                        .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST))
                .pViewportState(VkPipelineViewportStateCreateInfo.allocate(arena)
                        .pViewports(viewports)
                        .pScissors(VkRect2D.allocate(arena, 1)))
                .pRasterizationState(
                        VkPipelineRasterizationStateCreateInfo.allocate(arena).lineWidth(1))
                .pMultisampleState(VkPipelineMultisampleStateCreateInfo.allocate(arena)
                        .rasterizationSamples(VK_SAMPLE_COUNT_1_BIT))
                .pColorBlendState(VkPipelineColorBlendStateCreateInfo.allocate(arena)
                        .pAttachments(VkPipelineColorBlendAttachmentState.allocate(arena, 1)));
        VkPipeline pipeline =
                device.vkCreateGraphicsPipelines(VkPipelineCache.NULL, infos).getFirst();
        device.vkDestroyShaderModule(module);
        cleanUp.push(() -> device.vkDestroyPipelineLayout(layout));
        cleanUp.push(() -> device.vkDestroyPipeline(pipeline));
        return pipeline;
    }

    VkCommandBuffer recording() {
        VkCommandPool pool = device.vkCreateCommandPool(VkCommandPoolCreateInfo.allocate(arena));
        cleanUp.push(() -> device.vkDestroyCommandPool(pool));
        VkCommandBuffer commands = device.vkAllocateCommandBuffers(VkCommandBufferAllocateInfo.allocate(arena)
                        .commandPool(pool)
                        .commandBufferCount(1))
                .getFirst();
        device.vkBeginCommandBuffer(commands, VkCommandBufferBeginInfo.allocate(arena));
        return commands;
    }

    void beginPass(VkCommandBuffer commands, VkRenderPass pass, VkFramebuffer framebuffer) {
        var begin = VkRenderPassBeginInfo.allocate(arena)
                .renderPass(pass)
                .framebuffer(framebuffer)
                .pClearValues(VkClearValue.allocate(arena, 1));
        begin.renderArea().extent().width(16).height(16);
        device.vkCmdBeginRenderPass(commands, begin, VK_SUBPASS_CONTENTS_INLINE);
    }

    /** Clears an image, draws into it if asked, and waits. */
    void frame(boolean draws) {
        VkRenderPass pass = pass(FORMAT);
        VkFramebuffer framebuffer = framebuffer(pass, view(FORMAT));
        VkCommandBuffer commands = recording();
        beginPass(commands, pass, framebuffer);
        if (draws) {
            device.vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline(pass));
            device.vkCmdDraw(commands, 3, 1, 0, 0);
        }
        device.vkCmdEndRenderPass(commands);
        device.vkEndCommandBuffer(commands);
        VkFence fence = device.vkCreateFence(VkFenceCreateInfo.allocate(arena));
        synchronized (device) {
            device.vkQueueSubmit(
                    device.vkGetDeviceQueue(0, 0),
                    VkSubmitInfo.allocate(arena).pCommandBuffers(arena, commands),
                    fence);
        }
        assertThat(device.vkWaitForFences(fence, true, -1)).isSameAs(VK_SUCCESS);
        device.vkDestroyFence(fence);
    }
}
