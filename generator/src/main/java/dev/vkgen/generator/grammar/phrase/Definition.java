package dev.vkgen.generator.grammar.phrase;

import dev.vkgen.spec.model.Location;
import java.util.List;

/**
 * A row that gives a name a meaning, for formulas to use.
 *
 * @param result the type that a function returns; else empty
 * @param meaning for a function, the text that names its method in the runtime
 */
public record Definition(
        Kind kind,
        String name,
        List<Parameter> parameters,
        String result,
        Formula meaning,
        Owners owners,
        Location location) {

    /** What is defined. */
    public enum Kind {
        /** A formula with parameters. */
        DEFINE,
        /** A method of the runtime. */
        FUNCTION,
        /** A member that a type is spoken of as having. The one parameter is {@code it}. */
        PROPERTY,
        /** What a member counts as when its struct is not in the chain. {@code it} is the head of the chain. */
        DEFAULT
    }

    /**
     * A parameter.
     *
     * @param types those that its argument may have; empty for any
     */
    public record Parameter(String name, List<String> types) {}

    /** The method of a function, as in {@code term.ImageTerms.mipWidth}, from the runtime's root package. */
    public String method() {
        String method = ((Formula.Text) meaning).text();
        return Character.isUpperCase(method.charAt(0)) ? "term." + method : method;
    }
}
