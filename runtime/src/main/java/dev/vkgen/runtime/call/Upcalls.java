package dev.vkgen.runtime.call;

import static java.lang.invoke.MethodType.methodType;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Makes C functions of Java code. An exception that reached C would end the JVM, so none does. */
public final class Upcalls {
    /** For each signature, a handle that takes a {@link Target}, its result on failure, and the C arguments. */
    private static final Map<Signature, MethodHandle> ADAPTERS = new ConcurrentHashMap<>();

    private Upcalls() {}

    /** What a C function does. Only as many bits of an argument count as its C type has. */
    public interface Target {
        long call(long[] arguments);
    }

    /** A function of this many integers and pointers, which returns 0 if its target throws. */
    public static MemorySegment function(Arena arena, int words, Target target) {
        return function(arena, Signature.of("J".repeat(words)), 0, target);
    }

    /** A function whose exceptions go to the thread's handler of uncaught ones, after which it returns {@code failed}. */
    @SuppressWarnings("restricted")
    public static MemorySegment function(Arena arena, Signature signature, long failed, Target target) {
        FunctionDescriptor descriptor = signature.descriptor();
        MethodHandle adapter = ADAPTERS.computeIfAbsent(signature, unused -> adapter(descriptor.toMethodType()));
        return Linker.nativeLinker()
                .upcallStub(MethodHandles.insertArguments(adapter, 0, target, failed), descriptor, arena);
    }

    private static MethodHandle adapter(MethodType type) {
        try {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            MethodHandle[] filters = new MethodHandle[type.parameterCount()];
            for (int i = 0; i < filters.length; i++) {
                filters[i] = lookup.findStatic(Upcalls.class, "bits", methodType(long.class, type.parameterType(i)));
            }
            MethodHandle guarded = lookup.findStatic(
                    Upcalls.class, "guarded", methodType(long.class, Target.class, long.class, long[].class));
            return MethodHandles.filterArguments(guarded.asCollector(long[].class, filters.length), 2, filters);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.toString(), e);
        }
    }

    static long guarded(Target target, long failed, long[] arguments) {
        try {
            return target.call(arguments);
        } catch (Throwable thrown) {
            try {
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
            } catch (Throwable fromHandler) {
                // The JVM too ignores what such a handler throws.
            }
            return failed;
        }
    }

    static long bits(long value) {
        return value;
    }

    static long bits(int value) {
        return value;
    }

    static long bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }
}
