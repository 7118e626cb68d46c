package dev.vkgen.generator.cli;

import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.text.Suggestions;
import java.util.List;
import java.util.Locale;

/** The values of options that take one of a few words, in either case. */
final class Choices {
    private Choices() {}

    /** The value in lower case. */
    static String oneOf(List<String> choices, String option, String value) {
        String word = value.strip().toLowerCase(Locale.ROOT);
        if (!choices.contains(word)) {
            throw new SpecException("'" + value + "' is not a value of " + option + "."
                    + Suggestions.hint(value, choices) + " Choose from " + String.join(", ", choices) + ".");
        }
        return word;
    }

    static boolean isJson(String format) {
        return oneOf(List.of("text", "json"), "--format", format).equals("json");
    }
}
