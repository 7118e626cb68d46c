public class OpenRuleReports {
    private static final Validator VALIDATOR = Vulkan.validator(Device.builder().build());

    public static void everyRuleOfAStructIsCountedOnce(Arena arena) {
        Report report = VALIDATOR.validate(VkSamplerCreateInfo.allocate(arena));
        long stubs = Arrays.stream(VkSamplerCreateInfoRules.class.getDeclaredMethods())
                .filter(method -> method.getName().startsWith("VUID"))
                .count();

        assertThat(report.decided().size()
                        + report.undecided().size()
                        + report.unchecked().size())
                .isEqualTo(stubs);
        assertThat(report.toString()).contains(report.decided().size() + " of " + stubs + " rules decided");
    }

    /** Only its render pass says whether a pipeline's blend state counts. */
    public static void whatWasNotVisitedIsNamedAndItsRulesStayOpen(Arena arena) {
        Report report = VALIDATOR.validate(VkGraphicsPipelineCreateInfo.allocate(arena)
                .renderPass(new VkRenderPass(1))
                .pRasterizationState(VkPipelineRasterizationStateCreateInfo.allocate(arena))
                .pColorBlendStatePointer(8));

        assertThat(report.notVisited()).containsExactly("pColorBlendState");
        assertThat(report.toString()).contains("not visited: pColorBlendState");
        assertThat(report.undecided())
                .extracting(OpenRule::vuid)
                .contains("VUID-VkPipelineColorBlendAttachmentState-colorWriteMask-parameter");
    }

    public static void anOpenRuleGivesItsRealReason(Arena arena) {
        Tracker tracker = VALIDATOR.tracker();
        Report report = tracker.check(tracker.call("vkCmdDrawIndexed", 1, 3, 1, 0, 0, 0));

        assertThat(report.unchecked())
                .allMatch(rule -> !rule.text().isBlank())
                .anyMatch(rule -> rule.reason().contains("shader"))
                .anyMatch(rule -> rule.reason().contains("dynamic state"));
        assertThat(report.undecided()).anyMatch(rule -> rule.reason().contains("command buffer"));
    }

    public static void aRootThatCanBeChainedSaysWhatDoesNotExtendIt(Arena arena) {
        Report report = VALIDATOR.validate(VkPhysicalDeviceFeatures2.allocate(arena)
                .pNext(VkPhysicalDeviceVulkan12Properties.allocate(arena).segment()));

        assertThat(report.undecided())
                .filteredOn(rule -> rule.vuid().equals("VKGEN-VkPhysicalDeviceFeatures2-pNext"))
                .singleElement()
                .asString()
                .contains("VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_PROPERTIES");
    }

    public static void anUnfilledOutputBreaksNoRule(Arena arena) {
        Device device = Device.builder()
                .enable("VK_KHR_display", "VK_KHR_get_display_properties2")
                .build();

        assertThat(Vulkan.validator(device)
                        .validate(VkDisplayModeProperties2KHR.allocate(arena))
                        .violations())
                .isEmpty();
    }

    public static void seventyThousandRegionsAreReadToTheLast(Arena arena) {
        var regions = VkBufferCopy2.allocate(arena, 70_000);
        for (int i = 0; i < 69_999; i++) {
            regions.get(i).srcOffset(4L * i).dstOffset(4L * i).size(4);
        }
        Report report = VALIDATOR.validate(VkCopyBufferInfo2.allocate(arena)
                .srcBuffer(new VkBuffer(1))
                .dstBuffer(new VkBuffer(2))
                .pRegions(regions));

        assertThat(report.violations()).extracting(Finding::path).containsExactly("pRegions[69999].size");
    }
}
