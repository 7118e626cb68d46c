final class OnLavapipe {
    public static void twoInstancesFillBuffersFromTwoThreads(Arena unused) {
        assertThat(java.util.stream.Stream.of(11, 22).parallel().map(OnLavapipe::fill))
                .containsExactly(11, 22);
    }

    private static int fill(int value) {
        try (Arena arena = Arena.ofConfined();
                InstanceCommands instance = Software.instance(Vulkan.load(), arena, VK_API_VERSION_1_0);
                DeviceCommands device = Software.device(instance, arena)) {
            VkBuffer buffer = device.vkCreateBuffer(
                    VkBufferCreateInfo.allocate(arena).size(64).usage(VK_BUFFER_USAGE_TRANSFER_DST_BIT));
            long size = device.vkGetBufferMemoryRequirements(buffer).size();
            VkDeviceMemory memory =
                    device.vkAllocateMemory(VkMemoryAllocateInfo.allocate(arena).allocationSize(size));
            device.vkBindBufferMemory(buffer, memory, 0);
            VkCommandPool pool = device.vkCreateCommandPool(VkCommandPoolCreateInfo.allocate(arena));
            VkCommandBuffer commands = device.vkAllocateCommandBuffers(VkCommandBufferAllocateInfo.allocate(arena)
                            .commandPool(pool)
                            .commandBufferCount(1))
                    .getFirst();
            device.vkBeginCommandBuffer(commands, VkCommandBufferBeginInfo.allocate(arena));
            device.vkCmdFillBuffer(commands, buffer, 0, 64, value);
            device.vkEndCommandBuffer(commands);
            device.vkQueueSubmit(
                    device.vkGetDeviceQueue(0, 0),
                    VkSubmitInfo.allocate(arena).pCommandBuffers(arena, commands),
                    VkFence.NULL);
            device.vkDeviceWaitIdle();
            int filled = device.vkMapMemory(memory, 0, VK_WHOLE_SIZE, VkMemoryMapFlags.of(0))
                    .get(JAVA_INT, 60);
            device.vkDestroyCommandPool(pool);
            device.vkDestroyBuffer(buffer);
            device.vkFreeMemory(memory);
            return filled;
        }
    }

    public static void aMessengerTakesALambdaWhoseExceptionDoesNotEndTheJvm(Arena arena) {
        List<String> heard = new ArrayList<>();
        Thread thread = Thread.currentThread();
        Thread.UncaughtExceptionHandler before = thread.getUncaughtExceptionHandler();
        thread.setUncaughtExceptionHandler((unused, thrown) -> heard.add("uncaught " + thrown.getMessage()));
        try (InstanceCommands instance = Software.instance(Vulkan.load(), arena, VK_API_VERSION_1_0)) {
            var severity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
            var type = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT;
            var messenger = instance.vkCreateDebugUtilsMessengerEXT(
                    VkDebugUtilsMessengerCreateInfoEXT.allocate(arena)
                            .messageSeverity(severity)
                            .messageType(type),
                    (level, types, data) -> {
                        heard.add(level + " " + data.pMessage());
                        throw new AssertionError("from the lambda");
                    });
            instance.vkSubmitDebugUtilsMessageEXT(
                    severity,
                    type,
                    VkDebugUtilsMessengerCallbackDataEXT.allocate(arena).pMessage(arena, "hello"));
            instance.vkDestroyDebugUtilsMessengerEXT(messenger);
        } finally {
            thread.setUncaughtExceptionHandler(before);
        }
        assertThat(heard)
                .containsExactly("VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT hello", "uncaught from the lambda");
    }

    public static void whatIsNotEnabledOrNotSupportedIsAnException(Arena arena) {
        try (InstanceCommands instance = Software.instance(Vulkan.load(), arena, VK_API_VERSION_1_0);
                DeviceCommands device = Software.device(instance, arena)) {
            assertThatThrownBy(() -> device.vkDestroySwapchainKHR(VkSwapchainKHR.NULL))
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContaining("VK_KHR_swapchain");
            // The loader hands out a function for this, which ends the process if the driver lacks the extension.
            assertThatThrownBy(() -> instance.vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV(
                            device.physicalDevice()))
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContaining("VK_NV_coverage_reduction_mode");
            var unknown = Software.deviceInfo(arena).ppEnabledExtensionNames(arena, "VK_NV_coverage_reduction_mode");
            assertThatThrownBy(() -> instance.vkCreateDevice(device.physicalDevice(), unknown))
                    .hasMessage("vkCreateDevice failed with VK_ERROR_EXTENSION_NOT_PRESENT");
        }
    }
}
