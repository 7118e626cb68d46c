package dev.vkgen.spec.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.spec.model.Version;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The downloaded releases. An entry is {@code v1/<version>/} with the two files and {@code entry.txt}, which says
 * whether a pin vouched for them and gives their checksums. Another layout must take another name than {@code v1}.
 *
 * <p>Each file is moved in atomically, {@code entry.txt} last, and nothing is ever deleted from an entry. So builds
 * that fetch one release at once need no lock, and a killed one leaves nothing that passes for an entry.
 */
final class ReleaseCache {
    private static final String LAYOUT = "v1";
    private static final String ENTRY = "entry.txt";
    private static final String PINNED = "pinned\n";
    private static final String UNPINNED = "unpinned\n";
    private static final String STAGING = "partial-";

    private final Path folder;

    ReleaseCache(Path root) {
        this.folder = root.resolve(LAYOUT);
    }

    /** The user's cache folder for vkgen, by the platform's convention. */
    static String defaultRoot(Map<String, String> environment, String osName, String userHome) {
        if (osName.startsWith("Windows")) {
            String local = environment.getOrDefault("LOCALAPPDATA", "");
            return (local.isBlank() ? userHome + "/AppData/Local" : local) + "/vkgen/Cache";
        }
        String xdg = environment.getOrDefault("XDG_CACHE_HOME", "");
        if (xdg.startsWith("/")) {
            return xdg + "/vkgen";
        }
        String home = environment.getOrDefault("HOME", "");
        return (home.isBlank() ? userHome : home) + (osName.startsWith("Mac") ? "/Library/Caches" : "/.cache")
                + "/vkgen";
    }

    Path folder() {
        return folder;
    }

    /** Whether there is an entry, whole or not. */
    boolean has(Version version) {
        return Files.exists(folder.resolve(version.toString()).resolve(ENTRY));
    }

    /** The release, if its entry is whole. */
    @Nullable
    LocatedRelease find(Version version) {
        Path entry = folder.resolve(version.toString());
        if (!has(version)) {
            return null;
        }
        try {
            String recorded = Files.readString(entry.resolve(ENTRY), StandardCharsets.ISO_8859_1);
            String checksums = checksums(entry);
            boolean whole = recorded.equals(PINNED + checksums)
                    || (recorded.equals(UNPINNED + checksums) && agreesWithLaterPin(version, entry));
            return whole ? LocatedRelease.at(entry.resolve(LocatedRelease.VK_XML), Origin.CACHE) : null;
        } catch (IOException e) {
            // A file that is missing or unreadable is damage like any other.
            return null;
        }
    }

    /** A new folder to download into, on the same file system as the entries. */
    Path stage() throws IOException {
        Files.createDirectories(folder);
        Instant abandoned = Instant.now().minus(Duration.ofDays(1));
        try (DirectoryStream<Path> earlier = Files.newDirectoryStream(folder, STAGING + "*")) {
            for (Path staging : earlier) {
                long modified = staging.toFile().lastModified();
                if (Instant.ofEpochMilli(modified).isBefore(abandoned)) {
                    discard(staging);
                }
            }
        }
        return Files.createTempDirectory(folder, STAGING);
    }

    LocatedRelease commit(Path staging, Version version, boolean pinned) throws IOException {
        Files.writeString(staging.resolve(ENTRY), (pinned ? PINNED : UNPINNED) + checksums(staging), UTF_8);
        Path entry = Files.createDirectories(folder.resolve(version.toString()));
        for (String name : List.of(LocatedRelease.VK_XML, LocatedRelease.VALID_USAGE, ENTRY)) {
            Path target = entry.resolve(name);
            // Windows cannot replace a file that another build is reading, and an equal one needs no replacing.
            if (!Files.isRegularFile(target) || Files.mismatch(staging.resolve(name), target) >= 0) {
                Files.move(staging.resolve(name), target, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        return LocatedRelease.at(entry.resolve(LocatedRelease.VK_XML), Origin.CACHE);
    }

    /** Removes a staging folder as far as it can; a later download sweeps up the rest. */
    static void discard(Path staging) {
        for (String name : List.of(LocatedRelease.VK_XML, LocatedRelease.VALID_USAGE, ENTRY)) {
            staging.resolve(name).toFile().delete();
        }
        staging.toFile().delete();
    }

    /** An older vkgen may have cached a release that this one has a pin for. */
    private static boolean agreesWithLaterPin(Version version, Path entry) throws IOException {
        Pin pin = Pin.all().get(version);
        return pin == null
                || (pin.matches(entry.resolve(LocatedRelease.VK_XML))
                        && pin.matches(entry.resolve(LocatedRelease.VALID_USAGE)));
    }

    private static String checksums(Path entry) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (String name : List.of(LocatedRelease.VK_XML, LocatedRelease.VALID_USAGE)) {
            lines.append(name)
                    .append(' ')
                    .append(Hashes.checksum(entry.resolve(name)))
                    .append('\n');
        }
        return lines.toString();
    }
}
