package dev.vkgen.tests.live;

import static dev.vkgen.conformance.Difference.Side.LAYER;
import static dev.vkgen.conformance.Difference.Side.WE;

import dev.vkgen.conformance.Deviation;
import dev.vkgen.conformance.Difference;
import dev.vkgen.conformance.SharedConditions;
import java.util.List;

/** Where we differ from the layer of release 1.3.239, by rule. */
final class LiveDeviations {
    private static final String CLEARS = "00836, 02511, 01566, 01567, 02522, 02523";
    private static final String PIPELINE_STAGES = "00837, 00838, 03054, 03055";
    private static final String MIXED_SAMPLES = "06868|01418|06869|06872|06870";

    /** The test fails if the layer reports one of these after all. */
    static final Deviation NOT_IN_THE_LAYER = new Deviation(
            WE,
            "0691[2-9], 0692[0-3], 0624[456], 02868, 04957, 04995, 06256",
            difference -> true,
            "The layer has no check for these in a render pass.");

    static final List<Deviation> KNOWN = List.of(
            NOT_IN_THE_LAYER,
            new Deviation(
                    WE,
                    "parameter",
                    difference -> difference.findingsMention("nothing that provides \\w+ is enabled"),
                    "A constant is a valid value only while what provides it is on. The layer takes any that it knows."),
            new Deviation(
                    WE,
                    "VkAttachmentReference(2|StencilLayout)-.*",
                    difference -> difference.findingsMention("pDepthStencilResolveAttachment"),
                    "These are rules of every reference. The layer leaves out that of a depth/stencil resolve."),
            new Deviation(
                    WE,
                    "06910, 07311",
                    difference -> difference.everyFault(SharedConditions::isInUnusedReference),
                    "The text does not spare an unused attachment. The layer does."),
            new Deviation(
                    WE,
                    "03318",
                    difference -> difference.everyFault(SharedConditions::isBesideWholeLayout),
                    "The text has no condition. The layer applies it only beside a layout of the depth aspect alone."),
            new Deviation(
                    WE,
                    "pNext-pNext",
                    difference -> difference.findingsMention("nothing that provides \\w+ is enabled"),
                    "A chained struct needs what provides it to be on. The layer asks that of only some structs."),
            new Deviation(
                    WE,
                    "06700",
                    difference -> difference.everyFault(Shapes::isFirstVersionDescription),
                    "The text forbids loading a stencil aspect from an undefined layout. The layer allows it in version 1."),
            new Deviation(
                    WE,
                    "02519, 02528",
                    difference -> difference.findingsMention("pInputAttachments"),
                    "The text speaks of every reference of a subpass. The layer leaves out the input attachments."),
            new Deviation(
                    WE,
                    "01963, VkInputAttachmentAspectReference-.*",
                    difference -> difference.everyFault(Shapes::isRepeatedLater),
                    "The texts bind each element. Of two that name one input, the layer checks only the last."),
            new Deviation(
                    WE,
                    "06870",
                    difference -> difference.findingsMention("pDepthStencilAttachment"),
                    "The text names the depth/stencil attachment too. The layer checks only the colour attachments."),
            new Deviation(
                    WE,
                    "03183, 03184, 06874, 06875",
                    difference -> difference.findingsMention("more than one mode"),
                    "The text asks for one supported bit. The layer takes a mask that has one among others."),
            new Deviation(
                    WE,
                    "03177, 06473",
                    difference -> difference.weReport("03177") && difference.weReport("06473"),
                    "The text asks for an index in range and for a source. The layer misses both where both are broken."),
            new Deviation(
                    WE,
                    PIPELINE_STAGES,
                    difference -> difference.findingsMention("COMMAND_PREPROCESS|pNext<VkMemoryBarrier2>"),
                    "The text asks for stages of the subpass's pipeline. The layer takes command preprocessing for one,"
                            + " and does not ask it of a chained barrier, whose stages replace the dependency's."),
            new Deviation(
                    WE,
                    "00868, 00869, 03088, 03089, VkMemoryBarrier2-(src|dst)AccessMask-\\d+",
                    difference -> difference.findingsMention("ALL_GRAPHICS|ACCELERATION_STRUCTURE_BUILD"),
                    "The texts list the stages that an access needs. The layer lets ALL_GRAPHICS stand for transfers"
                            + " and other stages outside a graphics pipeline, and lets acceleration structure builds"
                            + " read uniforms."),
            new Deviation(
                    LAYER,
                    "00844, 03062",
                    difference -> difference.weReport("0495[23]|pipelineBindPoint-parameter"),
                    "The layer's ids are from a build without subpass shading. We report those of the whole one."),
            new Deviation(
                    LAYER,
                    "04097",
                    difference -> difference.weReport("0731[68]"),
                    "The layer's id is from a build without fragment shading rates. We report that of the whole one."),
            new Deviation(
                    LAYER,
                    "VkAttachmentReference2-.*-03313, 06558",
                    difference -> Shapes.isFirstVersion(difference) && difference.weReport("03313|06555"),
                    "The layer converts a version 1 pass, and gives the id of version 2. We report its twin."),
            new Deviation(
                    LAYER,
                    "CoreChecks-VkSubpassDependency2-pNext",
                    difference -> Shapes.hasBarrier(difference)
                            && !difference.witness().description().features().contains("synchronization2"),
                    "No rule asks for the synchronization2 feature beside a chained barrier. The layer's id is its own."),
            new Deviation(
                    LAYER,
                    "CoreChecks-VkSubpassDependency2-\\w+Mask, VkSubpassDependency2-\\w+Mask-\\w+, 0305[45], 02245, 06810",
                    Shapes::hasOverriddenMasks,
                    "These are about the dependency's own masks, which are ignored beside a chained VkMemoryBarrier2."),
            new Deviation(
                    LAYER,
                    "03088, 03089, VkSubpassDependency2-\\w+StageMask-0409\\d",
                    difference -> difference.weReport(
                            "VkMemoryBarrier2-",
                            fault -> fault.mentions(Shapes.side(difference) + "(Stage|Access)Mask")),
                    "The layer reports the fault of a chained barrier under the dependency's id. We give the barrier's."),
            new Deviation(
                    LAYER,
                    "00868, 00869, 03088, 03089",
                    Shapes::transfersAccelerationStructure,
                    "The text points to the table of accesses, where the transfer stage has the copies of acceleration"
                            + " structures. The layer does not count those."),
            new Deviation(
                    LAYER,
                    "0645[1-4]",
                    difference -> Shapes.hasBarrier(difference) || difference.weReport("pipelineBindPoint"),
                    "These are rules of the commands that begin a render pass, about the queue of a command buffer."),
            new Deviation(
                    LAYER,
                    "02243, 02245",
                    difference -> difference.hasDependency(SharedConditions::isSelfDependencyWithoutStages),
                    "The text needs a framebuffer-space stage in both masks, and an empty mask has none."),
            new Deviation(
                    LAYER,
                    PIPELINE_STAGES,
                    Difference::isOpen,
                    "This wording does not say whether ALL_COMMANDS is a stage of a pipeline, so we leave it undecided."
                            + " Later ones allow it. With an invalid bind point there is no pipeline to ask."),
            new Deviation(
                    LAYER,
                    "00872, 03060",
                    Shapes::hasOneLaterView,
                    "The text needs more than one bit in the view mask. The layer objects to any mask above 1."),
            new Deviation(
                    LAYER,
                    "03057, 03059",
                    difference -> difference.weReport("03058"),
                    "The text needs every view mask to be 0. The layer applies it where only some are."),
            new Deviation(
                    LAYER,
                    CLEARS + ", 00846, 03064",
                    difference -> Shapes.clearsResolveAttachment(difference) || difference.weReport(MIXED_SAMPLES),
                    "The text speaks of the first use. The layer takes a later one for it, after a resolve or a use"
                            + " with the wrong sample count."),
            new Deviation(
                    LAYER,
                    "00848, 03066",
                    Shapes::hasUnresolvedSingleSampledColor,
                    "The text spares a colour attachment whose resolve attachment is unused. The layer does not."),
            new Deviation(
                    LAYER,
                    "03178, 06873",
                    difference -> difference.hasStruct(SharedConditions::hasOneResolveModeOfNone),
                    "The text needs both modes to be NONE. The layer looks only at those of the format's aspects."),
            new Deviation(
                    LAYER,
                    "01963, 02525",
                    difference -> difference.weReport("aspectMask-requiredbitmask|02800"),
                    "An empty mask has no aspect that the format lacks. We report the rule against empty masks."),
            new Deviation(
                    LAYER,
                    "03286, 03287",
                    difference -> difference.weReport("06698"),
                    "The text needs a colour format, and VK_FORMAT_UNDEFINED is none. We report the format."),
            new Deviation(
                    LAYER,
                    "06704",
                    Shapes::loadsStencilBesideUndefinedLayout,
                    "The text applies only with no VkAttachmentDescriptionStencilLayout. The layer applies it with one too."),
            new Deviation(
                    LAYER,
                    "VkSubpassDescription.*",
                    difference -> difference.isOpen() && difference.weReport("00834|03051|06473|format-parameter"),
                    "The text is about a description that is out of range, or a format that the device cannot be asked"
                            + " about. We report that, and leave the rule undecided."));

    private LiveDeviations() {}
}
