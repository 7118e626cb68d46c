package dev.vkgen.runtime.intercept;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.call.CommandInfo;
import dev.vkgen.runtime.call.CommandSet;
import dev.vkgen.runtime.call.Dispatch;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.support.CallView;
import dev.vkgen.runtime.track.CallTracker;
import dev.vkgen.runtime.track.DeviceValidator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks the global commands, and gives each instance that they create a checked dispatch of its own. */
final class CheckedLoader extends CheckedDispatch {
    final Map<String, Device> targets;
    final Map<Long, CheckedInstance> instances = new ConcurrentHashMap<>();

    CheckedLoader(CommandSet commands, Dispatch next, Map<String, Device> targets, Consumer<Report> listener) {
        super(
                commands,
                next,
                listener,
                (CallTracker)
                        DeviceValidator.of(commands.catalog(), Device.builder().build())
                                .tracker(),
                null);
        this.targets = new LinkedHashMap<>(targets);
        for (Device target : targets.values()) {
            // A name that the release lacks is better refused here than in the middle of vkCreateDevice.
            DeviceValidator.of(commands.catalog(), target);
        }
    }

    @Override
    void succeeded(CommandInfo command, CallView call) {
        if (command.name().equals("vkCreateInstance")) {
            long instance = Memory.int64(call.argument("pInstance"));
            instances.put(instance, CheckedInstance.of(this, instance, call.argument("pCreateInfo")));
        }
    }

    @Override
    public Dispatch child(long instance) {
        return known(instances.get(instance), "instance");
    }

    static Dispatch known(@Nullable Dispatch child, String what) {
        if (child == null) {
            throw new IllegalArgumentException("These checked commands did not create that " + what + ", and so do not"
                    + " know what it enables. Create it with them, or through their entry point.");
        }
        return child;
    }
}
