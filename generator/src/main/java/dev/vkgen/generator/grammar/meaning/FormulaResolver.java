package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.grammar.phrase.Definition;
import dev.vkgen.generator.grammar.phrase.Formula;
import dev.vkgen.generator.grammar.phrase.Pattern;
import dev.vkgen.generator.grammar.phrase.Phrase;
import dev.vkgen.generator.grammar.syntax.Filled;
import dev.vkgen.generator.grammar.syntax.Term;
import dev.vkgen.spec.model.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the formulas of rows their meaning in one sentence. */
final class FormulaResolver {
    /** Deeper than any chain of definitions, so that one which calls itself is refused. */
    private static final int MAX_DEPTH = 24;

    private final Reading reading;
    private final Set<Location> used = new LinkedHashSet<>();
    private int depth;

    FormulaResolver(Reading reading) {
        this.reading = reading;
    }

    /** Where the phrases stand that have been resolved. */
    Set<Location> used() {
        return used;
    }

    /** The rows of a kind that define a name for the rule's owner. */
    List<Definition> definitions(String name, Definition.Kind kind) {
        List<Definition> rows =
                reading.glossary.table().definitions(name, reading.scope.self().struct());
        rows.removeIf(row -> row.kind() != kind);
        return rows;
    }

    /** What a claim or a clause means. */
    Condition condition(Filled filled, @Nullable Value subject) {
        Condition condition = Comparisons.isTrue(phrase(filled, subject));
        return filled.denied() ? condition.negate() : condition;
    }

    /** What a phrase means, given what stands before it. */
    Value phrase(Filled filled, @Nullable Value before) {
        Phrase phrase = filled.phrase();
        used.add(phrase.location());
        Map<String, Object> names = new HashMap<>();
        for (Pattern.Hole hole : phrase.pattern().holes()) {
            names.put(hole.name(), Formulas.UNFILLED);
        }
        Pattern.Hole subject = phrase.subject();
        if (subject != null && before != null) {
            names.put(subject.name(), typed(before, subject, phrase));
        }
        for (Map.Entry<Pattern.Hole, Object> hole : filled.holes().entrySet()) {
            Object filling = hole.getValue();
            names.put(
                    hole.getKey().name(),
                    filling instanceof Term term ? typed(reading.terms.value(term), hole.getKey(), phrase) : filling);
        }
        return within(phrase.location(), phrase.meaning(), names);
    }

    private Value typed(Value value, Pattern.Hole hole, Phrase phrase) {
        if (!reading.glossary.types().fits(value, hole.types())) {
            throw new Refusal(phrase.location() + ": " + value.key() + " is no " + String.join("|", hole.types()));
        }
        return value;
    }

    /** What a definition comes to for some arguments. */
    Value apply(Definition row, List<Value> arguments) {
        if (row.kind() == Definition.Kind.FUNCTION) {
            return call(row, arguments);
        }
        Map<String, Object> names = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            names.put(row.parameters().get(i).name(), arguments.get(i));
        }
        return within(row.location(), row.meaning(), names);
    }

    /** Applies the first definition of a name whose parameters fit. */
    Value apply(String name, List<Value> arguments) {
        for (Definition row :
                reading.glossary.table().definitions(name, reading.scope.self().struct())) {
            boolean fits = (row.kind() == Definition.Kind.DEFINE || row.kind() == Definition.Kind.FUNCTION)
                    && row.parameters().size() == arguments.size();
            for (int i = 0; fits && i < arguments.size(); i++) {
                fits = reading.glossary
                        .types()
                        .fits(arguments.get(i), row.parameters().get(i).types());
            }
            if (fits) {
                return apply(row, arguments);
            }
        }
        throw new Refusal("no " + name + " takes " + Value.keys(arguments));
    }

    private Value call(Definition row, List<Value> arguments) {
        List<Value> passed = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Value argument = arguments.get(i);
            if (argument instanceof Value.Unseen) {
                return argument;
            }
            List<String> types = row.parameters().get(i).types();
            Refusal.unless(
                    !(argument instanceof Value.Several) && !Places.isArray(argument), "a function takes no list");
            Refusal.unless(!argument.sort().real(), "a function takes no real number");
            Sort.Kind kind = argument.sort().kind();
            if (kind == Sort.Kind.HANDLE && !types.contains("handle")) {
                passed.add(new Value.Tracked(argument));
            } else if (kind == Sort.Kind.POINTER && argument.location() == null) {
                passed.add(reading.places.read(reading.members.struct(argument)));
            } else {
                passed.add(argument);
            }
        }
        return new Value.Call(
                row.name(), row.method(), passed, reading.glossary.types().result(row.result()), null);
    }

    private Value within(Location row, Formula formula, Map<String, Object> names) {
        Refusal.unless(depth < MAX_DEPTH, "definitions that call each other");
        depth++;
        try {
            return new Formulas(reading, names).value(formula);
        } catch (Refusal refusal) {
            throw refusal.reason().contains(".phrases:") ? refusal : new Refusal(row + ": " + refusal.reason());
        } finally {
            depth--;
        }
    }
}
