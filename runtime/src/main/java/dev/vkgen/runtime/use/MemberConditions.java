package dev.vkgen.runtime.use;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.NamedStruct;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects when each member of one struct is used, and makes the conditions that many structs have. */
final class MemberConditions {
    final StructType owner;
    final Catalog catalog;
    private final Map<String, Condition> conditions = new HashMap<>();
    private @Nullable Condition whole;
    private String needs = "the input does not show whether its pointer is used";

    private MemberConditions(StructType owner) {
        this.owner = owner;
        catalog = owner.catalog();
    }

    /** Those of a catalog's structs and commands. Once collected, they do not change. */
    private record Collected(Map<StructType, MemberConditions> byOwner) {}

    static MemberConditions of(StructType owner) {
        Collected known = owner.catalog().kept(Collected.class);
        Collected all =
                known != null ? known : owner.catalog().keep(Collected.class, new Collected(new ConcurrentHashMap<>()));
        return all.byOwner.computeIfAbsent(owner, MemberConditions::collect);
    }

    private static MemberConditions collect(StructType owner) {
        MemberConditions members = new MemberConditions(owner);
        String name = stem(owner.name());
        PipelineMembers.describe(name, members);
        ResourceMembers.describe(name, members);
        RecordingMembers.describe(name, members);
        return members;
    }

    /** The part of a name that promotion leaves alone. */
    static String stem(String name) {
        return name.endsWith("KHR") || name.endsWith("EXT") ? name.substring(0, name.length() - 3) : name;
    }

    /** Null if nothing is said of the member. */
    @Nullable
    Condition of(Field member) {
        return conditions.get(member.name());
    }

    /** When the struct as a whole is used; null if it always is. */
    @Nullable
    Condition ofWhole() {
        return whole;
    }

    String whyUnknown() {
        return needs;
    }

    /** Says that members are used only if a condition holds, besides any others that they have. */
    MemberConditions usedIf(Condition condition, String... members) {
        for (String member : members) {
            conditions.merge(member, condition, Condition::and);
        }
        return this;
    }

    /** The same for every member but {@code sType}, {@code pNext} and some others. */
    MemberConditions allUsedIf(Condition condition, String... others) {
        if (others.length == 0) {
            whole = whole == null ? condition : whole.and(condition);
        }
        for (Field field : owner.fields()) {
            if (!field.isLink()
                    && !field.name().equals("sType")
                    && !List.of(others).contains(field.name())) {
                usedIf(condition, field.name());
            }
        }
        return this;
    }

    /** Says what the conditions need where they have no answer. */
    MemberConditions needs(String what) {
        needs = "whether its pointer is used depends on " + what;
        return this;
    }

    /** A member of the struct is not zero. */
    Condition isSet(String member) {
        Field field = owner.field(member);
        return field == null ? Condition.NEVER : (context, struct) -> Answer.of(field.read(struct) != 0);
    }

    /** A member of the struct is one of these constants. */
    Condition is(String member, String type, String... constants) {
        Field field = owner.field(member);
        long[] values = new long[constants.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = NamedStruct.constant(catalog, type, constants[i]);
        }
        return (context, struct) -> {
            for (long value : values) {
                if (field != null && field.read(struct) == value) {
                    return Answer.YES;
                }
            }
            return Answer.NO;
        };
    }

    /** A member of the struct has a bit. */
    Condition has(String member, String type, String bit) {
        Field field = owner.field(member);
        long mask = NamedStruct.bits(catalog, type, bit);
        return field == null ? Condition.NEVER : (context, struct) -> Answer.of((field.read(struct) & mask) != 0);
    }

    /** Asks about the nearest struct or call of a type that leads to this one, and otherwise asks another question. */
    Condition within(String type, Function<MemberConditions, Condition> outer, Condition otherwise) {
        StructType found = null;
        for (String vendor : List.of("", "KHR", "EXT")) {
            found = found != null
                    ? found
                    : type.startsWith("vk") ? catalog.command(type + vendor) : catalog.struct(type + vendor);
        }
        if (found == null) {
            return otherwise;
        }
        StructType wanted = found;
        Condition inside = outer.apply(new MemberConditions(wanted));
        return (context, struct) -> {
            Frame frame = nearest(context, wanted);
            return frame == null ? otherwise.in(context, struct) : inside.in(context, frame.address());
        };
    }

    private static @Nullable Frame nearest(CheckContext context, StructType type) {
        Frame frame = context.frame();
        while (frame != null && !frame.type().equals(type)) {
            frame = frame.parent();
        }
        return frame;
    }
}
