package dev.vkgen.harness;

import dev.vkgen.generator.Generation;
import dev.vkgen.generator.Generator;
import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.generator.SourceFile;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.DeviceReader;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;

/** The code of a selection: generated into the package {@code vk}, compiled with no warning, and loaded. */
public final class Bindings {
    public static final String PACKAGE = "vk";

    private static final Path SCRATCH = scratchFolder();

    private final Selection selection;
    private final Generation generation;
    private final Path classes;
    private final ClassLoader loader;

    private Bindings(Selection selection, GeneratorOptions options, List<String> javacOptions) {
        this.selection = selection;
        generation = Generator.generate(selection, options);
        classes = newFolder();
        List<String> problems = Javac.compile(
                generation.files(), classes, Javac.classPathOf(Device.class, NullMarked.class), javacOptions);
        if (!problems.isEmpty()) {
            throw new IllegalStateException("The generated code does not compile cleanly:\n"
                    + String.join("\n", problems.subList(0, Math.min(12, problems.size()))));
        }
        loader = loader(classes, Bindings.class.getClassLoader());
    }

    /** With no includes, the render pass family. */
    public static Bindings of(Registry registry, String... includes) {
        return of(Selection.of(registry, List.of(includes)), GeneratorOptions.of(PACKAGE));
    }

    /** All of a release, with its commands. */
    public static Bindings everything(Registry registry) {
        return of(Selection.of(registry, List.of("all"), true), GeneratorOptions.of(PACKAGE));
    }

    public static Bindings of(Selection selection, GeneratorOptions options, String... javacOptions) {
        return new Bindings(selection, options, List.of(javacOptions));
    }

    public Selection selection() {
        return selection;
    }

    public Registry registry() {
        return selection.registry();
    }

    public Generation generation() {
        return generation;
    }

    /** The folder of the class files. */
    public Path classes() {
        return classes;
    }

    /** The source of a generated class. */
    public String source(String name) {
        return generation.files().stream()
                .filter(file -> file.path().equals(PACKAGE + "/" + name + ".java"))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(name + " was not generated"))
                .content();
    }

    /** Loads and initialises a generated class. */
    public Class<?> load(String name) {
        try {
            return Class.forName(PACKAGE + "." + name, true, loader);
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(name + " was not generated", e);
        }
    }

    public Validator validator(Device device) {
        return (Validator) call(load("Vulkan"), "validator", Device.class, device);
    }

    public DeviceReader deviceReader() {
        try {
            return (DeviceReader) load("Vulkan").getMethod("deviceReader").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Vulkan has no deviceReader", e);
        }
    }

    /** The generated view of the struct at an address. */
    public Struct view(String struct, long address) {
        return (Struct) call(load(struct), "at", long.class, address);
    }

    /** Validates a struct that is given as {@link StructWriter#completing} takes it, in {@link Json}. */
    public Report validate(Device device, String struct, String json) {
        try (Arena arena = Arena.ofConfined()) {
            long address = StructWriter.completing(registry(), arena).write(struct, Json.parse(json));
            return validator(device).validate(view(struct, address));
        }
    }

    /** What the compiler says of a class in the default package that uses the generated code. */
    public List<String> problemsOf(String name, String source) {
        return compile(name, source, newFolder());
    }

    /** Compiles and loads a class in the default package. It sees the generated code and this process's class path. */
    public Class<?> program(String name, String source) {
        Path out = newFolder();
        List<String> problems = compile(name, source, out);
        if (!problems.isEmpty()) {
            throw new IllegalArgumentException(String.join("\n", problems));
        }
        try {
            return Class.forName(name, true, loader(out, loader));
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("The source does not declare " + name, e);
        }
    }

    private List<String> compile(String name, String source, Path out) {
        String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
        return Javac.compile(List.of(new SourceFile(name + ".java", source)), out, classPath, List.of());
    }

    private static Object call(Class<?> type, String method, Class<?> parameter, Object argument) {
        try {
            return type.getMethod(method, parameter).invoke(null, argument);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " has no " + method, e);
        }
    }

    private static ClassLoader loader(Path folder, ClassLoader parent) {
        try {
            return new URLClassLoader(new URL[] {folder.toUri().toURL()}, parent);
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path newFolder() {
        try {
            return Files.createTempDirectory(SCRATCH, "classes");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Classes load lazily, so their files must stay until the process ends. */
    private static Path scratchFolder() {
        try {
            Path folder = Files.createTempDirectory("vkgen");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void delete(File file) {
        for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            delete(child);
        }
        file.delete();
    }
}
