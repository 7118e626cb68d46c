package dev.vkgen.generator.command;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.command.Outputs.Output;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Target;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the method of one form of a command. */
final class CommandMethod {
    /** The one error that is an everyday event: a window has changed its size. */
    static final String OUT_OF_DATE = "VK_ERROR_OUT_OF_DATE_KHR";

    static final String INCOMPLETE = "VK_INCOMPLETE";

    /** As many arguments as a table passes without slots. */
    private static final int MAX_WORDS = 8;

    private final Target target;
    private final Form form;
    private final Command command;
    private final Body body;
    private final MethodSpec.Builder method;
    private final Map<String, TypeSpec> records;

    private CommandMethod(Target target, Form form, Map<String, TypeSpec> records) {
        this.target = target;
        this.form = form;
        this.records = records;
        command = form.command();
        body = new Body(command);
        method = MethodSpec.methodBuilder(command.name()).addModifiers(PUBLIC);
    }

    /** Writes the method, and adds to {@code records} the type that it returns if it has several outputs. */
    static MethodSpec emit(Target target, Form form, ArrayMethods arrays, Map<String, TypeSpec> records) {
        return new CommandMethod(target, form, records).emit(arrays);
    }

    private MethodSpec emit(ArrayMethods arrays) {
        String kind = form.isPlain() ? "as C has it" : form.has(Role.ELEMENT) ? "for single elements" : "in short";
        String page = "https://docs.vulkan.org/refpages/latest/refpages/source/" + command.name() + ".html";
        method.addJavadoc(
                "$L\n\n",
                (Docs.link(page, command.name()) + "\n" + kind + ". " + Docs.providedBy(command.providers())).strip());
        new Inputs(target, form, body, method, arrays).add();
        List<Output> outputs = Lifetimes.add(form, body, new Outputs(target, form, body, arrays).add());
        String result = body.local("result");
        CodeBlock returned = outputs.isEmpty() ? returnResult(result) : returnOutputs(outputs, result);
        boolean readsResult =
                returned.toString().contains("(" + result + ")") || !(isVoid() || Form.returnsCode(command));
        CodeBlock calls =
                form.has(Role.ENUMERATED_COUNT) ? enumerate(result, readsResult) : callOnce(result, readsResult);
        if (body.usesStack()) {
            method.addCode("try ($1T stack = $1T.push()) {\n$>", CallTypes.STACK);
        }
        method.addCode(body.before.build())
                .addCode(calls)
                .addCode(body.after.build())
                .addCode(returned);
        if (body.usesStack()) {
            method.addCode("$<}\n");
        }
        if (Form.returnsCode(command) && !command.errorCodes().isEmpty()) {
            method.addJavadoc("@throws $T on an error code\n", target.type(CallTypes.EXCEPTION));
        }
        if (command.deprecation() != null && target.deprecations()) {
            method.addJavadoc(
                            "@deprecated By $L.\n",
                            Docs.provider(command.deprecation().by()))
                    .addAnnotation(Deprecated.class);
        }
        return method.build();
    }

    private boolean isVoid() {
        return command.result().kind() == TypeRef.Kind.VOID;
    }

    private CodeBlock callOnce(String result, boolean readsResult) {
        String declaration = !readsResult ? "" : (Form.returnsCode(command) ? "int " : "long ") + result + " = ";
        return CodeBlock.of("$L$L;\n", declaration, call(false));
    }

    /** Asks for the count, then for the elements, and again if more have come in between. */
    private CodeBlock enumerate(String result, boolean readsResult) {
        CodeBlock.Builder code = CodeBlock.builder();
        boolean repeats = command.successCodes().contains(INCOMPLETE);
        if (repeats) {
            code.add("int $L;\ndo {\n$>", result);
        }
        code.add("$L;\n", call(true)).add(body.between.build());
        return repeats
                ? code.add("$L = $L;\n$<} while ($L == $L);\n", result, call(false), result, INCOMPLETE)
                        .build()
                : code.add(callOnce(result, readsResult)).build();
    }

