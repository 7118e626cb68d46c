package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.ClassName;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.StubBody;

/** Joins the writers of one stub, which call each other as values and conditions nest. */
final class StubWriter {
    static final ClassName UNKNOWN = Types.predicate("Unknown");
    static final ClassName TRUTH = Types.predicate("Truth");
    static final ClassName EXACT = Types.predicate("Exact");
    static final ClassName FACTS = Types.predicate("Facts");

    final StubBody body;
    final LocalNames names;
    final Reads reads = new Reads(this);
    final Values values = new Values(this);
    final Calculations calculations = new Calculations(this);
    final Questions questions = new Questions(this);
    final Conditions conditions = new Conditions(this);

    StubWriter(StubBody body) {
        this.body = body;
        names = new LocalNames(body);
    }

    /** Like {@link #doubtful}, for one that is true, false or unknown. */
    Expression truth(Block block, String key, String wish, Expression value) {
        Expression local = block.local(key);
        return local != null
                ? local
                : block.keep(
                        key,
                        Expression.doubtful(
                                doubtful(block, key, wish, value).doubts().get(0), Expression.Form.BOOLEAN));
    }

    /** Declares a local for a {@code long} that may be unknown, unless the block has it. */
    Expression doubtful(Block block, String key, String wish, Expression value) {
        Expression local = block.local(key);
        if (local != null) {
            return local;
        }
        String name = names.of(key, wish);
        block.add("long $L =$W$L;\n", name, value.orUnknown());
        return block.keep(key, Expression.doubtful(name, value.form()));
    }
}
