package dev.vkgen.generator.grammar.code;

import dev.vkgen.generator.grammar.logic.Step;
import dev.vkgen.generator.stub.Check;
import dev.vkgen.generator.stub.StubBody;
import org.jspecify.annotations.Nullable;

/** The check of a rule whose whole sentence the grammar has read. */
public final class SentenceCheck implements Check {
    private final Step search;

    public SentenceCheck(Step search) {
        this.search = search;
    }

    @Override
    public void write(StubBody body) {
        Block block = new Block();
        new Statements(body).write(search, block);
        body.code().add(block.code());
    }

    @Override
    public @Nullable String note() {
        return doubt(search);
    }

    private static @Nullable String doubt(Step step) {
        if (step instanceof Step.When when) {
            return doubt(when.then());
        }
        if (step instanceof Step.Each each) {
            return doubt(each.then());
        }
        if (step instanceof Step.Branches branches) {
            for (Step way : branches.ways()) {
                String reason = doubt(way);
                if (reason != null) {
                    return reason;
                }
            }
        }
        return step instanceof Step.Doubt doubt ? doubt.reason() : null;
    }
}
