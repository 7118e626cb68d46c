package dev.vkgen.spec.parse;

/** A cursor over the words and signs of a C-like text. */
final class Tokens {
    private static final int MAX_NESTING = 32;

    private final String text;
    private final char[] chars;
    private int at;
    private int nesting;

    Tokens(String text) {
        this.text = text;
        this.chars = text.toCharArray();
        skipBlanks();
    }

    /** Moves past this sign, if it is next. */
    boolean take(char sign) {
        if (at == chars.length || chars[at] != sign) {
            return false;
        }
        at++;
        skipBlanks();
        return true;
    }

    /** Moves past this word, if it is next. */
    boolean take(String word) {
        int end = at + word.length();
        if (!text.startsWith(word, at) || (end < chars.length && Names.isIdentifierPart(chars[end]))) {
            return false;
        }
        at = end;
        skipBlanks();
        return true;
    }

    void expect(char sign) throws SyntaxException {
        if (!take(sign)) {
            throw expected("'" + sign + "'");
        }
    }

    /** Moves past an opening bracket, if one is next. Depth is limited because the parsers recurse. */
    boolean open() throws SyntaxException {
        if (!take('(')) {
            return false;
        }
        if (++nesting > MAX_NESTING) {
            throw problem("has more than " + MAX_NESTING + " levels of brackets");
        }
        return true;
    }

    void close() throws SyntaxException {
        expect(')');
        nesting--;
    }

    boolean atNumber() {
        return at < chars.length && Names.isDigit(chars[at]);
    }

    String identifier() throws SyntaxException {
        String word = atNumber() ? "" : word(false);
        if (word.isEmpty() || word.length() > Names.LONGEST) {
            throw expected("a name");
        }
        return word;
    }

    /** A number as it is spelt, with any prefix, fraction and suffix. */
    String number() throws SyntaxException {
        if (!atNumber()) {
            throw expected("a number");
        }
        return word(true);
    }

    /** A number that fits an {@code int}. */
    int count() throws SyntaxException {
        String number = number();
        try {
            return Integer.decode(number);
        } catch (NumberFormatException e) {
            throw problem("has " + Names.quote(number) + " where a count should be");
        }
    }

    void end() throws SyntaxException {
        if (at < chars.length) {
            throw expected("the end");
        }
    }

    SyntaxException problem(String reason) {
        return new SyntaxException(text, reason);
    }

    private SyntaxException expected(String what) {
        String found = at == chars.length
                ? "ends"
                : "has " + Names.quote(text.substring(at).strip());
        return problem(found + " where " + what + " should be");
    }

    private String word(boolean withPoints) {
        int start = at;
        while (at < chars.length && (Names.isIdentifierPart(chars[at]) || (withPoints && chars[at] == '.'))) {
            at++;
        }
        String word = text.substring(start, at);
        skipBlanks();
        return word;
    }

    private void skipBlanks() {
        while (at < chars.length && chars[at] <= ' ') {
            at++;
        }
    }
}
