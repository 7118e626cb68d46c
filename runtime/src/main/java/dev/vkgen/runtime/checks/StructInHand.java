package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.predicate.Pointers;
import dev.vkgen.runtime.rendering.ViewSlot;
import dev.vkgen.runtime.support.Field;
import java.util.Objects;

/** Reads by name the members of a rare struct, which has no view of its own. */
final class StructInHand {
    private StructInHand() {}

    /** Its bits, zero-extended. */
    static long read(CheckContext context, String member) {
        return field(context, member).read(context.frame().address());
    }

    static Field field(CheckContext context, String member) {
        return Objects.requireNonNull(context.frame().type().field(member), member);
    }

    /** The slot of a member that names an image view. */
    static ViewSlot view(CheckContext context, String member) {
        return ViewSlot.of(context, read(context, member), member, -1);
    }

    /** The addresses of an array's elements. If it cannot be read there are none, and the rule is undecided. */
    static long[] elements(CheckContext context, String member) {
        Field array = field(context, member);
        long start = array.elements(context.frame().address());
        long count = array.count(context.frame().address());
        long[] elements = new long[Pointers.canRead(context, start, count) ? (int) count : 0];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = start + (long) i * array.stride();
        }
        return elements;
    }
}
