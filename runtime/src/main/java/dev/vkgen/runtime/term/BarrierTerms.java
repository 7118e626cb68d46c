package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.PassSymbols;
import dev.vkgen.runtime.pass.Stages;
import dev.vkgen.runtime.predicate.Unknown;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;

/** Pipeline stages and accesses, as barriers use them. The 64-bit flags extend the 32-bit ones bit for bit. */
public final class BarrierTerms {
    private static final long NO_TABLE = Unknown.because("the release does not say which queues support a stage");
    private static final long HOST_OPEN =
            Unknown.because("the table does not say whether ALL_COMMANDS covers the host");

    private BarrierTerms() {}

    /** By the position of a stage bit, the queue flags of which one is needed; 0 where any queue will do. */
    private static final class StageQueues {
        final long[] anyOf = new long[Long.SIZE];
        final boolean isKnown;

        StageQueues(Table table) {
            isKnown = table.size() > 0;
            for (int i = 0; i < table.size(); i++) {
                Row row = table.row(i);
                anyOf[Long.numberOfTrailingZeros(row.number("stage"))] = row.number("queues");
            }
        }
    }

    /** Those of the stages that a queue with these flags does not support. */
    public static long stagesBeyondQueue(CheckContext context, long stages, long queueFlags) {
        Catalog catalog = context.deviceState().catalog;
        StageQueues queues = catalog.kept(StageQueues.class);
        if (queues == null) {
            queues = catalog.keep(StageQueues.class, new StageQueues(catalog.table("stageQueues")));
        }
        long beyond = 0;
        for (long left = stages; left != 0; left &= left - 1) {
            long anyOf = queues.anyOf[Long.numberOfTrailingZeros(left)];
            beyond |= anyOf != 0 && (anyOf & queueFlags) == 0 ? Long.lowestOneBit(left) : 0;
        }
        return queues.isKnown ? beyond : NO_TABLE;
    }

    /** Those of the accesses that none of the stages can perform. */
    public static long accessesBeyondStages(CheckContext context, long accesses, long stages) {
        long unsupported = stages(context).unsupported(accesses, stages);
        return unsupported == 0 && stages(context).takesHostForCommand(accesses, stages) ? HOST_OPEN : unsupported;
    }

    /** Those of the stages that stand for something outside the graphics pipeline. */
    public static long stagesBeyondGraphics(CheckContext context, long stages) {
        return stages & ~stages(context).graphics;
    }

    public static long stagesBeyondFramebuffer(CheckContext context, long stages) {
        return stages & ~stages(context).framebufferSpace;
    }

    private static Stages stages(CheckContext context) {
        return PassSymbols.of(context.deviceState().catalog).stages;
    }
}
