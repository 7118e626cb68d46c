package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Literal;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.resolve.Definitions.Mention;
import dev.vkgen.spec.resolve.Sources.Block;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Enum types, masks and their bits, with the values that core versions and extensions add. */
final class Enumerations {
    private static final long EXTENSION_BASE = 1_000_000_000L;
    private static final long VALUES_PER_EXTENSION = 1000;

    private final Sources sources;
    private final Definitions definitions;
    private final Provenance provenance;
    private final Aliases aliases;
    private final Map<String, String> bitsOfFlags = new HashMap<>();
    private final Map<String, String> flagsOfBits = new HashMap<>();
    private final Map<String, Enumeration> resolved = new HashMap<>();
    private final Map<String, EnumConstant> constants = new HashMap<>(4096);

    Enumerations(Sources sources, Definitions definitions, Provenance provenance, List<String> flagsNames) {
        this.sources = sources;
        this.definitions = definitions;
        this.provenance = provenance;
        this.aliases = definitions.aliases;
        for (String flags : flagsNames) {
            String bits = bitsOf(flags);
            if (bits != null) {
                bitsOfFlags.put(flags, bits);
                flagsOfBits.putIfAbsent(bits, flags);
            }
        }
    }

    Flags flags(String name) {
        Element type = definitions.checkedType(name);
        String bits = bitsOfFlags.get(name);
        if (bits != null && !isEnumeration(bits)) {
            throw type.problem(name + " takes its bits from " + Names.quote(bits)
                    + ", which the registry does not define as an enum. Define it, or correct the name.");
        }
        return new Flags(
                name,
                flagsWidth(name),
                bits,
                provenance.aliases(name),
                provenance.providers(name),
                provenance.deprecation(name),
                type.location());
    }

    Enumeration enumeration(String name) {
        Enumeration enumeration = resolved.get(name);
        if (enumeration == null) {
            Element type = definitions.checkedType(name);
            boolean bits = holdsBits(name);
            int width = bitWidth(name);
            enumeration = new Enumeration(
                    name,
                    bits,
                    width,
                    flagsOfBits.get(name),
                    constants(name, bits, width),
                    provenance.aliases(name),
                    provenance.providers(name),
                    provenance.deprecation(name),
                    type.location());
            resolved.put(name, enumeration);
            for (EnumConstant constant : enumeration.constants()) {
                constants.put(constant.name(), constant);
            }
        }
        return enumeration;
    }

    @Nullable
    EnumConstant constant(String name) {
        String primary = aliases.primary(name);
        EnumConstant constant = constants.get(primary);
        String group = constant == null ? definitions.groupOf.get(primary) : null;
        if (group != null && isEnumeration(aliases.primary(group))) {
            enumeration(aliases.primary(group));
            return constants.get(primary);
        }
        return constant;
    }

    boolean holdsBits(String enumeration) {
        Element block = definitions.enumBlocks.get(enumeration);
        return flagsOfBits.containsKey(enumeration)
                || (block == null ? enumeration.contains("FlagBits") : "bitmask".equals(block.attribute("type")));
    }

    /** The mask's type decides, since some releases leave {@code bitwidth} off a 64-bit group. */
    int bitWidth(String enumeration) {
        String flags = flagsOfBits.get(enumeration);
        if (flags != null) {
            return flagsWidth(flags);
        }
        Element block = definitions.enumBlocks.get(enumeration);
        int width = block == null ? 32 : block.count("bitwidth", 32);
        if (block != null && width != 32 && !(width == 64 && holdsBits(enumeration))) {
            throw block.problem(enumeration + " has the bitwidth " + width + ". Use 32, or 64 for flag bits.");
        }
        return width;
    }

    int flagsWidth(String flags) {
        Element type = Objects.requireNonNull(definitions.types.get(flags));
        String base = type.attribute("type");
        if (!"VkFlags".equals(base) && !"VkFlags64".equals(base)) {
            throw type.problem("the size of " + flags + " is unknown. Declare it as VkFlags or VkFlags64.");
        }
        return "VkFlags64".equals(base) ? 64 : 32;
    }

    private boolean isEnumeration(String primary) {
        return provenance.contains(primary) && definitions.category(primary).equals("enum");
    }

