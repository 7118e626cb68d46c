package dev.vkgen.generator.stub;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Identifiers;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The body of one stub as it is written. The stub's parameters are {@code struct} and {@code context}, the runtime's
 * {@code Context}. A body reads memory by literal offsets into locals named after the members, and builds no string
 * unless it has found a violation.
 */
public final class StubBody {
    private final Target target;
    private final StubConstants constants;
    private final Identifiers names = new Identifiers(List.of("struct", "call", "context", "check", "at"));
    private final Map<String, String> locals = new HashMap<>();
    private final CodeBlock.Builder reads = CodeBlock.builder();
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final String subject;
    private boolean addressed;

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
        if (!addressed) {
            addressed = true;
            reads.add("long at = $L.nativeAddress();\n", subject);
        }
        return "at";
    }

    /** The local that holds a scalar or pointer member of the struct in hand, typed as {@link #typeOf} says. */
    public String read(Member member) {
        return read(member.name(), member, 0);
    }

    /**
     * The local that holds a member of a struct that is embedded in the one in hand.
     *
     * @param name what to call the local; the same name gives the same local
     * @param offset of the embedded struct, in bytes
     */
    public String read(String name, Member member, int offset) {
        String local = locals.get(name);
        if (local == null) {
            CodeBlock value = load(member, address(), offset);
            local = names.take(name);
            locals.put(name, local);
            reads.add("$T $L = ", typeOf(member), local).add(value).add(";\n");
        }
        return local;
    }

    /** A free name for a local that the caller declares. */
    public String local(String wish) {
        return names.take(wish);
    }

    /** {@code long} for pointers and 64-bit values, {@code float}, {@code double}, else {@code int}, booleans too. */
    public static TypeName typeOf(Member member) {
        return Literals.typeOf(scalarOf(member));
    }

    /** An expression for a member of the struct at {@code base + offset}. Narrow unsigned values are zero-extended. */
    public static CodeBlock load(Member member, String base, int offset) {
        if (!member.bitField()) {
            return load(scalarOf(member), plus(base, offset + member.offset()));
        }
        int unit = member.offsetBits() / Integer.SIZE * Integer.BYTES;
        int spare = Integer.SIZE - member.sizeBits();
        return CodeBlock.of(
                "($T.int32($L) << $L $L $L)",
                Types.MEMORY,
                plus(base, offset + unit),
                spare - member.offsetBits() % Integer.SIZE,
                scalarOf(member).unsigned() ? ">>>" : ">>",
                spare);
    }

    /** An expression for the scalar at an address. */
    public static CodeBlock load(Scalar scalar, String address) {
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

    public static String plus(String base, int offset) {
        return offset == 0 ? base : base + " + " + offset;
    }

    public CodeBlock build() {
        CodeBlock body = reads.add(code.build()).build();
        return body.toString().contains("(check")
                ? CodeBlock.of("$T check = $T.of(context);\n$L", Types.CHECK_CONTEXT, Types.CHECK_CONTEXT, body)
                : body;
    }

    private static Scalar scalarOf(Member member) {
        return member.pointers() > 0
                ? Scalar.POINTER
                : Objects.requireNonNull(member.type().scalar(), member.name());
    }
}
