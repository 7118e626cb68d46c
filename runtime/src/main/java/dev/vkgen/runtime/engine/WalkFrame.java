package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import org.jspecify.annotations.Nullable;

/** A frame as the walk moves it. */
final class WalkFrame implements Frame {
    /** The {@link #index} of a struct that is no element of an array. */
    static final int SINGLE = -1;

    private final @Nullable WalkFrame parent;
    final int depth;
    private @Nullable WalkFrame child;
    Binding binding;
    long address;
    private @Nullable Field via;
    private int index = SINGLE;
    int chainLength;
    private @Nullable Object view;

    WalkFrame(Binding binding, long address) {
        this(null, binding);
        this.address = address;
    }

    private WalkFrame(@Nullable WalkFrame parent, Binding binding) {
        this.parent = parent;
        this.binding = binding;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    /** The one frame below this, set to a struct. With no member, that struct is in the chain. */
    WalkFrame descend(Binding target, @Nullable Field member, long struct, int element) {
        WalkFrame below = child;
        if (below == null) {
            below = new WalkFrame(this, target);
            child = below;
        }
        below.binding = target;
        below.via = member;
        below.address = struct;
        below.index = element;
        below.chainLength = 0;
        below.view = null;
        return below;
    }

    @Override
    public @Nullable WalkFrame parent() {
        return parent;
    }

    @Override
    public StructType type() {
        return binding.type;
    }

    @Override
    public long address() {
        return address;
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public String member() {
        return via == null ? "" : via.name();
    }

    @Override
    public boolean isChained() {
        return parent != null && via == null;
    }

    @Override
    public int chainLength() {
        return chainLength;
    }

    @Override
    public @Nullable Object view() {
        return view;
    }

    @Override
    public void view(@Nullable Object view) {
        this.view = view;
    }

    @Override
    public WalkFrame root() {
        return parent == null ? this : parent.root();
    }
}
