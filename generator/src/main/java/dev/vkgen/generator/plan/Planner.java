package dev.vkgen.generator.plan;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.generator.grammar.code.SentenceCheck;
import dev.vkgen.generator.grammar.logic.Step;
import dev.vkgen.generator.grammar.meaning.Grammar;
import dev.vkgen.generator.implicit.ImplicitRules;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.Check;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides where the body of each rule's stub comes from: the first source that applies. Safe for many threads. */
public final class Planner {
    private final Selection selection;
    private final Grammar grammar;

    /** A rule, and what writes its stub. */
    public record Plan(RuleCoverage coverage, Check check) {}

    public Planner(Selection selection) {
        this.selection = selection;
        grammar = new Grammar(selection.registry());
    }

    /** A plan for each rule of a struct, or of a command's parameters. */
    public List<Plan> plan(Struct struct) {
        List<Plan> plans = new ArrayList<>();
        for (Rule rule : selection.rules(struct)) {
            plans.add(plan(struct, rule));
        }
        return plans;
    }

    /** The plan for one of those rules. */
    public Plan plan(Struct struct, Rule rule) {
        String defect = selection.registry().defect(rule).orElse(null);
        return defect != null
                ? open(struct, rule, RuleStatus.UNCHECKED, defect)
                : guarded(struct, rule, rule.implicit() ? implicit(struct, rule) : explicit(struct, rule));
    }

    private Plan implicit(Struct struct, Rule rule) {
        Registry registry = selection.registry();
        Check check = struct.isCommand()
                ? CommandStateRules.check(
                        registry, registry.command(struct.name()).orElseThrow(), rule)
                : null;
        if (check == null) {
            check = ImplicitRules.check(selection, struct, rule);
        }
        if (check == null) {
            return open(struct, rule, RuleStatus.UNCHECKED, ImplicitRules.whyNot(rule));
        }
        if (check.canFail()) {
            return checked(struct, rule, RuleStatus.GENERATED, check);
        }
        Plan plan = open(struct, rule, RuleStatus.UNCHECKED, check.whyNeverFails());
        return check.note() == null ? new Plan(plan.coverage(), new Unreported()) : plan;
    }

    private Plan explicit(Struct struct, Rule rule) {
        Wordings.Row row = Wordings.approved(selection.registry(), struct, rule);
        if (row != null) {
            return row.decidable()
                    ? checked(struct, rule, RuleStatus.RUNTIME, new RuntimeCall(row.check()))
                    : open(struct, rule, RuleStatus.UNCHECKED, row.check().substring(2));
        }
        Grammar.Outcome outcome = grammar.outcome(struct, rule);
        Step search = outcome.search();
        if (search != null) {
            return checked(struct, rule, RuleStatus.GENERATED, new SentenceCheck(search));
        }
        return Wordings.hasCheckForId(struct, rule)
                ? unreviewed(struct, rule)
                : open(
                        struct,
                        rule,
                        RuleStatus.UNCHECKED,
                        outcome.need() != null ? outcome.need() : OpenReasons.of(rule));
    }

    /** A sentence that the prose qualifies must not run without its guard, which is bound to a wording too. */
    private Plan guarded(Struct struct, Rule rule, Plan plan) {
        if (!plan.coverage().status().checked()) {
            return plan;
        }
        Wordings.Row reading = Wordings.reading(selection.registry(), struct, rule);
        if (reading != null) {
            return new Plan(plan.coverage(), new Guarded(reading.check(), plan.check()));
        }
        return Wordings.hasReadingForId(struct, rule) ? unreviewed(struct, rule) : plan;
    }

    private Plan unreviewed(Struct struct, Rule rule) {
        boolean isNews = Wordings.expectsEveryWording(selection.registry(), struct, rule);
        return open(
                struct,
                rule,
                isNews ? RuleStatus.REWORDED : RuleStatus.UNCHECKED,
                "its check was written for another wording");
    }

    private static Plan checked(Struct struct, Rule rule, RuleStatus status, Check check) {
        return new Plan(new RuleCoverage(struct.name(), rule, status, check.note()), check);
    }

    private static Plan open(Struct struct, Rule rule, RuleStatus status, String reason) {
        return new Plan(new RuleCoverage(struct.name(), rule, status, reason), new Unchecked(reason));
    }

    /** A call of a hand-written method, as in {@code ResolveChecks.sameFormat}; another package than checks is named. */
    private static CodeBlock call(String method) {
        String[] names = method.split("\\.", -1);
        String subpackage = names.length > 2 ? names[0] : "checks";
        return CodeBlock.of(
                "$T.$L(check)", Types.runtime("." + subpackage, names[names.length - 2]), names[names.length - 1]);
    }

    private record RuntimeCall(String check) implements Check {
        @Override
        public void write(StubBody body) {
            body.code().add("$L;\n", call(check));
        }
    }

    private record Guarded(String guard, Check check) implements Check {
        @Override
        public void write(StubBody body) {
            body.code().add("if ($L) {\n$>return;\n$<}\n", call(guard));
            check.write(body);
        }

        @Override
        public @Nullable String note() {
            return check.note();
        }
    }

    private record Unchecked(String reason) implements Check {
        @Override
        public void write(StubBody body) {
            body.code().add("context.unchecked($S);\n", reason);
        }
    }

    private record Unreported() implements Check {
        @Override
        public void write(StubBody body) {
            body.code().add("// Nothing is left to check here.\n");
        }

        @Override
        public boolean isReported() {
            return false;
        }
    }
}
