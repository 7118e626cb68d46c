package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.Context;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Values that the input does not settle. Stubs and defined terms hold every value in a {@code long}, and a narrow range
 * of negative numbers stands for "unknown", each for one reason. An input that happens to hold such a number only leaves
 * a rule undecided.
 */
public final class Unknown {
    private static final long MARK = 0x8000_7A5D_0000_0000L;
    private static final List<String> REASONS = new CopyOnWriteArrayList<>();
    private static final Map<String, Long> BY_REASON = new ConcurrentHashMap<>();

    private Unknown() {}

    /** The unknown for a reason, which must be one of a fixed set of texts. Only the first call for each allocates. */
    public static long because(String reason) {
        Long known = BY_REASON.get(reason);
        return known != null ? known : add(reason);
    }

    private static synchronized long add(String reason) {
        Long known = BY_REASON.get(reason);
        if (known != null) {
            return known;
        }
        long unknown = MARK | REASONS.size();
        REASONS.add(reason);
        BY_REASON.put(reason, unknown);
        return unknown;
    }

    public static boolean is(long value) {
        return value >> Integer.SIZE == MARK >> Integer.SIZE;
    }

    /** A pointer; unknown if it is null. */
    public static long ifNull(long pointer, String reason) {
        return pointer != 0 ? pointer : because(reason);
    }

    /** Whether a value is known. If not, the rule in hand is reported as undecided. */
    public static boolean require(Context context, long value) {
        if (!is(value)) {
            return true;
        }
        long index = value - MARK;
        context.undecided(index < REASONS.size() ? REASONS.get((int) index) : "a value is out of range");
        return false;
    }
}
