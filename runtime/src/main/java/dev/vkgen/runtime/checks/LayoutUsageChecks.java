package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.ImageLayouts;
import dev.vkgen.runtime.rendering.ImageBits;
import dev.vkgen.runtime.rendering.PassBegin;
import dev.vkgen.runtime.rendering.StoredPass;
import dev.vkgen.runtime.rendering.ViewSlot;
import dev.vkgen.runtime.rendering.ViewedImage;

/** Each layout that a render pass gives an attachment needs a usage of its view, when the pass is begun. */
public final class LayoutUsageChecks {
    private static final String BEGIN = "pRenderPassBegin.";

    private enum Demand {
        COLOR,
        DEPTH_STENCIL,
        SEPARATE_ASPECT,
        CHAINED_STENCIL,
        SHADER_READ,
        TRANSFER_SOURCE,
        TRANSFER_DESTINATION,
        FEEDBACK_ACCESS,
        FEEDBACK_LOOP,
        LOCAL_READ;

        boolean isMadeBy(ImageLayouts layouts, int layout) {
            boolean ofOneAspect = layouts.isDepthOnly(layout) || layouts.isStencilOnly(layout);
            return switch (this) {
                case COLOR -> layout == layouts.color;
                case DEPTH_STENCIL -> layouts.isForDepthOrStencil(layout) && !ofOneAspect;
                case SEPARATE_ASPECT -> ofOneAspect;
                case CHAINED_STENCIL -> layouts.isStencilOnly(layout);
                case SHADER_READ -> layout == layouts.shaderReadOnly;
                case TRANSFER_SOURCE -> layout == layouts.transferSource;
                case TRANSFER_DESTINATION -> layout == layouts.transferDestination;
                case FEEDBACK_ACCESS, FEEDBACK_LOOP -> layout == layouts.feedbackLoop;
                case LOCAL_READ -> layout == layouts.localRead;
            };
        }

        boolean isMetBy(ImageBits bits, long usage) {
            boolean isTarget = (usage & (bits.colorUsage | bits.depthStencilUsage)) != 0;
            boolean isRead = (usage & (bits.sampledUsage | bits.inputUsage)) != 0;
            return switch (this) {
                case COLOR -> (usage & bits.colorUsage) != 0;
                case DEPTH_STENCIL, SEPARATE_ASPECT, CHAINED_STENCIL -> (usage & bits.depthStencilUsage) != 0;
                case SHADER_READ -> isRead;
                case TRANSFER_SOURCE -> (usage & bits.transferSourceUsage) != 0;
                case TRANSFER_DESTINATION -> (usage & bits.transferDestinationUsage) != 0;
                case FEEDBACK_ACCESS -> isTarget && isRead;
                case FEEDBACK_LOOP -> (usage & bits.feedbackLoopUsage) != 0;
                case LOCAL_READ -> (usage & bits.storageUsage) != 0 || (isTarget && (usage & bits.inputUsage) != 0);
            };
        }
    }

    private LayoutUsageChecks() {}

    public static void color(CheckContext context) {
        check(context, Demand.COLOR);
    }

    public static void depthStencil(CheckContext context) {
        check(context, Demand.DEPTH_STENCIL);
    }

    public static void separateAspect(CheckContext context) {
        check(context, Demand.SEPARATE_ASPECT);
    }

    public static void chainedStencil(CheckContext context) {
        check(context, Demand.CHAINED_STENCIL);
    }

    public static void shaderRead(CheckContext context) {
        check(context, Demand.SHADER_READ);
    }

    public static void transferSource(CheckContext context) {
        check(context, Demand.TRANSFER_SOURCE);
    }

    public static void transferDestination(CheckContext context) {
        check(context, Demand.TRANSFER_DESTINATION);
    }

    public static void feedbackAccess(CheckContext context) {
        check(context, Demand.FEEDBACK_ACCESS);
    }

    public static void feedbackLoop(CheckContext context) {
        check(context, Demand.FEEDBACK_LOOP);
    }

    public static void localRead(CheckContext context) {
        check(context, Demand.LOCAL_READ);
    }

    private static void check(CheckContext context, Demand demand) {
        PassBegin begin = PassBegin.ofCall(context);
        StoredPass pass = begin == null ? null : begin.pass(context);
        if (begin == null || pass == null) {
            return;
        }
        for (StoredPass.GivenLayout given : pass.layouts) {
            if (given.isChained() == (demand == Demand.CHAINED_STENCIL)
                    && demand.isMadeBy(pass.pass.names.layouts, given.layout())) {
                ViewSlot[] views = begin.views(context);
                if (given.attachment() < views.length) {
                    require(context, demand, begin.names.image, views[given.attachment()], given.path());
                }
            }
        }
    }

    /** The sentences speak of the view's usage, and the prose on layouts of the image's. */
    private static void require(CheckContext context, Demand demand, ImageBits bits, ViewSlot slot, String layoutPath) {
        ViewedImage image = slot.image(context);
        if (image == null || demand.isMetBy(bits, image.usage)) {
            return;
        }
        if (demand.isMetBy(bits, image.imageUsage)) {
            context.undecided("the image has the usage that a layout needs, and its view does not");
        } else {
            ViewDemands.usageFault(context, BEGIN, slot, image)
                    .member(BEGIN + "renderPass->" + layoutPath)
                    .conflict("that usage does not allow that layout");
        }
    }
}