    private CodeBlock call(boolean onlyCounts) {
        List<CodeBlock> arguments = new ArrayList<>();
        CodeBlock.Builder slots = CodeBlock.builder();
        boolean words = command.parameters().size() <= MAX_WORDS
                && !command.parameters().isEmpty();
        for (Member parameter : command.parameters()) {
            boolean elements = form.role(parameter) == Role.OUTPUT && parameter.length() != null;
            CodeBlock argument = onlyCounts && elements ? CodeBlock.of("0") : body.argument(parameter);
            Scalar scalar = parameter.pointers() == 0 ? parameter.type().scalar() : null;
            String floating = scalar == Scalar.FLOAT ? "Float" : scalar == Scalar.DOUBLE ? "Double" : "";
            words &= floating.isEmpty();
            arguments.add(argument);
            slots.add("$Z.add$L($L)", floating, argument);
        }
        CodeBlock call = words
                ? CodeBlock.of("call($L,$W$L)", command.name(), CodeBlock.join(arguments, ",$W"))
                : CodeBlock.of("call($L, $L.arguments()$L)", command.name(), body.stack(), slots.build());
        if (!Form.returnsCode(command)) {
            return call;
        }
        String expected = command.errorCodes().contains(OUT_OF_DATE) ? OUT_OF_DATE + ", " : "";
        return CodeBlock.of("succeeded($L, $L$L)", command.name(), expected, call);
    }

    /** The codes other than success that the caller is to see. */
    private List<String> valueCodes() {
        List<String> codes = new ArrayList<>(command.successCodes());
        codes.remove("VK_SUCCESS");
        if (form.has(Role.ENUMERATED_COUNT)) {
            codes.remove(INCOMPLETE);
        }
        if (command.errorCodes().contains(OUT_OF_DATE)) {
            codes.add(OUT_OF_DATE);
        }
        return codes;
    }

    private CodeBlock returnResult(String result) {
        if (isVoid()
                || (Form.returnsCode(command) && !form.isPlain() && valueCodes().isEmpty())) {
            return CodeBlock.of("");
        }
        if (Form.returnsCode(command)) {
            return returns(
                    target.type(CallTypes.RESULT),
                    codes(),
                    CodeBlock.of("$T.of($L)", target.type(CallTypes.RESULT), result));
        }
        Word word = Word.of(target, command.result());
        return returns(word.type(), Docs.code(command.result().name()), word.fromRegister(result));
    }

    private CodeBlock returnOutputs(List<Output> outputs, String result) {
        Output output = outputs.size() == 1 ? outputs.get(0) : together(outputs);
        String doc = "what it writes to " + output.name();
        if (valueCodes().isEmpty()) {
            return returns(output.type(), doc, output.value());
        }
        Member first = form.with(Role.OUTPUT).get(0);
        if (first.type().kind() == TypeRef.Kind.HANDLE && first.length() != null && !form.has(Role.ENUMERATED_COUNT)) {
            return returns(output.type(), doc + ", with a null handle for each that it did not make", output.value());
        }
        ClassName outcome = target.type(CallTypes.OUTCOME);
        return returns(
                ParameterizedTypeName.get(outcome, output.type().box()),
                codes() + ", and " + doc,
                CodeBlock.of(
                        "new $T<>($T.of($L), $L)", outcome, target.type(CallTypes.RESULT), result, output.value()));
    }

    /** Several outputs as one record, which is named after the command. */
    private Output together(List<Output> outputs) {
        String name = command.name().replaceFirst("^vk(Get|Enumerate)?", "") + "Output";
        TypeSpec.Builder record = TypeSpec.recordBuilder(name)
                .addModifiers(PUBLIC, STATIC)
                .addJavadoc("What {@code $L} writes.\n\n", command.name());
        MethodSpec.Builder components = MethodSpec.constructorBuilder();
        List<CodeBlock> values = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Output output : outputs) {
            record.addJavadoc("@param $1L what C writes to {@code $1L}\n", output.name());
            components.addParameter(output.type(), output.name());
            values.add(output.value());
            names.add(output.name());
        }
        records.put(name, record.recordConstructor(components.build()).build());
        ClassName type = CallTypes.table(target, command.level()).nestedClass(name);
        return new Output(
                String.join(" and ", names), type, CodeBlock.of("new $T($L)", type, CodeBlock.join(values, ",$W")));
    }

    private String codes() {
        List<String> codes = valueCodes();
        if (command.successCodes().contains("VK_SUCCESS")) {
            codes.add(0, "VK_SUCCESS");
        }
        return codes.isEmpty() ? "its result" : Docs.escape(String.join(" or ", codes));
    }

    private CodeBlock returns(TypeName type, String doc, CodeBlock value) {
        method.returns(type).addJavadoc("@return $L\n", doc);
        return CodeBlock.of("return $L;\n", value);
    }
}
