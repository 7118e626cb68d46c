package dev.vkgen.generator.grammar.syntax;

/**
 * A sentence without its tags and entities. What the markup says and the words do not is kept as marks, so that every
 * release's markup gives the same text.
 */
final class MarkedText {
    static final char CODE = '\uE000';
    static final char FEATURE = '\uE001';
    static final char LIMIT = '\uE002';
    static final char LIST = '\uE003';
    static final char ITEM = '\uE004';
    static final char LIST_END = '\uE005';
    /** Stands for markup that may carry meaning and is not understood. No phrase holds it. */
    private static final char UNKNOWN = '\uE006';

    private final StringBuilder text;
    private String anchor = "";
    private int labelStart;

    private MarkedText(int capacity) {
        text = new StringBuilder(capacity);
    }

    static String of(String html) {
        MarkedText marked = new MarkedText(html.length());
        char[] chars = html.toCharArray();
        int at = 0;
        while (at < chars.length) {
            int plain = at;
            while (plain < chars.length && chars[plain] != '<' && chars[plain] != '&' && chars[plain] < CODE) {
                plain++;
            }
            if (plain > at) {
                marked.text.append(html.substring(at, plain));
                at = plain;
                continue;
            }
            char c = chars[at];
            int end = c == '<' ? html.indexOf('>', at) : c == '&' ? html.indexOf(';', at) : -1;
            if (end < 0) {
                marked.text.append(c >= CODE && c <= LIST_END ? UNKNOWN : c);
                at++;
                continue;
            }
            if (c == '<') {
                marked.tag(html.substring(at + 1, end));
            } else {
                marked.text.append(entity(html.substring(at + 1, end)));
            }
            at = end + 1;
        }
        return marked.text
                .toString()
                .replace("pname:", String.valueOf(CODE))
                .replace("{ibit}", "_i_")
                .replace('\u2019', '\'');
    }

    private void tag(String tag) {
        int space = tag.indexOf(' ');
        switch (space < 0 ? tag : tag.substring(0, space)) {
            case "code" -> text.append(CODE);
            case "a" -> {
                int hash = tag.indexOf('#');
                int quote = tag.indexOf('"', hash + 1);
                anchor = hash < 0 || quote < 0 ? "" : tag.substring(hash + 1, quote);
                labelStart = text.length();
            }
            case "/a" -> endLink();
            case "sup" -> text.append('^');
            case "sub" -> text.append(" _ ");
            case "ul" -> text.append(LIST);
            case "li" -> text.append(ITEM);
            case "/ul" -> text.append(LIST_END);
            case "p", "/p", "div", "/div", "/li", "br", "/sup", "/sub" -> text.append(' ');
            case "/code", "strong", "/strong", "em", "/em", "span", "/span" -> {}
            default -> text.append(UNKNOWN);
        }
    }

    private void endLink() {
        String label = text.substring(labelStart);
        boolean identifier = label.indexOf(CODE) == 0 || label.startsWith("Vk") || label.startsWith("pname:");
        if (anchor.startsWith("limits-") && identifier) {
            text.insert(labelStart, LIMIT);
        } else if (anchor.startsWith("features-") && identifier) {
            text.insert(labelStart, FEATURE);
        } else if (anchor.startsWith("features-") && isTitle(label) && anchor.indexOf('-', 9) < 0) {
            // Old releases give a feature a title in prose, and its name only in the link.
            text.setLength(labelStart);
            text.append(FEATURE).append(anchor, "features-".length(), anchor.length());
        }
        anchor = "";
    }

    /** Whether a label only names something, so that nothing is lost with it. */
    private static boolean isTitle(String label) {
        for (String word : label.replace('\n', ' ').split(" ", -1)) {
            switch (word) {
                case "not", "no", "or", "and", "is", "are", "if", "unless", "without" -> {
                    return false;
                }
                default -> {}
            }
        }
        return true;
    }

    private static String entity(String name) {
        return switch (name) {
            case "gt" -> ">";
            case "lt" -> "<";
            case "#43" -> "+";
            case "#8594" -> "->";
            case "times", "#215" -> "\u00d7";
            case "quot", "#8220", "#8221" -> "";
            case "nbsp", "#160" -> " ";
            case "#8203" -> "";
            case "#8217", "#39", "rsquo" -> "'";
            case "amp" -> "&";
            case "#8804", "le" -> "\u2264";
            case "#8805", "ge" -> "\u2265";

            default -> String.valueOf(UNKNOWN);
        };
    }
}
