package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.pass.Dependency;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Stages;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.rendering.RenderingAttachment;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.ViewSlot;
import java.util.Objects;

/** What a barrier within a render pass instance asks of that instance. */
public final class InPassBarrierTerms {
    private static final long NO_VIEW =
            Unknown.because("it needs the views that the render pass instance was begun with");
    private static final long NO_LAYOUT = Unknown.because("the image is not an attachment with one layout");
    private static final long UNORDERED = Unknown.because("a self-dependency may cover the barrier by other flags");

    private InPassBarrierTerms() {}

    public static long isInputAttachment(CheckContext context, long image) {
        return hasRole(context, image, Role.INPUT.bit);
    }

    public static long isOutputAttachment(CheckContext context, long image) {
        return hasRole(context, image, Role.COLOR.bit | Role.RESOLVE.bit | Role.DEPTH_STENCIL.bit);
    }

    public static long isColorResolveAttachment(CheckContext context, long image) {
        return hasRole(context, image, Role.RESOLVE.bit);
    }

    /** Whether each color attachment of the current subpass that resolves into the image is unused. */
    public static long resolvesFromUnused(CheckContext context, long image) {
        CurrentPass pass = RenderPassTerms.currentPass(context);
        if (pass == null || pass.pass == null) {
            return RenderPassTerms.NO_PASS;
        }
        long all = Truth.TRUE;
        for (Reference resolve : pass.pass.pass.subpasses[pass.subpass].resolves) {
            if (resolve.isUsed() && Reference.isPresentAndUsed(resolve.subpass.sourceOf(resolve))) {
                long shown = shows(context, pass, resolve, image);
                all = Truth.and(all, Unknown.is(shown) ? shown : Truth.of(shown == Truth.FALSE));
            }
        }
        return all;
    }

    private static long hasRole(CheckContext context, long image, int roles) {
        CurrentPass pass = RenderPassTerms.currentPass(context);
        if (pass == null || pass.pass == null) {
            return RenderPassTerms.NO_PASS;
        }
        long any = Truth.FALSE;
        for (Reference reference : pass.pass.pass.subpasses[pass.subpass].used) {
            if ((reference.role.bit & roles) != 0) {
                any = Truth.or(any, shows(context, pass, reference, image));
            }
        }
        return any;
    }

    /** Whether the current dynamic rendering has a view of the image as a color, depth or stencil attachment. */
    public static long isRenderingAttachment(CheckContext context, long image) {
        CurrentPass pass = RenderPassTerms.currentPass(context);
        if (pass == null || pass.rendering == null) {
            return NO_VIEW;
        }
        long any = Truth.FALSE;
        for (RenderingAttachment attachment : pass.rendering.all(context)) {
            any = Truth.or(any, shows(context, attachment.view, image));
        }
        return any;
    }

    /** The layout in which the current subpass or dynamic rendering uses an image, if all its uses agree. */
    public static long attachmentLayout(CheckContext context, long image) {
        CurrentPass pass = RenderPassTerms.currentPass(context);
        long layout = NO_VIEW;
        if (pass != null && pass.rendering != null) {
            for (RenderingAttachment attachment : pass.rendering.all(context)) {
                layout = agreed(layout, shows(context, attachment.view, image), attachment.layout);
            }
        } else if (pass != null && pass.pass != null) {
            for (Reference reference : pass.pass.pass.subpasses[pass.subpass].used) {
                long shown = reference.role == Role.PRESERVE ? Truth.FALSE : shows(context, pass, reference, image);
                layout = agreed(layout, shown, reference.layout);
                layout = reference.hasStencilLayout() ? agreed(layout, shown, reference.stencilLayout()) : layout;
            }
        }
        return layout == NO_VIEW ? NO_LAYOUT : layout;
    }

    /** Takes in one more use, where {@link #NO_VIEW} stands for none so far. */
    private static long agreed(long sofar, long shown, int layout) {
        if (shown == Truth.FALSE) {
            return sofar;
        }
        return shown == Truth.TRUE && (sofar == NO_VIEW || sofar == layout) ? layout : NO_LAYOUT;
    }

    private static long shows(CheckContext context, CurrentPass pass, Reference reference, long image) {
        ViewSlot[] views = pass.begin == null ? null : pass.begin.views(context);
        int index = reference.target().index;
        return views == null || index < 0 || index >= views.length ? NO_VIEW : shows(context, views[index], image);
    }

    private static long shows(CheckContext context, ViewSlot slot, long image) {
        if (!slot.isSet()) {
            return Truth.FALSE;
        }
        TrackedObject view = context.objects().find(RenderingSymbols.of(context).imageViews, slot.handle);
        StoredStruct info = view == null ? null : view.createInfo();
        return info == null
                ? NO_VIEW
                : Truth.of(Objects.requireNonNull(info.type().field("image")).read(info.address()) == image);
    }

    /**
     * Whether a dependency of the current subpass on itself covers a barrier.
     *
     * @param forbiddenFlags those that it must not have
     * @param broadAccesses the access flags that stand for others
     */
    public static long hasSelfDependency(
            CheckContext context,
            long srcStages,
            long dstStages,
            long srcAccesses,
            long dstAccesses,
            long forbiddenFlags,
            long broadAccesses) {
        CurrentPass pass = RenderPassTerms.currentPass(context);
        if (pass == null || pass.pass == null || !pass.pass.pass.isWhole()) {
            return RenderPassTerms.NO_PASS;
        }
        Stages stages = pass.pass.pass.names.stages;
        long any = Truth.FALSE;
        for (Dependency self : pass.pass.pass.dependencies) {
            if (self.isSelf() && self.srcSubpass == pass.subpass && (self.flags & forbiddenFlags) == 0) {
                long source = Truth.and(
                        coversStages(stages, self.srcStages, srcStages, true),
                        coversAccesses(self.srcAccesses, srcAccesses, broadAccesses));
                long destination = Truth.and(
                        coversStages(stages, self.dstStages, dstStages, false),
                        coversAccesses(self.dstAccesses, dstAccesses, broadAccesses));
                any = Truth.or(any, Truth.and(source, destination));
            }
        }
        return any;
    }

    private static long coversAccesses(long declared, long used, long broad) {
        long beyond = used & ~declared;
        return beyond == 0 ? Truth.TRUE : ((declared | beyond) & broad) != 0 ? UNORDERED : Truth.FALSE;
    }

    /** A first scope takes in the stages before those that it names, and a second scope those after. */
    private static long coversStages(Stages stages, long declared, long used, boolean first) {
        if ((declared & stages.allCommands) != 0) {
            return Truth.TRUE;
        }
        long all = Truth.TRUE;
        for (long left = used & ~declared; left != 0; left &= left - 1) {
            all = Truth.and(all, coversStage(stages, declared, Long.lowestOneBit(left), first));
        }
        return all;
    }

    private static long coversStage(Stages stages, long declared, long stage, boolean first) {
        long any = declared == 0 ? UNORDERED : Truth.FALSE;
        for (long left = declared; left != 0; left &= left - 1) {
            long named = Long.lowestOneBit(left);
            boolean within = stages.order().goesBackward(first ? named : stage, first ? stage : named);
            boolean beyond = stages.order().goesBackward(first ? stage : named, first ? named : stage);
            any = Truth.or(any, within == beyond ? UNORDERED : Truth.of(within));
        }
        return any;
    }
}
