package dev.vkgen.runtime.support;

import java.lang.foreign.GroupLayout;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Builds the {@link MemoryLayout} of a struct from its members. */
final class Layouts {
    private Layouts() {}

    /** Bit-fields have no layout of their own: each 32-bit unit appears once, under the name of its first field. */
    static GroupLayout of(StructType type) {
        List<MemoryLayout> parts = new ArrayList<>();
        long end = 0;
        for (Field field : type.fields()) {
            if (field.isBitField() && !type.isUnion() && field.offset() < end) {
                continue;
            }
            if (field.offset() > end) {
                parts.add(MemoryLayout.paddingLayout(field.offset() - end));
            }
            MemoryLayout layout = of(field).withName(field.name());
            parts.add(layout);
            end = Math.max(end, field.offset() + layout.byteSize());
        }
        if (end < type.size()) {
            parts.add(MemoryLayout.paddingLayout(type.isUnion() ? type.size() : type.size() - end));
        }
        MemoryLayout[] members = parts.toArray(new MemoryLayout[0]);
        GroupLayout group = type.isUnion() ? MemoryLayout.unionLayout(members) : MemoryLayout.structLayout(members);
        return group.withName(type.name());
    }

    private static MemoryLayout of(Field field) {
        if (field.pointers() > 0) {
            return ValueLayout.ADDRESS;
        }
        MemoryLayout layout = element(field);
        for (String dimension : field.dimensions().reversed()) {
            layout = MemoryLayout.sequenceLayout(Integer.parseInt(dimension), layout);
        }
        return layout;
    }

    private static MemoryLayout element(Field field) {
        int size = field.isBitField() ? Integer.BYTES : field.elementSize();
        return switch (field.kind()) {
            case STRUCT -> Objects.requireNonNull(field.structType()).layout();
            case ADDRESS -> ValueLayout.ADDRESS;
            case FLOAT -> size == Float.BYTES ? ValueLayout.JAVA_FLOAT : ValueLayout.JAVA_DOUBLE;
            default ->
                switch (size) {
                    case Byte.BYTES -> ValueLayout.JAVA_BYTE;
                    case Short.BYTES -> ValueLayout.JAVA_SHORT;
                    case Integer.BYTES -> ValueLayout.JAVA_INT;
                    default -> ValueLayout.JAVA_LONG;
                };
        };
    }
}
