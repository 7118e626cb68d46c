package dev.vkgen.runtime.intercept;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.call.CommandInfo;
import dev.vkgen.runtime.call.Dispatch;
import dev.vkgen.runtime.device.DeviceChains;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.support.CallView;
import dev.vkgen.runtime.track.CallTracker;
import dev.vkgen.runtime.track.DeviceValidator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Checks the commands of an instance, and describes each device that they create. */
final class CheckedInstance extends CheckedDispatch {
    private final CheckedLoader loader;
    private final long handle;
    private final Device enabled;
    private final Map<Long, CheckedDevice> devices = new ConcurrentHashMap<>();
    private volatile boolean expectsUnseenCalls;

    private CheckedInstance(CheckedLoader loader, long handle, Device enabled) {
        // Window libraries make surfaces by themselves, so this tracker never sees every call.
        super(
                loader.commands,
                loader.next.child(handle),
                loader.listener,
                (CallTracker)
                        DeviceValidator.of(loader.commands.catalog(), enabled).tracker(),
                null);
        this.loader = loader;
        this.handle = handle;
        this.enabled = enabled;
    }

    static CheckedInstance of(CheckedLoader loader, long handle, long createInfo) {
        return new CheckedInstance(
                loader,
                handle,
                DeviceChains.lenient(loader.commands.catalog())
                        .instanceCreateInfo(createInfo)
                        .build());
    }

    @Override
    void succeeded(CommandInfo command, CallView call) {
        if (command.name().equals("vkCreateDevice")) {
            long device = Memory.int64(call.argument("pDevice"));
            Device description = new DeviceQueries(commands, next, call.argument("physicalDevice"), enabled)
                    .describe(call.argument("pCreateInfo"));
            CheckedDevice checked = new CheckedDevice(
                    device,
                    (CallTracker)
                            DeviceValidator.of(commands.catalog(), description).trackerOfEveryCall(),
                    loader.targets.isEmpty() ? null : new TargetTrackers(commands, loader.targets, enabled));
            checked.seesRecording = seesRecording;
            devices.put(device, checked);
            if (expectsUnseenCalls) {
                checked.expectUnseenCalls();
            }
        } else if (command.name().equals("vkDestroyInstance") && call.argument("instance") == handle) {
            loader.instances.remove(handle, this);
            loader.tracker.objects().destroy(ObjectType.of(commands.catalog(), "VkInstance"), handle);
        }
    }

    @Override
    public Dispatch child(long device) {
        return CheckedLoader.known(devices.get(device), "device");
    }

    @Override
    public void expectUnseenCalls() {
        expectsUnseenCalls = true;
        devices.values().forEach(CheckedDevice::expectUnseenCalls);
    }

    @Override
    public void expectUnseenRecording() {
        seesRecording = false;
        devices.values().forEach(CheckedDevice::expectUnseenRecording);
    }

    private final class CheckedDevice extends CheckedDispatch {
        private final long device;

        CheckedDevice(long device, CallTracker tracker, @Nullable TargetTrackers targets) {
            super(loader.commands, CheckedInstance.this.next.child(device), loader.listener, tracker, targets);
            this.device = device;
        }

        @Override
        void succeeded(CommandInfo command, CallView call) {
            if (command.name().equals("vkDestroyDevice") && call.argument("device") == device) {
                devices.remove(device, this);
                CheckedInstance.this.tracker.objects().destroy(ObjectType.of(commands.catalog(), "VkDevice"), device);
            }
        }

        @Override
        public void expectUnseenCalls() {
            trackersExpectUnseenCalls();
        }

        @Override
        public void expectUnseenRecording() {
            this.seesRecording = false;
        }
    }
}
