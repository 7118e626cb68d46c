final class ShortForms {
    private static final MemorySegment ALL = ScriptedDriver.ALL;
    private static final VkCommandBuffer COMMANDS = new VkCommandBuffer(9);

    public static void aCreationDropsTheDeviceAndTheAllocatorAndReturnsTheHandle(Arena arena) {
        List<Long> seen = new ArrayList<>();
        DeviceCommands device = new ScriptedDriver(arena)
                .on("vkCreateFence", 4, words -> {
                    seen.addAll(List.of(words[0], words[1], words[2]));
                    return ScriptedDriver.put(words[3], 0x8000_0000_0000_0001L);
                })
                .device();
        var info = VkFenceCreateInfo.allocate(arena);

        assertThat(device.vkCreateFence(info)).isEqualTo(new VkFence(0x8000_0000_0000_0001L));
        assertThat(seen).containsExactly(device.handle().handle(), info.nativeAddress(), 0L);
    }

    public static void anErrorCodeIsAnExceptionInEitherForm(Arena arena) {
        DeviceCommands device = new ScriptedDriver(arena)
                .on("vkDeviceWaitIdle", 1, words -> 0xFFFF_FFFCL)
                .device();

        VulkanException thrown = catchThrowableOfType(VulkanException.class, device::vkDeviceWaitIdle);

        assertThat(thrown).hasMessage("vkDeviceWaitIdle failed with VK_ERROR_DEVICE_LOST");
        assertThat(thrown.command()).isEqualTo("vkDeviceWaitIdle");
        assertThat(thrown.result()).isSameAs(VK_ERROR_DEVICE_LOST);
        assertThatThrownBy(() -> device.vkDeviceWaitIdle(device.handle())).isInstanceOf(VulkanException.class);
    }

    public static void codesThatAProgramActsOnAreValues(Arena arena) {
        VkResult[] next = {VK_TIMEOUT};
        DeviceCommands device = new ScriptedDriver(arena)
                .on("vkWaitForFences", 5, words -> next[0].value())
                .on("vkGetFenceStatus", 2, words -> VK_NOT_READY.value())
                .on("vkQueuePresentKHR", 2, words -> next[0].value())
                .on("vkAcquireNextImageKHR", 6, words -> {
                    ALL.set(JAVA_INT, words[5], 2);
                    return next[0].value();
                })
                .device();
        assertThat(device.vkWaitForFences(new VkFence(1), true, 0)).isSameAs(VK_TIMEOUT);
        assertThat(device.vkGetFenceStatus(new VkFence(1))).isSameAs(VK_NOT_READY);
        for (VkResult code :
                List.of(VK_SUCCESS, VK_SUBOPTIMAL_KHR, VK_TIMEOUT, VK_NOT_READY, VK_ERROR_OUT_OF_DATE_KHR)) {
            next[0] = code;
            Outcome<Integer> image =
                    device.vkAcquireNextImageKHR(new VkSwapchainKHR(1), 0, VkSemaphore.NULL, VkFence.NULL);
            assertThat(image.result()).isSameAs(code);
            if (code == VK_SUCCESS || code == VK_SUBOPTIMAL_KHR) {
                assertThat(image.value()).isEqualTo(2);
            } else {
                assertThatIllegalStateException().isThrownBy(image::value).withMessageContaining(code.toString());
            }
        }
        var present = VkPresentInfoKHR.allocate(arena);
        assertThat(device.vkQueuePresentKHR(new VkQueue(1), present)).isSameAs(VK_ERROR_OUT_OF_DATE_KHR);
        next[0] = VK_ERROR_SURFACE_LOST_KHR;
        assertThatThrownBy(() -> device.vkQueuePresentKHR(new VkQueue(1), present))
                .isInstanceOf(VulkanException.class);
    }

    public static void anEnumerationTriesAgainWhileItsListGrowsAndFollowsOneThatShrinks(Arena arena) {
        Iterator<Integer> sizes = List.of(0, 2, 2, 5000, 5000, 3).iterator();
        InstanceCommands instance = new ScriptedDriver(arena)
                .on("vkEnumeratePhysicalDevices", 3, words -> {
                    int size = sizes.next();
                    int written = words[2] == 0 ? size : Math.min(size, ALL.get(JAVA_INT, words[1]));
                    for (int i = 0; words[2] != 0 && i < written; i++) {
                        ScriptedDriver.put(words[2] + 8L * i, 10 + i);
                    }
                    ALL.set(JAVA_INT, words[1], written);
                    return written < size ? VK_INCOMPLETE.value() : 0;
                })
                .instance();

        assertThat(instance.vkEnumeratePhysicalDevices())
                .extracting(VkPhysicalDevice::handle)
                .containsExactly(10L, 11L, 12L);
        assertThat(sizes).isExhausted();
    }

    public static void enumeratedStructsComeWithTheirTypeSetAndBytesAsAnArray(Arena arena) {
        List<Integer> types = new ArrayList<>();
        ScriptedDriver driver = new ScriptedDriver(arena)
                .on("vkGetPhysicalDeviceQueueFamilyProperties2", 3, words -> {
                    ALL.set(JAVA_INT, words[1], 2);
                    if (words[2] != 0) {
                        var second = VkQueueFamilyProperties2.at(words[2], 2).get(1);
                        types.add(ALL.get(JAVA_INT, second.nativeAddress()));
                        second.queueFamilyProperties().queueCount(4);
                    }
                    return 0;
                })
                .on("vkGetPipelineCacheData", 4, words -> {
                    if (words[3] != 0) {
                        ALL.setString(words[3], "ab");
                    }
                    return ScriptedDriver.put(words[2], 3);
                });

        assertThat(driver.instance().vkGetPhysicalDeviceQueueFamilyProperties2(new VkPhysicalDevice(7)))
                .extracting(family -> family.queueFamilyProperties().queueCount())
                .containsExactly(0, 4);
        assertThat(types).containsExactly(VK_STRUCTURE_TYPE_QUEUE_FAMILY_PROPERTIES_2.value());
        assertThat(driver.device().vkGetPipelineCacheData(new VkPipelineCache(1)))
                .containsExactly('a', 'b', 0);
    }

    public static void arraysGiveTheirCount(Arena arena) {
        List<Object> seen = new ArrayList<>();
        DeviceCommands device = new ScriptedDriver(arena)
                .on("vkCmdBindVertexBuffers2", 7, words -> {
                    seen.add(List.of(
                            ScriptedDriver.longs(words[3], (int) words[2]),
                            ScriptedDriver.longs(words[4], (int) words[2]),
                            words[5]));
                    return 0;
                })
                .device();
        VkBuffer[] buffers = {new VkBuffer(1), new VkBuffer(2)};

        device.vkCmdBindVertexBuffers2(COMMANDS, 0, buffers, new long[] {16, 32}, null);

        assertThat(seen).containsExactly(List.of(List.of(1L, 2L), List.of(16L, 32L), 0L));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> device.vkCmdBindVertexBuffers2(COMMANDS, 0, buffers, new long[] {16}, null))
                .withMessage("pOffsets needs 2 elements, but has 1.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> device.vkCmdBindVertexBuffers2(COMMANDS, 0, buffers, new long[2], new long[3]))
                .withMessageContaining("pSizes");
        assertThatIllegalArgumentException().isThrownBy(() -> device.vkCmdSetBlendConstants(COMMANDS, 1, 2, 3));
    }

    public static void oneElementStandsForAnArrayAndNullForNone(Arena arena) {
        List<Long> seen = new ArrayList<>();
        DeviceCommands device = new ScriptedDriver(arena)
                .on("vkUpdateDescriptorSets", 5, words -> {
                    seen.addAll(List.of(words[1], words[2], words[3], words[4]));
                    return 0;
                })
                .device();
        var write = VkWriteDescriptorSet.allocate(arena);

        device.vkUpdateDescriptorSets(write, null);

        assertThat(seen).containsExactly(1L, write.nativeAddress(), 0L, 0L);
    }

    public static void bytesMayLieOnTheHeap(Arena arena) {
        List<float[]> seen = new ArrayList<>();
        DeviceCommands device = new ScriptedDriver(arena)
                .on("vkCmdPushConstants", 6, words -> {
                    seen.add(ALL.asSlice(words[5], (int) words[4]).toArray(JAVA_FLOAT));
                    return 0;
                })
                .device();

        device.vkCmdPushConstants(
                COMMANDS, VkPipelineLayout.NULL, VK_SHADER_STAGE_VERTEX_BIT, 0, MemorySegment.ofArray(new float[] {1, 2
                }));
        device.vkCmdPushConstants(
                COMMANDS, VkPipelineLayout.NULL, VK_SHADER_STAGE_VERTEX_BIT, 0, arena.allocateFrom(JAVA_FLOAT, 3));

        assertThat(seen).containsExactly(new float[] {1, 2}, new float[] {3});
    }

    public static void aCountInAStructAndSeveralOutputs(Arena arena) {
        DeviceCommands device = new ScriptedDriver(arena)
                .on(
                        "vkAllocateCommandBuffers",
                        3,
                        words -> ScriptedDriver.put(words[2], 5) | ScriptedDriver.put(words[2] + 8, 6))
                .on(
                        "vkGetCalibratedTimestampsKHR",
                        5,
                        words -> ScriptedDriver.put(words[3], 77) | ScriptedDriver.put(words[4], 3))
                .device();

        assertThat(device.vkAllocateCommandBuffers(
                        VkCommandBufferAllocateInfo.allocate(arena).commandBufferCount(2)))
                .containsExactly(new VkCommandBuffer(5), new VkCommandBuffer(6));
        var times = device.vkGetCalibratedTimestampsKHR(VkCalibratedTimestampInfoKHR.allocate(arena));
        assertThat(times.pTimestamps()).containsExactly(77L);
        assertThat(times.pMaxDeviation()).isEqualTo(3);
    }

    public static void aShortFormDefersNothing(Arena arena) {
        DeviceCommands device = new ScriptedDriver(arena)
                .on("vkCreateRayTracingPipelinesKHR", 7, words -> ScriptedDriver.put(words[6], words[1] == 0 ? 5 : 6))
                .device();

        assertThat(device.vkCreateRayTracingPipelinesKHR(
                        VkPipelineCache.NULL, VkRayTracingPipelineCreateInfoKHR.allocate(arena)))
                .containsExactly(new VkPipeline(5));
    }

    public static void whatWouldCrashTheDriverIsAnException(Arena arena) {
        DeviceCommands device = new ScriptedDriver(arena).device();
        Arena gone = Arena.ofConfined();
        var info = VkFenceCreateInfo.allocate(gone);
        var viewports = VkViewport.allocate(gone, 2);
        gone.close();

        assertThatIllegalStateException().isThrownBy(() -> device.vkCreateFence(info));
        assertThatIllegalStateException().isThrownBy(() -> device.vkCmdSetViewport(COMMANDS, 0, viewports));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> device.vkCmdSetViewport(COMMANDS, 0, 3, VkViewport.allocate(arena, 2)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> device.vkCreateFence(
                        device.handle(), VkFenceCreateInfo.allocate(arena), null, arena.allocate(4)));
        assertThatIllegalArgumentException().isThrownBy(() -> device.vkCmdSetLineStipple(COMMANDS, 1, 0x10000));
    }

    public static void mappedMemoryHasItsSizeAndEndsWithTheMapping(Arena arena) {
        MemorySegment backing = arena.allocate(256);
        DeviceCommands device = new ScriptedDriver(arena)
                .on("vkAllocateMemory", 4, words -> ScriptedDriver.put(words[3], 5))
                .on("vkMapMemory", 6, words -> ScriptedDriver.put(words[5], backing.address() + words[2]))
                .on("vkMapMemory2KHR", 3, words -> ScriptedDriver.put(words[2], backing.address()))
                .on("vkUnmapMemory", 2, words -> 0)
                .on("vkFreeMemory", 3, words -> 0)
                .device();
        VkDeviceMemory memory =
                device.vkAllocateMemory(VkMemoryAllocateInfo.allocate(arena).allocationSize(256));

        MemorySegment rest = device.vkMapMemory(memory, 16, VK_WHOLE_SIZE, VkMemoryMapFlags.of(0));
        assertThat(rest.byteSize()).isEqualTo(240);
        assertThat(rest.address()).isEqualTo(backing.address() + 16);
        device.vkUnmapMemory(memory);
        assertThatIllegalStateException().isThrownBy(() -> rest.get(JAVA_BYTE, 0));

        MemorySegment part = device.vkMapMemory2(
                VkMemoryMapInfo.allocate(arena).memory(memory).size(8));
        assertThat(part.byteSize()).isEqualTo(8);
        device.vkFreeMemory(memory);
        assertThatIllegalStateException().isThrownBy(() -> part.get(JAVA_BYTE, 0));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> device.vkMapMemory(new VkDeviceMemory(6), 0, VK_WHOLE_SIZE, VkMemoryMapFlags.of(0)))
                .withMessageContaining("VK_WHOLE_SIZE");
        MemorySegment foreign = device.vkMapMemory(new VkDeviceMemory(6), 0, 4, VkMemoryMapFlags.of(0));
        device.close();
        assertThatIllegalStateException().isThrownBy(() -> foreign.get(JAVA_BYTE, 0));
    }
}
