package dev.vkgen.runtime;

import java.util.Collections;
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
 * are off. Limits and formats that are not named are unknown, and leave the rules that need them undecided.
 *
 * <p>It is a plain value and belongs to no release: the names are checked when a validator is made for it.
 */
public final class Device {
    private final @Nullable ApiVersion apiVersion;
    private final Set<String> extensions;
    private final Set<String> features;
    private final Map<String, Number> limits;
    private final Map<String, Long> formats;
    private final Set<String> partialFormats;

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

    private Device(Builder builder) {
        apiVersion = builder.apiVersion;
        extensions = Collections.unmodifiableSet(new TreeSet<>(builder.extensions));
        features = Collections.unmodifiableSet(new TreeSet<>(builder.features));
        limits = Collections.unmodifiableMap(new TreeMap<>(builder.limits));
        formats = Collections.unmodifiableMap(new TreeMap<>(builder.formats));
        partialFormats = Collections.unmodifiableSet(new TreeSet<>(builder.partialFormats));
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this device. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.apiVersion = apiVersion;
        builder.extensions.addAll(extensions);
        builder.features.addAll(features);
        builder.limits.putAll(limits);
        builder.formats.putAll(formats);
        builder.partialFormats.addAll(partialFormats);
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

    /** The enabled features. */
    public Set<String> features() {
        return features;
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Device device && parts().equals(device.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(apiVersion(), extensions, features, limits, formats, partialFormats);
    }

    @Override
    public String toString() {
        return "Device{" + (apiVersion == null ? "" : "Vulkan " + apiVersion + ", ") + "extensions=" + extensions
                + ", features=" + features + ", " + limits.size() + " limits, " + formats.size() + " formats}";
    }

    /** Collects a description. */
    public static final class Builder {
        private @Nullable ApiVersion apiVersion;
        private final Set<String> extensions = new HashSet<>();
        private final Set<String> features = new HashSet<>();
        private final Map<String, Number> limits = new HashMap<>();
        private final Map<String, Long> formats = new HashMap<>();
        private final Set<String> partialFormats = new HashSet<>();

        private Builder() {}

        /** The version that the program uses on the device. Without one, the device has the release's own. */
        public Builder apiVersion(int major, int minor) {
            apiVersion = new ApiVersion(major, minor);
            return this;
        }

        /** Turns on features, such as {@code multiview}, and extensions, such as {@code VK_KHR_swapchain}. */
        public Builder enable(String... names) {
            for (String name : names) {
                (name.startsWith("VK_") ? extensions : features).add(name);
            }
            return this;
        }

        /** Turns off features and extensions. */
        public Builder disable(String... names) {
            for (String name : names) {
                features.remove(name);
                extensions.remove(name);
            }
            return this;
        }

        /**
         * States a limit or property by its member name. A part of an extent or array is named as in {@code
         * maxFragmentSize.width} or {@code maxViewportDimensions[0]}.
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
            return this;
        }

        /** States some of what a format supports. A rule that needs another feature of it is undecided. */
        public Builder formatAtLeast(String name, long features) {
            formats.put(name, features);
            partialFormats.add(name);
            return this;
        }

        /** States all that a {@code VkFormat} supports, with any tiling. */
        public Builder format(EnumValue format, Mask<?> features) {
            return format(format.toString(), features.bits());
        }

        public Device build() {
            return new Device(this);
        }
    }
}
