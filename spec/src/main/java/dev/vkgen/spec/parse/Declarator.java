package dev.vkgen.spec.parse;

import java.util.ArrayList;
import java.util.List;

/**
 * A C declaration of one name.
 *
 * @param constant whether the innermost value is {@code const}
 * @param dimensions numbers or names of constants, outermost first
 * @param bitWidth of a bit-field, else 0
 * @param spelling the declaration with even spacing
 */
public record Declarator(
        String type,
        String name,
        boolean constant,
        int pointers,
        List<String> dimensions,
        int bitWidth,
        String spelling) {

    /** Reads a member, such as {@code const char* const* names} or {@code float matrix[3][4]}. */
    public static Declarator parse(String text) throws SyntaxException {
        Tokens tokens = new Tokens(text);
        Declarator declarator = read(tokens);
        tokens.end();
        return declarator;
    }

    /** Reads a typedef. Where the preprocessor chooses between Objective-C and C, the last branch is the C one. */
    public static Declarator parseTypedef(String text) throws SyntaxException {
        int lastBranch = text.lastIndexOf("#else");
        int end = text.indexOf("#endif", Math.max(0, lastBranch));
        Tokens tokens = new Tokens(lastBranch < 0 || end < 0 ? text : text.substring(lastBranch + 5, end));
        if (!tokens.take("typedef")) {
            throw tokens.problem("is no typedef");
        }
        Declarator declarator = read(tokens);
        tokens.expect(';');
        tokens.end();
        return declarator;
    }

    private static Declarator read(Tokens tokens) throws SyntaxException {
        boolean constant = tokens.take("const");
        String keyword = tokens.take("struct") ? "struct " : tokens.take("union") ? "union " : "";
        String type = tokens.identifier();
        constant |= tokens.take("const");
        StringBuilder spelling =
                new StringBuilder(constant ? "const " : "").append(keyword).append(type);
        int pointers = 0;
        while (tokens.take('*')) {
            pointers++;
            spelling.append(tokens.take("const") ? "* const" : "*");
        }
        String name = tokens.identifier();
        spelling.append(' ').append(name);
        List<String> dimensions = new ArrayList<>(0);
        while (tokens.take('[')) {
            String dimension = tokens.atNumber() ? Integer.toString(tokens.count()) : tokens.identifier();
            tokens.expect(']');
            dimensions.add(dimension);
            spelling.append('[').append(dimension).append(']');
        }
        int bitWidth = 0;
        if (tokens.take(':')) {
            bitWidth = tokens.count();
            if (bitWidth == 0 || pointers > 0 || !dimensions.isEmpty()) {
                throw tokens.problem("is no bit-field that C allows");
            }
            spelling.append(':').append(bitWidth);
        }
        return new Declarator(type, name, constant, pointers, dimensions, bitWidth, spelling.toString());
    }
}
