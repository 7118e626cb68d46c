package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;
import org.jspecify.annotations.Nullable;

/** A render pass that was created, in either version. Its paths start at its create info. */
public final class StoredPass {
    /** The roles in which an attachment has the framebuffer's size. */
    public static final int FULL_SIZE = Role.INPUT.bit
            | Role.COLOR.bit
            | Role.RESOLVE.bit
            | Role.DEPTH_STENCIL.bit
            | Role.DEPTH_STENCIL_RESOLVE.bit;

    public final Pass pass;
    /** The union of the view masks of its subpasses. */
    public final int viewMasks;
    /** How many clear values it needs: one more than the index of the last attachment that it clears. */
    public final int clearValuesNeeded;

    final RenderingSymbols names;

    /** The view reads the copy by address. */
    @SuppressWarnings("UnusedVariable")
    private final StoredStruct keptAlive;

    private final Attachments[] subpasses;

    private StoredPass(RenderingSymbols names, StoredStruct info) {
        this.names = names;
        keptAlive = info;
        pass = Pass.at(info.type(), info.address());
        subpasses = new Attachments[pass.subpasses.length];
        int masks = 0;
        for (Subpass subpass : pass.subpasses) {
            subpasses[subpass.index] = Attachments.of(subpass);
            masks |= subpass.viewMask;
        }
        viewMasks = masks;
        int needed = 0;
        for (Attachment attachment : pass.attachments) {
            needed = clearedBy(attachment) == null ? needed : attachment.index + 1;
        }
        clearValuesNeeded = needed;
    }

    /** The view of a stored create info; null if not all of it can be read. */
    public static @Nullable StoredPass of(StoredStruct info) {
        StoredPass known = info.kept(StoredPass.class);
        if (known == null) {
            known = info.keep(new StoredPass(RenderingSymbols.of(info.type().catalog()), info));
        }
        return known.pass.isWhole() ? known : null;
    }

    /** The pass behind a handle in the input. If it is not known, the rule is reported as undecided. */
    public static @Nullable StoredPass of(CheckContext context, long handle) {
        RenderingSymbols names = RenderingSymbols.of(context);
        return require(context, names, find(names, context.objects()::find, handle));
    }

    static @Nullable StoredPass find(RenderingSymbols names, ObjectLookup objects, long handle) {
        StoredStruct info = objects.createInfo(names.renderPasses, handle);
        return info == null ? null : of(info);
    }

    static @Nullable StoredPass require(CheckContext context, RenderingSymbols names, @Nullable StoredPass pass) {
        if (pass == null) {
            context.undecided(names.renderPasses.whyNeeded());
        }
        return pass;
    }

    /** The attachments that a subpass renders to; null if there is no such subpass. */
    public @Nullable Attachments subpass(int index) {
        return index >= 0 && index < subpasses.length ? subpasses[index] : null;
    }

    /** The description of an attachment; null if there is no such attachment. */
    public @Nullable Attachment description(int index) {
        return index >= 0 && index < pass.attachments.length ? pass.attachments[index] : null;
    }

    /** Whether some subpass has an attachment in one of some roles, given as their bits. */
    public boolean uses(int index, int roles) {
        Attachment attachment = description(index);
        return attachment != null && (attachment.roles() & roles) != 0;
    }

    /** The first reference to an attachment in one of some roles. It searches, so it is for findings. */
    public Reference firstUse(int index, int roles) {
        for (Subpass subpass : pass.subpasses) {
            for (Reference reference : subpass.used) {
                if (reference.target().index == index && (reference.role.bit & roles) != 0) {
                    return reference;
                }
            }
        }
        throw new IllegalArgumentException("The pass does not use attachment " + index + " in those roles.");
    }

    /** The member of a description that makes the pass clear it; null if none does. */
    public @Nullable String clearedBy(Attachment attachment) {
        FormatInfo format = attachment.info;
        boolean hasStencil = format != null && format.hasStencil();
        // loadOp is ignored for a format that has only stencil.
        if (attachment.loadOp == pass.names.loadOpClear && !(format != null && hasStencil && !format.hasDepth())) {
            return "loadOp";
        }
        return hasStencil && attachment.stencilLoadOp == pass.names.loadOpClear ? "stencilLoadOp" : null;
    }
}
