package dev.vkgen.generator.grammar.phrase;

import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.SpecException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one file of rows. */
final class RowParser {
    private final List<Phrase> phrases;
    private final List<Definition> definitions;
    private Owners owners = Owners.ALL;

    /** Takes the lists that rows are added to. */
    RowParser(List<Phrase> phrases, List<Definition> definitions) {
        this.phrases = phrases;
        this.definitions = definitions;
    }

    /** A row goes on over the indented lines below it. */
    void read(String file, String text) {
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            Location location = new Location(file, i + 1);
            StringBuilder row = new StringBuilder(lines[i].strip());
            if (!row.isEmpty() && row.charAt(0) != '#') {
                while (i + 1 < lines.length && lines[i + 1].startsWith(" ")) {
                    String more = lines[++i].strip();
                    row.append(more.startsWith("#") ? "" : " " + more);
                }
                row(row.toString(), location);
            }
        }
    }

    private void row(String row, Location location) {
        int space = row.indexOf(' ');
        String keyword = space < 0 ? row : row.substring(0, space);
        if (keyword.equals("in")) {
            owners = owners(row);
            return;
        }
        int sign = (row + " ").indexOf(" = ");
        if (sign <= space) {
            throw new SpecException(location, "a row is a keyword, what it defines, \" = \" and the meaning");
        }
        String head = row.substring(space + 1, sign).strip();
        String body = row.substring(sign + 2).strip();
        switch (keyword) {
            case "term" -> term(PatternParser.parse(head, location), body, location);
            case "claim" -> claim(PatternParser.parse(head, location), body, location);
            case "clause" -> add(Phrase.Category.CLAUSE, null, PatternParser.parse(head, location), body, location);
            case "reword" -> reword(head, body, location);
            case "define" -> function(Definition.Kind.DEFINE, head, FormulaParser.parse(body, location), location);
            case "function" -> function(Definition.Kind.FUNCTION, head, new Formula.Text(body), location);
            case "property" -> member(Definition.Kind.PROPERTY, head, body, location);
            case "default" -> member(Definition.Kind.DEFAULT, head, body, location);
            default ->
                throw new SpecException(
                        location,
                        "\"" + keyword + "\" starts no row; write in, term, claim, clause, reword, define,"
                                + " function, property or default");
        }
    }

    private static Owners owners(String row) {
        List<String> names = new ArrayList<>();
        List<String> members = new ArrayList<>();
        boolean having = false;
        for (String word : row.substring(2).split(" ", -1)) {
            if (word.equals("having")) {
                having = true;
            } else if (!word.isEmpty() && !word.equals("*")) {
                (having ? members : names).add(word);
            }
        }
        return new Owners(List.copyOf(names), List.copyOf(members));
    }

    private void term(Pattern.Sequence pattern, String body, Location location) {
        List<Pattern> parts = pattern.parts();
        if (parts.size() > 1 && parts.get(0) instanceof Pattern.Hole first && first.filler() == Pattern.Filler.TERM) {
            add(Phrase.Category.TERM_ENDING, first, from(parts, 1), body, location);
        } else {
            add(Phrase.Category.TERM, null, pattern, body, location);
        }
    }

    private void claim(Pattern.Sequence pattern, String body, Location location) {
        List<Pattern> parts = new ArrayList<>(pattern.parts());
        if (parts.size() < 2 || !(parts.get(0) instanceof Pattern.Hole subject)) {
            throw new SpecException(location, "a claim is a hole for its subject, a verb, and the rest");
        }
        String verb = parts.get(1) instanceof Pattern.Word word ? word.text() : "";
        if (verb.equals("is") || verb.equals("was")) {
            Phrase.Category category = verb.equals("is") ? Phrase.Category.COMPLEMENT : Phrase.Category.PARTICIPLE;
            add(category, subject, from(parts, 2), body, location);
        } else {
            parts.set(1, conjugated(parts.get(1), location));
            add(Phrase.Category.VERB, subject, from(parts, 1), body, location);
        }
    }

    /** A verb as it follows one thing, and as it follows "must". */
    private static Pattern conjugated(Pattern verbs, Location location) {
        List<Pattern> forms = new ArrayList<>();
        for (Pattern verb : verbs instanceof Pattern.Choice choice ? choice.alternatives() : List.of(verbs)) {
            String text = verb instanceof Pattern.Word word ? word.text() : "";
            if (!text.endsWith("s") || text.equals("is") || text.equals("was") || text.equals("does")) {
                throw new SpecException(
                        location, "a claim's verb is \"is\" or \"was\" alone, or like \"has\" or \"uses|includes\"");
            }
            int length = text.length();
            boolean hissing = text.endsWith("ches") || text.endsWith("shes") || text.endsWith("sses");
            String stem = text.endsWith("ies")
                    ? text.substring(0, length - 3) + "y"
                    : text.substring(0, length - (hissing ? 2 : 1));
            forms.add(verb);
            forms.add(new Pattern.Word(text.equals("has") ? "have" : stem));
        }
        return new Pattern.Choice(List.copyOf(forms));
    }

    private static Pattern from(List<Pattern> parts, int first) {
        return new Pattern.Sequence(List.copyOf(parts.subList(first, parts.size())));
    }

    private void add(
            Phrase.Category category, Pattern.@Nullable Hole subject, Pattern pattern, String body, Location location) {
        if (pattern.isMadeOf(Set.of()) && pattern.holes().size() < 2) {
            throw new SpecException(location, "a phrase needs a word that is not optional");
        }
        phrases.add(new Phrase(category, subject, pattern, FormulaParser.parse(body, location), owners, location));
    }

    private void reword(String head, String body, Location location) {
        Pattern pattern = PatternParser.parse(head, location);
        boolean plain = !pattern.isMadeOf(Set.of());
        for (Pattern.Hole hole : pattern.holes()) {
            plain &= hole.filler() == Pattern.Filler.NAME;
        }
        if (!plain) {
            throw new SpecException(location, "this row needs a word, and may have no holes but those like {x:name}");
        }
        phrases.add(new Phrase(Phrase.Category.REWORDING, null, pattern, new Formula.Text(body), owners, location));
    }

    private void function(Definition.Kind kind, String head, Formula meaning, Location location) {
        int open = head.indexOf('(');
        int close = head.lastIndexOf(')');
        if (open <= 0 || close < open) {
            throw new SpecException(location, "write the name and its parameters as in \"width(image: VkImage)\"");
        }
        List<Definition.Parameter> parameters = new ArrayList<>();
        boolean typed = true;
        String list = head.substring(open + 1, close);
        for (String parameter : list.isBlank() ? new String[0] : list.split(",", -1)) {
            String[] sides = parameter.split(":", 2);
            List<String> types = TypeNames.parse(sides.length > 1 ? sides[1] : "", location);
            typed &= !types.isEmpty();
            parameters.add(new Definition.Parameter(sides[0].strip(), types));
        }
        List<String> result = TypeNames.parse(head.substring(close + 1).replace(':', ' '), location);
        if (meaning instanceof Formula.Text method
                && (!typed || result.size() != 1 || method.text().indexOf('.') < 1)) {
            throw new SpecException(
                    location, "write a function as in \"width(image: VkImage): uint32 = ImageTerms.width\"");
        }
        definitions.add(new Definition(
                kind,
                head.substring(0, open).strip(),
                List.copyOf(parameters),
                result.isEmpty() ? "" : result.get(0),
                meaning,
                owners,
                location));
    }

    private void member(Definition.Kind kind, String head, String body, Location location) {
        int dot = head.indexOf('.');
        if (dot < 1) {
            throw new SpecException(location, "name a type and a member, as in \"VkImage.width\"");
        }
        List<String> types = TypeNames.parse(head.substring(0, dot), location);
        List<Definition.Parameter> it = List.of(new Definition.Parameter("it", types));
        Formula meaning = FormulaParser.parse(body, location);
        definitions.add(new Definition(kind, head.substring(dot + 1), it, "", meaning, owners, location));
    }
}
