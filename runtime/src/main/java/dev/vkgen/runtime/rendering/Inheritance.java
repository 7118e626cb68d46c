package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a secondary command buffer is told of the render pass instance around it. Paths start at the inheritance info. */
public final class Inheritance {
    public final RenderingSymbols names;
    /** 0 for dynamic rendering. */
    public final long passHandle;

    public final int subpass;
    public final long framebufferHandle;
    /** From the {@code VkCommandBufferInheritanceRenderingInfo}; null if there is none, or a render pass is given. */
    public final @Nullable Attachments rendering;

    public final int renderingFlags;
    public final int rasterizationSamples;
    /** The {@code colorAttachmentCount} of a chained {@code VkAttachmentSampleCountInfoAMD}; negative if there is none. */
    public final long sampleCountCount;
    /** From the {@code VkCustomResolveCreateInfoEXT}, with no sample counts; null if there is none. */
    public final @Nullable Attachments customResolve;

    public final boolean isCustomResolve;
    public final AttachmentMapping locations;
    public final AttachmentMapping inputIndices;
    public final TileShading tiles;
    /** From a {@code VkCommandBufferInheritanceRenderPassTransformInfoQCOM}; null if there is none. */
    public final @Nullable Area transformedArea;

    public final int transform;
    /** From a {@code VkExternalFormatANDROID}; 0 if there is none. */
    public final long externalFormat;

    final @Nullable StoredPass pass;
    final @Nullable Framebuffer framebuffer;

    /** Only for a buffer that continues a render pass instance: else the members are ignored. */
    Inheritance(RenderingSymbols names, ObjectLookup objects, long info) {
        InheritanceOffsets at = names.inheritanceOffsets;
        this.names = names;
        passHandle = Memory.int64(info + at.renderPass);
        subpass = Memory.int32(info + at.subpass);
        framebufferHandle = passHandle == 0 ? 0 : Memory.int64(info + at.framebuffer);
        pass = StoredPass.find(names, objects, passHandle);
        framebuffer = Framebuffer.find(names, objects, framebufferHandle);
        tiles = TileShading.in(names, info);
        long transformed = at.transformed.in(info);
        transformedArea = transformed == 0 ? null : Area.at(names, transformed + at.transformedArea, "renderArea", -1);
        transform = transformed == 0 ? 0 : Memory.int32(transformed + at.transform);

        boolean isDynamic = passHandle == 0;
        long formats = isDynamic ? at.rendering.struct().in(info) : 0;
        long counts = isDynamic ? at.sampleCounts.in(info) : 0;
        renderingFlags = formats == 0 ? 0 : Memory.int32(formats + at.flags);
        rasterizationSamples = formats == 0 ? 0 : Memory.int32(formats + at.rasterizationSamples);
        sampleCountCount = counts == 0 ? -1 : at.colorSamples.count(counts);
        rendering = formats == 0 ? null : read(at.rendering, formats, counts, Memory.int32(formats + at.viewMask));
        long custom = isDynamic ? at.customResolve.struct().in(info) : 0;
        customResolve = custom == 0 ? null : read(at.customResolve, custom, 0, 0);
        isCustomResolve = custom != 0 && Memory.int32(custom + at.isCustomResolve) != 0;
        locations = AttachmentMapping.locations(names, isDynamic ? names.renderingOffsets.locationInfo.in(info) : 0);
        inputIndices = AttachmentMapping.inputIndices(names, isDynamic ? names.renderingOffsets.indexInfo.in(info) : 0);
        long external = names.imageOffsets.externalFormat.in(info);
        externalFormat = external == 0 ? 0 : Memory.int64(external + names.imageOffsets.externalFormatValue);
    }

    /** Null if it is not known, which leaves the rule undecided. */
    public @Nullable StoredPass pass(CheckContext context) {
        return StoredPass.require(context, names, pass);
    }

    /** Null for a null handle; and for an unknown one, which leaves the rule undecided. */
    public @Nullable Framebuffer framebuffer(CheckContext context) {
        if (framebuffer == null && framebufferHandle != 0) {
            context.undecided(names.framebuffers.whyNeeded());
        }
        return framebuffer;
    }

    /** The path of a member of its chained {@code VkCommandBufferInheritanceRenderingInfo}. */
    public String renderingPath(String member) {
        return names.inheritanceOffsets.rendering.struct().step() + "." + member;
    }

    /** The path of a member of its chained {@code VkAttachmentSampleCountInfoAMD}. */
    public String sampleCountsPath(String member) {
        return names.inheritanceOffsets.sampleCounts.step() + "." + member;
    }

    private Attachments read(InheritanceOffsets.FormatsStruct at, long struct, long counts, int viewMask) {
        InheritanceOffsets offsets = names.inheritanceOffsets;
        String holder = at.struct().step() + ".";
        String commonPath = renderingPath("rasterizationSamples");
        List<Integer> formats = at.colors().numbers(struct);
        List<Integer> samples = offsets.colorSamples.numbers(counts);
        RenderTarget[] colors = new RenderTarget[formats.size()];
        for (int i = 0; i < colors.length; i++) {
            colors[i] = RenderTarget.of(
                    formats.get(i),
                    holder + "pColorAttachmentFormats[" + i + "]",
                    counts == 0 ? rasterizationSamples : i < samples.size() ? samples.get(i) : 0,
                    counts == 0 ? commonPath : sampleCountsPath("pColorAttachmentSamples[" + i + "]"));
        }
        int depthSamples = counts == 0 ? rasterizationSamples : Memory.int32(counts + offsets.depthStencilSamples);
        String depthPath = counts == 0 ? commonPath : sampleCountsPath("depthStencilAttachmentSamples");
        return new Attachments(
                colors,
                at.colors().count(struct),
                RenderTarget.of(
                        Memory.int32(struct + at.depth()), holder + "depthAttachmentFormat", depthSamples, depthPath),
                RenderTarget.of(
                        Memory.int32(struct + at.stencil()),
                        holder + "stencilAttachmentFormat",
                        depthSamples,
                        depthPath),
                viewMask,
                holder,
                holder + "viewMask");
    }
}
