package dev.vkgen.spec.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A member of a struct or union.
 *
 * @param cDeclaration as in {@code const float* pQueuePriorities}, without the semicolon
 * @param type what is left when pointers and dimensions are taken away
 * @param pointers the levels of indirection: 0, 1 or 2
 * @param constant whether the innermost value is {@code const}
 * @param dimensions of an inline array, outermost first
 * @param length of the outermost array or string; null for a single value or an unknown length
 * @param optional whether null or zero is allowed at each level, outermost first
 * @param noAutoValidity whether only explicit rules say when it counts; such a pointer may be garbage
 * @param selector for a union, the sibling member that names the active arm
 * @param selection for an arm of a union, the selector's constants that make it active
 * @param replacedBy the struct that overrides this member when it is in the {@code pNext} chain
 * @param deprecated the registry's word for why it is deprecated, such as {@code ignored}
 */
public record Member(
        String name,
        String cDeclaration,
        TypeRef type,
        int pointers,
        boolean constant,
        List<Integer> dimensions,
        boolean bitField,
        int offsetBits,
        int sizeBits,
        @Nullable Length length,
        List<Boolean> optional,
        boolean noAutoValidity,
        @Nullable String selector,
        List<String> selection,
        @Nullable String replacedBy,
        List<String> aliases,
        @Nullable String deprecated,
        Location location) {
    public Member {
        dimensions = List.copyOf(dimensions);
        optional = List.copyOf(optional);
        selection = List.copyOf(selection);
        aliases = List.copyOf(aliases);
    }

    /** The offset in bytes; for a bit-field, of the byte that holds its lowest bit. */
    public int offset() {
        return offsetBits / 8;
    }

    /** Whether it holds one value of its type in place: no pointer and no array. */
    public boolean isValue() {
        return pointers == 0 && dimensions.isEmpty();
    }

    public boolean optionalAt(int level) {
        return level < optional.size() && optional.get(level);
    }

    /** The sibling member that holds exactly the number of elements, or of bytes for {@code void*}. */
    public Optional<String> countMember() {
        return length instanceof Length.Count count ? Optional.of(count.member()) : Optional.empty();
    }
}
