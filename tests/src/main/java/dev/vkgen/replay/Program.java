package dev.vkgen.replay;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Call;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Tracker;
import dev.vkgen.spec.model.Command;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One recorded program as it is played. Each instance and each device has a tracker that sees all of its calls. */
final class Program {
    private final String id;
    private final Bindings bindings;
    private final Hardware hardware;
    private final Consumer<String> failures;

    /** By every handle that a call wrote. */
    private final Map<Object, Owner> owners = new HashMap<>();

    private Owner latestInstance;
    private @Nullable Owner latestDevice;

    /** An instance or a device, with the {@code VkInstanceCreateInfo} that it goes back to. */
    private record Owner(Map<String, Object> instanceInfo, Tracker tracker) {}

    Program(String id, Bindings bindings, Hardware hardware, Consumer<String> failures) {
        this.id = id;
        this.bindings = bindings;
        this.hardware = hardware;
        this.failures = failures;
        latestInstance = owner(Map.of(), Map.of());
    }

    /** Checks the next call, and only then looks at what it did. A call that cannot be checked is a failure. */
    Verdict play(int index, Object recorded) {
        List<Finding> violations = List.of();
        List<OpenRule> open = new ArrayList<>();
        List<String> decided = List.of();
        String name = "";
        Map<String, Object> arguments = Map.of();
        try (Arena arena = Arena.ofConfined()) {
            Map<String, Object> outcome = Json.object(recorded);
            name = String.valueOf(outcome.get("call"));
            arguments = Json.object(outcome.getOrDefault("args", Map.of()));
            Command command = bindings.registry()
                    .command(name)
                    .orElseThrow(() -> new IllegalArgumentException(Replay.RELEASE + " has no such command"));
            Owner owner = ownerOf(command, arguments);
            StructWriter writer = StructWriter.literal(bindings.registry(), arena);
            Report report = owner.tracker.check(writer.call(owner.tracker, command, arguments));
            violations = report.violations();
            decided = report.decided();
            open.addAll(report.undecided());
            open.addAll(report.unchecked());
            if (!Boolean.TRUE.equals(outcome.get("refused"))) {
                record(owner, writer, command, arguments, outcome);
            }
        } catch (RuntimeException | AssertionError | LinkageError e) {
            StackTraceElement[] stack = e.getStackTrace();
            String place = List.of(stack).stream()
                    .filter(frame -> !frame.getClassName().matches("(java|jdk)\\..*|.*\\.Memory"))
                    .limit(3)
                    .toList()
                    .toString();
            failures.accept(id + "#" + index + " " + name + " could not be checked: " + e + " at " + place);
        }
        return new Verdict(id, index, name, arguments, violations, open, decided);
    }

    /** A call whose first parameter is made up goes to the latest instance or device. */
    private Owner ownerOf(Command command, Map<String, Object> arguments) {
        if (command.level() == Command.Level.GLOBAL) {
            return owner(Map.of(), Map.of());
        }
        Object first = arguments.getOrDefault(command.parameters().getFirst().name(), 0);
        Owner latest = command.level() == Command.Level.DEVICE && latestDevice != null ? latestDevice : latestInstance;
        return owners.getOrDefault(first, latest);
    }

    private void record(
            Owner owner,
            StructWriter writer,
            Command command,
            Map<String, Object> arguments,
            Map<String, Object> outcome) {
        Map<String, Object> written = Json.object(outcome.getOrDefault("out", Map.of()));
        Map<String, Object> after = new HashMap<>(arguments);
        after.putAll(written);
        Call call = writer.call(owner.tracker, command, after);
        boolean hasCode = command.result().name().equals("VkResult");
        int result = hasCode ? ((Number) outcome.getOrDefault("result", 0)).intValue() : 0;
        owner.tracker.record(call, result);

        Owner child = owner;
        if (result >= 0 && command.name().equals("vkCreateInstance")) {
            latestInstance = owner(Json.object(arguments.getOrDefault("pCreateInfo", Map.of())), Map.of());
            child = latestInstance;
        } else if (result >= 0 && command.name().equals("vkCreateDevice")) {
            child = owner(owner.instanceInfo, Json.object(arguments.getOrDefault("pCreateInfo", Map.of())));
            latestDevice = child;
        }
        for (Object value : written.values()) {
            for (Object handle : value instanceof List<?> handles ? handles : List.of()) {
                owners.put(handle, child);
            }
        }
    }

    private Owner owner(Map<String, Object> instanceInfo, Map<String, Object> deviceInfo) {
        return new Owner(
                instanceInfo, hardware.validator(instanceInfo, deviceInfo).trackerOfEveryCall());
    }
}
