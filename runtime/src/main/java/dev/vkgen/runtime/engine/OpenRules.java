package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.OpenRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one validation visited, and which rules it left open, each once. Their ids and texts are looked up only if
 * someone asks.
 */
final class OpenRules {
    /** By the validator's numbering: the types that were visited, and the rules that were noted. */
    private long[] seen = new long[8];

    private @Nullable Note last;

    private enum Kind {
        VISITED,
        UNDECIDED,
        UNCHECKED,
        NOT_VISITED
    }

    /** The rule is the path for a struct that was not visited. */
    private record Note(
            Kind kind,
            Binding binding,
            int rule,
            String reason,
            String path,
            @Nullable Note earlier) {}

    private @Nullable Map<String, OpenRule> ownUndecided;
    private @Nullable Map<String, OpenRule> ownUnchecked;

    /** The rules that applied, by their state. */
    record Tally(List<OpenRule> undecided, List<OpenRule> unchecked, List<String> notVisited, int decided) {}

    void visited(Binding binding) {
        if (isNew(binding.number)) {
            last = new Note(Kind.VISITED, binding, 0, "", "", last);
        }
    }

    void add(Binding binding, int rule, String reason, boolean unchecked) {
        if (isNew(binding.number + 1 + rule)) {
            last = new Note(unchecked ? Kind.UNCHECKED : Kind.UNDECIDED, binding, rule, reason, "", last);
        }
    }

    /** Notes a struct that may or may not count, so that its rules and those of all that it holds stay open. */
    void notVisited(Binding binding, String path, String reason) {
        last = new Note(Kind.NOT_VISITED, binding, 0, reason, path, last);
    }

    /** Notes something that no numbered rule stands for. */
    void addOwn(RuleText rule, String reason, boolean unchecked) {
        if (ownUndecided == null || ownUnchecked == null) {
            ownUndecided = new TreeMap<>();
            ownUnchecked = new TreeMap<>();
        }
        (unchecked ? ownUnchecked : ownUndecided).putIfAbsent(rule.id(), rule.open(reason));
    }

    private boolean isNew(int number) {
        int word = number >>> 6;
        if (word >= seen.length) {
            seen = Arrays.copyOf(seen, 2 * word);
        }
        boolean isNew = (seen[word] & 1L << number) == 0;
        seen[word] |= 1L << number;
        return isNew;
    }

    Tally tally(BoundValidator validator) {
        Deque<Note> notes = new ArrayDeque<>();
        for (Note note = last; note != null; note = note.earlier()) {
            notes.addFirst(note);
        }
        Set<String> applicable = new HashSet<>();
        Map<String, OpenRule> undecided = new LinkedHashMap<>();
        Map<String, OpenRule> unchecked = new LinkedHashMap<>();
        List<String> notVisited = new ArrayList<>();
        Set<Binding> unvisitedTypes = new HashSet<>();
        for (Note note : notes) {
            Binding binding = note.binding();
            switch (note.kind()) {
                case VISITED -> {
                    for (RuleText rule : binding.texts()) {
                        applicable.add(rule.id());
                        if (!binding.isOverridden && !rule.unchecked().isEmpty()) {
                            unchecked.put(rule.id(), rule.open(rule.unchecked()));
                        }
                    }
                }
                case UNDECIDED, UNCHECKED -> {
                    RuleText rule = binding.texts().get(note.rule());
                    (note.kind() == Kind.UNCHECKED ? unchecked : undecided).put(rule.id(), rule.open(note.reason()));
                }
                case NOT_VISITED -> {
                    notVisited.add(note.path());
                    String reason = note.path() + " was not visited: " + note.reason();
                    openAll(validator, binding, reason, unvisitedTypes, undecided);
                }
            }
        }
        undecided.keySet().removeAll(unchecked.keySet());
        applicable.removeAll(undecided.keySet());
        applicable.removeAll(unchecked.keySet());
        if (ownUndecided != null && ownUnchecked != null) {
            undecided.putAll(ownUndecided);
            unchecked.putAll(ownUnchecked);
        }
        return new Tally(
                List.copyOf(undecided.values()),
                List.copyOf(unchecked.values()),
                List.copyOf(notVisited),
                applicable.size());
    }

    private static void openAll(
            BoundValidator validator, Binding binding, String reason, Set<Binding> done, Map<String, OpenRule> open) {
        if (!done.add(binding)) {
            return;
        }
        for (RuleText rule : binding.texts()) {
            open.putIfAbsent(rule.id(), rule.open(reason));
        }
        for (Binding.Edge edge : binding.edges) {
            if (edge.type != null) {
                openAll(validator, validator.bind(edge.type), reason, done, open);
            }
        }
        for (int i = 0; i < binding.extenders.length; i++) {
            Binding.Extender extender = validator.extender(binding, i);
            if (extender != null) {
                openAll(validator, extender.binding(), reason, done, open);
            }
        }
    }
}
