package dev.vkgen.runtime.use;

import static dev.vkgen.runtime.use.Condition.ALWAYS;
import static dev.vkgen.runtime.use.Condition.NEVER;
import static dev.vkgen.runtime.use.Condition.UNTOLD;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.NamedStruct;
import java.util.Arrays;

/** When the members that describe resources and descriptors are used, as the prose around their structs says. */
final class ResourceMembers {
    private ResourceMembers() {}

    static void describe(String name, MemberConditions members) {
        switch (name) {
            case "VkBufferCreateInfo",
                    "VkImageCreateInfo",
                    "VkTensorCreateInfoARM",
                    "VkPhysicalDeviceImageDrmFormatModifierInfo" ->
                members.usedIf(isShared(members, "sharingMode"), "pQueueFamilyIndices");
            case "VkSwapchainCreateInfo" ->
                members.usedIf(isShared(members, "imageSharingMode"), "pQueueFamilyIndices");
            case "VkImageCompressionControl" ->
                members.usedIf(
                        members.has("flags", "VkImageCompressionFlagBits", "VK_IMAGE_COMPRESSION_FIXED_RATE_EXPLICIT"),
                        "pFixedRateFlags");
            case "VkFramebufferCreateInfo" ->
                members.usedIf(
                        members.has("flags", "VkFramebufferCreateFlagBits", "VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT")
                                .not(),
                        "pAttachments");
            case "VkDeviceCreateInfo" -> members.usedIf(NEVER, "ppEnabledLayerNames");
            case "VkSamplerCreateInfo" ->
                members.usedIf(members.isSet("unnormalizedCoordinates").not(), "addressModeW");
            case "VkSamplerYcbcrConversionCreateInfo" ->
                members.usedIf(
                        members.is("format", "VkFormat", "VK_FORMAT_UNDEFINED").not(), "components");
            case "VkSparseMemoryBind", "VkSparseImageMemoryBind" ->
                members.usedIf(members.isSet("memory"), "memoryOffset");
            case "VkExportMemoryWin32HandleInfo" ->
                besideExport(members, "VkMemoryAllocateInfo", "VkExportMemoryAllocateInfo");
            case "VkExportFenceWin32HandleInfo" ->
                besideExport(members, "VkFenceCreateInfo", "VkExportFenceCreateInfo");
            case "VkExportSemaphoreWin32HandleInfo" ->
                besideExport(members, "VkSemaphoreCreateInfo", "VkExportSemaphoreCreateInfo");
            case "VkImportMemoryWin32HandleInfoNV" -> members.allUsedIf(members.isSet("handleType"));
            case "VkAabbPositions" -> members.allUsedIf(isActiveBox(members));
            case "VkAccelerationStructureBuildGeometryInfo" ->
                members.usedIf(
                        members.within("vkGetAccelerationStructureBuildSizes", call -> NEVER, ALWAYS),
                        "mode",
                        "srcAccelerationStructure",
                        "dstAccelerationStructure");
            case "VkMicromapBuildInfo" ->
                members.usedIf(members.within("vkGetMicromapBuildSizes", call -> NEVER, ALWAYS), "mode", "dstMicromap");
            case "VkShaderCreateInfo" -> members.usedIf(ALWAYS, "pSetLayouts");
            // The selector says which arm of these unions is active.
            case "VkDescriptorGetInfo", "VkIndirectCommandsLayoutToken" -> members.usedIf(ALWAYS, "data");
            case "VkIndirectExecutionSetCreateInfo" -> members.usedIf(ALWAYS, "info");
            default -> describeDescriptors(name, members);
        }
    }

