package dev.vkgen.generator.output;

import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.spec.locate.LocatedRelease;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What to generate, and where.
 *
 * @param includes structs, extensions, core versions or {@code all}; empty for the render pass family
 * @param folder the source root, which may hold other files too
 * @param name tells apart generations that share a folder. A run replaces the earlier run of the same name.
 */
public record OutputRequest(
        LocatedRelease release, List<String> includes, GeneratorOptions options, Path folder, String name) {
    /** The name of a generation that has its folder to itself. */
    public static final String DEFAULT_NAME = "default";

    public OutputRequest {
        includes = List.copyOf(includes);
    }

    /** A request with the {@link #DEFAULT_NAME}. */
    public OutputRequest(LocatedRelease release, List<String> includes, GeneratorOptions options, Path folder) {
        this(release, includes, options, folder, DEFAULT_NAME);
    }

    /** The files whose content decides the output. */
    public List<Path> inputFiles() {
        List<Path> files = new ArrayList<>();
        files.add(release.vkXml());
        if (release.validUsage() != null) {
            files.add(release.validUsage());
        }
        return files;
    }
}
