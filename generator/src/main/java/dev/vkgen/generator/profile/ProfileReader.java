package dev.vkgen.generator.profile;

import dev.vkgen.generator.profile.JsonValue.Kind;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Version;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.text.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads profile files together, since a profile may require one from another file. */
public final class ProfileReader {
    /** Keeps the generated class far below the limits of a class file. */
    private static final int MAX_DEVICES = 500;

    private static final int LONGEST_NAME = 200;
    private static final List<String> PARTS = List.of("api-version", "version", "capabilities", "profiles");

    /** How the report of a device from that site describes itself. Profiles that were made of many only mention it. */
    private static final Pattern EXPORTED = Pattern.compile("(?i)\\s*exported from \\S*gpuinfo\\.org");

    private final Registry registry;
    private final DeviceVocabulary vocabulary;
    private final Demands demands;
    private final Omissions omissions = new Omissions();
    private final Map<String, Definition> definitions = new TreeMap<>();
    private final IdentityHashMap<JsonValue, Promises> capabilities = new IdentityHashMap<>();
    private final IdentityHashMap<JsonValue, Promises> exportedCapabilities = new IdentityHashMap<>();

    /** A profile, and the capabilities of its file by name. */
    private record Definition(JsonValue profile, Map<String, JsonValue> capabilities) {}

    /**
     * What the files say.
     *
     * @param profiles sorted by name
     */
    public record Result(List<Profile> profiles, List<String> warnings) {}

    private ProfileReader(Registry registry) {
        this.registry = registry;
        vocabulary = new DeviceVocabulary(registry);
        demands = new Demands(registry, vocabulary.features);
    }

    /**
     * Reads every profile of the files. What the release does not know is left out, with a warning.
     *
     * @throws SpecException if a file is bad, or a required profile is in none of them
     */
    public static Result read(List<Path> files, Registry registry) {
        ProfileReader reader = new ProfileReader(registry);
        List<JsonValue> roots = new ArrayList<>();
        for (Path file : files) {
            JsonValue root = JsonFile.read(file);
            // A copy in another folder says nothing new.
            if (roots.stream().noneMatch(root::saysTheSameAs)) {
                roots.add(root);
                reader.define(root);
            }
        }
        return new Result(reader.resolveAll(), reader.omissions.warnings(registry.version()));
    }

    private void define(JsonValue root) {
        JsonValue profiles = root.member("profiles");
        if (profiles == null || profiles.members().isEmpty()) {
            throw root.problem("this JSON has no \"profiles\". Use a Vulkan Profiles file, such as vulkaninfo --json"
                    + " writes from release 1.3 on.");
        }
        Map<String, JsonValue> blocks = new HashMap<>();
        JsonValue section = root.member("capabilities");
        for (JsonValue block : section == null ? List.<JsonValue>of() : section.members()) {
            JsonValue earlier = blocks.put(block.key(), named(block));
            if (earlier != null) {
                throw twice(block, earlier);
            }
        }
        for (JsonValue profile : profiles.members()) {
            profile.members().forEach(part -> part.refuseMisspelling(PARTS, "a part of a profile"));
            Definition earlier = definitions.put(profile.key(), new Definition(named(profile), blocks));
            if (earlier != null) {
                throw twice(profile, earlier.profile());
            }
            if (definitions.size() > MAX_DEVICES) {
                throw tooMany(profile);
            }
        }
    }

    private List<Profile> resolveAll() {
        List<Profile> profiles = new ArrayList<>();
        Map<String, JsonValue> constants = new HashMap<>();
        int devices = 0;
        for (Definition definition : definitions.values()) {
            JsonValue json = definition.profile();
            String constant = constant(json.key());
            JsonValue earlier = constants.put(constant, json);
            if (earlier != null) {
                throw json.problem(Names.quote(json.key()) + " and " + Names.quote(earlier.key()) + " ("
                        + earlier.location() + ") would both be the constant " + constant + ". Rename one.");
            }
            Alternatives all = new Alternatives();
            Version version = collect(definition, all, new LinkedHashMap<>());
            if (!all.areAtMost(MAX_DEVICES)) {
                throw tooMany(json);
            }
            Profile profile = all.profile(json.key(), constant, version, demands);
            devices += Math.max(1, profile.variants().size());
            if (devices > MAX_DEVICES) {
                throw tooMany(json);
            }
            profiles.add(profile);
        }
        return profiles;
    }

