package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.pass.PassSymbols;
import dev.vkgen.runtime.predicate.Capability;
import dev.vkgen.runtime.predicate.FormatSupport;
import dev.vkgen.runtime.predicate.Hardware;
import dev.vkgen.runtime.rendering.BufferBegin;
import dev.vkgen.runtime.rendering.CommandPool;
import dev.vkgen.runtime.rendering.Framebuffer;
import dev.vkgen.runtime.rendering.Inheritance;
import dev.vkgen.runtime.rendering.PassCompatibility;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.StoredPass;
import dev.vkgen.runtime.rendering.TileShading;
import org.jspecify.annotations.Nullable;

/** The struct that begins a secondary command buffer within a render pass instance. A primary one ignores all this. */
public final class InheritanceChecks {
    private static final String INFO = "pInheritanceInfo.";

    private InheritanceChecks() {}

    public static void passIsLive(CheckContext context) {
        Inheritance inherited = inherited(context);
        if (inherited != null && inherited.passHandle != 0) {
            requireLive(context, inherited.names.renderPasses, inherited.passHandle, "renderPass");
        }
    }

    public static void subpassIndex(CheckContext context) {
        Inheritance inherited = inherited(context);
        StoredPass pass = inherited == null || inherited.passHandle == 0 ? null : inherited.pass(context);
        if (inherited != null && pass != null && pass.subpass(inherited.subpass) == null) {
            context.violation(INFO + "subpass").member(INFO + "renderPass->subpassCount");
        }
    }

    public static void compatibleFramebuffer(CheckContext context) {
        Inheritance inherited = inherited(context);
        if (inherited == null
                || inherited.framebufferHandle == 0
                || !requireLive(context, inherited.names.framebuffers, inherited.framebufferHandle, "framebuffer")) {
            return;
        }
        StoredPass pass = inherited.pass(context);
        Framebuffer framebuffer = inherited.framebuffer(context);
        StoredPass other = framebuffer == null ? null : framebuffer.pass(context);
        if (pass != null && other != null) {
            PassCompatibility.require(context, pass, INFO + "renderPass", other, INFO + "framebuffer->renderPass");
        }
    }

    public static void passUnlessDynamicRendering(CheckContext context) {
        Capability feature = RenderingSymbols.of(context).device.dynamicRendering;
        Inheritance inherited = feature.isOn(context) ? null : inherited(context);
        if (inherited != null && inherited.passHandle == 0) {
            context.violation(INFO + "renderPass").member("flags").allowedBy(feature.name());
        }
    }

    public static void passOrRenderingInfo(CheckContext context) {
        Inheritance inherited = inherited(context);
        if (inherited != null && inherited.passHandle == 0 && inherited.rendering == null) {
            context.violation(INFO + "pNext").member(INFO + "renderPass").member("flags");
        }
    }

    public static void sampleCountForEachColor(CheckContext context) {
        Inheritance inherited = inherited(context);
        if (inherited != null
                && inherited.rendering != null
                && inherited.sampleCountCount >= 0
                && inherited.sampleCountCount != inherited.rendering.colorCount) {
            context.violation(INFO + inherited.sampleCountsPath("colorAttachmentCount"))
                    .member(INFO + inherited.rendering.colorCountPath());
        }
    }

    public static void colorFormatFeatures(CheckContext context) {
        PassSymbols names = RenderingSymbols.of(context).pass;
        long wanted =
                names.featureColor | (names.device.linearColorAttachment.isOn(context) ? names.featureLinearColor : 0);
        long[] formats = StructInHand.elements(context, "pColorAttachmentFormats");
        for (int i = 0; i < formats.length; i++) {
            int format = Memory.int32(formats[i]);
            if (format == names.formatUndefined) {
                continue;
            }
            long features = FormatSupport.features(context, names.formats.indexOf(format), wanted);
            if (features == FormatSupport.UNKNOWN) {
                context.undecided(FormatSupport.MISSING);
            } else if ((features & wanted) == 0) {
                context.violation("pColorAttachmentFormats[" + i + "]")
                        .conflict("no tiling of this format allows the use");
            }
        }
    }

    public static void poolHasGraphics(CheckContext context) {
        CommandPool pool = inherited(context) == null ? null : CommandPool.of(context, context.commandBuffer());
        Device.QueueFamily family = pool == null ? null : Hardware.queueFamily(context, pool.queueFamilyIndex());
        if (pool != null && family != null && (family.queueFlags() & RenderingSymbols.of(context).queueGraphics) == 0) {
            context.violation("flags").value("the queue family of the pool", pool.queueFamilyIndex());
        }
    }

    public static void tilesOfPass(CheckContext context) {
        requireTiles(context, true);
    }

    public static void noTilesWithoutPass(CheckContext context) {
        requireTiles(context, false);
    }

    public static void apronOfPass(CheckContext context) {
        Inheritance inherited = inherited(context);
        StoredPass pass = inherited != null
                        && inherited.passHandle != 0
                        && inherited.tiles.has(inherited.names.pass.tileShadingEnable)
                ? inherited.pass(context)
                : null;
        if (inherited != null && pass != null && !inherited.tiles.hasApronOf(TileShading.of(pass))) {
            context.violation(INFO + TileShading.STEP + "tileApronSize")
                    .value("tileApronSize", inherited.tiles.apron())
                    .value("the apron of the render pass", TileShading.of(pass).apron());
        }
    }

    /** With dynamic rendering one sentence forbids the flag that a rule of vkCmdExecuteCommands asks for. */
    private static void requireTiles(CheckContext context, boolean wanted) {
        BufferBegin begin = BufferBegin.ofSecondary(context);
        if (begin == null || begin.tiles.has(begin.names.pass.tileShadingEnable) == wanted) {
            return;
        }
        Inheritance inherited = begin.inheritance;
        if (inherited != null && inherited.passHandle == 0) {
            if (!wanted) {
                context.undecided("tile shading may be inherited from dynamic rendering");
            }
            return;
        }
        StoredPass pass = inherited == null ? null : inherited.pass(context);
        if (inherited == null
                ? !wanted
                : pass != null && TileShading.of(pass).has(begin.names.pass.tileShadingEnable) == wanted) {
            context.violation(INFO + TileShading.STEP + "flags")
                    .member("flags")
                    .conflict(
                            wanted
                                    ? "the render pass has tile shading"
                                    : "it continues no render pass with tile shading");
        }
    }

    private static @Nullable Inheritance inherited(CheckContext context) {
        BufferBegin begin = BufferBegin.asksToContinue(context) ? BufferBegin.ofSecondary(context) : null;
        return begin == null ? null : begin.inheritance;
    }

    /** Whether a handle is known to be live. */
    private static boolean requireLive(CheckContext context, ObjectType type, long handle, String member) {
        if (context.objects().knowsAll(type) && context.objects().find(type, handle) == null) {
            context.violation(INFO + member).conflict("it is no live " + type.name());
            return false;
        }
        return context.object(type, handle) != null;
    }
}
