package dev.vkgen.generator.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.TypeRef;
import java.util.Locale;
import java.util.Objects;

/**
 * How one C value crosses into Java and back.
 *
 * @param type what users see
 * @param scalar how it is stored
 */
record ValueCodec(TypeName type, Scalar scalar, TypeRef.Kind kind, String member) {
    /** For a member whose innermost type is stored as a scalar. */
    static ValueCodec of(Target target, Member member) {
        TypeRef ref = member.type();
        Scalar scalar = Objects.requireNonNull(ref.scalar(), member.name());
        TypeName type = switch (ref.kind()) {
            case BOOL -> TypeName.BOOLEAN;
            case ENUM, FLAG_BITS, FLAGS, HANDLE -> target.type(ref.name());
            case FUNCTION_POINTER, ADDRESS -> Types.SEGMENT;
            default ->
                scalar == Scalar.INT8
                        ? TypeName.BYTE
                        : scalar == Scalar.INT16 ? TypeName.SHORT : Literals.typeOf(scalar);
        };
        return new ValueCodec(type, scalar, ref.kind(), member.name());
    }

    /** The primitive that holds it, as the names of {@code StructView}'s methods spell it. */
    private String stored() {
        return switch (scalar) {
            case INT8, UINT8 -> "Byte";
            case INT16, UINT16 -> "Short";
            case INT32, UINT32 -> "Int";
            case INT64, UINT64, POINTER -> "Long";
            case FLOAT -> "Float";
            case DOUBLE -> "Double";
        };
    }

    /** The name of its constant in {@code ValueLayout}. */
    private String layout() {
        return "JAVA_" + stored().toUpperCase(Locale.ROOT) + (scalar.size() == 1 ? "" : "_UNALIGNED");
    }

    /** An expression for the value at an offset of the struct. */
    CodeBlock get(CodeBlock offset) {
        return widen(CodeBlock.builder().add("get" + stored() + "(").add(offset));
    }

    /** An expression for the value at an address. */
    CodeBlock getAt(CodeBlock address) {
        return widen(CodeBlock.builder()
                .add("$T.ALL.get($T.$L, ", Types.MEMORY, Types.VALUE_LAYOUT, layout())
                .add(address));
    }

    /** A statement that stores a value at an offset of the struct. */
    CodeBlock set(CodeBlock offset, String value) {
        return narrow(CodeBlock.builder().add("set" + stored() + "(").add(offset), value);
    }

    /** A statement that stores a value at an offset of a segment. */
    CodeBlock setIn(String segment, CodeBlock offset, String value) {
        return narrow(
                CodeBlock.builder()
                        .add("$L.set($T.$L, ", segment, Types.VALUE_LAYOUT, layout())
                        .add(offset),
                value);
    }

    private CodeBlock widen(CodeBlock.Builder call) {
        return decode(call.add(scalar == Scalar.UINT8 ? ") & 0xFF" : scalar == Scalar.UINT16 ? ") & 0xFFFF" : ")")
                .build());
    }

    private CodeBlock narrow(CodeBlock.Builder call, String value) {
        if (scalar == Scalar.UINT8 || scalar == Scalar.UINT16) {
            String narrow = scalar == Scalar.UINT8 ? "byte" : "short";
            call.add(", ($L) $T.unsigned($L, $L, $S)", narrow, Types.MEMBERS, value, scalar.size() * Byte.SIZE, member);
        } else {
            call.add(", ").add(encode(value));
        }
        return call.add(");\n").build();
    }

    CodeBlock decode(CodeBlock raw) {
        CodeBlock.Builder code = CodeBlock.builder();
        return (switch (kind) {
                    case BOOL -> code.add(raw).add(" != 0");
                    case ENUM, FLAG_BITS, FLAGS ->
                        code.add("$T.of(", type).add(raw).add(")");
                    case HANDLE -> code.add("new $T(", type).add(raw).add(")");
                    case FUNCTION_POINTER, ADDRESS ->
                        code.add("$T.ofAddress(", type).add(raw).add(")");
                    default -> code.add(raw);
                })
                .build();
    }

    CodeBlock encode(String value) {
        return switch (kind) {
            case BOOL -> CodeBlock.of(value + " ? 1 : 0");
            case ENUM, FLAG_BITS, FLAGS -> CodeBlock.of(value + ".value()");
            case HANDLE -> CodeBlock.of(value + ".handle()");
            case FUNCTION_POINTER, ADDRESS -> CodeBlock.of("$T.address(" + value + ")", Types.MEMBERS);
            default -> CodeBlock.of(value);
        };
    }

    /** What Javadoc adds about a number whose Java type does not say that it is unsigned. */
    String signedness() {
        if (kind != TypeRef.Kind.NUMBER || !scalar.unsigned()) {
            return "";
        }
        return switch (scalar) {
            case UINT32 -> " Unsigned: see {@link Integer#toUnsignedLong}.";
            case UINT64 -> " Unsigned: see {@link Long#compareUnsigned}.";
            default -> " Unsigned.";
        };
    }
}
