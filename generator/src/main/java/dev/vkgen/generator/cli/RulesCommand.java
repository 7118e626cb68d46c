package dev.vkgen.generator.cli;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.generator.plan.PlannedRules;
import dev.vkgen.generator.report.RuleList;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rules",
        description = "List the valid-usage rules of a selection and how each is checked.",
        customSynopsis = "vkgen rules [NAME...] [OPTIONS]",
        footer = {
            "  vkgen rules --spec 1.4.321 --status reworded,unchecked",
            "  vkgen rules VkAttachmentReference2 --spec 1.4.321 --format json"
        })
final class RulesCommand implements Subcommand {
    @Parameters(paramLabel = "NAME", description = "List the rules of just these structs and commands.")
    private List<String> owners = new ArrayList<>();

    @Option(
            names = "--status",
            paramLabel = "STATUS",
            split = ",",
            order = 3,
            description = "List only the rules that are generated, runtime, reworded or unchecked. Repeat it for more.")
    private List<String> statuses = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", order = 4, description = "text (the default) or json.")
    private String format = "text";

    @Mixin
    private final ReleaseOptions release = new ReleaseOptions();

    @Mixin
    private final SelectionOptions selection = new SelectionOptions();

    @Override
    public int run(Terminal terminal) {
        boolean json = Choices.isJson(format);
        List<String> labels =
                Stream.of(RuleStatus.values()).map(RuleStatus::label).toList();
        List<String> wanted = statuses.stream()
                .map(status -> Choices.oneOf(labels, "--status", status))
                .toList();
        if (!owners.isEmpty() && !selection.includes().isEmpty()) {
            throw new SpecException("Name structs and commands, or use --include, but not both. --include also lists"
                    + " the rules of what they reach.");
        }
        Registry registry;
        List<RuleCoverage> all;
        if (owners.isEmpty()) {
            Selection selected = release.select(selection, terminal);
            registry = selected.registry();
            all = PlannedRules.of(selected);
        } else {
            registry = release.read(terminal);
            all = RuleList.ofOwners(registry, owners);
        }
        List<RuleCoverage> rules = all.stream()
                .filter(rule ->
                        wanted.isEmpty() || wanted.contains(rule.status().label()))
                .toList();
        terminal.print(json ? RuleList.json(rules) : RuleList.text(registry.version(), rules, terminal.colour()));
        return DONE;
    }
}
