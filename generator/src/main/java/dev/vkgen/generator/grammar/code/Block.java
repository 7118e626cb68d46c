package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Loop;
import dev.vkgen.generator.grammar.logic.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A block of a stub as it is written: its statements, the locals in scope, and what is known within it. */
final class Block {
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Map<String, Expression> locals = new HashMap<>();
    private final Set<String> present = new HashSet<>();
    private final Set<String> doubts = new LinkedHashSet<>();
    private final Set<String> settled = new HashSet<>();
    private final @Nullable Block outer;
    private final @Nullable Counter counter;
    private final boolean terse;

    /**
     * The innermost loop around a block.
     *
     * @param index the local that counts
     */
    record Counter(
            Loop loop,
            String index,
            CodeBlock count,
            @Nullable Counter outer) {}

    Block() {
        this(null, null, false);
    }

    private Block(@Nullable Block outer, @Nullable Counter counter, boolean terse) {
        this.outer = outer;
        this.counter = counter;
        this.terse = terse;
    }

    Block inner() {
        return new Block(this, counter, false);
    }

    /** A block for the rest of an expression. It declares no local that it can do without, so that it may stay empty. */
    Block rest() {
        return new Block(this, counter, true);
    }

    Block bodyOf(Counter inner) {
        return new Block(this, inner, false);
    }

    boolean isTerse() {
        return terse;
    }

    @Nullable
    Counter counter() {
        return counter;
    }

    /** How many loops are around it. */
    int depth() {
        int depth = 0;
        for (Counter around = counter; around != null; around = around.outer()) {
            depth++;
        }
        return depth;
    }

    /** The local that counts the rounds of a loop; null outside it. */
    @Nullable
    String indexOf(Loop loop) {
        Counter around = counter;
        while (around != null && around.loop().id() != loop.id()) {
            around = around.outer();
        }
        return around == null ? null : around.index();
    }

    void add(String format, Object... arguments) {
        code.add(format, arguments);
    }

    boolean isEmpty() {
        return code.isEmpty();
    }

    CodeBlock code() {
        return code.build();
    }

    @Nullable
    Expression local(String key) {
        for (Block block = this; block != null; block = block.outer) {
            Expression local = block.locals.get(key);
            if (local != null) {
                return within(local);
            }
        }
        return null;
    }

    Expression keep(String key, Expression local) {
        locals.put(key, local);
        return local;
    }

    /** Notes the pointers that are not null here, and the structs that are in their chains, as a condition is true. */
    void learn(Condition condition) {
        if (condition instanceof Condition.Junction junction && junction.all()) {
            for (Condition part : junction.parts()) {
                learn(part);
            }
        } else if (condition instanceof Condition.Test test && test.question() == Question.PRESENT && test.expected()) {
            present.add(test.subject().key());
        }
    }

    boolean has(Place place) {
        return present.contains(place.key()) || (outer != null && outer.has(place));
    }

    /** Notes that the block is also entered when these locals are unknown. */
    void doubt(List<String> locals) {
        doubts.addAll(locals);
    }

    /** Notes that these locals are known within the block. */
    void settle(List<String> locals) {
        settled.addAll(locals);
    }

    /** An expression, without those of its doubts that are settled here. */
    Expression within(Expression value) {
        if (value.isCertain()) {
            return value;
        }
        List<String> open = new ArrayList<>(value.doubts());
        for (Block block = this; block != null; block = block.outer) {
            open.removeAll(block.settled);
        }
        return value.withDoubts(List.copyOf(open));
    }

    /** The locals that must be known for all the tests around the block to be true. */
    Set<String> doubts() {
        Set<String> all = outer == null ? new LinkedHashSet<>() : outer.doubts();
        all.addAll(doubts);
        return all;
    }
}
