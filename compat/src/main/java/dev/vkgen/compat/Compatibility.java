package dev.vkgen.compat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Holds the current build to everything that the released one promised, but for its examples. */
public final class Compatibility {
    private static final int SHOWN = 30;
    private static final String OLDER = "1.3.290";
    private static final String RELEASE = "1.4.321";

    /** It has every kind of member: unions, bit fields, 64-bit masks, callbacks and arrays of all shapes. */
    private static final String SELECTION = "render-pass,1.0,1.3,VK_KHR_acceleration_structure,VK_EXT_debug_utils";

    private static final List<String> COMMANDS = List.of("generate", "rules", "diff", "explain", "export", "releases");
    private static final List<String> JSON_LINES = List.of(
            "rules --format json --spec " + RELEASE,
            "diff --format json --all --exit-code " + OLDER + " " + RELEASE,
            "export --include all --spec " + RELEASE,
            "releases --format json");

    private final Build released;
    private final Build current;
    private boolean broken;

    private Compatibility(Build released, Build current) {
        this.released = released;
        this.current = current;
    }

    /**
     * Exits with 1 after any break.
     *
     * @param args the folder and version of the released build, those of the current one, and a folder to work in
     */
    public static void main(String[] args) throws IOException {
        Path work = Path.of(args[4]);
        Compatibility check = new Compatibility(
                new Build(Path.of(args[0]), args[1], Files.createDirectories(work.resolve("released"))),
                new Build(Path.of(args[2]), args[3], Files.createDirectories(work.resolve("current"))));
        check.report("The Java API", check::javaApi);
        check.report("The generated API", check::generatedApi);
        check.report("Goals and parameters", check::goals);
        check.report("Flags", check::flags);
        check.report("JSON keys and exit statuses", check::json);
        check.report("The output manifest", () -> StoredFiles.manifest(check.released, check.current, RELEASE));
        check.report("The download cache", () -> StoredFiles.cache(check.released, check.current));
        System.exit(check.broken ? 1 : 0);
    }

    private interface Check {
        List<String> breaks() throws IOException;
    }

    private void report(String subject, Check check) {
        List<String> breaks;
        try {
            breaks = check.breaks();
        } catch (IOException e) {
            breaks = List.of("It cannot be checked. " + e);
        }
        System.out.println(subject + (breaks.isEmpty() ? ": kept" : ": BROKEN"));
        breaks.stream().limit(SHOWN).forEach(line -> System.out.println("  " + line));
        if (breaks.size() > SHOWN) {
            System.out.println("  and " + (breaks.size() - SHOWN) + " more");
        }
        broken |= !breaks.isEmpty();
    }

    private List<String> javaApi() throws IOException {
        List<String> breaks = new ArrayList<>();
        for (String module : List.of("runtime", "spec", "generator")) {
            // The runtime exports its other packages for generated code alone.
            Set<String> packages =
                    module.equals("runtime") ? Set.of("dev.vkgen.runtime") : exports(released.jar(module));
            breaks.addAll(Surfaces.lost("The exports of " + module, packages, exports(current.jar(module))));
            breaks.addAll(api(released, module).breaksIn(api(current, module), packages::contains));
        }
        return breaks;
    }

    private List<String> generatedApi() throws IOException {
        return generated(released).breaksIn(generated(current), name -> true);
    }

    private JavaApi generated(Build build) throws IOException {
        Path sources = build.work().resolve("generated");
        Path profiles = released.root().resolve("examples/target-devices/src/test/profiles");
        build.require(
                "generate --package vk --spec " + RELEASE + " --include " + SELECTION,
                "--profile",
                profiles,
                "--out",
                sources);
        return Jars.compile(sources, List.of(build.jar("runtime"), build.executableJar()));
    }

    private List<String> goals() throws IOException {
        String descriptor = "maven-plugin/target/classes/META-INF/maven/plugin.xml";
        return Surfaces.lost(
                "The plugin",
                Surfaces.goals(Files.readString(released.root().resolve(descriptor))),
                Surfaces.goals(Files.readString(current.root().resolve(descriptor))));
    }

    private List<String> flags() throws IOException {
        List<String> breaks = new ArrayList<>();
        for (String command : COMMANDS) {
            String line = command + " --help";
            breaks.addAll(Surfaces.lost(
                    command,
                    Surfaces.flags(released.require(line).out()),
                    Surfaces.flags(current.vkgen(line).out())));
        }
        return breaks;
    }

    private List<String> json() throws IOException {
        List<String> breaks = new ArrayList<>();
        for (String line : JSON_LINES) {
            Build.Run before = released.vkgen(line);
            Build.Run after = current.vkgen(line);
            if (before.status() != after.status()) {
                breaks.add("'" + line + "' exits with " + after.status() + ", not " + before.status());
            }
            breaks.addAll(
                    Surfaces.lost("'" + line + "'", Surfaces.jsonKeys(before.out()), Surfaces.jsonKeys(after.out())));
        }
        return breaks;
    }

    private static JavaApi api(Build build, String module) {
        return new JavaApi(build.jar(module), List.of(build.executableJar()));
    }

    private static Set<String> exports(Path jar) {
        return ModuleFinder.of(jar).findAll().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
    }
}
