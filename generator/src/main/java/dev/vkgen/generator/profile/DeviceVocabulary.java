package dev.vkgen.generator.profile;

import dev.vkgen.generator.device.FeatureNames;
import dev.vkgen.generator.profile.Promises.Merge;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.TypeRef;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The features and limits that a release has, as a profile names them. */
final class DeviceVocabulary {
    /** These repeat the members of the structs that a core version took over. */
    private static final Pattern AGGREGATE = Pattern.compile("VkPhysicalDeviceVulkan\\d+Properties");

    private static final Pattern NAMED_BOUND = Pattern.compile("(max|min)[A-Z]");

    /** Some releases call these maximums. */
    private static final Pattern FINER_IS_BETTER = Pattern.compile("Granularity|Alignment");

    final Set<String> featureStructs =
            new HashSet<>(Set.of("VkPhysicalDeviceFeatures2", "VkPhysicalDeviceFeatures2KHR"));
    final Set<String> propertyStructs =
            new HashSet<>(Set.of("VkPhysicalDeviceProperties2", "VkPhysicalDeviceProperties2KHR"));
    final FeatureNames features;
    final Set<String> limits = new HashSet<>();

    /** Names that two extensions use, each for a limit of its own. */
    private final Set<String> homonyms = new HashSet<>();

    DeviceVocabulary(Registry registry) {
        features = new FeatureNames(registry);
        for (DeviceField feature : registry.features()) {
            featureStructs.add(feature.struct());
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

    /** The name comes first, since the registry's limit types differ between releases and are wrong in places. */
    Merge merge(String limit, TypeRef type, List<String> limitTypes) {
        if (homonyms.contains(limit) || type.kind() == TypeRef.Kind.ENUM) {
            return Merge.AGREED;
        }
        if (type.kind() == TypeRef.Kind.FLAGS) {
            return Merge.ALL_BITS;
        }
        if (NAMED_BOUND.matcher(limit).lookingAt()) {
            return limit.startsWith("max") ? Merge.LARGER : Merge.SMALLER;
        }
        if (limitTypes.contains("range")) {
            return limit.endsWith("[0]") ? Merge.SMALLER : Merge.LARGER;
        }
        if (limitTypes.contains("max") && !FINER_IS_BETTER.matcher(limit).find()) {
            return Merge.LARGER;
        }
        if (limitTypes.contains("max") || limitTypes.contains("min") || limitTypes.contains("not")) {
            return Merge.SMALLER;
        }
        if (limitTypes.contains("bits")) {
            return Merge.LARGER;
        }
        return limitTypes.contains("bitmask") ? Merge.ALL_BITS : Merge.AGREED;
    }
}
