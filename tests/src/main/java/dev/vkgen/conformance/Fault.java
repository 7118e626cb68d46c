package dev.vkgen.conformance;

import dev.vkgen.harness.Json;
import dev.vkgen.runtime.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of our findings, with the input at its path.
 *
 * @param structs those that the path leads through, innermost first, each as its map of members
 */
public record Fault(Finding finding, List<Map<String, Object>> structs) {
    private static final Pattern STEP = Pattern.compile("pNext<(\\w+)>|(\\w+)(?:\\[(\\d+)])?");

    static Fault of(Finding finding, Map<String, Object> root) {
        List<Map<String, Object>> structs = new ArrayList<>(List.of(root));
        for (Matcher step = STEP.matcher(finding.path()); step.find(); ) {
            Object next = structs.getFirst().get(step.group(1) == null ? step.group(2) : "pNext");
            while (step.group(1) != null
                    && next instanceof Map<?, ?> link
                    && !step.group(1).equals(link.get("$type"))) {
                next = link.get("pNext");
            }
            if (next instanceof List<?> elements) {
                next = elements.get(step.group(3) == null ? 0 : Integer.parseInt(step.group(3)));
            }
            if (!(next instanceof Map<?, ?>)) {
                break;
            }
            structs.addFirst(Json.object(next));
        }
        return new Fault(finding, List.copyOf(structs));
    }

    /** Whether the path, the values or the conflict has a match for a pattern. */
    public boolean mentions(String pattern) {
        return Pattern.compile(pattern)
                .matcher(finding.path() + " " + finding.values() + " " + finding.conflict())
                .find();
    }

    /** The struct that holds the member at fault. */
    public Map<String, Object> struct() {
        return structs.getFirst();
    }

    /** The struct so many steps further out; empty beyond the validated one. */
    public Map<String, Object> outer(int steps) {
        return steps < structs.size() ? structs.get(steps) : Map.of();
    }

    /** A member of a struct; one that the case leaves out is 0. */
    public static long number(Map<String, Object> struct, String member) {
        return struct.get(member) instanceof Number number ? number.longValue() : 0;
    }
}
