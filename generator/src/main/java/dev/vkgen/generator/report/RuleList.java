package dev.vkgen.generator.report;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.generator.plan.PlannedRules;
import dev.vkgen.generator.report.Text.Style;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Version;
import dev.vkgen.spec.text.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Rules with how each is checked. */
public final class RuleList {
    private static final int STATUS_WIDTH = "generated ".length();

    private RuleList() {}

    /**
     * The rules of just these structs and commands.
     *
     * @throws SpecException if a name is neither
     */
    public static List<RuleCoverage> ofOwners(Registry registry, List<String> names) {
        Set<String> owners = new HashSet<>();
        boolean commands = false;
        for (String name : names) {
            boolean command = registry.command(name).isPresent();
            if (!command && registry.struct(name).isEmpty()) {
                List<String> known = new ArrayList<>(registry.structNames());
                known.addAll(registry.commandNames());
                throw new SpecException("Vulkan " + registry.version() + " has no struct or command named '"
                        + Text.printable(name) + "'." + Suggestions.hint(name, known)
                        + " A release goes after --spec, and any other selection after --include.");
            }
            commands |= command;
            owners.add(registry.primaryName(name));
        }
        return PlannedRules.of(Selection.of(registry, names, commands)).stream()
                .filter(rule -> owners.contains(rule.struct())
                        || owners.contains(rule.rule().owner()))
                .toList();
    }

    /** The counts by status, then the rules under their structs. */
    public static String text(Version release, List<RuleCoverage> rules, boolean colour) {
        Text text = new Text(colour);
        StringJoiner counts = new StringJoiner(", ");
        for (RuleStatus status : RuleStatus.values()) {
            counts.add(rules.stream().filter(rule -> rule.status() == status).count() + " " + status.label());
        }
        StringBuilder out = new StringBuilder(text.in(Style.BOLD, "Vulkan " + release));
        out.append(": " + Text.count(rules.size(), "rule") + "; " + counts + "\n");
        String struct = "";
        for (RuleCoverage rule : rules) {
            if (!rule.struct().equals(struct)) {
                struct = rule.struct();
                out.append('\n').append(text.in(Style.BOLD, struct)).append('\n');
            }
            out.append(entry(text, rule));
        }
        return out.toString();
    }

    /** An array with an object for each rule, as {@code docs/command-line.md} describes. */
    public static String json(List<RuleCoverage> rules) {
        return Json.of(json -> {
            json.writeStartArray();
            for (RuleCoverage rule : rules) {
                Json.rule(json, rule);
            }
            json.writeEndArray();
        });
    }

    static String entry(Text text, RuleCoverage rule) {
        String indent = " ".repeat(2 + STATUS_WIDTH);
        return "  " + text.status(rule.status(), Text.padded(rule.status().label(), STATUS_WIDTH))
                + Text.printable(rule.rule().vuid()) + "\n"
                + indent + Text.printable(rule.rule().text()) + "\n"
                + (rule.note() == null ? "" : indent + text.in(Style.DIM, "reason: " + rule.note()) + "\n");
    }
}
