package dev.vkgen.tests.frames;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The steps of {@code frame.steps}, as some words change them. That file explains the words.
 */
public final class Script {
    private static final Pattern MACRO = Pattern.compile("\\$(\\w+)");
    private static final Map<String, String> MACROS = new HashMap<>();
    private static final List<Step> STEPS = read();

    private final Map<String, Step> steps = new LinkedHashMap<>();
    private final List<String> deviceWords = new ArrayList<>();

    enum Kind {
        /** It is made when a step first names it. */
        OBJECT,
        CALL,
        /** A call that is left out. */
        OPTION
    }

    /** One call. Its words give the arguments. */
    record Step(Kind kind, String name, String command, List<String> words) {}

    public Script(String words) {
        STEPS.forEach(step -> steps.put(step.name(), step));
        expand(words).forEach(this::apply);
    }

    /** The words that are about the device, and not about a step. */
    List<String> deviceWords() {
        return List.copyOf(deviceWords);
    }

    List<Step> calls() {
        return steps.values().stream().filter(step -> step.kind() == Kind.CALL).toList();
    }

    Step step(String name) {
        return Objects.requireNonNull(steps.get(name), () -> "There is no step " + name);
    }

    Optional<Step> find(String name) {
        return Optional.ofNullable(steps.get(name));
    }

    private void apply(String word) {
        Matcher change = Pattern.compile("([\\w,]+)([.:])(.+)").matcher(word);
        if (word.matches("([+-]|limit:|format:|version:|release:).*")) {
            deviceWords.add(word);
        } else if (!change.matches()) {
            throw new IllegalArgumentException("This word changes nothing: " + word);
        } else if (change.group(1).matches("do|skip")) {
            for (String name : change.group(3).split(",", -1)) {
                Step step = step(name);
                Kind kind = change.group(1).equals("do") ? Kind.CALL : Kind.OPTION;
                steps.put(name, new Step(kind, name, step.command(), step.words()));
            }
        } else {
            for (String name : change.group(1).split(",", -1)) {
                Step step = step(name);
                List<String> more = Stream.concat(step.words().stream(), Stream.of(change.group(3)))
                        .toList();
                steps.put(
                        name,
                        change.group(2).equals(":")
                                ? new Step(step.kind(), name, change.group(3), step.words())
                                : new Step(step.kind(), name, step.command(), more));
            }
        }
    }

    private static List<String> expand(String text) {
        String expanded = MACRO.matcher(text)
                .replaceAll(found -> Objects.requireNonNull(MACROS.get(found.group(1)), found.group()));
        return expanded.isBlank() ? List.of() : List.of(expanded.strip().split("\\s+", -1));
    }

    private static List<Step> read() {
        List<Step> steps = new ArrayList<>();
        for (String line : resource("frame.steps")
                .replaceAll("#.*", "")
                .replaceAll("\n +(?=\\S)", " ")
                .lines()
                .toList()) {
            List<String> words = expand(line);
            if (words.isEmpty()) {
                continue;
            }
            String name = words.get(1);
            switch (words.getFirst()) {
                case "let" -> MACROS.put(name, String.join(" ", words.subList(2, words.size())));
                case "image" -> steps.addAll(image(name, words.get(2), words.get(3), words.subList(4, words.size())));
                default ->
                    steps.add(new Step(
                            Kind.valueOf(words.getFirst().toUpperCase(Locale.ROOT)),
                            name,
                            words.get(2),
                            words.subList(3, words.size())));
            }
        }
        return steps;
    }

    private static List<Step> image(String name, String format, String aspects, List<String> words) {
        String image = name + "Image";
        return List.of(
                object(image, "vkCreateImage", "$image format=" + format + " " + String.join(" ", words)),
                object(name + "Memory", "vkAllocateMemory", "$memory"),
                object(image + "Then", "vkBindImageMemory", "image=@" + image + " memory=@" + name + "Memory"),
                object(
                        name,
                        "vkCreateImageView",
                        "$view image=@" + image + " format=" + format + " subresourceRange.aspectMask=" + aspects));
    }

    private static Step object(String name, String command, String words) {
        return new Step(Kind.OBJECT, name, command, expand(words));
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Script.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
