package dev.vkgen.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts and times the cold processes, all on this JDK. */
final class Processes {
    static final Path ROOT = Path.of(Objects.requireNonNull(System.getProperty("vkgen.root")));
    static final String REGISTRY = Objects.requireNonNull(System.getProperty("vkgen.registry"));
    static final Path WORK = ROOT.resolve("target/bench");
    static final String RUNTIME = "vkgen-runtime";
    static final String LWJGL = "lwjgl-(\\d|vulkan)";
    private static final String JDK = Objects.requireNonNull(System.getProperty("java.home"));
    private static final Path LOG = ROOT.resolve("target/bench-process.log");

    private Processes() {}

    /** The command that runs a main class with the JVM's defaults, and only the named libraries. */
    static List<String> java(Class<?> main, String libraries, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                tool("java"), "--enable-native-access=ALL-UNNAMED", "-cp", classPath(libraries), main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    static String tool(String name) {
        return Path.of(JDK, "bin", name).toString();
    }

    /** The benchmarks' own jar, and some libraries. */
    static String classPath(String libraries) throws IOException {
        return libraries("vkgen-benchmarks|" + libraries).stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** The jars whose names start with a match for a pattern. */
    static List<Path> libraries(String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("benchmarks/target"), 2)) {
            return files.filter(file -> file.getFileName().toString().matches("(" + pattern + ").*\\.jar"))
                    .sorted()
                    .toList();
        }
    }

    /** Runs a process to its end, and gives the nanoseconds that it took. */
    static double time(ProcessBuilder process) throws IOException, InterruptedException {
        process.redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .environment()
                .put("JAVA_HOME", JDK);
        long start = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IOException(process.command().getFirst() + " failed:\n" + output());
        }
        return (double) (System.nanoTime() - start);
    }

    static double time(List<String> command) throws IOException, InterruptedException {
        return time(new ProcessBuilder(command));
    }

    static Path emptyWorkFolder() throws IOException {
        delete(WORK);
        return Files.createDirectories(WORK);
    }

    /** What the last command wrote. */
    static String output() throws IOException {
        return Files.readString(LOG);
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
