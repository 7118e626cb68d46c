final class DryRuns {
    private static final Device PLAIN = Device.builder().apiVersion(1, 0).build();

    public static void aWholeFrameRunsWithNoDriver(Arena arena) {
        for (Device description : List.of(PLAIN, Device.builder().build())) {
            try (DeviceCommands device = Vulkan.dryRun(description)) {
                Scene scene = new Scene(device, arena);
                scene.frame(true);
                scene.destroyAll();
            }
        }
    }

    public static void threadsShareADevice(Arena unused) {
        DeviceCommands device = Vulkan.dryRun(PLAIN);
        java.util.stream.IntStream.range(0, 200).parallel().forEach(i -> {
            try (Arena arena = Arena.ofConfined()) {
                Scene scene = new Scene(device, arena);
                scene.frame(true);
                scene.destroyAll();
            }
        });
        device.close();
    }

    public static void aBadCallThrowsAndHasNoEffect(Arena arena) {
        Scene scene = new Scene(Vulkan.dryRun(PLAIN), arena);
        VkRenderPass pass = scene.pass(Scene.FORMAT);
        VkFramebuffer framebuffer = scene.framebuffer(pass, scene.view(Scene.FORMAT));
        VkCommandBuffer commands = scene.recording();
        scene.beginPass(commands, pass, framebuffer);

        assertThat(Scene.thrownIds(() -> scene.device.vkEndCommandBuffer(commands)))
                .contains("VUID-vkEndCommandBuffer-commandBuffer-00060");

        scene.device.vkCmdEndRenderPass(commands);
        scene.device.vkEndCommandBuffer(commands);
    }

    public static void aFramebufferMustFitItsPass(Arena arena) {
        Scene scene = new Scene(Vulkan.dryRun(PLAIN), arena);

        assertThat(Scene.thrownIds(
                        () -> scene.framebuffer(scene.pass(Scene.FORMAT), scene.view(VK_FORMAT_B8G8R8A8_UNORM))))
                .containsExactly("VUID-VkFramebufferCreateInfo-pAttachments-00880");
    }

    public static void aListenerHearsOfADestroyedObjectAndTheCallGoesOn(Arena arena) {
        List<Report> reports = new ArrayList<>();
        Scene scene = new Scene(Vulkan.dryRun(PLAIN, reports::add), arena);
        VkRenderPass pass = scene.pass(Scene.FORMAT);
        scene.device.vkDestroyRenderPass(pass);
        scene.device.handle();

        assertThat(scene.framebuffer(pass, scene.view(Scene.FORMAT)).isNull()).isFalse();
        assertThat(reports).flatMap(Scene::ids).containsExactly("VUID-VkFramebufferCreateInfo-renderPass-parameter");
    }

    public static void aCommandThatTheDeviceLacksIsRefused(Arena arena) {
        Scene scene = new Scene(Vulkan.dryRun(PLAIN), arena);
        VkCommandBuffer commands = scene.recording();

        assertThat(scene.device.has("vkCmdSetCullMode")).isFalse();
        assertThatThrownBy(() -> scene.device.vkCmdSetCullMode(commands, VK_CULL_MODE_NONE))
                .hasMessageContaining("VK_EXT_extended_dynamic_state");
    }

    public static void memoryKeepsWhatIsWrittenToIt(Arena arena) {
        Scene scene = new Scene(Vulkan.dryRun(PLAIN), arena);
        DeviceCommands device = scene.device;
        VkBuffer buffer = device.vkCreateBuffer(
                VkBufferCreateInfo.allocate(arena).size(300).usage(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT));
        VkDeviceMemory memory = scene.memory(device.vkGetBufferMemoryRequirements(buffer));
        device.vkBindBufferMemory(buffer, memory, 0);

        MemorySegment all = device.vkMapMemory(memory, 0, VK_WHOLE_SIZE, VkMemoryMapFlags.of(0));
        assertThat(all.byteSize()).isEqualTo(512);
        all.set(JAVA_INT, 296, 7);
        device.vkUnmapMemory(memory);

        assertThat(device.vkMapMemory(memory, 296, 4, VkMemoryMapFlags.of(0)).get(JAVA_INT, 0))
                .isEqualTo(7);
        VkImage image =
                device.vkCreateImage(scene.imageInfo(Scene.FORMAT).mipLevels(2).arrayLayers(3));
        assertThat(device.vkGetImageMemoryRequirements(image).size()).isEqualTo((16 * 16 + 8 * 8) * 4 * 3);
    }

    public static void aFenceIsSignalledOnlyBySubmittedWork(Arena arena) {
        DeviceCommands device = Vulkan.dryRun(PLAIN);
        VkFence fence = device.vkCreateFence(VkFenceCreateInfo.allocate(arena).flags(VK_FENCE_CREATE_SIGNALED_BIT));
        assertThat(device.vkGetFenceStatus(fence)).isSameAs(VK_SUCCESS);

        device.vkResetFences(fence);
        assertThat(device.vkGetFenceStatus(fence)).isSameAs(VK_NOT_READY);
        assertThat(device.vkWaitForFences(fence, true, 1000)).isSameAs(VK_TIMEOUT);
        assertThatIllegalStateException()
                .isThrownBy(() -> device.vkWaitForFences(fence, true, -1))
                .withMessageContaining("for ever");

        device.vkQueueSubmit(device.vkGetDeviceQueue(0, 0), 0, null, fence);
        assertThat(device.vkWaitForFences(fence, true, -1)).isSameAs(VK_SUCCESS);
    }

    public static void aSwapchainHandsOutItsImagesInTurn(Arena arena) {
        DeviceCommands device = Vulkan.dryRun(
                PLAIN.toBuilder().enable("VK_KHR_surface", "VK_KHR_swapchain").build());
        var info = VkSwapchainCreateInfoKHR.allocate(arena)
                .surface(new VkSurfaceKHR(1))
                .minImageCount(2)
                .imageFormat(Scene.FORMAT)
                .imageArrayLayers(1)
                .imageUsage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT)
                .preTransform(VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR)
                .compositeAlpha(VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR)
                .presentMode(VK_PRESENT_MODE_FIFO_KHR);
        info.imageExtent().width(16).height(16);
        VkSwapchainKHR swapchain = device.vkCreateSwapchainKHR(info);
        List<VkImage> images = device.vkGetSwapchainImagesKHR(swapchain);
        assertThat(images).hasSize(2).doesNotHaveDuplicates().isEqualTo(device.vkGetSwapchainImagesKHR(swapchain));
        Scene scene = new Scene(device, arena);
        scene.framebuffer(scene.pass(Scene.FORMAT), scene.view(images.getLast(), Scene.FORMAT));

        VkSemaphore ready = device.vkCreateSemaphore(VkSemaphoreCreateInfo.allocate(arena));
        for (int expected : new int[] {0, 1, 0}) {
            assertThat(device.vkAcquireNextImageKHR(swapchain, -1, ready, VkFence.NULL)
                            .value())
                    .isEqualTo(expected);
            var present = VkPresentInfoKHR.allocate(arena)
                    .pWaitSemaphores(arena, ready)
                    .pSwapchains(arena, swapchain)
                    .pImageIndices(arena, expected);
            assertThat(device.vkQueuePresentKHR(device.vkGetDeviceQueue(0, 0), present))
                    .isSameAs(VK_SUCCESS);
        }
    }

    public static void queriesAreAnsweredFromTheDescription(Arena arena) {
        DeviceCommands device = Vulkan.dryRun(Device.builder()
                .apiVersion(1, 2)
                .enable("wideLines", "imagelessFramebuffer")
                .limit("maxColorAttachments", 6)
                .limit("lineWidthRange[1]", 12.5)
                .build());
        InstanceCommands instance = device.instance();
        VkPhysicalDevice gpu = instance.vkEnumeratePhysicalDevices().getFirst();

        var properties = instance.vkGetPhysicalDeviceProperties(gpu);
        assertThat(properties.apiVersion()).isEqualTo(VK_API_VERSION_1_2);
        assertThat(properties.limits().maxColorAttachments()).isEqualTo(6);
        assertThat(properties.limits().lineWidthRange(1)).isEqualTo(12.5f);
        assertThat(properties.limits().maxPushConstantsSize())
                .as("the least that Vulkan allows")
                .isEqualTo(128);

        var later = VkPhysicalDeviceVulkan12Features.allocate(arena);
        var features = VkPhysicalDeviceFeatures2.allocate(arena).push(later);
        instance.vkGetPhysicalDeviceFeatures2(gpu, features);
        assertThat(List.of(features.features().wideLines(), later.imagelessFramebuffer()))
                .containsOnly(true);
        assertThat(List.of(features.features().geometryShader(), later.timelineSemaphore()))
                .containsOnly(false);

        assertThat(instance.vkGetPhysicalDeviceFormatProperties(gpu, Scene.FORMAT)
                        .optimalTilingFeatures()
                        .contains(VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT))
                .isTrue();
        assertThat(instance.vkGetPhysicalDeviceFormatProperties(gpu, VK_FORMAT_BC1_RGB_UNORM_BLOCK)
                        .optimalTilingFeatures()
                        .isEmpty())
                .isTrue();
        assertThat(instance.vkGetPhysicalDeviceQueueFamilyProperties(gpu)
                        .getFirst()
                        .queueFlags()
                        .contains(VK_QUEUE_GRAPHICS_BIT))
                .isTrue();
        assertThat(instance.vkGetPhysicalDeviceMemoryProperties(gpu)
                        .memoryTypes()
                        .get(0)
                        .propertyFlags()
                        .contains(VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT))
                .isTrue();
    }

    public static void whatOnlyADriverKnowsThrowsAndSaysSo(Arena arena) {
        DeviceCommands device = Vulkan.dryRun(PLAIN);
        VkPipelineCache cache = device.vkCreatePipelineCache(VkPipelineCacheCreateInfo.allocate(arena));
        VkEvent event = device.vkCreateEvent(VkEventCreateInfo.allocate(arena));
        VkQueryPool pool =
                device.vkCreateQueryPool(VkQueryPoolCreateInfo.allocate(arena).queryCount(1));

        assertThatThrownBy(() -> device.vkGetPipelineCacheData(cache))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageStartingWith("A dry run cannot answer vkGetPipelineCacheData");
        assertThatThrownBy(() -> device.vkGetEventStatus(event)).hasMessageStartingWith("A dry run cannot answer");
        assertThatThrownBy(
                        () -> device.vkGetQueryPoolResults(pool, 0, 1, arena.allocate(8), 8, VkQueryResultFlags.of(0)))
                .hasMessageStartingWith("A dry run cannot answer");
    }
}
