package dev.vkgen.runtime.call;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A struct, or the arguments of a call, read and written by the names of its members. Not for hot paths. */
public record NativeStruct(StructType type, long address) {
    /** A zeroed struct with its {@code sType} set. */
    public static NativeStruct reserve(CallStack stack, StructType type) {
        long address = stack.reserve(1, type.size());
        if (type.sType() != StructType.NO_TYPE) {
            CallStack.putInt(address, type.sType());
        }
        return new NativeStruct(type, address);
    }

    /** A version as an {@code apiVersion} member holds it. */
    public static int packed(Device.ApiVersion version) {
        return version.major() << 22 | version.minor() << 12;
    }

    public Field field(String member) {
        return Objects.requireNonNull(type.field(member), member);
    }

    /** The bits of a number, handle or pointer. */
    public long read(String member) {
        return field(member).read(address);
    }

    /** Sets a number or handle; behind a pointer, what it points to. */
    public NativeStruct write(String member, long value) {
        write(field(member), 0, value);
        return this;
    }

    /** Sets a pointer itself. */
    public NativeStruct point(String member, long target) {
        CallStack.putLong(address + field(member).offset(), target);
        return this;
    }

    /** Sets one element of a member. */
    public void write(Field member, int index, long value) {
        long element = elements(member) + (long) index * member.stride();
        switch (member.stride()) {
            case Long.BYTES -> CallStack.putLong(element, value);
            case Integer.BYTES -> CallStack.putInt(element, (int) value);
            default -> Memory.ALL.set(JAVA_BYTE, element, (byte) value);
        }
    }

    /** Sets an inline string that has room for it. */
    public void write(String member, String text) {
        Memory.ALL.setString(elements(field(member)), text);
    }

    /** The one struct that a member holds or points to. */
    public NativeStruct struct(String member) {
        return struct(member, 0);
    }

    /** One element of an array of structs. */
    public NativeStruct struct(String member, int index) {
        Field field = field(member);
        return new NativeStruct(
                Objects.requireNonNull(field.structType()), elements(field) + (long) index * field.stride());
    }

    /** The structs of an array; none if they cannot be read. */
    public List<NativeStruct> structs(String member) {
        List<NativeStruct> all = new ArrayList<>();
        for (int i = 0, count = count(field(member)); i < count; i++) {
            all.add(struct(member, i));
        }
        return all;
    }

    /** The handles of an array; none if they cannot be read. */
    public long[] handles(String member) {
        Field field = field(member);
        long[] all = new long[count(field)];
        for (int i = 0; i < all.length; i++) {
            all[i] = Memory.int64(field.elements(address) + (long) i * Long.BYTES);
        }
        return all;
    }

    /** How many elements of an array can be read. */
    public int count(Field array) {
        long first = array.elements(address);
        long count = first == 0 ? 0 : array.count(address);
        return Memory.isReadable(first, count) ? (int) count : 0;
    }

    /** The structs in its chain that may extend it and were generated. */
    public List<NativeStruct> chain() {
        List<NativeStruct> all = new ArrayList<>();
        long link = address;
        for (int left = type.hasChain() ? NextChain.length(address) : 0; left > 0; left--) {
            link = NextChain.next(link);
            int index = type.extenders().indexOf(NextChain.type(link));
            StructType chained =
                    index < 0 ? null : type.catalog().struct(type.extenders().name(index));
            if (chained != null) {
                all.add(new NativeStruct(chained, link));
            }
        }
        return all;
    }

    /** The value of a constant of a member's enum or flags. */
    public long constant(String member, String name) {
        EnumTable constants = Objects.requireNonNull(field(member).constants(), member);
        return constants.byName(name).orElseThrow().value();
    }

    /** A call that is let through after a finding may have a null pointer, which must not end the JVM. */
    private long elements(Field member) {
        long first = member.elements(address);
        if (first == 0) {
            throw new IllegalArgumentException(member.name() + " of " + type.name() + " is NULL.");
        }
        return first;
    }
}
