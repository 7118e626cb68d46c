package dev.vkgen.generator.cli;

import dev.vkgen.generator.report.ReleaseList;
import dev.vkgen.spec.locate.KnownRelease;
import java.util.List;

/** {@code vkgen releases}. */
final class ReleasesCommand implements Command {
    private static final Option LOCAL = Option.flag("--local", "List only the releases that need no download.");

    @Override
    public String summary() {
        return "List the releases that are pinned, cached or installed.";
    }

    @Override
    public List<String> examples() {
        return List.of("vkgen releases --local", "vkgen releases --format json");
    }

    @Override
    public List<Option> options() {
        return List.of(LOCAL, CommonOptions.TEXT_OR_JSON, CommonOptions.CACHE);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        boolean json = CommonOptions.wantsJson(arguments);
        List<KnownRelease> releases = CommonOptions.locator(arguments, terminal).build().releases().stream()
                .filter(release -> !arguments.has(LOCAL) || !release.copies().isEmpty())
                .toList();
        terminal.print(json ? ReleaseList.json(releases) : ReleaseList.text(releases));
        return DONE;
    }
}
