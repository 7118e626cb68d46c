package dev.vkgen.runtime.term;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.Unknown;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pool of the command buffer that the call in hand is recorded into, and the device's queue families. */
public final class CommandPoolTerms {
    private static final long NO_POOL = Unknown.because("it needs the pool of the command buffer");
    private static final long NO_FAMILIES = Unknown.because("the device description lacks the queue families");

    private CommandPoolTerms() {}

    /** What the create info of a command pool says, read once. */
    private record Pool(long flags, long queueFamily) {
        static @Nullable Pool of(CheckContext context) {
            TrackedObject buffer = context.commandBuffer();
            TrackedObject pool = buffer == null ? null : buffer.owner();
            StoredStruct info = pool == null ? null : pool.createInfo();
            if (info == null) {
                return null;
            }
            Pool known = info.kept(Pool.class);
            return known != null ? known : info.keep(new Pool(read(info, "flags"), read(info, "queueFamilyIndex")));
        }

        private static long read(StoredStruct info, String member) {
            return Objects.requireNonNull(info.type().field(member)).read(info.address()) & 0xFFFF_FFFFL;
        }
    }

    public static long poolFlags(CheckContext context) {
        Pool pool = Pool.of(context);
        return pool == null ? NO_POOL : pool.flags;
    }

    public static long poolQueueFamily(CheckContext context) {
        Pool pool = Pool.of(context);
        return pool == null ? NO_POOL : pool.queueFamily;
    }

    public static long queueFamilyCount(CheckContext context) {
        int count = context.device().queueFamilies().size();
        return count == 0 ? NO_FAMILIES : count;
    }

    public static long queueFlags(CheckContext context, long index) {
        Device.QueueFamily family = family(context, index);
        return family == null ? NO_FAMILIES : family.queueFlags();
    }

    /** The {@code minImageTransferGranularity} along an axis from 0 to 2. */
    public static long transferGranularity(CheckContext context, long index, long axis) {
        Device.QueueFamily family = family(context, index);
        if (family == null) {
            return NO_FAMILIES;
        }
        return axis == 0
                ? family.granularityWidth()
                : axis == 1 ? family.granularityHeight() : family.granularityDepth();
    }

    private static Device.@Nullable QueueFamily family(CheckContext context, long index) {
        List<Device.QueueFamily> families = context.device().queueFamilies();
        return index < families.size() ? families.get((int) index) : null;
    }
}
