package dev.vkgen.generator.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that choose a part of a release. */
final class SelectionOptions {
    @Option(
            names = "--include",
            paramLabel = "NAME",
            order = 1,
            description = "A type, a command, an extension, a core version such as 1.2, a range such as 1.0-1.3, 'all',"
                    + " or 'render-pass'. Repeat it for more. Default: render-pass, or with --commands the core.")
    private List<String> includes = new ArrayList<>();

    @Option(
            names = "--commands",
            order = 2,
            description = "Add the commands of the selected versions and extensions. A core version then brings those"
                    + " before it.")
    private boolean commands;

    /** Keeps an empty name between two commas, so that it is refused. */
    List<String> includes() {
        return includes.stream()
                .flatMap(names -> Stream.of(names.split(",", -1)))
                .map(String::strip)
                .toList();
    }

    boolean commands() {
        return commands;
    }
}
