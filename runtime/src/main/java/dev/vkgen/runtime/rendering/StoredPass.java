package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

    /** Each layout that it gives an attachment, once. */
    public final List<GivenLayout> layouts;

    /** The work of a search through it, for {@link CheckContext#countReads}. */
    public final long size;

    final RenderingSymbols names;

    /** The view reads the copy by address. */
    @SuppressWarnings("UnusedVariable")
    private final StoredStruct keptAlive;

    private final Attachments[] subpasses;

    /**
     * A layout in a description or a reference.
     *
     * @param isChained whether it is from one of the structs that give the stencil aspect a layout of its own
     * @param path of the first place that gives it
     */
    public record GivenLayout(int attachment, int layout, boolean isChained, String path) {}

    private StoredPass(RenderingSymbols names, StoredStruct info) {
        this.names = names;
        keptAlive = info;
        pass = Pass.at(info.type(), info.address());
        subpasses = new Attachments[pass.subpasses.length];
        int masks = 0;
        long references = 0;
        for (Subpass subpass : pass.subpasses) {
            subpasses[subpass.index] = Attachments.of(subpass);
            masks |= subpass.viewMask;
            references += subpass.used.length;
        }
        viewMasks = masks;
        size = references + pass.subpasses.length + pass.dependencies.length;
        int needed = 0;
        for (Attachment attachment : pass.attachments) {
            needed = clearedBy(attachment) == null ? needed : attachment.index + 1;
        }
        clearValuesNeeded = needed;
        layouts = layoutsIn(pass);
    }

    private static List<GivenLayout> layoutsIn(Pass pass) {
        List<GivenLayout> all = new ArrayList<>();
        for (Attachment attachment : pass.attachments) {
            for (boolean isFinal : new boolean[] {false, true}) {
                all.add(new GivenLayout(
                        attachment.index,
                        attachment.layout(isFinal),
                        false,
                        attachment.path(isFinal ? "finalLayout" : "initialLayout")));
                all.add(new GivenLayout(
                        attachment.index,
                        attachment.stencilLayout(isFinal),
                        true,
                        attachment.stencilLayoutPath(isFinal)));
            }
        }
        for (Subpass subpass : pass.subpasses) {
            for (Reference reference : subpass.used) {
                if (reference.target().described) {
                    all.add(new GivenLayout(
                            reference.target().index, reference.layout, false, reference.path("layout")));
                    all.add(new GivenLayout(
                            reference.target().index, reference.stencilLayout(), true, reference.stencilLayoutPath()));
                }
            }
        }
        // A list as the key, since a record's first hashCode costs a new JVM several milliseconds.
        Set<List<Object>> seen = new HashSet<>();
        all.removeIf(given ->
                given.layout() == 0 || !seen.add(List.of(given.attachment(), given.layout(), given.isChained())));
        return List.copyOf(all);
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

    /** The subpass whose view mask reaches the last layer, in a pass that has one. */
    public Subpass withLastView() {
        Subpass last = pass.subpasses[0];
        for (Subpass subpass : pass.subpasses) {
            last = Integer.compareUnsigned(subpass.viewMask, last.viewMask) > 0 ? subpass : last;
        }
        return last;
    }

    /** The same among the subpasses that have an attachment in one of some roles, which one must. */
    public Subpass withLastView(int index, int roles) {
        Subpass last = firstUse(index, roles).subpass;
        for (Subpass subpass : pass.subpasses) {
            for (Reference reference : subpass.used) {
                if (reference.target().index == index
                        && (reference.role.bit & roles) != 0
                        && Integer.compareUnsigned(subpass.viewMask, last.viewMask) > 0) {
                    last = subpass;
                }
            }
        }
        return last;
    }

    /** The largest texel that a subpass gives a shading rate attachment; 0 if none does. */
    public long largestTexel(int index, Axis axis) {
        long largest = 0;
        for (Subpass subpass : pass.subpasses) {
            Attachment attachment = subpass.shadingRate == null ? null : subpass.shadingRate.attachment;
            if (attachment != null && attachment.index == index) {
                largest = Math.max(
                        largest, Integer.toUnsignedLong((int) axis.pick(subpass.texelWidth, subpass.texelHeight)));
            }
        }
        return largest;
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
