package dev.vkgen.compat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a jar of a folder of sources. */
final class Jars {
    private Jars() {}

    /** The classes and the jar go beside the folder. */
    static JavaApi compile(Path sources, List<Path> libraries) throws IOException {
        String classes = sources + "-classes";
        String classPath = libraries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-g:none", "-nowarn", "-cp", classPath, "-d", classes));
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        run("javac", arguments);
        run("jar", List.of("--create", "--no-compress", "--file", sources + ".jar", "-C", classes, "."));
        return new JavaApi(Path.of(sources + ".jar"), libraries);
    }

    private static void run(String tool, List<String> arguments) throws IOException {
        StringWriter output = new StringWriter();
        PrintWriter out = new PrintWriter(output);
        if (ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new)) != 0) {
            throw new IOException(tool + " failed: " + output);
        }
    }
}
