package dev.vkgen.tests.live;

import static dev.vkgen.conformance.Difference.Side.LAYER;
import static dev.vkgen.conformance.Difference.Side.WE;

import dev.vkgen.conformance.Deviation;
import dev.vkgen.conformance.Difference;
import dev.vkgen.spec.testing.Shared;
import java.util.List;

/** Where we differ on whole frames from the layer of release 1.3.239, by rule. */
final class FrameDeviations {
    static final List<Deviation> KNOWN = List.of(
            new Deviation(
                    WE, "\\d{5}", FrameDeviations::isNewerThanTheLayer, "The layer's release does not have the rule."),
            new Deviation(
                    WE,
                    "0773[2-5]",
                    difference -> difference.findingsMention("[iI]mageLayout"),
                    "The layer has no check for these."),
            new Deviation(
                    WE,
                    "06055",
                    difference -> difference.findingsMention("\\battachmentCount=0"),
                    "The text asks for equal counts. The layer spares a blend state with no attachment."),
            new Deviation(
                    LAYER,
                    "06136",
                    difference -> difference.weReport("06862"),
                    "The text now spares a null resolve view. We report that the resolve mode needs one."),
            new Deviation(
                    WE,
                    "00877",
                    difference -> difference.findingsMention("pResolveAttachments"),
                    "The text names resolve attachments too. The layer leaves them out."),
            new Deviation(
                    WE,
                    "0728[5-7]",
                    difference -> difference.findingsMention("pInheritanceInfo"),
                    "A secondary buffer inherits the sample count of its attachments. The layer compares only views."),
            new Deviation(
                    WE,
                    "06079, 06080",
                    difference -> difference.findingsMention("baseMipLevel=1"),
                    "A view has the size of its mip level. The layer takes that of the image."),
            new Deviation(
                    WE,
                    "07606",
                    difference -> difference.findingsMention("pColorAttachmentFormats"),
                    "A secondary buffer must inherit no format for an attachment with no view. The layer has no check for it."),
            new Deviation(
                    LAYER,
                    "01688",
                    difference -> difference.weReport("06046"),
                    "We report that the subpass does not exist. The layer counts its attachments all the same."),
            new Deviation(
                    LAYER,
                    "DrawState-InvalidCommandBuffer",
                    difference -> !difference.report().warnings().isEmpty(),
                    "Only the prose forbids commands beside secondary buffers, so we warn. The layer's id is its own."));

    private FrameDeviations() {}

    private static boolean isNewerThanTheLayer(Difference difference) {
        String[] parts = difference.vuid().split("-", -1);
        return Shared.registry("1.3.239").rules(parts[1]).stream()
                .noneMatch(rule -> rule.suffix().equals(parts[parts.length - 1]));
    }
}
