public class CommandRules {
    private final List<String> broken = new ArrayList<>();
    private final Arena arena;
    private final Scene scene;
    private final DeviceCommands vk;
    private final VkCommandBuffer commands;

    private CommandRules(Arena arena, String... enabled) {
        this.arena = arena;
        vk = Vulkan.dryRun(
                Device.builder()
                        .apiVersion(1, 1)
                        .enable(enabled)
                        .limit("minUniformBufferOffsetAlignment", 256)
                        .limit("minStorageBufferOffsetAlignment", 256)
                        .build(),
                report -> broken.addAll(Scene.ids(report)));
        scene = new Scene(vk, arena);
        commands = scene.recording();
    }

    /** The call breaks just the rules of these numbers, and nothing before it broke any. */
    private void expect(Runnable call, String... numbers) {
        call.run();
        assertThat(broken).map(id -> id.substring(id.lastIndexOf('-') + 1)).containsExactlyInAnyOrder(numbers);
        broken.clear();
    }

    private VkBuffer buffer(long size, VkBufferUsageFlagBits usage) {
        VkBuffer buffer =
                vk.vkCreateBuffer(VkBufferCreateInfo.allocate(arena).size(size).usage(usage));
        vk.vkBindBufferMemory(buffer, scene.memory(vk.vkGetBufferMemoryRequirements(buffer)), 0);
        return buffer;
    }

    private VkQueryPool occlusionPool() {
        return vk.vkCreateQueryPool(VkQueryPoolCreateInfo.allocate(arena)
                .queryType(VK_QUERY_TYPE_OCCLUSION)
                .queryCount(4));
    }

    private VkPipeline beginPass() {
        VkRenderPass pass = scene.pass(Scene.FORMAT);
        scene.beginPass(commands, pass, scene.framebuffer(pass, scene.view(Scene.FORMAT)));
        return scene.pipeline(pass);
    }

    public static void aQueryIsInItsPoolAndEndsOnce(Arena arena) {
        var it = new CommandRules(arena);
        VkQueryPool pool = it.occlusionPool();
        VkQueryControlFlags none = VkQueryControlFlags.of(0);

        it.expect(() -> it.vk.vkCmdEndQuery(it.commands, pool, 3), "01923");
        it.expect(() -> it.vk.vkCmdBeginQuery(it.commands, pool, 3, none));
        it.expect(() -> it.vk.vkCmdResetQueryPool(it.commands, pool, 0, 3));
        it.expect(() -> it.vk.vkCmdResetQueryPool(it.commands, pool, 3, 1), "02841");
        it.expect(() -> it.vk.vkCmdBeginQuery(it.commands, pool, 4, none), "00802", "01922");
        it.expect(() -> it.vk.vkCmdEndQuery(it.commands, pool, 3));
        it.expect(() -> it.vk.vkEndCommandBuffer(it.commands), "00061");
    }

