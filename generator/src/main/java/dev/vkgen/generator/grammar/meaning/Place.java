package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import org.jspecify.annotations.Nullable;

/** Somewhere in memory, reached from the struct that a rule is about. */
public sealed interface Place {
    /** Identifies the place within one rule. */
    String key();

    /** The place that it is reached from. */
    @Nullable
    Place parent();

    /** Whether it is an element that a loop is at, or is reached from one. */
    default boolean isInArray() {
        Place parent = parent();
        return this instanceof Element || (parent != null && parent.isInArray());
    }

    /** Whether it is reached from another place, by any number of steps. */
    default boolean isWithin(Place outer) {
        Place parent = parent();
        return parent != null && (parent.key().equals(outer.key()) || parent.isWithin(outer));
    }

    /** The struct that the rule is about. */
    record Self(Struct struct) implements Place {
        @Override
        public String key() {
            return "";
        }

        @Override
        public @Nullable Place parent() {
            return null;
        }
    }

    /**
     * A member. The parent is a struct, or a member that points to one.
     *
     * @param struct the type that declares the member
     */
    record Field(Place parent, Struct struct, Member member) implements Place {
        @Override
        public String key() {
            return parent.key() + "." + member.name();
        }
    }

    /** An element of an inline array, at a fixed index. */
    record Item(Field parent, int index) implements Place {
        @Override
        public String key() {
            return parent.key() + "[" + index + "]";
        }
    }

    /**
     * The element of an array that a loop is at.
     *
     * @param count the member that holds the length; null when the array is inline and used whole
     * @param loop tells apart the loops of one rule
     */
    record Element(Field parent, @Nullable Field count, int loop) implements Place {
        @Override
        public String key() {
            return parent.key() + "[#" + loop + "]";
        }
    }

    /**
     * A struct in a {@code pNext} chain.
     *
     * @param shared whether the parent may itself stand in the middle of the chain, which then starts at another struct
     */
    record Chained(Place parent, Struct struct, boolean shared) implements Place {
        @Override
        public String key() {
            return parent.key() + "<" + struct.name() + ">";
        }
    }
}
