package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.ObjectType;

/** The implicit rules on pointers, strings and handles, as far as memory can decide them. */
public final class Pointers {
    private static final String LIVENESS = "memory does not show whether an address is live";

    private Pointers() {}

    /**
     * Whether the elements of an array may be read. If not, the rule in hand is reported as undecided: the null pointer
     * or the outsize count is a finding of its own.
     */
    public static boolean canRead(CheckContext context, long elements, long count) {
        if (Memory.isReadable(elements, count)) {
            context.countReads(count);
            return true;
        }
        context.undecided(elements == 0 ? "an array is missing" : "an array is too long to read");
        return false;
    }

    /** Whether a pointer is not null. If it is, that is reported. */
    public static boolean require(CheckContext context, String member, long pointer) {
        if (pointer == 0) {
            context.violation(member);
        }
        return pointer != 0;
    }

    /** Whether there are elements behind a pointer. A null pointer with a count is reported. */
    public static boolean require(CheckContext context, String member, long pointer, String counter, long count) {
        if (pointer == 0 && count != 0) {
            context.violation(member).member(counter);
        }
        return pointer != 0 && count != 0;
    }

    /** Checks a device address or a function pointer: null is a violation, and anything else undecided. */
    public static void checkAddress(CheckContext context, String member, long address) {
        if (require(context, member, address)) {
            context.undecided(LIVENESS);
        }
    }

    /** Checks a handle. One that no tracker knows is a violation only where every creation has been seen. */
    public static void checkHandle(CheckContext context, String member, ObjectType type, long handle) {
        if (require(context, member, handle) && isDead(context, type, handle)) {
            context.violation(member).conflict("it is no live " + type);
        }
    }

    /** Checks each of an array of handles. */
    public static void checkHandles(
            CheckContext context, String member, ObjectType type, long elements, long count, boolean nullable) {
        if (!canRead(context, elements, count)) {
            return;
        }
        for (int i = 0; i < count; i++) {
            long handle = Memory.int64(elements + (long) i * Long.BYTES);
            if (handle == 0 && !nullable) {
                context.violation(member + "[" + i + "]");
            } else if (handle != 0 && isDead(context, type, handle)) {
                context.violation(member + "[" + i + "]").conflict("it is no live " + type);
            }
        }
    }

    private static boolean isDead(CheckContext context, ObjectType type, long handle) {
        long live = Tracked.isLive(context, type, handle);
        return Unknown.require(context, live) && live == Truth.FALSE;
    }

    /** Checks that each of an array of pointers is not null and, if they are strings, that each is UTF-8. */
    public static void checkPointers(CheckContext context, String member, long elements, long count, boolean strings) {
        if (!canRead(context, elements, count)) {
            return;
        }
        for (int i = 0; i < count; i++) {
            long pointer = Memory.int64(elements + (long) i * Long.BYTES);
            if (pointer == 0) {
                context.violation(member + "[" + i + "]");
            } else if (strings && !isText(context, pointer)) {
                context.violation(member + "[" + i + "]").conflict("it is not UTF-8");
            }
        }
    }

    /** Checks the string behind a pointer that is not null. */
    public static void checkString(CheckContext context, String member, long pointer) {
        if (!isText(context, pointer)) {
            context.violation(member).conflict("it is not UTF-8");
        }
    }

    /** Checks a string in an inline array. */
    public static void checkInlineString(CheckContext context, String member, long address, int capacity) {
        int length = Memory.stringLength(address, capacity);
        if (length < 0) {
            context.violation(member).conflict("it has no terminating zero");
        } else if (!Memory.isUtf8(address, length)) {
            context.violation(member).conflict("it is not UTF-8");
        }
    }

    private static boolean isText(CheckContext context, long pointer) {
        int length = Memory.stringLength(pointer, Memory.MAX_STRING);
        context.countReads(length < 0 ? Memory.MAX_STRING : length);
        if (length < 0) {
            context.undecided("a string is too long to read");
        }
        return length < 0 || Memory.isUtf8(pointer, length);
    }
}
