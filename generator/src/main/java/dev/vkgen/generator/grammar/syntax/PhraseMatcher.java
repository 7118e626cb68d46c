package dev.vkgen.generator.grammar.syntax;

import dev.vkgen.generator.grammar.phrase.Pattern;
import dev.vkgen.generator.grammar.phrase.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Matches the phrases of the tables at the cursor, for one run of the parser. */
final class PhraseMatcher {
    /** Ends a run in which a chosen phrase is not there. Another run does without it. */
    static final class DeadEnd extends RuntimeException {
        private static final long serialVersionUID = 1L;

        DeadEnd() {
            super(null, null, false, false);
        }
    }

    /** Reads what fills a hole, or gives null. */
    interface HoleReader {
        @Nullable
        Object read(Pattern.Filler filler);
    }

    /** How far a pattern has matched, with how many words of its own. */
    record Progress(int position, int words, Map<Pattern.Hole, Object> holes, boolean denied) {}

    /** How many phrases of one category may start at one word, each in a hole of the one before. */
    private static final int MAX_NESTING = 2;

    private final Cursor in;
    private final List<Phrase> phrases;
    private final Choices choices;
    private final HoleReader reader;
    private final List<Choices.Point> open = new ArrayList<>();
    private final Map<Choices.Point, Integer> weights = new HashMap<>();

    PhraseMatcher(Cursor in, List<Phrase> phrases, Choices choices, HoleReader reader) {
        this.in = in;
        this.phrases = phrases;
        this.choices = choices;
        this.reader = reader;
    }

    /** How much of the sentence phrases account for. One that is for some owners only weighs a little more. */
    int weight() {
        int sum = 0;
        for (int weight : weights.values()) {
            sum += weight;
        }
        return sum;
    }

    /** The phrase that this run takes here, if it takes one. */
    @Nullable
    Filled read(Phrase.Category category) {
        return read(category, in.position());
    }

    /** Likewise for a phrase that goes on from what began at {@code start}. */
    @Nullable
    Filled read(Phrase.Category category, int start) {
        Progress begin = new Progress(in.position(), 0, Map.of(), false);
        List<Phrase> candidates = new ArrayList<>();
        for (Phrase phrase : phrases) {
            boolean fits = phrase.category() == category
                    || (category == Phrase.Category.COMPLEMENT && phrase.category() == Phrase.Category.PARTICIPLE);
            if (fits && !match(phrase.pattern(), begin, false).isEmpty()) {
                candidates.add(phrase);
            }
        }
        Choices.Point here = new Choices.Point(category, start, begin.position(), 0);
        int nesting = Collections.frequency(open, here);
        Choices.Point point = new Choices.Point(category, start, begin.position(), nesting);
        int option = candidates.isEmpty() || nesting == MAX_NESTING ? 0 : choices.choose(point, candidates.size() + 1);
        if (option == 0) {
            return in.rewind(begin.position());
        }
        Phrase phrase = candidates.get(option - 1);
        open.add(here);
        Progress end = longest(phrase.pattern(), begin);
        open.remove(open.size() - 1);
        if (end == null) {
            throw new DeadEnd();
        }
        in.advanceTo(end.position());
        weights.put(point, 16 * end.words() + (phrase.owners().isAll() ? 1 : 2));
        return new Filled(phrase, end.holes(), end.denied());
    }

    /** The longest match of a pattern; null if there is none. */
    @Nullable
    Progress longest(Pattern pattern, Progress begin) {
        Progress longest = null;
        for (Progress end : match(pattern, begin, true)) {
            if (longest == null || end.position() > longest.position()) {
                longest = end;
            }
        }
        return longest;
    }

    /** Every way to match. Unless it is {@code whole}, matching succeeds at the first hole that needs the parser. */
    private List<Progress> match(Pattern pattern, Progress from, boolean whole) {
        if (from.position() < 0) {
            return List.of(from);
        }
        if (pattern instanceof Pattern.Word word) {
            return in.hasWord(from.position(), word.text())
                    ? List.of(new Progress(from.position() + 1, from.words() + 1, from.holes(), from.denied()))
                    : List.of();
        }
        if (pattern instanceof Pattern.Hole hole) {
            return fill(hole, from, whole);
        }
        List<Progress> ends = new ArrayList<>();
        if (pattern instanceof Pattern.Choice choice) {
            for (Pattern alternative : choice.alternatives()) {
                ends.addAll(match(alternative, from, whole));
            }
            return ends;
        }
        ends.add(from);
        for (Pattern part : ((Pattern.Sequence) pattern).parts()) {
            List<Progress> further = new ArrayList<>();
            for (Progress end : ends) {
                further.addAll(match(part, end, whole));
            }
            if (further.isEmpty()) {
                return further;
            }
            ends = further;
        }
        return ends;
    }

    private List<Progress> fill(Pattern.Hole hole, Progress from, boolean whole) {
        if (hole.filler() == Pattern.Filler.NOT) {
            boolean not = in.hasWord(from.position(), "not");
            return List.of(not ? new Progress(from.position() + 1, from.words(), from.holes(), !from.denied()) : from);
        }
        if (!whole && hole.filler() != Pattern.Filler.NAME) {
            return List.of(new Progress(-1, 0, Map.of(), false));
        }
        in.rewind(from.position());
        Object filling = hole.filler() == Pattern.Filler.NAME ? name() : reader.read(hole.filler());
        if (filling == null) {
            return List.of();
        }
        Map<Pattern.Hole, Object> holes = new LinkedHashMap<>(from.holes());
        holes.put(hole, filling);
        return List.of(new Progress(in.position(), from.words(), holes, from.denied()));
    }

    private @Nullable String name() {
        Token token = in.name();
        return token == null ? null : token.text();
    }
}
