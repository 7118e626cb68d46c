package dev.vkgen.generator.grammar.syntax;

import dev.vkgen.generator.grammar.phrase.Phrase;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads noun phrases. Each method returns null and leaves the cursor alone when its phrase is not there. */
final class TermParser {
    private static final String MEMBER = "member|members|field|fields|parameter";

    private final Cursor in;
    private final ClaimParser claims;
    private final PhraseMatcher phrases;

    TermParser(Cursor in, ClaimParser claims, PhraseMatcher phrases) {
        this.phrases = phrases;
        this.in = in;
        this.claims = claims;
    }

    /** One term, or a list of them as the subject of a clause. */
    @Nullable
    Term subjects() {
        int start = in.position();
        Term first = term();
        if (first == null) {
            return null;
        }
        Series<Term> series = new Series<>(in, first, false);
        while (series.more()) {
            series.add(term());
        }
        List<Term> items = series.finish();
        return hasOpenScope(items) ? in.rewind(start) : group(items, series.junction());
    }

    /** What a mask or a chain includes: constants or structures. */
    @Nullable
    Term parts() {
        int start = in.position();
        boolean any = in.accept("at least one of")
                || in.accept("one or more of")
                || in.accept("either or both of?")
                || in.accept("any of")
                || in.accept("any one of");
        if (any) {
            in.accept("the bits|flags");
            Term listed = bullets();
            if (listed != null) {
                return listed;
            }
        } else {
            in.accept("at least");
            in.accept("either");
        }
        Term first = part();
        if (first == null) {
            return in.rewind(start);
        }
        Series<Term> series = new Series<>(in, first, true);
        while (series.moreOrUnpunctuated()) {
            series.add(part());
        }
        List<Term> parts = new ArrayList<>(series.finish());
        int end = in.position();
        // "a, b, or c, d" at the very end: a list that grew after its "or".
        Term afterthought = parts.size() > 2 && series.junction() == Junction.OR && in.accept(",") ? part() : null;
        if (afterthought != null && in.atEnd()) {
            parts.add(afterthought);
        } else {
            in.rewind(end);
        }
        return hasOpenScope(parts) ? in.rewind(start) : group(parts, any ? Junction.OR : series.junction());
    }

    /**
     * Whether words at one end of a list may or may not reach over the other items, as in "the x member of a or b" and
     * "an A or B structure whose x is 0".
     */
    private static boolean hasOpenScope(List<Term> items) {
        for (int i = 1; i < items.size(); i++) {
            Term before = items.get(i - 1);
            Term item = items.get(i);
            boolean prefixed = before instanceof Term.Element
                    || before instanceof Term.HighestBit
                    || before instanceof Term.Chain
                    || before instanceof Term.MemberOf;
            boolean suffixed = item instanceof Term.Structure structure && structure.restriction() != null;
            if ((prefixed && item instanceof Term.Name) || suffixed || item instanceof Term.Group) {
                return true;
            }
        }
        return items.size() > 1 && items.get(0) instanceof Term.Group;
    }

    /** Alternatives set out as a bulleted list. */
    @Nullable
    Term bullets() {
        int start = in.position();
        in.accept("the following values|flags|bits?");
        if (!in.accept(Cursor.LIST)) {
            return in.rewind(start);
        }
        List<Term> items = new ArrayList<>();
        while (in.accept(Cursor.ITEM)) {
            Term item = primary();
            if (item == null) {
                return in.rewind(start);
            }
            items.add(item);
        }
        return !items.isEmpty() && in.accept(Cursor.LIST_END) ? group(items, Junction.OR) : in.rewind(start);
    }

    private @Nullable Term part() {
        int start = in.position();
        Term part = primary();
        boolean fits = part instanceof Term.Wildcard
                || part instanceof Term.Structure
                || part instanceof Term.Phrased
                || (part instanceof Term.Name name && name.constant());
        return fits ? part : in.rewind(start);
    }

    static Term group(List<Term> items, Junction junction) {
        return items.size() == 1 ? items.get(0) : new Term.Group(junction, List.copyOf(items));
    }

    /** A term with any arithmetic. */
    @Nullable
    Term term() {
        Term left = product();
        while (left != null && in.sees("+|plus|-|minus")) {
            int start = in.position();
            char operator = in.sees("+|plus") ? '+' : '-';
            in.accept("+|plus|-|minus");
            Term right = product();
            if (right == null) {
                in.rewind(start);
                break;
            }
            left = new Term.Arithmetic(operator, left, right);
        }
        return left;
    }

    private @Nullable Term product() {
        Term left = primary();
        int start = in.position();
        while (left != null && (in.accept("\u00d7|*|times") || in.accept("multiplied by"))) {
            Term right = primary();
            if (right == null) {
                in.rewind(start);
                break;
            }
            left = new Term.Arithmetic('*', left, right);
            start = in.position();
        }
        return left;
    }

