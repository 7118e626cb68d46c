package dev.vkgen.generator.profile;

import dev.vkgen.generator.profile.JsonValue.Kind;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a JSON value as a member of some C type. */
final class Values {
    private final Registry registry;
    private final Omissions omissions;

    /** Whether a value that cannot be read only draws a warning. */
    private final boolean lenient;

    Values(Registry registry, Omissions omissions, boolean lenient) {
        this.registry = registry;
        this.omissions = omissions;
        this.lenient = lenient;
    }

    /** Notes a key that the release lacks. */
    void unknown(JsonValue value) {
        omissions.unknown(value.key(), value);
    }

    /** Reads a part of a file, or gives up on just that part if that is allowed. */
    void attempt(JsonValue part, Runnable reader) {
        try {
            reader.run();
        } catch (SpecException e) {
            if (!lenient) {
                throw e;
            }
            omissions.unreadable(part.location().file(), String.valueOf(e.getMessage()));
        }
    }

    /** The member that a key of an object names; null if the release lacks it. */
    @Nullable
    Member member(JsonValue value, JsonValue object, Struct struct) {
        Optional<Member> member = struct.member(value.key());
        if (member.isEmpty()) {
            if (!lenient) {
                value.refuseMisspelling(absent(object, struct), "a member of " + struct.name());
            }
            unknown(value);
        }
        return member.orElse(null);
    }

    /** The members that an object does not state, and so those that an unknown key may be meant for. */
    private static List<String> absent(JsonValue object, Struct struct) {
        Set<String> given = object.members().stream().map(JsonValue::key).collect(Collectors.toSet());
        return struct.members().stream()
                .map(Member::name)
                .filter(name -> !given.contains(name))
                .toList();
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
                isNumber(value)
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
            if (isNumber(bit)) {
                mask |= integer(bit, scalar).longValue();
            } else if (bit.kind() != Kind.NULL) {
                for (JsonValue name : bit.split('|')) {
                    mask |= constant(name, type).orElse(0L);
                }
            }
        }
        return mask;
    }

    /** Some exporters put numbers in quotes. */
    private static boolean isNumber(JsonValue value) {
        return value.kind() == Kind.NUMBER
                || (value.kind() == Kind.STRING && value.text().matches("-?[0-9].*"));
    }

    private Optional<Long> constant(JsonValue name, String type) {
        Optional<EnumConstant> constant = registry.enumConstant(name.string());
        if (constant.isEmpty() && name.string().startsWith("VK_")) {
            omissions.unknown(name.string(), name);
        } else if (constant.isEmpty() || !constant.get().type().equals(type)) {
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
