package dev.vkgen.maven;

import dev.vkgen.spec.locate.LocatedRelease;
import dev.vkgen.spec.locate.ReleaseLocator;
import dev.vkgen.spec.model.SpecException;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.jspecify.annotations.Nullable;

/** What every goal shares: which release, which part of it, and how to get it. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public abstract class ReleaseMojo extends AbstractMojo {
    /** The id of an execution that the command line asked for by its goal alone. */
    static final String COMMAND_LINE = "default-cli";

    /**
     * The Vulkan release: a version such as 1.4.321 or its tag, the word latest or installed, or the path of a vk.xml,
     * its folder, an SDK or a Vulkan-Headers checkout. By default: the installed registry, else the newest cached, else
     * the newest pinned.
     */
    @Parameter(property = "vkgen.spec")
    @Nullable
    String spec;

    /**
     * The digest that the release must have: sha256: and the hash of vk.xml followed by validusage.json. By default, a
     * download is checked against the pin that vkgen has for it.
     */
    @Parameter(property = "vkgen.digest")
    @Nullable
    String digest;

    /**
     * What to cover: the names of structs, commands or extensions, core versions such as 1.3 or 1.0-1.3, all, or
     * render-pass. Whatever these need comes with them. By default: render-pass, or with commands the release's core.
     */
    @Parameter(property = "vkgen.includes")
    List<@Nullable String> includes = List.of();

    /**
     * Adds the commands of the selected versions and extensions, with those that create an instance and a device. A
     * core version then brings the versions before it.
     */
    @Parameter(property = "vkgen.commands", defaultValue = "false")
    boolean commands;

    /**
     * Where to download releases from: a URL laid out like the Vulkan-Headers repository, or one with the placeholders
     * {version} and {file}. By default: the variable VKGEN_MIRROR, else Vulkan-Headers on GitHub.
     */
    @Parameter(property = "vkgen.mirror")
    private @Nullable String mirror;

    /** Where downloads are kept. By default: the variable VKGEN_CACHE, else vkgen in the user's cache folder. */
    @Parameter(property = "vkgen.cacheDirectory")
    private @Nullable File cacheDirectory;

    /** Skips the goal. Output that is already there still gets compiled. */
    @Parameter(property = "vkgen.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    @Inject
    private SettingsDecrypter decrypter;

    ReleaseMojo() {}

    @Override
    public final void execute() throws MojoFailureException {
        long start = System.nanoTime();
        prepare();
        if (skip) {
            getLog().info("Skipping, because skip (vkgen.skip) is set.");
            return;
        }
        try {
            run();
        } catch (SpecException e) {
            // Maven appends the text of every cause, and the message already says all that a user needs.
            getLog().debug(e);
            throw new MojoFailureException(e.getMessage());
        }
        getLog().debug("The goal took " + (System.nanoTime() - start) / 1000 + " microseconds.");
    }

    /** What has to happen even when the goal is skipped. */
    void prepare() {}

    abstract void run() throws MojoFailureException;

    final LocatedRelease locate(@Nullable String name, @Nullable String expectedDigest) {
        String url = mirror == null ? System.getenv("VKGEN_MIRROR") : mirror;
        return ReleaseLocator.builder()
                .baseDirectory(project.getBasedir().toPath())
                .offline(session.isOffline())
                .mirror(mirror)
                .cacheDirectory(cacheDirectory == null ? null : cacheDirectory.toPath())
                .proxy(MavenProxies.choose(session.getSettings().getProxies(), url, decrypter))
                .digest(expectedDigest)
                .messages(new Info())
                .build()
                .locate(name);
    }

    /** Splits at commas. Maven gives null for an empty element. */
    static List<String> names(List<@Nullable String> given) {
        List<String> names = new ArrayList<>();
        for (String item : given) {
            for (String name : (item == null ? "" : item).split(",", -1)) {
                if (!name.isBlank()) {
                    names.add(name.strip());
                }
            }
        }
        return names;
    }

    /** A hyphen and an execution's id, which may be any text, as part of a file name. */
    static String idInFileName(String id) {
        StringBuilder text = new StringBuilder("-");
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            text.append(Character.isLetterOrDigit(c) || c == '-' ? c : '_');
        }
        return text.toString();
    }

    /** A class and not a lambda, whose linking would be a good part of a run with nothing to do. */
    private final class Info implements Consumer<String> {
        @Override
        public void accept(String message) {
            getLog().info(message);
        }
    }
}
