package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Step;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.stub.StubBody;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the steps of one stub. Tests that follow each other share an {@code if}. */
final class Statements {
    private final StubWriter out;

    Statements(StubBody body) {
        out = new StubWriter(body);
    }

    void write(Step step, Block block) {
        if (step instanceof Step.When when && isValidityCheck(when, block)) {
            write(when.then(), block);
        } else if (step instanceof Step.When when) {
            branch(when, test(when, block), block);
        } else if (step instanceof Step.Each each) {
            each(each, block);
        } else if (step instanceof Step.Branches branches) {
            for (Step way : branches.ways()) {
                write(way, block);
            }
        } else if (step instanceof Step.Doubt doubt) {
            block.add("context.undecided($S);\n", doubt.reason());
        } else {
            Block inner = block.doubts().isEmpty() ? block : block.inner();
            fault((Step.Fault) step, inner);
            ifKnown(block.doubts(), inner, block);
        }
    }

    private void each(Step.Each each, Block block) {
        Expression count = out.conditions.count(each.loop(), block);
        Block guarded = count.isCertain() ? block : block.inner();
        Block body = out.conditions.bodyOf(each.loop(), count, guarded);
        body.settle(count.doubts());
        write(each.then(), body);
        Conditions.loop(body, CodeBlock.of(""), guarded);
        ifKnown(count.doubts(), guarded, block);
    }

    /** Adds a block that runs if some locals are known. If one is not, the rule is undecided. */
    private static void ifKnown(Collection<String> locals, Block inner, Block block) {
        List<CodeBlock> tests = new ArrayList<>();
        for (String local : locals) {
            tests.add(CodeBlock.of("$T.require(context, $L)", StubWriter.UNKNOWN, local));
        }
        if (!tests.isEmpty()) {
            block.add("if ($L) {\n$>$L$<}\n", CodeBlock.join(tests, "$W&& "), inner.code());
        }
    }

    /** Writes an {@code if} that takes in the tests after the first, until one of them needs a local. */
    private void branch(Step.When first, Expression firstTest, Block block) {
        Block inner = block.inner();
        List<Expression> tests = new ArrayList<>();
        Step.When when = first;
        Expression test = firstTest;
        while (true) {
            tests.add(test.unlessFalse());
            inner.doubt(test.doubts());
            inner.learn(when.condition());
            if (!(when.then() instanceof Step.When next) || isValidityCheck(next, inner)) {
                write(when.then(), inner);
                break;
            }
            when = next;
            test = test(when, inner);
            if (!inner.isEmpty()) {
                branch(when, test, inner);
                break;
            }
        }
        block.add("if ($L) {\n$>$L$<}\n", Conditions.join(true, tests).code(), inner.code());
    }

    private Expression test(Step.When when, Block block) {
        if (when.condition() instanceof Condition.Test test
                && test.question() == Question.PRESENT
                && test.subject().location() instanceof Place.Chained chained
                && !(test.expected() && looksInto(when.then(), chained))) {
            return out.reads.find(chained, block).is(test.expected());
        }
        return out.conditions.of(when.condition(), block);
    }

    private static boolean looksInto(Step step, Place struct) {
        if (step instanceof Step.Branches branches) {
            for (Step way : branches.ways()) {
                if (looksInto(way, struct)) {
                    return true;
                }
            }
        }
        if (step instanceof Step.When when) {
            for (Value value : when.condition().mentioned()) {
                Place place = value.location();
                if (place != null && place.isWithin(struct)) {
                    return true;
                }
            }
            return looksInto(when.then(), struct);
        }
        return step instanceof Step.Each each && looksInto(each.then(), struct);
    }

    private void fault(Step.Fault fault, Block block) {
        Value.Read member = invalidMember(fault);
        if (member == null || !Violations.canName(member.location(), block)) {
            block.add("$L;\n", new Violations(out, fault, block).report());
            return;
        }
        CodeBlock value = out.values.of(member, block).widened().code();
        block.add(
                "$L.$L(check, $L, $L);\n",
                out.body.constants().validValues(member.sort().type()),
                member.sort().kind() == Sort.Kind.MASK ? "checkMask" : "checkValue",
                Violations.path(member.location(), "", block),
                value);
    }

    /** The member whose only fault is that it is not valid. The runtime can say what would make it so. */
    private Value.@Nullable Read invalidMember(Step.Fault fault) {
        return fault.broken().size() == 1
                        && fault.broken().get(0) instanceof Condition.Test test
                        && test.question() == Question.VALID
                        && !test.expected()
                        && test.subject() instanceof Value.Read member
                        && out.body.target().selection().contains(member.sort().type())
                ? member
                : null;
    }

    /** Whether the runtime can test and report in one call, as it can for a member of the struct in hand. */
    private boolean isValidityCheck(Step.When when, Block block) {
        Value.Read member =
                when.then() instanceof Step.Fault fault && fault.broken().contains(when.condition())
                        ? invalidMember(fault)
                        : null;
        return member != null
                && member.location().parent() instanceof Place.Self
                && block.doubts().isEmpty();
    }
}
