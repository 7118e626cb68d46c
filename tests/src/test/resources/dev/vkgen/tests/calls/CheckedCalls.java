/** Checks in front of Mesa's software driver. */
final class CheckedCalls {
    private static final String NOT_RENDERABLE = "VUID-VkSubpassDescription-pColorAttachments-02648";

    public static void aValidFramePassesAtEveryVersionAndTheLayerBeneathStaysSilent(Arena arena) {
        org.junit.jupiter.api.Assumptions.assumeTrue(
                Vulkan.load().vkEnumerateInstanceLayerProperties().stream()
                        .anyMatch(layer -> layer.layerName().equals("VK_LAYER_KHRONOS_validation")),
                "the Khronos layer is not installed");
        List<String> heard = new ArrayList<>();
        for (int version : new int[] {VK_API_VERSION_1_0, VK_API_VERSION_1_1, VK_API_VERSION_1_3}) {
            var info = VkInstanceCreateInfo.allocate(arena)
                    .pApplicationInfo(VkApplicationInfo.allocate(arena).apiVersion(version))
                    .ppEnabledLayerNames(arena, "VK_LAYER_KHRONOS_validation")
                    .ppEnabledExtensionNames(arena, "VK_EXT_debug_utils");
            try (InstanceCommands instance = Vulkan.load().checked().vkCreateInstance(info)) {
                var messenger = instance.vkCreateDebugUtilsMessengerEXT(
                        VkDebugUtilsMessengerCreateInfoEXT.allocate(arena)
                                .messageSeverity(VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT.or(
                                        VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT))
                                .messageType(VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT),
                        (severity, types, data) -> heard.add(data.pMessage()));
                try (DeviceCommands device = Software.device(instance, arena)) {
                    Scene scene = new Scene(device, arena);
                    scene.frame(false);
                    scene.destroyAll();
                }
                instance.vkDestroyDebugUtilsMessengerEXT(messenger);
            }
        }
        assertThat(heard).isEmpty();
    }

    public static void theDescriptionHasWhatTheDriverReports(Arena arena) {
        for (int version : new int[] {VK_API_VERSION_1_0, VK_API_VERSION_1_3}) {
            try (InstanceCommands instance = Software.instance(Vulkan.load().checked(), arena, version);
                    DeviceCommands device = Software.device(instance, arena)) {
                Scene scene = new Scene(device, arena);
                assertThat(Scene.thrownIds(() -> scene.pass(VK_FORMAT_BC1_RGB_UNORM_BLOCK)))
                        .containsExactly(NOT_RENDERABLE);

                int most = instance.vkGetPhysicalDeviceProperties(device.physicalDevice())
                        .limits()
                        .maxColorAttachments();
                var unused = VkAttachmentReference.allocate(arena, most + 1);
                unused.forEach(reference -> reference.attachment(VK_ATTACHMENT_UNUSED));
                var info = scene.passInfo(Scene.FORMAT);
                info.pSubpasses().get(0).pColorAttachments(unused);
                assertThat(Scene.thrownIds(() -> device.vkCreateRenderPass(info)))
                        .containsExactly("VUID-VkSubpassDescription-colorAttachmentCount-00845");
            }
        }
    }

    public static void targetsShareOneFindingThatNamesThem(Arena arena) {
        Device weak = Device.builder()
                .apiVersion(1, 0)
                .format("VK_FORMAT_R32G32_SFLOAT", 0)
                .build();
        var targets = new TreeMap<>(Map.of(
                "phone", weak, "tablet", weak, "desktop", Device.builder().build()));
        List<Report> reports = new ArrayList<>();
        try (InstanceCommands instance =
                        Software.instance(Vulkan.load().checked(targets, reports::add), arena, VK_API_VERSION_1_1);
                DeviceCommands device = Software.device(instance, arena)) {
            Scene scene = new Scene(device, arena);
            scene.frame(false);
            assertThat(reports).isEmpty();

            assertThat(scene.pass(VK_FORMAT_R32G32_SFLOAT).isNull()).isFalse();
            scene.destroyAll();
        }
        assertThat(reports).flatMap(Scene::ids).containsExactly(NOT_RENDERABLE);
        assertThat(reports.getFirst().violations().getFirst().values()).containsEntry("targets", "phone, tablet");
    }

    public static void theEntryPointChecksAnotherBindingAndTellsDevicesApart(Arena arena) {
        List<String> heard = new ArrayList<>();
        GlobalCommands other = Vulkan.load(Vulkan.load()
                .entryPoint((report, stack) -> heard.add(Scene.ids(report) + " from "
                        + stack.stream().anyMatch(frame -> frame.getMethodName().equals("pass")))));
        try (InstanceCommands first = Software.instance(other, arena, VK_API_VERSION_1_0);
                InstanceCommands second = Software.instance(other, arena, VK_API_VERSION_1_3);
                DeviceCommands one = Software.device(first, arena);
                DeviceCommands two = Software.device(second, arena)) {
            for (DeviceCommands device : List.of(one, two)) {
                Scene scene = new Scene(device, arena);
                scene.frame(false);
                assertThat(heard).isEmpty();
                scene.destroyAll();
            }
            Scene scene = new Scene(two, arena);
            scene.pass(VK_FORMAT_BC1_RGB_UNORM_BLOCK);
            scene.destroyAll();
        }
        assertThat(heard).containsExactly("[" + NOT_RENDERABLE + "] from true");
    }

    public static void noExceptionCrossesTheEntryPoint(Arena arena) {
        List<Throwable> uncaught = new ArrayList<>();
        Thread thread = Thread.currentThread();
        Thread.UncaughtExceptionHandler before = thread.getUncaughtExceptionHandler();
        thread.setUncaughtExceptionHandler((unused, thrown) -> uncaught.add(thrown));
        try (InstanceCommands instance = Software.instance(
                        Vulkan.load(Vulkan.load().checked().entryPoint()), arena, VK_API_VERSION_1_0);
                DeviceCommands device = Software.device(instance, arena)) {
            assertThat(catchThrowableOfType(
                                    VulkanException.class,
                                    () -> new Scene(device, arena).pass(VK_FORMAT_BC1_RGB_UNORM_BLOCK))
                            .result())
                    .isSameAs(VK_ERROR_VALIDATION_FAILED_EXT);
        } finally {
            thread.setUncaughtExceptionHandler(before);
        }
        assertThat(uncaught).singleElement().isInstanceOf(ValidationException.class);
    }
}
