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

    /** Its use in the latest subpass that names it. */
    @Nullable
    Use lastUse;

    /** The first subpass that does more than preserve it. */
    @Nullable
    Use firstUse;

    int roles;

    /** One whose description is not known. */
    Attachment(int index) {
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

    Attachment(PassSymbols names, PassVersionOffsets at, int index, long address) {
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
        external = chained != 0 && Memory.int64(chained + names.extensions.externalFormatValue) != 0;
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
