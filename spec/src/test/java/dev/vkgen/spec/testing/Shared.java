package dev.vkgen.spec.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.locate.LocatedRelease;
import dev.vkgen.spec.locate.ReleaseLocator;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The reference material, which is not part of the repository. Releases come from the folder {@code shared} beside the
 * checkout, else from wherever vkgen finds them without a download; {@code scripts/fetch-releases} puts them in its
 * cache. A test that asks for something absent is skipped, or fails when the variable {@code VKGEN_REQUIRE_ALL} is set.
 */
public final class Shared {
    /** The reference releases, oldest first. {@link Abi} knows their layouts. */
    public static final List<String> RELEASES = listed("reference");

    /** The newest release, on which the traces were recorded. It has no pin and no recorded layouts. */
    public static final String LATEST = listed("latest").get(0);

    /** The other releases of the SDK from 1.3.204 on, and 1.2.170, oldest first. */
    public static final List<String> SDK_RELEASES = listed("sdk");

    /** The checkout's folder for what outlives a clean build. Tests run in a module's folder. */
    static final Path KEPT = Path.of(Files.isDirectory(Path.of("scripts")) ? "." : "..", ".cache")
            .toAbsolutePath()
            .normalize();

    static final Path ROOT = Path.of(System.getProperty("vkgen.shared", "../../shared"))
            .toAbsolutePath()
            .normalize();
    private static final Map<String, Registry> REGISTRIES = new ConcurrentHashMap<>();

    private Shared() {}

    /** A file or folder of recorded data, such as {@code traces/traces.jsonl.gz}. */
    public static Path path(String relative) {
        Path path = ROOT.resolve(relative);
        require(Files.exists(path), "the reference material has no " + path);
        return path;
    }

    /** The vk.xml of one of {@link #RELEASES}, {@link #SDK_RELEASES} or {@link #LATEST}. Its rules are beside it. */
    public static Path vkXml(String release) {
        Optional<Path> found = find(release);
        require(found.isPresent(), "release " + release + " is not on this machine; scripts/fetch-releases gets it");
        return found.orElseThrow();
    }

    /** Whether {@link #vkXml} would give the release. */
    public static boolean has(String release) {
        return find(release).isPresent();
    }

    /** A release with its rules. All but the many {@link #SDK_RELEASES} are read once for all tests. */
    public static Registry registry(String release) {
        Path vkXml = vkXml(release);
        return SDK_RELEASES.contains(release)
                ? RegistryReader.read(vkXml)
                : REGISTRIES.computeIfAbsent(release, unused -> RegistryReader.read(vkXml));
    }

    /** A value of {@code VKGEN_SPEC_PATH} with which vkgen finds these releases, whatever cache it is given. */
    public static String searchPath(List<String> releases) {
        Set<String> folders = new LinkedHashSet<>();
        for (String release : releases) {
            // An installed copy is in no folder of that name, and needs no search path.
            for (Path folder = vkXml(release); folder != null; folder = folder.getParent()) {
                if (folder.endsWith(release)) {
                    folders.add(folder.getParent().toString());
                }
            }
        }
        return String.join(File.pathSeparator, folders);
    }

    private static Optional<Path> find(String release) {
        Path own = ROOT.resolve("registry/" + release + "/vk.xml");
        Path archive = ROOT.resolve("registry/sdk.tar.xz");
        if (Files.exists(own)) {
            return Optional.of(own);
        }
        if (SDK_RELEASES.contains(release) && Files.exists(archive)) {
            return Optional.of(unpacked(archive).resolve(release).resolve("vk.xml"));
        }
        try {
            LocatedRelease located =
                    ReleaseLocator.builder().offline(true).build().locate(release);
            return located.validUsage() == null ? Optional.empty() : Optional.of(located.vkXml());
        } catch (SpecException absent) {
            return Optional.empty();
        }
    }

    /** Unpacks an archive once for all runs. The folder gets its name only when it is whole. */
    private static synchronized Path unpacked(Path archive) {
        Path folder = KEPT.resolve("sdk-" + archive.toFile().length());
        if (!Files.isDirectory(folder)) {
            String tar = program("tar").toString();
            try {
                Path partial = Files.createTempDirectory(Files.createDirectories(KEPT), "partial-");
                Tools.run(partial, tar, "-xJf", archive.toString());
                if (!partial.toFile().renameTo(folder.toFile()) && !Files.isDirectory(folder)) {
                    throw new IOException("Cannot rename " + partial + " to " + folder);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return folder;
    }

    private static List<String> listed(String kind) {
        Properties lists = new Properties();
        try (InputStream in = Shared.class.getResourceAsStream("releases.properties")) {
            lists.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.of(lists.getProperty(kind).split(" "));
    }

    /** Some real release with its rules: a reference release, or one on the search path, installed or cached. */
    public static Path anyVkXml() {
        List<Path> folders = new ArrayList<>();
        find("1.3.239").ifPresent(vkXml -> folders.add(vkXml.getParent()));
        for (String entry : System.getenv().getOrDefault("VKGEN_SPEC_PATH", "").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                folders.addAll(subfolders(Path.of(entry)));
            }
        }
        for (String prefix : List.of(System.getenv().getOrDefault("VULKAN_SDK", "/usr"), "/usr", "/usr/local")) {
            folders.add(Path.of(prefix, "share", "vulkan", "registry"));
        }
        Optional<Path> found = folders.stream()
                .filter(folder -> Files.exists(folder.resolve("validusage.json")))
                .map(folder -> folder.resolve("vk.xml"))
                .filter(Files::exists)
                .findFirst();
        require(found.isPresent(), "no Vulkan registry is installed or in VKGEN_SPEC_PATH");
        return found.orElseThrow();
    }

    /** A program on the {@code PATH}. */
    public static Path program(String name) {
        Optional<Path> found = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }

    /** Skips the test, saying why, unless what it needs is there. */
    public static void require(boolean present, String why) {
        if (!present && !System.getenv().getOrDefault("VKGEN_REQUIRE_ALL", "").isEmpty()) {
            throw new AssertionError("VKGEN_REQUIRE_ALL is set, but " + why);
        }
        assumeTrue(present, why);
    }

    private static List<Path> subfolders(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
