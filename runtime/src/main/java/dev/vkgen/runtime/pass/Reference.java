package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.memory.Memory;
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
    final long stencilLayout;

    @Nullable
    Use use;

    Reference(Subpass subpass, Role role, int position, @Nullable Attachment attachment, long address) {
        Generation at = subpass.pass.at;
        boolean struct = role != Role.PRESERVE;
        this.subpass = subpass;
        this.role = role;
        this.position = position;
        this.attachment = attachment;
        layout = struct ? Memory.int32(address + at.layout) : 0;
        aspectMask = struct && at.second ? Memory.int32(address + at.aspectMask) : 0;
        stencilLayout = struct && at.second ? subpass.pass.names.extensions.stencilLayout.in(address) : 0;
    }

    public boolean isUsed() {
        return attachment != null;
    }

    public boolean hasStencilLayout() {
        return stencilLayout != 0;
    }

    /** All that its subpass does with the attachment. Only for a reference that is used. */
    public Use use() {
        return Objects.requireNonNull(use);
    }

    /** Its path from the validated struct. */
    public String path() {
        Extensions chained = subpass.pass.names.extensions;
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
}
