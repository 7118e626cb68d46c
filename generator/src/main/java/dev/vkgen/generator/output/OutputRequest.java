package dev.vkgen.generator.output;

import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.spec.locate.LocatedRelease;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What to generate, and where.
 *
 * @param includes structs, commands, extensions, core versions or {@code all}; empty for the render pass family or,
 *     with {@linkplain GeneratorOptions#withCommands commands}, for the core
 * @param profiles Vulkan Profiles files, or folders of them, whose profiles become the constants of a class
 *     {@code Profiles}
 * @param folder the source root, which may hold other files too
 * @param name tells apart generations that share a folder. A run replaces the earlier run of the same name.
 */
public record OutputRequest(
        LocatedRelease release,
        List<String> includes,
        List<Path> profiles,
        GeneratorOptions options,
        Path folder,
        String name) {
    /** The name of a generation that has its folder to itself. */
    public static final String DEFAULT_NAME = "default";

    public OutputRequest {
        includes = List.copyOf(includes);
        profiles = List.copyOf(profiles);
    }

    /** A request with no profiles. */
    public OutputRequest(
            LocatedRelease release, List<String> includes, GeneratorOptions options, Path folder, String name) {
        this(release, includes, List.of(), options, folder, name);
    }

    /** This request with other profiles. */
    public OutputRequest withProfiles(List<Path> filesOrFolders) {
        return new OutputRequest(release, includes, filesOrFolders, options, folder, name);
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
        if (!profiles.isEmpty()) {
            files.addAll(ProfileFiles.of(profiles));
        }
        return files;
    }
}
