package dev.vkgen.generator.cli;

import dev.vkgen.generator.report.ReleaseList;
import dev.vkgen.spec.locate.KnownRelease;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "releases",
        description = "List the releases that are pinned, cached or installed.",
        customSynopsis = "vkgen releases [OPTIONS]",
        footer = {"  vkgen releases --local", "  vkgen releases --format json"})
final class ReleasesCommand implements Subcommand {
    @Option(names = "--local", description = "List only the releases that need no download.")
    private boolean local;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private String format = "text";

    @Mixin
    private final CacheOption cache = new CacheOption();

    @Override
    public int run(Terminal terminal) {
        boolean json = Choices.isJson(format);
        List<KnownRelease> releases = cache.locator(terminal).build().releases().stream()
                .filter(release -> !local || !release.copies().isEmpty())
                .toList();
        terminal.print(json ? ReleaseList.json(releases) : ReleaseList.text(releases));
        return DONE;
    }
}
