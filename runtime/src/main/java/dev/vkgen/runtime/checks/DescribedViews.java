package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.rendering.ImageView;
import dev.vkgen.runtime.rendering.StoredPass;
import dev.vkgen.runtime.rendering.ViewSlot;
import dev.vkgen.runtime.rendering.ViewedImage;
import org.jspecify.annotations.Nullable;

/** Compares a view with its description, in a struct that has a {@code renderPass}. A null pass is an unknown one. */
final class DescribedViews {
    private DescribedViews() {}

    static void format(CheckContext context, ViewSlot slot, @Nullable StoredPass pass) {
        Attachment described = pass == null ? null : pass.description(slot.index);
        ImageView view = described == null ? null : slot.view(context);
        if (described != null && view != null && view.format != described.format) {
            ViewDemands.fault(context, slot, "format").member("renderPass->" + described.path("format"));
        }
    }

    static void samples(CheckContext context, ViewSlot slot, @Nullable StoredPass pass) {
        Attachment described = pass == null ? null : pass.description(slot.index);
        ViewedImage image = described == null ? null : slot.image(context);
        if (described != null && image != null && image.samples != described.samples) {
            ViewDemands.fault(context, slot, "image->samples").member("renderPass->" + described.path("samples"));
        }
    }

    static void externalFormat(CheckContext context, ViewSlot slot, @Nullable StoredPass pass) {
        Attachment described = pass == null ? null : pass.description(slot.index);
        ViewedImage image = described == null ? null : slot.image(context);
        if (described != null && image != null && image.externalFormat != described.externalFormat) {
            context.violation(slot.path())
                    .value("the view's external format", image.externalFormat)
                    .value("the description's external format", described.externalFormat);
        }
    }
}
