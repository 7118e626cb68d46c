package dev.vkgen.spec.text;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sentence without its markup, which remembers the parts that were set as code. */
final class Prose {
    private static final Set<String> BLOCK_TAGS =
            Set.of("p", "div", "ul", "ol", "li", "br", "dl", "dt", "dd", "table", "tr", "td", "th");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ");

    /** Attributes of the specification's source that some releases failed to expand. */
    private static final Map<String, String> MACROS = Map.of(
            "ibit", "_i_",
            "times", "×",
            "leq", "≤",
            "geq", "≥",
            "lceil", "⌈",
            "rceil", "⌉",
            "lfloor", "⌊",
            "rfloor", "⌋",
            "YCbCr", "Y′C_BC_R");

    private static final String FEATURE_LINK = "href=\"#features-";
    private static final int LONGEST_REFERENCE = 12;

    private final String html;
    private final boolean nameFeatures;
    private final StringBuilder text;
    private final BitSet code = new BitSet();
    private int codeDepth;
    private @Nullable String feature;
    private int labelStart;

    /** With {@code nameFeatures}, a link that describes a feature in words gives way to the feature's name. */
    Prose(String html, boolean nameFeatures) {
        this.html = html;
        this.nameFeatures = nameFeatures;
        this.text = new StringBuilder(html.length());
        char[] chars = html.toCharArray();
        int lastTagEnd = html.lastIndexOf('>');
        int at = 0;
        while (at < chars.length) {
            char c = chars[at];
            if (c == '<' && at < lastTagEnd && (chars[at + 1] == '/' || Character.isLetter(chars[at + 1]))) {
                at = tag(at);
            } else if (c == '&' || c == '{') {
                at = reference(at, c == '&' ? ';' : '}');
            } else {
                if (c != ':' || !dropNameMacro(at)) {
                    append(c);
                }
                at++;
            }
        }
    }

    String text() {
        int end = text.length();
        return text.substring(0, end > 0 && text.charAt(end - 1) == ' ' ? end - 1 : end);
    }

    /** Whether the word that starts at this index of the text is a name rather than English. */
    boolean isCode(int index) {
        return code.get(index);
    }

    private int tag(int start) {
        int end = html.indexOf('>', start);
        boolean closing = html.charAt(start + 1) == '/';
        int nameStart = start + (closing ? 2 : 1);
        int nameEnd = nameStart;
        while (Character.isLetterOrDigit(html.charAt(nameEnd))) {
            nameEnd++;
        }
        String name = html.substring(nameStart, nameEnd);
        if (name.equals("code")) {
            codeDepth = Math.max(0, codeDepth + (closing ? -1 : 1));
        } else if (name.equals("a")) {
            if (closing) {
                closeLink();
            } else if (nameFeatures) {
                openLink(html.substring(nameEnd, end));
            }
        } else if (BLOCK_TAGS.contains(name)) {
            append(' ');
        } else if (!closing && (name.equals("sup") || name.equals("sub"))) {
            append(name.equals("sup") ? '^' : '_');
        }
        return end + 1;
    }

    private void openLink(String attributes) {
        int start = attributes.indexOf(FEATURE_LINK);
        int end = start < 0 ? -1 : attributes.indexOf('"', start + FEATURE_LINK.length());
        feature = end < 0 ? null : attributes.substring(start + FEATURE_LINK.length(), end);
        labelStart = text.length();
    }

    private void closeLink() {
        String anchor = feature;
        feature = null;
        if (anchor == null || labelStart >= text.length()) {
            return;
        }
        // A label of one word is a name already, and is right more often than its anchor.
        if (text.substring(labelStart).strip().indexOf(' ') >= 0) {
            text.setLength(labelStart);
            append(anchor);
        }
        code.set(labelStart, text.length());
    }

    private int reference(int start, char terminator) {
        int limit = Math.min(html.length(), start + LONGEST_REFERENCE);
        for (int end = start + 1; end < limit; end++) {
            if (html.charAt(end) == terminator) {
                String name = html.substring(start + 1, end);
                String value = terminator == ';' ? entity(name) : MACROS.get(name);
                if (value == null) {
                    break;
                }
                append(value);
                return end + 1;
            }
        }
        append(html.charAt(start));
        return start + 1;
    }

    private static @Nullable String entity(String name) {
        if (!name.startsWith("#")) {
            return ENTITIES.get(name);
        }
        boolean hex = name.startsWith("#x") || name.startsWith("#X");
        try {
            int codePoint = Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10);
            boolean character =
                    Character.isValidCodePoint(codePoint) && Character.getType(codePoint) != Character.SURROGATE;
            return character ? Character.toString(codePoint) : null;
        } catch (NumberFormatException notAnEntity) {
            return null;
        }
    }

    /** Drops a leaked {@code pname:} or the like, whose colon is at this index of the markup. */
    private boolean dropNameMacro(int colon) {
        int start = text.length();
        while (start > 0 && text.length() - start <= "pname".length() && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        String word = text.substring(start);
        boolean macro = word.endsWith("name") && (word.length() == 4 || (word.length() == 5 && isMacro(word)));
        if (!macro || colon + 1 == html.length() || !Character.isLetter(html.charAt(colon + 1))) {
            return false;
        }
        text.setLength(start);
        code.set(start);
        return true;
    }

    private static boolean isMacro(String word) {
        return "pfsetd".indexOf(word.charAt(0)) >= 0;
    }

    private void append(String value) {
        for (int i = 0; i < value.length(); i++) {
            append(value.charAt(i));
        }
    }

    private void append(char c) {
        boolean ascii = c > ' ' && c < 0x7f;
        if (!ascii && (Character.isISOControl(c) || Character.isSpaceChar(c))) {
            if (text.length() > 0 && text.charAt(text.length() - 1) != ' ') {
                text.append(' ');
            }
        } else if (ascii || Character.getType(c) != Character.FORMAT) {
            if (codeDepth > 0) {
                code.set(text.length());
            }
            text.append(c);
        }
    }
}
