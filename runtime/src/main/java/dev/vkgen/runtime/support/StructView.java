package dev.vkgen.runtime.support;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The base of generated structs. Its names are kept clear of the names of C members. */
public abstract class StructView implements Struct {
    /** Holds the struct, and decides how long and from which threads it may be used. */
    protected final MemorySegment memory;

    /** Where the struct starts in {@link #memory}. */
    protected final long base;

    protected StructView(MemorySegment memory, long base) {
        this.memory = memory;
        this.base = base;
    }

    protected abstract StructType structType();

    // Accessors go through these. The layouts are unaligned, since that spares a test on each access.

    protected final byte getByte(long offset) {
        return memory.get(JAVA_BYTE, base + offset);
    }

    protected final void setByte(long offset, byte value) {
        memory.set(JAVA_BYTE, base + offset, value);
    }

    protected final short getShort(long offset) {
        return memory.get(JAVA_SHORT_UNALIGNED, base + offset);
    }

    protected final void setShort(long offset, short value) {
        memory.set(JAVA_SHORT_UNALIGNED, base + offset, value);
    }

    protected final int getInt(long offset) {
        return memory.get(JAVA_INT_UNALIGNED, base + offset);
    }

    protected final void setInt(long offset, int value) {
        memory.set(JAVA_INT_UNALIGNED, base + offset, value);
    }

    protected final long getLong(long offset) {
        return memory.get(JAVA_LONG_UNALIGNED, base + offset);
    }

    protected final void setLong(long offset, long value) {
        memory.set(JAVA_LONG_UNALIGNED, base + offset, value);
    }

    protected final float getFloat(long offset) {
        return Float.intBitsToFloat(getInt(offset));
    }

    protected final void setFloat(long offset, float value) {
        setInt(offset, Float.floatToRawIntBits(value));
    }

    protected final double getDouble(long offset) {
        return Double.longBitsToDouble(getLong(offset));
    }

    protected final void setDouble(long offset, double value) {
        setLong(offset, Double.doubleToRawLongBits(value));
    }

    /**
     * Gives the arm of this union its structure type, unless there is one. Memory that is reached by a bare address
     * belongs to something else, and a validator reads it that way, so it is left as it is.
     */
    @SuppressWarnings("ReferenceEquality")
    protected final void setArmTypeIfZero(int sType) {
        if (memory != Memory.ALL && !memory.isReadOnly() && getInt(0) == 0) {
            setInt(0, sType);
        }
    }

    /**
     * The type of a generated struct whose memory this thread may read.
     *
     * @throws IllegalStateException if its arena is closed
     */
    public static StructType readableType(Struct struct) {
        if (!(struct instanceof StructView view)) {
            throw new IllegalArgumentException(struct.getClass().getName() + " is not a generated struct.");
        }
        // Reading by address skips the checks of the struct's own segment, so make them here.
        int unused = view.memory.get(JAVA_BYTE, view.base);
        return view.structType();
    }

    @Override
    public final MemorySegment segment() {
        return memory.asSlice(base, structType().size());
    }

    @Override
    public final long nativeAddress() {
        return memory.address() + base;
    }

    @Override
    public final <T extends Struct> Optional<T> find(Class<T> type) {
        List<T> found = findAll(type);
        return found.isEmpty() ? Optional.empty() : Optional.of(found.getFirst());
    }

    @Override
    public final <T extends Struct> List<T> findAll(Class<T> type) {
        StructType own = readableType(this);
        StructType wanted = own.catalog().struct(type.getSimpleName());
        if (wanted == null || wanted.sType() == StructType.NO_TYPE || !type.isInstance(wanted.view(0))) {
            throw new IllegalArgumentException(
                    type.getName() + " cannot be chained to " + getClass().getName() + ".");
        }
        List<T> found = new ArrayList<>();
        long link = nativeAddress();
        for (int left = own.hasChain() ? NextChain.length(link) : 0; left > 0; left--) {
            link = NextChain.next(link);
            if (NextChain.type(link) == wanted.sType()) {
                found.add(type.cast(wanted.view(link)));
            }
        }
        return Collections.unmodifiableList(found);
    }

    /** Puts a struct, with whatever is chained to it, at the front of this one's chain. */
    protected final void pushStruct(Struct next) {
        StructView added = (StructView) next;
        long first = added.nativeAddress();
        long rest = memory.get(JAVA_LONG_UNALIGNED, base + NextChain.LINK);
        long last = first;
        if (added.memory.get(JAVA_LONG_UNALIGNED, added.base + NextChain.LINK) != 0) {
            for (int left = NextChain.length(first); left > 0; left--) {
                last = NextChain.next(last);
            }
        }
        // Two chains that share any struct share their last one.
        if (NextChain.next(last) != 0 || leadsTo(last)) {
            throw new IllegalArgumentException(added.structType().name() + " is already in the chain of this "
                    + structType().name() + ", or in a cycle. Push each struct once, or clear its pNext first.");
        }
        Memory.ALL.set(JAVA_LONG_UNALIGNED, last + NextChain.LINK, rest);
        memory.set(JAVA_LONG_UNALIGNED, base + NextChain.LINK, first);
    }

    private boolean leadsTo(long struct) {
        long link = nativeAddress();
        for (int i = 0; link != 0 && link != struct && i < NextChain.MAX_LENGTH; i++) {
            link = NextChain.next(link);
        }
        return link == struct;
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Every generated struct is final.
    public final boolean equals(@Nullable Object other) {
        return other != null && other.getClass() == getClass() && ((Struct) other).nativeAddress() == nativeAddress();
    }

    @Override
    public final int hashCode() {
        return Long.hashCode(nativeAddress());
    }

    /** The members by name. Pointers that may be garbage are not followed. */
    @Override
    public final String toString() {
        if (!memory.scope().isAlive() || !memory.isAccessibleBy(Thread.currentThread())) {
            return structType().name() + "{freed, or confined to another thread}";
        }
        return Printer.struct(structType(), nativeAddress());
    }
}
