package dev.vkgen.spec.text;

/** Takes the markup out of a rule's sentence. */
public final class Markup {
    private Markup() {}

    /** The sentence as plain text on one line. */
    public static String plain(String html) {
        return html.replaceAll("<[^>]*>", "").replaceAll("\\s+", " ").strip();
    }
}
