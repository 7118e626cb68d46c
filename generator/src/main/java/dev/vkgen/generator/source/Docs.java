package dev.vkgen.generator.source;

import com.palantir.javapoet.TypeSpec;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.Deprecation;
import dev.vkgen.spec.model.Provider;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes Javadoc. Text from a registry cannot end the comment, start a tag or become markup. */
public final class Docs {
    private static final int WIDTH = 110;

    private Docs() {}

    /** Text as HTML that is safe in a comment. Line feeds are kept. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length() + 16);
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            boolean closes = c == '/' && (i == 0 || text.charAt(i - 1) == '*');
            boolean decorates = c == '*' && (i == 0 || text.charAt(i - 1) <= ' ');
            i += Character.charCount(c);
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> {
                    if (c != '\n' && !isPrintable(c)) {
                        out.append(' ');
                    } else if (c > '~' || c == '@' || c == '\\' || closes || decorates) {
                        out.append("&#").append(c).append(';');
                    } else {
                        out.append((char) c);
                    }
                }
            }
        }
        return out.toString();
    }

    /** Escaped text, broken into lines. */
    public static String paragraph(String text) {
        StringBuilder out = new StringBuilder(escape(text));
        for (int start = 0; out.length() - start > WIDTH; ) {
            int space = out.lastIndexOf(" ", start + WIDTH);
            space = space > start ? space : out.indexOf(" ", start + WIDTH);
            if (space < 0) {
                break;
            }
            out.setCharAt(space, '\n');
            start = space + 1;
        }
        return out.toString();
    }

    public static String code(String text) {
        return "<code>" + escape(text) + "</code>";
    }

    public static String link(String url, String label) {
        return "<a href=\"" + escape(url) + "\">" + escape(label) + "</a>";
    }

    /** {@code VK_VERSION_1_2} as "Vulkan 1.2"; an extension by its name. */
    public static String provider(String name) {
        return name.startsWith("VK_VERSION_")
                ? "Vulkan " + escape(name.substring("VK_VERSION_".length()).replace('_', '.'))
                : escape(name);
    }

    /** A sentence that says what provides something; empty if nothing is known to. */
    public static String providedBy(List<Provider> providers) {
        Set<String> names = new LinkedHashSet<>();
        for (Provider provider : providers) {
            StringBuilder name = new StringBuilder(provider(provider.name()));
            for (String other : provider.alongWith()) {
                name.append(" with ").append(provider(other));
            }
            names.add(name.toString());
        }
        return names.isEmpty() ? "" : "Provided by " + String.join(", or ", names) + ".";
    }

    /** Gives a type the paragraphs that every declaration has: providers, aliases and deprecation. */
    public static void describe(
            TypeSpec.Builder type,
            Declaration declaration,
            @Nullable Deprecation deprecation,
            String more,
            Target target) {
        StringBuilder doc = new StringBuilder();
        if (!declaration.providers().isEmpty()) {
            doc.append("\n<p>").append(providedBy(declaration.providers())).append('\n');
        }
        if (!declaration.aliases().isEmpty()) {
            doc.append("\n<p>Also known as ")
                    .append(String.join(", ", declaration.aliases()))
                    .append(".\n");
        }
        String notice = deprecation == null
                ? ""
                : provider(deprecation.by()) + " deprecates " + declaration.name()
                        + (deprecation.supersededBy() == null
                                ? ""
                                : " in favour of " + escape(deprecation.supersededBy()))
                        + ".\n";
        if (!notice.isEmpty() && !target.deprecations()) {
            doc.append("\n<p>").append(notice);
        }
        String page = "https://docs.vulkan.org/refpages/latest/refpages/source/" + declaration.name() + ".html";
        doc.append(more).append("\n@see ").append(link(page, "Reference page")).append('\n');
        if (!notice.isEmpty() && target.deprecations()) {
            doc.append("@deprecated ").append(notice);
            type.addAnnotation(Types.marker("java.lang", "Deprecated"));
        }
        type.addJavadoc("$L", doc.toString());
    }

    private static boolean isPrintable(int c) {
        return c < 128
                ? c >= ' ' && c <= '~'
                : Character.isDefined(c) && !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
    }
}
