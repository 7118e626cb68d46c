package dev.vkgen.spec.parse;

import org.jspecify.annotations.Nullable;

/** Keeps names from a registry harmless: they go on to name files and to stand in source code. */
public final class Names {
    /** Leaves room for a suffix within the 255 bytes of a file name. */
    static final int LONGEST = 200;

    private static final int LONGEST_QUOTE = 120;

    private Names() {}

    public static boolean isIdentifier(String name) {
        if (name.isEmpty() || name.length() > LONGEST || isDigit(name.charAt(0))) {
            return false;
        }
        for (int i = 0; i < name.length(); i++) {
            if (!isIdentifierPart(name.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** The name, if it is a C identifier with this prefix; else an error at the element. */
    public static String checked(String name, String prefix, Element element) {
        if (!isIdentifier(name) || !name.startsWith(prefix)) {
            throw element.problem(quote(name) + " is not a valid name. Make it a C identifier of at most " + LONGEST
                    + " characters" + (prefix.isEmpty() ? "" : " that starts with " + prefix) + ".");
        }
        return name;
    }

    /** The value of an attribute that holds a name, or null when it is absent or empty. */
    public static @Nullable String optional(Element element, String attribute) {
        String name = element.attribute(attribute);
        return name == null || name.isEmpty() ? null : checked(name, "", element);
    }

    /** Untrusted text as it may stand in a message: in quotes, short, on one line and with no terminal codes. */
    public static String quote(String text) {
        return "\"" + printable(text) + "\"";
    }

    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
            char c = text.charAt(i);
            shown.append(Character.isISOControl(c) ? ' ' : c);
        }
        return shown.append(text.length() > LONGEST_QUOTE ? "..." : "").toString();
    }

    static boolean isIdentifierPart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c >= '0' && c <= '9');
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
