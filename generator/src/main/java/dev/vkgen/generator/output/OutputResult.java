package dev.vkgen.generator.output;

import java.nio.file.Path;
import java.util.List;

/**
 * What a run did.
 *
 * @param current whether the output was already current, so that nothing was parsed, generated or touched
 * @param files how many files the generation has
 * @param written how many of them were new or had to change
 * @param deleted how many files of the earlier generation were no longer needed
 * @param warnings what a user should hear, a line each. Reworded rules are among them, also when current;
 *     a compiled rule that lost its check to another release is named by the run that makes the change.
 */
public record OutputResult(
        boolean current, int files, int written, int deleted, RuleSummary rules, List<String> warnings) {
    public OutputResult {
        warnings = List.copyOf(warnings);
    }

    /** What happened to the files in a folder, as one line for a log. */
    public String line(Path folder) {
        return current
                ? "Up to date: " + files + " files in " + folder
                : "Generated " + files + " files in " + folder + " (" + written + " written, " + deleted + " deleted)";
    }
}
