package dev.vkgen.runtime.support;

import dev.vkgen.runtime.Device;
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
        String profile = table.cells(0, 2)[1];
        Device.Builder common = Device.builder();
        Device.Builder current = common;
        List<Device.Builder> builders = new ArrayList<>();
        for (int row = 1; row < table.size(); row++) {
            if (table.key(row).equals("variant")) {
                current = common.build().toBuilder();
                builders.add(current);
                names.add(profile + " with " + table.cells(row, 2)[1]);
            } else {
                apply(table.cells(row, 3), current);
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

    private static void apply(String[] cells, Device.Builder device) {
        switch (cells[0]) {
            case "version" -> device.apiVersion(Integer.parseInt(cells[1]), Integer.parseInt(cells[2]));
            case "enable" -> device.enable(cells[1]);
            case "limit" -> device.limit(cells[1], new BigInteger(cells[2]).longValue());
            case "real" -> device.limit(cells[1], Double.parseDouble(cells[2]));
            case "format" -> device.format(cells[1], Long.parseUnsignedLong(cells[2], 16));
            case "formatAtLeast" -> device.formatAtLeast(cells[1], Long.parseUnsignedLong(cells[2], 16));
            default -> throw new IllegalArgumentException("A profile's table cannot have a row " + cells[0]);
        }
    }
}
