package dev.vkgen.runtime.support;

import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.StructArray;
import java.lang.foreign.MemorySegment;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The base of generated struct arrays.
 *
 * @param <T> the struct
 */
public abstract class ArrayView<T extends Struct> implements StructArray<T> {
    protected final MemorySegment memory;
    private final long base;
    private final int length;

    protected ArrayView(MemorySegment memory, long base, int length) {
        this.memory = memory;
        this.base = base;
        this.length = length;
    }

    /** The size of one struct in bytes. */
    protected abstract int stride();

    /** Where an element starts in {@link #memory}. A slice would be a second object wherever a view is not inlined. */
    protected final long offsetOf(int index, int stride) {
        return base + (long) Objects.checkIndex(index, length) * stride;
    }

    @Override
    public final int length() {
        return length;
    }

    @Override
    public final MemorySegment segment() {
        return memory.asSlice(base, (long) length * stride());
    }

    @Override
    public final long nativeAddress() {
        return memory.address() + base;
    }

    @Override
    public final Stream<T> stream() {
        return IntStream.range(0, length).mapToObj(this::get);
    }

    @Override
    public final Iterator<T> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < length;
            }

            @Override
            public T next() {
                if (next == length) {
                    throw new NoSuchElementException();
                }
                return get(next++);
            }
        };
    }

    @Override
    public final String toString() {
        return stream().map(Object::toString).collect(Collectors.joining(", ", "[", "]"));
    }
}
