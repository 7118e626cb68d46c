package dev.vkgen.runtime.dryrun;

import dev.vkgen.runtime.call.NativeStruct;
import dev.vkgen.runtime.memory.Memory;
import java.util.Objects;
import java.util.function.IntConsumer;

/** What a dry run does for one command. */
interface Answer {
    /** Writes the command's outputs, and gives its result: for most, {@link #SUCCESS}. */
    long to(NativeStruct call);

    /** C takes zero for success, and every release does so. */
    long SUCCESS = 0;

    /** A result code by its name. */
    static long result(NativeStruct call, String name) {
        return Objects.requireNonNull(call.type().catalog().enumTable("VkResult"))
                .byName(name)
                .orElseThrow()
                .value();
    }

    /** The exception for what only a driver knows. */
    static UnsupportedOperationException refusal(NativeStruct call, String reason) {
        return new UnsupportedOperationException(
                "A dry run cannot answer " + call.type().name() + ": " + reason + ".");
    }

    /**
     * Answers either call of an enumeration.
     *
     * @param array the parameter that takes the elements
     * @param element writes the one at an index
     */
    static long enumerate(NativeStruct call, String count, String array, int size, IntConsumer element) {
        long counter = call.read(count);
        if (counter == 0 || call.read(array) == 0) {
            call.write(count, size);
            return SUCCESS;
        }
        int written = (int) Math.min(size, Memory.uint32(counter));
        for (int i = 0; i < written; i++) {
            element.accept(i);
        }
        call.write(count, written);
        return written < size ? result(call, "VK_INCOMPLETE") : SUCCESS;
    }
}
