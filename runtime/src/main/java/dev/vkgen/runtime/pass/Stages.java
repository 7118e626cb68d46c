package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.table.Table;

/** Pipeline stages, and the accesses that they can perform. The 64-bit flags extend the 32-bit ones bit for bit. */
public final class Stages {
    public final long top;
    public final long bottom;
    public final long allGraphics;
    public final long allCommands;
    public final long framebufferSpace;

    /** The stages of each pipeline, with the flags that stand for nothing but such stages. */
    public final long graphics;

    public final long subpassShading;

    /** By the position of an access bit, the stage flags that support it; 0 where any does. */
    private final long[] supporting = new long[Long.SIZE];

    private final Constants names;

    Stages(Catalog catalog) {
        names = Constants.of(catalog, "VkPipelineStageFlagBits", "VK_PIPELINE_STAGE_");
        top = names.bits("TOP_OF_PIPE_BIT");
        bottom = names.bits("BOTTOM_OF_PIPE_BIT");
        allGraphics = names.bits("ALL_GRAPHICS_BIT");
        allCommands = names.bits("ALL_COMMANDS_BIT");
        framebufferSpace = names.bits(
                "FRAGMENT_SHADER_BIT",
                "EARLY_FRAGMENT_TESTS_BIT",
                "LATE_FRAGMENT_TESTS_BIT",
                "COLOR_ATTACHMENT_OUTPUT_BIT");
        graphics = catalog.number("pipelines", "graphics", 0) | top | bottom;
        subpassShading = catalog.number("pipelines", "subpass", 0) | top | bottom;
        Table accesses = catalog.table("accesses");
        for (int row = 0; row < accesses.size(); row++) {
            String[] cells = accesses.cells(row, 3);
            supporting[Long.numberOfTrailingZeros(Long.parseLong(cells[0]))] = Long.parseLong(cells[1]) | allCommands;
        }
    }

    /** The stage flags that support one access bit; 0 where any stage does. */
    public long supporting(long access) {
        return supporting[Long.numberOfTrailingZeros(access)];
    }

    /** The union of the stages of these names, for checks that run too seldom to keep them. */
    public long named(String... stages) {
        return names.bits(stages);
    }
}
