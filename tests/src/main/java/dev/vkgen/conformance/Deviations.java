package dev.vkgen.conformance;

import static dev.vkgen.conformance.Difference.Side.LAYER;
import static dev.vkgen.conformance.Difference.Side.WE;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where we differ from the layer of release 1.4.359, by rule. */
final class Deviations {
    private static final String BARRIER_ACCESS = "VkMemoryBarrier2-(src|dst)AccessMask-\\d+";
    private static final String OUTSIDE_GRAPHICS = "(TRANSFER|COMMAND_PREPROCESS|MEMORY_DECOMPRESSION)";

    /** Its reason has no condition. The test fails if the layer reports one of these after all. */
    static final Deviation NOT_IN_THE_LAYER =
            new Deviation(WE, "10915, 10916, 02868, 12478", difference -> true, "The layer has no check for these.");

    static final List<Deviation> KNOWN = List.of(
            NOT_IN_THE_LAYER,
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
                    difference -> difference.everyFault(SharedConditions::isBesideWholeLayout),
                    "The text has no condition. The layer applies it only beside a layout of the depth aspect alone."),
            new Deviation(
                    WE,
                    "06910, 07311, 09546",
                    difference -> difference.everyFault(SharedConditions::isInUnusedReference),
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
                    difference -> difference.everyFault(SharedConditions::lacksDepthStencilPointer),
                    "The text forbids a null pDepthStencilAttachment as well as an unused one. The layer allows it."),
            new Deviation(
                    WE,
                    "06874, 06875",
                    difference -> difference.findingsMention("more than one mode"),
                    "The text asks for one supported bit. The layer takes a mask that has one among others."),
            new Deviation(
                    WE,
                    "06878",
                    difference -> difference.everyFault(SharedConditions::leavesSingleSampledRenderingOff),
                    "The text has no condition. The layer applies it only where the struct turns the rendering on."),
            new Deviation(
                    WE,
                    "VkMemoryBarrier2-\\w+-parameter",
                    difference -> difference.findingsMention("pNext<VkMemoryBarrier2>.*is enabled"),
                    "A bit is valid only while what provides it is on. The layer does not ask that of a chained barrier."),
            new Deviation(
                    WE,
                    BARRIER_ACCESS,
                    difference -> difference.findingsMention(
                            "StageMask=[^,]*ALL_GRAPHICS.*AccessMask=[^,]*" + OUTSIDE_GRAPHICS),
                    "Each text lists the stages that an access needs. The layer lets ALL_GRAPHICS stand for stages outside a graphics pipeline."),
            new Deviation(
                    LAYER,
                    "VkMemoryBarrier2-(src|dst)AccessMask-0392[0234]",
                    Deviations::weReportTheNextAccessRule,
                    "The layer gives the id of a rule about another access. We report the one whose text is broken."),
            new Deviation(
                    WE,
                    "02251",
                    Deviations::isAboutFormatWithoutFeatures,
                    "No image can have a format without features. Over its null driver, the layer accepts one."),
            new Deviation(
                    LAYER,
                    "06244, 06245, 06246",
                    difference -> difference.witness().type().equals("VkRenderPassCreateInfo"),
                    "Version 1 has no such rules. The layer converts the pass to version 2."),
            new Deviation(
                    LAYER,
                    "VkSubpassDependency2-\\w+Mask-\\w+, 06810",
                    difference -> difference.hasDependency(SharedConditions::hasBarrier),
                    "These are about the dependency's own masks, which are ignored beside a chained VkMemoryBarrier2."),
            new Deviation(
                    LAYER,
                    "02243, 02245",
                    difference -> difference.hasDependency(SharedConditions::isSelfDependencyWithoutStages),
                    "The text needs a framebuffer-space stage in both masks, and an empty mask has none."),
            new Deviation(
                    LAYER,
                    "01963, 02525",
                    difference -> difference.weReport("aspectMask-requiredbitmask|02800"),
                    "An empty mask has no aspect that the format lacks. We report the rule against empty masks."),
            new Deviation(
                    LAYER,
                    "03178, 06873",
                    difference -> difference.hasStruct(SharedConditions::hasOneResolveModeOfNone),
                    "The text needs both modes to be NONE. The layer looks only at those of the format's aspects."),
            new Deviation(
                    LAYER,
                    "03177",
                    difference -> difference.hasStruct(SharedConditions::resolvesToUnused),
                    "The text spares an unused resolve attachment. The layer does not."),
            new Deviation(
                    LAYER,
                    "06704",
                    difference -> difference.weReport("06705"),
                    "The text applies only with no VkAttachmentDescriptionStencilLayout. We report its twin, 06705."));

    private Deviations() {}

    private static boolean isAboutFormatWithoutFeatures(Difference difference) {
        Map<String, Long> formats = difference.witness().description().formats();
        return difference.everyFault(
                fault -> Objects.equals(formats.get(fault.finding().values().getOrDefault("format", "")), 0L));
    }

    /** The layer numbers these rules by a list of accesses that is one place behind the specification's. */
    private static boolean weReportTheNextAccessRule(Difference difference) {
        String vuid = difference.vuid();
        int number = Integer.parseInt(vuid.substring(vuid.length() - 5));
        // 03921 was retired.
        int next = number == 3920 ? 3922 : number + 1;
        return difference.weReport(vuid.substring(0, vuid.length() - 5) + "%05d".formatted(next));
    }
}
