package dev.vkgen.runtime.track;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.support.CallView;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the effect of each command, by its parameters where they show it and else by its name. */
final class Effects {
    final @Nullable Effect[] byCommand;
    final Map<StructType, ObjectType> typesByCreateInfo = new ConcurrentHashMap<>();

    private Effects(Catalog catalog) {
        byCommand = new Effect[catalog.typeCount()];
    }

    static Effects of(Catalog catalog) {
        Effects known = catalog.kept(Effects.class);
        return known != null ? known : catalog.keep(Effects.class, new Effects(catalog));
    }

    static Effect of(StructType command) {
        String name = withoutVendor(command.name());
        Effect effect = RecordingEffects.of(command, name);
        if (effect == null) {
            effect = MemoryEffects.of(command, name);
        }
        if (effect == null) {
            effect = Creation.of(command);
        }
        if (effect != null) {
            return effect;
        }
        if (name.startsWith("vkDestroy")
                || name.startsWith("vkFree")
                || name.equals("vkReleasePerformanceConfiguration")) {
            return destruction(command);
        }
        return switch (name) {
            case "vkResetDescriptorPool" -> Effects::resetDescriptorPool;
            case "vkSetDebugUtilsObjectName" -> Effects::setName;
            default -> Effect.NONE;
        };
    }

    /** A command's name before its promotion is its later one with a vendor's letters. */
    private static String withoutVendor(String name) {
        int end = name.length();
        while (Character.isUpperCase(name.charAt(end - 1))) {
            end--;
        }
        return name.substring(0, end);
    }

    /** The last handle among the parameters is the one that goes. */
    private static Effect destruction(StructType command) {
        for (Field handles : command.fields().reversed()) {
            if (handles.kind() == Field.Kind.HANDLE) {
                ObjectType type = ObjectType.of(command.catalog(), handles.typeName());
                return (tracker, call) -> {
                    for (long slot : slots(handles, call.nativeAddress())) {
                        tracker.objects.destroy(type, Memory.int64(slot));
                    }
                };
            }
        }
        return Effect.NONE;
    }

    private static void resetDescriptorPool(CallTracker tracker, CallView call) {
        TrackedObject pool = tracker.find(call.type(), call.nativeAddress(), "descriptorPool");
        if (pool != null) {
            tracker.objects.destroyOwnedBy(pool);
        }
    }

    private static void setName(CallTracker tracker, CallView call) {
        for (StructAt info : StructAt.of(call).each("pNameInfo")) {
            ObjectType type = ObjectType.of(call.type().catalog(), (int) info.read("objectType"));
            TrackedObject object = type == null ? null : tracker.objects.find(type, info.read("objectHandle"));
            if (object != null) {
                long text = info.read("pObjectName");
                String name = text == 0 ? "" : Memory.string(text, 256);
                object.name(name.isEmpty() ? null : name);
            }
        }
    }

    /** The address of each element of a member; none if they cannot be read. */
    static long[] slots(Field member, long owner) {
        long first = member.elements(owner);
        long count = first == 0 ? 0 : member.count(owner);
        long[] slots = new long[Memory.isReadable(first, count) ? (int) count : 0];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = first + (long) i * member.stride();
        }
        return slots;
    }
}
