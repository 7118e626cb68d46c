package dev.vkgen.runtime.track;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.support.CallView;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The effect of a command that writes handles. */
final class Creation implements Effect {
    private final Field handles;
    private final ObjectType type;
    private final @Nullable Field createInfo;

    /** A query gives the same objects each time. */
    private final boolean isQuery;

    private final @Nullable Field deferredOperation;

    private Creation(StructType command, Field handles) {
        this.handles = handles;
        type = ObjectType.of(command.catalog(), handles.typeName());
        isQuery = command.name().startsWith("vkGet") || command.name().startsWith("vkEnumerate");
        deferredOperation = command.field("deferredOperation");
        Field info = null;
        for (Field parameter : command.fields()) {
            if (parameter.kind() == Field.Kind.STRUCT && parameter.name().matches("p(Create|Allocate)Infos?")) {
                info = parameter;
            }
        }
        createInfo = info;
    }

    /** Null if the command writes no handle. */
    static @Nullable Creation of(StructType command) {
        for (Field parameter : command.fields()) {
            if (parameter.kind() == Field.Kind.HANDLE && parameter.isOutput()) {
                return new Creation(command, parameter);
            }
        }
        return null;
    }

    /**
     * The type of object that a create info describes, by its name.
     *
     * @throws IllegalArgumentException if it describes none
     */
    static ObjectType typeMadeBy(StructType info) {
        Map<StructType, ObjectType> known = Effects.of(info.catalog()).typesByCreateInfo;
        return known.computeIfAbsent(info, Creation::typeNamedBy);
    }

    private static ObjectType typeNamedBy(StructType info) {
        String stem = info.name().replaceFirst("(Create|Allocate)Info\\d?", "");
        String name = stem.equals("VkMemory")
                ? "VkDeviceMemory"
                : stem.matches("Vk(Graphics|Compute|RayTracing|ExecutionGraph|DataGraph)Pipeline[A-Z]*")
                        ? "VkPipeline"
                        : stem;
        if (info.catalog().table("handles").find(name) < 0) {
            throw new IllegalArgumentException(info.name() + " is not the create info of an object.");
        }
        return ObjectType.of(info.catalog(), name);
    }

    /** The pool that an allocate info names, if that is known. */
    static @Nullable TrackedObject poolIn(@Nullable StoredStruct info) {
        for (Field field : info == null ? List.<Field>of() : info.type().fields()) {
            if (info != null
                    && (field.name().equals("commandPool") || field.name().equals("descriptorPool"))) {
                return info.referenced(
                        ObjectType.of(info.type().catalog(), field.typeName()), field.read(info.address()));
            }
        }
        return null;
    }

    /** A command that takes several create infos writes a null handle for each that failed. */
    @Override
    public boolean survivesErrors() {
        return createInfo != null && createInfo.isArray() && !type.name().equals("VkSwapchainKHR");
    }

    @Override
    public void apply(CallTracker tracker, CallView call) {
        if (deferredOperation != null && deferredOperation.read(call.nativeAddress()) != 0) {
            // The handles are written at some later time.
            tracker.objects.expectUnseen(type);
            return;
        }
        TrackedObject swapchain = tracker.find(call.type(), call.nativeAddress(), "swapchain");
        StoredStruct info = swapchain == null ? null : SwapchainImages.describe(tracker, swapchain.createInfo());
        long[] slots = Effects.slots(handles, call.nativeAddress());
        for (int i = 0; i < slots.length; i++) {
            long handle = Memory.int64(slots[i]);
            if (createInfo != null && (i == 0 || createInfo.isArray())) {
                info = tracker.engine.copy(call, createInfo, i, tracker.objects);
            }
            if (handle == 0 || (isQuery && tracker.objects.find(type, handle) != null)) {
                continue;
            }
            TrackedObject object = new TrackedObject(type, handle, info, swapchain != null ? swapchain : poolIn(info));
            if (call.type().field("swapchain") != null) {
                object.bind(new TrackedObject.BoundMemory(null, 0));
            }
            object.position(i);
            tracker.objects.add(object);
        }
    }
}
