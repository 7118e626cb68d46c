package dev.vkgen.generator.grammar.syntax;

import dev.vkgen.generator.grammar.phrase.Pattern;
import dev.vkgen.generator.grammar.phrase.Phrase;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a whole sentence, or nothing. */
public final class SentenceParser {
    /** Remarks that explain a rule and add nothing to it. */
    private static final String PURPOSE = ", to avoid cyclic dependencies and ensure a valid execution order";

    private final Cursor in;
    private final ClaimParser claims;
    private final TermParser terms;
    private final PhraseMatcher phrases;

    SentenceParser(Cursor in, List<Phrase> table, Choices choices) {
        this.in = in;
        phrases = new PhraseMatcher(in, table, choices, this::hole);
        claims = new ClaimParser(in, phrases);
        terms = claims.terms();
    }

    /** The syntax tree of the sentence; null if any part of it is unknown or ambiguous. */
    @Nullable
    Clause whole() {
        try {
            Clause sentence = sentence();
            in.accept(PURPOSE);
            in.accept(",|.");
            return in.finished() ? sentence : null;
        } catch (PhraseMatcher.DeadEnd notThisWay) {
            return null;
        }
    }

    int weight() {
        return phrases.weight();
    }

    private @Nullable Object hole(Pattern.Filler filler) {
        return switch (filler) {
            case TERM -> terms.primary();
            case EXPR -> terms.term();
            case LIST -> terms.list();
            case CLAUSE -> conditions();
            case SENTENCE -> sentence();
            default -> claims.hole(filler);
        };
    }

    /**
     * The pairs of names that a sentence compares for equality, as in "a is not equal to b". This works on any sentence, whether it parses or not.
     */
    public static List<List<String>> equated(String html) {
        List<List<String>> pairs = new ArrayList<>();
        Cursor in = new Cursor(Lexer.tokens(html));
        while (!in.atEnd()) {
            Token first = in.name();
            if (first == null) {
                in.skip();
            } else if (in.accept("member? that? must? is|are|be? not? be? either? equal? to?")) {
                int start = in.position();
                Token second = in.name();
                if (second != null) {
                    pairs.add(List.of(first.text(), second.text()));
                }
                in.rewind(start);
            }
        }
        return pairs;
    }

    private @Nullable Clause sentence() {
        int start = in.position();
        Filled phrase = in.sees("for|if|when|unless") ? phrases.read(Phrase.Category.CLAUSE) : null;
        if (phrase != null) {
            return in.passedMust(start) ? new Clause.Phrased(phrase, true) : null;
        }
        if (in.accept("for")) {
            Term elements = terms.primary();
            in.accept(",");
            Clause body = elements == null ? null : sentence();
            return elements == null || body == null ? null : new Clause.ForEach(elements, body);
        }
        boolean exception = in.accept("unless");
        if (exception || in.accept("if|when")) {
            Clause condition = exception ? conditions() : allConditions();
            in.accept(in.sees(",? and if|for") ? ",? and" : ",? then?");
            Clause requirement = condition == null ? null : sentence();
            return condition == null || requirement == null
                    ? null
                    : new Clause.Conditional(exception ? new Clause.Not(condition) : condition, requirement, true);
        }
        Clause requirement = requirements();
        if (requirement != null && in.sees(",? for each|every|all|any")) {
            in.accept(",? for");
            Term elements = terms.primary();
            return elements == null ? null : new Clause.ForEach(elements, requirement);
        }
        boolean unless = in.accept(",? unless");
        if (requirement == null || !(unless || in.accept(",? if|when"))) {
            return requirement;
        }
        Clause condition = conditions();
        if (condition == null || hasAlternatives(requirement)) {
            return null;
        }
        return new Clause.Conditional(unless ? new Clause.Not(condition) : condition, requirement, false);
    }

    /** Conditions, and any more that follow after a comma with "and" or with no conjunction: all must be met. */
    private @Nullable Clause allConditions() {
        List<Clause> all = new ArrayList<>();
        int end = in.position();
        do {
            Clause next = conditions();
            if (next == null) {
                break;
            }
            all.add(next);
            end = in.position();
        } while (in.accept(", and?"));
        in.rewind(end);
        return all.isEmpty() ? null : joined(all, Junction.AND);
    }

    /** In "must be a, or b if c" the condition may belong to b alone. */
    private static boolean hasAlternatives(Clause requirement) {
        if (!(requirement instanceof Clause.Statement statement)) {
            return !(requirement instanceof Clause.Phrased);
        }
        Claim claim = statement.claim() instanceof Claim.Not not ? not.claim() : statement.claim();
        return !(claim instanceof Claim.Compare
                || claim instanceof Claim.Phrased
                || claim instanceof Claim.Quality
                || claim instanceof Claim.In
                || claim instanceof Claim.Valid
                || claim instanceof Claim.PointsTo
                || (claim instanceof Claim.Includes includes && !(includes.parts() instanceof Term.Group)));
    }

