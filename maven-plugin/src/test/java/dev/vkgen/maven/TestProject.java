package dev.vkgen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.InvocationResult;
import org.apache.maven.shared.invoker.MavenInvocationException;
import org.codehaus.plexus.util.FileUtils;

/**
 * A copy of a downstream project, built by a real Maven with the plugin that this build made.
 *
 * <p>The copy and its logs stay under {@code target/it}, in a folder whose name has spaces and, where the locale
 * allows, an accent. Maven runs from another folder, and cannot download a release unless the test says from where.
 */
final class TestProject {
    static final String VERSION = System.getProperty("vkgen.version");
    private static final Pattern SPEC = Pattern.compile("<spec>([^<]*)</spec>");

    private static final Path WORK = Path.of("target", "it").toAbsolutePath();
    private static final String PREFIX =
            "UTF-8".equals(System.getProperty("sun.jnu.encoding")) ? "copy of naïve " : "copy of ";

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private String mavenHome = System.getProperty("it.mavenHome");
    private String jvmOptions = "";
    private int builds;

    TestProject(Path source, String name) throws IOException {
        folder = WORK.resolve(PREFIX + name);
        FileUtils.deleteDirectory(folder.toFile());
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path relative = source.relativize(file);
                if (Stream.of("target", "build", ".gradle").noneMatch(relative::startsWith)) {
                    Files.createDirectories(folder.resolve(relative).getParent());
                    Files.copy(file, folder.resolve(relative));
                    if (relative.endsWith("pom.xml")) {
                        edit(relative.toString(), pom -> pom.replace("@project.version@", VERSION));
                    }
                }
            }
        }
        environment.put("JAVA_HOME", System.getProperty("it.javaHome"));
        environment.put("VKGEN_CACHE", path("cache").toString());
        environment.put("VKGEN_OFFLINE", "1");
    }

    /** One of the projects in {@code src/it}. */
    static TestProject named(String name) throws IOException {
        return new TestProject(Path.of("src", "it", name), name);
    }

    Path path(String relative) {
        return folder.resolve(relative);
    }

    void edit(String file, UnaryOperator<String> change) throws IOException {
        Files.writeString(path(file), change.apply(Files.readString(path(file))));
    }

    void setVariable(String name, String value) {
        environment.put(name, value);
    }

    void useMaven4() {
        mavenHome = System.getProperty("it.maven4Home");
    }

    /** Runs Maven on the JDK of the tests, which can compile the generated code, and not on that of this build. */
    void useNewJdk() {
        setVariable("JAVA_HOME", System.getProperty("java.home"));
    }

    void setJvmOptions(String options) {
        jvmOptions = options;
    }

    void setSpec(String pom, String spec) throws IOException {
        String element = "<spec>" + spec.replace("&", "&amp;") + "</spec>";
        edit(pom, text -> SPEC.matcher(text).replaceAll(Matcher.quoteReplacement(element)));
    }

    /** Supplies the releases that some POMs name or, without them, makes the POMs name another real one. */
    void useRealReleases(String... poms) throws IOException {
        List<String> named = new ArrayList<>();
        for (String pom : poms) {
            List<String> releases = releasesIn(pom);
            if (releases.stream().allMatch(Shared::has)) {
                named.addAll(releases);
            } else {
                setSpec(pom, Shared.anyVkXml().toString());
            }
        }
        setVariable("VKGEN_SPEC_PATH", Shared.searchPath(named));
    }

    List<String> releasesIn(String pom) throws IOException {
        return SPEC.matcher(Files.readString(path(pom)))
                .results()
                .map(spec -> spec.group(1))
                .toList();
    }

    /** When each file below some folders was last written. */
    Map<Path, FileTime> times(String... folders) throws IOException {
        Map<Path, FileTime> times = new TreeMap<>();
        for (String relative : folders) {
            try (Stream<Path> files = Files.walk(path(relative))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    times.put(file, Files.getLastModifiedTime(file));
                }
            }
        }
        return times;
    }

    /** Runs a build that must succeed, and gives its log. */
    String build(String... arguments) throws IOException {
        return run(true, arguments);
    }

    /** Runs a build that must fail with no stack trace, and gives its log. */
    String fail(String... arguments) throws IOException {
        String log = run(false, arguments);
        assertThat(log).doesNotContain("\tat ", "Exception:", "COMPILATION ERROR");
        return log;
    }

    private String run(boolean succeeds, String... arguments) throws IOException {
        Queue<String> lines = new ConcurrentLinkedQueue<>(); // Two threads write to it.
        InvocationRequest request = new DefaultInvocationRequest()
                .setMavenHome(new File(mavenHome))
                .setLocalRepositoryDirectory(new File(System.getProperty("it.repository")))
                .setGlobalSettingsFile(new File("src/it/settings.xml").getAbsoluteFile())
                .setBaseDirectory(WORK.toFile())
                .setPomFile(path("pom.xml").toFile())
                .setBatchMode(true)
                .setNoTransferProgress(true)
                .setInputStream(InputStream.nullInputStream())
                .setMavenOpts("-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xshare:auto " + jvmOptions)
                .addArg("-Dit.userRepository="
                        + Path.of(System.getProperty("it.userRepository")).toUri())
                .addArgs(List.of(arguments))
                .setOutputHandler(lines::add)
                .setErrorHandler(lines::add);
        request.setTimeoutInSeconds(900);
        environment.forEach(request::addShellEnvironment);
        InvocationResult result;
        try {
            result = new DefaultInvoker().execute(request);
        } catch (MavenInvocationException e) {
            throw new IOException(e);
        }
        String log = String.join("\n", lines) + "\n";
        Files.writeString(path("build-" + ++builds + ".log"), log);
        assertThat(result.getExecutionException()).isNull();
        assertThat(result.getExitCode() == 0)
                .withFailMessage("mvn %s should %s:%n%s", List.of(arguments), succeeds ? "succeed" : "fail", log)
                .isEqualTo(succeeds);
        return log;
    }
}
