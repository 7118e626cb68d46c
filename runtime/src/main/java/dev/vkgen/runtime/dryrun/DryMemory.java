package dev.vkgen.runtime.dryrun;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.call.NativeStruct;
import dev.vkgen.runtime.support.Formats;
import java.lang.foreign.Arena;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The memory of a dry run. A resource needs its texels or bytes, packed. An allocation costs nothing until mapped. */
final class DryMemory {
    /** The most that Vulkan lets a device ask of a buffer's offset, so that what fits here fits there. */
    static final long ALIGNMENT = 256;

    /** For a format whose size the release does not give: that of the largest texel. */
    private static final int LARGEST_TEXEL = 32;

    /** Mapped memory is real and zeroed, so a faulty size must not exhaust the machine. */
    private static final long MAX_MAPPED = 1L << 31;

    private final DryObjects objects;
    private final long allTypes;
    private final Map<Long, Backing> backings = new HashMap<>();

    private record Backing(Arena arena, long address) {}

    DryMemory(DryObjects objects, int memoryTypes) {
        this.objects = objects;
        allTypes = (1L << memoryTypes) - 1;
    }

    /** Takes the command's name without its vendor. Null if it is none of these. */
    @Nullable
    Answer answer(String command) {
        return switch (command) {
            case "vkGetBufferMemoryRequirements" -> call -> require(call, bufferSize(call, call));
            case "vkGetBufferMemoryRequirements2" -> call -> require(call, bufferSize(call, call.struct("pInfo")));
            case "vkGetDeviceBufferMemoryRequirements" ->
                call -> require(call, call.struct("pInfo").struct("pCreateInfo").read("size"));
            case "vkGetImageMemoryRequirements" -> call -> require(call, imageSize(call, call));
            case "vkGetImageMemoryRequirements2" -> call -> require(call, imageSize(call, call.struct("pInfo")));
            case "vkGetDeviceImageMemoryRequirements" ->
                call -> require(call, imageSize(call.struct("pInfo").struct("pCreateInfo")));
            // No two buffers of less than 4 GiB overlap.
            case "vkGetBufferDeviceAddress" -> call -> call.struct("pInfo").read("buffer") << Integer.SIZE;
            case "vkMapMemory" -> call -> map(call, call);
            case "vkMapMemory2" -> call -> map(call, call.struct("pMemoryMapInfo"));
            case "vkFreeMemory" -> call -> free(call.read("memory"));
            case "vkDestroyDevice", "vkDestroyInstance" -> call -> freeAll();
            default -> null;
        };
    }

    private long bufferSize(NativeStruct call, NativeStruct holder) {
        return objects.fromCreateInfo(call, holder, "buffer", info -> info.read("size"));
    }

    private long imageSize(NativeStruct call, NativeStruct holder) {
        return objects.fromCreateInfo(call, holder, "image", DryMemory::imageSize);
    }

    private static long imageSize(NativeStruct info) {
        FormatInfo format = Formats.of(info.type().catalog()).get((int) info.read("format"));
        boolean sized = format != null && format.blockSize() > 0;
        NativeStruct extent = info.struct("extent");
        long[] texels = {extent.read("width"), extent.read("height"), extent.read("depth")};
        long blocks = 0;
        for (int level = 0; level < Math.min(info.read("mipLevels"), Integer.SIZE); level++) {
            long product = 1;
            for (int axis = 0; axis < texels.length; axis++) {
                int block = format != null && axis < format.blockExtent().size()
                        ? format.blockExtent().get(axis)
                        : 1;
                product *= Math.ceilDiv(Math.max(1, texels[axis] >> level), Math.max(1, block));
            }
            blocks += product;
        }
        return blocks
                * (format != null && sized ? format.blockSize() : LARGEST_TEXEL)
                * info.read("arrayLayers")
                * info.read("samples");
    }

    private long require(NativeStruct call, long size) {
        NativeStruct answer = call.struct("pMemoryRequirements");
        for (NativeStruct chained : answer.chain()) {
            if (chained.type().field("requiresDedicatedAllocation") == null) {
                throw Answer.refusal(
                        call,
                        "only a driver can fill the chained " + chained.type().name());
            }
            chained.write("prefersDedicatedAllocation", 0).write("requiresDedicatedAllocation", 0);
        }
        (answer.type().hasChain() ? answer.struct("memoryRequirements") : answer)
                .write("size", (size + ALIGNMENT - 1) & -ALIGNMENT)
                .write("alignment", ALIGNMENT)
                .write("memoryTypeBits", allTypes);
        return Answer.SUCCESS;
    }

    private synchronized long map(NativeStruct call, NativeStruct range) {
        long size = objects.fromCreateInfo(call, range, "memory", info -> info.read("allocationSize"));
        long offset = range.read("offset");
        if (size < 0 || size > MAX_MAPPED || offset < 0 || offset >= size) {
            return Answer.result(call, "VK_ERROR_MEMORY_MAP_FAILED");
        }
        Backing backing = backings.computeIfAbsent(range.read("memory"), unused -> {
            Arena arena = Arena.ofShared();
            return new Backing(arena, arena.allocate(size, ALIGNMENT).address());
        });
        call.write("ppData", backing.address() + offset);
        return Answer.SUCCESS;
    }

    private synchronized long free(long memory) {
        Backing backing = backings.remove(memory);
        if (backing != null) {
            backing.arena().close();
        }
        return Answer.SUCCESS;
    }

    private synchronized long freeAll() {
        for (Backing backing : backings.values()) {
            backing.arena().close();
        }
        backings.clear();
        return Answer.SUCCESS;
    }
}
