package dev.vkgen.generator.report;

import dev.vkgen.generator.coverage.RuleStatus;
import java.util.Locale;
import java.util.regex.Pattern;

/** Words for people, and their colours on a terminal. What goes through it cannot carry escape sequences. */
final class Text {
    /** The terminal's own palette, so that it suits a light or a dark background. */
    enum Style {
        BOLD(1),
        DIM(2),
        RED(31),
        GREEN(32),
        YELLOW(33);

        private final int code;

        Style(int code) {
            this.code = code;
        }
    }

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private final boolean colour;

    Text(boolean colour) {
        this.colour = colour;
    }

    String in(Style style, String text) {
        return colour ? "\u001b[" + style.code + "m" + printable(text) + "\u001b[0m" : printable(text);
    }

    String status(RuleStatus status, String text) {
        return in(status.checked() ? Style.GREEN : status == RuleStatus.REWORDED ? Style.RED : Style.YELLOW, text);
    }

    /** The text on one line, with a replacement character for each that would control a terminal or reorder a line. */
    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
    }

    static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
