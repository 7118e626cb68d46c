package dev.vkgen.runtime.device;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.table.Nearest;
import dev.vkgen.runtime.table.Table;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A device description bound to one release, so that no rule looks anything up by name. */
public final class DeviceState {
    public final Catalog catalog;
    public final Device device;

    /** By row of the table {@code capabilities}; one more, always off, for names that the release lacks. */
    public final boolean[] on;

    /** The same, before a promotion turns any extension on. */
    public final boolean[] named;

    public final StatedLimits limits;

    /**
     * Whether the input is a query of the physical device. That may use whatever the device supports, which a
     * description does not show, so everything counts as provided.
     */
    private final boolean query;

    /** Whether a query may be about any value at all, which {@code maintenance5} allows in the releases that have it. */
    public final boolean takesAnyValue;

    /** By index of the enum, filled on first use. Threads may race: each set is immutable. */
    public final @Nullable EnabledValues[] values;

    /** By index of a struct or command, filled on first use. Threads may race: each is immutable. */
    private final @Nullable Start[] starts;

    /** What a validation needs to know of its root, with the providers that this device lacks for it. */
    private record Start(Root root, List<String> missingProviders) {}

    /** Made on first use. Threads may race: the state of each is in final fields. */
    private @Nullable KnownFormats formats;

    private @Nullable DeviceState queried;

    /**
     * Binds a description.
     *
     * @throws IllegalArgumentException if it names something that the release does not know
     */
    public DeviceState(Catalog catalog, Device device) {
        this.catalog = catalog;
        this.device = device;
        query = false;
        takesAnyValue = false;
        named = Capabilities.named(catalog, device);
        on = Capabilities.promoted(catalog, named);
        limits = new StatedLimits(catalog, device);
        formats = device.formats().isEmpty() ? null : new KnownFormats(catalog, device, on);
        starts = new Start[catalog.typeCount()];
        values = new EnabledValues[catalog.table("enums").size()];
    }

    /** The same device as a query sees it. */
    private DeviceState(DeviceState own) {
        catalog = own.catalog;
        device = own.device;
        query = true;
        takesAnyValue = catalog.table("capabilities").find("maintenance5") >= 0;
        named = own.named;
        on = own.on;
        limits = own.limits;
        formats = own.formats;
        starts = new Start[own.starts.length];
        values = new EnabledValues[own.values.length];
    }

    public KnownFormats formats() {
        KnownFormats known = formats;
        if (known == null) {
            known = new KnownFormats(catalog, device, on);
            formats = known;
        }
        return known;
    }

    /**
     * The state against which a struct or command is checked when it is the root. The making of an instance or a device
     * has what it enables itself, and a query of the physical device needs nothing enabled. Bad input throws nothing.
     */
    public DeviceState seenBy(StructType root, long address) {
        Root about = start(root).root;
        if (about.kind() == Root.Kind.OTHER) {
            return this;
        }
        if (about.kind() == Root.Kind.QUERY) {
            DeviceState state = queried != null ? queried : new DeviceState(this);
            queried = state;
            return state;
        }
        long info = about.infoPointer() < 0 ? address : Memory.int64(address + about.infoPointer());
        if (info == 0) {
            return this;
        }
        DeviceChains reader = DeviceChains.lenient(catalog);
        Device.Builder widened = device.toBuilder();
        if (about.kind() == Root.Kind.INSTANCE) {
            reader.instanceCreateInfo(info);
        } else {
            reader.deviceCreateInfo(info);
        }
        reader.enableIn(widened);
        return new DeviceState(catalog, widened.build());
    }

    /** Empty if the device has a struct or command; otherwise the providers of which any would bring it. */
    public List<String> missingProviders(StructType type) {
        return start(type).missingProviders;
    }

    private Start start(StructType type) {
        Start start = starts[type.index()];
        if (start == null) {
            Root root = Root.of(catalog, type);
            start = new Start(root, providesAny(root.providers()) ? List.of() : root.providers());
            starts[type.index()] = start;
        }
        return start;
    }

    /** Whether one of the providers is on. What has none comes with the first version. */
    public boolean providesAny(List<String> providers) {
        for (String provider : providers) {
            if (provides(provider)) {
                return true;
            }
        }
        return providers.isEmpty();
    }

    /**
     * Whether a provider is on: one name, or several as {@code A+B}. A successor lists all that it took over from an
     * extension, so a promotion is no substitute for one name. It is for one of several, since the registry words an
     * interaction with the extension alone.
     */
    public boolean provides(String provider) {
        boolean[] enabled = provider.indexOf('+') < 0 ? named : on;
        for (String name : Table.items(provider, '+')) {
            if (!query && !enabled[Capabilities.row(catalog, name)]) {
                return false;
            }
        }
        return true;
    }

    static IllegalArgumentException unknown(Catalog catalog, String name, String what, Collection<String> known) {
        return new IllegalArgumentException(
                name + " is not " + what + " of Vulkan " + catalog.release() + "." + Nearest.hint(name, known));
    }
}
