package dev.vkgen.runtime.track;

import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.support.CallView;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A struct or call whose members are read by name, for effects that are not on a hot path. */
record StructAt(StructType type, long address) {
    static StructAt of(CallView call) {
        return new StructAt(call.type(), call.nativeAddress());
    }

    static StructAt of(StoredStruct copy) {
        return new StructAt(copy.type(), copy.address());
    }

    Field field(String member) {
        return Objects.requireNonNull(type.field(member), member);
    }

    long read(String member) {
        return field(member).read(address);
    }

    /** The structs that a member holds or points to. */
    List<StructAt> each(String member) {
        Field field = field(member);
        List<StructAt> structs = new ArrayList<>();
        for (long slot : Effects.slots(field, address)) {
            structs.add(new StructAt(Objects.requireNonNull(field.structType()), slot));
        }
        return structs;
    }

    /** Null if the struct is not in the chain, or was not generated. */
    @Nullable
    StructAt chained(String struct) {
        StructType wanted = type.catalog().struct(struct);
        long link = wanted == null ? 0 : NextChain.find(address, wanted.sType());
        return wanted == null || link == 0 ? null : new StructAt(wanted, link);
    }

    /** Whether an enum member has a value, or a mask member a bit, by the constant's name. */
    boolean has(String member, String constant) {
        Field field = field(member);
        EnumTable table = type.catalog().enumTable(field.typeName());
        EnumTable.Entry entry = table == null ? null : table.byName(constant).orElse(null);
        return entry != null
                && (field.kind() == Field.Kind.MASK
                        ? (read(member) & entry.value()) != 0
                        : (int) read(member) == entry.value());
    }

    @Nullable
    TrackedObject object(CallTracker tracker, String member) {
        return tracker.find(type, address, member);
    }
}
