package dev.vkgen.runtime.track;

import dev.vkgen.runtime.object.CommandActivity;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.support.CallView;
import org.jspecify.annotations.Nullable;

/** The effects of commands on the {@link CommandActivity} of a command buffer. */
final class ActivityEffects {
    /** No device lets this many be active at once, and a faulty program must not make the list grow for ever. */
    private static final int MOST_QUERIES = 256;

    private ActivityEffects() {}

    /** Takes the command's name without its vendor. Null if it leaves the activity alone. */
    static RecordingEffects.@Nullable Change of(String name) {
        return switch (name) {
            case "vkCmdBeginQuery", "vkCmdBeginQueryIndexed" -> ActivityEffects::beginQuery;
            case "vkCmdEndQuery", "vkCmdEndQueryIndexed" -> ActivityEffects::endQuery;
            case "vkCmdBeginConditionalRendering", "vkCmdBeginConditionalRendering2" ->
                (tracker, call, state) -> state.activity.conditionalRendering = new CommandActivity.Position(
                        state.renderPass, state.renderPass == null ? 0 : state.renderPass.subpass);
            case "vkCmdEndConditionalRendering" -> (tracker, call, state) -> state.activity.conditionalRendering = null;
            case "vkCmdBeginDebugUtilsLabel" -> (tracker, call, state) -> state.activity.labels++;
            case "vkCmdEndDebugUtilsLabel" ->
                (tracker, call, state) -> state.activity.labels = Math.max(0, state.activity.labels - 1);
            case "vkCmdDebugMarkerBegin" -> (tracker, call, state) -> state.activity.markers++;
            case "vkCmdDebugMarkerEnd" ->
                (tracker, call, state) -> state.activity.markers = Math.max(0, state.activity.markers - 1);
            case "vkCmdBindIndexBuffer", "vkCmdBindIndexBuffer2", "vkCmdBindIndexBuffer3" ->
                ActivityEffects::bindIndexBuffer;
            default -> null;
        };
    }

    private static void bindIndexBuffer(CallTracker tracker, CallView call, CommandBufferState state) {
        CommandActivity activity = state.activity;
        activity.hasIndexBuffer = true;
        activity.indexBuffer = call.type().field("buffer") == null ? 0 : call.argument("buffer");
        if (activity.indexBuffer != 0) {
            activity.indexOffset = call.argument("offset");
            activity.indexBytes = call.type().field("size") == null ? null : Long.valueOf(call.argument("size"));
            activity.indexType = (int) call.argument("indexType");
        }
    }

    private static void beginQuery(CallTracker tracker, CallView call, CommandBufferState state) {
        if (state.renderPass != null) {
            state.renderPass.openQueries++;
        }
        if (state.activity.queries.size() < MOST_QUERIES) {
            state.activity.queries.add(new CommandActivity.Query(
                    StructAt.of(call).object(tracker, "queryPool"),
                    call.argument("queryPool"),
                    call.argument("query"),
                    call.type().field("index") == null ? 0 : call.argument("index"),
                    call.argument("flags")));
        }
    }

    private static void endQuery(CallTracker tracker, CallView call, CommandBufferState state) {
        if (state.renderPass != null) {
            state.renderPass.openQueries = Math.max(0, state.renderPass.openQueries - 1);
        }
        long pool = call.argument("queryPool");
        long query = call.argument("query");
        state.activity.queries.removeIf(active -> active.poolHandle() == pool && active.query() == query);
    }
}
