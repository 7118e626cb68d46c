package dev.vkgen.runtime;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The device that structs are checked for, described by registry names. Features and extensions that are not named
 * are off. Of limits and formats that are not named it has what the specification demands, and a rule that needs more
 * is undecided. So is one that needs memory types or queue families, unless they are given.
 *
 * <p>It is a plain value and belongs to no release: the names are checked when a validator is made for it.
 */
public final class Device {
    private final @Nullable ApiVersion apiVersion;
    private final Set<String> extensions;
    private final Set<String> features;
    private final Map<String, Set<String>> featureStructs;
    private final Map<String, Number> limits;
    private final Map<String, Long> formats;
    private final Set<String> partialFormats;
    private final Map<String, Map<Tiling, FormatFeatures>> tilings;
    private final List<MemoryType> memoryTypes;
    private final List<MemoryHeap> memoryHeaps;
    private final List<QueueFamily> queueFamilies;

    /** A core version of Vulkan. */
    public record ApiVersion(int major, int minor) {
        public ApiVersion {
            if (major < 1 || minor < 0) {
                throw new IllegalArgumentException(major + "." + minor + " is not a Vulkan version; the first is 1.0.");
            }
        }

        @Override
        public String toString() {
            return major + "." + minor;
        }
    }

    /** The three members of {@code VkFormatProperties}. */
    public enum Tiling {
        LINEAR,
        OPTIMAL,
        BUFFER
    }

    /**
     * What is known of a format's {@code VkFormatFeatureFlags2}. A bit in neither mask is unknown.
     *
     * @param present the features that it has
     * @param absent the features that it lacks
     */
    public record FormatFeatures(long present, long absent) {
        public FormatFeatures {
            absent &= ~present;
        }

        /** These features and no others. */
        public static FormatFeatures exactly(long features) {
            return new FormatFeatures(features, ~features);
        }

        /** These features, and perhaps others. */
        public static FormatFeatures atLeast(long features) {
            return new FormatFeatures(features, 0);
        }
    }

    /** A {@code VkMemoryType}. */
    public record MemoryType(int propertyFlags, int heapIndex) {}

    /** A {@code VkMemoryHeap}. */
    public record MemoryHeap(long size, int flags) {}

    /** A {@code VkQueueFamilyProperties}, whose {@code minImageTransferGranularity} is the last three. */
    public record QueueFamily(
            int queueFlags,
            int queueCount,
            int timestampValidBits,
            int granularityWidth,
            int granularityHeight,
            int granularityDepth) {}

    private Device(Builder builder) {
        apiVersion = builder.apiVersion;
        extensions = Collections.unmodifiableSortedSet(new TreeSet<>(builder.extensions));
        features = Collections.unmodifiableSortedSet(new TreeSet<>(builder.features));
        limits = Collections.unmodifiableSortedMap(new TreeMap<>(builder.limits));
        formats = Collections.unmodifiableSortedMap(new TreeMap<>(builder.formats));
        partialFormats = Collections.unmodifiableSortedSet(new TreeSet<>(builder.partialFormats));
        featureStructs = Map.copyOf(builder.featureStructs);
        tilings = new HashMap<>(builder.tilings);
        memoryTypes = builder.memoryTypes;
        memoryHeaps = builder.memoryHeaps;
        queueFamilies = builder.queueFamilies;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this device. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.apiVersion = apiVersion;
        // What is sorted already is copied without comparing names, here and again when it is built.
        builder.extensions = new TreeSet<>(extensions);
        builder.features = new TreeSet<>(features);
        builder.limits = new TreeMap<>(limits);
        builder.formats = new TreeMap<>(formats);
        builder.partialFormats = new TreeSet<>(partialFormats);
        builder.featureStructs.putAll(featureStructs);
        builder.tilings.putAll(tilings);
        builder.memory(memoryTypes, memoryHeaps).queueFamilies(queueFamilies);
        return builder;
    }

    /** Empty when the device has the version of whichever release checks it. */
    public Optional<ApiVersion> apiVersion() {
        return Optional.ofNullable(apiVersion);
    }

