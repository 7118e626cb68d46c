package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;

/** The reference in a {@code VkRenderPassFragmentDensityMapCreateInfoEXT}. */
public record DensityMap(int attachment, int layout) {
    /** Reads the struct in hand, which need not be in a render pass. */
    public static DensityMap of(CheckContext context) {
        return at(Locator.names(context), context.frame().address());
    }

    static DensityMap at(PassSymbols names, long struct) {
        long reference = struct + names.extensions.densityReference;
        PassVersionOffsets first = names.firstVersion();
        return new DensityMap(Memory.int32(reference + first.index), Memory.int32(reference + first.layout));
    }
}
