final class Tables {
    public static void aCommandIsLinkedOnItsFirstUseThroughItsOwnDevice(Arena arena) {
        ScriptedDriver driver = new ScriptedDriver(arena).on("vkCmdDraw", 5, words -> 0);
        DeviceCommands device = driver.device();
        driver.lookUps.clear();

        device.vkCmdDraw(new VkCommandBuffer(1), 3, 1, 0, 0);
        device.vkCmdDraw(new VkCommandBuffer(1), 3, 1, 0, 0);

        assertThat(driver.lookUps).containsExactly("device " + device.handle().handle() + " vkCmdDraw");
    }

    public static void aPromotedCommandWorksUnderEitherNameWhicheverTheDriverHas(Arena arena) {
        for (String name : List.of("vkCreateRenderPass2", "vkCreateRenderPass2KHR")) {
            DeviceCommands device = new ScriptedDriver(arena)
                    .on(name, 4, words -> ScriptedDriver.put(words[3], 5))
                    .device();
            VkRenderPassCreateInfo2KHR old = VkRenderPassCreateInfo2KHR.allocate(arena);

            assertThat(device.vkCreateRenderPass2KHR(old).handle()).isEqualTo(5);
            assertThat(device.vkCreateRenderPass2(VkRenderPassCreateInfo2.allocate(arena))
                            .handle())
                    .isEqualTo(5);
            assertThat(device.has("vkCreateRenderPass2") && device.has("vkCreateRenderPass2KHR"))
                    .isTrue();
        }
    }

    public static void aMissingCommandSaysWhatProvidesIt(Arena arena) {
        DeviceCommands device = new ScriptedDriver(arena).device();

        assertThat(device.has("vkCmdEndRendering")).isFalse();
        assertThatThrownBy(() -> device.vkCmdEndRendering(new VkCommandBuffer(1)))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContainingAll("vkCmdEndRendering", "Vulkan 1.3", "VK_KHR_dynamic_rendering");
        assertThatIllegalArgumentException().isThrownBy(() -> Vulkan.load(0));
    }

    public static void aClosedTableRefusesCallsAndIsDestroyedOnce(Arena arena) {
        ScriptedDriver driver =
                new ScriptedDriver(arena).on("vkCmdDraw", 5, words -> 0).on("vkCmdSetLineWidth", 1, words -> 0);
        DeviceCommands device = driver.device();
        device.vkCmdDraw(new VkCommandBuffer(1), 3, 1, 0, 0);
        device.vkCmdSetLineWidth(new VkCommandBuffer(1), 1);

        device.close();
        device.close();

        assertThat(driver.destroyed).containsExactly("device " + device.handle().handle());
        assertThatIllegalStateException()
                .isThrownBy(() -> device.vkCmdDraw(new VkCommandBuffer(1), 3, 1, 0, 0))
                .withMessage("vkCmdDraw was called on DeviceCommands that are closed.");
        assertThatIllegalStateException().isThrownBy(() -> device.vkCmdSetLineWidth(new VkCommandBuffer(1), 1));
    }

    public static void aTableEndsWithItsInstanceAndWithTheCFormThatDestroysIt(Arena arena) {
        ScriptedDriver driver = new ScriptedDriver(arena).on("vkDeviceWaitIdle", 1, words -> 0);
        DeviceCommands first = driver.device();
        first.vkDestroyDevice(first.handle(), null);
        DeviceCommands second = driver.device();
        second.instance().close();

        for (DeviceCommands device : List.of(first, second)) {
            assertThatIllegalStateException().isThrownBy(device::vkDeviceWaitIdle);
            device.close();
        }
        assertThat(driver.destroyed).containsExactly("device 102", "instance 103");
    }

    public static void theCommandsOfAForeignHandleDoNotDestroyIt(Arena arena) {
        ScriptedDriver driver = new ScriptedDriver(arena).on("vkDeviceWaitIdle", 1, words -> words[0] == 3 ? 0 : -1);
        try (InstanceCommands instance = driver.load().commandsOf(new VkInstance(1));
                DeviceCommands device = instance.commandsOf(new VkPhysicalDevice(2), new VkDevice(3))) {
            device.vkDeviceWaitIdle();
        }
        assertThat(driver.destroyed).isEmpty();
    }

    public static void toChecksAnUnknownHandleIsAViolationOnlyWhileNobodyElseCanMakeOne(Arena arena) {
        ScriptedDriver driver = new ScriptedDriver(arena).describable().on("vkDestroyFence", 3, words -> 0);
        InstanceCommands instance = Software.instance(driver.load().checked(), arena, VK_API_VERSION_1_0);
        DeviceCommands device = instance.vkCreateDevice(new VkPhysicalDevice(7), Software.deviceInfo(arena));
        assertThatThrownBy(() -> device.vkDestroyFence(new VkFence(5)))
                .hasMessageContaining("VUID-vkDestroyFence-fence-parameter");

        device.handle();
        device.vkDestroyFence(new VkFence(5));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> driver.load().checked().commandsOf(instance.handle()));
    }

    public static void anEntryPointJudgesNoCommandBufferOnceItHasPassedOverACommandThatRecords(Arena arena) {
        ScriptedDriver driver = new ScriptedDriver(arena)
                .describable()
                .on(
                        "vkCreateInstance",
                        3,
                        words -> ScriptedDriver.put(words[2], arena.allocate(8).address()))
                .on(
                        "vkCreateDevice",
                        4,
                        words -> ScriptedDriver.put(words[3], arena.allocate(8).address()))
                .on("vkCreateCommandPool", 4, words -> ScriptedDriver.put(words[3], 1))
                .on("vkAllocateCommandBuffers", 3, words -> ScriptedDriver.put(words[2], 2));
        for (String command : List.of("vkBeginCommandBuffer", "vkCmdDraw", "vkCmdBeginRenderingOfALaterRelease")) {
            driver.on(command, 1, words -> 0);
        }
        List<String> broken = new ArrayList<>();
        GlobalCommands other =
                Vulkan.load(driver.load().entryPoint((report, stack) -> broken.addAll(Scene.ids(report))));
        DeviceCommands device = Software.instance(other, arena, VK_API_VERSION_1_0)
                .vkCreateDevice(new VkPhysicalDevice(7), Software.deviceInfo(arena));
        device.vkCmdDraw(new Scene(device, arena).recording(), 3, 1, 0, 0);
        assertThat(broken).contains("VUID-vkCmdDraw-renderpass");
        broken.clear();

        assertThat(device.has("vkCmdBeginRenderingOfALaterRelease")).isTrue();
        device.vkCmdDraw(new Scene(device, arena).recording(), 3, 1, 0, 0);

        assertThat(broken).isEmpty();
    }

    public static void devicesAndThreadsKeepTheirArgumentsApart(Arena arena) {
        ScriptedDriver driver = new ScriptedDriver(arena)
                .on("vkGetDeviceQueue", 4, words -> ScriptedDriver.put(words[3], words[0] << 32 | (int) words[2]));
        List<DeviceCommands> devices = List.of(driver.device(), driver.device());

        assertThat(java.util.stream.IntStream.range(0, 20_000).parallel().filter(i -> {
                    DeviceCommands device = devices.get(i % 2);
                    return device.vkGetDeviceQueue(0, i).handle()
                            != (device.handle().handle() << 32 | i);
                }))
                .isEmpty();
    }
}
