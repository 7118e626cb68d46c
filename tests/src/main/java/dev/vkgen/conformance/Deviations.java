package dev.vkgen.conformance;

import static dev.vkgen.conformance.Difference.Side.LAYER;
import static dev.vkgen.conformance.Difference.Side.WE;

import dev.vkgen.harness.Json;
import java.util.List;
import java.util.Map;

/** Where we differ from the layer of release 1.4.359, by rule. */
final class Deviations {
    private static final String BARRIER_ACCESS = "VkMemoryBarrier2-(src|dst)AccessMask-\\d+";

    static final List<Deviation> KNOWN = List.of(
            new Deviation(WE, "10915, 10916, 02868, 12478", difference -> true, "The layer has no check for these."),
            new Deviation(
                    WE,
                    "02519, 02528",
                    difference -> difference.findingsMention("pInputAttachments"),
                    "The text speaks of every reference of a subpass. The layer leaves out the input attachments."),
            new Deviation(
                    WE,
                    "00836, 02511, 01566, 01567, 02522, 02523",
                    difference -> difference.findingsMention("Resolve|ShadingRate"),
                    "The text speaks of the first use of any kind. The layer leaves out resolves and shading rates."),
            new Deviation(
                    WE,
                    "09430, 01418",
                    difference ->
                            difference.witness().description().features().contains("multisampledRenderToSingleSampled"),
                    "Only the version 2 rules are lifted by multisampledRenderToSingleSampled. The layer lifts these too."),
            new Deviation(
                    WE,
                    "00837, 00838, 03054, 03055",
                    difference -> difference.findingsMention("SUBPASS_SHADING|COMMAND_PREPROCESS|MEMORY_DECOMPRESSION"),
                    "The text asks for stages of the subpass's pipeline. The layer takes any stage of a graphics queue."),
            new Deviation(
                    WE,
                    "03318",
                    difference -> true,
                    "The text has no condition. The layer applies it only beside a layout of the depth aspect alone."),
            new Deviation(
                    WE,
                    "06910, 07311, 09546",
                    difference -> difference.hasStruct(struct -> number(struct, "attachment") == 0xFFFF_FFFFL),
                    "The text does not spare an unused attachment. The layer does."),
            new Deviation(
                    WE,
                    "VkAttachmentReference2?-.*",
                    difference -> difference.findingsMention(
                            "pNext<Vk(SubpassDescriptionDepthStencilResolve|Fragment|RenderPassFragment)"),
                    "These are rules of every reference. The layer leaves out some that stand in chained structs."),
            new Deviation(
                    WE,
                    "03177",
                    difference -> true,
                    "The text forbids a null pDepthStencilAttachment as well as an unused one. The layer allows it."),
            new Deviation(
                    WE,
                    "06874, 06875",
                    difference -> true,
                    "The text asks for one supported bit. The layer takes a mask that has one among others."),
            new Deviation(
                    WE,
                    "06878",
                    difference -> true,
                    "The text has no condition. The layer applies it only where the struct turns the rendering on."),
            new Deviation(
                    WE,
                    "VkMemoryBarrier2-\\w+-parameter",
                    difference -> difference.findingsMention("pNext<VkMemoryBarrier2>.*is enabled"),
                    "A bit is valid only while what provides it is on. The layer does not ask that of a chained barrier."),
            new Deviation(
                    WE,
                    BARRIER_ACCESS,
                    difference -> true,
                    "Each text lists the stages that an access needs. The layer allows some that the text does not."),
            new Deviation(
                    LAYER,
                    BARRIER_ACCESS,
                    difference -> difference.weReport(BARRIER_ACCESS),
                    "The layer gives the id of a rule about another access. We report the one whose text is broken."),
            new Deviation(
                    LAYER,
                    "06244, 06245, 06246",
                    difference -> difference.witness().type().equals("VkRenderPassCreateInfo"),
                    "Version 1 has no such rules. The layer converts the pass to version 2."),
            new Deviation(
                    LAYER,
                    "VkSubpassDependency2-.*",
                    difference -> difference.hasStruct(struct -> "VkMemoryBarrier2".equals(struct.get("$type"))),
                    "These are about the dependency's own masks, which are ignored beside a chained VkMemoryBarrier2."),
            new Deviation(
                    LAYER,
                    "02243, 02245",
                    difference -> difference.hasStruct(Deviations::hasDependencyWithoutStages),
                    "The text needs a framebuffer-space stage in both masks, and an empty mask has none."),
            new Deviation(
                    LAYER,
                    "01963, 02525",
                    difference -> difference.weReport("aspectMask-requiredbitmask|02800"),
                    "An empty mask has no aspect that the format lacks. We report the rule against empty masks."),
            new Deviation(
                    LAYER,
                    "03178, 06873",
                    difference -> difference.hasStruct(
                            struct -> (number(struct, "depthResolveMode") | number(struct, "stencilResolveMode")) != 0),
                    "The text needs both modes to be NONE. The layer looks only at those of the format's aspects."),
            new Deviation(
                    LAYER,
                    "03177",
                    difference -> difference.hasStruct(
                            struct -> struct.get("pDepthStencilResolveAttachment") instanceof Map<?, ?> resolve
                                    && number(Json.object(resolve), "attachment") == 0xFFFF_FFFFL),
                    "The text spares an unused resolve attachment. The layer does not."),
            new Deviation(
                    LAYER,
                    "06704",
                    difference -> difference.weReport("06705"),
                    "The text applies only with no VkAttachmentDescriptionStencilLayout. We report its twin, 06705."));

    private Deviations() {}

    private static boolean hasDependencyWithoutStages(Map<String, Object> pass) {
        return pass.get("pDependencies") instanceof List<?> dependencies
                && dependencies.stream()
                        .map(Json::object)
                        .anyMatch(masks -> number(masks, "srcStageMask") == 0 || number(masks, "dstStageMask") == 0);
    }

    private static long number(Map<String, Object> struct, String member) {
        return struct.get(member) instanceof Number number ? number.longValue() : 0;
    }
}
