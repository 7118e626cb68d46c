package dev.vkgen.generator.source;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Hands out Java identifiers that are valid and unique in one scope. */
public final class Identifiers {
    private final Set<String> taken;

    public Identifiers(Collection<String> reserved) {
        taken = new HashSet<>(reserved);
    }

    /** The wish itself if it is free; else with underscores for what Java does not allow, and after a clash. */
    public String take(String wish) {
        StringBuilder name = new StringBuilder(wish.length());
        for (int i = 0; i < wish.length(); i++) {
            char c = wish.charAt(i);
            name.append(c < 128 && (Character.isLetter(c) || (i > 0 && Character.isDigit(c))) ? c : '_');
        }
        while (name.isEmpty() || SourceVersion.isKeyword(name) || !taken.add(name.toString())) {
            name.append('_');
        }
        return name.toString();
    }

    /** {@code maxFragmentSize.width} as {@code MAX_FRAGMENT_SIZE.WIDTH}, for {@link #take} to finish. */
    public static String constantCase(String name) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (i > 0 && Character.isUpperCase(c) && Character.isLowerCase(name.charAt(i - 1))) {
                out.append('_');
            }
            if (c != ']') {
                out.append(Character.toUpperCase(c));
            }
        }
        return out.toString();
    }
}