    /** A term with no arithmetic. */
    @Nullable
    Term primary() {
        int start = in.position();
        Filled phrase = phrases.read(Phrase.Category.TERM);
        Term term = phrase != null ? new Term.Phrased(phrase, null) : builtIn();
        while (term != null) {
            Filled ending = phrases.read(Phrase.Category.TERM_ENDING, start);
            if (ending == null) {
                break;
            }
            term = new Term.Phrased(ending, term);
        }
        return term;
    }

    /** Terms joined by "and" or "or" after a verb. */
    @Nullable
    Term list() {
        int start = in.position();
        Term listed = bullets();
        Term first = listed != null ? null : primary();
        if (first == null) {
            return listed;
        }
        Series<Term> series = new Series<>(in, first, true);
        while (series.more()) {
            Term next = primary();
            // After a constant, anything else is the subject of the next clause.
            series.add(isConstant(first) && !isConstant(next) ? null : next);
        }
        List<Term> items = series.finish();
        return hasOpenScope(items) ? in.rewind(start) : group(items, series.junction());
    }

    private static boolean isConstant(@Nullable Term term) {
        return term instanceof Term.Name name && name.constant();
    }

    private @Nullable Term builtIn() {
        int start = in.position();
        Term term = named();
        if (term == null) {
            in.rewind(start);
            term = Numerals.numeral(in);
        }
        if (term == null) {
            in.rewind(start);
            term = described();
        }
        return term == null ? in.rewind(start) : term;
    }

    /** The phrases that open with a name, after any article. */
    private @Nullable Term named() {
        int start = in.position();
        boolean wild = in.accept("one|any of");
        boolean its = in.accept("its");
        boolean indefinite = !its && in.accept("a|an valid?");
        if (indefinite) {
            in.accept("instance of the?");
        } else if (!its) {
            in.accept("the");
        }
        Token token = in.name();
        if (token == null) {
            return null;
        }
        String text = token.text();
        if (text.indexOf('*') >= 0 || text.contains("_i_")) {
            return wildcard(text);
        }
        if (wild || (indefinite && !isType(text))) {
            return in.rewind(start);
        }
        if (isType(text)) {
            return its ? null : structure(text);
        }
        if (its) {
            in.accept(MEMBER);
            return new Term.MemberOf(text, Term.Pronoun.THAT_STRUCTURE);
        }
        Term members = text.startsWith("VK_") ? null : membersOf(text);
        return members != null ? members : name(token);
    }

    private static boolean isType(String name) {
        return name.startsWith("Vk") && name.indexOf(':') < 0;
    }

    private Term name(Token token) {
        Term.Noun noun = token.kind() == Token.Kind.FEATURE
                ? Term.Noun.FEATURE
                : token.kind() == Token.Kind.LIMIT ? Term.Noun.LIMIT : Term.Noun.UNSAID;
        String text = token.text();
        if (text.startsWith("VK_")) {
            if (!in.accept("usage|create|creation flag|flags|bit")) {
                in.accept("bit|bits|flag|flags|extension|extensions");
            }
        } else if (in.accept("feature|features")) {
            noun = Term.Noun.FEATURE;
        } else if (in.accept("limit|property")) {
            noun = Term.Noun.LIMIT;
        } else {
            in.accept(MEMBER);
        }
        int colons = text.indexOf("::");
        return colons < 0
                ? new Term.Name("", text, noun)
                : new Term.Name(text.substring(0, colons), text.substring(colons + 2), noun);
    }

    /** After the first name of "the x and y members of z". */
    private @Nullable Term membersOf(String first) {
        int start = in.position();
        Series<String> series = new Series<>(in, first, false);
        while (series.more()) {
            Token next = in.name();
            series.add(next == null || next.text().startsWith("VK_") ? null : next.text());
        }
        List<String> paths = series.finish();
        boolean said = paths.size() > 1
                ? in.accept("members|fields of")
                : in.accept("member|members|field|component|parameter? of");
        Term owner = said ? primary() : null;
        if (owner == null) {
            return in.rewind(start);
        }
        List<Term> members = new ArrayList<>();
        for (String path : paths) {
            members.add(new Term.MemberOf(path, owner));
        }
        return group(members, series.junction());
    }

    private @Nullable Term wildcard(String text) {
        if (text.indexOf('*') < 0) {
            boolean anyIndex = in.accept("for any index") && (in.accept("i") || isIndex(in.name()));
            return anyIndex ? new Term.Wildcard(text.replace("_i_", "_*_"), List.of()) : null;
        }
        in.accept("stages|bits|flags|formats");
        if (!in.accept("except")) {
            return new Term.Wildcard(text, List.of());
        }
        Token exception = in.name();
        return exception == null ? null : new Term.Wildcard(text, List.of(exception.text()));
    }

