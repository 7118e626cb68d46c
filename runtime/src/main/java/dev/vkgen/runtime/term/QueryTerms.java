package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.CommandActivity;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.Unknown;
import java.util.function.ToLongFunction;

/** The queries that are active in a command buffer, each by its place among them. */
public final class QueryTerms {
    private static final long NO_POOL = Unknown.because("it needs the pool of an active query");

    private QueryTerms() {}

    public static long activeCount(CheckContext context, TrackedObject buffer) {
        CommandBufferState state = RecordingTerms.state(context, buffer);
        return state == null ? RecordingTerms.NOT_KNOWN : state.activity.queries.size();
    }

    /** The {@code VkQueryPoolCreateInfo} of its pool. */
    public static long poolInfo(CheckContext context, TrackedObject buffer, long place) {
        return read(context, buffer, place, query -> {
            TrackedObject pool = query.pool();
            StoredStruct info = pool == null ? null : pool.createInfo();
            return info == null ? NO_POOL : info.address();
        });
    }

    public static long pool(CheckContext context, TrackedObject buffer, long place) {
        return read(context, buffer, place, CommandActivity.Query::poolHandle);
    }

    /** Its index in its pool. */
    public static long query(CheckContext context, TrackedObject buffer, long place) {
        return read(context, buffer, place, CommandActivity.Query::query);
    }

    public static long stream(CheckContext context, TrackedObject buffer, long place) {
        return read(context, buffer, place, CommandActivity.Query::stream);
    }

    public static long flags(CheckContext context, TrackedObject buffer, long place) {
        return read(context, buffer, place, CommandActivity.Query::flags);
    }

    private static long read(
            CheckContext context, TrackedObject buffer, long place, ToLongFunction<CommandActivity.Query> fact) {
        CommandBufferState state = RecordingTerms.state(context, buffer);
        return state == null || place >= state.activity.queries.size()
                ? RecordingTerms.NOT_KNOWN
                : fact.applyAsLong(state.activity.queries.get((int) place));
    }
}