    public static void resultsFitTheirBufferToTheByte(Arena arena) {
        var it = new CommandRules(arena);
        VkQueryPool pool = it.occlusionPool();
        VkBuffer results = it.buffer(48, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
        var plain = VkQueryResultFlags.of(VK_QUERY_RESULT_64_BIT);
        var available = VkQueryResultFlags.of(VK_QUERY_RESULT_64_BIT, VK_QUERY_RESULT_WITH_AVAILABILITY_BIT);

        // The last result needs only its own size, not a whole stride.
        it.expect(() -> it.vk.vkCmdCopyQueryPoolResults(it.commands, pool, 0, 2, results, 8, 32, plain));
        it.expect(() -> it.vk.vkCmdCopyQueryPoolResults(it.commands, pool, 0, 2, results, 8, 32, available), "00824");
        it.expect(() -> it.vk.vkCmdCopyQueryPoolResults(it.commands, pool, 3, 2, results, 0, 8, plain), "09437");
    }

    public static void aDrawNeedsItsPipelineAndIndices(Arena arena) {
        var it = new CommandRules(arena);
        VkBuffer indices = it.buffer(16, VK_BUFFER_USAGE_INDEX_BUFFER_BIT);
        VkPipeline pipeline = it.beginPass();

        it.expect(() -> it.vk.vkCmdDraw(it.commands, 3, 1, 0, 0), "08606");
        it.expect(() -> it.vk.vkCmdBindPipeline(it.commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline), "00779");
        it.expect(() -> it.vk.vkCmdBindPipeline(it.commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline));
        it.expect(() -> it.vk.vkCmdDrawIndexed(it.commands, 3, 1, 0, 0, 0), "07312");
        it.expect(() -> it.vk.vkCmdBindIndexBuffer(it.commands, indices, 2, VK_INDEX_TYPE_UINT32), "08783");
        it.expect(() -> it.vk.vkCmdBindIndexBuffer(it.commands, indices, 2, VK_INDEX_TYPE_UINT16));
        it.expect(() -> it.vk.vkCmdDrawIndexed(it.commands, 6, 1, 1, 0, 0));
        it.expect(() -> it.vk.vkCmdDrawIndexed(it.commands, 6, 1, 2, 0, 0), "08798");
    }

    public static void indirectDrawsLieInTheirBuffer(Arena arena) {
        var it = new CommandRules(arena, "VK_KHR_draw_indirect_count");
        VkBuffer draws = it.buffer(32, VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT);
        it.vk.vkCmdBindPipeline(it.commands, VK_PIPELINE_BIND_POINT_GRAPHICS, it.beginPass());

        it.expect(() -> it.vk.vkCmdDrawIndirect(it.commands, draws, 16, 1, 0));
        it.expect(() -> it.vk.vkCmdDrawIndirect(it.commands, draws, 20, 1, 0), "00487");
        // The extension does without the feature that Vulkan 1.2 gave the command.
        it.expect(() -> it.vk.vkCmdDrawIndirectCount(it.commands, draws, 0, draws, 28, 2, 16));
        it.expect(() -> it.vk.vkCmdDrawIndirectCount(it.commands, draws, 0, draws, 32, 2, 12), "04129", "03110");
    }

    public static void pushedBytesLieInARangeOfEachStage(Arena arena) {
        var it = new CommandRules(arena);
        var ranges = VkPushConstantRange.allocate(arena, 2);
        ranges.get(0).stageFlags(VK_SHADER_STAGE_VERTEX_BIT).offset(0).size(16);
        ranges.get(1).stageFlags(VK_SHADER_STAGE_FRAGMENT_BIT).offset(8).size(16);
        VkPipelineLayout layout = it.vk.vkCreatePipelineLayout(
                VkPipelineLayoutCreateInfo.allocate(arena).pPushConstantRanges(ranges));
        var vertex = VkShaderStageFlags.of(VK_SHADER_STAGE_VERTEX_BIT);
        var both = VkShaderStageFlags.of(VK_SHADER_STAGE_VERTEX_BIT, VK_SHADER_STAGE_FRAGMENT_BIT);
        MemorySegment data = arena.allocate(32);

        it.expect(() -> it.vk.vkCmdPushConstants(it.commands, layout, vertex, 0, data.asSlice(0, 8)));
        it.expect(() -> it.vk.vkCmdPushConstants(it.commands, layout, both, 8, data.asSlice(0, 8)));
        it.expect(() -> it.vk.vkCmdPushConstants(it.commands, layout, vertex, 0, data.asSlice(0, 12)), "01796");
        it.expect(() -> it.vk.vkCmdPushConstants(it.commands, layout, both, 8, data.asSlice(0, 12)), "01795");
    }

    public static void dynamicOffsetsFollowTheBindingNumbers(Arena arena) {
        var it = new CommandRules(arena);
        var bindings = VkDescriptorSetLayoutBinding.allocate(arena, 2);
        bindings.get(0)
                .binding(7)
                .descriptorType(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC)
                .descriptorCount(1);
        bindings.get(1)
                .binding(2)
                .descriptorType(VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC)
                .descriptorCount(2);
        var layoutInfo = VkDescriptorSetLayoutCreateInfo.allocate(arena).pBindings(bindings);
        VkDescriptorSetLayout setLayout = it.vk.vkCreateDescriptorSetLayout(layoutInfo);
        VkDescriptorSetLayout twin = it.vk.vkCreateDescriptorSetLayout(layoutInfo);
        bindings.get(0).binding(6);
        VkDescriptorSetLayout other = it.vk.vkCreateDescriptorSetLayout(layoutInfo);
        VkPipelineLayout layout = it.vk.vkCreatePipelineLayout(
                VkPipelineLayoutCreateInfo.allocate(arena).pSetLayouts(arena, twin, other));
        VkDescriptorPool pool = it.vk.vkCreateDescriptorPool(
                VkDescriptorPoolCreateInfo.allocate(arena).maxSets(1));
        VkDescriptorSet set = it.vk.vkAllocateDescriptorSets(VkDescriptorSetAllocateInfo.allocate(arena)
                        .descriptorPool(pool)
                        .pSetLayouts(arena, setLayout))
                .getFirst();

        it.expect(() -> it.bind(layout, 0, set, 0, 256, 512));
        it.expect(() -> it.bind(layout, 0, set, 0, 0), "00359");
        it.expect(() -> it.bind(layout, 0, set, 0, 1, 0), "01972");
        it.expect(() -> it.bind(layout, 0, set, 0, 0, 1), "01971");
        it.expect(() -> it.bind(layout, 1, set, 0, 0, 0), "00358");
        it.expect(() -> it.bind(layout, 2, set, 0, 0, 0), "00360");
    }

    private void bind(VkPipelineLayout layout, int firstSet, VkDescriptorSet set, int... offsets) {
        vk.vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, firstSet, set, offsets);
    }

