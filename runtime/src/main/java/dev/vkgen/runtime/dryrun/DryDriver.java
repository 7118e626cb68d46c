package dev.vkgen.runtime.dryrun;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.call.CommandInfo;
import dev.vkgen.runtime.call.CommandSet;
import dev.vkgen.runtime.call.Dispatch;
import dev.vkgen.runtime.call.NativeStruct;
import dev.vkgen.runtime.device.DeviceState;
import dev.vkgen.runtime.object.ObjectStore;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Answers the calls of one instance with one device. It hands out handles and host memory, and finishes work as soon as
 * it is submitted. Nothing is drawn, copied or computed.
 */
public final class DryDriver implements Dispatch {
    public static final long INSTANCE = 1;
    public static final long PHYSICAL_DEVICE = 2;
    public static final long DEVICE = 3;

    private static final Answer NOTHING = call -> Answer.SUCCESS;

    private final CommandSet commands;
    private final DeviceState state;
    private final DryObjects objects;
    private final DryMemory memory;
    private final DryPhysicalDevice physicalDevice;

    /** By index of the command, filled on first use. Threads may race: the answers are alike. */
    private final @Nullable Bound[] answers;

    private record Bound(StructType type, Answer answer) {}

    /** Takes what a tracker in front of it remembers, which spares it a copy of each create info. */
    public DryDriver(CommandSet commands, DeviceState state, ObjectStore tracked) {
        this.commands = commands;
        this.state = state;
        Device device = state.device;
        objects = new DryObjects(tracked);
        physicalDevice = new DryPhysicalDevice(state);
        memory = new DryMemory(objects, DryPhysicalDevice.memoryTypeCount(device));
        answers = new Bound[commands.size()];
    }

    @Override
    public long call(CommandInfo command, long slots) {
        Bound bound = answers[command.index()];
        if (bound == null) {
            if (!has(command)) {
                throw new UnsupportedOperationException(command.name() + " is not there. " + command.providedBy()
                        + " The device of this dry run has no such version or extension.");
            }
            StructType type = type(command);
            bound = new Bound(type, answer(command, type));
            answers[command.index()] = bound;
        }
        return bound.answer().to(new NativeStruct(bound.type(), slots));
    }

    @Override
    public boolean has(CommandInfo command) {
        return state.missingProviders(type(command)).isEmpty();
    }

    @Override
    public long function(String name) {
        return 0;
    }

    @Override
    public Dispatch child(long handle) {
        return this;
    }

    private StructType type(CommandInfo command) {
        return Objects.requireNonNull(commands.catalog().command(command.name()));
    }

    private Answer answer(CommandInfo command, StructType type) {
        String name = command.nameWithoutVendor();
        Answer answer = memory.answer(name);
        if (answer == null) {
            answer = objects.answer(name);
        }
        if (answer == null) {
            answer = physicalDevice.answer(name);
        }
        return answer != null ? answer : byShape(command, type);
    }

    private Answer byShape(CommandInfo command, StructType type) {
        if (command.name().equals("vkCreateInstance") || command.name().equals("vkCreateDevice")) {
            return refusing("it has one instance and one device");
        }
        boolean makes = command.name().startsWith("vkCreate") || command.name().startsWith("vkAllocate");
        Field handles = null;
        for (Field parameter : type.fields()) {
            if (parameter.isOutput()) {
                if (!makes || parameter.kind() != Field.Kind.HANDLE) {
                    return refusing("only a driver knows what it writes to " + parameter.name());
                }
                handles = parameter;
            }
        }
        if (handles != null) {
            Field made = handles;
            return call -> objects.make(call, made);
        }
        return command.name().startsWith("vkGet") ? refusing("only a driver knows its result") : NOTHING;
    }

    private static Answer refusing(String reason) {
        return call -> {
            throw Answer.refusal(call, reason);
        };
    }
}