    private @Nullable Clause requirements() {
        in.accept("either");
        Clause first = statement(true);
        if (first == null) {
            return null;
        }
        Series<Clause> series = new Series<>(in, first, false);
        while (series.more()) {
            series.add(statement(true));
        }
        return joined(series.finish(), series.junction());
    }

    /**
     * Conditions. "And" and "or" may be mixed only where commas show the scope: "a or b, and c". Everything else that
     * mixes them is left unread, which fails the sentence.
     */
    private @Nullable Clause conditions() {
        int start = in.position();
        Clause first = statement(false);
        if (first == null) {
            return null;
        }
        Series<Clause> flat = new Series<>(in, first, false);
        while (flat.more()) {
            in.accept("if");
            flat.add(statement(false));
        }
        Clause uniform = joined(flat.finish(), flat.junction());
        int end = in.position();
        if (!in.sees(",? and|or") && !seesCondition()) {
            return uniform;
        }
        in.rewind(start);
        Clause nested = commaGroups();
        if (nested != null && in.position() > end) {
            return nested;
        }
        in.rewind(end);
        return uniform;
    }

    private boolean seesCondition() {
        int start = in.position();
        boolean seen = in.accept(",") && statement(false) != null;
        in.rewind(start);
        return seen;
    }

    private @Nullable Clause commaGroups() {
        Clause first = run();
        if (first == null) {
            return null;
        }
        Series<Clause> groups = new Series<>(in, first, false);
        while (in.sees(",") && groups.more()) {
            in.accept("if");
            groups.add(run());
        }
        return joined(groups.finish(), groups.junction());
    }

    /** Conditions with no comma between them. */
    private @Nullable Clause run() {
        Clause first = statement(false);
        if (first == null) {
            return null;
        }
        Series<Clause> series = new Series<>(in, first, false);
        while (!in.sees(",") && series.more()) {
            series.add(statement(false));
        }
        return joined(series.finish(), series.junction());
    }

    private @Nullable Clause statement(boolean must) {
        int start = in.position();
        Filled phrase = phrases.read(Phrase.Category.CLAUSE);
        if (phrase != null) {
            return in.passedMust(start) == must ? new Clause.Phrased(phrase, must) : in.rewind(start);
        }
        Clause clause = must ? idiom() : in.sees("either") ? either() : inSome();
        if (clause == null) {
            in.rewind(start);
            clause = bulleted(must);
        }
        if (clause == null) {
            in.rewind(start);
            clause = in.accept("there") ? existence(must) : subjectAndVerb(must);
        }
        return clause == null ? in.rewind(start) : clause;
    }

    private @Nullable Clause subjectAndVerb(boolean must) {
        boolean neither = in.accept("neither of?") || in.accept("none of");
        boolean some = !neither && (in.accept("at least one of") || in.accept("any of the bits"));
        if (!neither && !some) {
            in.accept("either|both of?");
        }
        Term subject = terms.subjects();
        if (subject instanceof Term.Group group && (neither || some)) {
            subject = new Term.Group(Junction.OR, group.items());
        } else if (neither || some) {
            return null;
        } else if (in.sees("and must")) {
            // A slip of the pen that leaves only one reading: "a and must be equal to b".
            in.accept("and");
        }
        boolean ofMask = subject instanceof Term.Name bit && bit.constant() && in.accept("of");
        Term mask = ofMask ? terms.term() : null;
        ClaimParser.Said said = subject == null ? null : claims.verbPhrases();
        if (subject == null || said == null || said.must() != must || (ofMask && (mask == null || said.notAll()))) {
            return null;
        }
        if (mask != null) {
            // "the A bit of x is set"
            Claim set = said.claim() instanceof Claim.Not not ? not.claim() : said.claim();
            if (!(set instanceof Claim.In where) || where.container() != null) {
                return null;
            }
            Claim inMask = new Claim.In(mask);
            return new Clause.Statement(subject, set == said.claim() ? inMask : new Claim.Not(inMask), must);
        }
        boolean all = subject instanceof Term.Group group && group.junction() == Junction.AND;
        boolean alternatives = subject instanceof Term.Group && !all;
        // "a or b must not be 0" and "a or b is not enabled" may speak of one of them, or of each.
        boolean open = alternatives
                && !some
                && said.claim() instanceof Claim.Not not
                && (must || neither || !(not.claim() instanceof Claim.Compare));
        if (open || (said.notAll() && !all)) {
            return null;
        }
        Clause statement = new Clause.Statement(subject, said.claim(), must);
        return neither || said.notAll() ? new Clause.Not(statement) : statement;
    }

