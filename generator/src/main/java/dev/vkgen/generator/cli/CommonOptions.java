package dev.vkgen.generator.cli;

import dev.vkgen.generator.cli.Option.Use;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.locate.LocatedRelease;
import dev.vkgen.spec.locate.ReleaseLocator;
import dev.vkgen.spec.model.Registry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The options that several commands share, and the release that they lead to. */
final class CommonOptions {
    static final Option SPEC = new Option(
            "--spec",
            "SPEC",
            Use.OPTIONAL,
            "The release: a version such as 1.4.321, 'installed', or the path of a vk.xml, its folder, an SDK or a"
                    + " Vulkan-Headers checkout. Default: the installed one, else the newest cached, else the newest pinned.");
    static final Option INCLUDE = new Option(
            "--include",
            "NAME",
            Use.REPEATABLE,
            "A struct, an extension, a core version such as 1.2, 'all', or the default, 'render-pass'. Repeat it for more.");
    static final Option TEXT_OR_JSON = new Option("--format", "FORMAT", Use.OPTIONAL, "text (the default) or json.");
    static final Option DIGEST = new Option(
            "--digest",
            "SHA256",
            Use.OPTIONAL,
            "Refuse the release unless its files have this digest. For diff, that of NEW.");
    static final Option CACHE = new Option(
            "--cache", "DIR", Use.OPTIONAL, "Where downloads are kept. Default: VKGEN_CACHE, else your cache folder.");

    private static final Option OFFLINE = Option.flag("--offline", "Never download. VKGEN_OFFLINE=1 does the same.");
    private static final Option MIRROR = new Option(
            "--mirror",
            "URL",
            Use.OPTIONAL,
            "Where to download from. Default: VKGEN_MIRROR, else Vulkan-Headers on GitHub.");

    private CommonOptions() {}

    /** A command's own options, and then those for downloads. */
    static List<Option> withDownloads(Option... own) {
        List<Option> options = new ArrayList<>(List.of(own));
        options.addAll(List.of(OFFLINE, MIRROR, DIGEST, CACHE));
        return options;
    }

    static ReleaseLocator.Builder locator(Arguments arguments, Terminal terminal) {
        return ReleaseLocator.builder()
                .environment(terminal.environment())
                .offline(arguments.has(OFFLINE))
                .mirror(arguments.optional(MIRROR))
                .cacheDirectory(arguments.has(CACHE) ? Path.of(arguments.required(CACHE)) : null)
                .digest(arguments.optional(DIGEST))
                .messages(terminal)
                .progress(new ProgressLine(terminal));
    }

    static LocatedRelease release(Arguments arguments, Terminal terminal) {
        return locator(arguments, terminal).build().locate(arguments.optional(SPEC));
    }

    static Registry registry(Arguments arguments, Terminal terminal) {
        Registry registry = RegistryReader.read(release(arguments, terminal).vkXml());
        terminal.warn(registry.warnings());
        return registry;
    }

    static Selection selection(Arguments arguments, Terminal terminal) {
        return Selection.of(registry(arguments, terminal), arguments.split(INCLUDE));
    }

    static boolean wantsJson(Arguments arguments) {
        return arguments.chosen(TEXT_OR_JSON, List.of("text", "json")).contains("json");
    }
}
