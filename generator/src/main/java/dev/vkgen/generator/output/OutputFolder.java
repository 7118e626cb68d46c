package dev.vkgen.generator.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source root that we share with its owner's files, and the part of it that one manifest accounts for. */
final class OutputFolder {
    private final Path root;
    private final Path manifest;

    /** The name tells apart generations that share the folder. */
    OutputFolder(Path root, String name) {
        this.root = root;
        StringBuilder fileName = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean plain = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-';
            fileName.append(plain ? String.valueOf(c) : "_" + Integer.toHexString(c) + "_");
        }
        this.manifest = state().resolve(fileName + ".manifest");
    }

    Path root() {
        return root;
    }

    /** The hidden folder for the manifests, the lock, and files on their way in. */
    Path state() {
        return root.resolve(".vkgen");
    }

    Path manifest() {
        return manifest;
    }

    /** Whether all these files are there, as they were written but for their line ends. */
    boolean holds(List<Manifest.Entry> files) throws IOException {
        for (Manifest.Entry entry : files) {
            Path file = plainFile(entry.path());
            // The first sum is the quicker one.
            if (file == null
                    || !(entry.checksum().equals(Checksum.of(file))
                            || entry.checksum().equals(Checksum.withLineFeeds(file)))) {
                return false;
            }
        }
        return true;
    }

    /** The checksum of the plain file at a relative path, whatever its line ends; null when there is none. */
    @Nullable
    String checksum(String path) throws IOException {
        Path file = plainFile(path);
        return file == null ? null : Checksum.withLineFeeds(file);
    }

    private @Nullable Path plainFile(String path) {
        Path file;
        try {
            file = root.resolve(path);
        } catch (InvalidPathException impossibleHere) {
            return null;
        }
        return Files.isRegularFile(file, NOFOLLOW_LINKS) ? file : null;
    }

    /** The first thing between the root and the file that is not a plain folder. A link may lead anywhere. */
    @Nullable
    Path obstacle(String path) throws IOException {
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            Path step = root.resolve(path.substring(0, slash));
            try {
                // One look, since another writer may make the folder between two.
                if (!Files.readAttributes(step, BasicFileAttributes.class, NOFOLLOW_LINKS)
                        .isDirectory()) {
                    return step;
                }
            } catch (NoSuchFileException absent) {
                return null;
            }
        }
        return null;
    }
}
