package dev.vkgen.generator.cli;

import dev.vkgen.generator.report.DiffFormat;
import dev.vkgen.generator.report.DiffReport;
import java.nio.file.Path;
import java.util.List;

/** {@code vkgen diff}. */
final class DiffCommand implements Command {
    private static final Option OLD =
            Option.operand("OLD", "The release to compare from: a version, 'installed' or a path.");
    private static final Option NEW = Option.operand("NEW", "The release to compare to.");
    private static final Option FORMAT =
            new Option("--format", "FORMAT", Option.Use.OPTIONAL, "text (the default), markdown, json or html.");
    private static final Option ALL = Option.flag("--all", "Show editorial changes too, and every new constant.");
    private static final Option EXIT_CODE = Option.flag("--exit-code", "Exit with 1 if anything changed.");

    @Override
    public String summary() {
        return "Say what changes for a selection from one release to another.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "vkgen diff 1.3.290 1.4.321",
                "vkgen diff installed 1.4.321 --include all --format html > changes.html");
    }

    @Override
    public List<Option> options() {
        return CommonOptions.withDownloads(OLD, NEW, CommonOptions.INCLUDE, FORMAT, ALL, EXIT_CODE);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        DiffFormat format = arguments.has(FORMAT) ? DiffFormat.named(arguments.required(FORMAT)) : DiffFormat.TEXT;
        Path from = CommonOptions.locator(arguments, terminal)
                .digest(null)
                .build()
                .locate(arguments.required(OLD))
                .vkXml();
        Path to = CommonOptions.locator(arguments, terminal)
                .build()
                .locate(arguments.required(NEW))
                .vkXml();
        DiffReport report = DiffReport.compare(from, to, arguments.split(CommonOptions.INCLUDE));
        terminal.warn(report.warnings());
        terminal.print(report.render(format, arguments.has(ALL), terminal.colour()));
        return arguments.has(EXIT_CODE) && !report.isEmpty() ? CHECK_FAILED : DONE;
    }
}
