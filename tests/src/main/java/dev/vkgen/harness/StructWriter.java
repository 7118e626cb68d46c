package dev.vkgen.harness;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.runtime.Call;
import dev.vkgen.runtime.Tracker;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays structs out in native memory from the model alone, so that a test's input does not pass through the code under
 * test. A struct is a map by C names, in which an absent member is zero. A pointer is a map, a list, a string or an
 * address. A chained struct names itself in {@code $type}. A number may be given as constants, as in {@code A|B}.
 * The pointer {@code {$bytes: N}} leads to N zero bytes, and the pointer 8 becomes {@link #UNREADABLE}.
 */
public final class StructWriter {
    /** Lies outside the address space, so that the runtime throws where it follows this pointer, and does not crash. */
    public static final long UNREADABLE = Long.MIN_VALUE + 8;

    private static final long GARBAGE = 8;
    private static final long MOST_BYTES = 1 << 26;

    private final Registry registry;
    private final Arena arena;
    private final boolean completes;

    private StructWriter(Registry registry, Arena arena, boolean completes) {
        this.registry = registry;
        this.arena = arena;
        this.completes = completes;
    }

    /** Writes just what is given. */
    public static StructWriter literal(Registry registry, Arena arena) {
        return new StructWriter(registry, arena, false);
    }

    /** Also fills in {@code sType} and the counts of lists, where they are not given. */
    public static StructWriter completing(Registry registry, Arena arena) {
        return new StructWriter(registry, arena, true);
    }

    /** Allocates and fills a struct, and gives its address. */
    public long write(String type, Map<String, Object> value) {
        return allocate(struct(type), value).address();
    }

    /** The same for an array of structs. */
    public long writeAll(String type, List<?> values) {
        return pointer(new TypeRef(struct(type).name(), TypeRef.Kind.STRUCT, null), 1, values);
    }

    /** A call of a command, whose parameters are given like the members of a struct. */
    public Call call(Tracker tracker, Command command, Map<String, Object> arguments) {
        return tracker.call(
                command.name(), allocate(command.asStruct(), arguments).toArray(JAVA_LONG));
    }

    private MemorySegment allocate(Struct struct, Map<String, Object> value) {
        MemorySegment memory = arena.allocate(struct.size(), Long.BYTES);
        fill(struct, value, memory);
        return memory;
    }

    private void fill(Struct struct, Map<String, Object> given, MemorySegment memory) {
        Map<String, Object> value = completes ? complete(struct, given) : given;
        for (Map.Entry<String, Object> entry : value.entrySet()) {
            if (entry.getKey().equals("$type")) {
                continue;
            }
            Member member = struct.member(entry.getKey())
                    .orElseThrow(() -> new IllegalArgumentException(struct.name() + " has no " + entry.getKey()));
            MemorySegment slot = memory.asSlice(member.offset());
            if (member.pointers() > 0) {
                slot.set(JAVA_LONG_UNALIGNED, 0, pointer(member.type(), member.pointers(), entry.getValue()));
            } else if (member.bitField()) {
                long unit = member.offsetBits() / Integer.SIZE * (long) Integer.BYTES;
                long bits = number(entry.getValue()) << member.offsetBits() % Integer.SIZE;
                memory.set(JAVA_INT_UNALIGNED, unit, memory.get(JAVA_INT_UNALIGNED, unit) | (int) bits);
            } else if (member.type().kind() == TypeRef.Kind.CHAR && entry.getValue() instanceof String text) {
                slot.copyFrom(MemorySegment.ofArray(text.getBytes(UTF_8)));
            } else {
                putAll(member.type(), elements(entry.getValue()), slot);
            }
        }
    }

    private static Map<String, Object> complete(Struct struct, Map<String, Object> given) {
        Map<String, Object> value = new LinkedHashMap<>(given);
        if (struct.sType() != null) {
            value.putIfAbsent("sType", struct.sType().value());
        }
        for (Member member : struct.members()) {
            if (given.get(member.name()) instanceof List<?> list) {
                member.countMember()
                        .flatMap(struct::member)
                        .filter(Member::isValue)
                        .ifPresent(count -> value.putIfAbsent(count.name(), list.size()));
            }
        }
        return value;
    }

    private long pointer(TypeRef type, int levels, Object value) {
        if (value instanceof Number address) {
            return address.longValue() == GARBAGE ? UNREADABLE : address.longValue();
        }
        if (value instanceof Map<?, ?> map && map.get("$bytes") instanceof Number bytes) {
            long size = bytes.longValue() < 0 ? MOST_BYTES : Math.clamp(bytes.longValue(), 1, MOST_BYTES);
            return arena.allocate(size, Long.BYTES).address();
        }
        if (levels == 1 && type.kind() == TypeRef.Kind.CHAR && value instanceof String text) {
            return arena.allocateFrom(text).address();
        }
        if (value instanceof Map<?, ?> map && map.get("$type") instanceof String chained) {
            return write(chained, Json.object(value));
        }
        if (levels > 1) {
            List<?> targets = value instanceof List<?> list ? list : List.of(value);
            long[] pointers = targets.stream()
                    .mapToLong(element -> pointer(type, levels - 1, element))
                    .toArray();
            return arena.allocateFrom(JAVA_LONG, pointers).address();
        }
        List<?> elements = elements(value);
        MemorySegment memory = arena.allocate(Math.max(1L, elements.size()) * size(type), Long.BYTES);
        putAll(type, elements, memory);
        return memory.address();
    }

    private void putAll(TypeRef type, List<?> elements, MemorySegment memory) {
        int size = size(type);
        for (int i = 0; i < elements.size(); i++) {
            MemorySegment slot = memory.asSlice((long) i * size, size);
            Object element = elements.get(i);
            if (type.kind() == TypeRef.Kind.STRUCT) {
                fill(struct(type.name()), Json.object(element), slot);
            } else if (type.scalar() == Scalar.FLOAT) {
                slot.set(JAVA_FLOAT_UNALIGNED, 0, (float) real(element));
            } else if (type.scalar() == Scalar.DOUBLE) {
                slot.set(JAVA_DOUBLE_UNALIGNED, 0, real(element));
            } else {
                // The low bytes come first on every 64-bit Vulkan target.
                slot.copyFrom(
                        MemorySegment.ofArray(new long[] {number(element)}).asSlice(0, size));
            }
        }
    }

    private double real(Object value) {
        if (value instanceof String name) {
            return registry.constant(name)
                    .map(constant -> constant.value().doubleValue())
                    .orElseGet(() -> Double.valueOf(name));
        }
        return ((Number) value).doubleValue();
    }

    private long number(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        if (!(value instanceof String names)) {
            return ((Number) value).longValue();
        }
        long bits = 0;
        for (String name : names.split(" *\\| *", -1)) {
            bits |= registry.enumConstant(name)
                    .map(EnumConstant::value)
                    .or(() -> registry.constant(name)
                            .map(constant -> constant.value().longValue()))
                    .orElseThrow(() -> new IllegalArgumentException(registry.version() + " has no " + name));
        }
        return bits;
    }

    private int size(TypeRef type) {
        if (type.kind() == TypeRef.Kind.STRUCT) {
            return struct(type.name()).size();
        }
        return type.scalar() == null ? 1 : type.scalar().size();
    }

    private Struct struct(String name) {
        return registry.struct(name)
                .orElseThrow(() -> new IllegalArgumentException(registry.version() + " has no " + name));
    }

    private static List<?> elements(Object value) {
        if (!(value instanceof List<?> list)) {
            return List.of(value);
        }
        boolean rows = !list.isEmpty() && list.getFirst() instanceof List;
        return rows ? list.stream().flatMap(row -> ((List<?>) row).stream()).toList() : list;
    }
}
