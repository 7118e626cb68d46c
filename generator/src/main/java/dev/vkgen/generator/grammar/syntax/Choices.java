package dev.vkgen.generator.grammar.syntax;

import dev.vkgen.generator.grammar.phrase.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes a parser that never looks back try every combination of phrases. The parser runs many times over one sentence,
 * and each run takes another way through the places at which several phrases could start.
 */
final class Choices {
    /** Where phrases of a category may stand, after a term that began at {@code start}, within so many of their like. */
    record Point(Phrase.Category category, int start, int position, int nesting) {}

    private final List<int[]> trail = new ArrayList<>();
    private final Map<Point, Integer> made = new HashMap<>();

    /** One of so many options, from 0. Within a run, one place always gets the same. */
    int choose(Point place, int options) {
        Integer earlier = made.get(place);
        if (earlier != null) {
            return earlier;
        }
        if (made.size() == trail.size()) {
            trail.add(new int[] {0, options});
        }
        int option = trail.get(made.size())[0];
        made.put(place, option);
        return option;
    }

    /** Sets up the next run; false when every way has been taken. */
    boolean advance() {
        made.clear();
        while (!trail.isEmpty()) {
            int[] last = trail.get(trail.size() - 1);
            if (++last[0] < last[1]) {
                return true;
            }
            trail.remove(trail.size() - 1);
        }
        return false;
    }
}
