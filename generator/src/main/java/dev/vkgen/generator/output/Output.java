package dev.vkgen.generator.output;

import dev.vkgen.spec.model.SpecException;
import java.io.IOException;
import java.nio.file.InvalidPathException;

/** Reads a release, generates from it and writes the result: the one call behind the command and the Maven plugin. */
public final class Output {
    private Output() {}

    /**
     * Brings a folder up to date, or does nothing when it already is. It never touches a file whose content stays the
     * same, and never overwrites or deletes one that vkgen did not write. Safe for many threads and processes.
     *
     * @throws SpecException if the input is bad or a file is in the way, and the earlier output is then whole; or if
     *     the folder cannot be written, and the next run then finishes the work
     */
    public static OutputResult update(OutputRequest request) {
        OutputFolder folder = new OutputFolder(request.folder(), request.name());
        // Taken before the files are parsed, so that one which changes meanwhile leaves the output stale.
        String inputs = Inputs.checksum(request);
        try {
            Manifest earlier = Manifest.read(folder.manifest());
            Manifest.Finished finished = earlier.finished();
            if (finished != null && finished.inputs().equals(inputs) && folder.holds(earlier.files())) {
                RuleSummary rules = finished.rules();
                return new OutputResult(true, earlier.files().size(), 0, 0, rules, rules.warnings());
            }
            return FullRun.run(request, folder, inputs, finished);
        } catch (IOException e) {
            throw new SpecException(
                    "Cannot write to " + request.folder() + " (" + e + "). Check that it is a folder, that you may"
                            + " write to it and that the disk has room.",
                    e);
        } catch (InvalidPathException e) {
            throw new SpecException(
                    "'" + e.getInput() + "' cannot be a file name here: " + e.getReason()
                            + ". A name with accents needs a UTF-8 locale, such as LC_ALL=C.UTF-8.",
                    e);
        }
    }
}
