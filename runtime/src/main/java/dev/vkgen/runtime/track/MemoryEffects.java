package dev.vkgen.runtime.track;

import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.support.StructType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The effects of the commands that bind and map memory, and that ask what memory an object needs. */
final class MemoryEffects {
    private MemoryEffects() {}

    /** Takes the command's name without its vendor. Null if it is none of these. */
    static @Nullable Effect of(StructType command, String name) {
        String resource = name.contains("Buffer") ? "buffer" : "image";
        return switch (name) {
            case "vkBindBufferMemory", "vkBindImageMemory" ->
                (tracker, call) -> bind(tracker, StructAt.of(call), resource);
            case "vkBindBufferMemory2", "vkBindImageMemory2" ->
                (tracker, call) -> {
                    for (StructAt info : StructAt.of(call).each("pBindInfos")) {
                        bind(tracker, info, resource);
                    }
                };
            case "vkGetBufferMemoryRequirements", "vkGetImageMemoryRequirements" ->
                (tracker, call) -> keepRequirements(
                        tracker, StructAt.of(call), resource, StructAt.of(call).each("pMemoryRequirements"));
            case "vkGetBufferMemoryRequirements2", "vkGetImageMemoryRequirements2" ->
                (tracker, call) -> keepRequirements2(tracker, StructAt.of(call), resource);
            case "vkMapMemory" -> (tracker, call) -> map(tracker, StructAt.of(call), true);
            case "vkUnmapMemory" -> (tracker, call) -> map(tracker, StructAt.of(call), false);
            case "vkMapMemory2", "vkUnmapMemory2" ->
                (tracker, call) -> {
                    for (StructAt info :
                            StructAt.of(call).each(command.fields().get(1).name())) {
                        map(tracker, info, name.equals("vkMapMemory2"));
                    }
                };
            default -> null;
        };
    }

    private static void bind(CallTracker tracker, StructAt info, String resource) {
        TrackedObject object = info.object(tracker, resource);
        if (object != null) {
            object.bind(new TrackedObject.BoundMemory(info.object(tracker, "memory"), info.read("memoryOffset")));
        }
    }

    private static void keepRequirements2(CallTracker tracker, StructAt call, String resource) {
        for (StructAt info : call.each("pInfo")) {
            // With a chain, the answer may be for one plane.
            if (info.read("pNext") == 0) {
                for (StructAt answer : call.each("pMemoryRequirements")) {
                    keepRequirements(tracker, info, resource, answer.each("memoryRequirements"));
                }
            }
        }
    }

    private static void keepRequirements(CallTracker tracker, StructAt query, String resource, List<StructAt> answer) {
        TrackedObject object = query.object(tracker, resource);
        // A real answer has an alignment.
        if (object != null && !answer.isEmpty() && answer.getFirst().read("alignment") != 0) {
            object.memoryRequirements(tracker.engine.copy(
                    answer.getFirst().type(), answer.getFirst().address(), tracker.objects));
        }
    }

    private static void map(CallTracker tracker, StructAt info, boolean mapped) {
        TrackedObject memory = info.object(tracker, "memory");
        if (memory != null) {
            memory.mappedRange(mapped ? new TrackedObject.MappedRange(info.read("offset"), info.read("size")) : null);
        }
    }
}
