package dev.vkgen.generator.command;

import static dev.vkgen.generator.command.CallTypes.ARGUMENTS;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import java.util.Map;

/** Declares a method's parameters, and turns them into the arguments of the C function. */
final class Inputs {
    private static final ClassName REFERENCE = ClassName.get("java.lang.ref", "Reference");

    private final Target target;
    private final Form form;
    private final Body body;
    private final MethodSpec.Builder method;
    private final ArrayMethods arrays;

    Inputs(Target target, Form form, Body body, MethodSpec.Builder method, ArrayMethods arrays) {
        this.target = target;
        this.form = form;
        this.body = body;
        this.method = method;
        this.arrays = arrays;
    }

    void add() {
        for (Member count : form.with(Role.COUNT)) {
            body.before.add("long $L = $L;\n", body.name(count), length(form.leader(count)));
            body.pass(count, "$L", body.name(count));
        }
        for (Member parameter : form.command().parameters()) {
            switch (form.role(parameter)) {
                case VALUE -> value(parameter);
                case POINTER -> pointer(parameter);
                case STRING -> {
                    declare(parameter, Types.STRING, Form.mayBeNull(parameter));
                    body.pass(parameter, "$L.copy($L)", body.stack(), required(parameter));
                }
                case ARRAY -> array(parameter);
                case ELEMENT -> element(parameter);
                case BYTES -> bytes(parameter);
                case OWN_HANDLE -> body.pass(parameter, "self");
                case ABSENT -> body.pass(parameter, "0");
                case STRIDE -> stride(parameter);
                case COUNT, OUTPUT, ENUMERATED_COUNT -> {}
            }
        }
    }

    private void value(Member parameter) {
        Word word = Word.of(target, parameter.type());
        declare(parameter, word.type(), false);
        body.pass(parameter, "$L", word.encode(body.name(parameter)));
    }

    private void pointer(Member parameter) {
        if (Form.isStruct(parameter)) {
            if (parameter.length() == null) {
                struct(parameter, Form.mayBeNull(parameter));
            } else {
                structArray(parameter);
            }
            return;
        }
        Scalar scalar =
                parameter.pointers() > 1 ? Scalar.POINTER : parameter.type().scalar();
        int size = scalar != null ? scalar.size() : Form.isBytes(parameter) && parameter.length() != null ? 1 : 0;
        String count = leastCount(parameter);
        String bytes = size == 0 || count.equals("0") ? "0" : count.equals("1") ? "" + size : size + "L * " + count;
        declare(parameter, Types.SEGMENT, mayBeAbsent(parameter));
        body.pass(parameter, "$T.address($L, $L, $S)", ARGUMENTS, body.name(parameter), bytes, parameter.name());
        keepReachable(parameter);
    }

    private void struct(Member parameter, boolean nullable) {
        declare(parameter, target.type(parameter.type().name()), nullable);
        body.pass(parameter, "$T.$L($L)", ARGUMENTS, nullable ? "addressOrNull" : "address", body.name(parameter));
        keepReachable(parameter);
    }

    private void structArray(Member parameter) {
        declare(parameter, target.array(parameter.type().name()), mayBeAbsent(parameter));
        body.pass(
                parameter,
                "$T.$L($L, $L, $S)",
                ARGUMENTS,
                Form.mayBeNull(parameter) ? "addressOrNull" : "address",
                body.name(parameter),
                leastCount(parameter),
                parameter.name());
        keepReachable(parameter);
    }

    private void array(Member parameter) {
        requireSharedLength(parameter);
        if (Form.isStruct(parameter)) {
            structArray(parameter);
            return;
        }
        Word word = Word.of(target, parameter.type());
        boolean last = form.isLast(parameter);
        declare(parameter, ArrayTypeName.of(word.type()), mayBeAbsent(parameter) && !last);
        method.varargs(last);
        body.pass(parameter, "$L($L, $L)", arrays.copier(word), body.stack(), body.name(parameter));
    }

