package dev.vkgen.generator.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The subcommands by name. Each class is loaded only when it is asked for. */
final class Commands {
    static final List<String> NAMES = List.of("generate", "rules", "diff", "explain", "export", "releases");

    private Commands() {}

    static @Nullable Command named(String name) {
        return switch (name) {
            case "generate" -> new GenerateCommand();
            case "rules" -> new RulesCommand();
            case "diff" -> new DiffCommand();
            case "explain" -> new ExplainCommand();
            case "export" -> new ExportCommand();
            case "releases" -> new ReleasesCommand();
            default -> null;
        };
    }
}
