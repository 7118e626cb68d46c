/** Calls in any order, with stale, unknown and reused handles. */
final class AnyOrder {
    private static final int PROGRAMS = 25;
    private static final int CALLS = 500;

    public static void aDryRunGivesReportsAndNeverCrashes(Arena arena) {
        Set<String> broken = new HashSet<>();
        for (int seed = 0; seed < PROGRAMS; seed++) {
            run(Vulkan.dryRun(Device.builder().build(), report -> note(report, broken)), new Random(seed), arena);
        }
        assertThat(broken).hasSizeGreaterThan(20);
    }

    /** A dry run never gives a handle twice. This driver has only a few, and fails now and then. */
    public static void aDriverThatReusesHandlesGivesReportsAndNeverCrashes(Arena arena) {
        Random random = new Random(1);
        ScriptedDriver driver = new ScriptedDriver(arena).describable();
        for (String object : List.of(
                "Image", "ImageView", "RenderPass", "Framebuffer", "CommandPool", "ShaderModule", "PipelineLayout")) {
            driver.on(
                    "vkCreate" + object,
                    4,
                    words -> random.nextInt(9) == 0 ? -1 : ScriptedDriver.put(words[3], 1 + random.nextInt(4)));
            driver.on("vkDestroy" + object, 3, words -> 0);
        }
        driver.on("vkAllocateCommandBuffers", 3, words -> ScriptedDriver.put(words[2], 1 + random.nextInt(4)))
                .on("vkCreateGraphicsPipelines", 6, words -> ScriptedDriver.put(words[5], 1 + random.nextInt(4)));
        for (String command : List.of(
                "DestroyPipeline",
                "BeginCommandBuffer",
                "EndCommandBuffer",
                "ResetCommandPool",
                "FreeCommandBuffers",
                "CmdBeginRenderPass",
                "CmdNextSubpass",
                "CmdEndRenderPass",
                "CmdBindPipeline",
                "CmdDraw",
                "CmdExecuteCommands",
                "CmdBeginRendering",
                "CmdEndRendering",
                "CmdClearAttachments",
                "BindImageMemory")) {
            driver.on("vk" + command, 1, words -> 0);
        }
        Set<String> broken = new HashSet<>();
        InstanceCommands instance =
                Software.instance(driver.load().checked(report -> note(report, broken)), arena, VK_API_VERSION_1_3);
        for (int seed = 0; seed < PROGRAMS; seed++) {
            run(instance.vkCreateDevice(new VkPhysicalDevice(7), Software.deviceInfo(arena)), new Random(seed), arena);
        }
        assertThat(broken).hasSizeGreaterThan(20);
    }

    private static void note(Report report, Set<String> broken) {
        if (broken.addAll(Scene.ids(report))) {
            assertThat(report.toString()).contains(Scene.ids(report));
        }
    }

    private static void run(DeviceCommands device, Random random, Arena arena) {
        Scene scene = new Scene(device, arena);
        Map<String, List<Long>> made = new HashMap<>();
        java.util.function.Function<String, List<Long>> all =
                type -> made.computeIfAbsent(type, unused -> new ArrayList<>(List.of(0L)));
        java.util.function.ToLongFunction<String> any = type -> switch (random.nextInt(10)) {
            case 0 -> random.nextBoolean() ? random.nextLong() : 0x100 + random.nextInt(64);
            case 1, 2 -> all.apply(type).get(random.nextInt(all.apply(type).size()));
            default -> all.apply(type).getLast();
        };
        for (int i = 0; i < CALLS; i++) {
            VkFormat format = List.of(Scene.FORMAT, Scene.FORMAT, VK_FORMAT_D16_UNORM, VK_FORMAT_UNDEFINED)
                    .get(random.nextInt(4));
            var commands = new VkCommandBuffer(any.applyAsLong("commands"));
            var pass = new VkRenderPass(any.applyAsLong("pass"));
            var view = new VkImageView(any.applyAsLong("view"));
            var image = new VkImage(any.applyAsLong("image"));
            var framebuffer = new VkFramebuffer(any.applyAsLong("framebuffer"));
            var pipeline = new VkPipeline(any.applyAsLong("pipeline"));
            var pool = new VkCommandPool(any.applyAsLong("commands") - 1);
            try {
                switch (random.nextInt(26)) {
                    case 0 ->
                        all.apply("image")
                                .add(device.vkCreateImage(scene.imageInfo(format))
                                        .handle());
                    case 1 -> all.apply("view").add(scene.view(image, format).handle());
                    case 2 -> all.apply("pass").add(scene.pass(format).handle());
                    case 3 ->
                        all.apply("framebuffer")
                                .add(scene.framebuffer(pass, view).handle());
                    case 4 -> all.apply("pipeline").add(scene.pipeline(pass).handle());
                    case 5 -> all.apply("commands").add(scene.recording().handle());
                    case 6 -> device.vkDestroyImage(image);
                    case 7 -> device.vkDestroyImageView(view);
                    case 8 -> device.vkDestroyRenderPass(pass);
                    case 9 -> device.vkDestroyFramebuffer(framebuffer);
                    case 10 -> device.vkDestroyPipeline(pipeline);
                    case 11 -> device.vkDestroyCommandPool(pool);
                    case 12 -> device.vkResetCommandPool(pool, VkCommandPoolResetFlags.of(0));
                    case 13 -> device.vkFreeCommandBuffers(pool, commands);
                    case 14 ->
                        device.vkBeginCommandBuffer(
                                commands,
                                VkCommandBufferBeginInfo.allocate(arena)
                                        .flags(VkCommandBufferUsageFlags.of(random.nextInt(8))));
                    case 15 -> device.vkEndCommandBuffer(commands);
                    case 16 -> scene.beginPass(commands, pass, framebuffer);
                    case 17 -> device.vkCmdNextSubpass(commands, VK_SUBPASS_CONTENTS_INLINE);
                    case 18 -> device.vkCmdEndRenderPass(commands);
                    case 19 -> device.vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
                    case 20 -> device.vkCmdExecuteCommands(commands, new VkCommandBuffer(any.applyAsLong("commands")));
                    case 21 -> {
                        var colours = VkRenderingAttachmentInfo.allocate(arena, 1);
                        colours.get(0).imageView(view).imageLayout(VK_IMAGE_LAYOUT_GENERAL);
                        device.vkCmdBeginRendering(
                                commands,
                                VkRenderingInfo.allocate(arena).layerCount(1).pColorAttachments(colours));
                    }
                    case 22 -> device.vkCmdEndRendering(commands);
                    case 23 ->
                        device.vkCmdClearAttachments(
                                commands,
                                VkClearAttachment.allocate(arena)
                                        .aspectMask(VK_IMAGE_ASPECT_COLOR_BIT)
                                        .colorAttachment(random.nextInt(3) - 1),
                                VkClearRect.allocate(arena));
                    case 24 -> device.vkBindImageMemory(image, new VkDeviceMemory(view.handle()), 0);
                    default -> device.vkCmdDraw(commands, 3, 1, 0, 0);
                }
            } catch (VulkanException failed) {
                assertThat(failed.result()).isSameAs(VK_ERROR_OUT_OF_HOST_MEMORY);
            }
        }
        device.close();
    }
}
