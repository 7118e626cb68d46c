package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.rendering.Axis;
import dev.vkgen.runtime.rendering.Framebuffer;
import dev.vkgen.runtime.rendering.ImageView;
import dev.vkgen.runtime.rendering.PassBegin;
import dev.vkgen.runtime.rendering.PromisedImage;
import dev.vkgen.runtime.rendering.StoredPass;
import dev.vkgen.runtime.rendering.ViewSlot;
import dev.vkgen.runtime.rendering.ViewedImage;
import java.util.Objects;

/** The views that begin a render pass with an imageless framebuffer, against what that framebuffer said of them. */
public final class ImagelessBeginChecks {
    private static final String FRAMEBUFFER = "framebuffer->";

    /** Compares one known view with its promise. */
    private interface Comparison {
        void check(ViewSlot slot, ViewedImage image, PromisedImage promised);
    }

    private ImagelessBeginChecks() {}

    public static void noViewsUnlessImageless(CheckContext context) {
        PassBegin begin = PassBegin.of(context);
        Framebuffer framebuffer = begin.givenViewCount == 0 ? null : begin.framebuffer(context);
        if (framebuffer != null && !framebuffer.isImageless) {
            context.violation(begin.givenViewCountPath()).member(FRAMEBUFFER + "flags");
        }
    }

    public static void viewCount(CheckContext context) {
        PassBegin begin = PassBegin.of(context);
        Framebuffer framebuffer = begin.framebuffer(context);
        if (framebuffer != null && framebuffer.isImageless && framebuffer.promiseCount != begin.givenViewCount) {
            context.violation(begin.givenViewCountPath())
                    .member(FRAMEBUFFER + framebuffer.promiseCountPath())
                    .conflict("the framebuffer is imageless, and the number of views that are given is "
                            + begin.givenViewCount);
        }
    }

    public static void flags(CheckContext context) {
        compare(context, (slot, image, promised) -> {
            if (image.flags != promised.flags) {
                ViewDemands.fault(context, slot, image.flagsPath).member(FRAMEBUFFER + promised.flagsPath());
            }
        });
    }

    public static void usage(CheckContext context) {
        compare(context, (slot, image, promised) -> {
            if (image.usage != promised.usage) {
                ViewDemands.usageFault(context, "", slot, image).member(FRAMEBUFFER + promised.usagePath());
            }
        });
    }

    public static void width(CheckContext context) {
        size(context, Axis.X);
    }

    public static void height(CheckContext context) {
        size(context, Axis.Y);
    }

    public static void layerCount(CheckContext context) {
        compare(context, (slot, image, promised) -> {
            ImageView view = slot.view(context);
            // The slices of a 3D view are not what its create info counts.
            if (image.layerCount != promised.layerCount && !(view != null && view.is3D && promised.layerCount == 1)) {
                ViewDemands.layersFault(context, slot, image, "" + promised.layerCount)
                        .member(FRAMEBUFFER + promised.path("layerCount"));
            }
        });
    }

    public static void viewFormatCount(CheckContext context) {
        compare(context, (slot, image, promised) -> {
            if (hasList(context, image, promised) && image.viewFormats.size() != promised.viewFormatCount) {
                context.violation(slot.path())
                        .value("the number of the image's view formats", image.viewFormats.size())
                        .member(FRAMEBUFFER + promised.path("viewFormatCount"));
            }
        });
    }

    public static void viewFormats(CheckContext context) {
        compare(context, (slot, image, promised) -> {
            context.countReads((long) image.viewFormats.size() * promised.viewFormats.size());
            if (hasList(context, image, promised)
                    && promised.requireFormats(context)
                    && !(image.viewFormats.containsAll(promised.viewFormats)
                            && promised.viewFormats.containsAll(image.viewFormats))) {
                ViewDemands.fault(context, slot, "image->pNext<VkImageFormatListCreateInfo>.pViewFormats")
                        .member(FRAMEBUFFER + promised.path("pViewFormats"));
            }
        });
    }

    public static void formats(CheckContext context) {
        PassBegin begin = PassBegin.of(context);
        for (ViewSlot slot : begin.imagelessViews(context)) {
            DescribedViews.format(context, slot, begin.pass(context));
        }
    }

    public static void externalFormats(CheckContext context) {
        PassBegin begin = PassBegin.of(context);
        for (ViewSlot slot : begin.imagelessViews(context)) {
            DescribedViews.externalFormat(context, slot, begin.pass(context));
        }
    }

    public static void samples(CheckContext context) {
        PassBegin begin = PassBegin.of(context);
        for (ViewSlot slot : begin.imagelessViews(context)) {
            StoredPass pass = begin.pass(context);
            ViewedImage image = slot.image(context);
            if (pass != null
                    && image != null
                    && !(image.samples == begin.names.pass.oneSample && rendersToSingleSampled(pass))) {
                DescribedViews.samples(context, slot, pass);
            }
        }
    }

    public static void singleLevel(CheckContext context) {
        for (ViewSlot slot : givenViews(context)) {
            ViewDemands.singleLevel(context, slot);
        }
    }

    public static void identitySwizzle(CheckContext context) {
        for (ViewSlot slot : givenViews(context)) {
            ViewDemands.identitySwizzle(context, slot);
        }
    }

    public static void not3D(CheckContext context) {
        for (ViewSlot slot : givenViews(context)) {
            ViewDemands.not3D(context, slot);
        }
    }

    private static ViewSlot[] givenViews(CheckContext context) {
        long[] handles = StructInHand.elements(context, "pAttachments");
        ViewSlot[] slots = new ViewSlot[handles.length];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = ViewSlot.of(context, Memory.int64(handles[i]), "pAttachments", i);
        }
        return slots;
    }

    /** An image of one format, such as a swapchain's, has no list, though its framebuffer must name that format. */
    private static boolean hasList(CheckContext context, ViewedImage image, PromisedImage promised) {
        if (image.viewFormats.isEmpty() && promised.viewFormatCount != 0) {
            context.undecided("the image has no list of view formats to compare");
        }
        return !image.viewFormats.isEmpty();
    }

    private static boolean rendersToSingleSampled(StoredPass pass) {
        for (Subpass subpass : pass.pass.subpasses) {
            if (subpass.rendersToSingleSampled) {
                return true;
            }
        }
        return false;
    }

    private static void size(CheckContext context, Axis axis) {
        compare(context, (slot, image, promised) -> {
            if (image.size(axis) != promised.size(axis)) {
                ViewDemands.sizeFault(context, slot, axis)
                        .member(FRAMEBUFFER + promised.path(axis.extent))
                        .conflict("the view's " + axis.extent + " is " + image.size(axis));
            }
        });
    }

    private static void compare(CheckContext context, Comparison comparison) {
        PassBegin begin = PassBegin.of(context);
        for (ViewSlot slot : begin.imagelessViews(context)) {
            PromisedImage[] promises =
                    Objects.requireNonNull(begin.framebuffer(context)).promises(context);
            ViewedImage image = slot.index < promises.length ? slot.image(context) : null;
            if (image != null) {
                comparison.check(slot, image, promises[slot.index]);
            }
        }
    }
}
