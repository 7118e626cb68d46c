package dev.vkgen.spec.model;

import dev.vkgen.spec.text.Markup;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * A valid-usage rule.
 *
 * @param owner the primary name of the struct or command that it belongs to, which the id does not always name
 * @param html the sentence as the registry marks it up
 * @param page the page of the specification that holds it; empty when the registry does not say
 */
public record Rule(String vuid, String owner, String html, String page) {
    /** The last part of the id: a number, or a word such as {@code parameter}. */
    public String suffix() {
        return vuid.substring(vuid.lastIndexOf('-') + 1);
    }

    /** The member that the id names; empty when it names none. */
    public String subject() {
        int start = vuid.indexOf('-', vuid.indexOf('-') + 1);
        int end = vuid.lastIndexOf('-');
        return start >= 0 && start < end ? vuid.substring(start + 1, end) : "";
    }

    /**
     * Whether its id ends in a word, such as {@code parameter}, where an explicit rule has a number or a placeholder
     * for one. Khronos derives nearly all of these from {@code vk.xml}. The few that it writes by hand have no
     * {@link #subject}, as {@code commonparent} has none, so go by the suffix and the subject together.
     */
    public boolean implicit() {
        String suffix = suffix();
        return !suffix.isEmpty() && suffix.charAt(0) >= 'a' && suffix.charAt(0) <= 'z';
    }

    /** The sentence as plain text on one line. */
    public String text() {
        return Markup.plain(html);
    }

    /**
     * Its anchor on the latest reference page of its struct or command. That address stays when the specification moves
     * a rule to another chapter. For a retired rule the page opens at its top.
     */
    public String link() {
        return "https://docs.vulkan.org/refpages/latest/refpages/source/" + escaped(owner) + ".html#" + escaped(vuid);
    }

    /** Percent-encodes all that could end a link in markup, or a comment in source code. */
    private static String escaped(String part) {
        StringBuilder url = new StringBuilder(part.length());
        for (byte b : part.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "-_./:".indexOf(b) >= 0)) {
                url.append((char) b);
            } else {
                url.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return url.toString();
    }
}
