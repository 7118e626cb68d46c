package dev.vkgen.generator.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.Scalar;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Writes data as Java literals. Whatever a registry says stays data, and the source stays ASCII. */
public final class Literals {
    /** A class file takes 65,535 bytes of a string, and a character may take three. */
    private static final int MAX_CHUNK = 20_000;

    private Literals() {}

    /** Rows for the runtime's {@code Table}, as one or more text blocks between commas. */
    public static CodeBlock rows(List<String> rows) {
        List<CodeBlock> chunks = new ArrayList<>();
        int from = 0;
        int size = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (size + rows.get(i).length() > MAX_CHUNK && i > from) {
                chunks.add(textBlock(rows.subList(from, i)));
                from = i;
                size = 0;
            }
            size += rows.get(i).length() + 1;
        }
        chunks.add(textBlock(rows.subList(from, rows.size())));
        return CodeBlock.join(chunks, ", ");
    }

    /** Rows that are few enough for one string. */
    public static CodeBlock textBlock(List<String> rows) {
        if (rows.isEmpty()) {
            return CodeBlock.of("\"\"");
        }
        StringBuilder block = new StringBuilder("\"\"\"\n");
        for (String row : rows) {
            block.append("        ");
            escape(row.length() > MAX_CHUNK ? row.substring(0, MAX_CHUNK) + "..." : row, block);
            block.append('\n');
        }
        return CodeBlock.of("$L", block.append("        \"\"\"").toString());
    }

    /** Cells between bars, without the empty ones at the end. */
    public static String row(Object... cells) {
        StringBuilder row = new StringBuilder();
        int end = 0;
        for (int i = 0; i < cells.length; i++) {
            String cell = cells[i].toString().strip();
            row.append(i == 0 ? "" : "|").append(i == cells.length - 1 ? cell : cell.replace('|', '/'));
            end = cell.isEmpty() ? end : row.length();
        }
        return row.substring(0, end);
    }

    /** An {@code int} or {@code long} literal; masks are in hexadecimal. */
    public static String number(long value, boolean wide, boolean mask) {
        if (mask) {
            return "0x" + Long.toHexString(value).toUpperCase(Locale.ROOT) + (wide ? "L" : "");
        }
        return wide ? value + "L" : Integer.toString((int) value);
    }

    /** The value of an API constant. */
    public static String of(Constant constant) {
        return constant.type().floating()
                ? constant.value() + (constant.type() == Scalar.FLOAT ? "F" : "")
                : number(constant.value().longValue(), constant.type().size() == Long.BYTES, false);
    }

    /** The smallest of {@code int}, {@code long}, {@code float} and {@code double} that holds a scalar's bits. */
    public static TypeName typeOf(Scalar scalar) {
        if (scalar.floating()) {
            return scalar == Scalar.FLOAT ? TypeName.FLOAT : TypeName.DOUBLE;
        }
        return scalar.size() == Long.BYTES ? TypeName.LONG : TypeName.INT;
    }

    private static void escape(String text, StringBuilder out) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\' || c == '"') {
                out.append('\\').append(c);
            } else if (c < ' ' || Character.isWhitespace(c)) {
                out.append(' ');
            } else if (c > '~') {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
    }
}
