package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.stub.StubBody;

/** The grammar's reads and conditions, for a check that writes its last statements itself. */
public final class GuardedReads {
    private final StubWriter out;
    private final Block block = new Block();

    public GuardedReads(StubBody body) {
        out = new StubWriter(body);
    }

    /** A member of the struct in hand, or of one embedded in it. For an inline array, its address. */
    public CodeBlock read(Place.Field member) {
        return out.reads.of(member, block).code();
    }

    /** Likewise, as a number that Java widens without changing it. */
    public CodeBlock number(Place.Field member) {
        return out.reads.of(member, block).widened().code();
    }

    /** Adds statements to the stub, to run if a condition on such members and on the chain is true. */
    public void write(Condition condition, CodeBlock statements) {
        if (condition.isAlways(true)) {
            block.add("$L", statements);
        } else {
            block.add(
                    "if ($L) {\n$>$L$<}\n",
                    out.conditions.of(condition, block.rest()).code(),
                    statements);
        }
        out.body.code().add(block.code());
    }
}
