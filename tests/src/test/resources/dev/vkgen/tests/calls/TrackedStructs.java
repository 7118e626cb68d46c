public class TrackedStructs {
    private static final VkRenderPass PASS = new VkRenderPass(1);
    private static final VkImage IMAGE = new VkImage(1);
    private static final VkImageView VIEW = new VkImageView(1);
    private static final String FORMAT_RULE = "VUID-VkFramebufferCreateInfo-pAttachments-00880";

    private static Tracker tracker() {
        return Vulkan.validator(Device.builder().enable("VK_KHR_swapchain").build())
                .tracker();
    }

    private static Scene scene(Arena arena) {
        return new Scene(null, arena);
    }

    private static VkImageViewCreateInfo viewInfo(Arena arena, VkFormat format) {
        return VkImageViewCreateInfo.allocate(arena)
                .image(IMAGE)
                .viewType(VK_IMAGE_VIEW_TYPE_2D)
                .format(format)
                .subresourceRange(range -> range.aspectMask(VK_IMAGE_ASPECT_COLOR_BIT)
                        .levelCount(1)
                        .layerCount(1));
    }

    private static VkFramebufferCreateInfo framebufferInfo(Arena arena) {
        return VkFramebufferCreateInfo.allocate(arena)
                .renderPass(PASS)
                .pAttachments(arena, VIEW)
                .width(16)
                .height(16)
                .layers(1);
    }

    private static Tracker withView(Arena arena, VkFormat format) {
        Tracker tracker = tracker();
        tracker.created(PASS, scene(arena).passInfo(Scene.FORMAT));
        tracker.created(IMAGE, scene(arena).imageInfo(format));
        tracker.created(VIEW, viewInfo(arena, format));
        return tracker;
    }

    public static void anUnknownHandleLeavesItsRulesUndecided(Arena arena) {
        Report report = tracker().validate(framebufferInfo(arena));

        assertThat(report.violations()).isEmpty();
        assertThat(report.undecided()).extracting(OpenRule::vuid).contains(FORMAT_RULE);
    }

    public static void theCopyOutlivesTheProgramsOwnStructs(Arena arena) {
        Tracker tracker = withView(arena, Scene.FORMAT);
        try (Arena brief = Arena.ofConfined()) {
            VkRenderPassCreateInfo info = scene(brief).passInfo(VK_FORMAT_B8G8R8A8_UNORM);
            tracker.created(PASS.handle(), info);
            info.pAttachments().get(0).format(Scene.FORMAT);
        }
        System.gc();

        assertThat(Scene.ids(tracker.validate(framebufferInfo(arena)))).containsExactly(FORMAT_RULE);
    }

    public static void aViewKeepsItsImageWhenTheHandleIsReused(Arena arena) {
        Tracker tracker = withView(arena, Scene.FORMAT);
        tracker.created(IMAGE, scene(arena).imageInfo(Scene.FORMAT).samples(VK_SAMPLE_COUNT_4_BIT));

        assertThat(tracker.validate(framebufferInfo(arena)).violations()).isEmpty();
        tracker.created(VIEW, viewInfo(arena, Scene.FORMAT));
        assertThat(Scene.ids(tracker.validate(framebufferInfo(arena))))
                .containsExactly("VUID-VkFramebufferCreateInfo-pAttachments-00881");
    }

    public static void aDestroyedObjectIsUnknownAgain(Arena arena) {
        Tracker tracker = withView(arena, VK_FORMAT_B8G8R8A8_UNORM);
        tracker.destroyed(VIEW);

        assertThat(tracker.validate(framebufferInfo(arena)).violations()).isEmpty();
    }

    public static void aFindingShowsBothSidesAndTheNames(Arena arena) {
        Tracker tracker = withView(arena, VK_FORMAT_B8G8R8A8_UNORM);
        tracker.named(PASS, "main pass");
        tracker.named(VIEW, "albedo");

        assertThat(tracker.validate(framebufferInfo(arena))
                        .violations()
                        .getFirst()
                        .toString())
                .contains("VK_FORMAT_B8G8R8A8_UNORM", "VK_FORMAT_R8G8B8A8_UNORM", "\"main pass\"", "\"albedo\"")
                .contains("renderPass->pAttachments[0].format");
    }

    public static void anImageTakesItsDescriptionFromItsSwapchain(Arena arena) {
        Tracker tracker = withView(arena, Scene.FORMAT);
        tracker.created(
                IMAGE,
                VkSwapchainCreateInfoKHR.allocate(arena)
                        .imageFormat(Scene.FORMAT)
                        .imageExtent(extent -> extent.width(8).height(16))
                        .imageArrayLayers(1)
                        .imageUsage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT));
        tracker.created(VIEW, viewInfo(arena, Scene.FORMAT));

        assertThat(Scene.ids(tracker.validate(framebufferInfo(arena))))
                .containsExactly("VUID-VkFramebufferCreateInfo-flags-04533");
    }

    public static void aStructThatCreatesSomethingElseIsRefused(Arena arena) {
        Tracker tracker = tracker();
        VkImageCreateInfo image = scene(arena).imageInfo(Scene.FORMAT);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> tracker.created(PASS, image))
                .withMessage("VkImageCreateInfo describes a VkImage, not a VkRenderPass.");
        assertThatIllegalArgumentException().isThrownBy(() -> tracker.created(1, VkExtent2D.allocate(arena)));
        assertThatIllegalArgumentException().isThrownBy(() -> tracker.created(VkImage.NULL, image));
    }

    public static void aMillionObjectsComeAndGoAndLeaveNothing(Arena arena) {
        Tracker tracker = withView(arena, Scene.FORMAT);
        VkImageViewCreateInfo info = viewInfo(arena, Scene.FORMAT);
        long before = heapInUse();
        for (long handle = 2; handle < 1_000_002; handle++) {
            tracker.created(new VkImageView(handle), info);
            tracker.destroyed(new VkImageView(handle));
        }

        // Eight bytes kept for each object would be twice this.
        long grown = heapInUse() - before;
        for (int i = 0; i < 20 && grown > 4_000_000; i++) {
            grown = heapInUse() - before;
        }
        assertThat(grown).isLessThan(4_000_000);
        assertThat(tracker.validate(framebufferInfo(arena)).isValid()).isTrue();
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
