package dev.vkgen.tests.search;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Registry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The names and numbers in the text of some rules. Inputs made of them are the likeliest to matter to those rules. */
final class RuleWords {
    private static final Pattern WORD = Pattern.compile("\\w+");

    final List<Long> numbers = new ArrayList<>();
    final List<String> structs = new ArrayList<>();
    final List<String> commands = new ArrayList<>();
    private final Set<String> words = new LinkedHashSet<>();
    private final Map<String, List<Long>> constants = new HashMap<>();

    RuleWords(Registry registry, String text) {
        WORD.matcher(text).results().forEach(word -> words.add(word.group()));
        for (String word : words) {
            if (word.matches("\\d{1,9}")) {
                numbers.add(Long.parseLong(word));
            } else if (word.startsWith("VK_")) {
                registry.enumConstant(word).ifPresent(this::add);
                registry.constant(word)
                        .ifPresent(constant -> numbers.add(constant.value().longValue()));
            } else if (word.startsWith("Vk")) {
                registry.struct(word).ifPresent(struct -> structs.add(struct.name()));
            } else if (word.startsWith("vk")) {
                registry.command(word).ifPresent(command -> commands.add(command.name()));
            }
        }
    }

    private void add(EnumConstant constant) {
        constants
                .computeIfAbsent(family(constant.type()), unused -> new ArrayList<>())
                .add(constant.value());
    }

    /** A sentence may name a bit of the narrow mask where the member is the wide one, and the reverse. */
    private static String family(String type) {
        return type.replace("FlagBits2", "FlagBits");
    }

    boolean names(String word) {
        return words.contains(word);
    }

    List<Long> constantsOf(String enumeration) {
        return constants.getOrDefault(family(enumeration), List.of());
    }
}
