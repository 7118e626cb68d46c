package dev.vkgen.runtime.pipeline;

import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Extenders;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A struct by the part of its name that every release shares. One that was not generated is in no chain. */
public final class NamedStruct {
    /** The value of an enum constant that the release lacks. Nothing that is read from an enum equals it. */
    public static final long NO_CONSTANT = Long.MIN_VALUE;

    private static final List<String> VENDORS = List.of("", "KHR", "EXT");

    private final String name;
    private final @Nullable StructType type;

    /** A member. It reads as zero if the release lacks it, and at the address 0, which stands for an absent struct. */
    public static final class Member {
        private final @Nullable Field field;

        private Member(@Nullable Field field) {
            this.field = field;
        }

        /** The bits of a number, handle or pointer, zero-extended. */
        public long in(long struct) {
            return field == null || struct == 0 ? 0 : field.read(struct);
        }

        /** The address of an embedded struct, or of an array's first element. */
        public long start(long struct) {
            return field == null || struct == 0 ? 0 : field.elements(struct);
        }

        /** The number of an array's elements; -1 if they are missing or too many to read. */
        public int length(long struct) {
            long count = field == null || struct == 0 ? 0 : field.count(struct);
            return Memory.isReadable(start(struct), count) ? (int) count : -1;
        }

        /** The address of an array's element. */
        public long element(long struct, int index) {
            return field == null ? 0 : field.elements(struct) + (long) index * field.stride();
        }

        /** The elements of an array of 32-bit values; null if they are missing or too many to read. */
        public int @Nullable [] values(long struct) {
            int length = length(struct);
            if (length < 0) {
                return null;
            }
            int[] values = new int[length];
            for (int i = 0; i < length; i++) {
                values[i] = Memory.int32(element(struct, i));
            }
            return values;
        }
    }

    public NamedStruct(Catalog catalog, String name) {
        StructType found = null;
        for (String vendor : VENDORS) {
            found = found != null ? found : catalog.struct(name + vendor);
        }
        this.name = name;
        type = found;
    }

    /** A constant of an enum, named without {@code _KHR} or {@code _EXT}; else {@link #NO_CONSTANT}. */
    public static long constant(Catalog catalog, String enumType, String name) {
        return entry(catalog, enumType, name).map(EnumTable.Entry::value).orElse(NO_CONSTANT);
    }

    /** The union of these bits; those that the release lacks add nothing. */
    public static long bits(Catalog catalog, String bitsType, String... names) {
        long bits = 0;
        for (String name : names) {
            bits |= entry(catalog, bitsType, name).map(EnumTable.Entry::value).orElse(0L);
        }
        return bits;
    }

    /** The row of {@link #constant}. */
    public static Optional<EnumTable.Entry> entry(Catalog catalog, String enumType, String name) {
        for (String typeVendor : VENDORS) {
            EnumTable table = catalog.enumTable(enumType + typeVendor);
            for (String vendor : VENDORS) {
                Optional<EnumTable.Entry> entry =
                        table == null ? Optional.empty() : table.byName(vendor.isEmpty() ? name : name + "_" + vendor);
                if (entry.isPresent()) {
                    return entry;
                }
            }
        }
        return Optional.empty();
    }

    public Member member(String member) {
        return new Member(type == null ? null : type.field(member));
    }

    public boolean is(StructType other) {
        return other.equals(type);
    }

    /** Its address in the chain of the struct at an address; 0 if it is not there, or the head is absent. */
    public long chainedTo(long head) {
        return type == null || head == 0 ? 0 : NextChain.find(head, type.sType());
    }

    /** Whether it stands in the chain of a head although it was not generated, and so cannot be read. */
    boolean isUnreadableIn(NamedStruct headType, long head) {
        if (type != null || headType.type == null) {
            return false;
        }
        Extenders allowed = headType.type.extenders();
        long link = head;
        for (int left = NextChain.steps(head); left > 0; left--) {
            link = NextChain.next(link);
            int index = allowed.indexOf(NextChain.type(link));
            if (index >= 0 && allowed.name(index).startsWith(name)) {
                return true;
            }
        }
        return false;
    }

    /** The step of a path that leads from a chain's head to it. */
    public String step() {
        return "pNext<" + (type == null ? name : type.name()) + ">";
    }
}
