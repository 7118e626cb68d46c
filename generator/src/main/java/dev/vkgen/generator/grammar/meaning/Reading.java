package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Loop;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Step;
import dev.vkgen.generator.grammar.syntax.Clause;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;

/** One attempt to give a syntax tree its meaning. It joins the resolvers, which call each other as phrases nest. */
final class Reading {
    final Glossary glossary;
    final Places places;
    final Scope scope;
    final String html;
    final Members members = new Members(this);
    final Names names = new Names(this);
    final TermResolver terms = new TermResolver(this);
    final ClaimResolver claims = new ClaimResolver(this);
    final ClauseResolver clauses = new ClauseResolver(this);
    final FormulaResolver formulas = new FormulaResolver(this);

    private final List<Goal> goals = new ArrayList<>();

    /** Takes the struct whose rule it is, and the rule's markup. */
    Reading(Glossary glossary, Struct struct, String html) {
        this.glossary = glossary;
        this.html = html;
        places = new Places(glossary);
        scope = new Scope(places, struct);
    }

    void resolve(Clause sentence) {
        List<Goal> stated = clauses.sentence(sentence);
        for (Loop loop : scope.unspokenLoops()) {
            goals.add(new Goal(new Condition.Exists(loop, Condition.of(true), true), Goal.Role.CIRCUMSTANCE));
        }
        goals.addAll(stated);
        for (Place chained : members.takenOverBy()) {
            goals.add(new Goal(places.present(chained).negate(), Goal.Role.PROVISO));
        }
    }

    /** The condition under which the rule is violated. */
    Condition violation() {
        return Goal.together(goals);
    }

    Step plan() {
        return new SearchPlanner(places, scope.self()).plan(goals);
    }

    /** Where the rows stand that it rests on. */
    String phrasesUsed() {
        return formulas.used().toString();
    }
}
