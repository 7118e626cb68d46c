package dev.vkgen.runtime.warning;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.rendering.PassBegin;
import dev.vkgen.runtime.rendering.RenderingAttachment;
import dev.vkgen.runtime.rendering.ViewSlot;
import java.util.function.Consumer;

/** An attachment that is used after its view or image was destroyed, as when a window is resized. */
enum DestroyedViewWarning implements Consumer<CheckContext> {
    OF_PASS_BEGIN {
        @Override
        public void accept(CheckContext context) {
            for (ViewSlot slot : PassBegin.of(context).views(context)) {
                checkSlot(context, slot);
            }
        }
    },
    OF_RENDERING_ATTACHMENT {
        @Override
        public void accept(CheckContext context) {
            checkSlot(context, RenderingAttachment.of(context).view);
        }
    };

    private static void checkSlot(CheckContext context, ViewSlot slot) {
        if (slot.isDestroyed()) {
            context.warningAt(
                            context.frame(),
                            slot.path(),
                            "destroyed-attachment",
                            "An object that has been destroyed must not be used through another object.")
                    .conflict("this view, or its image, has been destroyed");
        }
    }
}
