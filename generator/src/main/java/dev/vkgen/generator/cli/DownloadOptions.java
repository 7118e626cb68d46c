package dev.vkgen.generator.cli;

import dev.vkgen.spec.locate.ReleaseLocator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that may download a release. */
final class DownloadOptions {
    @Option(names = "--offline", order = 11, description = "Never download. VKGEN_OFFLINE=1 does the same.")
    private boolean offline;

    @Option(
            names = "--mirror",
            paramLabel = "URL",
            order = 12,
            description = "Where to download from. Default: VKGEN_MIRROR, else Vulkan-Headers on GitHub.")
    private @Nullable String mirror;

    @Option(
            names = "--digest",
            paramLabel = "SHA256",
            order = 13,
            description = "Refuse the release unless its files have this digest. For diff, that of NEW.")
    private @Nullable String digest;

    @Mixin
    private final CacheOption cache = new CacheOption();

    ReleaseLocator.Builder locator(Terminal terminal) {
        return cache.locator(terminal)
                .offline(offline)
                .mirror(mirror)
                .digest(digest)
                .progress(new ProgressLine(terminal));
    }
}
