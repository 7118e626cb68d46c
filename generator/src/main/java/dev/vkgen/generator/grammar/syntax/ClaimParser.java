package dev.vkgen.generator.grammar.syntax;

import dev.vkgen.generator.grammar.phrase.Pattern;
import dev.vkgen.generator.grammar.phrase.Phrase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads verb phrases. Each method returns null and leaves the cursor alone when its phrase is not there. */
final class ClaimParser {
    private static final String COMPONENT = "component|components|aspect|aspects";
    private static final Claim DEPTH = Claim.Quality.DEPTH_FORMAT;
    private static final Claim STENCIL = Claim.Quality.STENCIL_FORMAT;
    private static final Claim ZERO = new Claim.Compare(Claim.Relation.EQUAL, new Term.Numeral(BigDecimal.ZERO));

    /**
     * A verb phrase.
     *
     * @param must whether it is a requirement
     * @param notAll whether it says "not both", which denies the claim of the subjects together; the claim itself is
     *     then the positive one
     */
    record Said(Claim claim, boolean must, boolean notAll) {}

    private final Cursor in;
    private final TermParser terms;
    private final PhraseMatcher phrases;

    ClaimParser(Cursor in, PhraseMatcher phrases) {
        this.in = in;
        this.phrases = phrases;
        this.terms = new TermParser(in, this, phrases);
    }

    /** What fills a hole for one of the kinds of claim. */
    @Nullable
    Claim hole(Pattern.Filler filler) {
        int start = in.position();
        Claim claim = switch (filler) {
            case CLAIM -> plain(verbPhrase());
            case COMPLEMENT -> complements(false, false);
            case WITH -> with();
            default -> restriction();
        };
        return claim == null ? in.rewind(start) : claim;
    }

    private @Nullable Claim phrase(Phrase.Category category) {
        Filled filled = phrases.read(category);
        return filled == null ? null : new Claim.Phrased(filled);
    }

    TermParser terms() {
        return terms;
    }

    /** One verb phrase, or several with one subject: "is not NULL and does not have the value x". */
    @Nullable
    Said verbPhrases() {
        Said first = verbPhrase();
        if (first == null || first.notAll()) {
            return first;
        }
        Series<Claim> series = new Series<>(in, first.claim(), false);
        while (series.more()) {
            // A bare verb after "must" would be in its scope, and perhaps in that of a "not".
            Said next = verbPhrase();
            series.add(next == null || next.must() != first.must() || next.notAll() ? null : next.claim());
        }
        return new Said(joined(series.finish(), series.junction()), first.must(), false);
    }

    private @Nullable Said verbPhrase() {
        int start = in.position();
        boolean must = in.accept("must");
        in.accept("also");
        in.accept("both|each|all");
        boolean not = must ? in.accept("not") : in.accept("does|do|did") && in.accept("not");
        in.accept("also");
        boolean notAll = not && in.accept("both|all");
        boolean either = !not && in.accept("either");
        Claim claim;
        if (!must && in.accept("has|have not been")) {
            not = true;
            claim = complements(false, true);
        } else if (in.accept(must ? "be" : "is|are|was|were") || in.accept("has|have also? been")) {
            in.accept("also");
            if (!must) {
                in.accept("both|each|all");
                not = in.accept("not");
                notAll = not && in.accept("both|all");
            }
            if (!not && in.accept("neither")) {
                not = true;
            }
            claim = complements(must, not);
        } else {
            claim = either ? null : transitive(must, not);
        }
        if (claim == null) {
            return in.rewind(start);
        }
        return new Said(not && !notAll ? new Claim.Not(claim) : claim, must, notAll);
    }

    /** What narrows a noun: "that is not 0", "whose x member is 0", "with a non-zero x". */
    @Nullable
    Claim restriction() {
        int start = in.position();
        Claim claim = phrase(Phrase.Category.PARTICIPLE);
        if (claim != null) {
            return claim;
        }
        if (in.accept("that|which")) {
            claim = plain(verbPhrase());
        } else if (in.accept("whose")) {
            Token member = in.name();
            in.accept("member|field");
            Claim said = member == null ? null : plain(verbPhrase());
            claim = member == null || said == null ? null : new Claim.Having(member.text(), said);
        } else if (in.accept("with a|an|the|its?")) {
            claim = with();
        }
        return claim == null ? in.rewind(start) : claim;
    }

