package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import org.jspecify.annotations.Nullable;

/** Pipeline stages, and the accesses that they can perform. The 64-bit flags extend the 32-bit ones bit for bit. */
public final class Stages {
    public final long allCommands;
    public final long framebufferSpace;

    /** {@link #framebufferSpace}, and the flags that stand for those stages among others. */
    public final long reachesFramebuffer;

    /** The stages of each pipeline, with the flags that stand for nothing but such stages. */
    public final long graphics;

    public final long subpassShading;

    /** By the position of an access bit, the stage flags that support it; 0 where any does. */
    private final long[] supporting = new long[Long.SIZE];

    private final long host;
    private final Constants names;
    private @Nullable StageOrder order;

    Stages(Catalog catalog) {
        names = Constants.of(catalog, "VkPipelineStageFlagBits", "VK_PIPELINE_STAGE_");
        long ends = names.bits("TOP_OF_PIPE_BIT", "BOTTOM_OF_PIPE_BIT");
        allCommands = names.bits("ALL_COMMANDS_BIT");
        host = names.bits("HOST_BIT");
        framebufferSpace = names.bits(
                "FRAGMENT_SHADER_BIT",
                "EARLY_FRAGMENT_TESTS_BIT",
                "LATE_FRAGMENT_TESTS_BIT",
                "COLOR_ATTACHMENT_OUTPUT_BIT");
        reachesFramebuffer = framebufferSpace | allCommands | names.bits("ALL_GRAPHICS_BIT");
        graphics = catalog.number("pipelines", "graphics", 0) | ends;
        subpassShading = catalog.number("pipelines", "subpass", 0) | ends;
        Table accesses = catalog.table("accesses");
        for (int row = 0; row < accesses.size(); row++) {
            Row access = accesses.row(row);
            supporting[Long.numberOfTrailingZeros(access.number("bit"))] = access.number("stages") | allCommands;
        }
    }

    /** Those of the accesses that none of the stages can perform. */
    public long unsupported(long accesses, long stages) {
        long unsupported = 0;
        for (long left = accesses; left != 0; left &= left - 1) {
            long able = supporting[Long.numberOfTrailingZeros(left)];
            unsupported |= able != 0 && (able & stages) == 0 ? Long.lowestOneBit(left) : 0;
        }
        return unsupported;
    }

    /** Whether an access that only the host performs has no stage but {@code ALL_COMMANDS}, which the host is none of. */
    public boolean takesHostForCommand(long accesses, long stages) {
        for (long left = (stages & host) == 0 ? accesses : 0; left != 0; left &= left - 1) {
            if (supporting[Long.numberOfTrailingZeros(left)] == (host | allCommands)) {
                return true;
            }
        }
        return false;
    }

    /** Threads may race: it is immutable. */
    public StageOrder order() {
        StageOrder known = order;
        if (known == null) {
            known = new StageOrder(names);
            order = known;
        }
        return known;
    }
}
