package dev.vkgen.generator.cli;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.generator.plan.PlannedRules;
import dev.vkgen.generator.report.RuleList;
import dev.vkgen.spec.Selection;
import java.util.List;
import java.util.stream.Stream;

/** {@code vkgen rules}. */
final class RulesCommand implements Command {
    private static final Option STATUS = new Option(
            "--status",
            "STATUS",
            Option.Use.REPEATABLE,
            "List only the rules that are generated, runtime, reworded or unchecked. Repeat it for more.");

    @Override
    public String summary() {
        return "List the valid-usage rules of a selection and how each is checked.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "vkgen rules --spec 1.4.321 --status reworded,unchecked",
                "vkgen rules --spec 1.4.321 --include VkAttachmentReference2 --format json");
    }

    @Override
    public List<Option> options() {
        return CommonOptions.withDownloads(
                CommonOptions.SPEC, CommonOptions.INCLUDE, STATUS, CommonOptions.TEXT_OR_JSON);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        boolean json = CommonOptions.wantsJson(arguments);
        List<String> statuses = arguments.chosen(
                STATUS, Stream.of(RuleStatus.values()).map(RuleStatus::label).toList());
        Selection selection = CommonOptions.selection(arguments, terminal);
        List<RuleCoverage> rules = PlannedRules.of(selection).stream()
                .filter(rule ->
                        statuses.isEmpty() || statuses.contains(rule.status().label()))
                .toList();
        terminal.print(
                json ? RuleList.json(rules) : RuleList.text(selection.registry().version(), rules, terminal.colour()));
        return DONE;
    }
}
