package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import org.jspecify.annotations.Nullable;

/** What the create info of an image view says by itself. */
public final class ImageView {
    public final int format;
    /** Null for an undefined or unknown format. */
    public final @Nullable FormatInfo formatInfo;

    public final boolean is3D;
    public final boolean hasIdentitySwizzle;
    public final long baseMipLevel;
    /** Null if the image is not known. */
    public final @Nullable ViewedImage image;

    /** The image with its memory; null if it is not known. */
    public final @Nullable TrackedObject imageObject;

    private ImageView(RenderingSymbols names, StoredStruct info) {
        ImageOffsets at = names.imageOffsets;
        long view = info.address();
        format = Memory.int32(view + at.format);
        formatInfo = names.pass.formats.get(format);
        is3D = Memory.int32(view + at.viewType) == names.image.viewType3D;
        boolean identity = true;
        for (int i = 0; i < at.components.length; i++) {
            int swizzle = Memory.int32(view + at.components[i]);
            identity &= swizzle == names.image.identity || swizzle == names.image.components[i];
        }
        hasIdentitySwizzle = identity;
        baseMipLevel = Memory.uint32(view + at.baseMipLevel);
        imageObject = info.referenced(names.images, Memory.int64(view + at.image));
        StoredStruct imageInfo = imageObject == null ? null : imageObject.createInfo();
        image = imageInfo == null ? null : new ViewedImage(names, view, imageInfo.address());
    }

    /** The view of a stored {@code VkImageViewCreateInfo}. */
    public static ImageView of(RenderingSymbols names, StoredStruct info) {
        ImageView known = info.kept(ImageView.class);
        return known != null ? known : info.keep(new ImageView(names, info));
    }
}