    /** The enabled extensions, of the instance and of the device. */
    public Set<String> extensions() {
        return extensions;
    }

    /** The enabled features, by their bare names. */
    public Set<String> features() {
        return features;
    }

    /** The structs in which an enabled feature is on. Empty if it is on in every struct that has the name. */
    public Set<String> structsOf(String feature) {
        return featureStructs.getOrDefault(feature, Set.of());
    }

    /** The known limits and properties, each a {@code Long} or a {@code Double}. Booleans are 0 or 1. */
    public Map<String, Number> limits() {
        return limits;
    }

    /** The potential format features of each known format, as {@code VkFormatFeatureFlags2}. */
    public Map<String, Long> formats() {
        return formats;
    }

    /** Those of the {@link #formats} that may have more features than are stated. */
    public Set<String> partialFormats() {
        return partialFormats;
    }

    /** What is stated of a format with one tiling, without what the specification demands. */
    public FormatFeatures formatFeatures(String format, Tiling tiling) {
        FormatFeatures stated = tilings.getOrDefault(format, Map.of()).get(tiling);
        if (stated != null) {
            return stated;
        }
        Long potential = formats.get(format);
        boolean bounded = potential != null && tiling != Tiling.BUFFER && !partialFormats.contains(format);
        return new FormatFeatures(0, potential != null && bounded ? ~potential : 0);
    }

    /** By index; empty when they are unknown. */
    public List<MemoryType> memoryTypes() {
        return memoryTypes;
    }

    /** By index; empty when they are unknown. */
    public List<MemoryHeap> memoryHeaps() {
        return memoryHeaps;
    }

