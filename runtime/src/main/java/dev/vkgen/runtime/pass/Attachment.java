package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import org.jspecify.annotations.Nullable;

/** An attachment that references can name. Its description is not known if the index is out of range or alone. */
public final class Attachment {
    public final int index;

    /** Whether the members below were read from a description. */
    public final boolean described;

    public final int format;
    public final int samples;
    public final int loadOp;
    public final int storeOp;
    public final int stencilLoadOp;

    /** Its format's place in the format table; negative for an undefined or unknown format. */
    public final int formatIndex;
    /** Null for an undefined or unknown format. */
    public final @Nullable FormatInfo info;

    /** Whether a {@code VkExternalFormatANDROID} gives it a format. */
    public final boolean external;
    /** That format; 0 if there is none. */
    public final long externalFormat;

    /** Its use in the latest subpass that names it. */
    @Nullable
    Use lastUse;

    /** The first subpass that does more than preserve it. */
    @Nullable
    Use firstUse;

    int roles;

    private final Pass pass;
    private final long address;

    /** One whose description is not known. */
    Attachment(Pass pass, int index) {
        this.pass = pass;
        address = 0;
        externalFormat = 0;
        this.index = index;
        described = false;
        format = 0;
        samples = 0;
        loadOp = 0;
        storeOp = 0;
        stencilLoadOp = 0;
        formatIndex = -1;
        info = null;
        external = false;
    }

    Attachment(Pass pass, int index, long address) {
        PassSymbols names = pass.names;
        PassVersionOffsets at = pass.at;
        this.pass = pass;
        this.address = address;
        this.index = index;
        described = true;
        format = Memory.int32(address + at.format);
        samples = Memory.int32(address + at.samples);
        loadOp = Memory.int32(address + at.loadOp);
        storeOp = Memory.int32(address + at.storeOp);
        stencilLoadOp = Memory.int32(address + at.stencilLoadOp);
        formatIndex = names.formats.indexOf(format);
        info = formatIndex < 0 ? null : names.formats.get(format);
        long chained = at.second ? names.extensions.externalFormat.in(address) : 0;
        externalFormat = chained == 0 ? 0 : Memory.int64(chained + names.extensions.externalFormatValue);
        external = externalFormat != 0;
    }

    /** Like the layouts below, 0 if it is not described. */
    public int flags() {
        return described ? Memory.int32(address + pass.at.attachmentFlags) : 0;
    }

    /** Its {@code initialLayout} or {@code finalLayout}. */
    public int layout(boolean isFinal) {
        return described ? Memory.int32(address + (isFinal ? pass.at.finalLayout : pass.at.initialLayout)) : 0;
    }

    /** The same from a chained {@code VkAttachmentDescriptionStencilLayout}; 0 if there is none. */
    public int stencilLayout(boolean isFinal) {
        ChainedStructOffsets at = pass.names.extensions;
        long chained = described && pass.at.second ? at.describedStencil.in(address) : 0;
        return chained == 0 ? 0 : Memory.int32(chained + (isFinal ? at.stencilFinalLayout : at.stencilInitialLayout));
    }

    public String stencilLayoutPath(boolean isFinal) {
        return path(pass.names.extensions.describedStencil.step()
                + (isFinal ? ".stencilFinalLayout" : ".stencilInitialLayout"));
    }

    /** Whether it is described. If not, the rule is reported as undecided. */
    public boolean require(CheckContext context) {
        if (!described) {
            context.undecided("it needs the description of an attachment that the pass does not give");
        }
        return described;
    }

    /** Whether some subpass has it in this role. */
    public boolean has(Role role) {
        return (roles & role.bit) != 0;
    }

    /** The bits of its roles in all subpasses. */
    public int roles() {
        return roles;
    }

    /** The path of a member of its description. */
    public String path(String member) {
        return "pAttachments[" + index + "]." + member;
    }
}
