package dev.vkgen.runtime.use;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a rule from firing on a member that the prose says is ignored. Many sentences forget to say so themselves. It
 * is asked only once a violation has been found, and so costs valid input nothing.
 */
public final class IgnoredMembers {
    private static final Pattern STEP = Pattern.compile("(?:pNext<(\\w+)>|(\\w+)(?:\\[(\\d{1,9})])?)(\\.|->|$)");

    private IgnoredMembers() {}

    /** Why a violation at a path from a frame is none, or may be none; null if it stands. */
    public static @Nullable String excuse(CheckContext context, Frame start, String path) {
        StructType type = start.type();
        long struct = start.address();
        for (Matcher step = STEP.matcher(path); type != null && struct != 0 && step.lookingAt(); ) {
            if (step.group(1) != null) {
                type = type.hasChain() ? type.catalog().struct(step.group(1)) : null;
                struct = type == null ? 0 : NextChain.find(struct, type.sType());
            } else {
                Field member = type.field(step.group(2));
                if (member == null) {
                    return null;
                }
                // A rule may well demand that a pointer be null where it has no use.
                boolean isLast = step.group(4).isEmpty() && step.group(3) == null;
                if (isLast && member.pointers() > 0 && member.read(struct) != 0) {
                    return null;
                }
                PointerUse.Use use = PointerUse.of(type, member).in(context, struct);
                if (use == PointerUse.Use.IGNORED) {
                    return "the specification says that " + member.name() + " is ignored here";
                }
                if (use == PointerUse.Use.UNKNOWN) {
                    boolean described = MemberConditions.of(type).of(member) != null;
                    return described ? "the input does not show whether " + member.name() + " is ignored" : null;
                }
                struct = element(member, struct, step.group(3) == null ? 0 : Integer.parseInt(step.group(3)));
                type = member.structType();
            }
            step.region(step.end(), path.length());
        }
        return null;
    }

    private static long element(Field member, long struct, int index) {
        if (member.structType() == null || member.elements(struct) == 0 || index >= member.count(struct)) {
            return 0;
        }
        long slot = member.elements(struct) + (long) index * member.stride();
        return member.pointers() > 1 ? Memory.int64(slot) : slot;
    }
}
