package dev.vkgen.compat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists what a text offers to scripts and POMs, so that a later text can be held to offer it all. */
final class Surfaces {
    private Surfaces() {}

    static List<String> lost(String where, Set<String> before, Set<String> after) throws IOException {
        if (before.isEmpty()) {
            throw new IOException("The released build shows nothing to compare in " + where + ".");
        }
        return before.stream()
                .filter(item -> !after.contains(item))
                .map(item -> where + " has lost " + item)
                .toList();
    }

    static Set<String> flags(String help) {
        return new TreeSet<>(matches("(?<![\\w-])--?[a-zA-Z][\\w-]*", help)
                .map(MatchResult::group)
                .toList());
    }

    /** The path of each key, and with it the kind of each value but null. */
    static Set<String> jsonKeys(String json) throws IOException {
        Set<String> keys = new TreeSet<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.FIELD_NAME) {
                    keys.add(path(parser.getParsingContext()));
                } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                    String kind = token.isBoolean() ? "boolean" : token.isNumeric() ? "number" : "string";
                    keys.add(path(parser.getParsingContext()) + " as a " + kind);
                }
            }
        }
        return keys;
    }

    /** The goals of a {@code plugin.xml} with their phases, and their parameters with type, default and property. */
    static Set<String> goals(String descriptor) {
        Set<String> found = new TreeSet<>();
        matches("(?s)<mojo>\\s*<goal>(.*?)</goal>.*?<configuration>(.*?)</configuration>", descriptor)
                .forEach(mojo -> {
                    String goal = mojo.group(1);
                    matches("<(phase|name|threadSafe)>[^<]*</\\1>", mojo.group())
                            .forEach(fact -> found.add(goal + " " + fact.group()));
                    matches("<(\\w+) ([^>]*?)/?>([^<\\s]*)", mojo.group(2)).forEach(parameter -> {
                        found.add(goal + " " + parameter.group(1) + " " + parameter.group(2));
                        if (!parameter.group(3).isEmpty()) {
                            found.add(goal + " " + parameter.group(1) + " " + parameter.group(3));
                        }
                    });
                });
        return found;
    }

    private static String path(JsonStreamContext context) {
        return context.inRoot()
                ? ""
                : path(context.getParent()) + (context.inArray() ? "[]" : "." + context.getCurrentName());
    }

    private static Stream<MatchResult> matches(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results();
    }
}