    /** By index; empty when they are unknown. */
    public List<QueueFamily> queueFamilies() {
        return queueFamilies;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Device device && parts().equals(device.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(
                apiVersion(),
                extensions,
                features,
                featureStructs,
                limits,
                formats,
                partialFormats,
                tilings,
                memoryTypes,
                memoryHeaps,
                queueFamilies);
    }

    @Override
    public String toString() {
        return "Device{" + (apiVersion == null ? "" : "Vulkan " + apiVersion + ", ") + "extensions=" + extensions
                + ", features=" + features + ", " + limits.size() + " limits, " + formats.size() + " formats}";
    }

    /** Collects a description. */
    public static final class Builder {
        private @Nullable ApiVersion apiVersion;
        private Set<String> extensions = new HashSet<>();
        private Set<String> features = new HashSet<>();
        private Map<String, Number> limits = new HashMap<>();
        private Map<String, Long> formats = new HashMap<>();
        private Set<String> partialFormats = new HashSet<>();
        private final Map<String, Set<String>> featureStructs = new HashMap<>();
        private final Map<String, Map<Tiling, FormatFeatures>> tilings = new HashMap<>();
        private List<MemoryType> memoryTypes = List.of();
        private List<MemoryHeap> memoryHeaps = List.of();
        private List<QueueFamily> queueFamilies = List.of();

        private Builder() {}

        /** The version that the program uses on the device. Without one, the device has the release's own. */
        public Builder apiVersion(int major, int minor) {
            apiVersion = new ApiVersion(major, minor);
            return this;
        }

        /**
         * Turns on features, such as {@code multiview}, and extensions, such as {@code VK_KHR_swapchain}. Where several
         * structs have a feature of one name, the bare name turns on all of them, and {@code
         * VkPhysicalDeviceMeshShaderFeaturesEXT::meshShader} just that one.
         */
        public Builder enable(String... names) {
            for (String name : names) {
                int colons = name.indexOf("::");
                if (name.startsWith("VK_")) {
                    extensions.add(name);
                } else if (colons < 0) {
                    features.add(name);
                    featureStructs.remove(name);
                } else {
                    enableIn(name.substring(0, colons), name.substring(colons + 2));
                }
            }
            return this;
        }

        private void enableIn(String struct, String feature) {
            if (features.add(feature) || featureStructs.containsKey(feature)) {
                Set<String> structs = new TreeSet<>(featureStructs.getOrDefault(feature, Set.of()));
                structs.add(struct);
                featureStructs.put(feature, Collections.unmodifiableSet(structs));
            }
        }

        /** Turns off extensions, and features in every struct that has their name. */
        public Builder disable(String... names) {
            for (String name : names) {
                String bare = name.substring(name.lastIndexOf(':') + 1);
                features.remove(bare);
                featureStructs.remove(bare);
                extensions.remove(name);
            }
            return this;
        }

        /**
         * States a limit or property by its member name. A part of an extent or array is named as in {@code
         * maxFragmentSize.width} or {@code maxViewportDimensions[0]}. An unsigned limit may be given as the negative
         * {@code int} that has its bits.
         */
        public Builder limit(String name, long value) {
            limits.put(name, value);
            return this;
        }

        /** States a floating-point limit. */
        public Builder limit(String name, double value) {
            limits.put(name, value);
            return this;
        }

        /** States a boolean property. */
        public Builder limit(String name, boolean value) {
            return limit(name, value ? 1L : 0L);
        }

        /** States a property that is a mask, such as {@code supportedDepthResolveModes}. */
        public Builder limit(String name, Mask<?> value) {
            return limit(name, value.bits());
        }

        /** States all that a format supports, with any tiling, as {@code VkFormatFeatureFlags2} bits. */
        public Builder format(String name, long features) {
            formats.put(name, features);
            partialFormats.remove(name);
            forgetImageTilings(name);
            return this;
        }

        /** States some of what a format supports. A rule that needs another feature of it is undecided. */
        public Builder formatAtLeast(String name, long features) {
            formats.put(name, features);
            partialFormats.add(name);
            forgetImageTilings(name);
            return this;
        }

        /** States all that a {@code VkFormat} supports, with any tiling. */
        public Builder format(EnumValue format, Mask<?> features) {
            return format(format.toString(), features.bits());
        }

        /** States all that a {@code VkFormat} supports with one tiling. */
        public Builder format(EnumValue format, Tiling tiling, Mask<?> features) {
            return format(format.toString(), tiling, FormatFeatures.exactly(features.bits()));
        }

        /** States what is known of a format with one tiling. Its potential features follow from its image tilings. */
        public Builder format(String name, Tiling tiling, FormatFeatures features) {
            Map<Tiling, FormatFeatures> stated = new EnumMap<>(Tiling.class);
            stated.putAll(tilings.getOrDefault(name, Map.of()));
            stated.put(tiling, features);
            tilings.put(name, stated);
            if (tiling != Tiling.BUFFER || !formats.containsKey(name)) {
                FormatFeatures linear = stated.getOrDefault(Tiling.LINEAR, FormatFeatures.atLeast(0));
                FormatFeatures optimal = stated.getOrDefault(Tiling.OPTIMAL, FormatFeatures.atLeast(0));
                long potential = linear.present() | optimal.present();
                formats.put(name, potential);
                if ((linear.absent() & optimal.absent()) == ~potential) {
                    partialFormats.remove(name);
                } else {
                    partialFormats.add(name);
                }
            }
            return this;
        }

        private void forgetImageTilings(String format) {
            FormatFeatures buffer = tilings.getOrDefault(format, Map.of()).get(Tiling.BUFFER);
            tilings.remove(format);
            if (buffer != null) {
                tilings.put(format, Map.of(Tiling.BUFFER, buffer));
            }
        }

        /** States all the memory types and heaps, by index. */
        public Builder memory(List<MemoryType> types, List<MemoryHeap> heaps) {
            for (MemoryType type : types) {
                if (type.heapIndex() < 0 || type.heapIndex() >= heaps.size()) {
                    throw new IllegalArgumentException(type + " names no heap: there are " + heaps.size() + ".");
                }
            }
            memoryTypes = List.copyOf(types);
            memoryHeaps = List.copyOf(heaps);
            return this;
        }

        /** States all the queue families, by index. */
        public Builder queueFamilies(List<QueueFamily> families) {
            queueFamilies = List.copyOf(families);
            return this;
        }

        public Device build() {
            return new Device(this);
        }
    }
}
