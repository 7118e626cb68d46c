package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Registry;
import java.util.List;

/** The types that rows name, in one release. */
final class TypeFit {
    private final Registry registry;

    TypeFit(Registry registry) {
        this.registry = registry;
    }

    /** Whether a value, or each of several, has one of some types. Any value has one of none. */
    boolean fits(Value value, List<String> types) {
        if (value instanceof Value.Several several && !types.isEmpty()) {
            for (Value one : several.operands()) {
                if (!fits(one, types)) {
                    return false;
                }
            }
            return true;
        }
        boolean fits = types.isEmpty() || value instanceof Value.Unseen;
        for (String type : types) {
            fits = fits || fits(value, type);
        }
        return fits;
    }

    private boolean fits(Value value, String type) {
        Sort sort = value.sort();
        boolean array = Places.isArray(value);
        return switch (type) {
            case "int", "int32", "uint32", "uint64" ->
                Numbers.counted(value).sort().kind() == Sort.Kind.INTEGER;
            case "real", "number" -> sort.numeric();
            case "bool" -> sort.kind() == Sort.Kind.BOOL;
            case "mask" -> sort.bits();
            case "handle" -> sort.kind() == Sort.Kind.HANDLE;
            case "array" -> array;
            case "struct" -> !array && registry.struct(sort.type()).isPresent();
            case "constant" -> value instanceof Value.Constants || value instanceof Value.Named;
            case "text" -> value instanceof Value.Text;
            case "limit" -> value instanceof Value.Limit;
            case "feature" -> value instanceof Value.Switch;
            default -> {
                boolean many = type.endsWith("[]");
                String name = registry.primaryName(many ? type.substring(0, type.length() - 2) : type);
                boolean same =
                        sort.type().equals(name) || (sort.bits() && sort.isLike(Sort.of(Sort.Kind.MASK, bitsOf(name))));
                yield same && array == many;
            }
        };
    }

    private String bitsOf(String type) {
        Flags flags = registry.flags(type).orElse(null);
        String bits = flags == null ? null : flags.bits();
        return bits == null ? type : bits;
    }

    /** The sort of what a function returns. A struct is returned as its address. */
    Sort result(String type) {
        String name = registry.primaryName(type);
        Enumeration constants = registry.enumeration(bitsOf(name)).orElse(null);
        if (constants != null) {
            Sort.Kind bits = constants.name().equals(name) ? Sort.Kind.BIT : Sort.Kind.MASK;
            return constants.bits()
                    ? new Sort(
                            bits,
                            constants.name(),
                            0,
                            bits == Sort.Kind.MASK ? 0x1p64 : Math.scalb(1.0, constants.bitWidth()) - 1)
                    : Sort.of(Sort.Kind.ENUM, name);
        }
        return switch (type) {
            case "bool" -> Sort.BOOL;
            case "int" -> Sort.wide(false);
            case "int32" -> Sort.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
            case "uint32" -> Sort.integer(0, 0x1p32 - 1);
            case "uint64", "VkDeviceSize" -> Sort.integer(0, 0x1p64);
            default -> {
                boolean handle = registry.handle(name).isPresent();
                Refusal.unless(handle || registry.struct(name).isPresent(), "no function can return " + type);
                yield Sort.of(handle ? Sort.Kind.HANDLE : Sort.Kind.POINTER, name);
            }
        };
    }
}
