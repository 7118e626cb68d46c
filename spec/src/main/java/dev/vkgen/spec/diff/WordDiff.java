package dev.vkgen.spec.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Marks the words that differ between two sentences, by their longest common subsequence. */
final class WordDiff {
    /** A word or sign with the space before it. */
    private static final Pattern TOKEN = Pattern.compile("\\s*+(?:\\w++|\\S)|\\s++");

    /** Far above any real pair of rules. Past it, the whole sentence counts as replaced. */
    private static final long MAX_CELLS = 4_000_000;

    private final List<Span> spans = new ArrayList<>();
    private final StringBuilder same = new StringBuilder();
    private final StringBuilder removed = new StringBuilder();
    private final StringBuilder added = new StringBuilder();

    private WordDiff() {}

    static List<Span> of(String before, String after) {
        List<String> a =
                TOKEN.matcher(before).results().map(match -> match.group()).toList();
        List<String> b =
                TOKEN.matcher(after).results().map(match -> match.group()).toList();
        WordDiff diff = new WordDiff();
        if (before.equals(after)) {
            diff.same.append(before);
        } else if ((long) a.size() * b.size() > MAX_CELLS) {
            diff.removed.append(before);
            diff.added.append(after);
        } else {
            diff.align(a, b);
        }
        diff.flush();
        return List.copyOf(diff.spans);
    }

    private void align(List<String> a, List<String> b) {
        int[][] common = new int[a.size() + 1][b.size() + 1];
        for (int i = a.size() - 1; i >= 0; i--) {
            for (int j = b.size() - 1; j >= 0; j--) {
                common[i][j] = a.get(i).equals(b.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        int i = 0;
        int j = 0;
        while (i < a.size() || j < b.size()) {
            if (i < a.size() && j < b.size() && a.get(i).equals(b.get(j))) {
                same.append(a.get(i++));
                j++;
                continue;
            }
            resumeEdit();
            if (j == b.size() || (i < a.size() && common[i + 1][j] >= common[i][j + 1])) {
                removed.append(a.get(i++));
            } else {
                added.append(b.get(j++));
            }
        }
    }

    /** A lone "of" or comma that two rewritten phrases share is chance, and reads better as part of them. */
    private void resumeEdit() {
        if (!removed.isEmpty() && !added.isEmpty() && same.length() <= " the".length()) {
            removed.append(same);
            added.append(same);
            same.setLength(0);
        } else if (!same.isEmpty()) {
            flush();
        }
    }

    private void flush() {
        flush(Span.Kind.REMOVED, removed);
        flush(Span.Kind.ADDED, added);
        flush(Span.Kind.SAME, same);
    }

    private void flush(Span.Kind kind, StringBuilder text) {
        if (!text.isEmpty()) {
            spans.add(new Span(kind, text.toString()));
            text.setLength(0);
        }
    }
}
