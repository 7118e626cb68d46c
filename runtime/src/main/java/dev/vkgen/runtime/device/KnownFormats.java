package dev.vkgen.runtime.device;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Device.FormatFeatures;
import dev.vkgen.runtime.Device.Tiling;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Formats;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.util.Map;

/**
 * The features that each format is known to have and to lack: what a description states, and where it leaves room, what
 * the specification demands. A format is given by its place in the format table.
 */
public final class KnownFormats {
    /** Stands beside each {@link #use} for the features of both image tilings together. */
    public static final int POTENTIAL = 3;

    private static final int USES = POTENTIAL + 1;

    private final long[] present;
    private final long[] absent;

    KnownFormats(Catalog catalog, Device device, boolean[] on) {
        Formats formats = Formats.of(catalog);
        present = new long[formats.size() * USES];
        absent = new long[present.length];
        for (Map.Entry<String, Long> format : device.formats().entrySet()) {
            String name = format.getKey();
            Integer index = formats.indexByName().get(name);
            if (index != null) {
                addStated(device, name, format.getValue(), index);
            } else if (!name.equals("VK_FORMAT_UNDEFINED")) {
                throw DeviceState.unknown(
                        catalog, name, "a format", formats.indexByName().keySet());
            }
        }
        Table mandatory = catalog.table("mandatoryFormats");
        for (int row = 0; row < mandatory.size(); row++) {
            Row demand = mandatory.row(row);
            if (on[Capabilities.row(catalog, demand.text("needs"))]) {
                Tiling tiling = Tiling.valueOf(demand.text("tiling"));
                long features = demand.number("features");
                for (String format : demand.items("formats")) {
                    addMandatory(formats.indexOf(Integer.parseInt(format)), tiling, features);
                }
            }
        }
    }

    private void addStated(Device device, String name, long potential, int index) {
        for (Tiling tiling : Tiling.values()) {
            FormatFeatures features = device.formatFeatures(name, tiling);
            present[index * USES + use(tiling)] = features.present();
            absent[index * USES + use(tiling)] = features.absent();
        }
        present[index * USES + POTENTIAL] = potential;
        absent[index * USES + POTENTIAL] = absent(index, use(Tiling.LINEAR)) & absent(index, use(Tiling.OPTIMAL));
    }

    /** A device that is known to fall short of the specification is believed. */
    private void addMandatory(int index, Tiling tiling, long features) {
        long open = features & ~absent(index, use(tiling));
        present[index * USES + use(tiling)] |= open;
        if (tiling != Tiling.BUFFER) {
            present[index * USES + POTENTIAL] |= open;
        }
    }

    public static int use(Tiling tiling) {
        return switch (tiling) {
            case LINEAR -> 0;
            case OPTIMAL -> 1;
            case BUFFER -> 2;
        };
    }

    public long present(int index, int use) {
        return index < 0 ? 0 : present[index * USES + use];
    }

    public long absent(int index, int use) {
        return index < 0 ? 0 : absent[index * USES + use];
    }
}
