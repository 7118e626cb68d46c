package dev.vkgen.runtime.call;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.HashMap;
import java.util.Map;

/** The sizes of a device's allocations, so that mapped memory is a segment with the right bounds and lifetime. */
public final class Mappings {
    private final long wholeSize;
    private final Map<Long, Long> sizes = new HashMap<>();
    private final Map<Long, Arena> mapped = new HashMap<>();

    /** Takes the value of {@code VK_WHOLE_SIZE}. */
    public Mappings(long wholeSize) {
        this.wholeSize = wholeSize;
    }

    public synchronized void allocated(long memory, long size) {
        sizes.put(memory, size);
    }

    /**
     * How many bytes a mapping will have. It never reaches past the allocation.
     *
     * @throws IllegalArgumentException if that cannot be known
     */
    public synchronized long size(long memory, long offset, long size) {
        Long allocated = sizes.get(memory);
        if (allocated != null) {
            long rest = offset < 0 ? 0 : Math.max(0, allocated - offset);
            return size < 0 ? rest : Math.min(size, rest);
        }
        if (size == wholeSize) {
            throw new IllegalArgumentException("These commands did not allocate the VkDeviceMemory 0x"
                    + Long.toHexString(memory) + ", so its size is unknown. Give a size in place of VK_WHOLE_SIZE.");
        }
        return size;
    }

    /** A segment that any thread may use until {@link #unmapped}. */
    @SuppressWarnings("restricted")
    public synchronized MemorySegment mapped(long memory, long address, long size) {
        unmapped(memory);
        Arena lifetime = Arena.ofShared();
        mapped.put(memory, lifetime);
        return MemorySegment.ofAddress(address).reinterpret(size, lifetime, null);
    }

    public synchronized void unmapped(long memory) {
        Arena lifetime = mapped.remove(memory);
        if (lifetime != null) {
            lifetime.close();
        }
    }

    public synchronized void freed(long memory) {
        unmapped(memory);
        sizes.remove(memory);
    }

    /** Ends every mapping, as the device's end does. */
    public synchronized void clear() {
        for (Arena lifetime : mapped.values()) {
            lifetime.close();
        }
        mapped.clear();
        sizes.clear();
    }
}
