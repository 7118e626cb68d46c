package dev.vkgen.conformance;

import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One way in which a report fails to agree with the layer.
 *
 * @param vuid the rule that only one side reports
 */
public record Difference(Kind kind, String vuid) {
    /** Which side reports the rule. */
    public enum Kind {
        /** We do, and the layer calls the struct valid. */
        ONLY_OURS,
        /** The layer does. */
        ONLY_THE_LAYERS
    }

    /** The structs whose rules may be left open, since they are outside the render pass family. */
    private static final Pattern MAY_BE_OPEN = Pattern.compile("VUID-Vk(Sampler|Image|Buffer).*");

    /** Empty when the case agrees. We may report more than the layer does, which often stops at the first fault. */
    public static List<Difference> between(Case witness, Report report) {
        List<String> ours = report.violations().stream().map(Finding::vuid).distinct().toList();
        if (witness.vuids().isEmpty()) {
            return ours.stream().map(id -> new Difference(Kind.ONLY_OURS, id)).toList();
        }
        if (witness.anyId() && !ours.isEmpty()) {
            return List.of();
        }
        return witness.vuids().stream()
                .filter(id -> !ours.contains(id) && !(MAY_BE_OPEN.matcher(id).matches() && isOpen(id, report)))
                .map(id -> new Difference(Kind.ONLY_THE_LAYERS, id))
                .toList();
    }

    static boolean isOpen(String vuid, Report report) {
        return Stream.concat(report.undecided().stream(), report.unchecked().stream())
                .anyMatch(rule -> rule.vuid().equals(vuid));
    }

    /** The last part of the id, which for an explicit rule is its number. */
    public String number() {
        return vuid.substring(vuid.lastIndexOf('-') + 1);
    }

    @Override
    public String toString() {
        return (kind == Kind.ONLY_OURS ? "only we report " : "only the layer reports ") + vuid;
    }
}
