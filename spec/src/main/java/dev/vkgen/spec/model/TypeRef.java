package dev.vkgen.spec.model;

import org.jspecify.annotations.Nullable;

/**
 * The type of a member.
 *
 * @param name the primary C name
 * @param scalar how a value is stored; null for structs, unions, {@code void} and opaque types
 */
public record TypeRef(String name, Kind kind, @Nullable Scalar scalar) {
    /** The sorts of type. */
    public enum Kind {
        VOID,
        CHAR,
        /** {@code VkBool32}. */
        BOOL,
        /** An integer or floating-point type, or a name for one, such as {@code VkDeviceSize} or {@code DWORD}. */
        NUMBER,
        /** An {@link Enumeration} of plain constants. */
        ENUM,
        /** An {@link Enumeration} of bits: a value is one bit. */
        FLAG_BITS,
        /** A {@link Flags} mask. */
        FLAGS,
        HANDLE,
        /** A struct or union. */
        STRUCT,
        FUNCTION_POINTER,
        /** A name for a pointer, such as {@code HWND}. */
        ADDRESS,
        /** A foreign type that is only pointed to, such as {@code Display}. */
        OPAQUE
    }
}
