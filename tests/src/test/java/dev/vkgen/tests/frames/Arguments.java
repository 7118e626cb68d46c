package dev.vkgen.tests.frames;

import dev.vkgen.harness.Json;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import dev.vkgen.tests.rules.Shorthand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the words of a step into the arguments that {@link StructWriter#call} takes. */
final class Arguments {
    private static final Pattern STEP = Pattern.compile("pNext<(\\w+)>|(\\w+)(?:\\[(\\d+)])?");

    private final Registry registry;
    private final Map<String, Long> constants = new HashMap<>();
    private final Map<String, List<String>> paths = new HashMap<>();

    Arguments(Registry registry) {
        this.registry = registry;
    }

    /** An object stays its name, as in {@code @pass}. */
    Map<String, Object> of(Command command, List<String> words) {
        Map<String, Object> arguments = new LinkedHashMap<>();
        for (String word : words) {
            String[] sides = word.split("=", 2);
            List<String> path = new ArrayList<>(paths.computeIfAbsent(
                    sides[0], brief -> List.of(Shorthand.path(registry, brief).split("\\.", -1))));
            if (command.parameter(path.getFirst().replaceFirst("\\[.*", "")).isEmpty()) {
                path.addFirst(firstStruct(command));
            }
            set(command.asStruct(), arguments, path, sides[1]);
        }
        return arguments;
    }

    private static String firstStruct(Command command) {
        Member first = command.parameters().stream()
                .filter(parameter -> parameter.type().kind() == TypeRef.Kind.STRUCT)
                .findFirst()
                .orElseThrow();
        return first.name() + (first.countMember().isPresent() ? "[0]" : "");
    }

    private void set(Struct struct, Map<String, Object> value, List<String> path, String text) {
        Matcher step = STEP.matcher(path.getFirst());
        if (!step.matches()) {
            throw new IllegalArgumentException("This is no step of a path: " + path.getFirst());
        }
        List<String> rest = path.subList(1, path.size());
        if (step.group(1) != null) {
            setChained(step.group(1), value, rest, text);
            return;
        }
        String name = step.group(2);
        Member member =
                struct.member(name).orElseThrow(() -> new IllegalArgumentException(struct.name() + " has no " + name));
        if (step.group(3) != null) {
            List<Object> elements = new ArrayList<>((List<?>) value.getOrDefault(name, List.of()));
            int index = Integer.parseInt(step.group(3));
            Object element = changed(member, index < elements.size() ? elements.get(index) : null, rest, text);
            if (index < elements.size()) {
                elements.set(index, element);
            } else {
                elements.add(index, element);
            }
            value.put(name, elements);
        } else if (rest.isEmpty() && text.equals("null")) {
            value.remove(name);
        } else if (rest.isEmpty()
                && member.pointers() > 0
                && member.type().kind() != TypeRef.Kind.STRUCT
                && member.type().kind() != TypeRef.Kind.CHAR) {
            value.put(
                    name,
                    Stream.of(text.split(",", -1))
                            .map(each -> scalar(member, each))
                            .toList());
        } else {
            value.put(name, changed(member, value.get(name), rest, text));
        }
    }

    private Object changed(Member member, @Nullable Object old, List<String> path, String text) {
        if (member.type().kind() != TypeRef.Kind.STRUCT) {
            return scalar(member, text);
        }
        Map<String, Object> inner = old == null ? new LinkedHashMap<>() : Json.object(old);
        if (!path.isEmpty()) {
            set(registry.struct(member.type().name()).orElseThrow(), inner, path, text);
        }
        return inner;
    }

    private void setChained(String type, Map<String, Object> head, List<String> path, String text) {
        Map<String, Object> link = Json.object(
                head.computeIfAbsent("pNext", none -> new LinkedHashMap<String, Object>(Map.of("$type", type))));
        if (!type.equals(link.get("$type"))) {
            setChained(type, link, path, text);
        } else if (!path.isEmpty()) {
            set(registry.struct(type).orElseThrow(), link, path, text);
        } else if (text.equals("null")) {
            head.compute("pNext", (name, removed) -> link.get("pNext"));
        }
    }

    private Object scalar(Member member, String text) {
        if (text.startsWith("@") || member.type().kind() == TypeRef.Kind.CHAR) {
            return text;
        }
        String type = member.type().name();
        return constants.computeIfAbsent(type + " " + text, key -> Shorthand.value(registry, type, text));
    }
}
