package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A subpass in either version, with what its chain adds. An array that cannot be read counts as empty. */
public final class Subpass {
    static final Reference[] NONE = {};

    public final Pass pass;
    public final int index;
    public final int flags;
    public final int bindPoint;

    /** From the subpass, or for version 1 from the pass's multiview struct. */
    public final int viewMask;

    public final long inputCount;
    public final Reference[] inputs;
    public final Reference[] colors;
    public final Reference[] resolves;
    public final Reference[] preserves;

    /** Null for a null pointer; see also {@link #used}. */
    public final @Nullable Reference depthStencil;

    public final @Nullable Reference depthStencilResolve;
    public final @Nullable Reference shadingRate;

    /** Every reference that names an attachment, preserved ones last. */
    public final Reference[] used;

    /** Whether a {@code VkSubpassDescriptionDepthStencilResolve} is chained, which the two modes are from. */
    public final boolean hasResolveInfo;

    public final int depthResolveMode;
    public final int stencilResolveMode;

    /** Whether multisampled rendering to single-sampled attachments is on, with {@link #rasterizationSamples}. */
    public final boolean rendersToSingleSampled;

    public final int rasterizationSamples;

    /** The size of a texel of {@link #shadingRate}. */
    public final int texelWidth;

    public final int texelHeight;

    @Nullable
    Dependency incoming;

    @Nullable
    Dependency outgoing;

    private boolean whole = true;
    private int usedCount;

    Subpass(Pass pass, int index, long address, int firstVersionViewMask) {
        PassVersionOffsets at = pass.at;
        ChainedStructOffsets chained = pass.names.extensions;
        this.pass = pass;
        this.index = index;
        flags = Memory.int32(address + at.subpassFlags);
        bindPoint = Memory.int32(address + at.bindPoint);
        viewMask = at.second ? Memory.int32(address + at.viewMask) : firstVersionViewMask;
        inputCount = at.inputs.count(address);
        inputs = readArray(Role.INPUT, at.inputs, address);
        colors = readArray(Role.COLOR, at.colors, address);
        resolves = at.resolves.pointer(address) == 0 ? NONE : readArray(Role.RESOLVE, at.resolves, address);
        depthStencil = readPointer(Role.DEPTH_STENCIL, address + at.depthStencil);

        boolean extended = at.second && NextChain.next(address) != 0;
        long resolve = extended ? chained.resolve.in(address) : 0;
        hasResolveInfo = resolve != 0;
        depthResolveMode = hasResolveInfo ? Memory.int32(resolve + chained.depthResolveMode) : 0;
        stencilResolveMode = hasResolveInfo ? Memory.int32(resolve + chained.stencilResolveMode) : 0;
        depthStencilResolve =
                hasResolveInfo ? readPointer(Role.DEPTH_STENCIL_RESOLVE, resolve + chained.resolveReference) : null;
        long rate = extended ? chained.shadingRate.in(address) : 0;
        shadingRate = rate == 0 ? null : readPointer(Role.SHADING_RATE, rate + chained.shadingRateReference);
        texelWidth = rate == 0 ? 0 : Memory.int32(rate + chained.texelWidth);
        texelHeight = rate == 0 ? 0 : Memory.int32(rate + chained.texelHeight);
        long single = extended ? chained.singleSampled.in(address) : 0;
        rendersToSingleSampled = single != 0 && Memory.int32(single + chained.singleSampledEnable) != 0;
        rasterizationSamples = single == 0 ? 0 : Memory.int32(single + chained.rasterizationSamples);

        preserves = readArray(Role.PRESERVE, at.preserves, address);
        used = pass.takeUsed(usedCount);
    }

    /** The subpass that the struct in hand is. If not all of it can be read, the rule is reported as undecided. */
    public static Subpass of(CheckContext context) {
        return Objects.requireNonNull(enclosing(context));
    }

    /** Like {@link #of}, for a struct that may stand alone. It is then null, and the rule undecided. */
    public static @Nullable Subpass enclosing(CheckContext context) {
        Frame frame = context.frame();
        Subpass subpass = frame.view() instanceof Subpass known ? known : Locator.subpass(frame);
        if (subpass == null) {
            context.undecided("it needs the enclosing subpass");
        } else if (!subpass.whole) {
            context.undecided(Pass.PARTIAL);
        }
        return subpass;
    }

    /** The colour reference that a resolve reference stands beside; null if that is unused or this is unreadable. */
    public @Nullable Reference sourceOf(Reference resolve) {
        return resolve.isUsed() && resolve.position < colors.length ? colors[resolve.position] : null;
    }

    /** The first in the list of dependencies that lead here from another subpass. */
    public @Nullable Dependency incoming() {
        return incoming;
    }

    /** Some dependency that leads from here to another subpass. */
    public @Nullable Dependency outgoing() {
        return outgoing;
    }

    /** The reference at a place of a member; null where that could not be read. */
    @Nullable
    Reference reference(String member, int position) {
        for (Reference[] array : new Reference[][] {inputs, colors, resolves}) {
            if (position >= 0 && position < array.length && array[0].role.member.equals(member)) {
                return array[position];
            }
        }
        for (Reference single : new @Nullable Reference[] {depthStencil, depthStencilResolve, shadingRate}) {
            if (single != null && single.role.member.equals(member)) {
                return single;
            }
        }
        return null;
    }

    /** The path of one of its members from the pass, or from itself if it stands alone. */
    public String path(String member) {
        return pass.isGiven ? "pSubpasses[" + index + "]." + member : member;
    }

    public String viewMaskPath() {
        return pass.at.second ? path("viewMask") : pass.names.extensions.viewMasksPath + "[" + index + "]";
    }

    public String texelSizePath() {
        return path(pass.names.extensions.shadingRate.step() + ".shadingRateAttachmentTexelSize");
    }

    /** The path of a member of its chained depth and stencil resolve struct. */
    public String resolvePath(String member) {
        return path(pass.names.extensions.resolve.step() + "." + member);
    }

    /** The path of a member of its chained struct for multisampled rendering to single-sampled attachments. */
    public String singleSampledPath(String member) {
        return path(pass.names.extensions.singleSampled.step() + "." + member);
    }

    private Reference[] readArray(Role role, Span span, long struct) {
        long count = span.count(struct);
        if (count == 0) {
            return NONE;
        }
        long start = span.pointer(struct);
        if (!pass.admit(start, count)) {
            whole = false;
            return NONE;
        }
        Reference[] references = new Reference[(int) count];
        for (int i = 0; i < references.length; i++) {
            references[i] = read(role, i, start + (long) i * span.stride());
        }
        return references;
    }

    private @Nullable Reference readPointer(Role role, long slot) {
        long address = Memory.int64(slot);
        return address == 0 ? null : read(role, 0, address);
    }

    private Reference read(Role role, int position, long address) {
        int number = Memory.int32(role == Role.PRESERVE ? address : address + pass.at.index);
        Attachment attachment = number == pass.names.unused ? null : pass.attachment(number);
        Reference reference = new Reference(this, role, position, attachment, address);
        if (attachment != null) {
            Use use = attachment.lastUse;
            if (use == null || use.subpass.index != index) {
                use = new Use(this, use, reference);
                attachment.lastUse = use;
            }
            if (attachment.firstUse == null && role != Role.PRESERVE) {
                attachment.firstUse = use;
            }
            use.roles |= role.bit;
            attachment.roles |= role.bit;
            pass.roles |= role.bit;
            reference.use = use;
            pass.addUsed(usedCount++, reference);
        }
        return reference;
    }
}
