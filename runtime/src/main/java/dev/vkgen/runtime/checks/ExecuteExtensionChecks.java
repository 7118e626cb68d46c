package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.rendering.Area;
import dev.vkgen.runtime.rendering.BufferBegin;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.rendering.Inheritance;
import dev.vkgen.runtime.rendering.PassBegin;
import dev.vkgen.runtime.rendering.Rendering;
import dev.vkgen.runtime.rendering.RenderingAttachment;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.TileShading;
import dev.vkgen.runtime.rendering.ViewedImage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Secondary buffers against a render pass instance that is transformed, tiled, or resolved in an unusual way. */
public final class ExecuteExtensionChecks {
    private static final String INHERITED_TRANSFORM = "pNext<VkCommandBufferInheritanceRenderPassTransformInfoQCOM>.";

    private ExecuteExtensionChecks() {}

    public static void transformIsInherited(CheckContext context) {
        PassBegin begin = transformed(context);
        for (Secondary each : Secondary.each(context)) {
            Inheritance inherited = begin == null ? null : each.inheritance(context);
            if (inherited != null && inherited.transformedArea == null) {
                context.violation(each.path())
                        .conflict("the render pass instance is transformed, and it was begun with no transform");
            }
        }
    }

    public static void sameTransform(CheckContext context) {
        PassBegin begin = transformed(context);
        for (Secondary each : Secondary.each(context)) {
            Inheritance inherited = begin == null ? null : each.inheritance(context);
            if (begin != null
                    && inherited != null
                    && inherited.transformedArea != null
                    && inherited.transform != begin.transform) {
                each.fault(context, INHERITED_TRANSFORM + "transform")
                        .member("commandBuffer->pRenderPassBegin.pNext<VkRenderPassTransformBeginInfoQCOM>.transform");
            }
        }
    }

    public static void sameTransformedArea(CheckContext context) {
        PassBegin begin = transformed(context);
        for (Secondary each : Secondary.each(context)) {
            Inheritance inherited = begin == null ? null : each.inheritance(context);
            Area area = inherited == null ? null : inherited.transformedArea;
            if (begin != null && area != null && !area.equals(begin.areas.own)) {
                context.violation(each.path())
                        .value(each.inherited(INHERITED_TRANSFORM + "renderArea"), area)
                        .value("commandBuffer->pRenderPassBegin.renderArea", begin.areas.own);
            }
        }
    }

    public static void tilesAreInherited(CheckContext context) {
        requireTiles(context, true);
    }

    public static void noTilesAreInherited(CheckContext context) {
        requireTiles(context, false);
    }

    public static void sameApron(CheckContext context) {
        requireApron(context, true);
    }

    public static void noApronOutsidePass(CheckContext context) {
        requireApron(context, false);
    }

    public static void sameExternalFormat(CheckContext context) {
        RenderingAttachment resolved = resolvedToExternalFormat(context);
        ViewedImage image = resolved == null ? null : resolved.resolveView.image(context);
        for (Secondary each : Secondary.each(context)) {
            Inheritance inherited = image == null ? null : each.inheritance(context);
            if (image != null && inherited != null && inherited.externalFormat != image.externalFormat) {
                context.violation(each.path())
                        .value("the external format that it inherits", inherited.externalFormat)
                        .value("that of the resolve attachment", image.externalFormat);
            }
        }
    }

    public static void oneSampleWithExternalFormat(CheckContext context) {
        RenderingAttachment resolved = resolvedToExternalFormat(context);
        for (Secondary each : Secondary.each(context)) {
            Inheritance inherited = resolved == null ? null : each.inheritance(context);
            if (inherited != null
                    && inherited.rendering != null
                    && inherited.sampleCountCount < 0
                    && inherited.rasterizationSamples != inherited.names.pass.oneSample) {
                each.fault(context, inherited.renderingPath("rasterizationSamples"))
                        .conflict("an attachment is resolved to an external format");
            }
        }
    }

