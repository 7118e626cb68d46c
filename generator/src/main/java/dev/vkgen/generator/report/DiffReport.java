package dev.vkgen.generator.report;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.plan.PlannedRules;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.diff.ReleaseDiff;
import dev.vkgen.spec.model.SpecException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What changes for a selection between two releases, with how each changed rule is checked. */
public final class DiffReport {
    private final ReleaseDiff diff;
    private final DiffSummary summary;
    private final List<RuleRow> rules;

    DiffReport(ReleaseDiff diff, List<String> includes, Function<Selection, List<RuleCoverage>> coverage) {
        this.diff = diff;
        List<RuleCoverage> before = coverage.apply(diff.from());
        List<RuleCoverage> after = coverage.apply(diff.to());
        rules = RuleRow.of(diff.rules(), before, after);
        summary = new DiffSummary(
                diff,
                includes.isEmpty() ? List.of(diff.to().hasCommands() ? "the core" : "render-pass") : includes,
                rules,
                before,
                after);
    }

    /**
     * Reads two releases and compares them.
     *
     * @param includes structs, extensions, core versions or {@code all}; empty for the render pass family
     * @throws SpecException if a release cannot be read, or a name matches nothing in either
     */
    public static DiffReport compare(Path fromVkXml, Path toVkXml, List<String> includes) {
        return compare(fromVkXml, toVkXml, includes, false);
    }

    /**
     * Reads two releases and compares them, with or without commands.
     *
     * @throws SpecException if a release cannot be read, or a name matches nothing in either
     */
    public static DiffReport compare(Path fromVkXml, Path toVkXml, List<String> includes, boolean commands) {
        ReleaseDiff diff =
                ReleaseDiff.between(RegistryReader.read(fromVkXml), RegistryReader.read(toVkXml), includes, commands);
        return new DiffReport(diff, includes, PlannedRules::of);
    }

    /** Whether nothing changed, not even editorially. */
    public boolean isEmpty() {
        return diff.isEmpty();
    }

    /** What a user should hear about either release, a line each. */
    public List<String> warnings() {
        return Stream.of(diff.from(), diff.to())
                .flatMap(side -> side.warnings().stream())
                .distinct()
                .toList();
    }

    /** The report without colour, and with editorial changes only counted. */
    public String render(DiffFormat format) {
        return render(format, false, false);
    }

    /**
     * The report, with LF line ends.
     *
     * @param all whether to show editorial changes, and long runs of new constants in full
     * @param colour whether text gets terminal colours
     */
    public String render(DiffFormat format, boolean all, boolean colour) {
        List<RuleRow> shown = rules.stream().filter(row -> all || !row.minor()).toList();
        return switch (format) {
            case TEXT -> new DiffText(new Text(colour)).render(summary, DiffPart.of(summary, shown, !all), all);
            case MARKDOWN -> new DiffMarkdown().render(summary, DiffPart.of(summary, shown, !all), all);
            case JSON -> DiffJson.render(summary, diff.types(), shown);
            case HTML -> new DiffHtml().render(summary, DiffPart.of(summary, rules, !all), all);
        };
    }
}
