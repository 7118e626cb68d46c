package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.Exact;
import dev.vkgen.runtime.predicate.Tracked;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;

/** The effective usage of an image, for the phrase tables. A stencil aspect may have a usage of its own. */
public final class ImageUsages {
    private ImageUsages() {}

    /** What any aspect may be used for. */
    public static long ofAnyAspect(CheckContext context, TrackedObject image) {
        return Exact.bitOr(
                ofAspects(context, image, Truth.TRUE, Truth.FALSE), ofAspects(context, image, Truth.FALSE, Truth.TRUE));
    }

    /** What some aspects may all be used for, as the stencil aspect is among them, and another is. */
    public static long ofAspects(CheckContext context, TrackedObject image, long stencil, long other) {
        long info = Tracked.createInfo(image, image.type(), "VkImageCreateInfo");
        if (Unknown.is(info)) {
            return info;
        }
        ImageOffsets at = RenderingSymbols.of(context).imageOffsets;
        long usage = at.usage.read(info);
        if (stencil == Truth.FALSE || !at.stencilUsage.isIn(info)) {
            return usage;
        }
        return at.stencilUsage.read(info) & (other == Truth.FALSE ? -1 : usage);
    }
}
