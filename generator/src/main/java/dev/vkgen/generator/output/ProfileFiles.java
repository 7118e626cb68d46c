package dev.vkgen.generator.output;

import dev.vkgen.spec.model.SpecException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the profile files that a request names. */
final class ProfileFiles {
    private ProfileFiles() {}

    /** A folder stands for the JSON files right in it. A file that is named twice counts once. */
    static List<Path> of(List<Path> filesOrFolders) {
        List<Path> files = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path given : filesOrFolders) {
            if (!Files.exists(given)) {
                throw new SpecException(given + ": there is no such profile file or folder. Check the path.");
            }
            for (Path file : Files.isDirectory(given) ? inFolder(given) : List.of(given)) {
                if (seen.add(file.toAbsolutePath().normalize())) {
                    files.add(file);
                }
            }
        }
        return files;
    }

    private static List<Path> inFolder(Path folder) {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
                // Editors and archivers leave hidden twins.
                if (name.endsWith(".json") && !name.startsWith(".")) {
                    files.add(entry);
                }
            }
        } catch (IOException e) {
            throw new SpecException(folder + ": the folder cannot be read (" + e + "). Check its permissions.", e);
        }
        if (files.isEmpty()) {
            throw new SpecException(folder + ": the folder has no .json file. Put a profile file in it.");
        }
        Collections.sort(files);
        return files;
    }
}
