package dev.vkgen.runtime;

import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;

/**
 * A view of one C struct or union in native memory. It owns nothing, and lives as long as the memory under it. Two
 * views are equal when they have the same type and address.
 */
public interface Struct {
    /** The bytes of this struct, for a downcall. */
    MemorySegment segment();

    /** Its address, for libraries that take pointers as numbers. */
    long nativeAddress();

    /** The first struct of a type in the {@code pNext} chain after this one. */
    <T extends Struct> Optional<T> find(Class<T> type);

    /** Every struct of a type in the {@code pNext} chain after this one, in order. */
    <T extends Struct> List<T> findAll(Class<T> type);
}
