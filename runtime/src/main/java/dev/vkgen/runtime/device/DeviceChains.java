package dev.vkgen.runtime.device;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.DeviceReader;
import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.device.DeviceStructs.Part;
import dev.vkgen.runtime.memory.Memory;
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
    private final Table propertyRows;

    private Device.@Nullable ApiVersion programVersion;
    private Device.@Nullable ApiVersion deviceVersion;
    private List<String> instanceExtensions = List.of();
    private List<String> deviceExtensions = List.of();
    private List<Part> features = List.of();
    private List<Part> properties = List.of();
    private @Nullable IntToLongFunction formats;

    private DeviceChains(Catalog catalog, Table places, Table features, Table properties) {
        this.catalog = catalog;
        structs = new DeviceStructs(places);
        featureRows = features;
        propertyRows = properties;
    }

    /** For generated code. */
    public static DeviceReader of(Catalog catalog, Table places, Table features, Table properties) {
        return new DeviceChains(catalog, places, features, properties);
    }

    @Override
    public DeviceReader instanceCreateInfo(long address) {
        structs.require(INSTANCE, address);
        long application = Memory.int64(address + structs.place(INSTANCE + ".pApplicationInfo"));
        int packed = 0;
        if (application != 0) {
            structs.require(APPLICATION, application);
            packed = Memory.int32(application + structs.place(APPLICATION + ".apiVersion"));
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
        long plain = Memory.int64(address + structs.place(DEVICE + ".pEnabledFeatures"));
        if (plain != 0) {
            if (NextChain.find(address, structs.place(FEATURES)) != 0) {
                throw new IllegalArgumentException("The " + DEVICE + " has both pEnabledFeatures and a chained "
                        + FEATURES + ", which Vulkan forbids. Keep one of them.");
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
        List<Part> parts = new ArrayList<>();
        for (long link : structs.chain(PROPERTIES, address)) {
            parts.addAll(DeviceStructs.read(propertyRows, NextChain.type(link), link));
        }
        int packed = Memory.int32(address
                + structs.place(PROPERTIES + ".properties")
                + structs.place("VkPhysicalDeviceProperties.apiVersion"));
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
        formats = Objects.requireNonNull(features);
        return this;
    }

    @Override
    public Device build() {
        Device.Builder device = Device.builder();
        enable(device, instanceExtensions);
        enable(device, deviceExtensions);
        for (Part part : features) {
            part.values().forEach((name, on) -> {
                if (on.longValue() != 0) {
                    device.enable(name);
                }
            });
        }
        // A driver reports by its own version, whichever the program uses.
        if (deviceVersion != null) {
            device.apiVersion(deviceVersion.major(), deviceVersion.minor());
            addLimits(device);
        }
        if (programVersion != null && (deviceVersion == null || isBefore(programVersion, deviceVersion))) {
            device.apiVersion(programVersion.major(), programVersion.minor());
        }
        if (formats != null) {
            addFormats(device, formats);
        }
        return device.build();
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

    private void addLimits(Device.Builder device) {
        DeviceState state = new DeviceState(catalog, device.build());
        Map<String, Number> limits = new HashMap<>();
        Set<String> disputed = new HashSet<>();
        for (Part part : properties) {
            if (isProvided(state, part.providers())) {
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

    private void addFormats(Device.Builder device, IntToLongFunction featuresOf) {
        DeviceState state = new DeviceState(catalog, device.build());
        for (EnumTable.Entry format :
                Objects.requireNonNull(catalog.enumTable("VkFormat")).entries()) {
            int value = (int) format.value();
            if (Formats.of(catalog).indexOf(value) >= 0 && isProvided(state, format.providers())) {
                device.format(format.name(), featuresOf.applyAsLong(value));
            }
        }
    }

    private static boolean isProvided(DeviceState state, List<String> providers) {
        return providers.isEmpty() || providers.stream().anyMatch(state::provides);
    }

    private static boolean isBefore(Device.ApiVersion a, Device.ApiVersion b) {
        return a.major() != b.major() ? a.major() < b.major() : a.minor() < b.minor();
    }

    /** From the top, a version has 3 bits of variant, 7 of major, 10 of minor and 12 of patch. */
    private static Device.ApiVersion version(int packed, String struct) {
        int major = packed >>> 22;
        if (major < 1 || major > 0x7F) {
            throw new IllegalArgumentException("The apiVersion of the " + struct + " is "
                    + Integer.toUnsignedString(packed) + ", which is no version of Vulkan. Use VK_MAKE_API_VERSION.");
        }
        return new Device.ApiVersion(major, (packed >>> 12) & 0x3FF);
    }
}
