package dev.vkgen.tests.live;

import static dev.vkgen.conformance.Fault.number;

import dev.vkgen.conformance.Difference;
import dev.vkgen.conformance.Fault;
import dev.vkgen.conformance.SharedConditions;
import dev.vkgen.harness.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the deviations ask about the pass of a difference. It looks at the input, and not at our verdict. */
final class Shapes {
    private static final long LOAD_OP_CLEAR = 1;
    private static final long TRANSFER_STAGE = 0x1000;
    private static final long ACCELERATION_STRUCTURE_ACCESSES = 0x60_0000;

    private Shapes() {}

    static boolean isFirstVersion(Difference difference) {
        return !difference.witness().type().equals(Sample.SECOND_VERSION);
    }

    static boolean hasBarrier(Difference difference) {
        return difference.hasDependency(SharedConditions::hasBarrier);
    }

    /** Whether a dependency has masks of its own beside those of a chained barrier. */
    static boolean hasOverriddenMasks(Difference difference) {
        return difference.hasDependency(struct -> SharedConditions.hasBarrier(struct)
                && struct.keySet().stream().anyMatch(member -> member.endsWith("Mask")));
    }

    /** Whether a description with no initial layout loads its stencil aspect, to which its chain gives a layout. */
    static boolean loadsStencilBesideUndefinedLayout(Difference difference) {
        return difference.hasStruct(struct -> (number(struct, "initialLayout") | number(struct, "stencilLoadOp")) == 0
                && structs(struct, "pNext").anyMatch(link -> link.containsKey("stencilInitialLayout")));
    }

    static boolean isFirstVersionDescription(Fault fault) {
        return fault.finding().vuid().startsWith("VUID-VkAttachmentDescription-");
    }

    /** Whether a later aspect reference names the same input attachment as the one at fault. */
    @SuppressWarnings("ReferenceEquality") // Equal elements are told apart by their place.
    static boolean isRepeatedLater(Fault fault) {
        return structs(fault.outer(1), "pAspectReferences")
                .dropWhile(aspect -> aspect != fault.struct())
                .skip(1)
                .anyMatch(later -> Stream.of("subpass", "inputAttachmentIndex")
                        .allMatch(member -> number(later, member) == number(fault.struct(), member)));
    }

    /** Which half of a dependency a rule is about. */
    static String side(Difference difference) {
        return difference.vuid().contains("-src") ? "src" : "dst";
    }

    static boolean transfersAccelerationStructure(Difference difference) {
        String side = side(difference);
        return difference.hasStruct(struct -> (number(struct, side + "StageMask") & TRANSFER_STAGE) != 0
                && (number(struct, side + "AccessMask") & ACCELERATION_STRUCTURE_ACCESSES) != 0);
    }

    /** Whether a subpass renders to a single view other than the first. */
    static boolean hasOneLaterView(Difference difference) {
        return difference.hasStruct(struct -> Stream.concat(
                        elements(struct, "viewMask"), elements(struct, "pViewMasks"))
                .anyMatch(mask -> (Long) mask > 1 && Long.bitCount((Long) mask) == 1));
    }

    static boolean clearsResolveAttachment(Difference difference) {
        return difference.hasStruct(struct -> Stream.concat(
                        structs(struct, "pResolveAttachments"), structs(struct, "pDepthStencilResolveAttachment"))
                .flatMap(reference -> description(difference, reference))
                .anyMatch(target ->
                        number(target, "loadOp") == LOAD_OP_CLEAR || number(target, "stencilLoadOp") == LOAD_OP_CLEAR));
    }

    /** Whether a subpass with resolve attachments has a single-sampled colour attachment that it does not resolve. */
    static boolean hasUnresolvedSingleSampledColor(Difference difference) {
        return difference.hasStruct(subpass -> {
            List<Map<String, Object>> colors =
                    structs(subpass, "pColorAttachments").toList();
            List<Map<String, Object>> resolves =
                    structs(subpass, "pResolveAttachments").toList();
            return IntStream.range(0, Math.min(colors.size(), resolves.size()))
                    .filter(i -> number(resolves.get(i), "attachment") == Dice.UNUSED)
                    .mapToObj(colors::get)
                    .flatMap(color -> description(difference, color))
                    .anyMatch(color -> number(color, "samples") == 1);
        });
    }

    private static Stream<Map<String, Object>> description(Difference difference, Map<String, Object> reference) {
        return structs(difference.witness().value(), "pAttachments")
                .skip(number(reference, "attachment"))
                .limit(1);
    }

    private static Stream<Map<String, Object>> structs(Map<String, Object> struct, String member) {
        return elements(struct, member).map(Json::object);
    }

    private static Stream<?> elements(Map<String, Object> struct, String member) {
        Object value = struct.get(member);
        return value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
    }
}
