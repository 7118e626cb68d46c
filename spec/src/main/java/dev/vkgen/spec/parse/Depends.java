package dev.vkgen.spec.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Reads the expressions of {@code depends} attributes and of the condition keys in {@code validusage.json}. In both,
 * {@code +} is AND, a comma is OR, and the two have equal precedence, left to right.
 */
public final class Depends {
    private static final int MAX_ALTERNATIVES = 1024;
    private static final int MAX_TERMS = 64;

    private Depends() {}

    /** The ways to satisfy an expression: each lists terms that must all hold. A term may be {@code Struct::member}. */
    public static List<List<String>> alternatives(String expression) throws SyntaxException {
        Tokens tokens = new Tokens(expression);
        List<List<String>> alternatives = alternatives(tokens);
        tokens.end();
        return alternatives;
    }

    /** Whether a condition holds when exactly these terms do. {@code !} negates a term or a group. */
    public static boolean holds(String condition, Set<String> trueTerms) throws SyntaxException {
        Tokens tokens = new Tokens(condition);
        boolean holds = holds(tokens, trueTerms);
        tokens.end();
        return holds;
    }

    private static List<List<String>> alternatives(Tokens tokens) throws SyntaxException {
        List<List<String>> result = operand(tokens);
        while (true) {
            boolean and = tokens.take('+');
            if (!and && !tokens.take(',')) {
                return result;
            }
            List<List<String>> right = operand(tokens);
            if ((and ? result.size() * right.size() : result.size() + right.size()) > MAX_ALTERNATIVES) {
                throw tokens.problem("has more than " + MAX_ALTERNATIVES + " alternatives");
            }
            if (and) {
                result = product(result, right, tokens);
            } else {
                result.addAll(right);
            }
        }
    }

    private static List<List<String>> product(List<List<String>> left, List<List<String>> right, Tokens tokens)
            throws SyntaxException {
        List<List<String>> product = new ArrayList<>();
        for (List<String> first : left) {
            for (List<String> second : right) {
                if (first.size() + second.size() > MAX_TERMS) {
                    throw tokens.problem("needs more than " + MAX_TERMS + " things at once");
                }
                List<String> both = new ArrayList<>(first);
                both.addAll(second);
                product.add(both);
            }
        }
        return product;
    }

    private static List<List<String>> operand(Tokens tokens) throws SyntaxException {
        if (tokens.open()) {
            List<List<String>> group = alternatives(tokens);
            tokens.close();
            return group;
        }
        List<List<String>> single = new ArrayList<>();
        single.add(List.of(term(tokens)));
        return single;
    }

    private static boolean holds(Tokens tokens, Set<String> trueTerms) throws SyntaxException {
        boolean result = operandHolds(tokens, trueTerms);
        while (true) {
            if (tokens.take('+')) {
                result &= operandHolds(tokens, trueTerms);
            } else if (tokens.take(',')) {
                result |= operandHolds(tokens, trueTerms);
            } else {
                return result;
            }
        }
    }

    private static boolean operandHolds(Tokens tokens, Set<String> trueTerms) throws SyntaxException {
        boolean negated = tokens.take('!');
        if (tokens.open()) {
            boolean group = holds(tokens, trueTerms);
            tokens.close();
            return group != negated;
        }
        return trueTerms.contains(term(tokens)) != negated;
    }

    private static String term(Tokens tokens) throws SyntaxException {
        String name = tokens.identifier();
        if (!tokens.take(':')) {
            return name;
        }
        tokens.expect(':');
        return name + "::" + tokens.identifier();
    }
}
