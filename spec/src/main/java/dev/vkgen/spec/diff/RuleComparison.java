package dev.vkgen.spec.diff;

import dev.vkgen.spec.diff.RuleChange.Kind;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.text.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Follows the rules of one struct into another release, by id where it holds and by wording where it does not. */
final class RuleComparison {
    private final Counterparts counterparts;
    private final String struct;
    private final List<Rule> gone;
    private final List<Rule> come;
    private final Map<String, Wording> wordings = new HashMap<>();
    private final List<RuleChange> changes = new ArrayList<>();

    private RuleComparison(Counterparts counterparts, Counterparts.Pair pair) {
        this.counterparts = counterparts;
        struct = pair.name();
        gone = new ArrayList<>(pair.before() instanceof Struct was ? counterparts.from.rules(was) : List.of());
        come = new ArrayList<>(pair.after() instanceof Struct now ? counterparts.to.rules(now) : List.of());
    }

    static List<RuleChange> of(Counterparts counterparts) {
        return counterparts.pairs.stream()
                .flatMap(pair -> new RuleComparison(counterparts, pair).compare().stream())
                .distinct()
                .toList();
    }

    private List<RuleChange> compare() {
        // Ids have been used twice in one release, so equal texts pair off first.
        match(rule -> rule.vuid() + " " + rule.html());
        match(rule -> commonId(rule) + " " + wording(rule).text());
        match(this::commonId);
        match(rule -> wording(rule).text());
        // Khronos keeps the number when it corrects the member in an id, but rules of one struct can share a number.
        Set<String> shared = new HashSet<>();
        for (List<Rule> side : List.of(gone, come)) {
            Set<String> seen = new HashSet<>();
            side.stream().map(Rule::suffix).filter(suffix -> !seen.add(suffix)).forEach(shared::add);
        }
        match(rule -> rule.suffix().matches("\\d+") && !shared.contains(rule.suffix()) ? rule.suffix() : rule.vuid());
        for (Rule rule : gone) {
            changes.add(new RuleChange(Kind.REMOVED, struct, rule, null, List.of(), List.of()));
        }
        for (Rule rule : come) {
            changes.add(new RuleChange(Kind.ADDED, struct, null, rule, List.of(), List.of()));
        }
        changes.sort(Comparator.comparing(RuleChange::kind)
                .thenComparing(change -> change.rule().suffix())
                .thenComparing(change -> change.rule().vuid()));
        return changes;
    }

    /** Pairs off the remaining rules that have the same key, in order. */
    private void match(Function<Rule, String> key) {
        if (gone.isEmpty() || come.isEmpty()) {
            return;
        }
        Map<String, Deque<Rule>> candidates = new HashMap<>();
        for (Rule rule : come) {
            candidates
                    .computeIfAbsent(key.apply(rule), unused -> new ArrayDeque<>())
                    .add(rule);
        }
        for (Iterator<Rule> rules = gone.iterator(); rules.hasNext(); ) {
            Rule before = rules.next();
            Deque<Rule> same = candidates.get(key.apply(before));
            if (same != null && !same.isEmpty()) {
                Rule after = same.remove();
                rules.remove();
                come.remove(after);
                classify(before, after);
            }
        }
    }

    private void classify(Rule before, Rule after) {
        boolean sameId = before.vuid().equals(after.vuid());
        if (sameId && (before.html().equals(after.html()) || before.text().equals(after.text()))) {
            return;
        }
        Wording was = wording(before);
        Wording now = wording(after);
        List<String> added = now.constants().stream()
                .filter(name -> !was.constants().contains(name))
                .toList();
        List<String> removed = was.constants().stream()
                .filter(name -> !now.constants().contains(name))
                .toList();
        Kind kind;
        if (was.text().equals(now.text())) {
            kind = sameId ? Kind.EDITORIAL : Kind.RENUMBERED;
        } else if (was.shape().equals(now.shape())
                && added.size() + removed.size() > 0
                && !swapsConjunction(was, now)) {
            kind = Kind.CONSTANTS;
        } else {
            kind = Kind.REWORDED;
        }
        changes.add(new RuleChange(kind, struct, before, after, added, removed));
    }

    /** A shape blanks a list along with its conjunction, so it cannot tell "A or B" from "A, B and C". */
    private static boolean swapsConjunction(Wording was, Wording now) {
        return (count(now, "and") - count(was, "and")) * (count(now, "or") - count(was, "or")) < 0;
    }

    private static int count(Wording wording, String word) {
        return Collections.frequency(List.of(wording.text().split(" ", -1)), word);
    }

    /** The id with the struct in it under its common name, since a promotion may rewrite ids. */
    private String commonId(Rule rule) {
        String[] parts = rule.vuid().split("-", 3);
        return parts.length < 3 ? rule.vuid() : counterparts.commonName(parts[1]) + "-" + parts[2];
    }

    private Wording wording(Rule rule) {
        return wordings.computeIfAbsent(rule.html(), html -> Wording.of(html, counterparts::commonName));
    }
}
