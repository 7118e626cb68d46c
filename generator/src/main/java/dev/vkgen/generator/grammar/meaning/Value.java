package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.EnumConstant;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a rule compares: in the struct, of the device, or fixed by the release. */
public sealed interface Value {
    Sort sort();

    /** The values that this one is computed from. */
    default List<Value> operands() {
        return List.of();
    }

    /** Where in memory it is; null if it is computed, or comes from elsewhere. */
    default @Nullable Place location() {
        if (this instanceof Effective effective) {
            return effective.own().place();
        }
        return this instanceof Read read ? read.place() : null;
    }

    /** What a place holds. For a chained struct, its address. */
    record Read(Place place, Sort sort) implements Value {}

    /** A mask that a chained struct replaces: the replacement if that is in the chain, else the member itself. */
    record Effective(Read own, Read replacement) implements Value {
        @Override
        public Sort sort() {
            return own.sort();
        }
    }

    record Literal(BigDecimal value) implements Value {
        @Override
        public Sort sort() {
            return value.scale() > 0 ? Sort.REAL : Sort.integer(value.doubleValue(), value.doubleValue());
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
    }

    /** A limit or other property of the device, which its description may lack. */
    record Limit(DeviceField field, Sort sort) implements Value {}

    /** Whether something that a device description can turn on is on. */
    sealed interface Switch extends Value {
        String name();

        @Override
        default Sort sort() {
            return Sort.BOOL;
        }
    }

    /** Whether a feature is enabled. */
    record Feature(String name) implements Switch {}

    /**
     * Whether an extension is enabled.
     *
     * @param promotionCounts whether the core version that took it over will do as well
     */
    record ExtensionOn(String name, boolean promotionCounts) implements Switch {}

    /** Whether the device's API version is this one or later. */
    record VersionOn(int major, int minor) implements Switch {
        @Override
        public String name() {
            return "VK_VERSION_" + major + "_" + minor;
        }
    }

    /** A sum, difference or product that cannot overflow 64 bits, or a real quotient. */
    record Arithmetic(char operator, Value left, Value right, Sort sort) implements Value {
        @Override
        public List<Value> operands() {
            return List.of(left, right);
        }
    }

    /** The index of the most significant bit that is set; -1 for zero. */
    record HighestBit(Value of) implements Value {
        @Override
        public Sort sort() {
            return Sort.integer(-1, 63);
        }

        @Override
        public List<Value> operands() {
            return List.of(of);
        }
    }

    /** The absolute value of a real number. */
    record Magnitude(Value of) implements Value {
        @Override
        public Sort sort() {
            return of.sort();
        }

        @Override
        public List<Value> operands() {
            return List.of(of);
        }
    }

    /** The union of the elements before the one that a loop is at. */
    record EarlierBits(Read element) implements Value {
        @Override
        public Sort sort() {
            return element.sort();
        }

        @Override
        public List<Value> operands() {
            return List.of(element);
        }
    }

    /**
     * The potential format features of a format, which the device's description may lack.
     *
     * @param anyOf the bits that are asked for, if any one will do; a description that states one need not be complete
     */
    record FormatFeatures(Value format, Sort sort, @Nullable Constants anyOf) implements Value {
        @Override
        public List<Value> operands() {
            return List.of(format);
        }
    }
}
