package dev.vkgen.spec.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.model.Registry;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The reference material, which is not part of the repository. A test that asks for something absent is skipped, or
 * fails when the environment variable {@code VKGEN_REQUIRE_ALL} is set.
 */
public final class Shared {
    /** The reference releases, oldest first. */
    public static final List<String> RELEASES =
            List.of("1.2.189", "1.3.209", "1.3.239", "1.3.290", "1.4.321", "1.4.359");

    private static final Path ROOT = Path.of(System.getProperty("vkgen.shared", "../../shared"))
            .toAbsolutePath()
            .normalize();
    private static final Map<String, Registry> REGISTRIES = new ConcurrentHashMap<>();

    private Shared() {}

    /** A file or folder of the reference material, such as {@code abi/1.4.359/layouts.tsv}. */
    public static Path path(String relative) {
        Path path = ROOT.resolve(relative);
        require(Files.exists(path), "the reference material has no " + path);
        return path;
    }

    public static Path vkXml(String release) {
        return path("registry/" + release + "/vk.xml");
    }

    /** A reference release with its rules, read once for all tests. */
    public static Registry registry(String release) {
        Path vkXml = vkXml(release);
        return REGISTRIES.computeIfAbsent(release, unused -> RegistryReader.read(vkXml));
    }

    /** Some real release with its rules: a reference release, or one on the search path, installed or cached. */
    public static Path anyVkXml() {
        List<Path> folders = new ArrayList<>(List.of(ROOT.resolve("registry/1.3.239")));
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
