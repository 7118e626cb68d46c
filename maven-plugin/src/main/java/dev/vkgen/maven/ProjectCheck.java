package dev.vkgen.maven;

import java.util.List;
import java.util.Properties;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Finds what would keep the generated code from compiling, so that a user gets a few lines to add, not javac's flood. */
final class ProjectCheck {
    private static final int OLDEST_JAVA = 22;
    private static final String NEEDS_JAVA =
            "The generated code uses java.lang.foreign, so it needs Java " + OLDEST_JAVA + " or later, but ";

    private final MavenProject project;
    private final Properties commandLine;
    private final SourceSet sources;
    private final @Nullable Plugin compiler;

    ProjectCheck(MavenProject project, Properties commandLine, SourceSet sources) {
        this.project = project;
        this.commandLine = commandLine;
        this.sources = sources;
        this.compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    }

    void javaRelease(List<String> problems) {
        if (namesLevelInArguments()) {
            return;
        }
        String target = new SourceRoots(project).targetVersion(sources);
        if (target != null) {
            if (tooOld(target)) {
                problems.add(NEEDS_JAVA + "<build><sources> has <targetVersion>" + target
                        + "</targetVersion>. Put this in its place:\n\n  <targetVersion>" + OLDEST_JAVA
                        + "</targetVersion>");
            }
            return;
        }
        // Maven 3.8 defaults to a compiler plugin that silently ignores the release.
        boolean knowsRelease = compiler == null || !olderThan36(compiler.getVersion());
        Setting level = knowsRelease ? setting("release", "testRelease") : null;
        if (level == null) {
            level = setting("source", "testSource");
        }
        if (level != null && !tooOld(level.value())) {
            return;
        }
        if (level != null && level.inPlugin() && knowsRelease) {
            String name = level.name().startsWith("test") ? "testRelease" : "release";
            problems.add(NEEDS_JAVA + "maven-compiler-plugin has <" + level.name() + ">" + level.value() + "</"
                    + level.name() + ">. Put this in its place:\n\n  <" + name + ">" + OLDEST_JAVA + "</" + name + ">");
            return;
        }
        String name = level != null && level.name().contains(".test") ? "testRelease" : "release";
        String problem = NEEDS_JAVA
                + (level == null ? "no release is in force" : level.name() + " is " + level.value())
                + ". Set in the POM:\n\n  <properties>\n    <maven.compiler." + name + ">" + OLDEST_JAVA
                + "</maven.compiler." + name + ">\n  </properties>";
        if (compiler != null && !knowsRelease) {
            problem += "\n\nmaven-compiler-plugin " + compiler.getVersion()
                    + " ignores that property, so also add to <build><plugins>:\n\n"
                    + "  <plugin>\n    <artifactId>maven-compiler-plugin</artifactId>\n"
                    + "    <version>3.16.0</version>\n  </plugin>";
        }
        problems.add(problem);
    }

    /** Only warns, because a build has more ways to find its compiler than its POM shows. */
    void jdk(Log log) {
        int running = Runtime.version().feature();
        if (running >= OLDEST_JAVA
                || project.getPlugin("org.apache.maven.plugins:maven-toolchains-plugin") != null
                || compilerElement("jdkToolchain") != null
                || setting("executable") != null
                || setting("compilerId") != null) {
            return;
        }
        log.warn("Maven runs on Java " + running
                + ", which cannot compile the generated code. Point JAVA_HOME at a JDK "
                + OLDEST_JAVA + " or later, or let Maven find one by adding to <build><plugins>:\n\n"
                + "  <plugin>\n    <artifactId>maven-toolchains-plugin</artifactId>\n    <version>3.3.0</version>\n"
                + "    <executions><execution><goals><goal>select-jdk-toolchain</goal></goals></execution></executions>\n"
                + "    <configuration><version>[" + OLDEST_JAVA + ",)</version></configuration>\n  </plugin>\n");
    }

    void runtime(String version, List<String> problems, Log log) {
        for (Artifact artifact : project.getArtifacts()) {
            if (artifact.getGroupId().equals("dev.vkgen")
                    && artifact.getArtifactId().equals("vkgen-runtime")
                    && sources.scopes.contains(artifact.getScope())) {
                if (!artifact.getBaseVersion().equals(version)) {
                    log.warn("vkgen-runtime is " + artifact.getBaseVersion() + " and vkgen-maven-plugin is " + version
                            + ". Give both the same version, or the generated code may refuse to run.");
                }
                return;
            }
        }
        problems.add("The generated code needs vkgen-runtime to compile. Add to <dependencies>:\n\n"
                + "  <dependency>\n    <groupId>dev.vkgen</groupId>\n    <artifactId>vkgen-runtime</artifactId>\n"
                + "    <version>" + version + "</version>\n"
                + (sources == SourceSet.TEST ? "    <scope>test</scope>\n" : "") + "  </dependency>");
    }

    private record Setting(String name, String value, boolean inPlugin) {}

    private @Nullable Setting setting(String name, String testName) {
        Setting forTests = sources == SourceSet.TEST ? setting(testName) : null;
        return forTests != null ? forTests : setting(name);
    }

    /** A parameter of the compiler plugin, from where Maven would take it. */
    private @Nullable Setting setting(String name) {
        Xpp3Dom element = compilerElement(name);
        if (element != null && element.getValue() != null && !element.getValue().isBlank()) {
            return new Setting(name, element.getValue().strip(), true);
        }
        String property = "maven.compiler." + name;
        String value = commandLine.getProperty(property, project.getProperties().getProperty(property, ""));
        return value.isBlank() ? null : new Setting(property, value.strip(), false);
    }

    private boolean namesLevelInArguments() {
        for (String name : List.of("compilerArgs", "compilerArgument")) {
            Xpp3Dom arguments = compilerElement(name);
            String text = arguments == null ? "" : arguments.toString();
            if (text.contains("--release") || text.contains("-source")) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Xpp3Dom compilerElement(String name) {
        if (compiler == null) {
            return null;
        }
        PluginExecution compile = compiler.getExecutionsAsMap().get(sources.compilerExecution);
        Xpp3Dom own = compile != null && compile.getConfiguration() instanceof Xpp3Dom dom ? dom.getChild(name) : null;
        return own == null && compiler.getConfiguration() instanceof Xpp3Dom dom ? dom.getChild(name) : own;
    }

    /** What is not a number is left for the compiler to judge. */
    static boolean tooOld(String level) {
        try {
            return Integer.parseInt(level.startsWith("1.") ? level.substring(2) : level) < OLDEST_JAVA;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private static boolean olderThan36(@Nullable String version) {
        return version != null && new ComparableVersion(version).compareTo(new ComparableVersion("3.6")) < 0;
    }
}
