package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.support.Extenders;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.Printer;
import java.util.Objects;

/**
 * The implicit rules on {@code sType} and {@code pNext}. The head of a chain answers for all of it, so for a struct in
 * the middle of one the rules on the chain hold.
 */
public final class ChainMemberChecks {
    private ChainMemberChecks() {}

    /** The address of the struct whose chain the one in hand stands in, or else its own. */
    public static long head(CheckContext context) {
        Frame frame = context.frame();
        return frame.isChained() ? Objects.requireNonNull(frame.parent()).address() : frame.address();
    }

    /** Reports each struct in the chain that may not extend the one in hand, or that the device does not define. */
    public static void checkMembers(CheckContext context) {
        Frame frame = context.frame();
        if (frame.chainLength() > 0) {
            checkMembers(context, frame);
        }
    }

    private static void checkMembers(CheckContext context, Frame frame) {
        Extenders allowed = frame.type().extenders();
        long link = frame.address();
        for (int left = frame.chainLength(); left > 0; left--) {
            link = NextChain.next(link);
            int index = allowed.indexOf(NextChain.type(link));
            if (index < 0) {
                report(context, frame, link)
                        .conflict("it does not extend " + frame.type().name());
            } else if (!context.providesExtender(index)) {
                Context.Violation violation = report(context, frame, link)
                        .conflict("nothing that provides " + allowed.name(index) + " is enabled");
                allowed.providers(index).forEach(violation::allowedBy);
            }
        }
    }

    /** Reports each type that stands in the chain more than once and may not. */
    public static void checkUnique(CheckContext context) {
        Frame frame = context.frame();
        if (frame.chainLength() > 1) {
            checkUnique(context, frame);
        }
    }

    private static void checkUnique(CheckContext context, Frame frame) {
        Extenders allowed = frame.type().extenders();
        int[] types = new int[frame.chainLength()];
        long link = frame.address();
        for (int i = 0; i < types.length; i++) {
            link = NextChain.next(link);
            types[i] = NextChain.type(link);
            int earlier = 0;
            for (int j = 0; j < i; j++) {
                earlier += types[j] == types[i] ? 1 : 0;
            }
            int index = allowed.indexOf(types[i]);
            if (earlier == 1 && (index < 0 || !allowed.isRepeatable(index))) {
                report(context, frame, link).conflict("the chain already has a struct of this type");
            }
        }
    }

    private static Context.Violation report(CheckContext context, Frame frame, long link) {
        Field sType = frame.type().fields().getFirst();
        return context.violation("pNext").value("pNext.sType", Printer.member(sType, link));
    }
}
