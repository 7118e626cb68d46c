package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.OpenRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one validation visited, and which rules it left open, each once. Their ids and texts are looked up only if
 * someone asks.
 */
final class OpenRules {
    private @Nullable TypeNotes last;
    private @Nullable List<Unvisited> unvisited;
    private @Nullable Map<String, OpenRule> ownUndecided;
    private @Nullable Map<String, OpenRule> ownUnchecked;

    /** What the stubs of one type have said. */
    private static final class TypeNotes {
        final Binding binding;
        final @Nullable TypeNotes earlier;

        /** Whether all its rules applied, and not only those on the header of an output. */
        boolean isVisited;

        /** A bit for each rule that has a note. */
        long @Nullable [] noted;

        @Nullable
        Note last;

        TypeNotes(Binding binding, @Nullable TypeNotes earlier) {
            this.binding = binding;
            this.earlier = earlier;
        }
    }

    private record Note(
            int rule,
            String reason,
            boolean unchecked,
            @Nullable Note earlier) {}

    private record Unvisited(Binding binding, String path, String reason) {}

    /** The rules that applied, by their state. */
    record Tally(List<OpenRule> undecided, List<OpenRule> unchecked, List<String> notVisited, List<String> decided) {}

    void visited(Binding binding) {
        notesOf(binding).isVisited = true;
    }

    void add(Binding binding, int rule, String reason, boolean unchecked) {
        TypeNotes notes = notesOf(binding);
        if (notes.noted == null) {
            notes.noted = new long[Objects.requireNonNull(binding.rules).ruleCount() / Long.SIZE + 1];
        }
        if ((notes.noted[rule / Long.SIZE] & 1L << rule) == 0) {
            notes.noted[rule / Long.SIZE] |= 1L << rule;
            notes.last = new Note(rule, reason, unchecked, notes.last);
        }
    }

    /** One validation meets few types, and mostly asks for the latest. */
    private TypeNotes notesOf(Binding binding) {
        for (TypeNotes notes = last; notes != null; notes = notes.earlier) {
            if (notes.binding.equals(binding)) {
                return notes;
            }
        }
        last = new TypeNotes(binding, last);
        return last;
    }

    /** Notes a struct that may or may not count, so that its rules and those of all that it holds stay open. */
    void notVisited(Binding binding, String path, String reason) {
        if (unvisited == null) {
            unvisited = new ArrayList<>();
        }
        unvisited.add(new Unvisited(binding, path, reason));
    }

    /** Notes something that no numbered rule stands for. */
    void addOwn(RuleText rule, String reason, boolean unchecked) {
        if (ownUndecided == null || ownUnchecked == null) {
            ownUndecided = new TreeMap<>();
            ownUnchecked = new TreeMap<>();
        }
        (unchecked ? ownUnchecked : ownUndecided).putIfAbsent(rule.id(), rule.open(reason));
    }

    Tally tally(BindingTable bindings) {
        Map<Binding, Unvisited> hidden = new LinkedHashMap<>();
        List<String> paths = new ArrayList<>();
        for (Unvisited struct : unvisited == null ? List.<Unvisited>of() : unvisited) {
            paths.add(struct.path());
            hide(bindings, struct.binding(), struct, hidden);
        }
        Deque<TypeNotes> types = new ArrayDeque<>();
        for (TypeNotes notes = last; notes != null; notes = notes.earlier) {
            types.addFirst(notes);
        }
        Tally tally = new Tally(new ArrayList<>(), new ArrayList<>(), paths, new ArrayList<>());
        for (TypeNotes notes : types) {
            sort(notes, hidden.remove(notes.binding), tally);
        }
        for (Map.Entry<Binding, Unvisited> type : hidden.entrySet()) {
            sort(new TypeNotes(type.getKey(), null), type.getValue(), tally);
        }
        if (ownUndecided != null && ownUnchecked != null) {
            tally.undecided().addAll(ownUndecided.values());
            tally.unchecked().addAll(ownUnchecked.values());
        }
        return new Tally(
                List.copyOf(tally.undecided()),
                List.copyOf(tally.unchecked()),
                List.copyOf(paths),
                List.copyOf(tally.decided()));
    }

    /** Puts each rule of a type into its list. */
    private static void sort(TypeNotes notes, @Nullable Unvisited within, Tally tally) {
        List<RuleText> rules = notes.binding.texts();
        @Nullable Note[] byRule = new Note[rules.size()];
        for (Note note = notes.last; note != null; note = note.earlier()) {
            byRule[note.rule()] = note;
        }
        String hiddenBecause = within == null ? null : within.path() + " was not visited: " + within.reason();
        for (int i = 0; i < byRule.length; i++) {
            RuleText rule = rules.get(i);
            Note note = byRule[i];
            if (note != null) {
                (note.unchecked() ? tally.unchecked() : tally.undecided()).add(rule.open(note.reason()));
            } else if (notes.isVisited
                    && !notes.binding.isOverridden
                    && !rule.unchecked().isEmpty()) {
                tally.unchecked().add(rule.open(rule.unchecked()));
            } else if (hiddenBecause != null) {
                tally.undecided().add(rule.open(hiddenBecause));
            } else if (notes.isVisited && !rule.isUnreported()) {
                tally.decided().add(rule.id());
            }
        }
    }

    /** Collects the types that a struct may hold or chain. */
    private static void hide(BindingTable bindings, Binding binding, Unvisited cause, Map<Binding, Unvisited> hidden) {
        if (hidden.putIfAbsent(binding, cause) != null) {
            return;
        }
        for (Binding.Edge edge : binding.edges) {
            if (edge.type != null) {
                hide(bindings, bindings.bind(edge.type), cause, hidden);
            }
        }
        for (int i = 0; i < binding.extenders.length; i++) {
            Binding.Extender extender = bindings.extender(binding, i);
            if (extender != null) {
                hide(bindings, extender.binding(), cause, hidden);
            }
        }
    }
}
