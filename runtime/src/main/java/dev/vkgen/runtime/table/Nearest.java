package dev.vkgen.runtime.table;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Guesses what a mistyped name was meant to be. */
public final class Nearest {
    private Nearest() {}

    /** A sentence that suggests the nearest name, with a space before it; empty when none is near. */
    public static String hint(String name, Collection<String> known) {
        Set<String> wanted = pairs(name);
        String best = null;
        double bestShare = 0.5;
        for (String candidate : known) {
            Set<String> shared = pairs(candidate);
            int total = shared.size() + wanted.size();
            shared.retainAll(wanted);
            double share = 2.0 * shared.size() / total;
            if (share > bestShare) {
                best = candidate;
                bestShare = share;
            }
        }
        return best == null ? "" : " Did you mean " + best + "?";
    }

    private static Set<String> pairs(String name) {
        String padded = " " + name.toLowerCase(Locale.ROOT) + " ";
        Set<String> pairs = new HashSet<>();
        for (int i = 1; i < padded.length(); i++) {
            pairs.add(padded.substring(i - 1, i + 1));
        }
        return pairs;
    }
}
