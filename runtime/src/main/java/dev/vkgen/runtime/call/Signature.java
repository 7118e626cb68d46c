package dev.vkgen.runtime.call;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.invoke.MethodType.methodType;

import dev.vkgen.runtime.memory.Memory;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * How a command's arguments reach C. It is written with a letter for each: {@code J} for a whole word, {@code F} and
 * {@code D} for floating-point numbers, and {@code I} for 32 bits on the stack, which Apple's convention packs.
 */
public final class Signature {
    private static final Map<String, Signature> ALL = new ConcurrentHashMap<>();

    private final String letters;
    private final boolean onlyWords;
    private @Nullable MethodHandle fromSlots;

    private Signature(String letters) {
        this.letters = letters;
        onlyWords = letters.equals("J".repeat(letters.length()));
    }

    static Signature of(String letters) {
        Signature signature = new Signature(letters);
        Signature earlier = ALL.putIfAbsent(letters, signature);
        return earlier == null ? signature : earlier;
    }

    /** The number of arguments. */
    public int size() {
        return letters.length();
    }

    /** Calls a function with the arguments in 8-byte slots, of which at least eight can be read. */
    public long call(long function, long slots) {
        if (onlyWords && size() <= 8) {
            long a = Memory.int64(slots);
            long b = Memory.int64(slots + 8);
            long c = Memory.int64(slots + 16);
            long d = Memory.int64(slots + 24);
            long e = Memory.int64(slots + 32);
            long f = Memory.int64(slots + 40);
            return size() <= 6
                    ? Downcalls.call(function, a, b, c, d, e, f)
                    : Downcalls.call(function, a, b, c, d, e, f, Memory.int64(slots + 48), Memory.int64(slots + 56));
        }
        try {
            MethodHandle handle = fromSlots;
            if (handle == null) {
                handle = link();
                fromSlots = handle;
            }
            return (long) handle.invokeExact(function, slots);
        } catch (Throwable thrown) {
            throw Downcalls.unchecked(thrown);
        }
    }

    /** The arguments, and a whole word as the result. */
    public FunctionDescriptor descriptor() {
        MemoryLayout[] arguments = new MemoryLayout[size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = layout(i);
        }
        return FunctionDescriptor.of(JAVA_LONG, arguments);
    }

    private ValueLayout layout(int argument) {
        return switch (letters.charAt(argument)) {
            case 'I' -> JAVA_INT;
            case 'F' -> JAVA_FLOAT;
            case 'D' -> JAVA_DOUBLE;
            default -> JAVA_LONG;
        };
    }

    /** A handle that takes the addresses of the function and of the slots. */
    @SuppressWarnings("restricted")
    private MethodHandle link() throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodHandle[] filters = new MethodHandle[size() + 1];
        int[] sources = new int[size() + 1];
        filters[0] = lookup.findStatic(MemorySegment.class, "ofAddress", methodType(MemorySegment.class, long.class));
        for (int i = 0; i < size(); i++) {
            Class<?> type = layout(i).carrier();
            MethodHandle read =
                    lookup.findStatic(Signature.class, type.getName() + "At", methodType(type, long.class, int.class));
            filters[i + 1] = MethodHandles.insertArguments(read, 1, i);
            sources[i + 1] = 1;
        }
        MethodHandle call =
                MethodHandles.filterArguments(Linker.nativeLinker().downcallHandle(descriptor()), 0, filters);
        return MethodHandles.permuteArguments(call, methodType(long.class, long.class, long.class), sources);
    }

    static long longAt(long slots, int index) {
        return Memory.int64(slots + 8L * index);
    }

    static int intAt(long slots, int index) {
        return Memory.int32(slots + 8L * index);
    }

    static float floatAt(long slots, int index) {
        return Memory.float32(slots + 8L * index);
    }

    static double doubleAt(long slots, int index) {
        return Memory.float64(slots + 8L * index);
    }
}
