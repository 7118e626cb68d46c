package dev.vkgen.spec;

import dev.vkgen.spec.model.CoreVersion;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.ExtensionDetails;
import dev.vkgen.spec.model.Handle;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.text.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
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
    private static final List<String> RENDER_PASS_COMMANDS =
            List.of("vkCreateRenderPass", "vkCreateRenderPass2", "vkCreateRenderPass2KHR", "vkDestroyRenderPass");

    /** What a program needs to choose a physical device, to describe it to a validator, and to make a device of it. */
    private static final List<String> SET_UP = List.of(
            "VkObjectType",
            "vkGetInstanceProcAddr",
            "vkGetDeviceProcAddr",
            "vkEnumerateInstanceVersion",
            "vkEnumerateInstanceExtensionProperties",
            "vkEnumerateInstanceLayerProperties",
            "vkCreateInstance",
            "vkDestroyInstance",
            "vkEnumeratePhysicalDevices",
            "vkEnumerateDeviceExtensionProperties",
            "vkGetPhysicalDeviceFeatures",
            "vkGetPhysicalDeviceFeatures2",
            "vkGetPhysicalDeviceProperties",
            "vkGetPhysicalDeviceProperties2",
            "vkGetPhysicalDeviceFormatProperties",
            "vkGetPhysicalDeviceFormatProperties2",
            "vkGetPhysicalDeviceImageFormatProperties",
            "vkGetPhysicalDeviceImageFormatProperties2",
            "vkGetPhysicalDeviceMemoryProperties",
            "vkGetPhysicalDeviceQueueFamilyProperties",
            "vkCreateDevice",
            "vkDestroyDevice",
            "vkGetDeviceQueue",
            "vkDeviceWaitIdle");

    private final Set<String> extensions = new HashSet<>();
    private final Registry registry;
    private final Reach reach;

    private Includes(Registry registry, boolean commands) {
        this.registry = registry;
        this.reach = new Reach(registry, commands);
    }

    static Reach reach(Registry registry, List<String> names, boolean commands) {
        Includes includes = new Includes(registry, commands);
        List<CoreVersion> versions = registry.coreVersions();
        String byDefault = commands ? versions.get(versions.size() - 1).name() : RENDER_PASS;
        Set<String> unknown = new LinkedHashSet<>();
        for (String name : names.isEmpty() ? List.of(byDefault) : names) {
            if (!includes.add(name.strip())) {
                unknown.add(name.strip());
            }
        }
        if (!unknown.isEmpty()) {
            throw includes.matchNothing(unknown);
        }
        includes.reach.add(ALWAYS, false);
        if (commands) {
            includes.reach.add(SET_UP, false);
        }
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
            reach.add(RENDER_PASS_COMMANDS, false);
            return reach.add(RENDER_PASS_ROOTS, true);
        }
        if (name.equals(ALL)) {
            reach.add(typeNames(), false);
            reach.add(reach.withCommands ? registry.commandNames() : List.of(), false);
            return true;
        }
        if (reach.add(List.of(name), true) || registry.constant(name).isPresent()) {
            return true;
        }
        return addExtension(name) || addVersions(name);
    }

    private boolean addExtension(String name) {
        Optional<Extension> extension = registry.extension(name);
        if (extension.isPresent() && extensions.add(name)) {
            reach.add(extension.get().types(), false);
            if (reach.withCommands) {
                reach.add(registry.commandNames(name), false);
                // A program must enable these too, and a swapchain is of no use without the commands of a surface.
                List<List<String>> ways = registry.extensionDetails(name)
                        .map(ExtensionDetails::dependencies)
                        .orElse(List.of(List.of()));
                for (String needed : ways.get(0)) {
                    if (ways.stream().allMatch(way -> way.contains(needed))) {
                        addExtension(needed);
                    }
                }
            }
        }
        return extension.isPresent();
    }

    /** Adds one core version, or a range such as {@code 1.0-1.3}. */
    private boolean addVersions(String name) {
        List<CoreVersion> versions = registry.coreVersions();
        int dash = name.indexOf('-');
        int first = indexOf(dash < 0 ? name : name.substring(0, dash), versions);
        int last = indexOf(name.substring(dash + 1), versions);
        if (first < 0 || last < first) {
            return false;
        }
        for (CoreVersion version : versions.subList(reach.withCommands ? 0 : first, last + 1)) {
            reach.add(version.types(), false);
            reach.add(reach.withCommands ? registry.commandNames(version.name()) : List.of(), false);
        }
        return true;
    }

    private static int indexOf(String name, List<CoreVersion> versions) {
        for (int i = 0; i < versions.size(); i++) {
            CoreVersion version = versions.get(i);
            if (name.equals(version.name()) || name.equals(version.major() + "." + version.minor())) {
                return i;
            }
        }
        return -1;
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
        known.addAll(registry.commandNames());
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
            if (registry.commandNames().contains(registry.primaryName(name))) {
                message.add(Names.quote(name) + " is a command. Ask for commands too, with --commands or"
                        + " <commands>true</commands>.");
                continue;
            }
            message.add(Names.quote(name) + " matches nothing in Vulkan " + registry.version() + "."
                    + (name.equals(RENDER_PASS) ? "" : Suggestions.hint(name, known)));
        }
        message.add("Include a struct, an enum, a command, an extension, a core version such as 1.2, a range such as"
                + " 1.0-1.2, render-pass or all.");
        return new SpecException(message.toString());
    }
}
