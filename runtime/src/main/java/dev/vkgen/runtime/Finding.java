package dev.vkgen.runtime;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * One violation of a rule.
 *
 * @param vuid the rule's id; it starts with {@code VKGEN-} where no numbered rule stands for the fault
 * @param path from the validated struct to the fault, as in {@code pSubpasses[1].pColorAttachments[0].layout}
 * @param values what was found, by member name, with constants by their names
 * @param conflict what the values conflict with; empty where the rule's text says it all
 * @param allowedBy the features, extensions or core versions of which any one would allow the use
 * @param text the rule, as the release words it
 * @param link where the specification has the rule; empty for {@code VKGEN-} ids
 */
public record Finding(
        String vuid,
        String path,
        Map<String, String> values,
        String conflict,
        List<String> allowedBy,
        String text,
        String link) {
    public Finding {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        allowedBy = List.copyOf(allowedBy);
    }

    /** The finding on a few lines, for people. */
    @Override
    public String toString() {
        StringJoiner found = new StringJoiner(", ");
        for (Map.Entry<String, String> value : values.entrySet()) {
            found.add(value.getKey() + " = " + value.getValue());
        }
        return vuid
                + (path.isEmpty() ? "" : line("at:         ", path))
                + line("found:      ", found.toString())
                + line("conflict:   ", conflict)
                + line("allowed by: ", String.join(" or ", allowedBy))
                + line("rule:       ", text)
                + line("see:        ", link);
    }

    private static String line(String label, String content) {
        return content.isEmpty() ? "" : "\n  " + label + content;
    }
}
