package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import org.jspecify.annotations.Nullable;

/** A struct that the validator is at, and how it got there. Frames are reused as the walk goes on. */
public final class Frame {
    /** The {@link #index} of a struct that is no element of an array. */
    static final int SINGLE = -1;

    private final @Nullable Frame parent;
    final int depth;

    @Nullable
    Frame child;

    Binding binding;
    long address;

    /** The member of the parent that leads here; null for the root and for a chained struct. */
    @Nullable
    Field via;

    int index = SINGLE;

    /** How many structs are chained to this one; 0 if it is itself in a chain. */
    int chainLength;

    private @Nullable Object view;

    Frame(@Nullable Frame parent, Binding binding) {
        this.parent = parent;
        this.binding = binding;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    public @Nullable Frame parent() {
        return parent;
    }

    public StructType type() {
        return binding.type;
    }

    public long address() {
        return address;
    }

    /** Its place in its array; negative if it is in none. */
    public int index() {
        return index;
    }

    /** The member of the parent that leads here; empty for the root and for a chained struct. */
    public String member() {
        return via == null ? "" : via.name();
    }

    public boolean isChained() {
        return parent != null && via == null;
    }

    /** What hand-written checks have worked out about this struct. */
    public @Nullable Object view() {
        return view;
    }

    public void view(@Nullable Object view) {
        this.view = view;
    }

    /** The way here from the validated struct, then on to a member. */
    String path(String member) {
        if (parent == null) {
            return member;
        }
        String step = via == null ? "pNext<" + type().name() + ">" : via.name();
        return parent.path(step + (index < 0 ? "" : "[" + index + "]") + (member.isEmpty() ? "" : "." + member));
    }

    /** The frame of the validated struct. */
    public Frame root() {
        return parent == null ? this : parent.root();
    }
}
