package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.plan.Planner;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Identifiers;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.generator.stub.StubConstants;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;

/** Writes the class with one overridable stub for each rule of a struct. */
final class RulesEmitter {
    private static final String LINK_START = "https://docs.vulkan.org/spec/latest/";

    /** About as many stubs as the JIT compiler inlines into one method. Any more would stay calls. */
    private static final int GROUP = 16;

    private RulesEmitter() {}

    static TypeSpec emit(Target target, Struct struct, List<Planner.Plan> plans) {
        ClassName self = target.rules(struct.name());
        ClassName view = target.type(struct.name());
        StubConstants constants = new StubConstants(target);
        Identifiers names = new Identifiers(List.of());
        List<MethodSpec> stubs = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        for (Planner.Plan plan : plans) {
            Rule rule = plan.coverage().rule();
            String text = rule.text();
            String link = rule.link();
            String name = names.take(rule.vuid().startsWith("VUID") ? rule.vuid() : "VUID-" + rule.vuid());
            StubBody body = new StubBody(target, constants);
            plan.check().write(body);
            rows.add(Literals.row(rule.vuid(), link.substring(LINK_START.length(), link.indexOf('#')), text));
            stubs.add(MethodSpec.methodBuilder(name)
                    .addJavadoc("$L", javadoc(plan.coverage(), text, link))
                    .addModifiers(PROTECTED)
                    .addParameter(view, "struct")
                    .addParameter(Types.CONTEXT, "context")
                    .addCode(body.build())
                    .build());
        }
        return TypeSpec.classBuilder(self)
                .addJavadoc("""
                        The valid-usage rules of {@link $T}. To change one, override its method and
                        pass an instance to {@link dev.vkgen.runtime.Validator#with}.
                        """, view)
                .addModifiers(PUBLIC)
                .superclass(Types.validation("StructRules"))
                .addFields(constants.fields())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("The rules as the release states them.\n")
                        .addModifiers(PUBLIC)
                        .addCode("super($T.TYPE, $L);\n", view, plans.size())
                        .build())
                .addMethod(MethodSpec.methodBuilder("create")
                        .addJavadoc("Returns an interface, so that verifying the caller does not load this class.\n")
                        .addModifiers(STATIC)
                        .returns(Types.RULES)
                        .addCode("return new $T();\n", self)
                        .build())
                .addMethods(stubs)
                .addMethods(callers(view, stubs))
                .addMethod(Methods.hook("ruleRows", ArrayTypeName.of(Types.STRING))
                        .addModifiers(FINAL)
                        .addCode("return new String[] {")
                        .addCode(Literals.rows(rows))
                        .addCode("};\n")
                        .build())
                .build();
    }

    /** {@code checkAll}, and where the stubs are many, a method for each group of them. */
    private static List<MethodSpec> callers(ClassName view, List<MethodSpec> stubs) {
        MethodSpec.Builder all =
                onStruct(Methods.hook("checkAll", TypeName.VOID).addModifiers(FINAL));
        if (stubs.size() <= GROUP) {
            return List.of(all.addCode(calls(view, stubs, 0)).build());
        }
        List<MethodSpec> methods = new ArrayList<>();
        for (int first = 0; first < stubs.size(); first += GROUP) {
            String name = "checkFrom" + first;
            all.addCode("$L(address, run);\n", name);
            methods.add(onStruct(MethodSpec.methodBuilder(name).addModifiers(PRIVATE))
                    .addCode(calls(view, stubs, first))
                    .build());
        }
        methods.add(0, all.build());
        return methods;
    }

    private static MethodSpec.Builder onStruct(MethodSpec.Builder method) {
        return method.addParameter(TypeName.LONG, "address").addParameter(Types.validation("Run"), "run");
    }

    private static CodeBlock calls(ClassName view, List<MethodSpec> stubs, int first) {
        StringBuilder calls = new StringBuilder();
        for (int i = first; i < Math.min(first + GROUP, stubs.size()); i++) {
            calls.append("run.rule = ").append(i).append(";\n");
            calls.append(stubs.get(i).name()).append("(struct, run);\n");
        }
        return CodeBlock.of("$T struct = new $T($T.ALL, address);\n$L", view, view, Types.MEMORY, calls.toString());
    }

    private static String javadoc(RuleCoverage coverage, String text, String link) {
        String note = coverage.note() == null ? "" : ": " + Docs.escape(coverage.note());
        return Docs.paragraph(text.isBlank() ? "The release gives this rule no text" : text)
                + (text.endsWith(".") ? "" : ".")
                + "\n\n<p>Status: " + coverage.status().label() + note + ".\n\n"
                + "@param struct the struct to check\n@param context takes the verdict\n@see "
                + Docs.link(link, coverage.rule().vuid()) + "\n";
    }
}
