package dev.vkgen.tests.pipelines;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Tracker;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.model.Command;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A few calls and what the last must break, from a file of such cases. A line {@code $name = text} defines a macro, in
 * which {@code %} stands for the argument of {@code $name(...)}. A case starts with {@code == expected: title}, where
 * each expected rule is the end of its id, {@code ?} marks one that must be open, and {@code valid} is none. Its steps
 * are {@code enable names}, {@code limit name value}, {@code format name features}, {@code version 1.x}, {@code command {arguments}} and {@code VkStruct {members}}, and
 * {@code ;} or a new line parts them. A later member replaces an earlier one, {@code @Name} names a chained {@code VkName}, and {@code ^A_B} is the constant {@code
 * VK_A_B}. Every step but the last must be valid, unless it starts with {@code !}.
 */
record Script(String title, List<String> expected, List<String> steps) {
    private static final Pattern MACRO = Pattern.compile("\\$(\\w+)(?:\\(([^()$]*)\\)|(?![\\w(]))");

    static List<Script> read(String resource) {
        Map<String, String> macros = new HashMap<>();
        List<Script> scripts = new ArrayList<>();
        for (String line :
                (text("macros.txt") + text(resource)).replaceAll("\n +", " ").split("\n", -1)) {
            if (line.matches("\\$\\w+ = .*")) {
                macros.put(line.substring(1, line.indexOf(' ')), line.substring(line.indexOf('=') + 2));
            } else if (line.startsWith("== ")) {
                String rules = line.substring(3, line.indexOf(':'));
                List<String> expected = rules.equals("valid") ? List.of() : List.of(rules.split(" ", -1));
                scripts.add(new Script(line.substring(3), expected, new ArrayList<>()));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                scripts.getLast().steps.addAll(List.of(expand(line, macros).split(" *; *", -1)));
            }
        }
        return scripts;
    }

    private static String text(String resource) {
        try (InputStream in = Script.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String expand(String line, Map<String, String> macros) {
        String text = line;
        for (Matcher use = MACRO.matcher(text); use.find(); use = MACRO.matcher(text)) {
            String body = macros.get(use.group(1));
            if (body == null) {
                throw new IllegalArgumentException("There is no macro " + use.group(1));
            }
            String argument = use.group(2) == null ? "" : use.group(2);
            text = text.substring(0, use.start()) + body.replace("%", argument) + text.substring(use.end());
        }
        return text.replaceAll("\\^([A-Z0-9_|x]+)", "'VK_$1'")
                .replace("|", "|VK_")
                .replaceAll("@(\\w+)", "'\\$type': 'Vk$1'");
    }

    /** Makes the calls, and gives the report of the last step. */
    Report run(Bindings bindings) {
        Device.Builder device = Device.builder().apiVersion(1, 3);
        List<String> calls = new ArrayList<>();
        for (String step : steps) {
            String[] words = step.split(" ", -1);
            switch (words[0]) {
                case "enable" ->
                    device.enable(List.of(words).subList(1, words.length).toArray(String[]::new));
                case "limit" -> device.limit(words[1], Long.parseLong(words[2]));
                case "format" -> device.format("VK_FORMAT_" + words[1], Long.parseLong(words[2]));
                case "version" -> device.apiVersion(1, Integer.parseInt(words[1].substring(2)));
                default -> calls.add(step);
            }
        }
        Validator validator = bindings.validator(device.build());
        // A struct that stands alone has handles that no call has made.
        Tracker tracker = calls.size() == 1 && calls.getFirst().startsWith("Vk")
                ? validator.tracker()
                : validator.trackerOfEveryCall();
        for (String step : calls.subList(0, calls.size() - 1)) {
            Report report = make(bindings, tracker, step.replaceFirst("^!", ""));
            if (!step.startsWith("!") && !report.isValid()) {
                throw new AssertionError(step + "\n" + report);
            }
        }
        return make(bindings, tracker, calls.getLast());
    }

    private static Report make(Bindings bindings, Tracker tracker, String step) {
        String name = step.substring(0, step.indexOf(' '));
        Map<String, Object> value = new LinkedHashMap<>(Json.parse(step.substring(name.length())));
        try (Arena arena = Arena.ofConfined()) {
            StructWriter writer = StructWriter.completing(bindings.registry(), arena);
            if (name.startsWith("Vk")) {
                return tracker.validate(bindings.view(name, writer.write(name, value)));
            }
            Command command = bindings.registry().command(name).orElseThrow();
            value.putIfAbsent(command.parameters().getFirst().name(), 1);
            Report report = tracker.check(writer.call(tracker, command, value));
            tracker.record(writer.call(tracker, command, value), 0);
            return report;
        }
    }

    /** The ends of the violated ids, and of those open ones that are expected to be. */
    Set<String> outcome(Report report) {
        Set<String> outcome = new TreeSet<>();
        for (Finding finding : report.violations()) {
            String id = finding.vuid();
            outcome.add(
                    id.matches(".*-\\d+") ? id.substring(id.lastIndexOf('-') + 1) : id.replaceFirst("VUID-\\w+-", ""));
        }
        List<OpenRule> open = new ArrayList<>(report.undecided());
        open.addAll(report.unchecked());
        for (String rule : expected) {
            if (rule.startsWith("?")
                    && open.stream().anyMatch(other -> other.vuid().endsWith(rule.substring(1)))) {
                outcome.add(rule);
            }
        }
        return outcome;
    }

    @Override
    public String toString() {
        return title;
    }
}
