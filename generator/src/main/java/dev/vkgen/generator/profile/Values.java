package dev.vkgen.generator.profile;

import dev.vkgen.generator.profile.JsonValue.Kind;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.TypeRef;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Reads a JSON value as a member of some C type. */
final class Values {
    private final Registry registry;
    private final UnknownNames unknown;

    Values(Registry registry, UnknownNames unknown) {
        this.registry = registry;
        this.unknown = unknown;
    }

    /** Empty for a constant that the release lacks. */
    Optional<BigDecimal> read(JsonValue value, TypeRef type) {
        Scalar scalar = Objects.requireNonNull(type.scalar());
        return switch (type.kind()) {
            case BOOL -> Optional.of(value.bool() ? BigDecimal.ONE : BigDecimal.ZERO);
            case FLAGS -> Optional.of(new BigDecimal(Long.toUnsignedString(mask(value, type))));
            // Exporters give a single bit now as a name, now as a list of one.
            case FLAG_BITS -> Optional.of(new BigDecimal(Long.toUnsignedString(bits(value, type.name(), scalar))));
            case ENUM ->
                value.kind() == Kind.NUMBER
                        ? Optional.of(integer(value, scalar))
                        : constant(value, type.name()).map(BigDecimal::valueOf);
            default -> Optional.of(scalar.floating() ? real(value, scalar) : integer(value, scalar));
        };
    }

    /** A list of names, or a number. Bits that the release lacks are left out. */
    long mask(JsonValue value, TypeRef type) {
        String bits = registry.flags(type.name()).map(Flags::bits).orElse(type.name());
        return bits(value, bits, Objects.requireNonNull(type.scalar()));
    }

    private long bits(JsonValue value, String type, Scalar scalar) {
        if (value.kind() == Kind.OBJECT) {
            throw value.mismatch("a list of names of " + type);
        }
        long mask = 0;
        for (JsonValue bit : value.kind() == Kind.LIST ? value.items() : List.of(value)) {
            mask |= bit.kind() == Kind.NUMBER
                    ? integer(bit, scalar).longValue()
                    : constant(bit, type).orElse(0L);
        }
        return mask;
    }

    private Optional<Long> constant(JsonValue name, String type) {
        Optional<EnumConstant> constant = registry.enumConstant(name.string());
        if (constant.isEmpty()) {
            unknown.add(name.string(), name);
        } else if (!constant.get().type().equals(type)) {
            throw name.mismatch("a constant of " + type);
        }
        return constant.map(EnumConstant::value);
    }

    private static BigDecimal real(JsonValue value, Scalar scalar) {
        BigDecimal number = value.number();
        if (scalar == Scalar.DOUBLE) {
            return number;
        }
        if (Float.isInfinite(number.floatValue())) {
            throw value.mismatch("a number that a float can hold");
        }
        // A struct's member is compared with the float that a device would report, not with the decimal.
        return new BigDecimal(number.floatValue());
    }

    private static BigDecimal integer(JsonValue value, Scalar scalar) {
        BigDecimal number = value.number();
        int width = scalar.size() * Byte.SIZE - (scalar.unsigned() ? 0 : 1);
        BigInteger whole = number.toBigInteger();
        if (number.compareTo(new BigDecimal(whole)) != 0
                || whole.bitLength() > width
                || (scalar.unsigned() && whole.signum() < 0)) {
            BigInteger end = BigInteger.ONE.shiftLeft(width);
            throw value.mismatch("a whole number from " + (scalar.unsigned() ? BigInteger.ZERO : end.negate()) + " to "
                    + end.subtract(BigInteger.ONE));
        }
        return number;
    }
}