    private void element(Member parameter) {
        requireSharedLength(parameter);
        if (Form.isStruct(parameter)) {
            struct(parameter, mayBeAbsent(parameter));
            return;
        }
        Word word = Word.of(target, parameter.type());
        declare(parameter, word.type(), false);
        body.pass(parameter, "$L.copy$L($L)", body.stack(), word.storedAs(), word.encode(body.name(parameter)));
    }

    private void bytes(Member parameter) {
        requireSharedLength(parameter);
        declare(parameter, Types.SEGMENT, Form.mayBeNull(parameter));
        if (parameter.constant()) {
            body.pass(parameter, "$L.bytes($L)", body.stack(), body.name(parameter));
        } else {
            body.pass(parameter, "$T.address($L, 0, $S)", ARGUMENTS, body.name(parameter), parameter.name());
        }
        keepReachable(parameter);
    }

    private void stride(Member stride) {
        for (Map.Entry<String, String> entry : form.command().strides().entrySet()) {
            if (entry.getValue().equals(stride.name())) {
                Member array = form.command().parameter(entry.getKey()).orElseThrow();
                body.pass(stride, "$T.BYTE_SIZE", target.type(array.type().name()));
            }
        }
    }

    private void requireSharedLength(Member array) {
        Member counter = form.counter(array);
        boolean one = form.role(array) == Role.ELEMENT && !(Form.isStruct(array) && mayBeAbsent(array));
        if (one || (counter != null && form.leader(counter).equals(array))) {
            return;
        }
        String check = Form.mayBeNull(array) ? "requireLengthOrNone" : "requireLength";
        body.before.add("$T.$L($S, $L, $L);\n", ARGUMENTS, check, array.name(), length(array), leastCount(array));
    }

    private CodeBlock length(Member array) {
        String name = body.name(array);
        if (form.role(array) == Role.BYTES) {
            return CodeBlock.of("$T.size($L, $S)", ARGUMENTS, name, array.name());
        } else if (form.role(array) == Role.ELEMENT) {
            return Form.isStruct(array) && mayBeAbsent(array)
                    ? CodeBlock.of("$L == null ? 0 : 1", name)
                    : CodeBlock.of("1");
        } else if (Form.isStruct(array)) {
            return CodeBlock.of("$T.length($L)", ARGUMENTS, name);
        }
        return mayBeAbsent(array)
                ? CodeBlock.of("$1L == null ? 0 : $1L.length", name)
                : CodeBlock.of("$L.length", name);
    }

    /** How many elements the command is sure to read or write; 0 where that does not show in a Java parameter. */
    private String leastCount(Member pointer) {
        Member counter = form.counter(pointer);
        if (pointer.length() instanceof Length.Fixed fixed) {
            return Integer.toString(fixed.elements());
        } else if (counter == null || counter.pointers() > 0) {
            return pointer.length() == null ? "1" : "0";
        } else if (form.role(counter) == Role.COUNT) {
            return body.name(counter);
        } else if (form.command().strides().containsKey(pointer.name())) {
            return "0";
        }
        boolean narrow = counter.sizeBits() < Long.SIZE;
        return narrow ? "Integer.toUnsignedLong(" + body.name(counter) + ")" : body.name(counter);
    }

    private boolean mayBeAbsent(Member pointer) {
        Member counter = form.counter(pointer);
        return Form.mayBeNull(pointer) || (counter != null && counter.optionalAt(0));
    }

    private CodeBlock required(Member parameter) {
        return Form.mayBeNull(parameter)
                ? CodeBlock.of("$L", body.name(parameter))
                : CodeBlock.of("$T.requireNonNull($L)", Types.OBJECTS, body.name(parameter));
    }

    /** An automatic arena would otherwise be free to release the memory while the driver reads it. */
    private void keepReachable(Member parameter) {
        body.after.add("$T.reachabilityFence($L);\n", REFERENCE, body.name(parameter));
    }

    private void declare(Member parameter, TypeName type, boolean nullable) {
        method.addParameter(nullable ? Types.nullable(type) : type, body.name(parameter));
        method.addJavadoc("@param $L $L\n", body.name(parameter), Docs.code(parameter.cDeclaration()));
    }
}
