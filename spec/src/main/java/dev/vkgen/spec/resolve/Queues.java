package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.parse.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the {@code queues} of a command or a pipeline stage. */
final class Queues {
    private Queues() {}

    /** The primary names of {@code VkQueueFlagBits} constants, without those that the API lacks. */
    static List<String> of(Element element, Enumerations enumerations) {
        List<String> flags = new ArrayList<>();
        for (String queue : element.list("queues")) {
            EnumConstant flag = enumerations.constant(queueFlag(queue));
            if (flag != null) {
                flags.add(flag.name());
            }
        }
        return flags;
    }

    /** Older releases name a queue by a word. */
    private static String queueFlag(String queue) {
        return switch (queue) {
            case "graphics", "compute", "transfer", "sparse_binding" ->
                "VK_QUEUE_" + queue.toUpperCase(Locale.ROOT) + "_BIT";
            case "decode", "encode" -> "VK_QUEUE_VIDEO_" + queue.toUpperCase(Locale.ROOT) + "_BIT_KHR";
            case "opticalflow" -> "VK_QUEUE_OPTICAL_FLOW_BIT_NV";
            case "data_graph" -> "VK_QUEUE_DATA_GRAPH_BIT_ARM";
            default -> queue;
        };
    }
}
