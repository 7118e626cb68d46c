package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.OpenRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The rules that one validation left open, each once. Their ids and texts are looked up only if someone asks. */
final class OpenRules {
    private long[] seen = new long[8];
    private @Nullable Note last;
    private @Nullable SortedSet<String> notGenerated;

    private record Note(
            Binding binding,
            int rule,
            String reason,
            boolean unchecked,
            @Nullable Note earlier) {}

    void add(Binding binding, int rule, String reason, boolean unchecked) {
        int number = binding.firstRule + rule;
        int word = number >>> 6;
        if (word >= seen.length) {
            seen = Arrays.copyOf(seen, 2 * word);
        }
        if ((seen[word] & 1L << number) == 0) {
            seen[word] |= 1L << number;
            last = new Note(binding, rule, reason, unchecked, last);
        }
    }

    /** Notes a chained struct that is outside the selection, so that its rules are not known here. */
    void addNotGenerated(String struct) {
        if (notGenerated == null) {
            notGenerated = new TreeSet<>();
        }
        notGenerated.add(struct);
    }

    List<OpenRule> list(boolean unchecked) {
        List<OpenRule> rules = new ArrayList<>();
        for (Note note = last; note != null; note = note.earlier()) {
            if (note.unchecked() == unchecked) {
                String[] rule = note.binding().describe(note.rule());
                rules.add(new OpenRule(rule[0], note.reason(), rule[2], rule[1]));
            }
        }
        Collections.reverse(rules);
        if (unchecked && notGenerated != null) {
            for (String struct : notGenerated) {
                rules.add(new OpenRule(
                        "VKGEN-" + struct + "-not-generated",
                        "add " + struct + " to the selection",
                        "A chained struct is checked only if it was generated.",
                        ""));
            }
        }
        return rules;
    }
}
