package dev.vkgen.generator.cli;

import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.generator.cli.Option.Use;
import dev.vkgen.generator.output.Output;
import dev.vkgen.generator.output.OutputRequest;
import dev.vkgen.generator.output.OutputResult;
import dev.vkgen.spec.locate.LocatedRelease;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code vkgen generate}. Its cold start is measured, so it keeps clear of lambdas and streams. */
final class GenerateCommand implements Command {
    private static final Option PACKAGE =
            new Option("--package", "NAME", Use.REQUIRED, "The Java package of the output.");
    private static final Option OUT = new Option(
            "--out",
            "DIR",
            Use.REQUIRED,
            "The source root to write to. Files that vkgen did not write are left alone.");
    private static final Option PROFILE = new Option(
            "--profile",
            "PATH",
            Use.REPEATABLE,
            "A Vulkan Profiles file, or a folder of them, to turn into Device constants.");
    private static final Option DEPRECATIONS =
            Option.flag("--deprecations", "Mark what the release deprecates with @Deprecated.");
    private static final Option FAIL_ON_REWORDED =
            Option.flag("--fail-on-reworded", "Exit with 1 if a rule lost its check to a new wording.");

    @Override
    public String summary() {
        return "Write Java structs, enum tables and rule stubs for a release.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "vkgen generate --spec 1.4.321 --package com.example.vk --out build/vk",
                "vkgen generate --spec installed --package vk --out build/vk --include all");
    }

    @Override
    public List<Option> options() {
        return CommonOptions.withDownloads(
                CommonOptions.SPEC, PACKAGE, OUT, CommonOptions.INCLUDE, PROFILE, DEPRECATIONS, FAIL_ON_REWORDED);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        GeneratorOptions options =
                GeneratorOptions.of(arguments.required(PACKAGE)).withDeprecations(arguments.has(DEPRECATIONS));
        Path folder = Path.of(arguments.required(OUT));
        LocatedRelease release = CommonOptions.release(arguments, terminal);
        // Not split at commas: vulkaninfo puts them in its file names.
        List<Path> profiles = new ArrayList<>();
        for (String profile : arguments.all(PROFILE)) {
            profiles.add(Path.of(profile));
        }
        OutputRequest request = new OutputRequest(release, arguments.split(CommonOptions.INCLUDE), options, folder);
        OutputResult result = Output.update(request.withProfiles(profiles));
        terminal.warn(result.warnings());
        terminal.accept(result.rules().line());
        terminal.accept(result.line(folder));
        return arguments.has(FAIL_ON_REWORDED) && !result.rules().reworded().isEmpty() ? CHECK_FAILED : DONE;
    }
}
