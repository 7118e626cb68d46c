package dev.vkgen.runtime;

import java.lang.foreign.MemorySegment;
import java.util.stream.Stream;

/**
 * A view of structs that lie side by side in native memory.
 *
 * @param <T> the struct
 */
public interface StructArray<T extends Struct> extends Iterable<T>, StructOrArray<T> {
    /** The number of structs. */
    int length();

    /**
     * A view of one struct.
     *
     * @throws IndexOutOfBoundsException if there is no such element
     */
    T get(int index);

    /** The bytes of all the structs, for a downcall. */
    MemorySegment segment();

    /** The address of the first struct. */
    @Override
    long nativeAddress();

    Stream<T> stream();
}
