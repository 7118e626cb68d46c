package dev.vkgen.generator.grammar.logic;

import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.TypeRef;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Something that a rule compares: in memory, of the device, computed, or fixed by the release. */
public sealed interface Value {
    Sort sort();

    /** A text that two values of one rule share only if they are always equal. */
    String key();

    /** The values that this one is computed from. */
    default List<Value> operands() {
        return List.of();
    }

    /** Where in memory it is; null if it is computed, or comes from elsewhere. */
    default @Nullable Place location() {
        return null;
    }

    /** The loops that must be under way for it to have a value, as a mask. */
    default long loops() {
        long loops = 0;
        for (Value operand : operands()) {
            loops |= operand.loops();
        }
        return loops;
    }

    /** The keys of some values, as the arguments of a call. */
    static String keys(List<Value> values) {
        StringJoiner keys = new StringJoiner(", ", "(", ")");
        for (Value value : values) {
            keys.add(value.key());
        }
        return keys.toString();
    }

    /** What a place holds. For a whole struct, its address. */
    record Read(Place location, Sort sort) implements Value {
        public static Read of(Place place, Registry registry) {
            if (place instanceof Place.Whole whole) {
                Sort.Kind kind = place instanceof Place.Self ? Sort.Kind.AGGREGATE : Sort.Kind.POINTER;
                return new Read(place, Sort.of(kind, whole.struct().name()));
            }
            Member member = (place instanceof Place.Element element ? element.parent() : (Place.Field) place).member();
            TypeRef type = member.type();
            if (place instanceof Place.Field && !member.isValue()) {
                Sort.Kind kind = member.dimensions().isEmpty() ? Sort.Kind.POINTER : Sort.Kind.AGGREGATE;
                return new Read(place, Sort.of(kind, type.name()));
            }
            Scalar scalar = type.scalar();
            int bits = member.bitField() || scalar == null ? member.sizeBits() : scalar.size() * Byte.SIZE;
            return new Read(place, Sort.of(type, bits, registry));
        }

        @Override
        public String key() {
            return location.key();
        }

        @Override
        public List<Value> operands() {
            return location.operands();
        }
    }

    /** A mask that a chained struct replaces: the replacement if that is in the chain, else the member itself. */
    record Effective(Read own, Read replacement) implements Value {
        @Override
        public Sort sort() {
            return own.sort();
        }

        @Override
        public String key() {
            return "effective(" + own.key() + ")";
        }

        @Override
        public List<Value> operands() {
            return own.operands();
        }

        @Override
        public Place location() {
            return own.location();
        }
    }

    record Literal(BigDecimal value) implements Value {
        @Override
        public Sort sort() {
            return value.scale() > 0 ? Sort.REAL : Sort.integer(value.doubleValue(), value.doubleValue());
        }

        @Override
        public String key() {
            return value.toPlainString();
        }
    }

    /** An API constant, such as {@code VK_ATTACHMENT_UNUSED}. */
    record Named(Constant constant) implements Value {
        @Override
        public Sort sort() {
            if (constant.type().floating()) {
                return Sort.REAL;
            }
            long value = constant.value().longValue();
            return value < 0 ? Sort.integer(0x1p64, 0x1p64) : Sort.integer((double) value, (double) value);
        }

        @Override
        public String key() {
            return constant.name();
        }
    }

    /** One enum constant, or the union of flag bits. */
    record Constants(List<EnumConstant> constants, Sort sort) implements Value {
        public long value() {
            long union = 0;
            for (EnumConstant constant : constants) {
                union |= constant.value();
            }
            return union;
        }

        @Override
        public String key() {
            StringJoiner names = new StringJoiner(" | ");
            for (EnumConstant constant : constants) {
                names.add(constant.name());
            }
            return names.toString();
        }
    }

    /** A limit or other property of the device, which its description may lack. */
    record Limit(DeviceField field, Sort sort) implements Value {
        @Override
        public String key() {
            return "limit(" + field.name() + ")";
        }
    }

    /**
     * Whether a feature, an extension or a core version is on.
     *
     * @param struct for a feature, the struct that the sentence says it is in; else empty
     * @param byName whether an extension must be enabled itself, and the version that took it over will not do
     */
    record Switch(String struct, String name, boolean byName) implements Value {
        @Override
        public Sort sort() {
            return Sort.BOOL;
        }

        @Override
        public String key() {
            return (byName ? "named(" : "on(") + name + ")";
        }
    }

    /**
     * Two numbers made one.
     *
     * @param checked whether only the run can show that the result exists and fits 64 bits
     */
    record Arithmetic(Operator operator, Value left, Value right, Sort sort, boolean checked) implements Value {
        @Override
        public String key() {
            return operator.name().toLowerCase(Locale.ROOT) + keys(operands());
        }

        @Override
        public List<Value> operands() {
            return List.of(left, right);
        }
    }

