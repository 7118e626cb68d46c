package dev.vkgen.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.generator.SourceFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles sources in this process, as strictly as users may. */
public final class Javac {
    private Javac() {}

    /** Compiles into a folder, and gives what the compiler complained of: nothing, on success. */
    public static List<String> compile(List<SourceFile> sources, Path out, String classPath, List<String> more) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        List<String> options = new ArrayList<>(
                List.of("--release", "22", "-proc:none", "-Xlint:all,-path", "-d", out.toString(), "-cp", classPath));
        options.addAll(more);
        try (StandardJavaFileManager files = compiler.getStandardFileManager(problems, Locale.ROOT, UTF_8)) {
            List<JavaFileObject> units = sources.stream().map(Javac::unit).toList();
            compiler.getTask(null, files, problems, options, null, units).call();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return problems.getDiagnostics().stream().map(Diagnostic::toString).toList();
    }

    /** The folders or jars that these classes came from, as a class path. */
    public static String classPathOf(Class<?>... classes) {
        StringJoiner path = new StringJoiner(File.pathSeparator);
        for (Class<?> type : classes) {
            try {
                URL source = type.getProtectionDomain().getCodeSource().getLocation();
                path.add(Path.of(source.toURI()).toString());
            } catch (URISyntaxException e) {
                throw new IllegalStateException(e);
            }
        }
        return path.toString();
    }

    private static JavaFileObject unit(SourceFile source) {
        return new SimpleJavaFileObject(URI.create("string:///" + source.path()), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source.content();
            }
        };
    }
}
