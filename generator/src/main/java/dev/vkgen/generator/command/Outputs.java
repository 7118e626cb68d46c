package dev.vkgen.generator.command;

import static dev.vkgen.generator.command.CallTypes.ARGUMENTS;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Member;
import java.util.ArrayList;
import java.util.List;

/** Makes room for what a command writes, and reads it back as Java values. */
final class Outputs {
    private final Target target;
    private final Form form;
    private final Body body;
    private final ArrayMethods arrays;

    /**
     * One thing that a method returns.
     *
     * @param name of the C parameter
     * @param value an expression for it, after the call
     */
    record Output(String name, TypeName type, CodeBlock value) {}

    Outputs(Target target, Form form, Body body, ArrayMethods arrays) {
        this.target = target;
        this.form = form;
        this.body = body;
        this.arrays = arrays;
    }

    List<Output> add() {
        for (Member count : form.with(Role.ENUMERATED_COUNT)) {
            reserve(count, body.before, "long ", CodeBlock.of("1"), Long.BYTES);
        }
        List<Output> outputs = new ArrayList<>();
        for (Member output : form.with(Role.OUTPUT)) {
            Member counter = form.counter(output);
            if (output.length() == null) {
                outputs.add(Form.isStruct(output) ? struct(output) : value(output));
            } else if (counter != null && counter.pointers() > 0) {
                outputs.add(enumerated(output, counter));
            } else {
                outputs.add(list(output, body.before, "long ", givenCount(output)));
            }
        }
        return outputs;
    }

    private Output struct(Member output) {
        ClassName type = target.type(output.type().name());
        // Another struct may be given a pointer to one that is also an input, and the collector cannot see that.
        CodeBlock arena = target.struct(output.type().name()).returnedOnly()
                ? CodeBlock.of("$T.ofAuto()", CallTypes.ARENA)
                : CodeBlock.of("results()");
        body.before.add("$1T $2L = $1T.allocate($3L);\n", type, body.name(output), arena);
        body.pass(output, "$L.nativeAddress()", body.name(output));
        return new Output(output.name(), type, CodeBlock.of("$L", body.name(output)));
    }

    private Output value(Member output) {
        Word word = Word.behind(target, output);
        reserve(output, body.before, "long ", CodeBlock.of("1"), word.size());
        CodeBlock value = word.fromMemory(body.name(output));
        Command command = form.command();
        if (command.level() == Command.Level.GLOBAL && output.type().name().equals("VkInstance")) {
            ClassName table = CallTypes.table(target, Command.Level.INSTANCE);
            return new Output(output.name(), table, CodeBlock.of("new $T(this, $L, true)", table, value));
        }
        if (command.level() == Command.Level.INSTANCE && output.type().name().equals("VkDevice")) {
            ClassName table = CallTypes.table(target, Command.Level.DEVICE);
            String gpu = body.name(command.parameters().get(0));
            return new Output(output.name(), table, CodeBlock.of("new $T(this, $L, $L, true)", table, gpu, value));
        }
        return new Output(output.name(), word.type(), value);
    }

    private Output enumerated(Member output, Member counter) {
        String name = body.name(output);
        CodeBlock count = CodeBlock.of(
                "$T.$L($L)",
                Types.MEMORY,
                Word.behind(target, counter).size() == 4 ? "int32" : "int64",
                body.name(counter));
        if (Form.isStruct(output)) {
            ClassName type = target.type(output.type().name());
            body.before.add("$T $L;\n", target.array(output.type().name()), name);
            body.between.add("$L = $T.allocate($T.ofAuto(), $L);\n", name, type, CallTypes.ARENA, count);
            body.pass(output, "$L.nativeAddress()", name);
            return new Output(
                    output.name(),
                    ParameterizedTypeName.get(Types.LIST, type),
                    CodeBlock.of("$T.list($L, $L)", ARGUMENTS, name, count));
        }
        body.before.add("long $L;\n", name);
        if (Form.isBytes(output)) {
            reserve(output, body.between, "", count, 1);
            return new Output(
                    output.name(),
                    ArrayTypeName.of(TypeName.BYTE),
                    CodeBlock.of("$T.bytes($L, $L)", ARGUMENTS, name, count));
        }
        return list(output, body.between, "", count);
    }

    private Output list(Member output, CodeBlock.Builder where, String declaration, CodeBlock count) {
        Word word = Word.of(target, output.type());
        reserve(output, where, declaration, count, word.size());
        return new Output(
                output.name(),
                ParameterizedTypeName.get(Types.LIST, word.type().box()),
                CodeBlock.of("$L($L, $L)", arrays.reader(word), body.name(output), count));
    }

    /** A count that the caller gives: as a parameter, as the length of an array, or in a struct. */
    private CodeBlock givenCount(Member output) {
        String[] path = output.countMember().orElseThrow().split("->", 2);
        String holder = body.name(form.command().parameter(path[0]).orElseThrow());
        return path.length == 1
                ? CodeBlock.of("$L", holder)
                : CodeBlock.of("Integer.toUnsignedLong($L.$L())", holder, path[1]);
    }

    private void reserve(Member output, CodeBlock.Builder where, String declaration, CodeBlock count, int size) {
        where.add("$L$L = $L.reserve($L, $L);\n", declaration, body.name(output), body.stack(), count, size);
        body.pass(output, "$L", body.name(output));
    }
}
