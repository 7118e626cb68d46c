package dev.vkgen.runtime.track;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.CommandBufferState.RenderPassInstance;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.support.CallView;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The effects of commands on the state of a command buffer. */
final class RecordingEffects {
    private RecordingEffects() {}

    /** A change to a command buffer that is known to have begun. */
    interface Change {
        void apply(CallTracker tracker, CallView call, CommandBufferState state);
    }

    /** Takes the command's name without its vendor. Null if it leaves what is tracked alone. */
    static @Nullable Effect of(StructType command, String name) {
        ObjectType buffers = ObjectType.of(command.catalog(), "VkCommandBuffer");
        Change change = change(command, name);
        if (change != null) {
            return (tracker, call) -> {
                TrackedObject buffer = tracker.objects.find(buffers, Memory.int64(call.nativeAddress()));
                CommandBufferState state = buffer == null ? null : buffer.recording();
                if (state != null) {
                    state.view = null;
                    change.apply(tracker, call, state);
                }
            };
        }
        return switch (name) {
            case "vkBeginCommandBuffer" -> (tracker, call) -> begin(tracker, call, buffers);
            case "vkResetCommandBuffer" -> RecordingEffects::reset;
            case "vkResetCommandPool" -> RecordingEffects::resetPool;
            default -> null;
        };
    }

    private static @Nullable Change change(StructType command, String name) {
        return switch (name) {
            case "vkEndCommandBuffer" -> (tracker, call, state) -> state.isEnded = true;
            case "vkCmdBeginRenderPass", "vkCmdBeginRenderPass2" ->
                (tracker, call, state) -> {
                    RenderPassInstance pass = new RenderPassInstance(false, tracker.copy(call, "pRenderPassBegin"));
                    startSubpass(call, state, pass);
                    state.renderPass = pass;
                    state.isSuspended = false;
                };
            case "vkCmdNextSubpass", "vkCmdNextSubpass2" ->
                (tracker, call, state) -> {
                    if (state.renderPass != null) {
                        state.renderPass.subpass++;
                        startSubpass(call, state, state.renderPass);
                    }
                };
            case "vkCmdBeginRendering" ->
                (tracker, call, state) -> {
                    state.renderPass = new RenderPassInstance(true, tracker.copy(call, "pRenderingInfo"));
                    state.isSuspended = false;
                };
            case "vkCmdEndRenderPass", "vkCmdEndRenderPass2", "vkCmdEndRendering", "vkCmdEndRendering2" ->
                (tracker, call, state) -> endRenderPass(state);
            case "vkCmdSetRenderingAttachmentLocations",
                    "vkCmdSetRenderingInputAttachmentIndices",
                    "vkCmdBeginCustomResolve" ->
                (tracker, call, state) -> changeRendering(tracker, call, state.renderPass);
            case "vkCmdBindPipeline" -> bindPipeline(command);
            case "vkCmdBindShaders" ->
                (tracker, call, state) -> {
                    state.hasBoundShaders = true;
                    unbindPipeline(state);
                };
            // What was bound is undefined after secondary command buffers.
            case "vkCmdExecuteCommands" ->
                (tracker, call, state) -> {
                    state.isSuspended = false;
                    unbindPipeline(state);
                };
            case "vkCmdBeginTransformFeedback", "vkCmdBeginTransformFeedback2" ->
                (tracker, call, state) -> state.isTransformFeedbackActive = true;
            case "vkCmdEndTransformFeedback", "vkCmdEndTransformFeedback2" ->
                (tracker, call, state) -> state.isTransformFeedbackActive = false;
            case "vkCmdBeginPerTileExecution" -> (tracker, call, state) -> state.isPerTile = true;
            case "vkCmdEndPerTileExecution" -> (tracker, call, state) -> state.isPerTile = false;
            case "vkCmdBeginVideoCoding" -> (tracker, call, state) -> state.isInVideoCoding = true;
            case "vkCmdEndVideoCoding" -> (tracker, call, state) -> state.isInVideoCoding = false;
            default -> ActivityEffects.of(name);
        };
    }

