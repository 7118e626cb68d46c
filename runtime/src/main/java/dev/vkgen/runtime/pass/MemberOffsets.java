package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import org.jspecify.annotations.Nullable;

/** Where one release keeps the members of one struct. A struct or member that was not generated is {@link #ABSENT}. */
public record MemberOffsets(@Nullable StructType type) {
    static final int ABSENT = -1;

    /** Finds the struct under its core name, or under the one that it had before its promotion. */
    public static MemberOffsets of(Catalog catalog, String name) {
        for (String vendor : PassSymbols.VENDORS) {
            StructType type = catalog.struct(name + vendor);
            if (type != null) {
                return new MemberOffsets(type);
            }
        }
        return new MemberOffsets(null);
    }

    public int offset(String member) {
        Field field = type == null ? null : type.field(member);
        return field == null ? ABSENT : field.offset();
    }

    /** The offset of a member of an embedded struct. */
    public int offset(String member, String inner) {
        Field field = type == null ? null : type.field(member);
        return field == null ? ABSENT : field.offset() + new MemberOffsets(field.structType()).offset(inner);
    }

    public Span span(String count, String pointer) {
        Field array = type == null ? null : type.field(pointer);
        return Span.of(this, count, pointer, array == null ? 0 : array.stride());
    }

    int size() {
        return type == null ? 0 : type.size();
    }

    @SuppressWarnings("ReferenceEquality") // A catalog has one instance of each type.
    public boolean is(StructType other) {
        return type == other;
    }

    /** The address of this struct in the chain of another, or 0. */
    public long in(long head) {
        return type == null ? 0 : NextChain.find(head, type.sType());
    }

    /** The step of a path that leads to this struct in a chain. */
    public String step() {
        return "pNext<" + (type == null ? "" : type.name()) + ">";
    }
}
