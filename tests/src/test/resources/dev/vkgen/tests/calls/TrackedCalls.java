public class TrackedCalls {
    private static final long DEVICE = 1;
    private static final long POOL = 2;
    private static final long BUFFER = 3;

    private static final Validator VALIDATOR = Vulkan.validator(Device.builder().build());

    /** Checks a call, records it whatever the verdict, and gives the last word of each violated id. */
    private static List<String> make(Tracker tracker, String command, long... arguments) {
        Call call = tracker.call(command, arguments);
        List<String> ids = Scene.ids(tracker.check(call));
        tracker.record(call, 0);
        return ids.stream().map(id -> id.substring(id.lastIndexOf('-') + 1)).toList();
    }

    private static long handles(Arena arena, long... handles) {
        return arena.allocateFrom(JAVA_LONG, handles).address();
    }

    private static Tracker withBuffer(Tracker tracker, Arena arena, VkCommandBufferLevel level) {
        long poolInfo = VkCommandPoolCreateInfo.allocate(arena)
                .flags(VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT)
                .nativeAddress();
        long allocateInfo = VkCommandBufferAllocateInfo.allocate(arena)
                .commandPool(new VkCommandPool(POOL))
                .level(level)
                .commandBufferCount(1)
                .nativeAddress();
        assertThat(make(tracker, "vkCreateCommandPool", DEVICE, poolInfo, 0, handles(arena, POOL)))
                .isEmpty();
        assertThat(make(tracker, "vkAllocateCommandBuffers", DEVICE, allocateInfo, handles(arena, BUFFER)))
                .isEmpty();
        return tracker;
    }

    private static Tracker complete(Arena arena) {
        return withBuffer(VALIDATOR.trackerOfEveryCall(), arena, VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    }

    private static void begin(Tracker tracker, Arena arena) {
        make(
                tracker,
                "vkBeginCommandBuffer",
                BUFFER,
                VkCommandBufferBeginInfo.allocate(arena).nativeAddress());
    }

    private static List<String> setStencilReference(Tracker tracker) {
        return make(tracker, "vkCmdSetStencilReference", BUFFER, 1, 0);
    }

    public static void aBufferRecordsFromItsBeginningToItsEndOrReset(Arena arena) {
        Tracker tracker = complete(arena);
        assertThat(setStencilReference(tracker)).containsExactly("recording");
        for (Call stop : List.of(
                tracker.call("vkEndCommandBuffer", BUFFER),
                tracker.call("vkResetCommandBuffer", BUFFER, 0),
                tracker.call("vkResetCommandPool", DEVICE, POOL, 0))) {
            begin(tracker, arena);
            assertThat(setStencilReference(tracker)).isEmpty();
            tracker.record(stop, 0);
            assertThat(setStencilReference(tracker)).as(stop.command()).containsExactly("recording");
        }
    }

    public static void aTrackerThatMayMissCallsConcludesNothingFromSilence(Arena arena) {
        Tracker tracker = withBuffer(VALIDATOR.tracker(), arena, VK_COMMAND_BUFFER_LEVEL_PRIMARY);

        assertThat(setStencilReference(tracker)).isEmpty();
        assertThat(make(tracker, "vkDestroySampler", DEVICE, 99, 0)).isEmpty();
        assertThat(make(complete(arena), "vkDestroySampler", DEVICE, 99, 0)).containsExactly("parameter");
    }

    public static void aPoolTakesItsBuffersWithIt(Arena arena) {
        Tracker tracker = complete(arena);
        begin(tracker, arena);
        make(tracker, "vkDestroyCommandPool", DEVICE, POOL, 0);

        assertThat(setStencilReference(tracker)).containsExactly("parameter");
    }

    public static void aFailedCreationMakesNothing(Arena arena) {
        Tracker tracker = complete(arena);
        long info = VkFenceCreateInfo.allocate(arena).nativeAddress();
        tracker.record(
                tracker.call("vkCreateFence", DEVICE, info, 0, handles(arena, 7)), VK_ERROR_OUT_OF_HOST_MEMORY.value());

        assertThat(make(tracker, "vkGetFenceStatus", DEVICE, 7)).containsExactly("parameter");
    }

    public static void aCommandBelongsInsideOrOutsideARenderPass(Arena arena) {
        Tracker tracker = complete(arena);
        begin(tracker, arena);
        assertThat(make(tracker, "vkCmdDraw", BUFFER, 3, 1, 0, 0)).contains("renderpass");
        assertThat(make(tracker, "vkCmdDispatch", BUFFER, 1, 1, 1)).doesNotContain("renderpass");

        make(
                tracker,
                "vkCmdBeginRenderingKHR",
                BUFFER,
                VkRenderingInfo.allocate(arena).nativeAddress());
        assertThat(make(tracker, "vkCmdDraw", BUFFER, 3, 1, 0, 0)).doesNotContain("renderpass");
        assertThat(make(tracker, "vkCmdFillBuffer", BUFFER, 0, 0, 4, 0)).contains("renderpass");
    }

    public static void aSecondaryBufferCannotBeginARenderPass(Arena arena) {
        Tracker tracker = withBuffer(VALIDATOR.trackerOfEveryCall(), arena, VK_COMMAND_BUFFER_LEVEL_SECONDARY);

        assertThat(make(tracker, "vkCmdEndRenderPass", BUFFER)).contains("bufferlevel");
        assertThat(make(complete(arena), "vkCmdEndRenderPass", BUFFER)).doesNotContain("bufferlevel");
    }

    public static void aBufferIsFreedToItsOwnPool(Arena arena) {
        Tracker tracker = complete(arena);
        long poolInfo = VkCommandPoolCreateInfo.allocate(arena).nativeAddress();
        make(tracker, "vkCreateCommandPool", DEVICE, poolInfo, 0, handles(arena, 9));

        assertThat(make(tracker, "vkFreeCommandBuffers", DEVICE, 9, 1, handles(arena, BUFFER)))
                .containsExactly("parent");
        assertThat(make(complete(arena), "vkFreeCommandBuffers", DEVICE, POOL, 1, handles(arena, BUFFER)))
                .isEmpty();
    }

    public static void onlyTheHeaderOfAnOutputIsChecked(Arena arena) {
        Tracker tracker = VALIDATOR.tracker();
        var output = VkPhysicalDeviceMemoryProperties2.allocate(arena);
        assertThat(make(tracker, "vkGetPhysicalDeviceMemoryProperties2", 1, output.nativeAddress()))
                .isEmpty();

        output.segment().fill((byte) 0);
        assertThat(make(tracker, "vkGetPhysicalDeviceMemoryProperties2", 1, output.nativeAddress()))
                .containsExactly("sType");
    }

    public static void aPathStartsAtTheParameter(Arena arena) {
        VkRenderPassCreateInfo info = new Scene(null, arena).passInfo(Scene.FORMAT);
        info.pSubpasses().get(0).pColorAttachments().get(0).attachment(5);
        Tracker tracker = VALIDATOR.tracker();
        Call call = tracker.call("vkCreateRenderPass", DEVICE, info.nativeAddress(), 0, handles(arena, 0));

        assertThat(tracker.check(call).violations())
                .extracting(Finding::path)
                .containsExactly("pCreateInfo.pSubpasses[0].pColorAttachments[0].attachment");
    }

    public static void aRuleOfACommandCanBeOverridden(Arena arena) {
        Tracker tracker = VALIDATOR
                .with(new VkCmdDrawRules() {
                    @Override
                    protected void VUID_vkCmdDraw_None_08600(Call call, Context context) {
                        if (call.argument("vertexCount") % 3 != 0) {
                            context.violation("vertexCount");
                        }
                    }
                })
                .tracker();

        assertThat(make(tracker, "vkCmdDraw", BUFFER, 4, 1, 0, 0)).containsExactly("08600");
        assertThat(tracker.check(tracker.call("vkCmdDraw", BUFFER, 3, 1, 0, 0)).unchecked())
                .extracting(OpenRule::vuid)
                .isNotEmpty()
                .doesNotContain("VUID-vkCmdDraw-None-08600");
    }

    public static void aCallThatDoesNotFitItsCommandIsRefused(Arena arena) {
        Tracker tracker = VALIDATOR.tracker();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> tracker.call("vkCmdDrew", BUFFER))
                .withMessageContaining("vkCmdDraw");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tracker.call("vkCmdDraw", BUFFER))
                .withMessage("vkCmdDraw takes 5 arguments, not 1.");
    }
}
