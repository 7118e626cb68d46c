package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.TypeRef;
import dev.vkgen.spec.parse.Declarator;
import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Lengths;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.parse.SyntaxException;
import dev.vkgen.spec.text.Suggestions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the parts that a struct's members and a command's parameters have in common. */
final class MemberReader {
    private final Provenance provenance;
    private final Constants constants;
    private final MemberTypes types;

    MemberReader(Provenance provenance, Constants constants, MemberTypes types) {
        this.provenance = provenance;
        this.constants = constants;
        this.types = types;
    }

    TypeRef type(String path, Declarator declarator, Element element) {
        TypeRef type = types.find(declarator.type());
        if (type == null || (type.name().startsWith("Vk") && !provenance.contains(type.name()))) {
            throw element.problem(path + " has the type " + declarator.type()
                    + ", which the registry does not define. Define it, or correct the name."
                    + Suggestions.hint(declarator.type(), provenance.types()));
        }
        return type;
    }

    static Declarator declarator(String owner, String text, Element element) {
        Declarator declarator;
        try {
            declarator = Declarator.parse(text);
        } catch (SyntaxException e) {
            throw element.problem(
                    "in " + owner + ", the member " + e.getMessage() + ". Write it as a C declaration of one name.");
        }
        if (declarator.pointers() > 2 || declarator.dimensions().size() > 8) {
            throw element.problem(owner + "." + declarator.name()
                    + " has more than 2 levels of pointers or 8 dimensions. Simplify it, or leave " + owner + " out.");
        }
        return declarator;
    }

    List<Integer> dimensions(String path, Declarator declarator, Element element) {
        if (declarator.dimensions().isEmpty()) {
            return List.of();
        }
        List<Integer> dimensions = new ArrayList<>(2);
        for (String dimension : declarator.dimensions()) {
            int count =
                    Names.isIdentifier(dimension) ? constants.count(dimension).orElse(0) : Integer.parseInt(dimension);
            if (count == 0) {
                throw element.problem(path + " has the dimension " + dimension
                        + ", which is no number or API constant above 0. Define it, or correct the name.");
            }
            dimensions.add(count);
        }
        return dimensions;
    }

    @Nullable
    Length length(String path, Element element) {
        String length = element.attribute("altlen");
        if (length == null) {
            length = element.attribute("len");
        }
        try {
            return length == null ? null : Lengths.parse(length, constants);
        } catch (SyntaxException e) {
            throw element.problem("the length of " + path + ", " + e.getMessage()
                    + ". Give it an altlen in C, or leave the struct out of the selection.");
        }
    }

    static List<Boolean> optional(Element element) {
        if (element.attribute("optional") == null) {
            return List.of();
        }
        List<Boolean> levels = new ArrayList<>(2);
        for (String level : element.list("optional")) {
            levels.add(level.equals("true"));
        }
        return levels;
    }
}
