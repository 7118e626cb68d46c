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
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.plan.Planner;
import dev.vkgen.generator.source.Columns;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Identifiers;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.StubConstants;
import dev.vkgen.spec.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A class with one overridable stub for each rule of a struct or command, as it is written. */
final class RulesClass {
    private static final Columns RULES = new Columns("id", "page", "unchecked", "unreported", "textFrom", "text");
    private static final Set<String> HEADER_RULES = Set.of("sType", "pNext", "unique");

    /** About as many stubs as the JIT compiler inlines into one method. Any more would stay calls. */
    private static final int GROUP = 16;

    final StubConstants constants;
    private final ClassName self;
    private final ParameterSpec subject;
    private final Identifiers names = new Identifiers(List.of());
    private final List<MethodSpec> stubs = new ArrayList<>();
    private final List<String> rows = new ArrayList<>();

    /** The numbers of the stubs that each caller takes. */
    private final List<Integer> checked = new ArrayList<>();

    private final List<Integer> unchecked = new ArrayList<>();
    private final List<Integer> header = new ArrayList<>();
    private String page = "";

    /** The subject is the stubs' first parameter. */
    RulesClass(Target target, String owner, ParameterSpec subject) {
        constants = new StubConstants(target);
        self = target.rules(owner);
        this.subject = subject;
    }

    int size() {
        return stubs.size();
    }

    /**
     * Adds a stub.
     *
     * @param textFrom the command and the number of a rule whose row has the same text; empty if there is none
     */
    void add(Planner.Plan plan, CodeBlock body, String textFrom) {
        RuleCoverage coverage = plan.coverage();
        Rule rule = coverage.rule();
        String text = rule.text();
        String link = rule.link();
        String ownPage = link.substring(0, link.indexOf('#'));
        boolean hasCheck = coverage.status().checked();
        (hasCheck ? checked : unchecked).add(stubs.size());
        if (hasCheck && HEADER_RULES.contains(rule.suffix())) {
            header.add(stubs.size());
        }
        boolean isReported = plan.check().isReported();
        String reason = hasCheck || !isReported ? "" : Objects.requireNonNull(coverage.note());
        rows.add(RULES.row(
                rule.vuid(),
                ownPage.equals(page) ? "" : ownPage,
                reason,
                isReported ? "" : "1",
                textFrom,
                textFrom.isEmpty() ? text : ""));
        page = ownPage;
        stubs.add(MethodSpec.methodBuilder(
                        names.take(rule.vuid().startsWith("VUID") ? rule.vuid() : "VUID-" + rule.vuid()))
                .addJavadoc("$L", javadoc(coverage, text, link))
                .addModifiers(PROTECTED)
                .addParameter(subject)
                .addParameter(Types.CONTEXT, "context")
                .addCode(body)
                .build());
    }

    /**
     * The class so far.
     *
     * @param type an expression for the owner's {@code StructType}
     * @param makeSubject an expression for the subject, from {@code address} and {@code run}
     * @param hasHeader whether the struct starts with an {@code sType}
     */
    TypeSpec.Builder builder(CodeBlock type, CodeBlock makeSubject, boolean hasHeader) {
        TypeSpec.Builder rules = TypeSpec.classBuilder(self)
                .addModifiers(PUBLIC)
                .superclass(Types.runtime(".engine", "StructRules"))
                .addFields(constants.fields())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("The rules as the release states them.\n")
                        .addModifiers(PUBLIC)
                        .addCode("super($L, $L);\n", type, stubs.size())
                        .build())
                .addMethod(MethodSpec.methodBuilder("create")
                        .addJavadoc("Returns an interface, so that verifying the caller does not load this class.\n")
                        .addModifiers(STATIC)
                        .returns(Types.RULES)
                        .addCode("return new $T();\n", self)
                        .build())
                .addMethods(stubs);
        if (checked.size() <= GROUP) {
            rules.addMethod(
                    hook("checkAll").addCode(calls(makeSubject, checked)).build());
        } else {
            addGroups(rules, makeSubject);
        }
        if (!unchecked.isEmpty()) {
            rules.addMethod(
                    hook("callUnchecked").addCode(calls(makeSubject, unchecked)).build());
        }
        if (hasHeader && header.size() < checked.size()) {
            rules.addMethod(
                    hook("checkHeader").addCode(calls(makeSubject, header)).build());
        }
        return rules.addMethod(Methods.hook("ruleRows", ArrayTypeName.of(Types.STRING))
                .addModifiers(FINAL)
                .addCode("return new String[] {")
                .addCode(Literals.rows(RULES.table(rows)))
                .addCode("};\n")
                .build());
    }

    private void addGroups(TypeSpec.Builder rules, CodeBlock makeSubject) {
        MethodSpec.Builder all = hook("checkAll");
        List<MethodSpec> groups = new ArrayList<>();
        for (int first = 0; first < checked.size(); first += GROUP) {
            String name = "checkFrom" + checked.get(first);
            all.addCode("$L(address, run);\n", name);
            groups.add(atAddress(MethodSpec.methodBuilder(name).addModifiers(PRIVATE))
                    .addCode(calls(makeSubject, checked.subList(first, Math.min(first + GROUP, checked.size()))))
                    .build());
        }
        rules.addMethod(all.build()).addMethods(groups);
    }

    private static MethodSpec.Builder hook(String name) {
        return atAddress(Methods.hook(name, TypeName.VOID).addModifiers(FINAL));
    }

    private static MethodSpec.Builder atAddress(MethodSpec.Builder method) {
        return method.addParameter(TypeName.LONG, "address").addParameter(Types.runtime(".engine", "Run"), "run");
    }

    private CodeBlock calls(CodeBlock makeSubject, List<Integer> numbers) {
        if (numbers.isEmpty()) {
            return CodeBlock.of("");
        }
        StringBuilder calls = new StringBuilder();
        for (int number : numbers) {
            calls.append("run.rule = ").append(number).append(";\n");
            calls.append(stubs.get(number).name())
                    .append('(')
                    .append(subject.name())
                    .append(", run);\n");
        }
        return CodeBlock.of("$T $L = $L;\n$L", subject.type(), subject.name(), makeSubject, calls.toString());
    }

    private String javadoc(RuleCoverage coverage, String text, String link) {
        String note = coverage.note() == null ? "" : ": " + Docs.escape(coverage.note());
        return Docs.paragraph(text.isBlank() ? "The release gives this rule no text" : text)
                + (text.endsWith(".") ? "" : ".")
                + "\n\n<p>Status: " + coverage.status().label() + note + ".\n\n"
                + "@param " + subject.name() + " the " + subject.name()
                + " to check\n@param context takes the verdict\n@see "
                + Docs.link(link, coverage.rule().vuid()) + "\n";
    }
}
