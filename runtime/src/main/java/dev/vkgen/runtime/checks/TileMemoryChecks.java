package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.pass.MemberOffsets;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.predicate.Hardware;
import dev.vkgen.runtime.rendering.Framebuffer;
import dev.vkgen.runtime.rendering.ImageView;
import dev.vkgen.runtime.rendering.PassBegin;
import dev.vkgen.runtime.rendering.RenderingAttachment;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.StoredPass;
import dev.vkgen.runtime.rendering.ViewSlot;
import java.util.List;

/** An attachment that is resolved into must not live in tile memory. */
public final class TileMemoryChecks {
    private static final int RESOLVES = Role.RESOLVE.bit | Role.DEPTH_STENCIL_RESOLVE.bit;

    private TileMemoryChecks() {}

    public static void ofFramebuffer(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (ViewSlot slot : framebuffer.views(context)) {
            if (hasTileMemory(context) && framebuffer.uses(context, slot.index, RESOLVES)) {
                forbid(context, slot);
            }
        }
    }

    public static void ofImagelessFramebuffer(CheckContext context) {
        PassBegin begin = PassBegin.of(context);
        for (ViewSlot slot : begin.imagelessViews(context)) {
            StoredPass pass = hasTileMemory(context) ? begin.pass(context) : null;
            if (pass != null && pass.uses(slot.index, RESOLVES)) {
                forbid(context, slot);
            }
        }
    }

    public static void ofRendering(CheckContext context) {
        RenderingAttachment attachment = RenderingAttachment.of(context);
        if (attachment.usesResolveView() && hasTileMemory(context)) {
            forbid(context, attachment.resolveView);
        }
    }

    private static boolean hasTileMemory(CheckContext context) {
        return RenderingSymbols.of(context).device.tileMemoryHeap.isOn(context);
    }

    private static void forbid(CheckContext context, ViewSlot slot) {
        ImageView view = slot.view(context);
        TrackedObject image = view == null ? null : view.imageObject;
        List<TrackedObject.BoundMemory> bindings = image == null ? List.of() : image.boundMemory();
        if (bindings.isEmpty()) {
            context.undecided("it needs the memory of an image");
        }
        for (TrackedObject.BoundMemory bound : bindings) {
            StoredStruct info = bound.memory() == null ? null : bound.memory().createInfo();
            if (info == null) {
                context.undecided("it needs the memory of an image");
                continue;
            }
            long type = Memory.uint32(info.address() + new MemberOffsets(info.type()).offset("memoryTypeIndex"));
            Device.MemoryHeap heap = Hardware.heapOf(context, type);
            if (heap != null && (heap.flags() & RenderingSymbols.of(context).heapOfTileMemory) != 0) {
                context.violation(slot.path())
                        .value("the memory type of its image", type)
                        .conflict("the heap of that type is tile memory");
            }
        }
    }
}
