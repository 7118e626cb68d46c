package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A subpass's reference to an attachment, in either version. A preserved attachment is one with no layout. */
public final class Reference {
    public final Subpass subpass;
    public final Role role;

    /** Its place in its array. */
    public final int position;

    public final int layout;

    /** Of a version 2 reference; 0 for version 1. */
    public final int aspectMask;

    /** Null if it is unused. */
    public final @Nullable Attachment attachment;

    /** The address of its chained {@code VkAttachmentReferenceStencilLayout}, or 0. */
    private final long stencilLayout;

    private final long address;

    @Nullable
    Use use;

    Reference(Subpass subpass, Role role, int position, @Nullable Attachment attachment, long address) {
        PassVersionOffsets at = subpass.pass.at;
        boolean struct = role != Role.PRESERVE;
        this.subpass = subpass;
        this.role = role;
        this.address = address;
        this.position = position;
        this.attachment = attachment;
        layout = struct ? Memory.int32(address + at.layout) : 0;
        aspectMask = struct && at.second ? Memory.int32(address + at.aspectMask) : 0;
        boolean extended = struct && at.second && NextChain.next(address) != 0;
        stencilLayout = extended ? subpass.pass.names.extensions.stencilLayout.in(address) : 0;
        if (extended) {
            subpass.pass.countChain(address);
        }
    }

    public boolean isUsed() {
        return attachment != null;
    }

    /** Whether a pointer to a reference is not null, and the reference names an attachment. */
    public static boolean isPresentAndUsed(@Nullable Reference reference) {
        return reference != null && reference.attachment != null;
    }

    /** The attachment of a reference that is used. */
    public Attachment target() {
        return Objects.requireNonNull(attachment);
    }

    /** Its attachment. Null if it is unused, or if the attachment is not described, which leaves the rule undecided. */
    public @Nullable Attachment described(CheckContext context) {
        if (attachment == null || attachment.described) {
            return attachment;
        }
        return subpass.pass.requireGiven(context) && attachment.require(context) ? attachment : null;
    }

    /** Its attachment's format. Null as for {@link #described}; an undefined or unknown format is undecided too. */
    public @Nullable FormatInfo format(CheckContext context) {
        Attachment known = described(context);
        if (known != null && known.info == null) {
            context.undecided("the format of an attachment is undefined or unknown");
        }
        return known == null ? null : known.info;
    }

    /** Whether it is known to name an attachment of {@code VK_FORMAT_UNDEFINED}; see {@link #described}. */
    public boolean hasUndefinedFormat(CheckContext context) {
        Attachment known = described(context);
        return known != null && known.format == subpass.pass.names.formatUndefined;
    }

    /** Whether it does more than preserve an attachment, and no earlier subpass does. */
    @SuppressWarnings("ReferenceEquality") // A pass has one instance of each use.
    public boolean isInFirstUse() {
        return attachment != null && role != Role.PRESERVE && use == attachment.firstUse;
    }

    /** Whether its chain has the struct that belongs in the chain of a description. */
    public boolean hasDescriptionStencilLayout() {
        return subpass.pass.names.extensions.describedStencil.in(address) != 0;
    }

    boolean isAt(long other) {
        return address == other;
    }

    public boolean hasStencilLayout() {
        return stencilLayout != 0;
    }

    /** From its chain; 0 unless it {@link #hasStencilLayout}. */
    public int stencilLayout() {
        return stencilLayout == 0 ? 0 : Memory.int32(stencilLayout + subpass.pass.names.extensions.stencilLayoutValue);
    }

    public String stencilLayoutPath() {
        return path(subpass.pass.names.extensions.stencilLayout.step() + ".stencilLayout");
    }

    /** All that its subpass does with the attachment. Only for a reference that is used. */
    public Use use() {
        return Objects.requireNonNull(use);
    }

    /** Its path from where those of its subpass start. */
    public String path() {
        ChainedStructOffsets chained = subpass.pass.names.extensions;
        return subpass.path(
                switch (role) {
                    case DEPTH_STENCIL -> role.member;
                    case DEPTH_STENCIL_RESOLVE -> chained.resolve.step() + "." + role.member;
                    case SHADING_RATE -> chained.shadingRate.step() + "." + role.member;
                    default -> role.member + "[" + position + "]";
                });
    }

    public String path(String member) {
        return role == Role.PRESERVE ? path() : path() + "." + member;
    }

    /** The path of a member of its attachment's description. */
    public String descriptionPath(String member) {
        return target().path(member);
    }
}