    private @Nullable Claim with() {
        boolean nonZero = in.accept("non-zero|nonzero");
        Token member = in.name();
        member = member != null ? member : in.wordBefore("member|value|that");
        if (member == null) {
            return null;
        }
        in.accept("member|field|value");
        Claim claim;
        if (nonZero) {
            claim = new Claim.Not(ZERO);
        } else if (in.accept("that|which")) {
            claim = plain(verbPhrase());
        } else if (in.accept("including|containing")) {
            claim = includes(false);
        } else if (in.accept("not including|containing")) {
            Claim bits = includes(true);
            claim = bits == null ? null : new Claim.Not(bits);
        } else if (in.accept("not equal to") || in.accept("other than") || in.accept("set to a value other than")) {
            Claim values = complements(false, true);
            claim = values == null ? null : new Claim.Not(values);
        } else {
            claim = in.accept("of") || in.accept("set to") || in.sees("equal|greater|less") || seesConstant()
                    ? complements(false, false)
                    : null;
        }
        return claim == null ? null : new Claim.Having(member.text(), claim);
    }

    private boolean seesConstant() {
        int start = in.position();
        Token name = in.name();
        in.rewind(start);
        return name != null && name.text().startsWith("VK_");
    }

    private static @Nullable Claim plain(@Nullable Said said) {
        return said == null || said.must() || said.notAll() ? null : said.claim();
    }

    /** The verbs other than "be". */
    private @Nullable Claim transitive(boolean must, boolean not) {
        Claim phrase = phrase(Phrase.Category.VERB);
        if (phrase != null) {
            return phrase;
        }
        boolean only = in.accept("only");
        if (in.accept("include|includes|contain|contains")) {
            only |= in.accept("only");
            Claim components = components(only);
            if (components != null) {
                return components;
            }
            if (only) {
                return not ? null : onlyBits();
            }
            if (in.accept("any? bits|flags|usages other than")
                    || in.accept("any? other bits|flags than")
                    || in.accept("any bits|flags|usages except")) {
                Claim bits = onlyBits();
                return bits == null ? null : new Claim.Not(bits);
            }
            return includes(not);
        }
        if (in.accept("has|have")) {
            return has(only, not);
        }
        if (only) {
            return null;
        }
        if (in.accept("equal|equals|match|matches")) {
            return in.sees("to") ? null : complements(must, not);
        }
        if (in.accept("use|uses")) {
            Token encoding = in.name();
            return encoding != null && encoding.text().equals("sRGB") && in.accept("encoding")
                    ? Claim.Quality.SRGB_FORMAT
                    : null;
        }
        return null;
    }

    private @Nullable Claim has(boolean only, boolean not) {
        if (in.accept("a single bit set") || in.accept("exactly|only one bit set")) {
            return Claim.Quality.SINGLE_BIT;
        }
        Claim components = components(only);
        if (components != null || only) {
            return components;
        }
        if (in.accept("more than one bit set")) {
            return Claim.Quality.SEVERAL_BITS;
        }
        if (in.accept("at most one bit set")) {
            return new Claim.Not(Claim.Quality.SEVERAL_BITS);
        }
        if (in.accept("the value")) {
            Term value = terms.term();
            return value == null ? null : new Claim.Compare(Claim.Relation.HOLDS, value);
        }
        int start = in.position();
        Claim bits = includes(not);
        if (bits != null && in.accept("set")) {
            return bits;
        }
        in.rewind(start);
        in.accept("a|an|its");
        return with();
    }

    private @Nullable Claim includes(boolean not) {
        boolean both = in.accept("both") || in.accept("all of");
        boolean neither = !not && !both && in.accept("neither");
        Term parts = terms.parts();
        if (parts == null) {
            return null;
        }
        boolean all = parts instanceof Term.Group group && group.junction() == Junction.AND;
        // "does not include a and b" may deny each, or only the pair.
        if (both ? !all : all && (not || neither)) {
            return null;
        }
        return neither ? new Claim.Not(new Claim.Includes(parts)) : new Claim.Includes(parts);
    }

