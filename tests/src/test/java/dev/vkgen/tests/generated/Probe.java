package dev.vkgen.tests.generated;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.StructArray;
import java.lang.foreign.Arena;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemoryLayout.PathElement;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import java.lang.foreign.SequenceLayout;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds where a generated struct's members lie by calling their accessors and watching the memory. */
final class Probe {
    private final Class<?> type;
    private final Map<String, List<Method>> methods;
    private final StructArray<?> pair;
    private final Struct struct;
    private final MemorySegment memory;
    private final GroupLayout layout;

    Probe(Class<?> type, Arena arena) throws NoSuchMethodException {
        this.type = type;
        methods = Stream.of(type.getDeclaredMethods()).collect(Collectors.groupingBy(Method::getName));
        pair = (StructArray<?>)
                Programs.call(type.getMethod("allocate", SegmentAllocator.class, int.class), null, arena, 2);
        // The second element, so that an accessor which forgets its base shows.
        struct = pair.get(1);
        memory = struct.segment();
        layout = (GroupLayout) Programs.call(method("memoryLayout", 0), null);
    }

    /** In bits, with a tab between. */
    String sizeAndAlignment() throws ReflectiveOperationException {
        assertThat(struct.nativeAddress() - pair.nativeAddress())
                .as(type.getName())
                .isEqualTo(memory.byteSize())
                .isEqualTo(layout.byteSize())
                .isEqualTo(type.getDeclaredField("BYTE_SIZE").getInt(null));
        assertThat(layout.byteAlignment())
                .as(type.getName())
                .isEqualTo(type.getDeclaredField("BYTE_ALIGNMENT").getInt(null));
        return 8 * memory.byteSize() + "\t" + 8 * layout.byteAlignment();
    }

    /** In bits, with a tab between. */
    String sizeAndOffset(String member) {
        String name =
                methods.containsKey(member + "Pointer") && !hasLayout(member + "Pointer") ? member + "Pointer" : member;
        BitSet bits = bitsOf(name);
        int offset = bits.nextSetBit(0);
        String where = type.getName() + "." + member;
        assertThat(bits.length() - offset).as(where).isEqualTo(bits.cardinality());
        // Of the bit-fields in one word, only the first has a layout.
        if (hasLayout(member)) {
            assertThat(8 * layout.byteOffset(PathElement.groupElement(member)))
                    .as(where)
                    .isEqualTo(offset);
        } else {
            assertThat(offset % Integer.SIZE).as(where).isNotZero();
        }
        return bits.cardinality() + "\t" + offset;
    }

    private BitSet bitsOf(String name) {
        Method getter = method(name, 0);
        Object zero = read(getter, new BitSet());
        if (zero instanceof Struct nested) {
            return bitsOf(nested.segment());
        }
        if (zero instanceof StructArray<?> nested) {
            return bitsOf(nested.segment());
        }
        if (zero instanceof MemorySegment array && array.byteSize() > 0) {
            checkLastElement(name, bitsOf(array));
            return bitsOf(array);
        }
        BitSet bits = cleared(method(name, 1), zero);
        assertThat(read(getter, not(bits))).as(getter.toString()).isEqualTo(zero);
        assertThat(read(getter, bits)).as(getter.toString()).isNotEqualTo(zero).isEqualTo(read(getter, all()));
        return bits;
    }

    /** With an index as high as the layout allows in each dimension, the setter must end where the array does. */
    private void checkLastElement(String name, BitSet array) {
        List<Object> arguments = new ArrayList<>();
        MemoryLayout part = layout.select(PathElement.groupElement(name));
        for (; part instanceof SequenceLayout sequence; part = sequence.elementLayout()) {
            arguments.add((int) sequence.elementCount() - 1);
        }
        arguments.add(read(method(name, arguments.size()), new BitSet(), arguments.toArray()));
        assertThat(cleared(method(name, arguments.size()), arguments.toArray()))
                .as(type.getName() + "." + name)
                .isEqualTo(range(array.length() - 8 * part.byteSize(), array.length()));
    }

    /** The bits that a setter clears in a struct of all ones. */
    private BitSet cleared(Method setter, Object... arguments) {
        read(setter, all(), arguments);
        return not(BitSet.valueOf(memory.toArray(JAVA_BYTE)));
    }

    private Object read(Method method, BitSet content, Object... arguments) {
        memory.fill((byte) 0).copyFrom(MemorySegment.ofArray(content.toByteArray()));
        return Programs.call(method, struct, arguments);
    }

    private boolean hasLayout(String member) {
        return layout.memberLayouts().stream().anyMatch(part -> part.name().equals(Optional.of(member)));
    }

    private Method method(String name, int parameters) {
        return methods.get(name).stream()
                .filter(method -> method.getParameterCount() == parameters && !method.isBridge())
                .filter(method -> Stream.of(method.getParameterTypes()).noneMatch(Class::isArray))
                .findFirst()
                .orElseThrow();
    }

    private BitSet bitsOf(MemorySegment part) {
        long from = 8 * (part.address() - memory.address());
        return range(from, from + 8 * part.byteSize());
    }

    private BitSet all() {
        return bitsOf(memory);
    }

    private BitSet not(BitSet bits) {
        BitSet rest = all();
        rest.andNot(bits);
        return rest;
    }

    private static BitSet range(long from, long to) {
        BitSet bits = new BitSet();
        bits.set((int) from, (int) to);
        return bits;
    }
}
