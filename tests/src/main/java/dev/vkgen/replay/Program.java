package dev.vkgen.replay;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Validator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One recorded program as it is played: each struct that a call takes is validated on the call's device. */
final class Program {
    private static final Map<String, String> PARAMETER_TYPES = new HashMap<>();

    private final String id;
    private final Bindings bindings;
    private final Hardware hardware;
    private final Consumer<String> failures;
    private final Map<Object, Validator> validators = new HashMap<>();
    private Map<String, Object> instanceInfo = Map.of();

    Program(String id, Bindings bindings, Hardware hardware, Consumer<String> failures) {
        this.id = id;
        this.bindings = bindings;
        this.hardware = hardware;
        this.failures = failures;
    }

    static void readParameters(Path vkXml) {
        try {
            String xml = Files.readString(vkXml);
            Matcher found = Pattern.compile("<(proto|param)[^>]*>[^<]*<type>(\\w+)</type>[^<]*<name>(\\w+)<")
                    .matcher(xml);
            for (String command = ""; found.find(); ) {
                if (found.group(1).equals("proto")) {
                    command = found.group(3);
                } else {
                    PARAMETER_TYPES.put(command + "." + found.group(3), found.group(2));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Verdict play(int index, Object recorded) {
        List<Finding> violations = new ArrayList<>();
        List<OpenRule> open = new ArrayList<>();
        String command = "";
        Map<String, Object> arguments = Map.of();
        try (Arena arena = Arena.ofConfined()) {
            Map<String, Object> call = Json.object(recorded);
            command = String.valueOf(call.get("call"));
            arguments = Json.object(call.getOrDefault("args", Map.of()));
            Validator validator = validator(arguments);
            StructWriter writer = StructWriter.literal(bindings.registry(), arena);
            for (Map.Entry<String, Object> argument : arguments.entrySet()) {
                String type = PARAMETER_TYPES.getOrDefault(
                        command + "." + argument.getKey(),
                        PARAMETER_TYPES.getOrDefault(
                                command.replaceFirst("(KHR|EXT)$", "") + "." + argument.getKey(), ""));
                for (Object value : argument.getValue() instanceof List<?> list ? list : List.of(argument.getValue())) {
                    if (value instanceof Map<?, ?> members
                            && !members.containsKey("$bytes")
                            && bindings.registry().struct(type).isPresent()) {
                        String struct = bindings.registry().primaryName(type);
                        Report report =
                                validator.validate(bindings.view(struct, writer.write(struct, Json.object(value))));
                        violations.addAll(report.violations());
                        open.addAll(report.undecided());
                        open.addAll(report.unchecked());
                    }
                }
            }
            remember(command, arguments, call, validator);
        } catch (RuntimeException | AssertionError | LinkageError e) {
            failures.accept(id + "#" + index + " " + command + " could not be checked: " + e);
        }
        return new Verdict(id, index, command, arguments, violations, open);
    }

    private Validator validator(Map<String, Object> arguments) {
        Validator known = validators.get(arguments.values().stream().findFirst().orElse(0));
        return known != null ? known : hardware.validator(instanceInfo, Map.of());
    }

    private void remember(String command, Map<String, Object> arguments, Map<String, Object> call, Validator own) {
        Map<String, Object> out = Json.object(call.getOrDefault("out", Map.of()));
        Map<String, Object> info = arguments.get("pCreateInfo") instanceof Map<?, ?> map ? Json.object(map) : Map.of();
        if (command.equals("vkCreateInstance")) {
            instanceInfo = info;
        } else if (!out.isEmpty()) {
            Validator validator = command.equals("vkCreateDevice") ? hardware.validator(instanceInfo, info) : own;
            for (Object written : out.values()) {
                if (written instanceof List<?> handles) {
                    handles.forEach(handle -> validators.put(handle, validator));
                }
            }
        }
    }
}