    private @Nullable Claim onlyBits() {
        Term bits = in.sees(Cursor.LIST) ? terms.bullets() : terms.parts();
        if (bits == null) {
            return null;
        }
        return new Claim.IncludesOnly(bits instanceof Term.Group group ? group.items() : List.of(bits));
    }

    /** "a color or depth component", "both depth and stencil aspects". */
    private @Nullable Claim components(boolean only) {
        int start = in.position();
        if (!only && in.accept("both a? depth and a? stencil " + COMPONENT)) {
            return new Claim.Joined(Junction.AND, List.of(DEPTH, STENCIL));
        }
        List<Claim> kinds = new ArrayList<>();
        do {
            in.accept("a|the");
            Claim kind = in.accept("color")
                    ? Claim.Quality.COLOR_FORMAT
                    : in.accept("depth") ? DEPTH : in.accept("stencil") ? STENCIL : null;
            if (kind == null) {
                return in.rewind(start);
            }
            kinds.add(kind);
        } while (!only && in.accept("or"));
        if (!in.accept(COMPONENT)) {
            return in.rewind(start);
        }
        Claim first = kinds.get(0);
        return only && first != Claim.Quality.COLOR_FORMAT
                ? new Claim.Joined(Junction.AND, List.of(first, new Claim.Not(first == DEPTH ? STENCIL : DEPTH)))
                : joined(kinds, Junction.OR);
    }

    /** What follows "be": "a, b, or a multiple of c". */
    private @Nullable Claim complements(boolean must, boolean not) {
        int start = in.position();
        Claim phrase = in.sees("one|any|either") ? phrase(Phrase.Category.COMPLEMENT) : null;
        if (phrase == null && !in.sees("one of the bits") && in.accept("one|any of")) {
            if (terms.bullets() instanceof Term.Group listed) {
                List<Claim> values = new ArrayList<>();
                for (Term value : listed.items()) {
                    values.add(new Claim.Compare(Claim.Relation.EQUAL, value));
                }
                return joined(values, Junction.OR);
            }
        } else if (phrase == null) {
            in.accept("either");
        }
        Claim first = phrase != null ? phrase : complement();
        if (first == null) {
            first = value();
        }
        if (first == null) {
            return in.rewind(start);
        }
        Series<Claim> series = new Series<>(in, first, true);
        boolean values = isValue(first);
        while (series.more()) {
            boolean repeated = must && in.accept("be");
            Claim next = complement();
            if (next == null && !series.afterAnd()) {
                next = furtherValue(values || repeated, must);
            }
            values &= next != null && isValue(next);
            series.add(next);
        }
        List<Claim> claims = series.finish();
        // "is not a and b" leaves open how far the "not" reaches.
        return not && claims.size() > 1 && series.junction() == Junction.AND
                ? in.rewind(start)
                : joined(claims, series.junction());
    }

    /**
     * A bare value later in a list. After "less than a or" it could be a second bound, and in a condition it could
     * open the next clause, so there it must be a constant.
     */
    private @Nullable Claim furtherValue(boolean amongValues, boolean must) {
        Term value = terms.term();
        boolean named = value instanceof Term.Name name && name.constant();
        boolean safe = named || (amongValues && (must || value instanceof Term.Numeral));
        return value != null && safe ? new Claim.Compare(Claim.Relation.EQUAL, value) : null;
    }

    private static boolean isValue(Claim claim) {
        return claim instanceof Claim.Compare compare && compare.relation() == Claim.Relation.EQUAL;
    }

    private @Nullable Claim value() {
        Term value = terms.term();
        if (value == null) {
            return null;
        }
        boolean aligned = in.accept("-? byte|bytes aligned");
        return new Claim.Compare(aligned ? Claim.Relation.MULTIPLE : Claim.Relation.EQUAL, value);
    }

    private @Nullable Claim complement() {
        int start = in.position();
        Claim claim = phrase(Phrase.Category.COMPLEMENT);
        if (claim == null) {
            claim = Complements.read(in, terms, this);
        }
        return claim == null ? in.rewind(start) : claim;
    }

    static Claim nonZero() {
        return new Claim.Not(ZERO);
    }

    static Claim joined(List<Claim> claims, Junction junction) {
        return claims.size() == 1 ? claims.get(0) : new Claim.Joined(junction, List.copyOf(claims));
    }
}
