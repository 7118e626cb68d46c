package dev.vkgen.runtime.pass;

/** The image layouts that the hand-written checks name. */
public final class ImageLayouts {
    /** Equals no layout. */
    public static final long NONE = Constants.NONE;

    public final long general;
    public final long densityMap;
    public final long color;
    public final long shaderReadOnly;
    public final long depthStencil;
    public final long depthStencilReadOnly;
    public final long depthReadOnlyStencilAttachment;
    public final long depthAttachmentStencilReadOnly;
    public final long depth;
    public final long depthReadOnly;
    public final long stencil;
    public final long stencilReadOnly;
    public final long attachment;
    public final long readOnly;
    public final long feedbackLoop;
    public final long localRead;
    public final long transferSource;
    public final long transferDestination;
    public final long shadingRate;

    private final long[] video;

    ImageLayouts(Constants layouts) {
        video = new long[] {
            layouts.value("VIDEO_DECODE_DST"),
            layouts.value("VIDEO_DECODE_SRC"),
            layouts.value("VIDEO_DECODE_DPB"),
            layouts.value("VIDEO_ENCODE_DST"),
            layouts.value("VIDEO_ENCODE_SRC"),
            layouts.value("VIDEO_ENCODE_DPB"),
            layouts.value("VIDEO_ENCODE_QUANTIZATION_MAP")
        };
        general = layouts.value("GENERAL");
        densityMap = layouts.value("FRAGMENT_DENSITY_MAP_OPTIMAL");
        color = layouts.value("COLOR_ATTACHMENT_OPTIMAL");
        shaderReadOnly = layouts.value("SHADER_READ_ONLY_OPTIMAL");
        depthStencil = layouts.value("DEPTH_STENCIL_ATTACHMENT_OPTIMAL");
        depthStencilReadOnly = layouts.value("DEPTH_STENCIL_READ_ONLY_OPTIMAL");
        depthReadOnlyStencilAttachment = layouts.value("DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL");
        depthAttachmentStencilReadOnly = layouts.value("DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL");
        depth = layouts.value("DEPTH_ATTACHMENT_OPTIMAL");
        depthReadOnly = layouts.value("DEPTH_READ_ONLY_OPTIMAL");
        stencil = layouts.value("STENCIL_ATTACHMENT_OPTIMAL");
        stencilReadOnly = layouts.value("STENCIL_READ_ONLY_OPTIMAL");
        attachment = layouts.value("ATTACHMENT_OPTIMAL");
        readOnly = layouts.value("READ_ONLY_OPTIMAL");
        feedbackLoop = layouts.value("ATTACHMENT_FEEDBACK_LOOP_OPTIMAL");
        localRead = layouts.value("RENDERING_LOCAL_READ");
        transferSource = layouts.value("TRANSFER_SRC_OPTIMAL");
        transferDestination = layouts.value("TRANSFER_DST_OPTIMAL");
        shadingRate = layouts.value("FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL");
    }

    /** Whether a layout serves only transfers or video coding. */
    public boolean isForOtherWork(int layout) {
        return layout == transferSource || layout == transferDestination || isForVideo(layout);
    }

    public boolean isForVideo(int layout) {
        for (long each : video) {
            if (layout == each) {
                return true;
            }
        }
        return false;
    }

    /** Whether a layout names the depth aspect alone. */
    public boolean isDepthOnly(int layout) {
        return layout == depth || layout == depthReadOnly;
    }

    /** Whether a layout names the stencil aspect alone. */
    public boolean isStencilOnly(int layout) {
        return layout == stencil || layout == stencilReadOnly;
    }

    /** Whether a layout names the depth aspect, the stencil aspect, or both. */
    public boolean isForDepthOrStencil(int layout) {
        return isDepthOnly(layout)
                || isStencilOnly(layout)
                || layout == depthStencil
                || layout == depthStencilReadOnly
                || layout == depthReadOnlyStencilAttachment
                || layout == depthAttachmentStencilReadOnly;
    }
}
