package dev.vkgen.generator.cli;

import dev.vkgen.spec.locate.ReleaseLocator;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that every command has for finding the releases on this machine. */
final class CacheOption {
    @Option(
            names = "--cache",
            paramLabel = "DIR",
            order = 14,
            description = "Where downloads are kept. Default: VKGEN_CACHE, else your cache folder.")
    private @Nullable String cache;

    ReleaseLocator.Builder locator(Terminal terminal) {
        return ReleaseLocator.builder()
                .environment(terminal.environment())
                .cacheDirectory(cache == null ? null : Path.of(cache))
                .messages(terminal);
    }
}