    private @Nullable String bitsOf(String flags) {
        Element type = Objects.requireNonNull(definitions.types.get(flags));
        String bits = type.attribute("bitvalues");
        if (bits == null) {
            bits = type.attribute("requires");
        }
        if (bits != null) {
            return aliases.primary(bits);
        }
        // Some releases give a reserved mask its first bits and forget the link.
        String namesake = aliases.primary(flags.replace("Flags", "FlagBits"));
        return isEnumeration(namesake) && definitions.groups.containsKey(namesake) ? namesake : null;
    }

    private List<EnumConstant> constants(String type, boolean bits, int width) {
        List<Mention> mentions = new ArrayList<>(definitions.groups.getOrDefault(type, List.of()));
        for (String alias : aliases.of(type, "Vk")) {
            mentions.addAll(definitions.groups.getOrDefault(alias, List.of()));
        }
        Map<String, List<Mention>> byPrimary = new LinkedHashMap<>(2 * mentions.size());
        for (Mention mention : mentions) {
            if (mention.element().attribute("alias") == null) {
                Lists.at(byPrimary, mention.name()).add(mention);
            }
        }
        for (Mention mention : mentions) {
            if (mention.element().attribute("alias") != null) {
                List<Mention> target = byPrimary.get(aliases.primary(mention.name()));
                if (target == null) {
                    throw mention.element()
                            .problem(Names.quote(mention.name()) + " is an alias of "
                                    + Names.quote(aliases.primary(mention.name())) + ", which is no constant of " + type
                                    + ". Define it, or correct the name.");
                }
                target.add(mention);
            }
        }
        List<EnumConstant> result = new ArrayList<>(byPrimary.size());
        for (List<Mention> ofOneConstant : byPrimary.values()) {
            result.add(constant(type, ofOneConstant, bits, width));
        }
        return result;
    }

    private EnumConstant constant(String type, List<Mention> mentions, boolean bits, int width) {
        Mention first = mentions.get(0);
        String name = Names.checked(first.name(), "VK_", first.element());
        long value = value(first, width);
        if (bits ? width == 32 && value >>> 32 != 0 : value != (int) value) {
            throw first.element().problem("the value of " + name + " does not fit " + type + ". Correct it.");
        }
        List<Block> blocks = new ArrayList<>(mentions.size());
        for (int i = 0; i < mentions.size(); i++) {
            Mention mention = mentions.get(i);
            if (i > 0 && mention.element().attribute("alias") == null && value(mention, width) != value) {
                throw mention.element()
                        .problem(name + " has another value on line "
                                + first.element().location().line() + ". Make the two agree.");
            }
            if (mention.block() != null) {
                blocks.add(mention.block());
            }
            List<Block> references = definitions.references.get(mention.name());
            if (references != null) {
                blocks.addAll(references);
            }
        }
        List<Provider> providers = first.block() == null ? List.of() : sources.providers(blocks);
        return new EnumConstant(name, type, value, aliases.of(name, "VK_"), providers);
    }

    private static long value(Mention mention, int width) {
        Element element = mention.element();
        Block block = mention.block();
        if (element.attribute("offset") != null) {
            int number = element.count("extnumber", 0);
            if (number == 0 && block != null && block.parent.is("extension")) {
                number = block.parent.count("number", 0);
            }
            if (number == 0) {
                throw element.problem(mention.name() + " has an offset but no extension number. Add an extnumber.");
            }
            long value = EXTENSION_BASE + (number - 1) * VALUES_PER_EXTENSION + element.count("offset", 0);
            return "-".equals(element.attribute("dir")) ? -value : value;
        }
        if (element.attribute("bitpos") != null) {
            int position = element.count("bitpos", 0);
            if (position >= width) {
                throw element.problem(mention.name() + " is bit " + position + " of a type with " + width
                        + " bits. Correct its bitpos.");
            }
            return 1L << position;
        }
        if (element.attribute("value") == null) {
            throw element.problem(mention.name() + " has no value. Give it a value, a bitpos or an offset.");
        }
        Literal literal = Constants.literal(mention.name(), element);
        if (literal.type() == Scalar.FLOAT) {
            throw element.problem("the value of " + mention.name() + " is a fraction. Make it a whole number.");
        }
        return literal.value().longValue();
    }
}
