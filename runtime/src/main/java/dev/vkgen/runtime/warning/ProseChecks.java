package dev.vkgen.runtime.warning;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.support.StructType;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the checks of a struct or command that no numbered rule stands for. */
public final class ProseChecks {
    private ProseChecks() {}

    /** What runs after the stubs of a type, and reports by {@link CheckContext#warningAt}; null if nothing does. */
    public static @Nullable Consumer<CheckContext> of(StructType type) {
        return switch (type.name()) {
            case "VkSubpassDescription", "VkSubpassDescription2", "VkSubpassDescription2KHR" ->
                LayoutWarnings.OF_SUBPASS;
            case "VkRenderingAttachmentInfo", "VkRenderingAttachmentInfoKHR" ->
                LayoutWarnings.OF_RENDERING_ATTACHMENT.andThen(DestroyedViewWarning.OF_RENDERING_ATTACHMENT);
            case "VkRenderPassBeginInfo" -> DestroyedViewWarning.OF_PASS_BEGIN;
            default -> type.isCommand() ? ContentsWarning.of(type.name()) : null;
        };
    }
}
