package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.Hardware;
import dev.vkgen.runtime.predicate.Pointers;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The implicit rules on where a command may be recorded, and on which pool an object comes from. */
public final class CommandStateChecks {
    private static final String BUFFER = "commandBuffer";

    private CommandStateChecks() {}

    public static void isRecording(CheckContext context) {
        TrackedObject buffer = context.commandBuffer();
        CommandBufferState state = buffer == null ? null : buffer.recording();
        if (state != null && !state.isEnded) {
            if (state.mayBeInvalid(context.objects())) {
                context.undecided(CommandBufferState.MAY_BE_INVALID);
            }
            return;
        }
        if (buffer != null && context.objects().seesEveryCall()) {
            context.violation(BUFFER)
                    .conflict(
                            state == null
                                    ? "it has not been begun since it was allocated or reset"
                                    : "it has been ended");
        } else {
            context.undecided("it needs a command buffer that is known to be recording");
        }
    }

    public static void insideRenderPass(CheckContext context) {
        CommandBufferState state = withKnownScope(context);
        if (state != null && !isInside(state)) {
            context.violation(BUFFER).conflict("it is in no render pass instance");
        }
    }

    public static void outsideRenderPass(CheckContext context) {
        CommandBufferState state = withKnownScope(context);
        if (state != null && isInside(state)) {
            context.violation(BUFFER)
                    .conflict(
                            state.renderPass == null
                                    ? "it continues a render pass instance"
                                    : "a render pass instance has not been ended");
        }
    }

    private static @Nullable CommandBufferState withKnownScope(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state != null && state.renderPass == null && state.continuesRenderPass == null) {
            context.undecided("it needs the level of the command buffer");
            return null;
        }
        return state;
    }

    private static boolean isInside(CommandBufferState state) {
        return state.renderPass != null || Objects.equals(state.continuesRenderPass, true);
    }

    public static void insideVideoCoding(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state != null && !state.isInVideoCoding) {
            context.violation(BUFFER).conflict("it is in no video coding scope");
        }
    }

    public static void outsideVideoCoding(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state != null && state.isInVideoCoding) {
            context.violation(BUFFER).conflict("a video coding scope has not been ended");
        }
    }

    /** An instance may also have been suspended by an earlier buffer of the submission, which only a queue sees. */
    public static void notBetweenSuspendedInstances(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state != null
                && state.isSuspended
                && !mayResume(context.frame().type().name())) {
            context.violation(BUFFER).conflict("the last render pass instance was suspended, and none has resumed it");
        }
    }

    private static boolean mayResume(String command) {
        return command.startsWith("vkCmdBeginRendering") || command.equals("vkCmdExecuteCommands");
    }

    public static void isPrimary(CheckContext context) {
        Allocation allocation = Allocation.of(context);
        if (allocation != null && !allocation.isPrimary()) {
            context.violation(BUFFER + "->level");
        }
    }

    /** Takes the queue flags of which the family of the command buffer's pool must have one. */
    public static void poolSupports(CheckContext context, int anyOf) {
        Allocation allocation = Allocation.of(context);
        if (allocation == null) {
            return;
        }
        if (allocation.queueFamily() < 0) {
            context.undecided("it needs the queue family of the command pool");
            return;
        }
        Device.QueueFamily family = Hardware.queueFamily(context, allocation.queueFamily());
        if (family != null && (family.queueFlags() & anyOf) == 0) {
            context.violation(BUFFER + "->commandPool->queueFamilyIndex")
                    .conflict("that queue family cannot run this command");
        }
    }

    /** Takes two parameters: an array of handles, and the pool that they must be from. */
    public static void allocatedFrom(CheckContext context, String children, String pool) {
        StructType command = context.frame().type();
        long call = context.frame().address();
        Field array = Objects.requireNonNull(command.field(children));
        ObjectType type = ObjectType.of(command.catalog(), array.typeName());
        long poolHandle = Objects.requireNonNull(command.field(pool)).read(call);
        long count = array.count(call);
        if (!Pointers.canRead(context, array.elements(call), count)) {
            return;
        }
        for (int i = 0; i < count; i++) {
            long handle = Memory.int64(array.elements(call) + (long) i * Long.BYTES);
            TrackedObject object = handle == 0 ? null : context.object(type, handle);
            TrackedObject owner = object == null ? null : object.owner();
            if (owner != null && owner.handle() != poolHandle) {
                context.violation(children + "[" + i + "]").member(pool).conflict("it was allocated from " + owner);
            } else if (object != null && owner == null) {
                context.undecided("it needs the pool that an object was allocated from");
            }
        }
    }

    /**
     * What the allocate info of a command buffer says, read once.
     *
     * @param queueFamily negative if the pool is not known
     */
    private record Allocation(boolean isPrimary, long queueFamily) {
        static @Nullable Allocation of(CheckContext context) {
            TrackedObject buffer = context.commandBuffer();
            StoredStruct info = buffer == null ? null : buffer.createInfo();
            if (buffer == null || info == null) {
                context.undecided("it needs to know how the command buffer was allocated");
                return null;
            }
            Allocation known = info.kept(Allocation.class);
            return known != null ? known : info.keep(read(buffer, info));
        }

        private static Allocation read(TrackedObject buffer, StoredStruct info) {
            Field level = Objects.requireNonNull(info.type().field("level"));
            long primary = Objects.requireNonNull(level.constants())
                    .byName("VK_COMMAND_BUFFER_LEVEL_PRIMARY")
                    .orElseThrow()
                    .value();
            TrackedObject pool = buffer.owner();
            StoredStruct poolInfo = pool == null ? null : pool.createInfo();
            long family = poolInfo == null
                    ? -1
                    : Objects.requireNonNull(poolInfo.type().field("queueFamilyIndex"))
                            .read(poolInfo.address());
            return new Allocation(level.read(info.address()) == primary, family);
        }
    }
}
