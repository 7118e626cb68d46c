package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Sync;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A sentence that demands one of some pipeline stages can be narrower than the rest of its release: it may be silent on
 * {@code ALL_COMMANDS}, or leave out a stage that {@code <sync>} gives to the access. A mask that meets the demand only
 * in such a way is neither passed nor rejected.
 */
final class StageDemands {
    private static final String OPEN = "the release's table of stages allows this mask, and the sentence does not";
    private static final String STAGES = "VkPipelineStageFlagBits2";
    private static final String ALL_COMMANDS = "VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT_KHR";

    private final Registry registry;
    private final List<Condition.Test> premises;

    /** Takes the conditions under which the requirement applies. */
    StageDemands(Registry registry, List<Condition.Test> premises) {
        this.registry = registry;
        this.premises = premises;
    }

    /** A requirement, with each demand for a stage left open for the flags that the release allows elsewhere. */
    Condition soften(Condition requirement) {
        if (requirement instanceof Condition.Junction junction) {
            List<Condition> parts = new ArrayList<>();
            for (Condition part : junction.parts()) {
                parts.add(soften(part));
            }
            return Condition.join(junction.all(), parts);
        }
        Value.Constants wanted = requirement instanceof Condition.Test test ? included(test) : null;
        if (wanted == null || !wanted.sort().type().startsWith(STAGES)) {
            return requirement;
        }
        List<EnumConstant> unlisted = new ArrayList<>();
        for (String name : allowed(wanted)) {
            Optional<EnumConstant> flag = registry.enumConstant(name);
            if (flag.isPresent() && (flag.get().value() & wanted.value()) == 0) {
                unlisted.add(flag.get());
            }
        }
        if (unlisted.isEmpty()) {
            return requirement;
        }
        Value mask = ((Condition.Test) requirement).subject();
        Condition otherwise = Condition.test(Question.SHARES_BITS, mask, new Value.Constants(unlisted, wanted.sort()));
        return Condition.any(requirement, Condition.all(otherwise, new Condition.Unseen(OPEN)));
    }

    private Set<String> allowed(Value.Constants wanted) {
        Set<String> stages = new LinkedHashSet<>(names(wanted));
        stages.add(ALL_COMMANDS);
        Sync sync = registry.sync().orElse(null);
        if (sync == null) {
            return stages;
        }
        for (Condition.Test premise : premises) {
            Value.Constants bits = included(premise);
            List<String> accesses = bits == null ? List.of() : names(bits);
            for (Sync.Access access : sync.accesses()) {
                if (accesses.contains(access.name())) {
                    stages.addAll(access.stages());
                }
            }
        }
        for (Sync.Stage stage : sync.stages()) {
            if (!Collections.disjoint(stage.equivalent(), stages)) {
                stages.add(stage.name());
            }
        }
        return stages;
    }

    /** The bits of which a test wants a mask to have one; null for a test of another kind. */
    private static Value.@Nullable Constants included(Condition.Test test) {
        return test.question() == Question.SHARES_BITS
                        && test.expected()
                        && test.object() instanceof Value.Constants bits
                ? bits
                : null;
    }

    private static List<String> names(Value.Constants bits) {
        List<String> names = new ArrayList<>();
        for (EnumConstant bit : bits.constants()) {
            names.add(bit.name());
        }
        return names;
    }
}
