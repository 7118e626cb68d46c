package dev.vkgen.conformance;

import static dev.vkgen.conformance.Fault.number;

import dev.vkgen.harness.Json;
import java.util.Map;

/** What the deviations from either layer ask of the input at a fault, or of one struct of a case. */
public final class SharedConditions {
    private static final long UNUSED = 0xFFFF_FFFFL;
    private static final long DEPTH_ATTACHMENT_OPTIMAL = 1_000_241_000;
    private static final long DEPTH_READ_ONLY_OPTIMAL = 1_000_241_001;

    private SharedConditions() {}

    public static boolean isInUnusedReference(Fault fault) {
        return isUnused(fault.struct());
    }

    public static boolean isUnused(Map<String, Object> reference) {
        return number(reference, "attachment") == UNUSED;
    }

    /** For a chained stencil layout: whether its reference has a layout of more than the depth aspect. */
    public static boolean isBesideWholeLayout(Fault fault) {
        long layout = number(fault.outer(1), "layout");
        return fault.structs().size() > 1 && layout != DEPTH_ATTACHMENT_OPTIMAL && layout != DEPTH_READ_ONLY_OPTIMAL;
    }

    public static boolean leavesSingleSampledRenderingOff(Fault fault) {
        return number(fault.struct(), "multisampledRenderToSingleSampledEnable") == 0;
    }

    /** Whether the fault is in a subpass whose {@code pDepthStencilAttachment} is null. */
    public static boolean lacksDepthStencilPointer(Fault fault) {
        return fault.structs().size() > 1
                && !fault.outer(fault.structs().size() - 2).containsKey("pDepthStencilAttachment");
    }

    /** Whether a depth/stencil resolve struct points to an unused reference. */
    public static boolean resolvesToUnused(Map<String, Object> struct) {
        return struct.get("pDepthStencilResolveAttachment") instanceof Map<?, ?> target
                && isUnused(Json.object(target));
    }

    /** Whether a depth/stencil resolve struct has one mode of NONE and one other. */
    public static boolean hasOneResolveModeOfNone(Map<String, Object> struct) {
        return (number(struct, "depthResolveMode") == 0) != (number(struct, "stencilResolveMode") == 0);
    }

    /** Whether a dependency leads from a subpass to itself with an empty stage mask. */
    public static boolean isSelfDependencyWithoutStages(Map<String, Object> dependency) {
        return number(dependency, "srcSubpass") == number(dependency, "dstSubpass")
                && (number(dependency, "srcStageMask") == 0 || number(dependency, "dstStageMask") == 0);
    }

    /** Whether a {@code VkMemoryBarrier2} is chained to a dependency. */
    public static boolean hasBarrier(Map<String, Object> dependency) {
        return dependency.get("pNext") instanceof Map<?, ?> link
                && ("VkMemoryBarrier2".equals(link.get("$type")) || hasBarrier(Json.object(link)));
    }
}
