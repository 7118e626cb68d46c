package dev.vkgen.runtime.device;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.DeviceReader;
import dev.vkgen.runtime.device.DeviceStructs.Part;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Formats;
import dev.vkgen.runtime.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Makes a device description of a program's create-info and property chains. */
public final class DeviceChains implements DeviceReader {
    private static final String INSTANCE = "VkInstanceCreateInfo";
    private static final String APPLICATION = "VkApplicationInfo";
    private static final String DEVICE = "VkDeviceCreateInfo";
    private static final String FEATURES = "VkPhysicalDeviceFeatures2";
    private static final String PROPERTIES = "VkPhysicalDeviceProperties2";

    private final Catalog catalog;
    private final DeviceStructs structs;
    private final Table featureRows;

    private Device.@Nullable ApiVersion programVersion;
    private Device.@Nullable ApiVersion deviceVersion;
    private List<String> instanceExtensions = List.of();
    private List<String> deviceExtensions = List.of();
    private List<Part> features = List.of();
    private List<Part> properties = List.of();
    private @Nullable FormatSource formats;

    /** Holds the memory types, heaps and queue families. */
    private final Device.Builder hardware = Device.builder();

    /** Adds one format to a description, given what the physical device has. */
    private interface FormatSource {
        void add(int format, String name, DeviceState physical, Device.Builder device);
    }

    private DeviceChains(Catalog catalog, boolean lenient) {
        this.catalog = catalog;
        structs = new DeviceStructs(catalog.table("devicePlaces"), lenient);
        featureRows = catalog.table("featureFields");
    }

    /** For generated code. */
    public static DeviceReader of(Catalog catalog) {
        return new DeviceChains(catalog, false);
    }

    /** A reader that takes what it can from a bad create info, for which the rules answer, and does not throw. */
    public static DeviceChains lenient(Catalog catalog) {
        return new DeviceChains(catalog, true);
    }

    @Override
    public DeviceReader instanceCreateInfo(long address) {
        structs.require(INSTANCE, address);
        long application = structs.int64(address, INSTANCE + ".pApplicationInfo");
        int packed = 0;
        if (application != 0) {
            structs.require(APPLICATION, application);
            packed = structs.int32(application, APPLICATION + ".apiVersion");
        }
        // A program that states no version gets the first.
        programVersion = packed == 0 ? new Device.ApiVersion(1, 0) : version(packed, APPLICATION);
        instanceExtensions = structs.extensions(INSTANCE, address);
        return this;
    }

    @Override
    public DeviceReader deviceCreateInfo(long address) {
        List<Part> parts = new ArrayList<>();
        for (long link : structs.chain(DEVICE, address)) {
            parts.addAll(DeviceStructs.read(featureRows, NextChain.type(link), link));
        }
        long plain = structs.int64(address, DEVICE + ".pEnabledFeatures");
        if (plain != 0) {
            if (NextChain.find(address, structs.place(FEATURES)) != 0) {
                structs.refuse("The " + DEVICE + " has both pEnabledFeatures and a chained " + FEATURES
                        + ", which Vulkan forbids. Keep one of them.");
            }
            // The table has these features where the newer struct embeds them.
            long embedding = plain - structs.place(FEATURES + ".features");
            parts.addAll(DeviceStructs.read(featureRows, structs.place(FEATURES), embedding));
        }
        deviceExtensions = structs.extensions(DEVICE, address);
        features = parts;
        return this;
    }

    @Override
    public DeviceReader properties(long address) {
        List<Long> links = new ArrayList<>(structs.chain(PROPERTIES, address));
        links.add(address);
        List<Part> parts = new ArrayList<>();
        for (long link : links) {
            parts.addAll(DeviceStructs.read(catalog.table("propertyFields"), NextChain.type(link), link));
        }
        int packed = structs.int32(
                address + structs.place(PROPERTIES + ".properties"), "VkPhysicalDeviceProperties.apiVersion");
        if (packed == 0) {
            throw new IllegalArgumentException("The " + PROPERTIES + " has not been filled: its apiVersion is 0."
                    + " Pass it to vkGetPhysicalDeviceProperties2 first.");
        }
        deviceVersion = version(packed, PROPERTIES);
        properties = parts;
        return this;
    }

    @Override
    public DeviceReader formats(IntToLongFunction features) {
        Objects.requireNonNull(features);
        formats = (format, name, physical, device) -> device.format(name, features.applyAsLong(format));
        return this;
    }