    /** After "there": "must be a VkFoo structure in the pNext chain". */
    private @Nullable Clause existence(boolean must) {
        boolean not = must && in.accept("must not be");
        if (!not && !in.accept(must ? "must be" : "is")) {
            return null;
        }
        if (!(terms.term() instanceof Term.Structure structure) || structure.chain() == null) {
            return null;
        }
        Claim includes = new Claim.Includes(new Term.Structure(structure.type(), null, structure.restriction()));
        return new Clause.Statement(structure.chain(), not ? new Claim.Not(includes) : includes, must);
    }

    /** "either a or b", which holds its parts together within a list of "and". */
    private @Nullable Clause either() {
        in.accept("either");
        List<Clause> alternatives = new ArrayList<>();
        do {
            Clause next = statement(false);
            if (next == null) {
                return null;
            }
            alternatives.add(next);
        } while (in.accept(",? or"));
        // In "either a or b and c" the reach of the second alternative is open.
        return alternatives.size() > 1 && !in.sees("and") ? joined(alternatives, Junction.OR) : null;
    }

    /** "in any element of a, b". */
    private @Nullable Clause inSome() {
        Term elements = in.sees("in|for any|an|at") && in.accept("in|for") ? terms.primary() : null;
        in.accept(",");
        Clause body = elements == null ? null : statement(false);
        return elements == null || body == null ? null : new Clause.InSome(elements, body);
    }

    /** "all of the following are true" or "one of the following must be true", and a list. */
    private @Nullable Clause bulleted(boolean must) {
        Junction junction = in.sees("all") ? Junction.AND : Junction.OR;
        boolean none = in.sees("none");
        if (!(in.accept("all|any|one|none") || in.accept("at least one"))
                || !in.accept("of the following conditions?")) {
            return null;
        }
        boolean verb = must ? in.accept("must be true|met") || in.accept("must hold") : in.accept("is|are true|met");
        if (!verb || !in.accept(Cursor.LIST)) {
            return null;
        }
        List<Clause> items = new ArrayList<>();
        while (in.accept(Cursor.ITEM)) {
            int start = in.position();
            Clause item = allConditions();
            if (must && (item == null || !in.sees(",? or|and? " + Cursor.ITEM + "|" + Cursor.LIST_END))) {
                in.rewind(start);
                item = sentence();
            }
            in.accept(junction == Junction.AND ? ",? and?" : ",? or?");
            if (item == null) {
                return null;
            }
            items.add(item);
        }
        if (items.isEmpty() || !in.accept(Cursor.LIST_END)) {
            return null;
        }
        return none ? new Clause.Not(joined(items, junction)) : joined(items, junction);
    }

    /** Requirements whose wording is not a subject and a verb phrase. */
    private @Nullable Clause idiom() {
        if (in.accept("each view? bit|index must not be set in more than one element of")) {
            Term array = terms.term();
            return array == null ? null : new Clause.Statement(array, Claim.Quality.DISJOINT, true);
        }
        if (in.accept("the set of bits included in any element of")) {
            if (terms.term() instanceof Term.Name array
                    && in.accept("must not overlap with the set of bits included in any other element of")
                    && terms.term() instanceof Term.Name other
                    && array.qualifier().equals(other.qualifier())
                    && array.path().equals(other.path())) {
                return new Clause.Statement(array, Claim.Quality.DISJOINT, true);
            }
            return null;
        }
        if (in.accept("the? elements of")) {
            Term array = terms.term();
            Term value = array != null && in.accept("must either all be") ? terms.term() : null;
            if (array == null || !(value instanceof Term.Numeral first) || !in.accept(",? or all not be")) {
                return null;
            }
            if (!(terms.term() instanceof Term.Numeral second) || first.value().compareTo(second.value()) != 0) {
                return null;
            }
            Claim equal = new Claim.Compare(Claim.Relation.EQUAL, value);
            return new Clause.Joined(Junction.OR, List.of(each(array, equal), each(array, new Claim.Not(equal))));
        }
        return null;
    }

    private static Clause each(Term array, Claim claim) {
        return new Clause.Statement(new Term.Element(Term.Quantifier.EACH, array, null), claim, true);
    }

    private static Clause joined(List<Clause> clauses, Junction junction) {
        return clauses.size() == 1 ? clauses.get(0) : new Clause.Joined(junction, List.copyOf(clauses));
    }
}
