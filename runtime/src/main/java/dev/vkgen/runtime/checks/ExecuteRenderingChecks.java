package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.rendering.AttachmentMapping;
import dev.vkgen.runtime.rendering.Attachments;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.rendering.ImageView;
import dev.vkgen.runtime.rendering.Inheritance;
import dev.vkgen.runtime.rendering.RenderTarget;
import dev.vkgen.runtime.rendering.Rendering;
import dev.vkgen.runtime.rendering.ViewSlot;
import java.util.Objects;

/** What secondary buffers inherit, against the dynamic rendering that they are executed in. */
public final class ExecuteRenderingChecks {
    private enum Kind {
        COLOR,
        DEPTH,
        STENCIL
    }

    /** Compares a buffer that inherits dynamic rendering with the current instance. */
    private interface Comparison {
        void check(CurrentPass current, Secondary each, Inheritance inherited, Attachments theirs);
    }

    /** Compares one attachment of the current instance with its counterpart. */
    private interface TargetComparison {
        void check(CurrentPass current, Secondary each, RenderTarget ours, RenderTarget theirs);
    }

    private ExecuteRenderingChecks() {}

    public static void contents(CheckContext context) {
        CurrentPass current = CurrentPass.of(context);
        Rendering rendering = current == null ? null : current.rendering;
        if (current != null && rendering != null && (rendering.flags & rendering.names.renderingSecondary) == 0) {
            context.violation("commandBuffer").member(current.sourcePath("flags"));
        }
    }

    public static void noRenderPass(CheckContext context) {
        CurrentPass current = CurrentPass.of(context);
        for (Secondary each : Secondary.each(context)) {
            Inheritance inherited = current != null && current.isDynamic() ? each.inheritance(context) : null;
            if (inherited != null && inherited.passHandle != 0) {
                each.fault(context, "renderPass").conflict("it is executed in dynamic rendering");
            }
        }
    }

    /** The sentence forgets the flag that adds inline contents, which says no more to a secondary buffer. */
    public static void sameFlags(CheckContext context) {
        compare(context, (current, each, inherited, theirs) -> {
            int ours = current.rendering != null
                    ? current.rendering.flags
                    : Objects.requireNonNull(current.inheritance).renderingFlags;
            long differing = (ours ^ inherited.renderingFlags) & ~inherited.names.renderingSecondary;
            if ((differing & ~inherited.names.renderingInline) != 0) {
                each.fault(context, inherited.renderingPath("flags"))
                        .member(current.sourcePath(
                                current.rendering != null ? "flags" : inherited.renderingPath("flags")));
            } else if (differing != 0) {
                context.undecided("the flags differ only in whether there are inline contents");
            }
        });
    }

    public static void sameColorCount(CheckContext context) {
        compare(context, (current, each, inherited, theirs) -> {
            if (theirs.colorCount != current.attachments.colorCount) {
                each.fault(context, theirs.colorCountPath()).member(current.path(current.attachments.colorCountPath()));
            }
        });
    }

    public static void sameViewMask(CheckContext context) {
        compare(context, (current, each, inherited, theirs) -> {
            if (theirs.viewMask != current.attachments.viewMask) {
                each.fault(context, theirs.viewMaskPath()).member(current.path(current.attachments.viewMaskPath()));
            }
        });
    }

    public static void colorFormats(CheckContext context) {
        formats(context, Kind.COLOR, true);
    }

    public static void unusedColorFormats(CheckContext context) {
        formats(context, Kind.COLOR, false);
    }

    public static void depthFormat(CheckContext context) {
        formats(context, Kind.DEPTH, true);
    }

    public static void unusedDepthFormat(CheckContext context) {
        formats(context, Kind.DEPTH, false);
    }

    public static void stencilFormat(CheckContext context) {
        formats(context, Kind.STENCIL, true);
    }

    public static void unusedStencilFormat(CheckContext context) {
        formats(context, Kind.STENCIL, false);
    }

    public static void listedColorSamples(CheckContext context) {
        samples(context, Kind.COLOR, true);
    }

