package dev.vkgen.runtime.intercept;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.call.CommandSet;
import dev.vkgen.runtime.support.CallView;
import dev.vkgen.runtime.track.CallTracker;
import dev.vkgen.runtime.track.DeviceValidator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks the calls of a real device for other devices too. Each has a tracker, since what is read depends on it. */
final class TargetTrackers {
    private final List<Target> targets = new ArrayList<>();

    private record Target(String name, CallTracker tracker) {}

    /** Takes what the real instance enables: its extensions come from the loader, of which a profile says nothing. */
    TargetTrackers(CommandSet commands, Map<String, Device> devices, Device instance) {
        devices.forEach((name, device) -> {
            Device whole = device.toBuilder()
                    .enable(instance.extensions().toArray(String[]::new))
                    .build();
            targets.add(new Target(name, (CallTracker)
                    DeviceValidator.of(commands.catalog(), whole).trackerOfEveryCall()));
        });
    }

    /** The real device's report, with the violations that only targets have. */
    Report check(CallView call, Report real) {
        Map<Finding, List<String>> found = new LinkedHashMap<>();
        for (Target target : targets) {
            for (Finding finding : target.tracker().check(call).violations()) {
                if (real.violations().stream().noneMatch(own -> isSame(own, finding))) {
                    found.computeIfAbsent(finding, unused -> new ArrayList<>()).add(target.name());
                }
            }
        }
        return found.isEmpty() ? real : new ReportWithTargets(call.command(), real, found);
    }

    void record(CallView call, int result) {
        for (Target target : targets) {
            target.tracker().record(call, result);
        }
    }

    void expectUnseenCalls() {
        for (Target target : targets) {
            target.tracker().objects().expectUnseenCalls();
        }
    }

    private static boolean isSame(Finding one, Finding other) {
        return one.vuid().equals(other.vuid()) && one.path().equals(other.path());
    }
}
