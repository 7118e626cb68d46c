package dev.vkgen.runtime.call;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;

/**
 * Calls C functions whose arguments are all integers and pointers, which is nearly every command.
 *
 * <p>Linking a signature costs a new JVM milliseconds, so two serve them all. Every 64-bit C convention gives each of
 * the first eight such arguments a whole register or stack word, lets the caller pass more than the function reads, and
 * returns an integer in one register. The caller narrows the result to the function's type.
 */
public final class Downcalls {
    private Downcalls() {}

    public static long call(long function, long a, long b, long c, long d, long e, long f) {
        try {
            return (long) SixWords.HANDLE.invokeExact(MemorySegment.ofAddress(function), a, b, c, d, e, f);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    static long call(long function, long a, long b, long c, long d, long e, long f, long g, long h) {
        try {
            return (long) EightWords.HANDLE.invokeExact(MemorySegment.ofAddress(function), a, b, c, d, e, f, g, h);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    /** A method handle declares any throwable, though none of ours throws a checked one. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
    }

    @SuppressWarnings("restricted")
    private static MethodHandle link(int words) {
        MemoryLayout[] arguments = new MemoryLayout[words];
        Arrays.fill(arguments, JAVA_LONG);
        return Linker.nativeLinker().downcallHandle(FunctionDescriptor.of(JAVA_LONG, arguments));
    }

    private static final class SixWords {
        static final MethodHandle HANDLE = link(6);
    }

    private static final class EightWords {
        static final MethodHandle HANDLE = link(8);
    }
}