    public static void conditionalRenderingEndsWhereItBegan(Arena arena) {
        var it = new CommandRules(arena, "VK_EXT_conditional_rendering", "conditionalRendering");
        var begin = VkConditionalRenderingBeginInfoEXT.allocate(arena)
                .buffer(it.buffer(4, VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT));

        it.expect(() -> it.vk.vkCmdEndConditionalRenderingEXT(it.commands), "01985");
        it.expect(() -> it.vk.vkCmdBeginConditionalRenderingEXT(it.commands, begin));
        it.expect(() -> it.vk.vkCmdBeginConditionalRenderingEXT(it.commands, begin), "01980");
        it.beginPass();
        it.expect(() -> it.vk.vkCmdEndConditionalRenderingEXT(it.commands), "01986");
        it.expect(() -> it.vk.vkCmdBeginConditionalRenderingEXT(it.commands, begin));
        it.expect(() -> it.vk.vkCmdEndConditionalRenderingEXT(it.commands));
        it.expect(() -> it.vk.vkCmdBeginConditionalRenderingEXT(it.commands, begin));
        it.vk.vkCmdEndRenderPass(it.commands);
        it.expect(() -> it.vk.vkCmdEndConditionalRenderingEXT(it.commands), "01987");
    }

    public static void onlyAPoolWithTheFlagResetsItsBuffers(Arena arena) {
        var it = new CommandRules(arena);
        var begin = VkCommandBufferBeginInfo.allocate(arena);

        it.expect(() -> it.vk.vkEndCommandBuffer(it.commands));
        it.expect(() -> it.vk.vkEndCommandBuffer(it.commands), "00059");
        it.expect(() -> it.vk.vkBeginCommandBuffer(it.commands, begin), "00050");
        it.expect(() -> it.vk.vkResetCommandBuffer(it.commands, VkCommandBufferResetFlags.of(0)), "00046");
        // A primary buffer ignores what it would inherit.
        begin.pInheritanceInfo(VkCommandBufferInheritanceInfo.allocate(arena).queryFlags(VK_QUERY_CONTROL_PRECISE_BIT));
        it.expect(() -> it.vk.vkBeginCommandBuffer(it.commands, begin));
    }

    public static void aScissorEndsWithinASignedInteger(Arena arena) {
        var it = new CommandRules(arena);
        var scissors = VkRect2D.allocate(arena, 1);
        scissors.get(0).extent().width(Integer.MAX_VALUE);

        it.expect(() -> it.vk.vkCmdSetScissor(it.commands, 0, scissors));
        scissors.get(0).offset().x(1);
        it.expect(() -> it.vk.vkCmdSetScissor(it.commands, 0, scissors), "00596");
    }
}
