package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.code.Expression.Form;
import dev.vkgen.generator.grammar.code.Expression.Precedence;
import dev.vkgen.generator.grammar.meaning.Condition;
import dev.vkgen.generator.grammar.meaning.Condition.Question;
import dev.vkgen.generator.grammar.meaning.Need;
import dev.vkgen.generator.grammar.meaning.Place;
import dev.vkgen.generator.grammar.meaning.Sort;
import dev.vkgen.generator.grammar.meaning.Step;
import dev.vkgen.generator.grammar.meaning.Value;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.StubBody;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the tests and loops of one stub. Guards that follow each other share an {@code if}. */
final class Statements {
    private static final ClassName PREREQUISITES = Types.predicate("Prerequisites");

    private final StubBody body;
    private final LocalNames names;
    private final Reads reads;
    private final Values values;
    private final Questions questions;
    private final Violations violations;

    Statements(StubBody body) {
        this.body = body;
        names = new LocalNames(body);
        reads = new Reads(body, names);
        values = new Values(body, names, reads);
        questions = new Questions(body, values);
        violations = new Violations(reads, values);
    }

    void write(Step step, Block block) {
        if (step instanceof Step.When when && isValidityCheck(when)) {
            write(when.then(), block);
        } else if (step instanceof Step.Guard guard) {
            branch(guard, test(guard, block), block);
        } else if (step instanceof Step.Each each) {
            Block.Loop loop = loop(each.element(), block);
            Block inner = block.bodyOf(loop);
            write(each.then(), inner);
            close(loop, "", inner, block);
        } else if (step instanceof Step.Branches branches) {
            branches(branches.ways(), block);
        } else if (step instanceof Step.Doubt doubt) {
            block.add("context.undecided($S);\n", doubt.reason());
        } else if (invalidMember((Step.Fault) step) instanceof Value.Read member) {
            checkValidity(member, block);
        } else {
            block.add("$L;\n", violations.of((Step.Fault) step, block));
        }
    }

    private void branches(List<Step> ways, Block block) {
        if (ways.size() == 2
                && ways.get(0) instanceof Step.When absent
                && ways.get(1) instanceof Step.When present
                && absent.then() instanceof Step.Fault
                && presence(absent, false) instanceof Value.Read missing
                && presence(present, true) instanceof Value.Read found
                && missing.place().key().equals(found.place().key())) {
            CodeBlock test = reads.of(missing.place(), block).is(false).code();
            Block without = block.inner();
            write(absent.then(), without);
            Block with = block.inner();
            with.found(found.place());
            write(present.then(), with);
            block.add("if ($L) {\n$>$L$<} else {\n$>$L$<}\n", test, without.code(), with.code());
            return;
        }
        for (Step way : ways) {
            write(way, block);
        }
    }

    /** The pointer, handle or chained struct that a step needs to be there, or not to be; null for other steps. */
    private static @Nullable Value presence(Step.When when, boolean there) {
        return when.condition() instanceof Condition.Test test
                        && test.question() == Question.PRESENT
                        && test.expected() == there
                ? test.subject()
                : null;
    }

    /** Writes an {@code if} that takes in the guards after the first, until one of them needs a local. */
    private void branch(Step.Guard first, Expression firstTest, Block block) {
        Block inner = block.inner();
        List<Expression> tests = new ArrayList<>();
        Step.Guard guard = first;
        Expression test = firstTest;
        while (true) {
            tests.add(test);
            learn(guard, inner);
            if (!(guard.then() instanceof Step.Guard next)
                    || (next instanceof Step.When when && isValidityCheck(when))) {
                write(guard.then(), inner);
                break;
            }
            guard = next;
            test = test(guard, inner);
            if (!inner.isEmpty()) {
                branch(guard, test, inner);
                break;
            }
        }
        block.add("if ($L) {\n$>$L$<}\n", join(true, tests).code(), inner.code());
    }

    private Expression test(Step.Guard guard, Block block) {
        if (guard instanceof Step.Provided provided) {
            return need(provided.need(), block);
        }
        Condition condition = ((Step.When) guard).condition();
        if (condition instanceof Condition.Test test
                && test.subject() instanceof Value.Read read
                && read.place() instanceof Place.Chained chained
                && !(test.expected() && guard.then().looksInto(chained))) {
            return reads.once(chained, block).is(test.expected());
        }
        return condition(condition, block);
    }

    private Expression condition(Condition condition, Block block) {
        if (condition instanceof Condition.Test test) {
            return questions.of(test, block);
        }
        if (condition instanceof Condition.Exists search) {
            return search(search, block).is(search.expected());
        }
        Condition.Junction junction = (Condition.Junction) condition;
        List<Expression> parts = new ArrayList<>();
        for (Condition part : junction.parts()) {
            parts.add(condition(part, block));
        }
        return join(junction.all(), parts);
    }

    private static Expression join(boolean all, List<Expression> parts) {
        if (parts.size() <= 1) {
            return parts.isEmpty() ? Expression.atom(Form.BOOLEAN, "$L", all) : parts.get(0);
        }
        CodeBlock.Builder code = CodeBlock.builder();
        for (Expression part : parts) {
            boolean alike = part.precedence() == (all ? Precedence.AND : Precedence.OR);
            code.add(
                    code.isEmpty() ? "$L" : all ? "$W&& $L" : "$W|| $L",
                    alike ? part.code() : part.within(Precedence.BITS));
        }
        return new Expression(code.build(), Form.BOOLEAN, all ? Precedence.AND : Precedence.OR);
    }

