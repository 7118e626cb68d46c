package dev.vkgen.generator.grammar.phrase;

import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.SpecException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the words of a row. */
final class PatternParser {
    private static final Pattern NOTHING = new Pattern.Sequence(List.of());

    private final String text;
    private final Location location;
    private int at;

    private PatternParser(String text, Location location) {
        this.text = text;
        this.location = location;
    }

    static Pattern.Sequence parse(String text, Location location) {
        PatternParser parser = new PatternParser(text, location);
        Pattern.Sequence pattern = parser.sequence(false);
        if (parser.peek() != '\0') {
            throw parser.error("\"" + parser.peek() + "\" stands outside any bracket; put it in quotes to match it");
        }
        return pattern;
    }

    private Pattern.Sequence sequence(boolean bracketed) {
        List<Pattern> parts = new ArrayList<>();
        while (peek() != '\0' && "|)]".indexOf(peek()) < 0) {
            List<Pattern> alternatives = new ArrayList<>(List.of(part()));
            while (!bracketed && take('|')) {
                alternatives.add(part());
            }
            if (take('?')) {
                alternatives.add(NOTHING);
            }
            parts.add(choice(alternatives));
        }
        return new Pattern.Sequence(List.copyOf(parts));
    }

    private Pattern part() {
        if (take('(')) {
            return group(')');
        }
        if (take('[')) {
            return choice(List.of(group(']'), NOTHING));
        }
        if (take('{')) {
            return hole(upTo('}'));
        }
        if (take('"')) {
            return new Pattern.Word(upTo('"').toLowerCase(Locale.ROOT));
        }
        if (take(',')) {
            return new Pattern.Word(",");
        }
        int start = at;
        while (at < text.length() && " |?,()[]{}\"".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        if (at == start) {
            throw error("a word is missing in the pattern");
        }
        return new Pattern.Word(text.substring(start, at).replace("->", ".").toLowerCase(Locale.ROOT));
    }

    private Pattern group(char end) {
        List<Pattern> alternatives = new ArrayList<>();
        do {
            alternatives.add(sequence(true));
        } while (take('|'));
        if (!take(end)) {
            throw error("\"" + end + "\" is missing in the pattern");
        }
        return choice(alternatives);
    }

    private static Pattern choice(List<Pattern> alternatives) {
        return alternatives.size() == 1 ? alternatives.get(0) : new Pattern.Choice(List.copyOf(alternatives));
    }

    private Pattern hole(String inside) {
        int colon = inside.indexOf(':');
        String name = (colon < 0 ? inside : inside.substring(0, colon)).strip();
        String type = colon < 0 ? "" : inside.substring(colon + 1).strip();
        if (name.equals("not")) {
            return new Pattern.Hole(name, Pattern.Filler.NOT, List.of());
        }
        for (Pattern.Filler filler : Pattern.Filler.values()) {
            String word = filler.name().toLowerCase(Locale.ROOT);
            if (type.equals(word) || type.startsWith(word + " ")) {
                return new Pattern.Hole(name, filler, TypeNames.parse(type.substring(word.length()), location));
            }
        }
        return new Pattern.Hole(name, Pattern.Filler.TERM, TypeNames.parse(type, location));
    }

    private String upTo(char end) {
        int found = text.indexOf(end, at);
        if (found < 0) {
            throw error("\"" + end + "\" is missing in the pattern");
        }
        String inside = text.substring(at, found);
        at = found + 1;
        return inside;
    }

    private char peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private boolean take(char wanted) {
        boolean there = peek() == wanted;
        at += there ? 1 : 0;
        return there;
    }

    private SpecException error(String message) {
        return new SpecException(location, message);
    }
}
