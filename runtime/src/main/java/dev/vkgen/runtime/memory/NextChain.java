package dev.vkgen.runtime.memory;

import java.util.HashSet;
import java.util.Set;

/** Follows {@code pNext} chains: lists of structs that each start with an enum and a pointer. Cycles are safe. */
public final class NextChain {
    /** The longest chain that is followed. */
    public static final int MAX_LENGTH = 1024;

    /** Where C puts a pointer that follows an enum. */
    public static final int LINK = Long.BYTES;

    private NextChain() {}

    public static int type(long struct) {
        return Memory.int32(struct);
    }

    public static long next(long struct) {
        return Memory.int64(struct + LINK);
    }

    /** The address of the first struct of a type after {@code head}, or 0. */
    public static long find(long head, int sType) {
        long link = next(head);
        return link == 0 ? 0 : search(head, link, sType);
    }

    private static long search(long head, long first, int sType) {
        long link = first;
        for (int i = 0; link != 0 && link != head && i < MAX_LENGTH; i++, link = next(link)) {
            if (type(link) == sType) {
                return link;
            }
        }
        return 0;
    }

    /** The most steps that a search of the chain takes: its length, or {@link #MAX_LENGTH} if it is endless. */
    public static int steps(long head) {
        int steps = 0;
        for (long link = next(head); link != 0 && steps < MAX_LENGTH; link = next(link)) {
            steps++;
        }
        return steps;
    }

    /** How many different structs follow {@code head}, up to {@link #MAX_LENGTH}. */
    public static int length(long head) {
        int steps = steps(head);
        if (steps < MAX_LENGTH) {
            return steps;
        }
        Set<Long> seen = new HashSet<>();
        long link = head;
        while (link != 0 && seen.size() <= MAX_LENGTH && seen.add(link)) {
            link = next(link);
        }
        return seen.size() - 1;
    }

    /** Whether the chain ends after {@code length} structs, and so is neither cyclic nor too long. */
    public static boolean endsAfter(long head, int length) {
        long link = next(head);
        for (int i = 0; i < length; i++) {
            link = next(link);
        }
        return link == 0;
    }
}