    private static void begin(CallTracker tracker, CallView call, ObjectType buffers) {
        long handle = call.argument("commandBuffer");
        TrackedObject buffer = tracker.objects.find(buffers, handle);
        if (buffer == null) {
            if (handle == 0 || tracker.objects.knowsAll(buffers)) {
                return;
            }
            buffer = new TrackedObject(buffers, handle, null, null);
            tracker.objects.add(buffer);
        }
        StoredStruct allocateInfo = buffer.createInfo();
        Boolean continues = false;
        for (StructAt info : StructAt.of(call).each("pBeginInfo")) {
            if (info.has("flags", "VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT")) {
                // A primary buffer ignores the flag.
                continues = allocateInfo == null
                        ? null
                        : Boolean.valueOf(StructAt.of(allocateInfo).has("level", "VK_COMMAND_BUFFER_LEVEL_SECONDARY"));
            }
        }
        if (buffer.recording() != null) {
            // Another buffer may have recorded this one as a secondary.
            tracker.objects.countInvalidation();
        }
        CommandBufferState state = new CommandBufferState(tracker.copy(call, "pBeginInfo"), continues);
        state.invalidationsAtStart = tracker.objects.invalidations();
        buffer.recording(state);
    }

    private static void reset(CallTracker tracker, CallView call) {
        TrackedObject buffer = StructAt.of(call).object(tracker, "commandBuffer");
        if (buffer != null) {
            tracker.objects.countInvalidation();
            buffer.recording(null);
        }
    }

    private static void resetPool(CallTracker tracker, CallView call) {
        TrackedObject pool = StructAt.of(call).object(tracker, "commandPool");
        for (TrackedObject buffer : pool == null ? List.<TrackedObject>of() : tracker.objects.ownedBy(pool)) {
            buffer.recording(null);
        }
    }

    /** With multiview, what was bound is undefined at the start of each subpass. */
    private static void startSubpass(CallView call, CommandBufferState state, RenderPassInstance pass) {
        pass.contents = contents(call);
        if (pass.beginInfo != null && CurrentPass.isMultiview(pass.beginInfo)) {
            unbindPipeline(state);
            state.activity.hasIndexBuffer = false;
            state.activity.indexBuffer = 0;
        }
    }

    private static int contents(CallView call) {
        if (call.type().field("contents") != null) {
            return (int) call.argument("contents");
        }
        List<StructAt> info = StructAt.of(call).each("pSubpassBeginInfo");
        return info.isEmpty() ? 0 : (int) info.getFirst().read("contents");
    }

    private static void endRenderPass(CommandBufferState state) {
        RenderPassInstance pass = state.renderPass;
        state.isSuspended = pass != null
                && pass.isDynamic
                && pass.beginInfo != null
                && StructAt.of(pass.beginInfo).has("flags", "VK_RENDERING_SUSPENDING_BIT_KHR");
        state.renderPass = null;
    }

    private static void changeRendering(CallTracker tracker, CallView call, @Nullable RenderPassInstance pass) {
        if (pass == null) {
            return;
        }
        if (call.command().contains("Locations")) {
            pass.attachmentLocations =
                    tracker.copy(call, call.type().fields().get(1).name());
        } else if (call.command().contains("Indices")) {
            pass.inputAttachmentIndices =
                    tracker.copy(call, call.type().fields().get(1).name());
        } else {
            pass.isInCustomResolve = true;
        }
    }

    /** It runs for every draw of some programs, so it looks up no name. */
    private static Change bindPipeline(StructType command) {
        Field bindPoint = Objects.requireNonNull(command.field("pipelineBindPoint"));
        Field pipeline = Objects.requireNonNull(command.field("pipeline"));
        ObjectType pipelines = ObjectType.of(command.catalog(), pipeline.typeName());
        long graphics = Objects.requireNonNull(command.catalog().enumTable(bindPoint.typeName()))
                .byName("VK_PIPELINE_BIND_POINT_GRAPHICS")
                .orElseThrow()
                .value();
        return (tracker, call, state) -> {
            if (bindPoint.read(call.nativeAddress()) == graphics) {
                state.pipelineHandle = pipeline.read(call.nativeAddress());
                state.pipeline = tracker.objects.find(pipelines, state.pipelineHandle);
            } else {
                state.activity.bindPoints.add((int) bindPoint.read(call.nativeAddress()));
            }
        };
    }

    private static void unbindPipeline(CommandBufferState state) {
        state.pipeline = null;
        state.pipelineHandle = 0;
    }
}
