package dev.vkgen.runtime;

/**
 * Sets the members of a struct that another holds or points to, as in {@code info.extent(size -> size.width(8).height(8))}. A
 * struct of that type is a filler too, which copies itself.
 *
 * @param <T> the inner struct
 */
@FunctionalInterface
public interface Filler<T extends Struct> {
    /** Writes to a view of the inner struct. */
    void writeTo(T target);
}
