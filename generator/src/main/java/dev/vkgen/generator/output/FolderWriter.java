package dev.vkgen.generator.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.vkgen.generator.SourceFile;
import dev.vkgen.spec.model.SpecException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Brings a folder up to date, in an order that is safe to stop anywhere.
 *
 * <ol>
 *   <li>New content goes to a staging folder, so a full disk leaves the earlier output whole and current.
 *   <li>The manifest gives way to an unfinished one, which claims the old and the new files and is never current.
 *   <li>Stale files are deleted and the staged ones are renamed into place, so no file is ever half written.
 *   <li>The finished manifest is renamed into place.
 * </ol>
 *
 * <p>Nothing is forced to disk: what a power cut loses no longer matches its checksum, and is written again.
 */
final class FolderWriter {
    private final OutputFolder folder;
    private final Path staging;

    FolderWriter(OutputFolder folder) {
        this.folder = folder;
        this.staging = folder.state().resolve("staging");
    }

    /** Returns what it did. Waits for any other writer of the folder, in this process or another. */
    UpdatePlan write(List<SourceFile> files, Manifest.Finished finished) throws IOException {
        Path obstacle = folder.obstacle(".vkgen/staging/");
        if (obstacle != null) {
            throw new SpecException(obstacle + " must be a plain folder: vkgen keeps its records there. Move it away.");
        }
        Files.createDirectories(folder.state());
        try (FileChannel lock = FileChannel.open(folder.state().resolve("lock"), CREATE, WRITE, NOFOLLOW_LINKS)) {
            acquire(lock);
            Manifest earlier = Manifest.read(folder.manifest());
            UpdatePlan plan = new UpdatePlan(folder, earlier, files);
            clearStaging();
            Files.createDirectory(staging);
            try {
                apply(plan, earlier, finished);
            } finally {
                clearStaging();
            }
            return plan;
        }
    }

    private void apply(UpdatePlan plan, Manifest earlier, Manifest.Finished finished) throws IOException {
        Map<Path, Path> moves = new LinkedHashMap<>();
        for (Map.Entry<String, byte[]> file : plan.writes.entrySet()) {
            moves.put(
                    stage(Integer.toString(moves.size()), file.getValue()),
                    folder.root().resolve(file.getKey()));
        }
        List<Manifest.Entry> claimed = new ArrayList<>(earlier.files());
        claimed.addAll(plan.entries);
        Path unfinished = stage("unfinished", new Manifest(claimed, null).text().getBytes(UTF_8));
        Path done =
                stage("finished", new Manifest(plan.entries, finished).text().getBytes(UTF_8));

        Files.move(unfinished, folder.manifest(), ATOMIC_MOVE);
        for (String path : plan.deletions) {
            delete(path);
        }
        Set<Path> made = new HashSet<>();
        for (Map.Entry<Path, Path> move : moves.entrySet()) {
            Path parent = Objects.requireNonNull(move.getValue().getParent());
            if (made.add(parent)) {
                Files.createDirectories(parent);
            }
            Files.move(move.getKey(), move.getValue(), ATOMIC_MOVE);
        }
        Files.move(done, folder.manifest(), ATOMIC_MOVE);
    }

    private Path stage(String name, byte[] content) throws IOException {
        return Files.write(staging.resolve(name), content, CREATE_NEW, WRITE);
    }

    /** Deletes a file, and the folders that this leaves empty. */
    private void delete(String path) throws IOException {
        try {
            for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
                Files.deleteIfExists(folder.root().resolve(path.substring(0, end)));
            }
        } catch (DirectoryNotEmptyException stillInUse) {
            // The folders above it are in use too.
        }
    }

    private void clearStaging() throws IOException {
        if (Files.isDirectory(staging)) {
            try (DirectoryStream<Path> leftOver = Files.newDirectoryStream(staging)) {
                for (Path file : leftOver) {
                    Files.delete(file);
                }
            }
            Files.delete(staging);
        }
    }

    /** The system makes other processes wait, but leaves other threads to us. Closing the channel frees the lock. */
    private static void acquire(FileChannel channel) throws IOException {
        while (true) {
            try {
                channel.lock();
                return;
            } catch (OverlappingFileLockException heldInThisProcess) {
                pause();
            }
        }
    }

    private static void pause() throws InterruptedIOException {
        try {
            Thread.sleep(10);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while another run was writing");
        }
    }
}
