package dev.vkgen.runtime;

/**
 * What may stand where C wants an array of structs: a {@link StructArray}, or one struct as an array of one.
 *
 * @param <T> the struct
 */
public interface StructOrArray<T extends Struct> {
    /** The address of the first struct. */
    long nativeAddress();
}
