package dev.vkgen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.generator.report.DiffFormat;
import dev.vkgen.generator.report.DiffReport;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Says what another Vulkan release changes for the project's own release and selection. From the command line, it takes
 * those from the project's generate and generate-test executions.
 */
@Mojo(name = "diff", threadSafe = true)
public final class DiffMojo extends ReleaseMojo {
    /** The release to compare with, in any form that spec takes. It has no default. */
    @Parameter(property = "vkgen.to")
    private @Nullable String to;

    /** The form of the report: text, markdown, json or html. */
    @Parameter(property = "vkgen.format", defaultValue = "text")
    private String format = "text";

    /**
     * Where to write the report; a second one gets its execution's id in its name. By default, text goes to the log and
     * the other formats to vkgen-diff.md, .json or .html in the build directory.
     */
    @Parameter(property = "vkgen.outputFile")
    private @Nullable File outputFile;

    /** Fails the build when anything changed. */
    @Parameter(property = "vkgen.failOnChange", defaultValue = "false")
    private boolean failOnChange;

    /** For Maven. */
    public DiffMojo() {}

    @Override
    void run() throws MojoFailureException {
        if (to == null) {
            throw new MojoFailureException(
                    "Name the release to compare with, as in: mvn vkgen:diff -Dvkgen.to=1.4.321");
        }
        DiffFormat form = DiffFormat.named(format);
        Map<Baseline, String> baselines = baselines();
        if (baselines.isEmpty()) {
            getLog().info("Nothing to compare: this module generates nothing and has no spec (vkgen.spec).");
            return;
        }
        Path other = locate(to, null).vkXml();
        boolean changed = false;
        boolean first = true;
        for (Map.Entry<Baseline, String> entry : baselines.entrySet()) {
            Baseline own = entry.getKey();
            if (baselines.size() > 1) {
                getLog().info("Execution " + entry.getValue() + ":");
            }
            DiffReport report =
                    DiffReport.compare(locate(own.spec(), own.digest()).vkXml(), other, own.includes(), own.commands());
            report.warnings().forEach(getLog()::warn);
            publish(report.render(form), form, first ? "" : idInFileName(entry.getValue()));
            changed |= !report.isEmpty();
            first = false;
        }
        if (failOnChange && changed) {
            throw new MojoFailureException("failOnChange is set, and " + to + " differs from the project's release.");
        }
    }

    /** Each with the id of the first execution that has it. */
    private Map<Baseline, String> baselines() {
        Baseline own = new Baseline(spec, digest, names(includes), commands);
        boolean fromCommandLine = execution.getExecutionId().equals(COMMAND_LINE);
        Map<Baseline, String> generated =
                own.ofExecutions(project.getPlugin(execution.getPlugin().getKey()));
        if (spec != null && (!fromCommandLine || generated.isEmpty())) {
            return Map.of(own, execution.getExecutionId());
        }
        return generated;
    }

    private void publish(String report, DiffFormat form, String suffix) throws MojoFailureException {
        if (outputFile == null && form == DiffFormat.TEXT) {
            report.lines().forEach(getLog()::info);
            return;
        }
        String extension = form == DiffFormat.MARKDOWN ? "md" : form.name().toLowerCase(Locale.ROOT);
        Path wanted = outputFile != null
                ? outputFile.toPath()
                : Path.of(project.getBuild().getDirectory(), "vkgen-diff." + extension);
        String name = String.valueOf(wanted.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        Path file = wanted.resolveSibling(name.substring(0, dot) + suffix + name.substring(dot));
        try {
            Files.createDirectories(file.resolveSibling(""));
            Files.writeString(file, report, UTF_8);
        } catch (IOException e) {
            throw new MojoFailureException("Cannot write " + file + "; choose another outputFile", e);
        }
        getLog().info("Wrote " + file);
    }
}
