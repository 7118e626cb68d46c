package dev.vkgen.generator.profile;

import dev.vkgen.generator.device.DemandedFeatures;
import dev.vkgen.generator.device.FeatureNames;
import dev.vkgen.generator.device.LeastLimits;
import dev.vkgen.spec.model.CoreVersion;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Version;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Adds to a profile what its core version and its extensions demand. The mandatory formats and the limits that it
 * does not state are left to the runtime, which adds them to every device.
 */
final class Demands {
    private final List<CoreVersion> versions;
    private final DemandedFeatures features;
    private final List<LeastLimits.Least> limits;

    Demands(Registry registry, FeatureNames names) {
        versions = registry.coreVersions();
        features = new DemandedFeatures(registry, names);
        limits = LeastLimits.of(registry);
    }

    void addTo(Promises promises, Version version) {
        Set<String> cores = new HashSet<>();
        for (CoreVersion core : versions) {
            if (core.major() < version.major()
                    || (core.major() == version.major() && core.minor() <= version.minor())) {
                cores.add(core.name());
            }
        }
        Set<String> given = new HashSet<>(promises.enabled());
        given.addAll(cores);
        Set<String> on = features.closure(given, promises.denied());
        on.stream().filter(name -> !cores.contains(name)).forEach(promises::enable);

        Map<String, BigDecimal> least = new HashMap<>();
        for (LeastLimits.Least demand : limits) {
            if (!Collections.disjoint(on, demand.anyOf())) {
                least.put(demand.limit(), demand.value());
            }
        }
        least.forEach(promises::demand);
    }
}
