package dev.vkgen.runtime.pipeline;

import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.rendering.StoredPass;
import org.jspecify.annotations.Nullable;

/** What a graphics pipeline is compiled against: a subpass, or the formats of dynamic rendering. */
public final class PipelineAttachments {
    /** The handle; 0 for dynamic rendering. */
    public final long renderPass;

    public final int subpassIndex;

    /** Null if there is none or it is not known. */
    public final @Nullable TrackedObject passObject;

    public final @Nullable StoredPass pass;

    /** Null if {@link #pass} is, or has no such subpass. */
    public final @Nullable Subpass subpass;

    /** Of the subpass, or of the rendering info, which defaults to zeros. */
    public final int viewMask;

    /** This and the formats are those of the rendering info, and zero wherever that is absent or ignored. */
    public final long colorCount;

    /** Null if they cannot be read. */
    public final int @Nullable [] colorFormats;

    public final int depthFormat;
    public final int stencilFormat;

    /**
     * Whether the subpass uses a color attachment. In dynamic rendering, formats that are undefined still count, and a
     * blend state is ignored only where a rendering info says that there are none.
     */
    final Answer readsBlendState;

    public final Answer hasDepthOrStencil;

    PipelineAttachments(
            PipelineSymbols names, long pipeline, @Nullable TrackedObject passObject, boolean readsFormats) {
        renderPass = names.renderPass.in(pipeline);
        subpassIndex = (int) names.subpass.in(pipeline);
        this.passObject = passObject;
        StoredStruct passInfo = passObject == null ? null : passObject.createInfo();
        pass = passInfo == null ? null : StoredPass.of(passInfo);
        subpass = pass == null ? null : pass.pass.subpass(subpassIndex);

        long info = renderPass == 0 ? names.renderingInfo.chainedTo(pipeline) : 0;
        viewMask = subpass != null ? subpass.viewMask : (int) names.viewMask.in(info);
        long formats = readsFormats ? info : 0;
        colorCount = names.colorCount.in(formats);
        colorFormats = names.colorFormats.values(formats);
        depthFormat = (int) names.depthFormat.in(formats);
        stencilFormat = (int) names.stencilFormat.in(formats);

        if (subpass != null) {
            readsBlendState = Answer.of(anyUsed(subpass.colors));
            hasDepthOrStencil = Answer.of(subpass.depthStencil != null && subpass.depthStencil.isUsed());
        } else if (renderPass != 0) {
            readsBlendState = Answer.UNKNOWN;
            hasDepthOrStencil = Answer.UNKNOWN;
        } else {
            long undefined = names.formatUndefined;
            readsBlendState = Answer.of(info == 0 || colorCount != 0);
            hasDepthOrStencil = Answer.of(depthFormat != undefined || stencilFormat != undefined);
        }
    }

    /** The render pass as a finding shows it. */
    public String describePass() {
        return passObject != null
                ? passObject.toString()
                : renderPass == 0 ? "VK_NULL_HANDLE" : "0x" + Long.toHexString(renderPass);
    }

    private static boolean anyUsed(Reference[] references) {
        for (Reference reference : references) {
            if (reference.isUsed()) {
                return true;
            }
        }
        return false;
    }
}
