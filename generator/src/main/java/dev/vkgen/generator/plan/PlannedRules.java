package dev.vkgen.generator.plan;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;

/** Says how each rule of a selection is checked, without generating anything. */
public final class PlannedRules {
    private PlannedRules() {}

    /** By the name of the struct or command, then in the order of the specification. */
    public static List<RuleCoverage> of(Selection selection) {
        Planner planner = new Planner(selection);
        List<RuleCoverage> rules = new ArrayList<>();
        for (Struct struct : selection.structsAndCommands()) {
            for (Planner.Plan plan : planner.plan(struct)) {
                rules.add(plan.coverage());
            }
        }
        return List.copyOf(rules);
    }
}
