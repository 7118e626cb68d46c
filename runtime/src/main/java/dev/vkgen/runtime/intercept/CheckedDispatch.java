package dev.vkgen.runtime.intercept;

import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.call.CommandInfo;
import dev.vkgen.runtime.call.CommandSet;
import dev.vkgen.runtime.call.Dispatch;
import dev.vkgen.runtime.support.CallView;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.track.CallTracker;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks each call, passes it on, and tells the tracker what came of it. A listener that throws stops the call. */
class CheckedDispatch implements Dispatch {
    final CommandSet commands;
    final Dispatch next;
    final Consumer<Report> listener;
    final CallTracker tracker;

    private final @Nullable TargetTrackers targets;

    /** By index of the command, filled on first use. Threads may race: there is one type for each. */
    private final @Nullable StructType[] types;

    volatile boolean seesRecording = true;

    CheckedDispatch(
            CommandSet commands,
            Dispatch next,
            Consumer<Report> listener,
            CallTracker tracker,
            @Nullable TargetTrackers targets) {
        this.commands = commands;
        this.next = next;
        this.listener = Objects.requireNonNull(listener);
        this.tracker = tracker;
        this.targets = targets;
        types = new StructType[commands.size()];
    }

    @Override
    public final long call(CommandInfo command, long slots) {
        CallView call = new CallView(type(command), slots);
        Report report = tracker.check(call);
        if (targets != null) {
            report = targets.check(call, report);
        }
        if (!report.violations().isEmpty() || !report.warnings().isEmpty()) {
            listener.accept(report);
        }
        long returned = next.call(command, slots);
        int result = command.returnsCode() ? (int) returned : 0;
        // A command buffer that is not seen to begin has no known state, and the rules on that state stay undecided.
        if (seesRecording || !command.name().equals("vkBeginCommandBuffer")) {
            tracker.record(call, result);
            if (targets != null) {
                targets.record(call, result);
            }
        }
        if (result >= 0) {
            succeeded(command, call);
        }
        return returned;
    }

    /** Follows the creation and destruction of instances and devices. */
    void succeeded(CommandInfo command, CallView call) {}

    @Override
    public final boolean has(CommandInfo command) {
        return next.has(command);
    }

    @Override
    public final long function(String name) {
        return next.function(name);
    }

    /** One tracker serves the instance and the device of a dry run. */
    @Override
    public Dispatch child(long handle) {
        return this;
    }

    final void trackersExpectUnseenCalls() {
        tracker.objects().expectUnseenCalls();
        if (targets != null) {
            targets.expectUnseenCalls();
        }
    }

    private StructType type(CommandInfo command) {
        StructType type = types[command.index()];
        if (type == null) {
            type = Objects.requireNonNull(commands.catalog().command(command.name()));
            types[command.index()] = type;
        }
        return type;
    }
}
