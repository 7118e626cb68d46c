package dev.vkgen.generator.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.vkgen.generator.SourceFile;
import dev.vkgen.spec.model.SpecException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** What has to change in a folder. Making the plan writes nothing, so a refusal leaves the folder as it was. */
final class UpdatePlan {
    /** Content by relative path. */
    final Map<String, byte[]> writes = new LinkedHashMap<>();

    final List<String> deletions = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    /** Every file of the new generation. */
    final List<Manifest.Entry> entries = new ArrayList<>();

    private final OutputFolder folder;
    private final Map<String, Set<String>> earlierByPath = new LinkedHashMap<>();
    private final Set<String> earlierChecksums = new HashSet<>();
    private final List<String> overwrittenEdits = new ArrayList<>();
    private final Set<Path> inTheWay = new LinkedHashSet<>();

    UpdatePlan(OutputFolder folder, Manifest earlier, List<SourceFile> files) throws IOException {
        this.folder = folder;
        for (Manifest.Entry entry : earlier.files()) {
            Set<String> checksums = earlierByPath.getOrDefault(entry.path(), new HashSet<>());
            checksums.add(entry.checksum());
            earlierByPath.put(entry.path(), checksums);
            earlierChecksums.add(entry.checksum());
        }
        Set<String> paths = new HashSet<>();
        for (SourceFile file : files) {
            if (!Manifest.staysInside(file.path()) || !paths.add(file.path())) {
                throw new SpecException("The registry leads to a file named '" + file.path()
                        + "', which is taken or is not a plain name below " + folder.root()
                        + ". Check that the registry is an unchanged Khronos release.");
            }
            planWrite(file);
        }
        if (!inTheWay.isEmpty()) {
            throw new SpecException("Nothing was written, because vkgen has no record of writing what is in the way: "
                    + some(inTheWay) + ". Move or delete that, or choose another package or output folder.");
        }
        if (!overwrittenEdits.isEmpty()) {
            warnings.add("Edits to generated files were overwritten: " + some(overwrittenEdits)
                    + ". Keep your own code in files of its own.");
        }
        for (Map.Entry<String, Set<String>> old : earlierByPath.entrySet()) {
            if (!paths.contains(old.getKey())) {
                planDeletion(old.getKey(), old.getValue());
            }
        }
    }

    private void planWrite(SourceFile file) throws IOException {
        String path = file.path();
        byte[] content = file.content().getBytes(UTF_8);
        String wanted = Checksum.of(content);
        entries.add(new Manifest.Entry(path, wanted));

        Path obstacle = folder.obstacle(path);
        if (obstacle != null) {
            inTheWay.add(obstacle);
            return;
        }
        Path target = folder.root().resolve(path);
        String found = folder.checksum(path);
        if (wanted.equals(found)) {
            return;
        }
        writes.put(path, content);
        // Content that we wrote is ours under any name: some file systems do not tell com/Vk from com/vk.
        if (earlierChecksums.contains(found) || !Files.exists(target, NOFOLLOW_LINKS)) {
            return;
        }
        if (found != null && earlierByPath.containsKey(path)) {
            overwrittenEdits.add(path);
        } else {
            inTheWay.add(target);
        }
    }

    private void planDeletion(String path, Set<String> ours) throws IOException {
        String found = folder.checksum(path);
        if (found == null || folder.obstacle(path) != null) {
            return;
        }
        if (ours.contains(found)) {
            deletions.add(path);
        } else {
            warnings.add(
                    folder.root().resolve(path)
                            + " is no longer generated. It was kept because it has been edited; delete it if you do not need it.");
        }
    }

    private static String some(Collection<?> items) {
        StringJoiner text = new StringJoiner(", ");
        int shown = 0;
        for (Object item : items) {
            if (shown++ == 5) {
                return text + " and " + (items.size() - 5) + " more";
            }
            text.add(item.toString());
        }
        return text.toString();
    }
}
