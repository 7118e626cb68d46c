package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.memory.Memory;
import java.util.Objects;

/**
 * An array of 32-bit values in native memory.
 *
 * @param count as the struct gives it
 * @param length how many can be read: all, or none
 */
public record Masks(long address, long count, int length, String path) {
    static final Masks NONE = new Masks(0, 0, 0, "");

    public int get(int index) {
        return Memory.int32(address + (long) Objects.checkIndex(index, length) * Integer.BYTES);
    }

    public String path(int index) {
        return path + "[" + index + "]";
    }
}