    private static void describeDescriptors(String name, MemberConditions members) {
        switch (name) {
            case "VkDescriptorSetLayoutBinding" ->
                members.usedIf(isOfType(members, "SAMPLER", "COMBINED_IMAGE_SAMPLER"), "pImmutableSamplers");
            case "VkWriteDescriptorSet" -> describeWrite(members);
            case "VkDescriptorImageInfo" ->
                members.usedIf(
                                members.within(
                                        "VkWriteDescriptorSet",
                                        write -> isOfType(write, "SAMPLER").not(),
                                        ALWAYS),
                                "imageView",
                                "imageLayout")
                        .usedIf(
                                members.within(
                                        "VkWriteDescriptorSet",
                                        write -> isOfType(write, "SAMPLER", "COMBINED_IMAGE_SAMPLER"),
                                        ALWAYS),
                                "sampler");
            case "VkDescriptorUpdateTemplateCreateInfo" -> {
                Condition forSet = members.is(
                        "templateType",
                        "VkDescriptorUpdateTemplateType",
                        "VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET");
                members.usedIf(forSet, "descriptorSetLayout")
                        .usedIf(forSet.not(), "pipelineBindPoint", "pipelineLayout", "set");
            }
            case "VkDescriptorAddressInfo" ->
                members.usedIf(
                        members.within(
                                "VkDescriptorGetInfo",
                                info -> info.is(
                                                "type",
                                                "VkDescriptorType",
                                                "VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER",
                                                "VK_DESCRIPTOR_TYPE_STORAGE_BUFFER")
                                        .not(),
                                ALWAYS),
                        "format");
            case "vkFreeDescriptorSets" -> members.usedIf(ALWAYS, "pDescriptorSets");
            default -> {}
        }
    }

    private static void describeWrite(MemberConditions write) {
        Condition pushed = write.within(
                "vkCmdPushDescriptorSet",
                call -> ALWAYS,
                write.within("VkPushDescriptorSetInfo", info -> ALWAYS, NEVER));
        Condition image = isOfType(
                write,
                "COMBINED_IMAGE_SAMPLER",
                "SAMPLED_IMAGE",
                "STORAGE_IMAGE",
                "INPUT_ATTACHMENT",
                "SAMPLE_WEIGHT_IMAGE_QCOM",
                "BLOCK_MATCH_IMAGE_QCOM");
        // A pushed sampler that the layout makes immutable has no info.
        Condition sampler = isOfType(write, "SAMPLER").and(pushed.not().or(UNTOLD));
        Condition buffer =
                isOfType(write, "UNIFORM_BUFFER", "STORAGE_BUFFER", "UNIFORM_BUFFER_DYNAMIC", "STORAGE_BUFFER_DYNAMIC");
        write.usedIf(image.or(sampler), "pImageInfo")
                .usedIf(buffer, "pBufferInfo")
                .usedIf(isOfType(write, "UNIFORM_TEXEL_BUFFER", "STORAGE_TEXEL_BUFFER"), "pTexelBufferView")
                .usedIf(pushed.not(), "dstSet")
                .needs("whether the layout has immutable samplers");
    }

    private static Condition isOfType(MemberConditions members, String... types) {
        String[] constants =
                Arrays.stream(types).map("VK_DESCRIPTOR_TYPE_"::concat).toArray(String[]::new);
        return members.is("descriptorType", "VkDescriptorType", constants);
    }

    private static Condition isShared(MemberConditions members, String mode) {
        return members.is(mode, "VkSharingMode", "VK_SHARING_MODE_CONCURRENT");
    }

    private static void besideExport(MemberConditions members, String head, String export) {
        NamedStruct sibling = new NamedStruct(members.catalog, export);
        Condition exports = (context, struct) -> Answer.of(sibling.chainedTo(struct) != 0);
        members.allUsedIf(members.within(head, outer -> exports, ALWAYS));
    }

    /** A box whose least X is not a number is inactive. */
    private static Condition isActiveBox(MemberConditions box) {
        NamedStruct.Member minX = new NamedStruct(box.catalog, box.owner.name()).member("minX");
        return (context, struct) -> Answer.of(!Float.isNaN(Memory.float32(minX.start(struct))));
    }
}
