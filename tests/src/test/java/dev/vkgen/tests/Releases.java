package dev.vkgen.tests;

import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.harness.Bindings;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.testing.Shared;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The compiled code of the reference releases, made once for all tests. */
public final class Releases {
    public static final String OLDEST = "1.2.189";
    public static final String NEWEST = "1.4.359";
    /** Newer than the reference releases: that of the recorded programs. */
    public static final String LATEST = Shared.LATEST;

    public static final List<String> ENDS = List.of(OLDEST, NEWEST);

    private static final Map<String, Bindings> FAMILIES = new HashMap<>();
    private static final Map<String, Bindings> WHOLES = new HashMap<>();

    private Releases() {}

    /** The render pass family of a reference release. */
    public static synchronized Bindings family(String release) {
        return FAMILIES.computeIfAbsent(release, unused -> compile(release, "render-pass"));
    }

    /** The family of whichever real release this machine has. */
    public static synchronized Bindings anyFamily() {
        Path vkXml = Shared.anyVkXml();
        return FAMILIES.computeIfAbsent("", unused -> Bindings.of(RegistryReader.read(vkXml)));
    }

    /** All of {@link #OLDEST} or {@link #NEWEST}. Each takes long to compile. */
    public static synchronized Bindings whole(String release) {
        if (!ENDS.contains(release)) {
            throw new IllegalArgumentException("Only " + ENDS + " are compiled whole.");
        }
        return WHOLES.computeIfAbsent(release, unused -> compile(release, "all"));
    }

    /** All of {@link #LATEST} with its commands, for every test that needs no particular release. */
    public static synchronized Bindings latest() {
        return WHOLES.computeIfAbsent(LATEST, unused -> Bindings.everything(Shared.registry(LATEST)));
    }

    private static Bindings compile(String release, String include) {
        Selection selection = Selection.of(Shared.registry(release), List.of(include));
        return Bindings.of(selection, GeneratorOptions.of(Bindings.PACKAGE), "-Xdoclint:all/protected");
    }
}
