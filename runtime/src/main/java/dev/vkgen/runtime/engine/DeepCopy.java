package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.use.PointerUse;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes one {@link StoredStruct}. It follows the pointers that a {@link Walk} would. */
final class DeepCopy {
    private static final int CHUNK = 256;
    private static final int MAX_TEXT = 4096;

    private final Run run;
    private final Arena arena = Arena.ofAuto();
    private final Set<TrackedObject> referenced = new LinkedHashSet<>();
    private MemorySegment chunk = MemorySegment.NULL;
    private long used;
    private long budget = Memory.MAX_TOTAL;

    DeepCopy(Run run) {
        this.run = run;
    }

    /** Null if the struct is too large, or chains one that was not generated: a rule would misread the rest. */
    @Nullable
    StoredStruct of(WalkFrame frame) {
        try {
            MemorySegment copy = bytes(frame.address, frame.type().size());
            mend(frame, copy.address());
            return new StoredStruct(frame.type(), copy, referenced);
        } catch (Run.Exhausted e) {
            return null;
        }
    }

    /** Turns a shallow copy of the struct in a frame into a deep one. */
    private void mend(WalkFrame frame, long copy) {
        if (frame.depth > Walk.MAX_DEPTH) {
            throw new Run.Exhausted();
        }
        if (frame.binding.hasChain) {
            point(copy + NextChain.LINK, 0);
            if (!frame.isChained()) {
                copyChain(frame, copy);
            }
        }
        if (!frame.type().isUnion()) {
            for (Binding.Edge edge : frame.binding.references) {
                mend(frame, edge, copy);
            }
        }
    }

    private void copyChain(WalkFrame head, long headCopy) {
        long last = headCopy;
        long link = head.address;
        for (int left = NextChain.length(link); left > 0; left--) {
            link = NextChain.next(link);
            int index = head.type().extenders().indexOf(NextChain.type(link));
            if (index < 0) {
                continue;
            }
            Binding.Extender extender = run.validator.bindings.extender(head.binding, index);
            if (extender == null || --budget < 0) {
                throw new Run.Exhausted();
            }
            if (isUsed(head, extender.use())) {
                long copy = bytes(link, extender.binding().type.size()).address();
                mend(head.descend(extender.binding(), null, link, WalkFrame.SINGLE), copy);
                point(last + NextChain.LINK, copy);
                last = copy;
            }
        }
    }

    private void mend(WalkFrame frame, Binding.Edge edge, long owner) {
        Field field = edge.field;
        long source = field.elements(frame.address);
        long count = field.count(frame.address);
        long copy = owner + field.offset();
        if (field.pointers() > 0) {
            boolean kept = source != 0 && count != 0 && isKept(field) && isUsed(frame, edge.use);
            long elements = kept ? elements(field, source, count) : 0;
            point(copy, elements);
            copy = elements;
        } else if (edge.type != null && !frame.type().isUnion() && !isUsed(frame, edge.use)) {
            // An embedded struct that is ignored may hold wild pointers.
            Memory.ALL.asSlice(copy, count * field.stride()).fill((byte) 0);
            return;
        }
        Binding target = run.validator.bindings.target(edge);
        boolean hasMore = target != null || edge.handleType != null || field.pointers() > 1;
        for (int i = 0; hasMore && copy != 0 && i < count; i++) {
            long from = source + (long) i * field.stride();
            long to = copy + (long) i * field.stride();
            if (field.pointers() > 1) {
                from = Memory.int64(from);
                long pointee = from == 0
                        ? 0
                        : target != null ? bytes(from, target.type.size()).address() : text(from);
                point(to, pointee);
                to = pointee;
            }
            if (edge.handleType != null) {
                refer(field, run.objects().find(edge.handleType, Memory.int64(to)));
            } else if (target != null && to != 0) {
                WalkFrame child = frame.descend(target, field, from, field.isArray() ? i : WalkFrame.SINGLE);
                mend(child, to);
                Field arm = field.activeArm(frame.address);
                for (Binding.Edge inner : target.references) {
                    if (inner.field.equals(arm)) {
                        mend(child, inner, to);
                    }
                }
            }
        }
    }

    private static boolean isKept(Field pointer) {
        return !pointer.isOutput()
                && pointer.kind() != Field.Kind.OPAQUE
                && !pointer.name().equals("pCode")
                && (pointer.pointers() == 1
                        || pointer.kind() == Field.Kind.CHAR
                        || pointer.kind() == Field.Kind.STRUCT);
    }

    /** A forerunner is not kept, or a window that is resized for ever would keep every swapchain. */
    private void refer(Field member, @Nullable TrackedObject object) {
        if (object != null
                && !member.name().equals("oldSwapchain")
                && !member.name().equals("basePipelineHandle")) {
            referenced.add(object);
        }
    }

    private boolean isUsed(WalkFrame owner, @Nullable PointerUse use) {
        run.moveTo(owner);
        return use == null || use.in(run, owner.address) == PointerUse.Use.USED;
    }

    private long elements(Field field, long source, long count) {
        if (field.kind() == Field.Kind.CHAR && field.pointers() == 1 && !field.isArray()) {
            return text(source);
        }
        budget -= count;
        if (!Memory.isReadable(source, count) || budget < 0) {
            throw new Run.Exhausted();
        }
        return bytes(source, count * field.stride()).address();
    }

    private long text(long source) {
        int length = Memory.stringLength(source, MAX_TEXT);
        budget -= length;
        if (length < 0 || budget < 0) {
            throw new Run.Exhausted();
        }
        return bytes(source, length + 1L).address();
    }

    /** Each allocation of an automatic arena costs the collector something, so small ones share a chunk. */
    private MemorySegment bytes(long source, long size) {
        if (used + size > chunk.byteSize()) {
            chunk = arena.allocate(Math.max(size, Math.min(2 * chunk.byteSize() + CHUNK, 64L * CHUNK)), Long.BYTES);
            used = 0;
        }
        MemorySegment copy = chunk.asSlice(used, size);
        used += (size + Long.BYTES - 1) & -Long.BYTES;
        MemorySegment.copy(Memory.ALL, source, copy, 0, size);
        return copy;
    }

    private static void point(long pointer, long target) {
        Memory.ALL.set(ValueLayout.JAVA_LONG_UNALIGNED, pointer, target);
    }
}
