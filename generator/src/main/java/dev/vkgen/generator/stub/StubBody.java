package dev.vkgen.generator.stub;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Identifiers;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The body of one stub as it is written. The stub's parameters are {@code struct} and {@code context}, the runtime's
 * {@code Context}. It is {@code check} as a {@code CheckContext}. A body reads memory by named offsets into
 * locals named after the members, and builds no string
 * unless it has found a violation.
 */
public final class StubBody {
    private final Target target;
    private final StubConstants constants;
    private final Identifiers names = new Identifiers(List.of("struct", "call", "context", "check", "at"));
    private final Map<String, Read> reads = new LinkedHashMap<>();
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Map<String, Integer> wishes = new HashMap<>();
    private final String subject;

    private record Read(String local, Member member, String path, int offset) {}

    /** The subject is the name of the stub's first parameter: {@code struct}, or {@code call} for a command. */
    public StubBody(Target target, StubConstants constants, String subject) {
        this.subject = subject;
        this.target = target;
        this.constants = constants;
    }

    public Target target() {
        return target;
    }

    public StubConstants constants() {
        return constants;
    }

    /** Where the statements go. They follow the locals that {@link #read} declares. */
    public CodeBlock.Builder code() {
        return code;
    }

    /** The local that holds the address of the struct in hand. */
    public String address() {

        return "at";
    }

    /**
     * The local that holds a scalar or pointer member of the struct in hand, or of one that is embedded in it.
     *
     * @param wish what to call the local
     * @param path to the embedded struct
     * @param offset of the embedded struct, in bytes
     */
    public String read(String wish, Member member, String path, int offset) {
        String key = path + "." + member.name();
        Read read = reads.get(key);
        if (read == null) {
            read = new Read(names.take(wish), member, path, offset);
            reads.put(key, read);
        }
        return read.local();
    }

    /** The constant for an offset within a struct, whose name is empty for the one in hand. */
    public String offset(String struct, String path, int bytes) {
        // Commands share a check whose source is the same, so the source must tell which argument it reads.
        boolean argument = struct.isEmpty() && subject.equals("call");
        return constants.offset(struct, argument ? path + "_" + bytes / Command.SLOT : path, bytes);
    }

    /** A free name for a local that the caller declares. */
    public String local(String wish) {
        int earlier = wishes.getOrDefault(wish, 0);
        wishes.put(wish, earlier + 1);
        return names.take(earlier == 0 ? wish : wish + (earlier + 1));
    }

    /** {@code long} for pointers and 64-bit values, {@code float}, {@code double}, else {@code int}, booleans too. */
    public static TypeName typeOf(Member member) {
        return Literals.typeOf(scalarOf(member));
    }

    /**
     * An expression for a member of a struct. Narrow unsigned values are zero-extended.
     *
     * @param base the address of the struct, or of one that it is embedded in
     * @param struct the type of that; empty for the one in hand
     * @param path from there to the embedded struct, which lies at {@code offset}
     */
    public CodeBlock load(Member member, CodeBlock base, String struct, String path, int offset) {
        int within = member.bitField() ? member.offsetBits() / Integer.SIZE * Integer.BYTES : member.offset();
        String name = offset(struct, path.isEmpty() ? member.name() : path + "." + member.name(), offset + within);
        CodeBlock address = CodeBlock.of("$L + $L", base, name);
        if (!member.bitField()) {
            return load(scalarOf(member), address);
        }
        int spare = Integer.SIZE - member.sizeBits();
        return CodeBlock.of(
                "($T.int32($L) << $L $L $L)",
                Types.MEMORY,
                address,
                spare - member.offsetBits() % Integer.SIZE,
                scalarOf(member).unsigned() ? ">>>" : ">>",
                spare);
    }

    /** An expression for the scalar at an address. */
    public static CodeBlock load(Scalar scalar, CodeBlock address) {
        String reader = switch (scalar) {
            case INT8 -> "int8";
            case UINT8 -> "uint8";
            case INT16 -> "int16";
            case UINT16 -> "uint16";
            case INT32, UINT32 -> "int32";
            case INT64, UINT64, POINTER -> "int64";
            case FLOAT -> "float32";
            case DOUBLE -> "float64";
        };
        return CodeBlock.of("$T.$L($L)", Types.MEMORY, reader, address);
    }

    /** An expression that widens what was read from an unsigned member to a {@code long}. */
    public static String widen(Member member, String value) {
        return scalarOf(member) == Scalar.UINT32 ? "Integer.toUnsignedLong(" + value + ")" : value;
    }

    /** The statements, after those locals that they use. */
    public CodeBlock build() {
        CodeBlock statements = code.build();
        Set<String> used = identifiers(statements.toString());
        CodeBlock.Builder locals = CodeBlock.builder();
        for (Read read : reads.values()) {
            if (used.contains(read.local())) {
                CodeBlock value = load(read.member(), CodeBlock.of(address()), "", read.path(), read.offset());
                locals.add("$T $L = $L;\n", typeOf(read.member()), read.local(), value);
            }
        }
        CodeBlock.Builder body = CodeBlock.builder();
        if (used.contains("check")) {
            body.add("$T check = $T.of(context);\n", Types.CHECK_CONTEXT, Types.CHECK_CONTEXT);
        }
        if (used.contains(address()) || !locals.isEmpty()) {
            body.add("long $L = $L.nativeAddress();\n", address(), subject);
        }
        return body.add(locals.build()).add(statements).build();
    }

    /** The simple names in Java code, outside its strings and comments. */
    private static Set<String> identifiers(String java) {
        Set<String> found = new HashSet<>();
        int at = 0;
        while (at < java.length()) {
            int start = at++;
            if (java.charAt(start) == '"') {
                while (java.charAt(at) != '"') {
                    at += java.charAt(at) == '\\' ? 2 : 1;
                }
                at++;
            } else if (java.startsWith("//", start)) {
                at = java.indexOf('\n', start);
            } else if (Character.isJavaIdentifierPart(java.charAt(start))) {
                while (at < java.length() && Character.isJavaIdentifierPart(java.charAt(at))) {
                    at++;
                }
                if (start == 0 || java.charAt(start - 1) != '.') {
                    found.add(java.substring(start, at));
                }
            }
        }
        return found;
    }

    private static Scalar scalarOf(Member member) {
        return member.pointers() > 0
                ? Scalar.POINTER
                : Objects.requireNonNull(member.type().scalar(), member.name());
    }
}
