package dev.vkgen.maven;

import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.generator.output.Output;
import dev.vkgen.generator.output.OutputRequest;
import dev.vkgen.generator.output.OutputResult;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What the two generating goals share. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public abstract class SourcesMojo extends ReleaseMojo {
    /** The Java package of the generated code, such as com.example.vk. It has no default. */
    @Parameter(property = "vkgen.packageName")
    private @Nullable String packageName;

    /**
     * The source root to write to. It may hold your own files too. By default: vkgen under generated-sources, or under
     * generated-test-sources, in the build directory; an execution that has an id gets vkgen-ID.
     */
    @Parameter
    private @Nullable File outputDirectory;

    /**
     * Vulkan Profiles files, or folders of them, such as vulkaninfo --json writes. Each profile becomes a Device
     * constant of the generated class Profiles. By default there are none.
     */
    @Parameter(property = "vkgen.profiles")
    private List<@Nullable File> profiles = List.of();

    /** Marks what the release deprecates as Deprecated. The Javadoc says so in any case. */
    @Parameter(property = "vkgen.deprecations", defaultValue = "false")
    private boolean deprecations;

    /**
     * Fails the build when the release rewords a rule so that its hand-written check no longer runs. A compiled rule that
     * loses its check draws a warning, and no more.
     */
    @Parameter(property = "vkgen.failOnReworded", defaultValue = "false")
    private boolean failOnReworded;

    @Inject
    private BuildContext buildContext;

    private final SourceSet sources;

    SourcesMojo(SourceSet sources) {
        this.sources = sources;
    }

    @Override
    final void prepare() {
        new SourceRoots(project).add(sources, folder());
    }

    @Override
    final void run() throws MojoFailureException {
        GeneratorOptions options = GeneratorOptions.of(checkProject())
                .withDeprecations(deprecations)
                .withCommands(commands);
        OutputRequest request =
                new OutputRequest(locate(spec, digest), names(includes), profiles(), options, folder(), name());
        List<Path> watched = new ArrayList<>(request.inputFiles());
        // A profile that was deleted shows only as a change to its folder.
        watched.addAll(request.profiles());
        if (IdeBuild.leavesAlone(buildContext, project.getFile(), request.folder(), watched)) {
            getLog().debug("The IDE saw no change to the POM, the inputs or the output.");
            return;
        }
        OutputResult result = Output.update(request);
        if (!result.current()) {
            buildContext.refresh(request.folder().toFile());
        }
        getLog().info(result.line(request.folder()));
        getLog().info(result.rules().line());
        for (String warning : result.warnings()) {
            getLog().warn(warning);
        }
        List<String> reworded = result.rules().reworded();
        if (failOnReworded && !reworded.isEmpty()) {
            throw new MojoFailureException("failOnReworded is set, and Vulkan "
                    + result.rules().release()
                    + " rewords these rules, so their checks do not run: " + String.join(", ", reworded)
                    + ". Update vkgen or go back to the earlier release; or check them yourself by overriding their"
                    + " stubs, and turn failOnReworded off.");
        }
    }

    /** Reports all that is missing from the POM at once, and returns the package name. */
    private String checkProject() throws MojoFailureException {
        List<String> problems = new ArrayList<>();
        if (packageName == null) {
            problems.add("The generated code needs a package. Add to the <configuration> of vkgen-maven-plugin:\n\n"
                    + "  <packageName>com.example.vk</packageName>");
        }
        // Such a module compiles nothing, so its sources are meant for someone else.
        if (!project.getPackaging().equals("pom")) {
            ProjectCheck check = new ProjectCheck(project, session.getUserProperties(), sources);
            check.javaRelease(problems);
            check.jdk(getLog());
            check.runtime(execution.getVersion(), problems, getLog());
        }
        if (packageName == null || !problems.isEmpty()) {
            throw new MojoFailureException(String.join("\n\n", problems) + "\n");
        }
        return packageName;
    }

    private List<Path> profiles() throws MojoFailureException {
        List<Path> paths = new ArrayList<>();
        for (File profile : profiles) {
            if (profile == null) {
                throw new MojoFailureException("A <profile> is empty. Give it the path of a file or folder.");
            }
            paths.add(profile.toPath());
        }
        return paths;
    }

    /** A goal called from the command line stands in for the execution that has no id. */
    private String name() {
        String id = execution.getExecutionId();
        return id.equals(COMMAND_LINE) ? OutputRequest.DEFAULT_NAME : id;
    }

    private Path folder() {
        if (outputDirectory != null) {
            return outputDirectory.toPath();
        }
        String leaf = name().equals(OutputRequest.DEFAULT_NAME) ? "vkgen" : "vkgen" + idInFileName(name());
        return Path.of(project.getBuild().getDirectory(), sources.folder, leaf);
    }
}