    /** A test that, where it fails, leaves the rule undecided. */
    private Expression need(Need need, Block block) {
        Value of = need.of();
        return switch (need.kind()) {
            case LIMIT -> {
                String limit = body.constants().limit(((Value.Limit) of).field().name());
                yield Expression.atom(Form.BOOLEAN, "$L.require(check)", limit);
            }
            case ARRAY -> readable((Place.Element) ((Value.Read) of).place(), block);
            case CHAIN -> Expression.atom(Form.BOOLEAN, "$T.requireHead(check)", Reads.CHAINS);
            case FORMAT ->
                Expression.atom(
                        Form.BOOLEAN,
                        "$T.require(check, $L, $L)",
                        Questions.FORMAT_TRAITS,
                        body.constants().formats(),
                        values.of(of, block).code());
            case FORMAT_FEATURES ->
                Expression.atom(
                        Form.BOOLEAN,
                        "$T.formatFeatures(check, $L)",
                        PREREQUISITES,
                        values.of(of, block).code());
            case PRESENT -> nonZero(of, Conflicts.absence(((Value.Read) of).place()), block);
            case DIVISOR -> nonZero(of, "a divisor is zero", block);
        };
    }

    private Expression nonZero(Value value, String reason, Block block) {
        CodeBlock test = values.of(value, block).is(true).code();
        return Expression.atom(Form.BOOLEAN, "$T.require(check, $L,$W$S)", PREREQUISITES, test, reason);
    }

    private Expression readable(Place.Element element, Block block) {
        CodeBlock array = reads.of(element.parent(), block).code();
        CodeBlock count = reads.count(element, block).widened().code();
        if (block.loop() == null) {
            return Expression.atom(Form.BOOLEAN, "$T.canRead(check, $L,$W$L)", Types.POINTERS, array, count);
        }
        List<CodeBlock> rounds = new ArrayList<>();
        for (Block.Loop loop = block.loop(); loop != null; loop = loop.outer) {
            rounds.add(loop.count);
        }
        return Expression.atom(
                Form.BOOLEAN,
                "$T.canReread(check, $L,$W$L,$W$L$L)",
                PREREQUISITES,
                array,
                count,
                rounds.size() > 1 ? "(long) " : "",
                CodeBlock.join(rounds, " * "));
    }

    private static void learn(Step.Guard guard, Block block) {
        if (guard instanceof Step.Provided provided
                && provided.need().kind() == Need.Kind.PRESENT
                && provided.need().of() instanceof Value.Read read) {
            block.found(read.place());
        } else if (guard instanceof Step.When when && presence(when, true) instanceof Value.Read read) {
            block.found(read.place());
        }
    }

    /** Writes a loop that ends at the first match, and gives the local that says whether there was one. */
    private Expression search(Condition.Exists search, Block block) {
        String found = body.local("found");
        Block.Loop loop = loop(search.element(), block);
        Block inner = block.bodyOf(loop);
        CodeBlock matches = condition(search.body(), inner).code();
        inner.add("$L =$W$L;\n", found, matches);
        block.add("boolean $L = false;\n", found);
        close(loop, " && !" + found, inner, block);
        return Expression.atom(Form.BOOLEAN, "$L", found);
    }

    private Block.Loop loop(Place.Element element, Block block) {
        char index = 'i';
        for (Block.Loop outer = block.loop(); outer != null; outer = outer.outer) {
            index++;
        }
        CodeBlock count = reads.count(element, block).code();
        return new Block.Loop(element, names.of("index " + index, String.valueOf(index)), count, block.loop());
    }

    private void close(Block.Loop loop, String proviso, Block inner, Block block) {
        Expression earlier = loop.earlierBits;
        if (earlier != null) {
            block.add("$L $L = 0;\n", earlier.form().keyword, earlier.code());
            CodeBlock element = reads.of(loop.element, inner).code();
            inner.add("$L |= $L;\n", earlier.code(), element);
        }
        block.add("for (int $1L = 0; $1L < $2L$3L; $1L++) {\n", loop.index, loop.count, proviso);
        block.add("$>$L$<}\n", inner.code());
    }

    /** The member whose only fault is that it is not valid. The runtime can say what would make it so. */
    private static @Nullable Value invalidMember(Step.Fault fault) {
        return fault.broken().size() == 1 && fault.broken().get(0) instanceof Condition.Test test && isInvalidity(test)
                ? test.subject()
                : null;
    }

    private static boolean isInvalidity(Condition.Test test) {
        return test.question() == Question.VALID && !test.expected();
    }

    /** Whether the runtime can test and report in one call, which it cannot where the path must first be built. */
    private static boolean isValidityCheck(Step.When when) {
        return when.condition() instanceof Condition.Test test
                && isInvalidity(test)
                && when.then() instanceof Step.Fault fault
                && invalidMember(fault) instanceof Value.Read member
                && Need.keyOf(member).equals(Need.keyOf(test.subject()))
                && !fault.place().isInArray();
    }

    private void checkValidity(Value.Read member, Block block) {
        CodeBlock value = reads.of(member.place(), block).widened().code();
        block.add(
                "$L.$L(check, $L, $L);\n",
                body.constants().validValues(member.sort().type()),
                member.sort().kind() == Sort.Kind.MASK ? "checkMask" : "checkValue",
                Violations.path(member.place(), "", block),
                value);
    }
}
