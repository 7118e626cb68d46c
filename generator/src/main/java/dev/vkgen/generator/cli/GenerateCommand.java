package dev.vkgen.generator.cli;

import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.generator.output.Output;
import dev.vkgen.generator.output.OutputRequest;
import dev.vkgen.generator.output.OutputResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = "Write Java structs, enums, commands and rule stubs for a release.",
        customSynopsis = "vkgen generate --package=NAME --out=DIR [OPTIONS]",
        footer = {
            "  vkgen generate --spec 1.4.321 --package com.example.vk --out build/vk",
            "  vkgen generate --spec installed --package vk --out build/vk --include all"
        })
final class GenerateCommand implements Subcommand {
    @Option(names = "--package", paramLabel = "NAME", required = true, description = "The Java package of the output.")
    private String packageName = "";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The source root to write to. Files that vkgen did not write are left alone.")
    private String out = "";

    /** Not split at commas: vulkaninfo puts them in its file names. */
    @Option(
            names = "--profile",
            paramLabel = "PATH",
            order = 3,
            description = "A Vulkan Profiles file, or a folder of them, to turn into Device constants.")
    private List<String> profiles = new ArrayList<>();

    @Option(names = "--deprecations", order = 4, description = "Mark what the release deprecates with @Deprecated.")
    private boolean deprecations;

    @Option(
            names = "--fail-on-reworded",
            order = 5,
            description = "Exit with 1 if a hand-written check does not know its rule's wording in this release.")
    private boolean failOnReworded;

    @Mixin
    private final ReleaseOptions release = new ReleaseOptions();

    @Mixin
    private final SelectionOptions selection = new SelectionOptions();

    @Override
    public int run(Terminal terminal) {
        GeneratorOptions options =
                GeneratorOptions.of(packageName).withDeprecations(deprecations).withCommands(selection.commands());
        Path folder = Path.of(out);
        OutputRequest request = new OutputRequest(release.locate(terminal), selection.includes(), options, folder)
                .withProfiles(profiles.stream().map(Path::of).toList());
        OutputResult result = Output.update(request);
        terminal.warn(result.warnings());
        terminal.accept(result.rules().line());
        terminal.accept(result.line(folder));
        return failOnReworded && !result.rules().reworded().isEmpty() ? CHECK_FAILED : DONE;
    }
}
