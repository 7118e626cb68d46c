package dev.vkgen.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** How long the triangle is to write, and how large to ship. */
final class Sizes {
    private Sizes() {}

    static void lines() throws Exception {
        if (Files.mismatch(
                        picture(com.example.Main.class, Processes.RUNTIME),
                        picture(dev.vkgen.bench.lwjgl.Main.class, Processes.LWJGL))
                >= 0) {
            throw new IOException("The two triangles draw different pictures.");
        }
        long ours = codeLines("examples/triangle/src/main/java");
        long theirs = codeLines("benchmarks/src/main/java/dev/vkgen/bench/lwjgl");
        Rows.counts(
                "The triangle's code",
                ours + " lines",
                "the same in LWJGL",
                theirs + " lines",
                (double) ours / theirs,
                0.75);
    }

    private static Path picture(Class<?> main, String libraries) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Processes.WORK.resolve(main.getPackageName()));
        Processes.time(new ProcessBuilder(Processes.java(main, libraries)).directory(folder.toFile()));
        return folder.resolve("triangle.png");
    }

    /** Neither blank lines, comments nor imports. */
    private static long codeLines(String folder) throws IOException {
        long lines = 0;
        for (Path file : files(Processes.ROOT.resolve(folder))) {
            lines += Files.readAllLines(file).stream()
                    .filter(line -> !line.matches("\\s*(/?\\*.*|//.*|import .*|package .*|@NullMarked)?"))
                    .count();
        }
        return lines;
    }

    static void weight() throws Exception {
        List<String> command = new ArrayList<>(Processes.java(com.example.Main.class, Processes.RUNTIME));
        command.add(1, "-Xlog:class+load");
        Processes.time(new ProcessBuilder(command)
                .directory(Processes.emptyWorkFolder().toFile()));
        if (Processes.output()
                .lines()
                .anyMatch(line ->
                        line.matches(".* (com\\.example\\.vk\\.\\w+Rules|dev\\.vkgen\\.runtime\\.engine\\.).*"))) {
            throw new IOException("The unchecked triangle loads rules.");
        }
        List<Path> generated = files(Processes.ROOT.resolve("benchmarks/target/classes/com/example/vk")).stream()
                .filter(file -> !file.getFileName().toString().startsWith("Profiles"))
                .toList();
        long runtime = bytesOf(Processes.RUNTIME);
        long lwjgl = bytesOf(Processes.LWJGL);
        long all = runtime + zipped(generated);
        long noRules = runtime
                + zipped(generated.stream()
                        .filter(file -> !file.toString().matches(".*Rules(\\$.*)?\\.class"))
                        .toList());
        Rows.counts(
                "The jars of the triangle's selection and the runtime",
                megabytes(all),
                "LWJGL's core, natives and Vulkan",
                megabytes(lwjgl),
                (double) all / lwjgl,
                0);
        Rows.counts(
                "The same without the `*Rules` classes",
                megabytes(noRules),
                "LWJGL's core, natives and Vulkan",
                megabytes(lwjgl),
                (double) noRules / lwjgl,
                0);
    }

    private static long bytesOf(String libraries) throws IOException {
        long bytes = 0;
        for (Path jar : Processes.libraries(libraries)) {
            bytes += Files.size(jar);
        }
        return bytes;
    }

    private static long zipped(List<Path> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Path file : files) {
                zip.putNextEntry(new ZipEntry("com/example/vk/" + file.getFileName()));
                Files.copy(file, zip);
            }
        }
        return bytes.size();
    }

    private static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
