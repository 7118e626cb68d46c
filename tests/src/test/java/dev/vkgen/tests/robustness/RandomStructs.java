package dev.vkgen.tests.robustness;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Fills memory with structs that hold any counts, indices and constants, with null pointers, unknown types, and shared
 * or cyclic chains. It keeps the one promise that the validator needs: a pointer is null, or readable for its count if
 * that is within the limit. Everything else is poison, so that a pointer taken from it makes the validator throw.
 */
final class RandomStructs {
    /** Outside the address space. The runtime throws on it, where a wild pointer would end the process. */
    static final long UNREADABLE = 0x8080_8080_8080_8080L;

    private static final int MARGIN = 64;
    private static final int DISTINCT_ELEMENTS = 6;
    private static final long[] EDGES = {
        -1,
        -1,
        -1,
        -2,
        7,
        8,
        9,
        31,
        32,
        33,
        64,
        Memory.MAX_ELEMENTS + 1,
        Integer.MAX_VALUE,
        1L << 31,
        1L << 32,
        1L << 63
    };

    /** None of these is the type of a struct that extends another. */
    private static final int[] WRONG_TYPES = {0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, 999_999_999};

    private final Selection selection;
    private final Registry registry;
    private final Arena arena;
    private final SplittableRandom random;
    private final List<Long> links = new ArrayList<>();
    private final Map<String, MemorySegment> arrays = new HashMap<>();

    /** How many values in 16 are wild. Tame structs get past the first conditions of a rule. */
    private final int wildness;

    private int structsLeft = 150;

    RandomStructs(Selection selection, Arena arena, long seed) {
        this.selection = selection;
        this.arena = arena;
        registry = selection.registry();
        random = new SplittableRandom(seed);
        wildness = 1 << random.nextInt(4);
    }

    /** Makes a struct with all that it points to, and gives its address. */
    long make(Struct struct) {
        MemorySegment memory = allocate(struct.size());
        if (struct.union()) {
            fillMember(struct, oneOf(struct.members()), memory);
        } else {
            fill(struct, memory, struct.name());
        }
        return memory.address();
    }

    private void fill(Struct struct, MemorySegment memory, String head) {
        structsLeft--;
        if (struct.sType() != null) {
            links.add(memory.address());
        }
        // Counts and selectors come first, since what the pointers lead to depends on them.
        for (Member member : struct.members()) {
            if (member.isValue() && member.type().kind() != TypeRef.Kind.STRUCT) {
                fillMember(struct, member, memory);
            }
        }
        for (Member member : struct.members()) {
            if (member.name().equals("pNext")) {
                memory.set(JAVA_LONG_UNALIGNED, member.offset(), link(head));
            } else if (!member.isValue() || member.type().kind() == TypeRef.Kind.STRUCT) {
                fillMember(struct, member, memory);
            }
        }
    }

    private void fillMember(Struct struct, Member member, MemorySegment memory) {
        TypeRef type = member.type();
        if (member.pointers() > 0) {
            memory.set(JAVA_LONG_UNALIGNED, member.offset(), pointer(member, count(struct, member, memory)));
        } else if (member.bitField()) {
            memory.set(JAVA_INT_UNALIGNED, member.offsetBits() / Integer.SIZE * 4L, random.nextInt());
        } else if (member.name().equals("sType")) {
            int sType = struct.sType() == null || random.nextInt(64) < wildness
                    ? WRONG_TYPES[random.nextInt(WRONG_TYPES.length)]
                    : (int) struct.sType().value();
            memory.set(JAVA_INT_UNALIGNED, member.offset(), sType);
        } else if (member.selector() != null) {
            long selected = (int) read(struct, member.selector(), memory);
            Struct union = struct(type.name());
            for (Member arm : union.members()) {
                if (arm.selection().stream()
                        .anyMatch(name -> registry.enumConstant(name)
                                .filter(constant -> constant.value() == selected)
                                .isPresent())) {
                    fillMember(union, arm, memory.asSlice(member.offset()));
                }
            }
        } else {
            fillElements(type, memory.asSlice(member.offset(), member.sizeBits() / Byte.SIZE));
        }
    }

    private long pointer(Member member, long count) {
        TypeRef type = member.type();
        if (isWild() || (type.kind() == TypeRef.Kind.STRUCT && structsLeft <= 0)) {
            return 0;
        }
        if (count == 0 || Long.compareUnsigned(count, Memory.MAX_ELEMENTS) > 0) {
            return random.nextBoolean() ? 0 : UNREADABLE;
        }
        if (member.pointers() == 1) {
            return elements(type, count);
        }
        MemorySegment pointers = allocate(count * Long.BYTES);
        for (long i = 0; i < count; i++) {
            pointers.setAtIndex(JAVA_LONG_UNALIGNED, i, isWild() || i > DISTINCT_ELEMENTS ? 0 : elements(type, 1));
        }
        return pointers.address();
    }

