package dev.vkgen.generator.plan;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.generator.grammar.code.SentenceCheck;
import dev.vkgen.generator.grammar.meaning.Grammar;
import dev.vkgen.generator.grammar.meaning.Step;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.Check;
import dev.vkgen.generator.stub.ImplicitRules;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides where the body of each rule's stub comes from: the first source that applies. Safe for many threads. */
public final class Planner {
    /** Members that mean nothing in some render passes, each with the runtime's test for that. */
    private static final Map<String, String> GUARDS =
            Map.of("VkAttachmentReferenceStencilLayout.stencilLayout", "DepthStencilLayoutChecks.isStencilLayoutMoot");

    private final Selection selection;
    private final Grammar grammar;

    /** A rule, and what writes its stub. */
    public record Plan(RuleCoverage coverage, Check check) {}

    public Planner(Selection selection) {
        this.selection = selection;
        grammar = new Grammar(selection.registry());
    }

    /** A plan for each rule of a struct. */
    public List<Plan> plan(Struct struct) {
        List<Plan> plans = new ArrayList<>();
        for (Rule rule : selection.rules(struct)) {
            plans.add(rule.implicit() ? implicit(struct, rule) : explicit(struct, rule));
        }
        return plans;
    }

    private Plan implicit(Struct struct, Rule rule) {
        Check check = ImplicitRules.check(selection, struct, rule);
        return check != null
                ? checked(struct, rule, RuleStatus.GENERATED, check)
                : open(struct, rule, RuleStatus.UNCHECKED, ImplicitRules.whyNot(rule));
    }

    private Plan explicit(Struct struct, Rule rule) {
        Wordings.Row row = Wordings.approved(selection.registry(), struct, rule);
        if (row != null) {
            return row.decidable()
                    ? checked(struct, rule, RuleStatus.RUNTIME, new RuntimeCall(row.check()))
                    : open(struct, rule, RuleStatus.UNCHECKED, row.check().substring(2));
        }
        Step search = grammar.read(struct, rule).orElse(null);
        if (search != null) {
            Check check = new SentenceCheck(search);
            String guard = GUARDS.get(Wordings.stem(struct.name()) + "." + rule.subject());
            return checked(struct, rule, RuleStatus.GENERATED, guard == null ? check : new Guarded(guard, check));
        }
        return Wordings.knowsId(struct, rule)
                ? open(struct, rule, RuleStatus.REWORDED, "its check was written for another wording")
                : open(struct, rule, RuleStatus.UNCHECKED, "no check implements this sentence");
    }

    private static Plan checked(Struct struct, Rule rule, RuleStatus status, Check check) {
        return new Plan(new RuleCoverage(struct.name(), rule, status, check.note()), check);
    }

    private static Plan open(Struct struct, Rule rule, RuleStatus status, String reason) {
        return new Plan(new RuleCoverage(struct.name(), rule, status, reason), new Unchecked(reason));
    }

    /** A call of a hand-written method, named as in {@code ResolveChecks.sameFormat}. */
    private static CodeBlock call(String method) {
        int dot = method.indexOf('.');
        return CodeBlock.of(
                "$T.$L(context)", Types.runtime(".checks", method.substring(0, dot)), method.substring(dot + 1));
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
}
