package dev.vkgen.generator.device;

import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.ExtensionDetails;
import dev.vkgen.spec.model.FeatureDemand;
import dev.vkgen.spec.model.Registry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Works out the features and extensions that a device has because of others that it has. */
public final class DemandedFeatures {
    private static final String PORTABILITY = "VK_KHR_portability_subset";
    private static final List<List<String>> ALWAYS = List.of(List.of());

    private final Registry registry;
    private final FeatureNames features;
    private final List<FeatureDemand> demands;

    public DemandedFeatures(Registry registry, FeatureNames features) {
        this.registry = registry;
        this.features = features;
        List<FeatureDemand> listed = registry.featureDemands();
        demands = listed.isEmpty() ? earlyDemands() : listed;
    }

    /**
     * The given names with all that they demand.
     *
     * @param given core versions, extensions, and features by their {@linkplain FeatureNames#exact exact} names
     * @param denied features that the device is known to lack, whatever is demanded
     */
    public Set<String> closure(Set<String> given, Set<String> denied) {
        Set<String> on = new HashSet<>(given);
        int before;
        do {
            before = on.size();
            for (String name : List.copyOf(on)) {
                registry.extensionDetails(name).ifPresent(extension -> addDependencies(extension, on));
            }
            Set<String> spared = new HashSet<>(denied);
            for (FeatureDemand demand : demands) {
                if (demand.lifted() && applies(demand, on)) {
                    spared.add(feature(demand));
                }
            }
            for (FeatureDemand demand : demands) {
                // "At least one of" promises none of them.
                if (demand.oneOf().size() == 1 && applies(demand, on) && !spared.contains(feature(demand))) {
                    on.add(feature(demand));
                }
            }
        } while (on.size() > before);
        return on;
    }

    private String feature(FeatureDemand demand) {
        return features.exact(demand.struct(), demand.oneOf().get(0));
    }

    private boolean applies(FeatureDemand demand, Set<String> on) {
        return on.contains(demand.source())
                && demand.conditions().stream().anyMatch(way -> way.stream().allMatch(term -> holds(term, on)));
    }

    private boolean holds(String term, Set<String> on) {
        int colons = term.indexOf("::");
        return on.contains(
                colons < 0
                        ? term
                        : features.exact(registry.primaryName(term.substring(0, colons)), term.substring(colons + 2)));
    }

    /** Adds what an extension needs whichever way its needs are met. A core version that the device lacks is no way. */
    private void addDependencies(ExtensionDetails extension, Set<String> on) {
        Set<String> needed = null;
        for (List<String> way : extension.dependencies()) {
            Set<String> missing = new HashSet<>(way);
            missing.removeIf(name -> isMet(name, on));
            if (missing.stream().allMatch(name -> registry.extension(name).isPresent())) {
                if (needed == null) {
                    needed = missing;
                }
                needed.retainAll(missing);
            }
        }
        if (needed != null) {
            on.addAll(needed);
        }
    }

    private boolean isMet(String name, Set<String> on) {
        Set<String> seen = new HashSet<>();
        Optional<String> next = Optional.of(name);
        while (next.isPresent() && seen.add(next.get())) {
            if (on.contains(next.get())) {
                return true;
            }
            next = registry.extension(next.get()).map(Extension::promotedTo);
        }
        return false;
    }

    private List<FeatureDemand> earlyDemands() {
        Map<String, List<String>> bySource = new LinkedHashMap<>();
        for (String[] row : FactFile.read("early-features.tsv")) {
            bySource.put(row[0], List.of(row[1].split(" ", -1)));
        }
        Map<String, List<String>> members = new HashMap<>();
        for (DeviceField feature : registry.features()) {
            members.computeIfAbsent(feature.struct(), struct -> new ArrayList<>())
                    .add(feature.name());
        }
        for (Extension extension : registry.extensions()) {
            List<String> own = new ArrayList<>();
            extension.types().forEach(type -> own.addAll(members.getOrDefault(type, List.of())));
            if (own.size() == 1) {
                bySource.putIfAbsent(extension.name(), own);
            }
        }
        List<FeatureDemand> all = new ArrayList<>();
        bySource.forEach((source, names) -> names.forEach(name -> addEarly(all, source, name, false)));
        addEarly(all, PORTABILITY, "robustBufferAccess", true);
        return all;
    }

    /** A shared name means the source's own feature, or else that of the core. */
    private void addEarly(List<FeatureDemand> all, String source, String feature, boolean lifted) {
        List<String> own = registry.extension(source).map(Extension::types).orElse(List.of());
        List<String> structs = features.structsOf(feature);
        structs.stream()
                .filter(own::contains)
                .findFirst()
                .or(() -> structs.stream().filter(features::isCore).findFirst())
                .or(() -> structs.stream().findFirst())
                .ifPresent(struct -> all.add(new FeatureDemand(source, ALWAYS, struct, List.of(feature), lifted)));
    }
}