    /** One number made of another. */
    record Unary(Kind kind, Value of, Sort sort) implements Value {
        /** What is taken. */
        public enum Kind {
            /** The index of the most significant bit that is set; -1 for zero. */
            HIGHEST_BIT,
            MAGNITUDE,
            /** An enum value or a mask as an integer. */
            NUMBER
        }

        @Override
        public String key() {
            return kind.name().toLowerCase(Locale.ROOT) + keys(operands());
        }

        @Override
        public List<Value> operands() {
            return List.of(of);
        }
    }

    /**
     * The format features of a format, which the device's description may lack.
     *
     * @param use 0 for the potential ones, 1 for linear tiling, 2 for optimal tiling, 3 for buffers
     * @param anyOf the bits that are asked for, if any one will do; a description that states one need not be complete
     */
    record FormatFeatures(
            Value format, Value use, Sort sort, @Nullable Constants anyOf) implements Value {
        @Override
        public String key() {
            return "formatFeatures" + keys(anyOf == null ? operands() : List.of(format, use, anyOf));
        }

        @Override
        public List<Value> operands() {
            return List.of(format, use);
        }
    }

    /**
     * The number of elements of an array; unknown if they may not be read.
     *
     * @param count the member that holds it; null when it is always {@code fixed}
     */
    record Length(Place.Field array, Place.@Nullable Field count, int fixed) implements Value {
        @Override
        public Sort sort() {
            return Sort.integer(0, Integer.MAX_VALUE);
        }

        @Override
        public String key() {
            return "length(" + array.key() + ")";
        }

        @Override
        public List<Value> operands() {
            return array.operands();
        }
    }

    /** The round that a loop is in. */
    record Index(Loop loop) implements Value {
        @Override
        public Sort sort() {
            return Sort.integer(0, Integer.MAX_VALUE);
        }

        @Override
        public String key() {
            return "i" + loop.id();
        }

        @Override
        public long loops() {
            return loop.bit() | loop.count().loops();
        }
    }

    /** The sum, the greatest or the union of a value over all rounds of a loop; 0 for no round. */
    record Total(Operator operator, Loop loop, Value each, Sort sort) implements Value {
        @Override
        public String key() {
            return operator.name().toLowerCase(Locale.ROOT) + "(" + loop.key() + ": " + each.key() + ")";
        }

        @Override
        public List<Value> operands() {
            return List.of(loop.count(), each);
        }

        @Override
        public long loops() {
            return (loop.count().loops() | each.loops()) & ~loop.bit();
        }
    }

    /**
     * One of two values.
     *
     * @param location the member that it stands for, if it is that or its default
     */
    record Choice(
            Condition condition,
            Value then,
            Value otherwise,
            Sort sort,
            @Nullable Place location) implements Value {
        @Override
        public String key() {
            return "(" + condition.key() + " ? " + then.key() + " : " + otherwise.key() + ")";
        }

        @Override
        public List<Value> operands() {
            return List.of(then, otherwise, new Truth(condition));
        }
    }

    /** A condition as a value. */
    record Truth(Condition condition) implements Value {
        @Override
        public Sort sort() {
            return Sort.BOOL;
        }

        @Override
        public String key() {
            return condition.key();
        }

        @Override
        public List<Value> operands() {
            return condition.values();
        }

        @Override
        public long loops() {
            return condition.loops();
        }
    }

    /**
     * What a method of the runtime answers.
     *
     * @param method as in {@code term.ImageTerms.width}
     * @param operands a struct is passed as its address, and all else but a {@link Tracked} as a {@code long}
     * @param location the member that findings show in its place
     */
    record Call(
            String name,
            String method,
            List<Value> operands,
            Sort sort,
            @Nullable Place location) implements Value {
        @Override
        public String key() {
            return name + keys(operands);
        }
    }

    /** What the tracker knows of the object behind a handle, as the argument of a call. */
    record Tracked(Value handle) implements Value {
        @Override
        public Sort sort() {
            return handle.sort();
        }

        @Override
        public String key() {
            return handle.key();
        }

        @Override
        public List<Value> operands() {
            return List.of(handle);
        }
    }

    /** A name, as the argument of a call. */
    record Text(String key) implements Value {
        @Override
        public Sort sort() {
            return Sort.NONE;
        }
    }

    /** Something that a check can never see. */
    record Unseen(String reason) implements Value {
        @Override
        public Sort sort() {
            return Sort.NONE;
        }

        @Override
        public String key() {
            return "unseen(" + reason + ")";
        }
    }

    /** Several values, joined by "and" or by "or". No condition holds one. */
    record Several(boolean all, List<Value> operands) implements Value {
        @Override
        public Sort sort() {
            return Sort.NONE;
        }

        @Override
        public String key() {
            return keys(operands);
        }
    }
}
