package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pass.PassChain;

/** A chained {@code VkRenderPassTileShadingCreateInfoQCOM}; all is 0 where there is none. */
public record TileShading(int flags, int apronWidth, int apronHeight) {
    /** The step of a path that leads to it. */
    public static final String STEP = "pNext<VkRenderPassTileShadingCreateInfoQCOM>.";

    public static final TileShading NONE = new TileShading(0, 0, 0);

    static TileShading in(RenderingSymbols names, long head) {
        RenderingOffsets at = names.renderingOffsets;
        long tiles = at.tiles.in(head);
        return tiles == 0
                ? NONE
                : new TileShading(
                        Memory.int32(tiles + at.tileFlags),
                        Memory.int32(tiles + at.apronWidth),
                        Memory.int32(tiles + at.apronHeight));
    }

    public static TileShading of(StoredPass stored) {
        PassChain chain = stored.pass.chain;
        return new TileShading(chain.tileFlags, chain.apronWidth, chain.apronHeight);
    }

    public boolean has(long flag) {
        return (flags & flag) != 0;
    }

    public String apron() {
        return apronWidth + " x " + apronHeight;
    }

    public boolean hasApronOf(TileShading other) {
        return apronWidth == other.apronWidth && apronHeight == other.apronHeight;
    }
}
