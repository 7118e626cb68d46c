package dev.vkgen.runtime.support;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The devices of one profile, from the rows that the build made of it. The first row names the profile. A row
 * "variant" starts a device that has all that stands before the first such row, and what follows its own.
 */
public final class ProfileTable {
    private final List<String> names = new ArrayList<>();
    private final List<Device> devices;

    public ProfileTable(String... chunks) {
        Table table = new Table(chunks);
        String profile = table.row(0).text("value");
        Device.Builder common = Device.builder();
        Device.Builder current = common;
        List<Device.Builder> builders = new ArrayList<>();
        for (int row = 1; row < table.size(); row++) {
            if (table.key(row).equals("variant")) {
                current = common.build().toBuilder();
                builders.add(current);
                names.add(profile + " with " + table.row(row).text("value"));
            } else {
                apply(table.row(row), current);
            }
        }
        if (builders.isEmpty()) {
            builders.add(common);
            names.add(profile);
        }
        devices = builders.stream().map(Device.Builder::build).toList();
    }

    public List<Device> devices() {
        return devices;
    }

    /** The devices of all these profiles, in order. */
    public static Map<String, Device> byName(ProfileTable... profiles) {
        Map<String, Device> all = new LinkedHashMap<>();
        for (ProfileTable profile : profiles) {
            for (int i = 0; i < profile.devices.size(); i++) {
                String name = profile.names.get(i);
                // No device may be lost, however alike the names.
                while (all.putIfAbsent(name, profile.devices.get(i)) != null) {
                    name += "'";
                }
            }
        }
        return Collections.unmodifiableMap(all);
    }

    private static void apply(Row row, Device.Builder device) {
        String name = row.text("name");
        String value = row.text("value");
        switch (row.text("kind")) {
            case "version" -> device.apiVersion(Integer.parseInt(name), Integer.parseInt(value));
            case "enable" -> device.enable(name);
            case "limit" -> device.limit(name, new BigInteger(value).longValue());
            case "real" -> device.limit(name, Double.parseDouble(value));
            case "format" -> addFormat(name, Table.items(value, ' '), device);
            case "queueFamilies" ->
                device.queueFamilies(row.items("value").stream()
                        .map(ProfileTable::queueFamily)
                        .toList());
            default -> throw new IllegalArgumentException("A profile's table cannot have a row " + row.text("kind"));
        }
    }

    /** Each tiling has two masks: the features that are present, and those that are absent unless present. */
    private static void addFormat(String name, List<String> masks, Device.Builder device) {
        int at = 0;
        for (Device.Tiling tiling : Device.Tiling.values()) {
            long present = Long.parseUnsignedLong(masks.get(at++), 16);
            long reported = Long.parseUnsignedLong(masks.get(at++), 16);
            device.format(name, tiling, new Device.FormatFeatures(present, reported));
        }
    }

    private static Device.QueueFamily queueFamily(String members) {
        int[] n = Table.items(members, ' ').stream().mapToInt(Integer::parseInt).toArray();
        return new Device.QueueFamily(n[0], n[1], n[2], n[3], n[4], n[5]);
    }
}
