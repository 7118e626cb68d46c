package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.validation.Run;

/** The reference in a {@code VkRenderPassFragmentDensityMapCreateInfoEXT}. */
public record DensityMap(int attachment, int layout) {
    /** Reads the struct in hand, which need not be in a render pass. */
    public static DensityMap of(Context context) {
        return at(Locator.names(context), ((Run) context).frame().address());
    }

    static DensityMap at(Vocabulary names, long struct) {
        long reference = struct + names.extensions.densityReference;
        Generation first = names.generation(false);
        return new DensityMap(Memory.int32(reference + first.index), Memory.int32(reference + first.layout));
    }
}