    public static void listedDepthSamples(CheckContext context) {
        samples(context, Kind.DEPTH, true);
    }

    public static void listedStencilSamples(CheckContext context) {
        samples(context, Kind.STENCIL, true);
    }

    public static void colorSamples(CheckContext context) {
        samples(context, Kind.COLOR, false);
    }

    public static void depthSamples(CheckContext context) {
        samples(context, Kind.DEPTH, false);
    }

    public static void stencilSamples(CheckContext context) {
        samples(context, Kind.STENCIL, false);
    }

    public static void sameLocations(CheckContext context) {
        compare(
                context,
                (current, each, inherited, theirs) -> requireSameMapping(
                        context, each, current.locations(context), inherited.locations, theirs.colors.length));
    }

    public static void sameInputIndices(CheckContext context) {
        compare(
                context,
                (current, each, inherited, theirs) -> requireSameMapping(
                        context, each, current.inputIndices(context), inherited.inputIndices, theirs.colors.length));
    }

    public static void customResolveIsInherited(CheckContext context) {
        requireCustomResolve(context, true);
    }

    public static void noCustomResolveIsInherited(CheckContext context) {
        requireCustomResolve(context, false);
    }

    public static void duringCustomResolve(CheckContext context) {
        requirePhase(context, true);
    }

    public static void beforeCustomResolve(CheckContext context) {
        requirePhase(context, false);
    }

    public static void customColorCount(CheckContext context) {
        compare(context, (current, each, inherited, theirs) -> {
            Attachments custom = hasCustomResolve(current) ? inherited.customResolve : null;
            if (custom != null && custom.colorCount != current.attachments.colorCount) {
                each.fault(context, custom.colorCountPath()).member(current.path(current.attachments.colorCountPath()));
            }
        });
    }

    public static void customColorFormats(CheckContext context) {
        customFormats(context, Kind.COLOR, true);
    }

    public static void unusedCustomColorFormats(CheckContext context) {
        customFormats(context, Kind.COLOR, false);
    }

    public static void unusedCustomDepthFormat(CheckContext context) {
        customFormats(context, Kind.DEPTH, false);
    }

    public static void customStencilFormat(CheckContext context) {
        customFormats(context, Kind.STENCIL, true);
    }

    public static void unusedCustomStencilFormat(CheckContext context) {
        customFormats(context, Kind.STENCIL, false);
    }

    private static void requireSameMapping(
            CheckContext context, Secondary each, AttachmentMapping ours, AttachmentMapping theirs, int colors) {
        if (!ours.require(context) || !theirs.require(context)) {
            return;
        }
        for (int i = 0; i < colors; i++) {
            if (ours.color(i) != theirs.color(i)) {
                context.violation(each.path())
                        .conflict("it maps colour attachment " + i + " to " + theirs.color(i)
                                + ", and the current state to " + ours.color(i));
                return;
            }
        }
        if (ours.depth != theirs.depth || ours.stencil != theirs.stencil) {
            context.violation(each.path())
                    .conflict("it maps the " + (ours.depth != theirs.depth ? "depth" : "stencil")
                            + " attachment to another index than the current state does");
        }
    }

    private static void requireCustomResolve(CheckContext context, boolean wanted) {
        compare(context, (current, each, inherited, theirs) -> {
            if (current.rendering != null
                    && hasCustomResolve(current) == wanted
                    && (inherited.customResolve != null) != wanted) {
                context.violation(each.path())
                        .member(current.sourcePath("flags"))
                        .conflict("it was begun " + (wanted ? "without" : "with") + " a VkCustomResolveCreateInfoEXT");
            }
        });
    }

    private static void requirePhase(CheckContext context, boolean during) {
        compare(context, (current, each, inherited, theirs) -> {
            if (hasCustomResolve(current)
                    && current.isInCustomResolve(context) == during
                    && inherited.isCustomResolve != during) {
                each.fault(context, "pNext<VkCustomResolveCreateInfoEXT>.customResolve")
                        .conflict("the custom resolve has " + (during ? "" : "not ") + "begun");
            }
        });
    }

