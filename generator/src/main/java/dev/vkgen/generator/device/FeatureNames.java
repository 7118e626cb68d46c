package dev.vkgen.generator.device;

import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Registry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Tells apart the features that share a name. The structs of the core versions repeat one feature, but each struct of
 * an extension has a feature of its own. Those are named as {@code Struct::member}.
 */
public final class FeatureNames {
    private final Registry registry;

    /** The structs that have a member of this name. */
    private final Map<String, List<String>> structs = new TreeMap<>();

    public FeatureNames(Registry registry) {
        this.registry = registry;
        for (DeviceField feature : registry.features()) {
            structs.computeIfAbsent(feature.name(), name -> new ArrayList<>()).add(feature.struct());
        }
    }

    /** Every bare name, sorted. */
    public List<String> all() {
        return List.copyOf(structs.keySet());
    }

    public List<String> structsOf(String feature) {
        return structs.getOrDefault(feature, List.of());
    }

    /** Whether several features go by this name. */
    public boolean isShared(String feature) {
        List<String> owners = structsOf(feature);
        return owners.size() > 1 && !owners.stream().allMatch(this::isCore);
    }

    /** The shortest name that means just the feature of this struct. */
    public String exact(String struct, String feature) {
        return isShared(feature) ? struct + "::" + feature : feature;
    }

    public boolean isCore(String struct) {
        return registry.struct(struct).orElseThrow().providers().stream().anyMatch(Provider::core);
    }
}
