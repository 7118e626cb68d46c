package dev.vkgen.generator.output;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import java.util.ArrayList;
import java.util.List;

/**
 * How the rules of a generation are checked, by {@link RuleStatus}.
 *
 * @param release the release that they come from, such as 1.4.321
 * @param reworded the ids of the rules whose checks do not run because their wording is new
 */
public record RuleSummary(String release, int generated, int runtime, List<String> reworded, int unchecked) {
    public RuleSummary {
        reworded = List.copyOf(reworded);
    }

    static RuleSummary of(String release, List<RuleCoverage> rules) {
        int generated = 0;
        int runtime = 0;
        int unchecked = 0;
        List<String> reworded = new ArrayList<>();
        for (RuleCoverage rule : rules) {
            switch (rule.status()) {
                case GENERATED -> generated++;
                case RUNTIME -> runtime++;
                case REWORDED -> reworded.add(rule.rule().vuid());
                case UNCHECKED -> unchecked++;
            }
        }
        return new RuleSummary(release, generated, runtime, reworded, unchecked);
    }

    /** The counts as one line for a log. */
    public String line() {
        int total = generated + runtime + reworded.size() + unchecked;
        return "Rules of Vulkan " + release + ": " + total + " in all, " + generated + " generated, " + runtime
                + " runtime, " + reworded.size() + " reworded, " + unchecked + " unchecked";
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (String vuid : reworded) {
            warnings.add(vuid + " is not checked: its wording in Vulkan " + release + " is new to this vkgen.");
        }
        return warnings;
    }
}