    /**
     * Adds the capabilities of a profile and of those that it requires, and gives the highest of their versions.
     *
     * @param met the profiles so far, each with whether it is finished
     */
    private Version collect(Definition definition, Alternatives all, Map<String, Boolean> met) {
        JsonValue profile = definition.profile();
        met.put(profile.key(), false);
        Version version = version(profile);
        JsonValue required = profile.member("profiles");
        for (JsonValue name : required == null ? List.<JsonValue>of() : required.items()) {
            Definition other = definitions.get(name.string());
            String requires = Names.quote(profile.key()) + " requires the profile " + Names.quote(name.string());
            if (other == null) {
                throw name.problem(requires + ", which none of the files defines. Add its file to the profiles.");
            }
            Boolean finished = met.get(name.string());
            if (finished == null) {
                Version its = collect(other, all, met);
                version = its.compareTo(version) > 0 ? its : version;
            } else if (!finished) {
                throw name.problem(requires + ", and so itself. Break the cycle.");
            }
        }
        JsonValue own = profile.member("capabilities");
        if (own == null && required == null) {
            throw profile.problem(Names.quote(profile.key()) + " has no \"capabilities\". List those that it needs.");
        }
        for (JsonValue entry : own == null ? List.<JsonValue>of() : own.items()) {
            Map<String, Promises> choices = new LinkedHashMap<>();
            for (JsonValue name : entry.kind() == Kind.LIST ? entry.items() : List.of(entry)) {
                choices.put(name.string(), capability(name, definition));
            }
            if (choices.isEmpty()) {
                throw entry.problem("no device can meet an empty list of alternatives. Remove it.");
            }
            all.requireOneOf(choices);
        }
        met.put(profile.key(), true);
        return version;
    }

    private Promises capability(JsonValue name, Definition definition) {
        JsonValue block = definition.capabilities().get(name.string());
        if (block == null) {
            throw name.problem("this file has no capability " + Names.quote(name.string())
                    + ". Define it under \"capabilities\", or remove it here."
                    + nearest(name.string(), definition));
        }
        JsonValue description = definition.profile().member("description");
        boolean exported =
                description != null && EXPORTED.matcher(description.text()).lookingAt();
        return (exported ? exportedCapabilities : capabilities)
                .computeIfAbsent(block, json -> CapabilityReader.read(json, exported, registry, vocabulary, omissions));
    }

    private static String nearest(String name, Definition definition) {
        List<String> near = Suggestions.nearest(name, definition.capabilities().keySet());
        return near.isEmpty() ? "" : " Did you mean " + Names.quote(near.get(0)) + "?";
    }

    private static Version version(JsonValue profile) {
        JsonValue stated = profile.member("api-version");
        if (stated == null) {
            throw profile.problem(
                    Names.quote(profile.key()) + " has no \"api-version\". Add one, such as \"1.3.204\".");
        }
        return Version.parse(stated.text())
                .filter(version -> version.major() > 0)
                .orElseThrow(() -> stated.mismatch("a version of three parts in quotes, such as \"1.3.204\""));
    }

    /** As the Vulkan Profiles library names its macros. */
    private static String constant(String name) {
        String words = name.replaceAll("[^A-Za-z0-9]+", " ").strip().replace(' ', '_');
        String capitals = words.toUpperCase(Locale.ROOT);
        return capitals.startsWith("VP_") ? capitals : "VP_" + capitals;
    }

    private static JsonValue named(JsonValue value) {
        if (value.key().length() > LONGEST_NAME) {
            throw value.problem(
                    Names.quote(value.key()) + " is longer than " + LONGEST_NAME + " characters. Shorten it.");
        }
        return value;
    }

    private static SpecException twice(JsonValue value, JsonValue earlier) {
        return value.problem(
                Names.quote(value.key()) + " is also defined at " + earlier.location() + ". Rename or remove one.");
    }

    private static SpecException tooMany(JsonValue profile) {
        return profile.problem("with " + Names.quote(profile.key()) + " there are more than " + MAX_DEVICES
                + " devices, counting each combination of alternatives. Give fewer profiles, or fewer alternatives.");
    }
}