    private static boolean isIndex(@Nullable Token token) {
        return token != null && token.text().equals("i");
    }

    private Term structure(String type) {
        in.accept("structure|struct|structures");
        Claim restriction = claims.restriction();
        int start = in.position();
        Term.Chain chain = in.accept("included|present? in") ? chain() : null;
        if (chain == null) {
            in.rewind(start);
        } else if (restriction == null) {
            restriction = claims.restriction();
        }
        return new Term.Structure(type, chain, restriction);
    }

    private Term.@Nullable Chain chain() {
        if (in.accept("its pnext chain")) {
            return new Term.Chain(Term.Pronoun.THAT_STRUCTURE);
        }
        if (!in.accept("the? pnext chain")) {
            return null;
        }
        Term holder = in.accept("of") ? primary() : Term.Pronoun.THIS_STRUCTURE;
        return holder == null ? null : new Term.Chain(holder);
    }

    /** The phrases that open with words. */
    private @Nullable Term described() {
        if (in.sees("the|its? pnext")) {
            return chain();
        }
        if (in.accept("it") || in.accept("that member")) {
            return Term.Pronoun.IT;
        }
        if (in.accept("one of them")) {
            return Term.Pronoun.ONE_OF_THEM;
        }
        if (in.accept("this structure")) {
            return Term.Pronoun.THIS_STRUCTURE;
        }
        if (in.accept("(")) {
            return bracketed();
        }
        if (in.accept("vulkan version?") || in.accept("version")) {
            return Numerals.coreVersion(in);
        }
        if (in.accept("the? value|values of")) {
            return primary();
        }
        if (in.accept("the index of the most significant bit in|of")) {
            Term of = primary();
            return of == null ? null : new Term.HighestBit(of);
        }
        if (in.accept("the absolute value of")) {
            Term of = primary();
            return of == null ? null : new Term.Magnitude(of);
        }

        if (in.accept("the potential format features of")) {
            Term format = primary();
            return format == null ? null : new Term.FormatFeatures(format);
        }
        char operator = in.accept("the sum of")
                ? '+'
                : in.accept("the difference of")
                        ? '-'
                        : in.accept("the product of") ? '*' : in.accept("the quotient of") ? '/' : ' ';
        return operator == ' ' ? element() : operands(operator);
    }

    private @Nullable Term bracketed() {
        List<Term> parts = new ArrayList<>();
        do {
            Term part = term();
            if (part == null) {
                return null;
            }
            parts.add(part);
        } while (in.accept(","));
        if (!in.accept(")")) {
            return null;
        }
        return parts.size() == 1 ? parts.get(0) : new Term.Tuple(List.copyOf(parts));
    }

    /** After "the sum of": "a and b", or "the a and b members of c". */
    private @Nullable Term operands(char operator) {
        Term left = primary();
        if (left instanceof Term.Group both) {
            return both.junction() == Junction.AND && both.items().size() == 2
                    ? new Term.Arithmetic(
                            operator, both.items().get(0), both.items().get(1))
                    : null;
        }
        Term right = left != null && in.accept("and") ? primary() : null;
        // In "the sum of a and b times c" the scope of the product is open.
        boolean open = in.sees("+|plus|-|minus|\u00d7|*|times|multiplied");
        return left == null || right == null || open ? null : new Term.Arithmetic(operator, left, right);
    }

    /** "each element of x", and "that element". */
    @Nullable
    Term element() {
        Term.Quantifier quantifier;
        if (in.accept("each|every|all element|elements|member of")
                || in.accept("all of? the elements|members of")
                || in.accept("the? elements of")
                || in.accept("each|every|all element|elements in")) {
            quantifier = Term.Quantifier.EACH;
        } else if (in.accept("any given? element|elements|member of|in") || in.accept("any of the elements of")) {
            quantifier = Term.Quantifier.ANY;
        } else if (in.accept("an element of") || in.accept("at least one element of")) {
            quantifier = Term.Quantifier.SOME;
        } else if (in.accept("no element|elements of") || in.accept("none of the elements of")) {
            quantifier = Term.Quantifier.NO;
        } else if (in.accept("the|its corresponding element of|in")) {
            quantifier = Term.Quantifier.CORRESPONDING;
        } else if (in.accept("that same? element of")) {
            quantifier = Term.Quantifier.THAT;
        } else {
            return in.accept("that same? element|structure") ? Term.Pronoun.THAT_STRUCTURE : null;
        }
        Term array = primary();
        in.accept("array");
        return array == null ? null : new Term.Element(quantifier, array, claims.restriction());
    }
}
