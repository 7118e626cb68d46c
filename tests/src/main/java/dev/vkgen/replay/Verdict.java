package dev.vkgen.replay;

import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import java.util.List;
import java.util.Map;

/**
 * What the checks said of one recorded call.
 *
 * @param index of the call in its program
 * @param open the undecided and the unchecked rules
 * @param decided the ids of the rules that held or were broken
 */
public record Verdict(
        String program,
        int index,
        String command,
        Map<String, Object> arguments,
        List<Finding> violations,
        List<OpenRule> open,
        List<String> decided) {
    /** As the scorer names a call. */
    public String place() {
        return program + "#" + index;
    }

    List<String> violatedIds() {
        return violations.stream().map(Finding::vuid).distinct().toList();
    }

    List<String> openIds() {
        return open.stream().map(OpenRule::vuid).distinct().toList();
    }
}
