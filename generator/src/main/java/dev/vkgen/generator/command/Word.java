package dev.vkgen.generator.command;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.TypeRef;
import java.util.Objects;

/**
 * How a number, enum, handle or address crosses a call, in a register or in memory.
 *
 * @param type what users see
 */
record Word(TypeName type, Scalar scalar, TypeRef.Kind kind) {
    static Word of(Target target, TypeRef type) {
        Scalar scalar = Objects.requireNonNull(type.scalar(), type.name());
        TypeName java = switch (type.kind()) {
            case BOOL -> TypeName.BOOLEAN;
            case ENUM, FLAG_BITS, FLAGS, HANDLE -> target.type(type.name());
            case FUNCTION_POINTER, ADDRESS -> Types.SEGMENT;
            default -> Literals.typeOf(scalar);
        };
        return new Word(java, scalar, type.kind());
    }

    /** What a pointer points to, which may be another pointer. */
    static Word behind(Target target, Member pointer) {
        return pointer.pointers() > 1
                ? new Word(Types.SEGMENT, Scalar.POINTER, TypeRef.Kind.ADDRESS)
                : of(target, pointer.type());
    }

    /** Whether short forms copy values of this type to and from memory. */
    static boolean isCopied(TypeRef type) {
        Scalar scalar = type.scalar();
        return scalar != null && scalar.size() >= Integer.BYTES && scalar != Scalar.DOUBLE;
    }

    int size() {
        return scalar.size();
    }

    /** The end of the names of the methods of {@code CallStack} that store it. */
    String storedAs() {
        return scalar == Scalar.FLOAT ? "Float" : size() == Long.BYTES ? "Long" : "Int";
    }

    CodeBlock encode(String value) {
        return switch (kind) {
            case BOOL -> CodeBlock.of("$L ? 1 : 0", value);
            case ENUM, FLAG_BITS, FLAGS -> CodeBlock.of("$L.value()", value);
            case HANDLE -> CodeBlock.of("$L.handle()", value);
            case FUNCTION_POINTER, ADDRESS -> CodeBlock.of("$T.address($L)", Types.MEMBERS, value);
            default ->
                size() >= Integer.BYTES
                        ? CodeBlock.of("$L", value)
                        : CodeBlock.of(
                                "$T.$L($L, $L, $S)",
                                Types.MEMBERS,
                                scalar.unsigned() ? "unsigned" : "signed",
                                value,
                                size() * Byte.SIZE,
                                value);
        };
    }

    /** The value in a whole register, whose upper half is garbage if the type has only 32 bits. */
    CodeBlock fromRegister(String register) {
        return decode(CodeBlock.of(size() == Long.BYTES ? "$L" : "(int) $L", register));
    }

    CodeBlock fromMemory(String address) {
        String read = scalar == Scalar.FLOAT ? "float32" : size() == Long.BYTES ? "int64" : "int32";
        return decode(CodeBlock.of("$T.$L($L)", Types.MEMORY, read, address));
    }

    private CodeBlock decode(CodeBlock raw) {
        return switch (kind) {
            case BOOL -> CodeBlock.of("$L != 0", raw);
            case ENUM, FLAG_BITS, FLAGS -> CodeBlock.of("$T.of($L)", type, raw);
            case HANDLE -> CodeBlock.of("new $T($L)", type, raw);
            case FUNCTION_POINTER, ADDRESS -> CodeBlock.of("$T.ofAddress($L)", type, raw);
            default -> raw;
        };
    }
}
