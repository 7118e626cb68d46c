package dev.vkgen.spec.text;

/** Takes the markup out of a rule's sentence. */
public final class Markup {
    private Markup() {}

    /**
     * The sentence as plain text on one line, with entities decoded and leaked source macros expanded. The result may
     * hold any printable character, so escape it for wherever it goes.
     */
    public static String plain(String html) {
        return new Prose(html, false).text();
    }
}
