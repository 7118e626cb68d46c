package dev.vkgen.runtime.warning;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.rendering.Rendering;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A command in a subpass, or in dynamic rendering, whose contents are all to come from secondary buffers. */
enum ContentsWarning implements Consumer<CheckContext> {
    OF_COMMAND,
    /** A numbered rule covers draws in dynamic rendering. */
    OF_DRAW;

    /** Null for a command that such a subpass allows, or that is not recorded. */
    static @Nullable ContentsWarning of(String command) {
        boolean isAllowed = command.equals("vkCmdExecuteCommands")
                || command.startsWith("vkCmdNextSubpass")
                || command.startsWith("vkCmdEndRender")
                || command.startsWith("vkCmdBeginCustomResolve");
        if (isAllowed || !command.startsWith("vkCmd")) {
            return null;
        }
        return command.startsWith("vkCmdDraw") ? OF_DRAW : OF_COMMAND;
    }

    @Override
    public void accept(CheckContext context) {
        TrackedObject buffer = context.commandBuffer();
        CommandBufferState state = buffer == null ? null : buffer.recording();
        CommandBufferState.RenderPassInstance begun = state == null ? null : state.renderPass;
        if (begun != null
                && (begun.isDynamic
                        ? this == OF_COMMAND && isOnlySecondary(context)
                        : begun.contents == RenderingSymbols.of(context).contentsSecondary)) {
            context.warningAt(
                    context.frame(),
                    "commandBuffer",
                    "command-beside-secondary-buffers",
                    "Where the contents are secondary command buffers, only vkCmdExecuteCommands is recorded until the subpass or the rendering ends.");
        }
    }

    private static boolean isOnlySecondary(CheckContext context) {
        CurrentPass current = CurrentPass.of(context);
        Rendering rendering = current == null ? null : current.rendering;
        return rendering != null
                && (rendering.flags & rendering.names.renderingSecondary) != 0
                && (rendering.flags & rendering.names.renderingInline) == 0;
    }
}
