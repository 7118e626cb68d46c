package dev.vkgen.generator.grammar.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The phrases that can follow "is" and "must be". The caller rewinds when none fits. */
final class Complements {
    private record Comparison(String phrase, Claim.Relation relation) {}

    private record Adjective(String phrase, Claim claim) {}

    /** Where one phrase starts like another, the longer comes first. */
    private static final List<Comparison> COMPARISONS = List.of(
            new Comparison("less|smaller than? or equal to", Claim.Relation.AT_MOST),
            new Comparison("greater|larger than? or equal to", Claim.Relation.AT_LEAST),
            new Comparison("equal to? or less|smaller than", Claim.Relation.AT_MOST),
            new Comparison("equal to? or greater|larger than", Claim.Relation.AT_LEAST),
            new Comparison("no greater|larger|more than", Claim.Relation.AT_MOST),
            new Comparison("no less|smaller than", Claim.Relation.AT_LEAST),
            new Comparison("at most", Claim.Relation.AT_MOST),
            new Comparison("at least", Claim.Relation.AT_LEAST),
            new Comparison("less|smaller than", Claim.Relation.LESS),
            new Comparison("greater|larger than", Claim.Relation.GREATER),
            new Comparison("equal|identical|set to either?", Claim.Relation.EQUAL),
            new Comparison("the same value? as", Claim.Relation.EQUAL),
            new Comparison("a|an integer? multiple of", Claim.Relation.MULTIPLE),
            new Comparison("aligned to a|an integer? multiple of", Claim.Relation.MULTIPLE),
            new Comparison("aligned to", Claim.Relation.MULTIPLE));

    private static final List<Adjective> ADJECTIVES = List.of(
            new Adjective("enabled on the device", Claim.Quality.ENABLED),
            new Adjective("enabled", Claim.Quality.ENABLED),
            new Adjective("supported", Claim.Quality.SUPPORTED),
            new Adjective("equal|identical", Claim.Quality.IDENTICAL),
            new Adjective("the same value?", Claim.Quality.IDENTICAL),
            new Adjective("non-zero|nonzero", ClaimParser.nonZero()),
            new Adjective("a power of two|2 value?", Claim.Quality.SINGLE_BIT),
            new Adjective("a power-of-two value?", Claim.Quality.SINGLE_BIT),
            new Adjective("set", new Claim.In(null)));

    private static final List<Adjective> FORMATS = List.of(
            new Adjective("a color format", Claim.Quality.COLOR_FORMAT),
            new Adjective(
                    "a depth/stencil format",
                    new Claim.Joined(Junction.OR, List.of(Claim.Quality.DEPTH_FORMAT, Claim.Quality.STENCIL_FORMAT))),
            new Adjective("a multi-planar format", Claim.Quality.MULTI_PLANAR_FORMAT),
            new Adjective("a compressed image? format", Claim.Quality.COMPRESSED_FORMAT));

    private Complements() {}

    static @Nullable Claim read(Cursor in, TermParser terms, ClaimParser claims) {
        for (Comparison comparison : COMPARISONS) {
            if (in.accept(comparison.phrase())) {
                Term other = terms.term();
                in.accept("bytes");
                return other == null ? null : new Claim.Compare(comparison.relation(), other);
            }
        }
        if (in.accept("set|included|present in") || in.accept("one of the bits set|specified? in")) {
            Term container = terms.term();
            return container == null ? null : new Claim.In(container);
        }
        for (Adjective adjective : ADJECTIVES) {
            if (in.accept(adjective.phrase())) {
                return adjective.claim();
            }
        }
        for (Adjective format : FORMATS) {
            if (in.accept(format.phrase())) {
                Claim narrower = claims.restriction();
                if (narrower == null || implies(narrower, format.claim())) {
                    return narrower == null ? format.claim() : narrower;
                }
                return new Claim.Joined(Junction.AND, List.of(format.claim(), narrower));
            }
        }
        if (in.accept("a format with|whose potential format features that? include|contain")) {
            Term bits = terms.parts();
            return bits == null ? null : new Claim.HasFormatFeatures(bits);
        }
        if (in.accept("a format")) {
            return claims.restriction();
        }
        if (in.accept("between") || in.accept("a value between")) {
            return range(in, terms, "and", ",? inclusive");
        }
        if (in.accept("in|within the range [")) {
            return range(in, terms, ",", "]");
        }
        if (in.accept("a valid? pointer to")) {
            return pointer(in, terms);
        }
        return in.accept("a valid") ? valid(in) : null;
    }

    /** Whether a format that has such components is thereby of one of these kinds. */
    private static boolean implies(Claim components, Claim kinds) {
        Claim first = components instanceof Claim.Joined all && all.junction() == Junction.AND
                ? all.claims().get(0)
                : components;
        return first instanceof Claim.Quality
                && kinds instanceof Claim.Joined any
                && any.claims().contains(first);
    }

    /** Only a range that says that it holds both its ends. */
    private static @Nullable Claim range(Cursor in, TermParser terms, String separator, String end) {
        Term low = terms.term();
        Term high = low != null && in.accept(separator) ? terms.term() : null;
        if (low == null || high == null || !in.accept(end)) {
            return null;
        }
        return new Claim.Joined(
                Junction.AND,
                List.of(
                        new Claim.Compare(Claim.Relation.AT_LEAST, low),
                        new Claim.Compare(Claim.Relation.AT_MOST, high)));
    }

    private static @Nullable Claim pointer(Cursor in, TermParser terms) {
        Term count = null;
        if (in.accept("an array of")) {
            count = terms.term();
            if (count == null) {
                return null;
            }
        } else if (!in.accept("a|an")) {
            return null;
        }
        boolean validTarget = in.accept("valid");
        Token type = in.name();
        in.accept("structure|structures|value|values|handle|handles");
        return type == null ? null : new Claim.PointsTo(type.text(), count, validTarget);
    }

    private static @Nullable Claim valid(Cursor in) {
        boolean combination = in.accept("combination of");
        Token type = in.name();
        in.accept(combination ? "values|bits|flags" : "value|handle|object");
        return type == null ? null : new Claim.Valid(type.text());
    }
}
