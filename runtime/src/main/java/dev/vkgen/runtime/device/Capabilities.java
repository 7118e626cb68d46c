package dev.vkgen.runtime.device;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.util.List;
import java.util.Set;

/** Works out what a device has on. One sorted table names core versions, extensions and features alike. */
public final class Capabilities {
    private Capabilities() {}

    /**
     * The row of a name; one past the last if the release lacks it. {@code Struct::member} is the bare feature unless
     * several features share the name.
     */
    public static int row(Catalog catalog, String name) {
        Table names = catalog.table("capabilities");
        int row = names.find(name);
        if (row < 0 && name.indexOf(':') >= 0) {
            row = names.find(name.substring(name.lastIndexOf(':') + 1));
        }
        return row < 0 ? names.size() : row;
    }

    /** By row, what the description itself turns on. */
    static boolean[] named(Catalog catalog, Device device) {
        Table names = catalog.table("capabilities");
        boolean[] named = new boolean[names.size() + 1];
        for (String extension : device.extensions()) {
            if (extension.startsWith("VK_VERSION_")) {
                throw new IllegalArgumentException(extension + " is a core version. Set it with apiVersion.");
            }
            named[known(catalog, extension, "an extension")] = true;
        }
        for (String feature : device.features()) {
            addFeature(catalog, feature, device.structsOf(feature), named);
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

    private static void addFeature(Catalog catalog, String feature, Set<String> structs, boolean[] named) {
        int bare = known(catalog, feature, "a feature");
        Table shared = catalog.table("sharedFeatures");
        int row = shared.find(feature);
        named[bare] |= row < 0 || structs.isEmpty();
        if (row < 0) {
            return;
        }
        for (String struct : structs) {
            known(catalog, struct + "::" + feature, "a feature");
        }
        // Each of the features that share the name has a list of all the names that it goes by.
        for (String list : shared.row(row).items("features")) {
            List<String> synonyms = Table.items(list, ' ');
            boolean on = structs.isEmpty();
            for (String struct : structs) {
                on |= synonyms.contains(struct + "::" + feature);
            }
            for (String synonym : synonyms) {
                named[row(catalog, synonym)] |= on;
            }
        }
    }

    /** The same with each extension that a successor turns on. */
    static boolean[] promoted(Catalog catalog, boolean[] named) {
        boolean[] on = named.clone();
        Table promotions = catalog.table("promotions");
        for (int row = 0; row < promotions.size(); row++) {
            Row promotion = promotions.row(row);
            on[promotion.integer("implied")] |= on[promotion.integer("by")];
        }
        return on;
    }

    private static int known(Catalog catalog, String name, String what) {
        Table names = catalog.table("capabilities");
        int row = names.find(name);
        if (row < 0) {
            throw DeviceState.unknown(catalog, name, what, names.keys());
        }
        return row;
    }
}
