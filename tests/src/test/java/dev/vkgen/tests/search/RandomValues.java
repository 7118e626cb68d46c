package dev.vkgen.tests.search;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.TypeRef;
import java.util.List;
import java.util.Optional;

/** Numbers, constants and masks. They favour those that the rule names, then those that its owner's other rules name. */
final class RandomValues {
    /** One of each kind that sentences tell apart. */
    static final List<String> FORMATS = List.of(
            "VK_FORMAT_UNDEFINED",
            "VK_FORMAT_R8G8B8A8_UNORM",
            "VK_FORMAT_R8G8B8A8_SRGB",
            "VK_FORMAT_R8_UINT",
            "VK_FORMAT_R32_SINT",
            "VK_FORMAT_R64_SFLOAT",
            "VK_FORMAT_R8G8B8_UNORM",
            "VK_FORMAT_D16_UNORM",
            "VK_FORMAT_S8_UINT",
            "VK_FORMAT_D24_UNORM_S8_UINT",
            "VK_FORMAT_BC1_RGB_UNORM_BLOCK",
            "VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT",
            "VK_FORMAT_G8B8G8R8_422_UNORM",
            "VK_FORMAT_G8_B8R8_2PLANE_420_UNORM",
            "VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM");

    private static final List<Long> NUMBERS =
            List.of(2L, 2L, 3L, 4L, 4L, 5L, 6L, 8L, 16L, 64L, 256L, 70_000L, -1L, -1L, -2L, (long) Integer.MAX_VALUE);
    private static final List<Double> REALS = List.of(0.0, 0.0, 1.0, 1.0, 0.5, -1.0, 2.0, 300.0, -300.0, Double.NaN);

    private final Registry registry;
    private final RuleWords rule;
    private final RuleWords owner;
    private final Draws draws;
    /** How often a number is 0 or 1, and a constant one of the first. Plain inputs get past a rule's first conditions. */
    private final double plainness;

    RandomValues(Registry registry, RuleWords rule, RuleWords owner, Draws draws) {
        this.registry = registry;
        this.rule = rule;
        this.owner = owner;
        this.draws = draws;
        plainness = draws.oneOf(List.of(0.3, 0.6, 0.85));
    }

    Object of(TypeRef type) {
        return switch (type.kind()) {
            case BOOL -> draws.below(2);
            case ENUM, FLAG_BITS -> constant(registry.enumeration(type.name()).orElseThrow());
            case FLAGS -> mask(registry.flags(type.name()).map(Flags::bits).flatMap(registry::enumeration));
            default -> type.scalar() != null && type.scalar().floating() ? draws.oneOf(REALS) : (Object) number();
        };
    }

    private long number() {
        if (draws.chance(plainness)) {
            return draws.below(2);
        }
        return !rule.numbers.isEmpty() && draws.chance(0.3)
                ? draws.oneOf(rule.numbers) + draws.below(2)
                : draws.oneOf(NUMBERS);
    }

    private long constant(Enumeration type) {
        List<Long> named = rule.constantsOf(type.name());
        if (!named.isEmpty() && draws.chance(0.6)) {
            return draws.oneOf(named);
        }
        if (type.name().equals("VkFormat")) {
            return registry.enumConstant(draws.oneOf(FORMATS)).orElseThrow().value();
        }
        List<EnumConstant> all = type.constants();
        if (all.isEmpty() || draws.chance(0.04)) {
            return draws.chance(0.5) ? 0 : 0x7FFF_FFF3;
        }
        if (draws.chance(plainness)) {
            return all.get(draws.below(Math.min(3, all.size()))).value();
        }
        List<Long> nearby = owner.constantsOf(type.name());
        return !nearby.isEmpty() && draws.chance(0.6)
                ? draws.oneOf(nearby)
                : draws.oneOf(all).value();
    }

    private long mask(Optional<Enumeration> bits) {
        if (bits.isEmpty()) {
            return draws.chance(0.8) ? 0 : 1;
        }
        long mask = 0;
        for (long bit : rule.constantsOf(bits.get().name())) {
            mask |= draws.chance(0.5) ? bit : 0;
        }
        for (int more = draws.chance(plainness) ? draws.below(2) : draws.below(5); more > 0; more--) {
            mask |= constant(bits.get());
        }
        return mask;
    }
}
