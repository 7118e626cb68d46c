package dev.vkgen.generator.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** How the length of an array behind a pointer is read, and how its setter keeps the count member in step. */
final class ArrayCount {
    private final Accessors out;
    private final Member array;
    private final @Nullable Member counter;

    /** The other arrays that the same member counts. */
    private final List<Member> siblings = new ArrayList<>();

    ArrayCount(Accessors out, Member array) {
        this.out = out;
        this.array = array;
        Optional<String> name = array.length() instanceof Length.Computed computed
                ? Optional.of(computed.member())
                : array.countMember();
        counter = name.isPresent() ? out.struct.member(name.get()).orElseThrow() : null;
        for (Member other : out.struct.members()) {
            if (name.isPresent()
                    && other.pointers() > 0
                    && !other.name().equals(array.name())
                    && other.countMember().equals(name)) {
                siblings.add(other);
            }
        }
    }

    /** Whether the pointer leads to an array whose length the struct tells. */
    boolean isArray() {
        return counter != null || (array.length() instanceof Length.Fixed fixed && fixed.elements() != 1);
    }

    /** The number of elements that the pointer must lead to, if that is always the same; else 0. */
    int fixed() {
        return counter != null ? 0 : array.length() instanceof Length.Fixed fixed ? fixed.elements() : 1;
    }

    /** Whether a setter can work the count out from the array. One that was rounded cannot be. */
    boolean isSet() {
        return counter != null
                && counter.type().kind() == TypeRef.Kind.NUMBER
                && !(array.length() instanceof Length.Computed computed && computed.addend() != 0);
    }

    /** Whether a setter sets a count of bytes, as for shader code and other data of no type. */
    boolean isInBytes() {
        return isSet()
                && array.pointers() == 1
                && (array.type().kind() == TypeRef.Kind.VOID
                        || (array.length() instanceof Length.Computed computed
                                && array.type().scalar() != null
                                && computed.divisor() == array.type().scalar().size()));
    }

    /** A {@code long} expression for the number of elements. */
    String read() {
        if (counter == null) {
            return Integer.toString(fixed());
        }
        String count = out.name(counter) + "()" + (counter.type().kind() == TypeRef.Kind.NUMBER ? "" : ".value()");
        count = StubBody.widen(counter, count);
        if (array.length() instanceof Length.Computed computed) {
            return (computed.addend() == 0 ? count : "(" + count + " + " + computed.addend() + ")") + " / "
                    + computed.divisor();
        }
        return count;
    }

    /** The end of a setter's first sentence. */
    String doc() {
        if (counter == null || !isSet()) {
            return ".";
        }
        return " and {@code " + counter.name() + "}."
                + (siblings.isEmpty() ? "" : " Arrays that share the count must have the same length.");
    }

    /** Statements that check and set the count, for an array of {@code length} elements. */
    CodeBlock write(String length) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (counter == null || !isSet()) {
            return code.build();
        }
        for (Member sibling : siblings) {
            code.add(
                    "$T.requireSameLength($S, $L, $S, $L(), $L);\n",
                    Types.MEMBERS,
                    array.name(),
                    length,
                    sibling.name(),
                    out.rawName(sibling),
                    read());
        }
        String value =
                array.length() instanceof Length.Computed computed ? length + " * " + computed.divisor() + "L" : length;
        boolean narrows = !StubBody.typeOf(counter).equals(TypeName.LONG)
                && !(value.equals(length) && length.contains(".length"));
        return (narrows
                        ? code.add(
                                "$L($T.unsigned($L, 32, $S));\n",
                                out.name(counter),
                                Types.MEMBERS,
                                value,
                                counter.name())
                        : code.add("$L($L);\n", out.name(counter), value))
                .build();
    }

    /**
     * Statements for an array that is absent. The count of an optional one may mean something without it, and so is
     * left alone; so is a count that another array still needs.
     */
    CodeBlock clearForNull() {
        return countsWithoutArray() ? CodeBlock.of("") : clear(new StringJoiner(" && "));
    }

    /**
     * Statements for an array of no elements, which becomes NULL.
     *
     * @param statesLength false for a call with no values at all, which keeps a count that was set without an array
     */
    CodeBlock clearForEmpty(boolean statesLength) {
        StringJoiner conditions = new StringJoiner(" && ");
        return clear(
                countsWithoutArray() && !statesLength ? conditions.add(out.rawName(array) + "() != 0") : conditions);
    }

    private boolean countsWithoutArray() {
        return array.optionalAt(0) || array.noAutoValidity();
    }

    private CodeBlock clear(StringJoiner conditions) {
        if (counter == null || !isSet()) {
            return CodeBlock.of("");
        }
        for (Member sibling : siblings) {
            conditions.add(out.rawName(sibling) + "() == 0");
        }
        return conditions.length() == 0
                ? CodeBlock.of("$L(0);\n", out.name(counter))
                : CodeBlock.of("if ($L) {\n$>$L(0);\n$<}\n", conditions.toString(), out.name(counter));
    }
}
