package dev.vkgen.generator.cli;

import dev.vkgen.generator.report.DiffFormat;
import dev.vkgen.generator.report.DiffReport;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Say what changes for a selection from one release to another.",
        customSynopsis = "vkgen diff OLD NEW [OPTIONS]",
        footer = {
            "  vkgen diff 1.3.290 1.4.321",
            "  vkgen diff installed 1.4.321 --include all --format html > changes.html"
        })
final class DiffCommand implements Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description = "The release to compare from: a version, 'installed' or a path.")
    private String oldSpec = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "The release to compare to.")
    private String newSpec = "";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 3,
            description = "text (the default), markdown, json or html.")
    private String format = "text";

    @Option(names = "--all", order = 4, description = "Show editorial changes too, and every new constant.")
    private boolean all;

    @Option(names = "--exit-code", order = 5, description = "Exit with 1 if anything changed.")
    private boolean exitCode;

    @Mixin
    private final SelectionOptions selection = new SelectionOptions();

    @Mixin
    private final DownloadOptions downloads = new DownloadOptions();

    @Override
    public int run(Terminal terminal) {
        DiffFormat chosen = DiffFormat.named(format);
        Path from =
                downloads.locator(terminal).digest(null).build().locate(oldSpec).vkXml();
        Path to = downloads.locator(terminal).build().locate(newSpec).vkXml();
        DiffReport report = DiffReport.compare(from, to, selection.includes(), selection.commands());
        terminal.warn(report.warnings());
        terminal.print(report.render(chosen, all, terminal.colour()));
        return exitCode && !report.isEmpty() ? CHECK_FAILED : DONE;
    }
}
