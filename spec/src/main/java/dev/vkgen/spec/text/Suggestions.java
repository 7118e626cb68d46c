package dev.vkgen.spec.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds what a user may have meant by a name that matches nothing. */
public final class Suggestions {
    private static final int MOST = 3;
    private static final int SHORTEST_PART = 4;

    private Suggestions() {}

    /** Up to three candidates that are equally near the name, sorted; none when all are far from it. */
    public static List<String> nearest(String name, Collection<String> candidates) {
        String wanted = name.toLowerCase(Locale.ROOT);
        int tolerance = Math.max(2, wanted.length() / 4);
        int best = Integer.MAX_VALUE;
        SortedSet<String> nearest = new TreeSet<>();
        for (String candidate : candidates) {
            int score = score(wanted, candidate.toLowerCase(Locale.ROOT), tolerance);
            if (score < best) {
                best = score;
                nearest.clear();
            }
            if (score == best && score < Integer.MAX_VALUE) {
                nearest.add(candidate);
            }
        }
        return nearest.stream().limit(MOST).toList();
    }

    /** A question to append to a message, such as {@code " Did you mean X?"}; empty when nothing is near. */
    public static String hint(String name, Collection<String> candidates) {
        List<String> nearest = nearest(name, candidates);
        return nearest.isEmpty() ? "" : " Did you mean " + String.join(" or ", nearest) + "?";
    }

    /** Misspellings rank first, then names of which only a part was given. */
    private static int score(String wanted, String candidate, int tolerance) {
        int extra = candidate.length() - wanted.length();
        int distance = Math.abs(extra) <= tolerance ? distance(wanted, candidate) : Integer.MAX_VALUE;
        if (distance <= tolerance) {
            return distance;
        }
        return wanted.length() >= SHORTEST_PART && candidate.contains(wanted) ? extra : Integer.MAX_VALUE;
    }

    /** The number of insertions, deletions, substitutions and swaps of neighbours from one text to the other. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int substitution = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(substitution, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
