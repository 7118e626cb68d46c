package dev.vkgen.runtime.track;

import dev.vkgen.runtime.Call;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Handle;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.Tracker;
import dev.vkgen.runtime.device.DeviceState;
import dev.vkgen.runtime.engine.BoundValidator;
import dev.vkgen.runtime.object.ObjectStore;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.support.CallView;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.table.Nearest;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** The one checking core: every way of checking calls goes through it. */
public final class CallTracker implements Tracker {
    final BoundValidator engine;
    final ObjectStore objects;

    /** By index of the command, filled on first use. Threads may race: an effect has no state. */
    private final @Nullable Effect[] effects;

    CallTracker(BoundValidator engine, boolean seesEveryCall) {
        this.engine = engine;
        objects = new ObjectStore(seesEveryCall);
        Effects shared = Effects.of(engine.catalog());
        effects = shared.byCommand;
    }

    public DeviceState deviceState() {
        return engine.deviceState();
    }

    /** What it remembers. */
    public ObjectStore objects() {
        return objects;
    }

    @Override
    public Report validate(Struct struct) {
        return engine.validate(struct, objects);
    }

    @Override
    public void created(Handle handle, Struct createInfo) {
        ObjectType type = typeOf(handle);
        ObjectType described = Creation.typeMadeBy(engine.typeOf(createInfo));
        boolean ofSwapchain = type.name().equals("VkImage") && described.name().equals("VkSwapchainKHR");
        if (!ofSwapchain && !described.equals(type)) {
            throw new IllegalArgumentException(
                    engine.typeOf(createInfo).name() + " describes a " + described + ", not a " + type + ".");
        }
        StoredStruct copy = copy(createInfo);
        replace(type, handle.handle(), ofSwapchain ? SwapchainImages.describe(this, copy) : copy);
    }

    @Override
    public void created(long handle, Struct createInfo) {
        replace(Creation.typeMadeBy(engine.typeOf(createInfo)), handle, copy(createInfo));
    }

    private @Nullable StoredStruct copy(Struct struct) {
        try {
            return engine.copy(engine.typeOf(struct), struct.nativeAddress(), objects);
        } finally {
            java.lang.ref.Reference.reachabilityFence(struct);
        }
    }

    private void replace(ObjectType type, long handle, @Nullable StoredStruct createInfo) {
        if (handle == 0) {
            throw new IllegalArgumentException("VK_NULL_HANDLE stands for no " + type + ". Give any other number.");
        }
        objects.destroy(type, handle);
        objects.add(new TrackedObject(type, handle, createInfo, Creation.poolIn(createInfo)));
    }

    @Override
    public void destroyed(Handle handle) {
        objects.destroy(typeOf(handle), handle.handle());
    }

    @Override
    public void named(Handle handle, String name) {
        TrackedObject object = objects.find(typeOf(handle), handle.handle());
        if (object == null) {
            throw new IllegalArgumentException(handle + " is not known. Call created first.");
        }
        object.name(name);
    }

    private ObjectType typeOf(Handle handle) {
        return ObjectType.of(engine.catalog(), handle.getClass().getSimpleName());
    }

    @Override
    public Call call(String command, long... arguments) {
        StructType type = engine.catalog().command(command);
        if (type == null) {
            throw new IllegalArgumentException(command + " was not generated. Generate with commands, and select it."
                    + Nearest.hint(command, engine.catalog().table("commands").keys()));
        }
        if (arguments.length != type.fields().size()) {
            throw new IllegalArgumentException(
                    command + " takes " + type.fields().size() + " arguments, not " + arguments.length + ".");
        }
        MemorySegment slots = Arena.ofAuto().allocateFrom(ValueLayout.JAVA_LONG, arguments);
        return new OwnedCall(new CallView(type, slots.address()), slots);
    }

    /** A call that keeps its slots alive. */
    private record OwnedCall(CallView view, MemorySegment slots) implements Call {
        @Override
        public String command() {
            return view.command();
        }

        @Override
        public long argument(String parameter) {
            return view.argument(parameter);
        }

        @Override
        public long nativeAddress() {
            return slots.address();
        }

        @Override
        public String toString() {
            return view.toString();
        }
    }

    @Override
    public Report check(Call call) {
        try {
            return engine.validate(viewOf(call).type(), call.nativeAddress(), objects);
        } finally {
            java.lang.ref.Reference.reachabilityFence(call);
        }
    }

    @Override
    public void record(Call call, int result) {
        CallView view = viewOf(call);
        Effect effect = effects[view.type().index()];
        if (effect == null) {
            effect = Effects.of(view.type());
            effects[view.type().index()] = effect;
        }
        try {
            if (result >= 0 || effect.survivesErrors()) {
                effect.apply(this, view);
            }
        } finally {
            java.lang.ref.Reference.reachabilityFence(call);
        }
    }

    private CallView viewOf(Call call) {
        CallView view = call instanceof OwnedCall owned ? owned.view() : call instanceof CallView own ? own : null;
        if (view == null) {
            throw new IllegalArgumentException("Make a Call with Tracker.call.");
        }
        engine.requireOwn(view.type(), call);
        return view;
    }

    @Override
    public Device device() {
        return engine.device();
    }

    /** The object behind a handle member of a struct or call; null if it is not known. */
    @Nullable
    TrackedObject find(StructType type, long address, String member) {
        Field field = type.field(member);
        return field == null
                ? null
                : objects.find(ObjectType.of(type.catalog(), field.typeName()), field.read(address));
    }

    /** A deep copy of the one struct that a parameter points to. */
    @Nullable
    StoredStruct copy(CallView call, String parameter) {
        Field field = call.type().field(parameter);
        return field == null ? null : engine.copy(call, field, 0, objects);
    }
}
