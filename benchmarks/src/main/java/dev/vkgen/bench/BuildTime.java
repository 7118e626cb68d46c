package dev.vkgen.bench;

import dev.vkgen.bench.cold.Scan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What vkgen adds to a build. */
final class BuildTime {
    private static final Path OUT = Processes.WORK.resolve("sources");
    private static final Pattern GOAL_TIME = Pattern.compile("The goal took (\\d+) microseconds");
    private static final String SCAN = "a bare scan of both files";

    private BuildTime() {}

    static void generate() throws Exception {
        List<String> scan = Processes.java(Scan.class, "woodstox|stax2|jackson", Processes.REGISTRY);
        // The launcher's first run builds it.
        generate("render-pass", Map.of());
        List<String> bareJar = List.of(
                Processes.tool("java"),
                "-jar",
                Processes.ROOT.resolve(".cache/launcher/vkgen.jar").toString());
        double[] family = Sides.medians(
                15,
                () -> generate("render-pass", Map.of()),
                () -> Processes.time(scan),
                () -> generate(bareJar, "render-pass", Map.of()));
        Rows.row("`vkgen generate`, the family", family[0], SCAN, family[1], 2);
        Rows.row("The same through `java -jar`, with no JVM flags", family[2], SCAN, family[1], "none");
        double[] all = Sides.medians(
                5, () -> generate("all", Map.of("JDK_JAVA_OPTIONS", "-Xmx512m")), () -> Processes.time(scan));
        Rows.row("`vkgen generate --include all`, 512 MB heap", all[0], SCAN, all[1], 12);
    }

    static void plugin() throws Exception {
        Path generated = Processes.ROOT.resolve("target/demo/render-pass/target/generated-sources");
        Sides.Side full = () -> {
            Processes.delete(generated);
            return goal();
        };
        double[] goal = Sides.medians(3, full, BuildTime::goal);
        Rows.row("The plugin's goal when nothing changed", goal[1], "its full run", goal[0], 0.1);
    }

    static void javac() throws Exception {
        for (String include : List.of("render-pass", "all")) {
            double[] times =
                    Sides.medians(include.equals("all") ? 1 : 3, () -> generate(include, Map.of()), BuildTime::compile);
            Rows.row("`javac` on `" + include + "`", times[1], "generating it", times[0], "none");
        }
    }

    private static double generate(String include, Map<String, String> environment)
            throws IOException, InterruptedException {
        return generate(List.of(Processes.ROOT.resolve("scripts/vkgen").toString()), include, environment);
    }

    private static double generate(List<String> vkgen, String include, Map<String, String> environment)
            throws IOException, InterruptedException {
        Processes.delete(Processes.WORK);
        List<String> command = new ArrayList<>(vkgen);
        command.addAll(List.of(
                "generate",
                "--spec",
                Processes.REGISTRY,
                "--include",
                include,
                "--package",
                "vk",
                "--out",
                OUT.toString()));
        return Processes.time(command, environment);
    }

    private static double compile() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Processes.tool("javac"),
                "-proc:none",
                "-cp",
                Processes.classPath("vkgen-runtime|jspecify"),
                "-d",
                Processes.WORK.resolve("classes").toString()));
        try (Stream<Path> sources = Files.list(OUT.resolve("vk"))) {
            sources.forEach(source -> command.add(source.toString()));
        }
        return Processes.time(command);
    }

    /** The goal's own time, in the build of the example that {@code scripts/demo} leaves. */
    private static double goal() throws IOException, InterruptedException {
        String reactor = Processes.ROOT.resolve("target/demo/pom.xml").toString();
        Processes.time(List.of(
                "mvn", "-B", "-X", "-Dmaven.test.skip", "-f", reactor, "-pl", "render-pass", "-am", "process-classes"));
        Matcher took = GOAL_TIME.matcher(Processes.output());
        if (!took.find()) {
            throw new IOException("The plugin did not log its time.");
        }
        return 1e3 * Double.parseDouble(took.group(1));
    }
}
