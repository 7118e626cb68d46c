package dev.vkgen.generator.cli;

import dev.vkgen.generator.report.WordingReview;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.locate.KnownRelease;
import dev.vkgen.spec.locate.ReleaseLocator;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "review",
        description = "List the wordings that cost a rule its check, for those who work on vkgen.",
        customSynopsis = "vkgen review RELEASES... [OPTIONS]",
        footer = {
            "  vkgen review 1.3.290..1.4.321 --include all --commands",
            "  vkgen review 1.3.290 1.4.321 --rule 03077"
        })
final class ReviewCommand implements Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "RELEASES",
            description = "Specs, oldest first. FIRST..LAST also stands for every release between the two that is on"
                    + " this machine.")
    private List<String> specs = new ArrayList<>();

    @Option(names = "--new", order = 3, description = "Also list the new explicit rules that have no check.")
    private boolean newRules;

    @Option(
            names = "--rule",
            paramLabel = "NUMBER",
            split = ",",
            order = 4,
            description = "List instead every wording of the rules with this number, with or without a check.")
    private List<String> numbers = new ArrayList<>();

    @Mixin
    private final SelectionOptions selection = new SelectionOptions();

    @Mixin
    private final DownloadOptions downloads = new DownloadOptions();

    @Override
    public int run(Terminal terminal) {
        ReleaseLocator locator = downloads.locator(terminal).build();
        WordingReview review = new WordingReview(selection.includes(), selection.commands(), newRules, numbers);
        List<Path> files =
                specs.stream().flatMap(spec -> files(spec, locator).stream()).toList();
        Registry last = RegistryReader.read(files.get(files.size() - 1));
        for (Path vkXml : files) {
            Registry registry = RegistryReader.read(vkXml);
            terminal.warn(registry.warnings());
            review.add(registry, last);
        }
        terminal.print(review.text());
        return review.checksLost() ? CHECK_FAILED : DONE;
    }

    private static List<Path> files(String spec, ReleaseLocator locator) {
        String[] ends = spec.split("\\.\\.", 2);
        Optional<Version> first = Version.parse(ends[0]);
        if (ends.length < 2 || first.isEmpty()) {
            return List.of(locator.locate(spec).vkXml());
        }
        Version last = Version.parse(ends[1])
                .filter(version -> version.compareTo(first.get()) > 0)
                .orElseThrow(() -> new SpecException(
                        "'" + spec + "' is no range. Give two versions, the older first, as in 1.3.204..1.4.321."));
        List<Path> files = new ArrayList<>(List.of(locator.locate(ends[0]).vkXml()));
        for (KnownRelease release : locator.releases()) {
            if (release.version().compareTo(first.get()) > 0
                    && release.version().compareTo(last) < 0
                    && !release.copies().isEmpty()) {
                files.add(locator.locate(release.version().toString()).vkXml());
            }
        }
        files.add(locator.locate(ends[1]).vkXml());
        return files;
    }
}
