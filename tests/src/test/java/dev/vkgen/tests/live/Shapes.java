package dev.vkgen.tests.live;

import dev.vkgen.conformance.Difference;
import dev.vkgen.harness.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the deviations ask about the pass of a difference. It looks at the input, and not at our verdict. */
final class Shapes {
    private static final long LOAD_OP_CLEAR = 1;
    private static final long FRAMEBUFFER_STAGES = 0x780;
    private static final long TRANSFER_STAGE = 0x1000;
    private static final long ACCELERATION_STRUCTURE_ACCESSES = 0x60_0000;

    private Shapes() {}

    static boolean isFirstVersion(Difference difference) {
        return !difference.witness().type().equals(Sample.SECOND_VERSION);
    }

    static boolean hasBarrier(Difference difference) {
        return difference.hasStruct(Shapes::isBarrier);
    }

    /** Whether a dependency has masks of its own beside those of a chained barrier. */
    static boolean hasOverriddenMasks(Difference difference) {
        return difference.hasStruct(struct -> struct.containsKey("srcSubpass")
                && chain(struct).anyMatch(Shapes::isBarrier)
                && struct.keySet().stream().anyMatch(member -> member.endsWith("Mask")));
    }

    /** Whether a subpass depends on itself with an empty stage mask, as it has beside a chained barrier. */
    static boolean hasSelfDependencyWithoutStages(Difference difference) {
        return difference.hasStruct(struct -> isSelfDependency(struct)
                && (number(struct, "srcStageMask") == 0 || number(struct, "dstStageMask") == 0));
    }

    static boolean hasSelfDependencyOfMixedStages(Difference difference) {
        return difference.hasStruct(struct -> isSelfDependency(struct)
                && ((number(struct, "srcStageMask") | number(struct, "dstStageMask")) & ~FRAMEBUFFER_STAGES) != 0);
    }

    static boolean transfersAccelerationStructure(Difference difference) {
        String side = difference.vuid().contains("-src") ? "src" : "dst";
        return difference.hasStruct(struct -> (number(struct, side + "StageMask") & TRANSFER_STAGE) != 0
                && (number(struct, side + "AccessMask") & ACCELERATION_STRUCTURE_ACCESSES) != 0);
    }

    static boolean hasUnusedReference(Difference difference) {
        return difference.hasStruct(struct -> number(struct, "attachment") == Dice.UNUSED);
    }

    static boolean hasUnusedDepthStencilResolve(Difference difference) {
        return difference.hasStruct(struct -> structs(struct, "pDepthStencilResolveAttachment")
                .anyMatch(reference -> number(reference, "attachment") == Dice.UNUSED));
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

    static boolean hasOneResolveModeOfNone(Difference difference) {
        return difference.hasStruct(
                struct -> (number(struct, "depthResolveMode") == 0) != (number(struct, "stencilResolveMode") == 0));
    }

    /** Whether two aspect references name the same input attachment. */
    static boolean repeatsAspectReference(Difference difference) {
        return difference.hasStruct(struct -> structs(struct, "pAspectReferences")
                        .map(aspect -> List.of(number(aspect, "subpass"), number(aspect, "inputAttachmentIndex")))
                        .distinct()
                        .count()
                < structs(struct, "pAspectReferences").count());
    }

    private static boolean isSelfDependency(Map<String, Object> struct) {
        return struct.containsKey("srcSubpass") && number(struct, "srcSubpass") == number(struct, "dstSubpass");
    }

    private static boolean isBarrier(Map<String, Object> struct) {
        return "VkMemoryBarrier2".equals(struct.get("$type"));
    }

    private static Stream<Map<String, Object>> chain(Map<String, Object> head) {
        return structs(head, "pNext").flatMap(link -> Stream.concat(Stream.of(link), chain(link)));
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

    private static long number(Map<String, Object> struct, String member) {
        return (Long) struct.getOrDefault(member, 0L);
    }
}
