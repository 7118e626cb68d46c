package dev.vkgen.tests.devices;

import dev.vkgen.generator.emit.ProfilesEmitter;
import dev.vkgen.generator.profile.ProfileReader;
import dev.vkgen.generator.source.Target;
import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Profile files, and the class that is generated from them. */
final class ProfileFolder {
    final Bindings bindings;

    private final Path folder;
    private final List<Path> files = new ArrayList<>();

    ProfileFolder(Path folder) {
        this(folder, Releases.anyFamily());
    }

    ProfileFolder(Path folder, Bindings bindings) {
        this.folder = folder;
        this.bindings = bindings;
    }

    /** A file with one profile, {@code VP_A}, of one capability. */
    static String single(String capability) {
        return "{'profiles': {'VP_A': {'api-version': '1.2.0', 'capabilities': ['c']}},\n'capabilities': {'c':\n"
                + capability + "}}";
    }

    /** Adds JSON that is written with single quotes. The files are 1.json, 2.json and so on. */
    ProfileFolder add(String json) {
        try {
            return add(Files.writeString(folder.resolve((files.size() + 1) + ".json"), json.replace('\'', '"')));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ProfileFolder add(Path file) {
        files.add(file);
        return this;
    }

    ProfileReader.Result read() {
        return ProfileReader.read(files, bindings.registry());
    }

    /** In the default package, where the harness compiles programs. */
    String source() {
        return "import " + Bindings.PACKAGE + ".Vulkan;\n"
                + ProfilesEmitter.emit(new Target(bindings.selection(), "", false), read().profiles());
    }

    Class<?> compile() {
        return bindings.program(ProfilesEmitter.NAME, source());
    }

    /** What {@code Profiles.ALL} holds. The release accepts every name in it. */
    Map<String, Device> all() {
        Map<String, Device> all = new LinkedHashMap<>();
        ((Map<?, ?>) constant(compile(), "ALL"))
                .forEach((name, device) -> all.put(
                        (String) name, bindings.validator((Device) device).device()));
        return all;
    }

    Device only() {
        return all().values().iterator().next();
    }

    static Object constant(Class<?> profiles, String name) {
        try {
            return profiles.getField(name).get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.toString(), e);
        }
    }
}