    private static boolean hasCustomResolve(CurrentPass current) {
        return current.rendering != null
                && (current.rendering.flags & current.rendering.names.renderingCustomResolve) != 0;
    }

    private static void formats(CheckContext context, Kind kind, boolean ofUsed) {
        compare(
                context,
                (instance, buffer, inherited, attachments) ->
                        pair(context, instance, buffer, attachments, kind, (current, each, ours, theirs) -> {
                            if (ours.isUsed == ofUsed && ours.requireFormat(context) && ours.format != theirs.format) {
                                each.fault(context, theirs.formatPath()).member(current.path(ours.formatPath()));
                            }
                        }));
    }

    private static void customFormats(CheckContext context, Kind kind, boolean ofUsed) {
        compare(context, (instance, buffer, inherited, attachments) -> {
            if (!hasCustomResolve(instance) || inherited.customResolve == null) {
                return;
            }
            pair(context, instance, buffer, inherited.customResolve, kind, (current, each, ours, theirs) -> {
                ViewSlot slot =
                        ours.rendering != null && ours.rendering.usesResolveView() ? ours.rendering.resolveView : null;
                ImageView view = slot == null || !ofUsed ? null : slot.view(context);
                if (slot != null && view != null && view.format != theirs.format) {
                    each.fault(context, theirs.formatPath()).member(current.path(slot.path("format")));
                } else if (!ofUsed
                        && theirs.isUsed
                        && (ours.rendering == null || !ours.rendering.resolveView.isSet())) {
                    each.fault(context, theirs.formatPath()).conflict("that attachment has no resolve view");
                }
            });
        });
    }

    /** The sentences forget that an attachment may have one sample where more are rasterized. */
    private static void samples(CheckContext context, Kind kind, boolean listed) {
        compare(context, (instance, buffer, inherited, attachments) -> {
            if ((inherited.sampleCountCount >= 0) != listed || (!listed && instance.isInCustomResolve(context))) {
                return;
            }
            pair(context, instance, buffer, attachments, kind, (current, each, ours, theirs) -> {
                int given = listed ? theirs.samples : inherited.rasterizationSamples;
                if (!ours.requireSamples(context)
                        || (listed && !theirs.requireSamples(context))
                        || ours.samples == given) {
                    return;
                }
                if (current.rendering != null
                        && current.rendering.rendersToSingleSampled
                        && current.rendering.rasterizationSamples == given) {
                    context.undecided(
                            "the buffer inherits the samples that are rasterized, not those of the attachment");
                } else {
                    each.fault(context, theirs.samplesPath()).member(current.path(ours.samplesPath()));
                }
            });
        });
    }

    private static void pair(
            CheckContext context,
            CurrentPass current,
            Secondary each,
            Attachments theirs,
            Kind kind,
            TargetComparison comparison) {
        Attachments ours = current.attachments;
        if (kind != Kind.COLOR) {
            comparison.check(
                    current,
                    each,
                    kind == Kind.DEPTH ? ours.depth : ours.stencil,
                    kind == Kind.DEPTH ? theirs.depth : theirs.stencil);
        } else if (ours.require(context) && theirs.require(context)) {
            context.countReads(ours.colors.length);
            for (int i = 0; i < Math.min(ours.colors.length, theirs.colors.length); i++) {
                comparison.check(current, each, ours.colors[i], theirs.colors[i]);
            }
        }
    }

    private static void compare(CheckContext context, Comparison comparison) {
        CurrentPass current = CurrentPass.of(context);
        if (current == null || !current.isDynamic()) {
            return;
        }
        for (Secondary each : Secondary.each(context)) {
            Inheritance inherited = each.inheritance(context);
            if (inherited != null && inherited.rendering != null) {
                comparison.check(current, each, inherited, inherited.rendering);
            } else if (inherited != null) {
                context.undecided("a command buffer inherits no dynamic rendering to compare");
            }
        }
    }
}
