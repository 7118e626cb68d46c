package dev.vkgen.runtime.device;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Formats;
import dev.vkgen.runtime.table.Nearest;
import dev.vkgen.runtime.table.Table;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A device description bound to one release, so that no rule looks anything up by name. */
public final class DeviceState {
    public final Catalog catalog;
    public final Device device;

    /** By row of the table {@code capabilities}; one more, always off, for names that the release lacks. */
    public final boolean[] on;

    /** The same, before a promotion turns any extension on. */
    public final boolean[] named;

    /** By row of the table {@code limits}; one more, never known, for names that the release lacks. */
    public final boolean[] limitKnown;

    public final long[] limitBits;
    public final double[] limitReals;

    /** By place in the format table; empty when the device describes no format. */
    public final boolean[] formatKnown;

    public final long[] formatFeatures;

    /** Whether a known format may have more features than are stated. */
    public final boolean[] formatPartial;

    /** By index of the enum, filled on first use. Threads may race: each set is immutable. */
    public final @Nullable EnabledValues[] values;

    public DeviceState(Catalog catalog, Device device) {
        this.catalog = catalog;
        this.device = device;
        named = capabilities();
        on = promoted(named);
        Table limits = catalog.table("limits");
        limitKnown = new boolean[limits.size() + 1];
        limitBits = new long[limitKnown.length];
        limitReals = new double[limitKnown.length];
        for (Map.Entry<String, Number> limit : device.limits().entrySet()) {
            int row = row(limits, limit.getKey(), "a limit");
            limitKnown[row] = true;
            limitBits[row] = limit.getValue().longValue();
            limitReals[row] = limit.getValue().doubleValue();
        }
        formatKnown =
                new boolean[device.formats().isEmpty() ? 0 : Formats.of(catalog).size()];
        formatFeatures = new long[formatKnown.length];
        formatPartial = new boolean[formatKnown.length];
        if (formatKnown.length > 0) {
            bindFormats();
        }
        values = new EnabledValues[catalog.table("enums").size()];
    }

    /** One sorted table names core versions, extensions and features alike. */
    private boolean[] capabilities() {
        Table names = catalog.table("capabilities");
        boolean[] named = new boolean[names.size() + 1];
        for (String extension : device.extensions()) {
            if (extension.startsWith("VK_VERSION_")) {
                throw new IllegalArgumentException(extension + " is a core version. Set it with apiVersion.");
            }
            named[row(names, extension, "an extension")] = true;
        }
        for (String feature : device.features()) {
            named[row(names, feature, "a feature")] = true;
        }
        List<String> release = Table.items(catalog.release(), '.');
        Device.ApiVersion version = device.apiVersion()
                .orElse(new Device.ApiVersion(Integer.parseInt(release.get(0)), Integer.parseInt(release.get(1))));
        for (String core : catalog.table("versions").keys()) {
            List<String> parts = Table.items(core, '_');
            int major = Integer.parseInt(parts.get(2));
            named[names.find(core)] = major < version.major()
                    || (major == version.major() && Integer.parseInt(parts.get(3)) <= version.minor());
        }
        return named;
    }

    private boolean[] promoted(boolean[] named) {
        boolean[] on = named.clone();
        // Each row is "extension|successor|names", by row number. An extension has a row for each successor.
        Table promotions = catalog.table("promotions");
        for (int row = 0; row < promotions.size(); row++) {
            String[] cells = promotions.cells(row, 3);
            on[Integer.parseInt(cells[0])] |= on[Integer.parseInt(cells[1])];
        }
        return on;
    }

    private void bindFormats() {
        Map<String, Long> values = new HashMap<>();
        for (EnumTable.Entry format :
                Objects.requireNonNull(catalog.enumTable("VkFormat")).entries()) {
            values.put(format.name(), format.value());
            for (String alias : format.aliases()) {
                values.put(alias, format.value());
            }
        }
        for (Map.Entry<String, Long> format : device.formats().entrySet()) {
            Long value = values.get(format.getKey());
            if (value == null) {
                throw unknown(format.getKey(), "a format", new TreeSet<>(values.keySet()));
            }
            int index = Formats.of(catalog).indexOf(value.intValue());
            if (index >= 0) {
                formatKnown[index] = true;
                formatFeatures[index] = format.getValue();
                formatPartial[index] = device.partialFormats().contains(format.getKey());
            }
        }
    }

    /** Whether all of the names in {@code A+B} are on. */
    public boolean provides(String provider) {
        for (String name : Table.items(provider, '+')) {
            int row = catalog.table("capabilities").find(name);
            if (row < 0 || !on[row]) {
                return false;
            }
        }
        return true;
    }

    private int row(Table table, String name, String what) {
        int row = table.find(name);
        if (row < 0) {
            throw unknown(name, what, table.keys());
        }
        return row;
    }

    private IllegalArgumentException unknown(String name, String what, Collection<String> known) {
        return new IllegalArgumentException(
                name + " is not " + what + " of Vulkan " + catalog.release() + "." + Nearest.hint(name, known));
    }
}
