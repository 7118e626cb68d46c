package dev.vkgen.tests.live;

import static dev.vkgen.tests.live.Dice.UNUSED;

import dev.vkgen.harness.Json;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Changes one member of one struct in a pass. It goes by the member's type and knows no rule, so it breaks rules that
 * nobody thought of, and often none. Every pointer stays null or readable for its count.
 */
final class Mutator {
    private static final String FORMATS = "UNDEFINED R8G8B8A8_UNORM R32_UINT D16_UNORM D32_SFLOAT S8_UINT"
            + " D24_UNORM_S8_UINT D32_SFLOAT_S8_UINT X8_D24_UNORM_PACK32 BC1_RGB_UNORM_BLOCK E5B9G9R9_UFLOAT_PACK32";
    private static final long NO_SUCH_CONSTANT = 0x4000_0000;

    private final Registry registry;
    private final Dice dice;

    Mutator(Registry registry, Dice dice) {
        this.registry = registry;
        this.dice = dice;
    }

    /** Says what it changed. */
    String mutate(String type, Map<String, Object> pass) {
        // By type first, so that rare structs change as often as common ones.
        Map<String, List<Map<String, Object>>> structs = new TreeMap<>();
        collect(type, pass, structs);
        while (true) {
            Struct struct =
                    registry.struct(dice.oneOf(List.copyOf(structs.keySet()))).orElseThrow();
            Map<String, Object> value = dice.oneOf(structs.get(struct.name()));
            Member member = dice.oneOf(struct.members());
            if (isWorthChanging(struct, member) && change(struct, member, value)) {
                return struct.name() + "." + member.name();
            }
        }
    }

    private void collect(String type, Object value, Map<String, List<Map<String, Object>>> structs) {
        if (value instanceof List<?> elements) {
            elements.forEach(element -> collect(type, element, structs));
        } else if (value instanceof Map<?, ?>) {
            Map<String, Object> members = Json.object(value);
            Struct struct = registry.struct((String) members.getOrDefault("$type", type))
                    .orElseThrow();
            structs.computeIfAbsent(struct.name(), name -> new ArrayList<>()).add(members);
            for (Member member : struct.members()) {
                collect(member.type().name(), members.getOrDefault(member.name(), 0), structs);
            }
        }
    }

    /** Members with few rules get few turns, and a count changes only with its array. */
    private boolean isWorthChanging(Struct struct, Member member) {
        if (struct.members().stream()
                .anyMatch(array -> array.countMember().orElse("").equals(member.name()))) {
            return false;
        }
        return !member.name().matches("sType|pNext|flags|pipelineBindPoint|pDepthStencilAttachment|.*toreOp")
                || dice.oneIn(5);
    }

    private boolean change(Struct struct, Member member, Map<String, Object> value) {
        Object old = value.get(member.name());
        if (member.name().equals("pNext")) {
            extend(struct, value);
        } else if (member.name().equals("sType")) {
            // The layer finds a chained struct by its type, and would read a wrong one past its end.
            value.put("sType", NO_SUCH_CONSTANT);
        } else if (old instanceof List<?>) {
            return changeArray(member, value);
        } else if (member.pointers() > 0) {
            return value.remove(member.name()) != null;
        } else if (member.type().kind() == TypeRef.Kind.STRUCT) {
            return false;
        } else {
            long number = old == null ? 0 : (Long) old;
            long other = otherValue(member, number);
            value.put(member.name(), other);
            return other != number;
        }
        return true;
    }

    private void extend(Struct struct, Map<String, Object> value) {
        List<String> extenders = registry.extendedBy(struct.name());
        String type = extenders.isEmpty() || dice.oneIn(4) ? "VkMemoryBarrier" : dice.oneOf(extenders);
        ValidPass.chain(value, ValidPass.struct("$type", type));
    }

    private boolean changeArray(Member member, Map<String, Object> value) {
        List<Object> elements = new ArrayList<>((List<?>) value.get(member.name()));
        boolean numbers = member.type().kind() == TypeRef.Kind.NUMBER;
        // Colours and resolves share a count, so their lengths must stay alike.
        boolean paired =
                value.containsKey("pResolveAttachments") && member.name().matches("p(Color|Resolve).*");
        String count = member.countMember().orElseThrow();
        if (value.containsKey(count) || (elements.isEmpty() && !numbers)) {
            return false;
        }
        if (!elements.isEmpty() && dice.oneIn(8)) {
            value.put(count, (long) elements.size());
            value.remove(member.name());
            return true;
        }
        if (numbers && !elements.isEmpty() && !dice.oneIn(3)) {
            elements.set(dice.below(elements.size()), otherNumber(member));
        } else if (paired) {
            return false;
        } else if (elements.isEmpty() || !dice.oneIn(3)) {
            elements.add(numbers ? otherNumber(member) : dice.oneOf(elements));
        } else {
            elements.removeLast();
        }
        value.put(member.name(), elements);
        return true;
    }

    private long otherValue(Member member, long old) {
        String type = member.type().name();
        return switch (member.type().kind()) {
            case BOOL -> old ^ 1;
            case ENUM, FLAG_BITS -> {
                if (type.equals("VkFormat") && !dice.oneIn(8)) {
                    yield dice.constant("VK_FORMAT_%s", FORMATS);
                }
                yield member.type().kind() == TypeRef.Kind.FLAG_BITS && dice.oneIn(8)
                        ? old ^ constant(type)
                        : constant(type);
            }
            case FLAGS -> {
                String bits = registry.flags(type).orElseThrow().bits();
                long bit = bits == null ? 1 : constant(bits);
                yield dice.oneIn(8) ? 0 : dice.oneIn(2) ? bit : old ^ bit;
            }
            default -> otherNumber(member);
        };
    }

    /** Early constants are the core ones, which most rules are about. */
    private long constant(String type) {
        List<EnumConstant> constants = registry.enumeration(type).orElseThrow().constants();
        if (constants.isEmpty() || dice.oneIn(30)) {
            return NO_SUCH_CONSTANT;
        }
        return constants
                .get(dice.below(dice.oneIn(2) ? constants.size() : Math.ceilDiv(constants.size() * 2, 3)))
                .value();
    }

    private long otherNumber(Member member) {
        if (member.name().contains("Mask")) {
            return dice.oneOf(List.of(0L, 0L, 1L, 3L, 6L, 1L << 5, 1L << 6, 1L << 31));
        }
        return dice.oneIn(6) ? UNUSED : dice.below(dice.oneIn(4) ? 8 : 3);
    }
}
