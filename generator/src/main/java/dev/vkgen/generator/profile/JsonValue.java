package dev.vkgen.generator.profile;

import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.text.Suggestions;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON file, which can say where it stands.
 *
 * @param key its own, or that of the list that it is in
 * @param text of a string, a number or a boolean
 * @param children of an object or a list, in order, with repeated keys kept and keys with no value left out
 */
record JsonValue(String key, Kind kind, String text, List<JsonValue> children, Location location) {
    /** No number of Vulkan's is longer, and longer ones are slow to convert. */
    private static final int LONGEST_NUMBER = 64;

    enum Kind {
        OBJECT,
        LIST,
        STRING,
        NUMBER,
        BOOLEAN,
        NULL
    }

    List<JsonValue> members() {
        return expect(Kind.OBJECT, "an object, in braces").children;
    }

    List<JsonValue> items() {
        return expect(Kind.LIST, "a list, in brackets").children;
    }

    String string() {
        return expect(Kind.STRING, "a name in quotes").text;
    }

    @Nullable
    JsonValue member(String name) {
        JsonValue found = null;
        for (JsonValue member : members()) {
            if (member.key.equals(name)) {
                if (found != null) {
                    throw member.problem(Names.quote(name) + " is given twice. Keep one.");
                }
                found = member;
            }
        }
        return found;
    }

    /** The first object at any depth that has this key, or null. */
    @Nullable
    JsonValue findWithin(String name) {
        for (JsonValue child : children) {
            JsonValue found = kind == Kind.OBJECT && child.key.equals(name) ? this : child.findWithin(name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The parts of a string, without the spaces around them. */
    List<JsonValue> split(char separator) {
        return Stream.of(string().split(Pattern.quote(String.valueOf(separator)), -1))
                .filter(part -> !part.isBlank())
                .map(part -> new JsonValue(key, kind, part.strip(), children, location))
                .toList();
    }

    /** Whether the two say the same, wherever they stand. */
    boolean saysTheSameAs(JsonValue other) {
        boolean same = key.equals(other.key) && text.equals(other.text) && children.size() == other.children.size();
        for (int i = 0; same && i < children.size(); i++) {
            same = children.get(i).saysTheSameAs(other.children.get(i));
        }
        return same && kind == other.kind;
    }

    /** Some exporters write 0 and 1. */
    boolean bool() {
        return switch (text) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw mismatch("true or false");
        };
    }

    /** Some exporters put 64-bit numbers in quotes, in decimal or hexadecimal. */
    BigDecimal number() {
        try {
            if (text.length() <= LONGEST_NUMBER) {
                BigDecimal number = text.startsWith("0x")
                        ? new BigDecimal(Long.toUnsignedString(Long.parseUnsignedLong(text.substring(2), 16)))
                        : new BigDecimal(text);
                if (Math.abs((long) number.scale()) <= 2 * LONGEST_NUMBER) {
                    return number;
                }
            }
        } catch (NumberFormatException e) {
            throw mismatch("a number");
        }
        throw mismatch("a number of ordinary size");
    }

    /** Throws if the key is nearly one of these names, since a slip of the pen would quietly turn something off. */
    void refuseMisspelling(List<String> names, String what) {
        String hint = names.contains(key) ? "" : Suggestions.hint(key, names);
        if (!hint.isEmpty()) {
            throw problem(Names.quote(key) + " is not " + what + "." + hint);
        }
    }

    SpecException mismatch(String wanted) {
        String found = switch (kind) {
            case OBJECT -> "an object";
            case LIST -> "a list";
            default -> Names.quote(text);
        };
        return problem(Names.quote(key) + " has " + found + ". Make that " + wanted + ".");
    }

    SpecException problem(String message) {
        return new SpecException(location, message);
    }

    private JsonValue expect(Kind wanted, String words) {
        if (kind != wanted) {
            throw mismatch(words);
        }
        return this;
    }
}
