package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import dev.vkgen.runtime.support.Field;

/** The extensions that the create info of an instance or a device enables. */
public final class ExtensionListTerms {
    private static final long UNREADABLE = Unknown.because("the list of extensions cannot be read");

    private ExtensionListTerms() {}

    /** Whether the create info in hand has this name in {@code ppEnabledExtensionNames}. */
    public static long lists(CheckContext context, String extension) {
        Field names = context.frame().type().field("ppEnabledExtensionNames");
        long info = context.frame().address();
        if (names == null || !Memory.isReadable(names.elements(info), names.count(info))) {
            return UNREADABLE;
        }
        long answer = Truth.FALSE;
        for (long i = 0; i < names.count(info); i++) {
            long name = Memory.int64(names.elements(info) + i * Long.BYTES);
            if (name == 0) {
                answer = UNREADABLE;
            } else if (spells(name, extension)) {
                return Truth.TRUE;
            }
        }
        return answer;
    }

    /** It stops at the first difference, so it never reads past the end of the C string. */
    private static boolean spells(long string, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (Memory.uint8(string + i) != ascii.charAt(i)) {
                return false;
            }
        }
        return Memory.uint8(string + ascii.length()) == 0;
    }
}
