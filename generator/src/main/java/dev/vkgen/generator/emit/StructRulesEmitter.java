package dev.vkgen.generator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.plan.Planner;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.spec.model.Struct;
import java.util.List;

/** Writes the stubs of a struct. */
final class StructRulesEmitter {
    private StructRulesEmitter() {}

    static TypeSpec emit(Target target, Struct struct, List<Planner.Plan> plans) {
        ClassName view = target.type(struct.name());
        RulesClass rules = new RulesClass(
                target, struct.name(), ParameterSpec.builder(view, "struct").build());
        for (Planner.Plan plan : plans) {
            StubBody body = new StubBody(target, rules.constants, "struct");
            plan.check().write(body);
            rules.add(plan, body.build(), "");
        }
        CodeBlock makeView = CodeBlock.of("new $T($T.ALL, address)", view, Types.MEMORY);
        return rules.builder(CodeBlock.of("$T.TYPE", view), makeView, struct.sType() != null)
                .addJavadoc("""
                        The valid-usage rules of {@link $T}. To change one, override its method and
                        pass an instance to {@link dev.vkgen.runtime.Validator#with}.
                        """, view)
                .build();
    }
}
