package dev.vkgen.spec;

import dev.vkgen.spec.model.CoreVersion;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.Handle;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.text.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** What the names of an {@code include} list stand for. */
final class Includes {
    /** Version 2 had only its KHR name before Vulkan 1.2. */
    static final List<String> RENDER_PASS_ROOTS =
            List.of("VkRenderPassCreateInfo", "VkRenderPassCreateInfo2", "VkRenderPassCreateInfo2KHR");

    private static final String RENDER_PASS = "render-pass";
    private static final String ALL = "all";
    private static final List<String> ALWAYS = List.of(
            "VkStructureType", "VkFormat", "VkFormatFeatureFlags", "VkFormatFeatureFlags2", "VkFormatFeatureFlags2KHR");

    private final Registry registry;
    private final Reach reach;

    private Includes(Registry registry) {
        this.registry = registry;
        this.reach = new Reach(registry);
    }

    static Reach reach(Registry registry, List<String> names) {
        Includes includes = new Includes(registry);
        Set<String> unknown = new LinkedHashSet<>();
        for (String name : names.isEmpty() ? List.of(RENDER_PASS) : names) {
            if (!includes.add(name.strip())) {
                unknown.add(name.strip());
            }
        }
        if (!unknown.isEmpty()) {
            throw includes.matchNothing(unknown);
        }
        includes.reach.add(ALWAYS, false);
        // The checks of a render pass read its chains, and would misjudge one with a struct that they cannot see.
        for (String root : RENDER_PASS_ROOTS) {
            if (includes.reach.structs.containsKey(root)) {
                includes.reach.add(List.of(root), true);
            }
        }
        return includes.reach;
    }

    /** Adds what a name stands for, and says whether it stands for anything. */
    private boolean add(String name) {
        if (name.equals(RENDER_PASS)) {
            return reach.add(RENDER_PASS_ROOTS, true);
        }
        if (name.equals(ALL)) {
            reach.add(typeNames(), false);
            return true;
        }
        if (reach.add(List.of(name), true) || registry.constant(name).isPresent()) {
            return true;
        }
        Optional<Extension> extension = registry.extension(name);
        if (extension.isPresent()) {
            reach.add(extension.get().types(), false);
            return true;
        }
        for (CoreVersion version : registry.coreVersions()) {
            if (name.equals(version.name()) || name.equals(version.major() + "." + version.minor())) {
                reach.add(version.types(), false);
                return true;
            }
        }
        return false;
    }

    private List<String> typeNames() {
        List<String> names = new ArrayList<>(registry.structNames());
        names.addAll(registry.enumerationNames());
        names.addAll(registry.flagsNames());
        for (Handle handle : registry.handles()) {
            names.add(handle.name());
        }
        return names;
    }

    private SpecException matchNothing(Set<String> unknown) {
        List<String> known = typeNames();
        known.add(ALL);
        known.add(RENDER_PASS);
        for (Extension extension : registry.extensions()) {
            known.add(extension.name());
        }
        for (CoreVersion version : registry.coreVersions()) {
            known.add(version.name());
            known.add(version.major() + "." + version.minor());
        }
        StringJoiner message = new StringJoiner("\n");
        for (String name : unknown) {
            message.add(Names.quote(name) + " matches nothing in Vulkan " + registry.version() + "."
                    + (name.equals(RENDER_PASS) ? "" : Suggestions.hint(name, known)));
        }
        message.add("Include a struct, an enum, an extension, a core version such as 1.2, render-pass or all.");
        return new SpecException(message.toString());
    }
}
