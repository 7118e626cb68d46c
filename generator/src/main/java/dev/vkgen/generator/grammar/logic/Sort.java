package dev.vkgen.generator.grammar.logic;

import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.TypeRef;

/**
 * The type of a value, as far as comparing it goes.
 *
 * @param type the C type; for a mask, that of its bits
 * @param min the least value of an integer
 * @param max the greatest, rounded up; 2<sup>64</sup> for an unsigned 64-bit integer
 */
public record Sort(Kind kind, String type, double min, double max) {
    public static final Sort BOOL = of(Kind.BOOL, "VkBool32");
    public static final Sort REAL = of(Kind.REAL, "double");
    public static final Sort NONE = of(Kind.NONE, "nothing");

    /** The sorts of value. */
    public enum Kind {
        INTEGER,
        REAL,
        BOOL,
        ENUM,
        /** One bit of a mask. */
        BIT,
        MASK,
        HANDLE,
        POINTER,
        /** A struct or an array that is held in place. */
        AGGREGATE,
        /** Of a list, and of what is never seen. */
        NONE
    }

    public static Sort of(Kind kind, String type) {
        return new Sort(kind, type, 0, 0x1p64);
    }

    /** Any integer that a {@code long} holds with its sign, or any that is not negative. */
    public static Sort wide(boolean natural) {
        return integer(natural ? 0 : -0x1p63, 0x1p63);
    }

    public static Sort integer(double min, double max) {
        return new Sort(Kind.INTEGER, "integer", min, max);
    }

    /** The sort of one value of a type, which takes so many bits. */
    public static Sort of(TypeRef type, int bits, Registry registry) {
        Scalar scalar = type.scalar();
        return switch (type.kind()) {
            case BOOL -> BOOL;
            case ENUM -> of(Kind.ENUM, type.name());
            case FLAG_BITS -> new Sort(Kind.BIT, type.name(), 0, Math.scalb(1.0, bits) - 1);
            case FLAGS -> {
                String named = registry.flags(type.name()).orElseThrow().bits();
                yield of(Kind.MASK, named == null ? type.name() : named);
            }
            case HANDLE -> of(Kind.HANDLE, type.name());
            case FUNCTION_POINTER, ADDRESS -> of(Kind.POINTER, type.name());
            case NUMBER -> scalar == null ? of(Kind.AGGREGATE, type.name()) : number(scalar, bits);
            default -> of(Kind.AGGREGATE, type.name());
        };
    }

    private static Sort number(Scalar scalar, int bits) {
        if (scalar.floating()) {
            return of(Kind.REAL, scalar == Scalar.FLOAT ? "float" : "double");
        }
        double values = Math.scalb(1.0, bits);
        return scalar.unsigned() ? integer(0, values - 1) : integer(-values / 2, values / 2 - 1);
    }

    public boolean numeric() {
        return kind == Kind.INTEGER || kind == Kind.REAL;
    }

    public boolean real() {
        return kind == Kind.REAL;
    }

    /** Whether it is made of flag bits. */
    public boolean bits() {
        return kind == Kind.BIT || kind == Kind.MASK;
    }

    /** Whether a {@code long} holds every value with its sign. */
    public boolean fitsLong() {
        return max <= 0x1p63;
    }

    /** Whether values of the two can be compared. A 64-bit mask has the bits of the 32-bit one that it succeeds. */
    public boolean isLike(Sort other) {
        return bits()
                ? other.bits() && family().equals(other.family())
                : kind == other.kind && kind != Kind.NONE && type.equals(other.type);
    }

    private String family() {
        int end = type.indexOf("FlagBits");
        boolean successor = end > 0 && type.startsWith("FlagBits2", end);
        return successor ? type.substring(0, end) + "FlagBits" : type;
    }
}