    @Override
    public DeviceReader formatProperties(IntToLongFunction properties) {
        Objects.requireNonNull(properties);
        formats = (format, name, physical, device) ->
                new HardwareStructs(structs).format(name, properties.applyAsLong(format), device);
        return this;
    }

    @Override
    public DeviceReader formatProperties2(IntToLongFunction properties) {
        Objects.requireNonNull(properties);
        int wide = Capabilities.row(catalog, "VK_KHR_format_feature_flags2");
        formats = (format, name, physical, device) ->
                new HardwareStructs(structs).format2(name, properties.applyAsLong(format), physical.on[wide], device);
        return this;
    }

    @Override
    public DeviceReader memoryProperties(long address) {
        new HardwareStructs(structs).memory(address, hardware);
        return this;
    }

    @Override
    public DeviceReader queueFamilies(long address, int count) {
        new HardwareStructs(structs).queueFamilies(address, count, hardware);
        return this;
    }

    @Override
    public Device build() {
        Device.Builder device = hardware.build().toBuilder();
        enableIn(device);
        // A driver reports by its own version, whichever the program uses.
        Device.ApiVersion reporting = deviceVersion != null ? deviceVersion : programVersion;
        if (reporting != null) {
            device.apiVersion(reporting.major(), reporting.minor());
        }
        DeviceState physical = new DeviceState(catalog, device.build());
        addLimits(device, physical);
        if (programVersion != null && deviceVersion != null && isBefore(programVersion, deviceVersion)) {
            device.apiVersion(programVersion.major(), programVersion.minor());
        }
        if (formats != null) {
            addFormats(device, physical, formats);
        }
        return device.build();
    }

    /** Turns on in a description the extensions and features that were read. */
    public void enableIn(Device.Builder device) {
        enable(device, instanceExtensions);
        enable(device, deviceExtensions);
        for (Part part : features) {
            part.values().forEach((name, on) -> {
                if (on.longValue() != 0) {
                    device.enable(name);
                }
            });
        }
    }

    /** No rule of a release can ask about an extension that it does not know. */
    private void enable(Device.Builder device, List<String> extensions) {
        for (String name : extensions) {
            if (name.startsWith("VK_")
                    && catalog.table("capabilities").find(name) >= 0
                    && !catalog.table("versions").keys().contains(name)) {
                device.enable(name);
            }
        }
    }

    private void addLimits(Device.Builder device, DeviceState physical) {
        Map<String, Number> limits = new HashMap<>();
        Set<String> disputed = new HashSet<>();
        for (Part part : properties) {
            if (physical.providesAny(part.providers())) {
                part.values().forEach((name, value) -> {
                    Number earlier = limits.put(name, value);
                    if (earlier != null && !earlier.equals(value)) {
                        disputed.add(name);
                    }
                });
            }
        }
        // Two extensions may use one name for limits of their own. Either value could give a false verdict.
        limits.keySet().removeAll(disputed);
        limits.forEach((name, value) -> {
            if (value instanceof Double real) {
                device.limit(name, real.doubleValue());
            } else {
                device.limit(name, value.longValue());
            }
        });
    }

    private void addFormats(Device.Builder device, DeviceState physical, FormatSource source) {
        DeviceState state = new DeviceState(catalog, device.build());
        Formats all = Formats.of(catalog);
        for (int index = 0; index < all.size(); index++) {
            if (state.providesAny(all.providers(index))) {
                int format = all.value(index);
                source.add(format, Objects.requireNonNull(all.get(format)).name(), physical, device);
            }
        }
    }

    private static boolean isBefore(Device.ApiVersion a, Device.ApiVersion b) {
        return a.major() != b.major() ? a.major() < b.major() : a.minor() < b.minor();
    }

    /** From the top, a version has 3 bits of variant, 7 of major, 10 of minor and 12 of patch. */
    private Device.ApiVersion version(int packed, String struct) {
        int major = packed >>> 22;
        if (major < 1 || major > 0x7F) {
            structs.refuse("The apiVersion of the " + struct + " is " + Integer.toUnsignedString(packed)
                    + ", which is no version of Vulkan. Use VK_MAKE_API_VERSION.");
            return new Device.ApiVersion(1, 0);
        }
        return new Device.ApiVersion(major, (packed >>> 12) & 0x3FF);
    }
}
