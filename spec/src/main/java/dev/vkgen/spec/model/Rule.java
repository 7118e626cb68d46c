package dev.vkgen.spec.model;

import dev.vkgen.spec.text.Markup;
import java.util.Set;

/**
 * A valid-usage rule.
 *
 * @param owner the primary name of the struct or command that it belongs to, which the id does not always name
 * @param html the sentence as the registry marks it up
 * @param page the page of the specification that holds it; empty when the registry does not say
 */
public record Rule(String vuid, String owner, String html, String page) {
    private static final Set<String> IMPLICIT = Set.of(
            "sType",
            "pNext",
            "unique",
            "parameter",
            "arraylength",
            "zerobitmask",
            "requiredbitmask",
            "commonparent",
            "parent");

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

    /** Whether Khronos derives it from {@code vk.xml} rather than writing it. */
    public boolean implicit() {
        String suffix = suffix();
        return IMPLICIT.contains(suffix)
                && (suffix.equals("commonparent") || !subject().isEmpty());
    }

    /** The sentence as plain text on one line. */
    public String text() {
        return Markup.plain(html);
    }

    /** Where the latest specification has it. A retired rule has no anchor there. */
    public String link() {
        String path = page.isEmpty() || page.equals("vkspec") ? "index.html" : page;
        return "https://docs.vulkan.org/spec/latest/" + path + "#" + vuid;
    }
}
