package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Lengths;
import dev.vkgen.spec.parse.Literal;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.parse.SyntaxException;
import dev.vkgen.spec.resolve.Definitions.Mention;
import dev.vkgen.spec.resolve.Sources.Block;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The API constants. Older releases do not give their types, so the spelling of the value decides. */
final class Constants implements Lengths.Constants {
    private final Sources sources;
    private final Definitions definitions;
    private final SortedMap<String, List<Mention>> mentions = new TreeMap<>();
    private final Map<String, Constant> resolved = new HashMap<>();

    Constants(Sources sources, Definitions definitions) {
        this.sources = sources;
        this.definitions = definitions;
        for (Mention mention : definitions.groups.getOrDefault(Definitions.API_CONSTANTS, List.of())) {
            if (mention.element().attribute("alias") == null) {
                Lists.at(mentions, mention.name()).add(mention);
            }
        }
        for (Mention mention : definitions.groups.getOrDefault(Definitions.API_CONSTANTS, List.of())) {
            List<Mention> target = mentions.get(definitions.aliases.primary(mention.name()));
            if (target != null && mention.element().attribute("alias") != null) {
                target.add(mention);
            }
        }
    }

    List<Constant> all() {
        List<Constant> all = new ArrayList<>();
        for (String name : mentions.keySet()) {
            all.add(Objects.requireNonNull(find(name)));
        }
        return List.copyOf(all);
    }

    @Nullable
    Constant find(String name) {
        String primary = definitions.aliases.primary(name);
        Constant constant = resolved.get(primary);
        List<Mention> all = mentions.get(primary);
        if (constant == null && all != null) {
            constant = resolve(primary, all);
            resolved.put(primary, constant);
        }
        return constant;
    }

    @Override
    public OptionalInt count(String name) {
        Constant constant = find(name);
        if (constant == null
                || constant.type() == Scalar.FLOAT
                || constant.value().longValue() >>> 31 != 0) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(constant.value().intValue());
    }

    private Constant resolve(String name, List<Mention> all) {
        Element element = all.get(0).element();
        Names.checked(name, "VK_", element);
        List<Block> blocks = new ArrayList<>();
        for (Mention mention : all) {
            if (mention.block() != null) {
                blocks.add(mention.block());
            }
            blocks.addAll(definitions.references.getOrDefault(mention.name(), List.of()));
        }
        Literal literal = literal(name, element);
        Scalar type = type(name, element, literal);
        Number value = literal.value();
        if (type == Scalar.FLOAT) {
            value = Float.valueOf(value.floatValue());
        } else if (literal.type() == Scalar.FLOAT || (type == Scalar.UINT32 && value.longValue() >>> 32 != 0)) {
            throw element.problem("the value of " + name + " does not fit its type. Correct one or the other.");
        }
        return new Constant(
                name, type, value, definitions.aliases.of(name, "VK_"), sources.providers(blocks), element.location());
    }

    private static Scalar type(String name, Element element, Literal literal) {
        String type = element.attribute("type");
        if (type == null) {
            return literal.type();
        }
        return switch (type) {
            case "uint8_t", "uint16_t", "uint32_t" -> Scalar.UINT32;
            case "uint64_t", "size_t" -> Scalar.UINT64;
            case "float" -> Scalar.FLOAT;
            default ->
                throw element.problem(name + " has the type " + Names.quote(type)
                        + ", which vkgen does not know for constants. Use uint32_t, uint64_t or float.");
        };
    }

    /** The {@code value} of an API constant or enum constant. */
    static Literal literal(String name, Element element) {
        try {
            return Literal.parse(element.required("value"));
        } catch (SyntaxException e) {
            throw element.problem("the value of " + name + ", " + e.getMessage() + ". Write it as a C constant.");
        }
    }
}
