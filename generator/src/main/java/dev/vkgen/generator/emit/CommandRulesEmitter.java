package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.generator.plan.Planner;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.generator.stub.StubConstants;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes the stubs of commands, one command after another. Where several have a sentence, the first holds its text,
 * and its check if that comes out the same; the others refer to it.
 */
final class CommandRulesEmitter {
    private static final ParameterSpec CALL =
            ParameterSpec.builder(Types.runtime("", "Call"), "call").build();

    private final Target target;

    /** By the markup of a sentence, the command and the number of the first rule that has it. */
    private final Map<String, String> texts = new HashMap<>();

    /** By a sentence and the source of its check, a call of the method that has that source. */
    private final Map<List<String>, CodeBlock> checks = new HashMap<>();

    /** The sentences of more than one command. */
    private final Set<String> shared = new HashSet<>();

    CommandRulesEmitter(Target target) {
        this.target = target;
        Set<String> seen = new HashSet<>();
        for (Command command : target.selection().commands()) {
            for (Rule rule : target.selection().rules(command.asStruct())) {
                if (!rule.implicit() && !seen.add(rule.html())) {
                    shared.add(rule.html());
                }
            }
        }
    }

    TypeSpec emit(Command command, List<Planner.Plan> plans) {
        RulesClass rules = new RulesClass(target, command.name(), CALL);
        List<MethodSpec> sharedChecks = new ArrayList<>();
        Map<String, String> ownTexts = new HashMap<>();
        for (Planner.Plan plan : plans) {
            String sentence = plan.coverage().rule().html();
            CodeBlock body = shared.contains(sentence) && plan.coverage().status() == RuleStatus.GENERATED
                    ? sharedCheck(command, plan, rules, sharedChecks)
                    : body(plan, rules.constants);
            if (shared.contains(sentence) && !texts.containsKey(sentence)) {
                ownTexts.put(sentence, command.name() + "," + rules.size());
            }
            rules.add(plan, body, texts.getOrDefault(sentence, ""));
        }
        texts.putAll(ownTexts);
        CodeBlock type = CodeBlock.of(
                "new $T($T.INSTANCE, $S, false, $L, $T.NO_TYPE, $L, \"\")",
                Types.STRUCT_TYPE,
                target.catalog(),
                command.name(),
                command.asStruct().size(),
                Types.STRUCT_TYPE,
                Literals.textBlock(StructRows.parameters(target, command)));
        return rules.builder(CodeBlock.of("TYPE"), CodeBlock.of("run.call()"), false)
                .addJavadoc("""
                        The valid-usage rules of {@code $L}. To change one, override its method and
                        pass an instance to {@link dev.vkgen.runtime.Validator#with}.
                        """, command.name())
                .addField(FieldSpec.builder(Types.STRUCT_TYPE, "TYPE", STATIC, FINAL)
                        .initializer(type)
                        .build())
                .addMethods(sharedChecks)
                .build();
    }

    private CodeBlock sharedCheck(Command command, Planner.Plan plan, RulesClass rules, List<MethodSpec> methods) {
        Rule rule = plan.coverage().rule();
        List<String> key =
                List.of(rule.html(), body(plan, new StubConstants(target)).toString());
        CodeBlock call = checks.get(key);
        if (call == null) {
            String name = "sharedCheck" + rules.size();
            methods.add(MethodSpec.methodBuilder(name)
                    .addJavadoc("The check of $L, for every command that has its sentence.\n", Docs.escape(rule.vuid()))
                    .addModifiers(STATIC)
                    .addParameter(CALL)
                    .addParameter(Types.CONTEXT, "context")
                    .addCode(body(plan, rules.constants))
                    .build());
            call = CodeBlock.of("$T.$L(call, context);\n", target.rules(command.name()), name);
            checks.put(key, call);
        }
        return call;
    }

    private CodeBlock body(Planner.Plan plan, StubConstants constants) {
        StubBody body = new StubBody(target, constants, CALL.name());
        plan.check().write(body);
        return body.build();
    }
}
