package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pass.MemberOffsets;
import dev.vkgen.runtime.pass.Span;
import dev.vkgen.runtime.support.Catalog;

/** The offsets in the create infos of an image and a view, and in what an imageless framebuffer says of one. */
final class ImageOffsets {
    final int imageType;
    final int imageFormat;
    final int width;
    final int height;
    final int depth;
    final int mipLevels;
    final int arrayLayers;
    final int samples;
    final ReplaceableMask flags;
    final ReplaceableMask usage;
    final ChainedUsage stencilUsage;
    final MemberOffsets formatList;
    final Span viewFormats;
    final MemberOffsets externalFormat;
    final int externalFormatValue;

    final int image;
    final int viewType;
    final int format;
    final int[] components;
    final int aspectMask;
    final int baseMipLevel;
    final int levelCount;
    final int baseArrayLayer;
    final int layerCount;
    final ChainedUsage viewUsage;

    final ReplaceableMask promisedFlags;
    final ReplaceableMask promisedUsage;
    final int promisedWidth;
    final int promisedHeight;
    final int promisedLayers;
    final Span promisedFormats;

    /** A usage that either of two chained structs may give, in 32 or in 64 bits. */
    record ChainedUsage(String member, MemberOffsets narrow, MemberOffsets wide) {
        boolean isIn(long head) {
            return narrow.in(head) != 0 || wide.in(head) != 0;
        }

        long read(long head) {
            long chained = wide.in(head);
            return chained != 0
                    ? Memory.int64(chained + wide.offset(member))
                    : Memory.uint32(narrow.in(head) + narrow.offset(member));
        }

        String path(long head) {
            return (wide.in(head) != 0 ? wide : narrow).step() + "." + member;
        }
    }

    ImageOffsets(Catalog catalog) {
        MemberOffsets wideFlags = MemberOffsets.of(catalog, "VkImageCreateFlags2CreateInfo");
        MemberOffsets wideUsage = MemberOffsets.of(catalog, "VkImageUsageFlags2CreateInfo");
        MemberOffsets info = MemberOffsets.of(catalog, "VkImageCreateInfo");
        imageType = info.offset("imageType");
        imageFormat = info.offset("format");
        width = info.offset("extent", "width");
        height = info.offset("extent", "height");
        depth = info.offset("extent", "depth");
        mipLevels = info.offset("mipLevels");
        arrayLayers = info.offset("arrayLayers");
        samples = info.offset("samples");
        flags = ReplaceableMask.of(info, "flags", wideFlags);
        usage = ReplaceableMask.of(info, "usage", wideUsage);
        stencilUsage = new ChainedUsage(
                "stencilUsage",
                MemberOffsets.of(catalog, "VkImageStencilUsageCreateInfo"),
                MemberOffsets.of(catalog, "VkImageStencilUsage2CreateInfo"));
        formatList = MemberOffsets.of(catalog, "VkImageFormatListCreateInfo");
        viewFormats = formatList.span("viewFormatCount", "pViewFormats");
        externalFormat = MemberOffsets.of(catalog, "VkExternalFormatANDROID");
        externalFormatValue = externalFormat.offset("externalFormat");

        MemberOffsets view = MemberOffsets.of(catalog, "VkImageViewCreateInfo");
        image = view.offset("image");
        viewType = view.offset("viewType");
        format = view.offset("format");
        components = new int[] {
            view.offset("components", "r"),
            view.offset("components", "g"),
            view.offset("components", "b"),
            view.offset("components", "a")
        };
        aspectMask = view.offset("subresourceRange", "aspectMask");
        baseMipLevel = view.offset("subresourceRange", "baseMipLevel");
        levelCount = view.offset("subresourceRange", "levelCount");
        baseArrayLayer = view.offset("subresourceRange", "baseArrayLayer");
        layerCount = view.offset("subresourceRange", "layerCount");
        viewUsage = new ChainedUsage(
                "usage",
                MemberOffsets.of(catalog, "VkImageViewUsageCreateInfo"),
                MemberOffsets.of(catalog, "VkImageViewUsage2CreateInfo"));

        MemberOffsets promised = MemberOffsets.of(catalog, "VkFramebufferAttachmentImageInfo");
        promisedFlags = ReplaceableMask.of(promised, "flags", wideFlags);
        promisedUsage = ReplaceableMask.of(promised, "usage", wideUsage);
        promisedWidth = promised.offset("width");
        promisedHeight = promised.offset("height");
        promisedLayers = promised.offset("layerCount");
        promisedFormats = promised.span("viewFormatCount", "pViewFormats");
    }
}
