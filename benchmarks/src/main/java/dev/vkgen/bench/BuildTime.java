package dev.vkgen.bench;

import dev.vkgen.bench.cold.Scan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What vkgen adds to a build. */
final class BuildTime {
    private static final Path OUT = Processes.WORK.resolve("sources");
    private static final Pattern GOAL_TIME = Pattern.compile("The goal took (\\d+) microseconds");
    private static final List<String> LAUNCHER =
            List.of(Processes.ROOT.resolve("scripts/vkgen").toString());
    private static final Path DEBIAN = Path.of("/usr/share/vulkan/registry");

    private BuildTime() {}

    /** Both sides read the registry that lies beside Khronos's script, which is written for that release. */
    static void generateFamily() throws Exception {
        List<String> genvk = List.of(
                "python3",
                "-X",
                "pycache_prefix=" + Processes.ROOT.resolve("target/bench-python"),
                Processes.ROOT
                        .resolve("benchmarks/src/main/python/run_genvk.py")
                        .toString(),
                DEBIAN.toString(),
                "-registry",
                DEBIAN.resolve("vk.xml").toString(),
                "-o",
                Processes.WORK.toString(),
                "vulkan_core.h");
        List<String> bareJar = List.of(
                Processes.tool("java"),
                "-jar",
                Processes.ROOT.resolve(".cache/launcher/vkgen.jar").toString());
        // The first runs build the launcher, and fill Python's cache.
        Processes.time(generation(LAUNCHER, DEBIAN.toString(), "render-pass"));
        Matcher release = Pattern.compile("Rules of Vulkan ([\\d.]+)").matcher(Processes.output());
        Processes.time(genvk);
        double[] times = Sides.medians(
                5,
                () -> Processes.time(generation(LAUNCHER, DEBIAN.toString(), "render-pass")),
                () -> Processes.time(genvk),
                () -> Processes.time(generation(bareJar, DEBIAN.toString(), "render-pass")));
        String peer = "`genvk.py` writing `vulkan_core.h`";
        Rows.row(
                "Generate the family at " + (release.find() ? release.group(1) : DEBIAN),
                times[0],
                peer,
                times[1],
                0.8);
        Rows.row("The same through `java -jar`, with no JVM flags", times[2], peer, times[1], 0);
    }

    static void generateAll() throws Exception {
        List<String> scan = Processes.java(Scan.class, "woodstox|stax2|jackson", Processes.REGISTRY);
        Sides.Side all = () -> {
            ProcessBuilder process = generation(LAUNCHER, Processes.REGISTRY, "all");
            process.environment().put("JDK_JAVA_OPTIONS", "-Xmx512m");
            return Processes.time(process);
        };
        double[] times = Sides.medians(3, all, () -> Processes.time(scan));
        Rows.row("Generate `all`, in a heap of 512 MB", times[0], "a bare scan of both files", times[1], 12);
    }

    static void plugin() throws Exception {
        Sides.Side full = () -> {
            Processes.delete(Processes.ROOT.resolve("target/demo/render-pass/target/generated-sources"));
            return goal();
        };
        Processes.time(List.of(Processes.ROOT.resolve("scripts/demo").toString(), Processes.REGISTRY));
        double[] goal = Sides.medians(1, full, BuildTime::goal);
        Rows.row("The plugin's goal when nothing changed", goal[1], "its full run", goal[0], 0.1);
    }

    static void javac() throws Exception {
        double[] generating = new double[1];
        Sides.Side family = () -> {
            generating[0] = generate("render-pass");
            return compile();
        };
        Sides.Side commands = () -> {
            generate("1.3,VK_KHR_surface,VK_KHR_swapchain", "--commands");
            return compile();
        };
        double[] times = Sides.medians(1, commands, family);
        Rows.row(
                "`javac` on Vulkan 1.3 with the swapchain and commands",
                times[0],
                "`javac` on the family",
                times[1],
                4);
        Rows.row("`javac` on the family", times[1], "generating it", generating[0], 0);
    }

    static void javacAll() throws Exception {
        double[] times = Sides.medians(1, () -> generate("all"), BuildTime::compile);
        Rows.row("`javac` on `all`", times[1], "generating it", times[0], 0);
    }

    private static double generate(String include, String... more) throws IOException, InterruptedException {
        return Processes.time(generation(LAUNCHER, Processes.REGISTRY, include, more));
    }

    /** A process that generates into a folder, which is emptied now. */
    private static ProcessBuilder generation(List<String> vkgen, String spec, String include, String... more)
            throws IOException {
        Processes.emptyWorkFolder();
        List<String> command = new ArrayList<>(vkgen);
        command.addAll(
                List.of("generate", "--spec", spec, "--include", include, "--package", "vk", "--out", OUT.toString()));
        command.addAll(List.of(more));
        return new ProcessBuilder(command);
    }

    private static double compile() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Processes.tool("javac"),
                "-proc:none",
                "-cp",
                Processes.classPath(Processes.RUNTIME + "|jspecify"),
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
