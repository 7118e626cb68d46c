package dev.vkgen.conformance;

import dev.vkgen.harness.Json;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One way in which our report on a case fails to agree with the layer.
 *
 * @param vuid the rule that only one side reports
 */
public record Difference(Side side, String vuid, Case witness, Report report) {
    /** Who alone reports the rule. */
    public enum Side {
        /** The layer calls the struct valid. */
        WE,
        LAYER
    }

    /** The structs whose rules may be left open, since they are outside the render pass family. */
    private static final Pattern MAY_BE_OPEN = Pattern.compile("VUID-Vk(Sampler|Image|Buffer).*");

    /** Empty when the case agrees. We may report more than the layer does, which often stops at the first fault. */
    public static List<Difference> between(Case witness, Report report) {
        List<String> ours =
                report.violations().stream().map(Finding::vuid).distinct().toList();
        if (witness.vuids().isEmpty()) {
            return ours.stream()
                    .map(id -> new Difference(Side.WE, id, witness, report))
                    .toList();
        }
        if (witness.anyId() && !ours.isEmpty()) {
            return List.of();
        }
        return witness.vuids().stream()
                .filter(id -> !ours.contains(id))
                .map(id -> new Difference(Side.LAYER, id, witness, report))
                .filter(missed -> !(MAY_BE_OPEN.matcher(missed.vuid()).matches() && missed.isOpen()))
                .toList();
    }

    /** Whether we left the rule undecided or unchecked. */
    public boolean isOpen() {
        return Stream.concat(report.undecided().stream(), report.unchecked().stream())
                .anyMatch(rule -> rule.vuid().equals(vuid));
    }

    /** Whether we report this rule, and each of those findings passes a test. */
    public boolean everyFault(Predicate<Fault> test) {
        List<Fault> faults = faults(Pattern.quote(vuid) + "$").toList();
        return !faults.isEmpty() && faults.stream().allMatch(test);
    }

    /** Whether the path, the values or the conflict of each of our findings of this rule has a match for a pattern. */
    public boolean findingsMention(String pattern) {
        return everyFault(fault -> fault.mentions(pattern));
    }

    /** Whether we report a rule whose id has a match for a pattern. */
    public boolean weReport(String pattern) {
        return weReport(pattern, fault -> true);
    }

    /** Whether we report a rule whose id has a match for a pattern, with a finding that passes a test. */
    public boolean weReport(String pattern, Predicate<Fault> test) {
        return faults(pattern).anyMatch(test);
    }

    private Stream<Fault> faults(String idPattern) {
        Predicate<String> wanted = Pattern.compile(idPattern).asPredicate();
        return report.violations().stream()
                .filter(finding -> wanted.test(finding.vuid()))
                .map(finding -> Fault.of(finding, witness.value()));
    }

    /** Whether some dependency of the pass passes a test. The layer's verdicts have no path to say which. */
    public boolean hasDependency(Predicate<Map<String, Object>> test) {
        return witness.value().get("pDependencies") instanceof List<?> dependencies
                && dependencies.stream().map(Json::object).anyMatch(test);
    }

    /** Whether some struct in the case, as its map of members, passes a test. */
    public boolean hasStruct(Predicate<Map<String, Object>> test) {
        return structs(witness.value()).anyMatch(test);
    }

    private static Stream<Map<String, Object>> structs(Object value) {
        return switch (value) {
            case Map<?, ?> members ->
                Stream.concat(
                        Stream.of(Json.object(members)),
                        members.values().stream().flatMap(Difference::structs));
            case List<?> elements -> elements.stream().flatMap(Difference::structs);
            default -> Stream.empty();
        };
    }

    @Override
    public String toString() {
        return (side == Side.WE ? "only we report " : "only the layer reports ") + vuid;
    }
}
