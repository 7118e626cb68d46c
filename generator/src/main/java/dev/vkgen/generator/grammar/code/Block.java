package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.meaning.Place;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A block of a stub as it is written: its statements, the locals in scope, and the pointers known not to be null. */
final class Block {
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Map<String, Expression> locals = new HashMap<>();
    private final Set<String> present = new HashSet<>();
    private final @Nullable Block outer;
    private final @Nullable Loop loop;

    /** The innermost loop around a block. */
    static final class Loop {
        final Place.Element element;
        final String index;
        final CodeBlock count;
        final @Nullable Loop outer;

        /** The local that gathers the bits of the elements so far; null while nothing has asked for them. */
        @Nullable
        Expression earlierBits;

        Loop(Place.Element element, String index, CodeBlock count, @Nullable Loop outer) {
            this.element = element;
            this.index = index;
            this.count = count;
            this.outer = outer;
        }
    }

    Block() {
        this(null, null);
    }

    private Block(@Nullable Block outer, @Nullable Loop loop) {
        this.outer = outer;
        this.loop = loop;
    }

    Block inner() {
        return new Block(this, loop);
    }

    Block bodyOf(Loop inner) {
        return new Block(this, inner);
    }

    @Nullable
    Loop loop() {
        return loop;
    }

    /** The loop that is at an element; null outside it. */
    @Nullable
    Loop loopAt(Place.Element element) {
        Loop around = loop;
        while (around != null && around.element.loop() != element.loop()) {
            around = around.outer;
        }
        return around;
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
        Expression local = locals.get(key);
        return local != null || outer == null ? local : outer.local(key);
    }

    Expression declare(String key, String name, Expression value) {
        Expression local = Expression.atom(value.form(), "$L", name);
        code.add("$L $L =$W$L;\n", value.form().keyword, name, value.code());
        locals.put(key, local);
        return local;
    }

    /** Notes that a pointer is not null here, or that a struct is in the chain. */
    void found(Place place) {
        present.add(place.key());
    }

    /** Whether a statement of this block may read a place with no further test. */
    boolean reaches(Place place) {
        Place parent = place.parent();
        if (parent == null || place instanceof Place.Element) {
            return true;
        }
        boolean indirect = parent instanceof Place.Chained
                || (parent instanceof Place.Field field && field.member().pointers() > 0);
        return indirect ? has(parent.key()) : reaches(parent);
    }

    private boolean has(String key) {
        return present.contains(key) || (outer != null && outer.has(key));
    }
}
