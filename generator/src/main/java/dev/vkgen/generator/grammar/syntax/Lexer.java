package dev.vkgen.generator.grammar.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits a sentence into tokens. */
final class Lexer {
    private final char[] text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(String text) {
        this.text = text.toCharArray();
    }

    static List<Token> tokens(String html) {
        Lexer lexer = new Lexer(MarkedText.of(html));
        lexer.run();
        return lexer.tokens;
    }

    private void run() {
        Token.Kind marked = Token.Kind.WORD;
        while (at < text.length) {
            char c = text[at];
            if (c == MarkedText.FEATURE || c == MarkedText.LIMIT) {
                marked = c == MarkedText.FEATURE ? Token.Kind.FEATURE : Token.Kind.LIMIT;
                at++;
                continue;
            }
            if (c == MarkedText.CODE) {
                marked = marked == Token.Kind.WORD ? Token.Kind.NAME : marked;
                at++;
                continue;
            }
            if (isDigit(c)) {
                number();
            } else if (isLetter(c)) {
                wordOrName(marked);
            } else if (c == '\'' && peek(1) == 's' && !isLetter(peek(2))) {
                tokens.add(new Token(Token.Kind.WORD, "'s"));
                at += 2;
            } else {
                if (c > ' ' && c != '"') {
                    tokens.add(new Token(Token.Kind.WORD, mark(c)));
                }
                at++;
            }
            marked = Token.Kind.WORD;
        }
    }

    private static String mark(char c) {
        return switch (c) {
            case MarkedText.LIST -> "<list>";
            case MarkedText.ITEM -> Cursor.ITEM;
            case MarkedText.LIST_END -> Cursor.LIST_END;
            case ';' -> ",";
            default -> String.valueOf(c);
        };
    }

    private void number() {
        int start = at;
        while (isDigit(peek(0)) || isLetter(peek(0)) || (peek(0) == '.' && isDigit(peek(1)))) {
            at++;
        }
        tokens.add(new Token(Token.Kind.NUMBER, new String(text, start, at - start)));
    }

    private void wordOrName(Token.Kind marked) {
        int start = at;
        boolean identifier = marked != Token.Kind.WORD;
        for (at++; isNamePart(peek(0)); at++) {
            identifier |= text[at] < 'a';
        }
        if (!identifier) {
            while (isLetter(peek(0)) || ((peek(0) == '-' || peek(0) == '/') && isLetter(peek(1)))) {
                at++;
            }
            tokens.add(new Token(Token.Kind.WORD, new String(text, start, at - start).toLowerCase(Locale.ROOT)));
            return;
        }
        StringBuilder name = new StringBuilder().append(text, start, at - start);
        Token.Kind kind = path(name, marked == Token.Kind.WORD ? Token.Kind.NAME : marked);
        String whole = name.toString();
        tokens.add(whole.equals("pNext") ? new Token(Token.Kind.WORD, "pnext") : new Token(kind, whole));
    }

    /** Appends what follows {@code ::}, {@code .} and {@code ->}, and indices. Both member operators become a dot. */
    private Token.Kind path(StringBuilder name, Token.Kind kind) {
        while (true) {
            if (peek(0) == '[' && isDigit(peek(1)) && peek(2) == ']') {
                name.append(text, at, 3);
                at += 3;
                continue;
            }
            boolean qualifier = peek(0) == ':' && peek(1) == ':';
            int skip = qualifier || (peek(0) == '-' && peek(1) == '>') ? 2 : peek(0) == '.' ? 1 : 0;
            if (skip == 0) {
                return kind;
            }
            while (peek(skip) >= MarkedText.CODE && peek(skip) <= MarkedText.LIMIT) {
                skip++;
            }
            if (!isLetter(peek(skip))) {
                return kind;
            }
            name.append(qualifier ? "::" : ".");
            for (at += skip; isNamePart(peek(0)); at++) {
                name.append(text[at]);
            }
        }
    }

    private char peek(int ahead) {
        return at + ahead < text.length ? text[at + ahead] : '\0';
    }

    private static boolean isNamePart(char c) {
        return isLetter(c) || isDigit(c) || c == '_' || c == '*';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