    private long elements(TypeRef type, long count) {
        if (type.kind() == TypeRef.Kind.CHAR) {
            MemorySegment text = allocate(count + 8);
            fillElements(type, text);
            text.asSlice(text.byteSize() - 1).fill((byte) 0);
            return text.address();
        }
        long size = count * size(type);
        MemorySegment earlier = arrays.get(type.name());
        if (earlier != null && earlier.byteSize() >= size && random.nextInt(4) == 0) {
            return earlier.address();
        }
        MemorySegment memory = allocate(size);
        arrays.put(type.name(), memory);
        fillElements(type, memory);
        return memory.address();
    }

    private void fillElements(TypeRef type, MemorySegment memory) {
        int size = size(type);
        for (long at = 0; at < memory.byteSize(); at += size) {
            MemorySegment slot = memory.asSlice(at, size);
            if (at >= (long) DISTINCT_ELEMENTS * size) {
                slot.copyFrom(memory.asSlice((long) random.nextInt(DISTINCT_ELEMENTS) * size, size));
            } else if (type.kind() != TypeRef.Kind.STRUCT) {
                slot.copyFrom(MemorySegment.ofArray(new long[] {scalar(type)}).asSlice(0, size));
            } else if (!struct(type.name()).union()) {
                fill(struct(type.name()), slot, type.name());
            } else {
                Struct union = struct(type.name());
                fillMember(union, oneOf(union.members()), slot);
            }
        }
    }

    private long link(String head) {
        if (structsLeft <= 0 || random.nextInt(5) < 2) {
            return 0;
        }
        if (random.nextInt(24) < wildness && !links.isEmpty()) {
            return oneOf(links);
        }
        List<String> extenders = registry.extendedBy(head);
        if (extenders.isEmpty() && !isWild()) {
            return 0;
        }
        Struct struct = extenders.isEmpty() || isWild() ? oneOf(selection.structs()) : struct(oneOf(extenders));
        if (struct.sType() == null) {
            struct = struct("VkBaseInStructure");
        }
        MemorySegment memory = allocate(struct.size());
        fill(struct, memory, head);
        return memory.address();
    }

    private long scalar(TypeRef type) {
        if (isWild()) {
            return random.nextInt(4) == 0 ? random.nextLong() | 1L << 31 : EDGES[random.nextInt(EDGES.length)];
        }
        return switch (type.kind()) {
            case BOOL -> random.nextInt(2);
            case ENUM, FLAG_BITS -> constant(registry.enumeration(type.name()));
            case FLAGS -> {
                Optional<Enumeration> bits =
                        registry.flags(type.name()).map(Flags::bits).flatMap(registry::enumeration);
                yield random.nextInt(4) == 0 ? 0 : constant(bits) | (random.nextBoolean() ? 0 : constant(bits));
            }
            default -> random.nextInt(4);
        };
    }

    private long constant(Optional<Enumeration> type) {
        List<EnumConstant> constants = type.map(Enumeration::constants).orElse(List.of());
        if (type.isPresent() && type.get().name().equals("VkFormat") && random.nextBoolean()) {
            constants = constants.stream()
                    .filter(format -> format.name().matches("VK_FORMAT_([DS]\\d.*|UNDEFINED)"))
                    .toList();
        }
        return constants.isEmpty() ? 0 : oneOf(constants).value();
    }

    private static long count(Struct struct, Member array, MemorySegment memory) {
        return switch (array.length()) {
            case Length.Count count -> read(struct, count.member(), memory);
            case Length.Computed count ->
                Long.divideUnsigned(read(struct, count.member(), memory) + count.addend(), count.divisor());
            case Length.Fixed count -> count.elements();
            case Length.NullTerminated text -> 1;
            case null -> 1;
        };
    }

    private static long read(Struct struct, String name, MemorySegment memory) {
        Member member = struct.member(name).orElseThrow();
        long[] value = {0};
        MemorySegment.copy(memory, member.offset(), MemorySegment.ofArray(value), 0, member.sizeBits() / Byte.SIZE);
        return value[0];
    }

    private MemorySegment allocate(long size) {
        return arena.allocate(size + 2 * MARGIN, Long.BYTES)
                .fill((byte) UNREADABLE)
                .asSlice(MARGIN, size);
    }

    private int size(TypeRef type) {
        if (type.kind() == TypeRef.Kind.STRUCT) {
            return struct(type.name()).size();
        }
        return type.scalar() == null ? 1 : type.scalar().size();
    }

    private Struct struct(String name) {
        return registry.struct(name).orElseThrow();
    }

    private boolean isWild() {
        return random.nextInt(16) < wildness;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
