package dev.vkgen.generator.report;

import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.text.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The forms that a {@link DiffReport} can take. */
public enum DiffFormat {
    TEXT,
    MARKDOWN,
    JSON,
    /** One page that needs nothing else. */
    HTML;

    /**
     * The format of a name such as {@code markdown}.
     *
     * @throws SpecException if there is none
     */
    public static DiffFormat named(String name) {
        List<String> names = Stream.of(values()).map(Text::label).toList();
        int index = names.indexOf(name.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new SpecException("'" + name + "' is not a format." + Suggestions.hint(name, names) + " Choose from "
                    + String.join(", ", names) + ".");
        }
        return values()[index];
    }
}