    public static void customColorSamples(CheckContext context) {
        Rendering rendering = inCustomResolve(context);
        if (rendering != null) {
            for (RenderingAttachment color : rendering.colors(context)) {
                requireResolveSamples(context, color);
            }
        }
    }

    public static void customDepthSamples(CheckContext context) {
        Rendering rendering = inCustomResolve(context);
        requireResolveSamples(context, rendering == null ? null : rendering.depth);
    }

    public static void customStencilSamples(CheckContext context) {
        Rendering rendering = inCustomResolve(context);
        requireResolveSamples(context, rendering == null ? null : rendering.stencil);
    }

    private static void requireResolveSamples(CheckContext context, @Nullable RenderingAttachment attachment) {
        ViewedImage image =
                attachment == null || !attachment.usesResolveView() ? null : attachment.resolveView.image(context);
        if (attachment == null || image == null) {
            return;
        }
        for (Secondary each : Secondary.each(context)) {
            Inheritance inherited = each.inheritance(context);
            if (inherited != null && inherited.rendering != null && inherited.rasterizationSamples != image.samples) {
                each.fault(context, inherited.renderingPath("rasterizationSamples"))
                        .member("commandBuffer->pRenderingInfo." + attachment.resolveView.path("image->samples"));
            }
        }
    }

    private static @Nullable Rendering inCustomResolve(CheckContext context) {
        CurrentPass current = CurrentPass.of(context);
        return current != null && current.isInCustomResolve(context) ? current.rendering : null;
    }

    private static @Nullable RenderingAttachment resolvedToExternalFormat(CheckContext context) {
        CurrentPass current = CurrentPass.of(context);
        if (current != null && current.rendering != null) {
            for (RenderingAttachment color : current.rendering.colors(context)) {
                if (color.resolvesToExternalFormat()) {
                    return color;
                }
            }
        }
        return null;
    }

    private static @Nullable PassBegin transformed(CheckContext context) {
        CurrentPass current = CurrentPass.of(context);
        return current != null && current.begin != null && current.begin.isTransformed ? current.begin : null;
    }

    private static void requireTiles(CheckContext context, boolean wanted) {
        long enable = RenderingSymbols.of(context).pass.tileShadingEnable;
        TileShading tiles = currentTiles(context);
        for (Secondary each : Secondary.each(context)) {
            BufferBegin begin =
                    tiles != null && tiles.has(enable) == wanted && BufferBegin.isSecondary(context, each.buffer())
                            ? each.begin(context)
                            : null;
            if (begin != null && begin.tiles.has(enable) != wanted) {
                each.fault(context, TileShading.STEP + "flags")
                        .conflict("tile shading is " + (wanted ? "on" : "off") + " where it is executed");
            }
        }
    }

    private static void requireApron(CheckContext context, boolean inside) {
        TileShading tiles = currentTiles(context);
        for (Secondary each : Secondary.each(context)) {
            BufferBegin begin = tiles != null
                            && (CurrentPass.of(context) != null) == inside
                            && BufferBegin.isSecondary(context, each.buffer())
                    ? each.begin(context)
                    : null;
            if (tiles != null && begin != null && !begin.tiles.hasApronOf(tiles)) {
                context.violation(each.path())
                        .value("the apron that it inherits", begin.tiles.apron())
                        .value("the current apron", tiles.apron());
            }
        }
    }

    /** None outside a render pass instance, and null if that is undecided. */
    private static @Nullable TileShading currentTiles(CheckContext context) {
        CurrentPass current = CurrentPass.of(context);
        if (current == null) {
            return CurrentPass.isKnownToBeOutside(context) ? TileShading.NONE : null;
        }
        return current.pass != null
                ? TileShading.of(current.pass)
                : current.rendering != null
                        ? current.rendering.tiles
                        : Objects.requireNonNull(current.inheritance).tiles;
    }
}
