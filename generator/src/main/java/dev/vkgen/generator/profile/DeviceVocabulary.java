package dev.vkgen.generator.profile;

import dev.vkgen.generator.profile.Promises.Merge;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.TypeRef;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The features and limits that a release has, as a profile names them. */
final class DeviceVocabulary {
    /** These repeat the members of the structs that a core version took over. */
    private static final Pattern AGGREGATE = Pattern.compile("VkPhysicalDeviceVulkan\\d+Properties");

    final Set<String> featureStructs =
            new HashSet<>(Set.of("VkPhysicalDeviceFeatures2", "VkPhysicalDeviceFeatures2KHR"));
    final Set<String> propertyStructs =
            new HashSet<>(Set.of("VkPhysicalDeviceProperties2", "VkPhysicalDeviceProperties2KHR"));
    final Set<String> features = new HashSet<>();
    final Set<String> limits = new HashSet<>();

    /** Names that two extensions use, each for a limit of its own. */
    private final Set<String> homonyms = new HashSet<>();

    DeviceVocabulary(Registry registry) {
        for (DeviceField feature : registry.features()) {
            featureStructs.add(feature.struct());
            features.add(feature.name());
        }
        Map<String, String> owners = new HashMap<>();
        for (DeviceField limit : registry.limits()) {
            propertyStructs.add(limit.struct());
            limits.add(limit.name());
            if (!AGGREGATE.matcher(limit.struct()).matches() && owners.put(limit.name(), limit.struct()) != null) {
                homonyms.add(limit.name());
            }
        }
    }

    /** Goes by the name, since the registry's {@code limittype} differs between releases and is wrong in places. */
    Merge merge(String limit, TypeRef type) {
        if (homonyms.contains(limit)) {
            return Merge.AGREED;
        }
        if (type.kind() == TypeRef.Kind.FLAGS) {
            return Merge.ALL_BITS;
        }
        if (type.kind() == TypeRef.Kind.NUMBER && limit.startsWith("max")) {
            return Merge.LARGER;
        }
        return type.kind() == TypeRef.Kind.NUMBER && limit.startsWith("min") ? Merge.SMALLER : Merge.AGREED;
    }
}
