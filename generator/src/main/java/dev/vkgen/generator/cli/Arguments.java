package dev.vkgen.generator.cli;

import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that a command line gave to options and operands. */
final class Arguments {
    private final Map<String, List<String>> values = new HashMap<>();

    /**
     * Reads a command line that is plainly right: known options, each followed by its value, and no operands. picocli
     * takes 100 ms to start even without annotations, which every clean build would pay, so it gets only the rest.
     *
     * @param args with the command's name first
     * @return null if anything is unusual, be it wrong or not
     */
    static @Nullable Arguments plain(List<Option> options, String[] args) {
        Map<String, Option> byName = new HashMap<>();
        for (Option option : options) {
            byName.put(option.name(), option);
        }
        Arguments arguments = new Arguments();
        for (int at = 1; at < args.length; ) {
            Option option = byName.get(args[at++]);
            if (option == null
                    || option.use() == Option.Use.OPERAND
                    || (arguments.has(option) && option.use() != Option.Use.REPEATABLE)) {
                return null;
            }
            if (option.use() == Option.Use.FLAG) {
                arguments.add(option, "true");
            } else if (at == args.length || args[at].startsWith("-")) {
                return null;
            } else {
                arguments.add(option, args[at++]);
            }
        }
        for (Option option : options) {
            if ((option.use() == Option.Use.REQUIRED || option.use() == Option.Use.OPERAND) && !arguments.has(option)) {
                return null;
            }
        }
        return arguments;
    }

    /** An empty value is most often an unset shell variable, and must not quietly mean the default. */
    void add(Option option, String value) {
        if (value.isBlank()) {
            throw new SpecException(option.name() + " is empty. Give it a value.");
        }
        List<String> all = new ArrayList<>(all(option));
        all.add(value);
        values.put(option.name(), all);
    }

    boolean has(Option option) {
        return values.containsKey(option.name());
    }

    List<String> all(Option option) {
        return values.getOrDefault(option.name(), List.of());
    }

    @Nullable
    String optional(Option option) {
        return has(option) ? required(option) : null;
    }

    String required(Option option) {
        return all(option).get(0);
    }

    /** The values of a repeatable option, each of which may be a list with commas. */
    List<String> split(Option option) {
        List<String> items = new ArrayList<>();
        for (String value : all(option)) {
            for (String item : value.split(",", -1)) {
                items.add(item.strip());
            }
        }
        return items;
    }

    /** The values in lower case, each of which must be one of the choices. */
    List<String> chosen(Option option, List<String> choices) {
        List<String> chosen = new ArrayList<>();
        for (String value : option.use() == Option.Use.REPEATABLE ? split(option) : all(option)) {
            chosen.add(value.toLowerCase(Locale.ROOT));
            if (!choices.contains(value.toLowerCase(Locale.ROOT))) {
                throw new SpecException("'" + value + "' is not a value of " + option.name() + "."
                        + Suggestions.hint(value, choices) + " Choose from " + String.join(", ", choices) + ".");
            }
        }
        return chosen;
    }
}
