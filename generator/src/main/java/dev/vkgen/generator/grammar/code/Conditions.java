package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.code.Expression.Form;
import dev.vkgen.generator.grammar.code.Expression.Precedence;
import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Loop;
import dev.vkgen.generator.grammar.logic.Value;
import java.util.List;
import java.util.Objects;

/** Writes conditions as truth values, in three-valued logic: what is unknown matters only where it must. */
final class Conditions {
    private final StubWriter out;

    Conditions(StubWriter out) {
        this.out = out;
    }

    Expression of(Condition condition, Block block) {
        if (condition instanceof Condition.Test test) {
            return out.questions.of(test, block);
        }
        if (condition instanceof Condition.Exists search) {
            return search(search, block).is(search.expected());
        }
        if (condition instanceof Condition.Unseen unseen) {
            return out.values.unseen(unseen.reason(), block);
        }
        Condition.Junction junction = (Condition.Junction) condition;
        return junction.parts().isEmpty()
                ? Expression.atom(Form.BOOLEAN, "$L", junction.all())
                : junction(junction.all(), junction.parts(), block);
    }

    /** The later parts are evaluated only if the first leaves the answer open. */
    private Expression junction(boolean all, List<Condition> parts, Block block) {
        Expression first = of(parts.get(0), block);
        if (parts.size() == 1) {
            return first;
        }
        Block later = block.rest();
        later.learn(all ? parts.get(0) : parts.get(0).negate());
        Expression rest = junction(all, parts.subList(1, parts.size()), later);
        if (later.isEmpty() && first.doubts().equals(rest.doubts())) {
            return join(all, List.of(first, rest)).from(first);
        }
        String name = out.body.local(all ? "all" : "any");
        if (first.isCertain() && rest.isCertain()) {
            later.add("$L =$W$L;\n", name, rest.code());
            block.add("boolean $L =$W$L;\n", name, first.code());
            block.add("if ($L$L) {\n$>$L$<}\n", all ? "" : "!", name, later.code());
            return Expression.atom(Form.BOOLEAN, "$L", name);
        }
        if (first.isCertain()) {
            later.add("$L =$W$L;\n", name, rest.orUnknown());
        } else {
            later.add("$L = $T.$L($L,$W$L);\n", name, StubWriter.TRUTH, all ? "and" : "or", name, rest.orUnknown());
        }
        block.add("long $L =$W$L;\n", name, first.orUnknown());
        block.add("if ($L != $T.$L) {\n$>$L$<}\n", name, StubWriter.TRUTH, all ? "FALSE" : "TRUE", later.code());
        return Expression.doubtful(name, Form.BOOLEAN);
    }

    static Expression join(boolean all, List<Expression> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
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

    /** Writes a loop that ends at the first match, and gives the local that says whether there was one. */
    private Expression search(Condition.Exists search, Block block) {
        Expression count = count(search.loop(), block);
        Block inner = bodyOf(search.loop(), count, block);
        Expression matches = of(search.body(), inner);
        String found = out.body.local("found");
        if (count.isCertain() && matches.isCertain()) {
            inner.add("$L =$W$L;\n", found, matches.code());
            block.add("boolean $L = false;\n", found);
            loop(inner, CodeBlock.of(" && !$L", found), block);
            return Expression.atom(Form.BOOLEAN, "$L", found);
        }
        if (matches.isCertain()) {
            inner.add("$L =$W$L;\n", found, matches.orUnknown());
        } else {
            inner.add("$L = $T.or($L,$W$L);\n", found, StubWriter.TRUTH, found, matches.orUnknown());
        }
        Expression none = Expression.atom(Form.LONG, "$T.FALSE", StubWriter.TRUTH);
        block.add("long $L =$W$L;\n", found, none.from(count).orUnknown());
        loop(inner, CodeBlock.of(" && $L != $T.TRUE", found, StubWriter.TRUTH), block);
        return Expression.doubtful(found, Form.BOOLEAN);
    }

    /** The rounds of a loop: a constant, or a local. An unknown is negative, so then the loop has no round. */
    Expression count(Loop loop, Block block) {
        if (loop.count() instanceof Value.Length length) {
            return out.reads.length(length, block);
        }
        if (loop.count() instanceof Value.Literal literal && literal.value().intValue() <= Long.SIZE) {
            return out.values.of(literal, block);
        }
        CodeBlock wanted = out.calculations.exact(loop.count(), block);
        Expression bounded =
                Expression.atom(Form.LONG, "$T.rounds(check, $L$L)", Reads.ELEMENTS, wanted, Reads.rounds(block));
        return out.doubtful(block, "rounds " + loop.key(), "rounds", bounded);
    }

    Block bodyOf(Loop loop, Expression count, Block block) {
        String index = String.valueOf((char) ('i' + block.depth()));
        return block.bodyOf(
                new Block.Counter(loop, out.names.of("index " + index, index), count.code(), block.counter()));
    }

    /** Adds the loop whose body has been written. */
    static void loop(Block body, CodeBlock proviso, Block block) {
        Block.Counter counter = Objects.requireNonNull(body.counter());
        block.add("for (int $1L = 0; $1L < $2L$3L; $1L++) {\n", counter.index(), counter.count(), proviso);
        block.add("$>$L$<}\n", body.code());
    }
}
