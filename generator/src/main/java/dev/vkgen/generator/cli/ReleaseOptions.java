package dev.vkgen.generator.cli;

import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.locate.LocatedRelease;
import dev.vkgen.spec.model.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name one release. */
final class ReleaseOptions {
    @Option(
            names = "--spec",
            paramLabel = "SPEC",
            order = 0,
            description =
                    "The release: a version such as 1.4.321, a tag, 'latest', 'installed', or the path of a vk.xml,"
                            + " its folder, an SDK or a Vulkan-Headers checkout. Default: the installed one, else the newest"
                            + " cached, else the newest pinned.")
    private @Nullable String spec;

    @Mixin
    private final DownloadOptions downloads = new DownloadOptions();

    LocatedRelease locate(Terminal terminal) {
        return downloads.locator(terminal).build().locate(spec);
    }

    Registry read(Terminal terminal) {
        Registry registry = RegistryReader.read(locate(terminal).vkXml());
        terminal.warn(registry.warnings());
        return registry;
    }

    Selection select(SelectionOptions options, Terminal terminal) {
        Selection selection = RegistryReader.select(locate(terminal).vkXml(), options.includes(), options.commands());
        terminal.warn(selection.warnings());
        return selection;
    }
}
