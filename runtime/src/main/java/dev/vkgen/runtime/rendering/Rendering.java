package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pass.MemberOffsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A {@code VkRenderingInfo} with what its chain adds. Its paths start at it. */
public final class Rendering {
    public final RenderingSymbols names;
    public final int flags;
    public final long layerCount;
    public final int viewMask;
    public final RenderAreas areas;
    public final Attachments attachments;

    /** Null for a null pointer. */
    public final @Nullable RenderingAttachment depth;

    public final @Nullable RenderingAttachment stencil;

    /** Each has a null handle where its struct is not chained. */
    public final ViewSlot densityMap;

    public final ViewSlot shadingRate;

    /** Whether multisampled rendering to single-sampled attachments is on, with {@link #rasterizationSamples}. */
    public final boolean rendersToSingleSampled;

    public final int rasterizationSamples;
    public final TileShading tiles;

    private final RenderingAttachment[] colors;
    private final RenderingAttachment[] all;
    private final long texelWidth;
    private final long texelHeight;

    Rendering(RenderingSymbols names, ObjectLookup objects, long info) {
        RenderingOffsets at = names.renderingOffsets;
        this.names = names;
        flags = Memory.int32(info + at.flags);
        layerCount = Memory.uint32(info + at.layerCount);
        viewMask = Memory.int32(info + at.viewMask);
        areas = new RenderAreas(names, info, at.renderArea);
        tiles = TileShading.in(names, info);

        colors = new RenderingAttachment[Math.max(0, at.colors.length(info))];
        RenderTarget[] targets = new RenderTarget[colors.length];
        for (int i = 0; i < colors.length; i++) {
            colors[i] = new RenderingAttachment(names, objects, at.colors.element(info, i), "pColorAttachments", i);
            targets[i] = RenderTarget.of(colors[i]);
        }
        depth = read(objects, info + at.depth, "pDepthAttachment");
        stencil = read(objects, info + at.stencil, "pStencilAttachment");
        all = Arrays.copyOf(colors, colors.length + (depth == null ? 0 : 1) + (stencil == null ? 0 : 1));
        if (depth != null) {
            all[colors.length] = depth;
        }
        if (stencil != null) {
            all[all.length - 1] = stencil;
        }
        attachments = new Attachments(
                targets,
                at.colors.count(info),
                depth == null ? RenderTarget.unused("pDepthAttachment") : RenderTarget.of(depth),
                stencil == null ? RenderTarget.unused("pStencilAttachment") : RenderTarget.of(stencil),
                viewMask,
                "",
                "viewMask");

        long density = at.density.in(info);
        densityMap = new ViewSlot(
                names,
                objects,
                density == 0 ? 0 : Memory.int64(density + at.densityView),
                at.densityStep,
                -1,
                "imageView");
        long rate = at.shadingRate.in(info);
        shadingRate = new ViewSlot(
                names,
                objects,
                rate == 0 ? 0 : Memory.int64(rate + at.shadingRateView),
                at.shadingRateStep,
                -1,
                "imageView");
        texelWidth = rate == 0 ? 0 : Memory.uint32(rate + at.texelWidth);
        texelHeight = rate == 0 ? 0 : Memory.uint32(rate + at.texelHeight);
        long single = at.singleSampled.in(info);
        rendersToSingleSampled = single != 0 && Memory.int32(single + at.singleSampledEnable) != 0;
        rasterizationSamples = single == 0 ? 0 : Memory.int32(single + at.rasterizationSamples);
    }

    /** The {@code pRenderingInfo} of the call in hand; null for a null pointer. */
    public static @Nullable Rendering ofCall(CheckContext context) {
        Frame frame = context.frame();
        long info = frame.type().fields().get(1).read(frame.address());
        return info == 0 ? null : at(context, frame, info);
    }

    /** The struct in hand. */
    public static Rendering of(CheckContext context) {
        return at(context, context.frame(), context.frame().address());
    }

    /** The rendering info that leads to the struct in hand. If there is none, the rule is reported as undecided. */
    public static @Nullable Rendering enclosing(CheckContext context) {
        Rendering found = around(context);
        if (found == null) {
            context.undecided("it needs the enclosing VkRenderingInfo");
        }
        return found;
    }

    /** Like {@link #enclosing}, but it reports nothing. */
    public static @Nullable Rendering around(CheckContext context) {
        MemberOffsets info = RenderingSymbols.of(context).renderingOffsets.info;
        for (Frame outer = context.frame(); outer != null; outer = outer.parent()) {
            if (info.is(outer.type())) {
                return at(context, outer, outer.address());
            }
        }
        return null;
    }

    private static Rendering at(CheckContext context, Frame frame, long info) {
        if (frame.view() instanceof Rendering known) {
            return known;
        }
        Rendering read = new Rendering(RenderingSymbols.of(context), context.objects()::find, info);
        frame.view(read);
        return read;
    }

    /** If they cannot be read there are none, and the rule is reported as undecided. */
    public RenderingAttachment[] colors(CheckContext context) {
        attachments.require(context);
        return colors;
    }

    /** The colour attachments as for {@link #colors}, then those for depth and stencil that are given. */
    public RenderingAttachment[] all(CheckContext context) {
        attachments.require(context);
        return all;
    }

    /** The size of a texel of the shading rate attachment. */
    public long texelSize(Axis axis) {
        return axis.pick(texelWidth, texelHeight);
    }

    /** The path of a member of its chained struct for multisampled rendering to single-sampled attachments. */
    public String singleSampledPath(String member) {
        return names.renderingOffsets.singleSampled.step() + "." + member;
    }

    private @Nullable RenderingAttachment read(ObjectLookup objects, long pointer, String member) {
        long info = Memory.int64(pointer);
        return info == 0 ? null : new RenderingAttachment(names, objects, info, member, -1);
    }
}
