package dev.vkgen.generator.grammar.logic;

import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Somewhere in memory, reached from the struct that a rule is about. */
public sealed interface Place {
    /** Identifies the place within one rule, as a formula would write it. */
    String key();

    /** The place that it is reached from. */
    default @Nullable Place parent() {
        return null;
    }

    /** The values that the way here depends on: indices, handles and computed addresses. */
    default List<Value> operands() {
        Place parent = parent();
        return parent == null ? List.of() : parent.operands();
    }

    /** Whether it is reached from another place, by any number of steps. */
    default boolean isWithin(Place outer) {
        Place parent = parent();
        return parent != null && (isSame(parent, outer) || parent.isWithin(outer));
    }

    /** Keys are slow to build, so the last step is compared first. */
    private static boolean isSame(Place one, Place other) {
        if (one instanceof Field field && other instanceof Field otherField) {
            return field.member().name().equals(otherField.member().name())
                    && isSame(field.parent(), otherField.parent());
        }
        return one.getClass() == other.getClass() && one.key().equals(other.key());
    }

    /** Whether it lies in the tracker's copy of a create info, where ignored pointers are null. */
    default boolean isStored() {
        Place parent = parent();
        return this instanceof Created || (parent != null && parent.isStored());
    }

    /** Whether a path from the struct in hand leads to it. */
    default boolean hasPath() {
        Place parent = parent();
        return parent == null ? this instanceof Self : parent.hasPath();
    }

    private static String below(Place parent, String name) {
        return parent instanceof Self ? name : parent.key() + "." + name;
    }

    /** A whole struct that is no member of another. */
    sealed interface Whole extends Place {
        Struct struct();
    }

    /** The struct that the rule is about, or the parameters of its command. */
    record Self(Struct struct) implements Whole {
        @Override
        public String key() {
            return "this";
        }
    }

    /** The nearest struct or command of a type through which the validator came. */
    record Enclosing(Struct struct) implements Whole {
        @Override
        public String key() {
            return "outer(" + struct.name() + ")";
        }
    }

    /** The struct that an object was created from. */
    record Created(Value handle, Struct struct) implements Whole {
        @Override
        public String key() {
            return handle.key() + "->" + struct.name();
        }

        @Override
        public @Nullable Place parent() {
            return handle.location();
        }

        @Override
        public List<Value> operands() {
            return List.of(handle);
        }
    }

    /** The struct at an address that is computed. */
    record Given(Value address, Struct struct) implements Whole {
        @Override
        public String key() {
            return "(" + address.key() + ")";
        }

        @Override
        public List<Value> operands() {
            return List.of(address);
        }
    }

    /**
     * A struct in a {@code pNext} chain.
     *
     * @param shared whether the parent may itself stand in the middle of the chain, which then starts at another struct
     */
    record Chained(Place parent, Struct struct, boolean shared) implements Whole {
        @Override
        public String key() {
            return below(parent, struct.name());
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
            return below(parent, member.name());
        }

        /** Whether it is a pointer that the API may ignore, and that may so be garbage. */
        public boolean isSometimesRead() {
            // The registry does not mark the pointers that dynamic state, or a pipeline's other state, overrides.
            boolean ofState =
                    struct.name().startsWith("VkPipeline") || struct.name().startsWith("VkRendering");
            return member.pointers() > 0 && (member.noAutoValidity() || struct.union() || ofState) && !isStored();
        }
    }

    /** An element of an array. */
    record Element(Value.Length length, Value index) implements Place {
        @Override
        public Field parent() {
            return length.array();
        }

        @Override
        public String key() {
            return parent().key() + "[" + index.key() + "]";
        }

        @Override
        public List<Value> operands() {
            List<Value> operands = new ArrayList<>(parent().operands());
            operands.add(index);
            return operands;
        }

        /** The loop through its own array that is at it; null if its index is anything else. */
        public @Nullable Loop loop() {
            if (index instanceof Value.Index counter) {
                Field array = counter.loop().array();
                return array != null && array.key().equals(parent().key()) ? counter.loop() : null;
            }
            return null;
        }
    }
}
