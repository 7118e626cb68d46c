package dev.vkgen.spec.locate;

import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Version;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The releases that someone else put on this machine: at a path, on the search path, or installed. */
final class LocalReleases {
    static final String SPEC_PATH = "VKGEN_SPEC_PATH";
    static final List<String> SYSTEM_PREFIXES = List.of("/usr/local", "/usr", "/opt/homebrew", "/opt/local");

    /** Where vk.xml is in a registry folder, a Vulkan-Headers or Vulkan-Docs checkout, a prefix and an SDK. */
    private static final List<String> LAYOUTS = List.of(
            "vk.xml",
            "registry/vk.xml",
            "xml/vk.xml",
            "share/vulkan/registry/vk.xml",
            "x86_64/share/vulkan/registry/vk.xml",
            "aarch64/share/vulkan/registry/vk.xml",
            "macOS/share/vulkan/registry/vk.xml");

    private final Path base;
    private final Map<String, String> environment;
    private final List<String> prefixes;

    LocalReleases(Path base, Map<String, String> environment, List<String> prefixes) {
        this.base = base;
        this.environment = environment;
        this.prefixes = prefixes;
    }

    LocatedRelease atPath(String spec) {
        Path path = resolve(base, spec);
        if (Files.isRegularFile(path)) {
            if (path.endsWith(LocatedRelease.VALID_USAGE)) {
                throw new SpecException(path + " holds only the rules. Give the vk.xml beside it, or their folder.");
            }
            return LocatedRelease.at(path, Origin.PATH);
        }
        if (!Files.isDirectory(path)) {
            throw new SpecException(
                    "'" + spec + "' is not a release: "
                            + (Files.exists(path)
                                    ? path + " is not a regular file."
                                    : "there is no " + path.toAbsolutePath() + ".")
                            + " Give a version such as 1.4.321, the word latest or installed, or the path of a vk.xml or its folder.");
        }
        Path vkXml = inFolder(path);
        if (vkXml == null) {
            throw new SpecException(path + " holds no vk.xml. Give the folder that holds it, a Vulkan-Headers checkout"
                    + " or a Vulkan SDK folder.");
        }
        return LocatedRelease.at(vkXml, Origin.PATH);
    }

    /** Whether the text is the path of a folder with a release in it. */
    boolean isFolderOfRelease(String spec) {
        return inFolder(resolve(base, spec)) != null;
    }

    List<Path> searchPath() {
        List<Path> folders = new ArrayList<>();
        for (String entry : environment.getOrDefault(SPEC_PATH, "").split(File.pathSeparator, -1)) {
            if (!entry.isBlank()) {
                folders.add(resolve(base, entry));
            }
        }
        return folders;
    }

    List<LocatedRelease> onSearchPath(Version version) {
        List<LocatedRelease> found = new ArrayList<>();
        for (Path folder : searchPath()) {
            Path vkXml = inFolder(folder.resolve(version.toString()));
            if (vkXml != null) {
                found.add(LocatedRelease.at(vkXml, Origin.SPEC_PATH));
            }
        }
        return found;
    }

    /** The SDK's registry first, then those of the system. */
    List<LocatedRelease> installed() {
        List<LocatedRelease> found = new ArrayList<>();
        for (Path root : installRoots()) {
            Path vkXml = inFolder(root);
            if (vkXml != null) {
                found.add(LocatedRelease.at(vkXml, Origin.INSTALLED));
            }
        }
        return found;
    }

    List<Path> installRoots() {
        List<Path> roots = new ArrayList<>();
        String sdk = environment.getOrDefault("VULKAN_SDK", "");
        if (!sdk.isBlank()) {
            roots.add(resolve(base, sdk));
        }
        for (String prefix : prefixes) {
            if (roots.isEmpty() || !roots.get(0).equals(Path.of(prefix))) {
                roots.add(Path.of(prefix, "share", "vulkan", "registry"));
            }
        }
        return roots;
    }

    /** The versions that the subfolders of a folder are named after. */
    static NavigableSet<Version> versionsIn(Path folder) {
        NavigableSet<Version> versions = new TreeSet<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                for (Path entry : entries) {
                    Version.parse(entry.getFileName().toString()).ifPresent(versions::add);
                }
            } catch (IOException e) {
                throw new SpecException("Cannot list " + folder + " (" + e + "). Check its permissions.", e);
            }
        }
        return versions;
    }

    static Path resolve(Path base, String path) {
        try {
            return base.resolve(path);
        } catch (InvalidPathException e) {
            throw new SpecException(
                    "'" + path + "' is not a valid path here: " + e.getReason()
                            + ". A path with accents needs a UTF-8 locale, such as LC_ALL=C.UTF-8.",
                    e);
        }
    }

    private static @Nullable Path inFolder(Path folder) {
        for (String layout : LAYOUTS) {
            Path vkXml = folder.resolve(layout);
            if (Files.isRegularFile(vkXml)) {
                return vkXml;
            }
        }
        return null;
    }
}
