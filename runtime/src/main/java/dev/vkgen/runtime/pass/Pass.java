package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.support.StructType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A render pass in either version, read once for all its checks. A subpass or dependency that is validated alone gets
 * a pass that is not {@link #isGiven}. An array that cannot be read counts as empty. Its paths start at its create
 * info, and it is valid as long as that memory is.
 */
public final class Pass {
    static final String PARTIAL = Span.UNREADABLE;

    private static final Attachment[] NO_ATTACHMENTS = {};
    private static final Subpass[] NO_SUBPASSES = {};
    private static final Dependency[] NO_DEPENDENCIES = {};

    public final PassSymbols names;

    /** Whether there is a create info, so that the members below mean something. */
    public final boolean isGiven;

    public final int flags;
    public final long attachmentCount;
    public final long subpassCount;
    public final long dependencyCount;
    public final Attachment[] attachments;
    public final Subpass[] subpasses;
    public final Dependency[] dependencies;
    public final PassChain chain;

    final PassVersionOffsets at;
    int roles;
    private long budget = Memory.MAX_TOTAL;
    private boolean whole = true;
    private @Nullable Map<Integer, Attachment> undescribed;
    private Reference[] usedSoFar = new Reference[16];

    /** Takes the address of the create info, or 0 where there is none. */
    Pass(PassSymbols names, PassVersionOffsets at, long address) {
        this.names = names;
        this.at = at;
        isGiven = address != 0;
        flags = isGiven ? Memory.int32(address + at.passFlags) : 0;
        attachmentCount = isGiven ? at.attachments.count(address) : 0;
        subpassCount = isGiven ? at.subpasses.count(address) : 0;
        dependencyCount = isGiven ? at.dependencies.count(address) : 0;
        chain = new PassChain(this, address);

        long start = attachmentCount == 0 ? 0 : at.attachments.pointer(address);
        attachments = attachmentCount != 0 && admit(start, attachmentCount)
                ? new Attachment[(int) attachmentCount]
                : NO_ATTACHMENTS;
        for (int i = 0; i < attachments.length; i++) {
            attachments[i] = new Attachment(this, i, start + (long) i * at.attachments.stride());
        }
        start = subpassCount == 0 ? 0 : at.subpasses.pointer(address);
        subpasses = subpassCount != 0 && admit(start, subpassCount) ? new Subpass[(int) subpassCount] : NO_SUBPASSES;
        for (int i = 0; i < subpasses.length; i++) {
            int viewMask = i < chain.viewMasks.length() ? chain.viewMasks.get(i) : 0;
            subpasses[i] = new Subpass(this, i, start + (long) i * at.subpasses.stride(), viewMask);
        }
        start = dependencyCount == 0 ? 0 : at.dependencies.pointer(address);
        dependencies = dependencyCount != 0 && admit(start, dependencyCount)
                ? new Dependency[(int) dependencyCount]
                : NO_DEPENDENCIES;
        for (int i = 0; i < dependencies.length; i++) {
            dependencies[i] = new Dependency(this, i, start + (long) i * at.dependencies.stride());
            link(dependencies[i]);
        }
    }

    /** The view of the create info at an address. Of any other struct, a pass that is not {@link #isGiven}. */
    public static Pass at(StructType type, long address) {
        PassSymbols names = PassSymbols.of(type.catalog());
        PassVersionOffsets at = names.versionOf(type);
        return new Pass(names, at, at.pass.is(type) ? address : 0);
    }

    private void link(Dependency dependency) {
        Subpass source = subpass(dependency.srcSubpass);
        Subpass destination = subpass(dependency.dstSubpass);
        if (source != null && destination != null && source.index != destination.index) {
            source.outgoing = dependency;
            dependency.nextIncoming = destination.incoming;
            destination.incoming = dependency;
        }
    }

    /**
     * The render pass that the struct in hand is or belongs to. If there is none, or not all of it can be read, the rule
     * is reported as undecided; a check may still find violations in the rest.
     */
    public static Pass of(CheckContext context) {
        Frame frame = context.frame();
        Pass pass = frame.view() instanceof Pass known ? known : Locator.pass(frame);
        pass.require(context);
        return pass;
    }

    /** Whether there is a create info and all of it could be read. If not, the rule is reported as undecided. */
    public boolean require(CheckContext context) {
        if (requireGiven(context) && !whole) {
            context.undecided(PARTIAL);
        }
        return isWhole();
    }

    /** Whether there is a create info. If not, the rule is reported as undecided. */
    public boolean requireGiven(CheckContext context) {
        if (!isGiven) {
            context.undecided("it needs the enclosing render pass");
        }
        return isGiven;
    }

    /** Whether some subpass has an attachment in this role. */
    public boolean has(Role role) {
        return (roles & role.bit) != 0;
    }

    /** Whether an index has been met that {@link #attachments} does not reach. */
    public boolean namesUndescribed() {
        return undescribed != null;
    }

    public boolean isWhole() {
        return isGiven && whole;
    }

    /** The subpass of an index; null if it is out of range, as {@code VK_SUBPASS_EXTERNAL} is. */
    public @Nullable Subpass subpass(int index) {
        return index >= 0 && index < subpasses.length ? subpasses[index] : null;
    }

    /** Like {@link #subpass(int)}, but where it is null the rule is reported as undecided. */
    public @Nullable Subpass subpass(int index, CheckContext context) {
        Subpass subpass = subpass(index);
        if (subpass == null && requireGiven(context)) {
            context.undecided("it needs a subpass that the pass does not give");
        }
        return subpass;
    }

    /** The attachment of an index. One that is out of range is not described, but still has an identity. */
    public Attachment attachment(int index) {
        if (index >= 0 && index < attachments.length) {
            return attachments[index];
        }
        if (undescribed == null) {
            undescribed = new HashMap<>();
        }
        return undescribed.computeIfAbsent(index, absent -> new Attachment(this, absent));
    }

    /** Whether an array may be read. Arrays may overlap, so it is the total that bounds the work. */
    boolean admit(long start, long count) {
        boolean readable = count == 0 || (Memory.isReadable(start, count) && count <= budget);
        budget -= readable ? count : 0;
        whole &= readable;
        return readable;
    }

    /** Chains may be shared too, so each search of one counts towards the total. */
    void countChain(long head) {
        budget -= NextChain.steps(head);
    }

    void addUsed(int position, Reference reference) {
        if (position == usedSoFar.length) {
            usedSoFar = Arrays.copyOf(usedSoFar, 2 * position);
        }
        usedSoFar[position] = reference;
    }

    Reference[] takeUsed(int count) {
        Reference[] used = new Reference[count];
        System.arraycopy(usedSoFar, 0, used, 0, count);
        return used;
    }
}
