package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.Dependency;
import dev.vkgen.runtime.pass.Masks;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.PassChain;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;
import org.jspecify.annotations.Nullable;

/** Compares two render passes as the specification's section on their compatibility does. */
public final class PassCompatibility {
    /**
     * The first thing that two passes differ in.
     *
     * @param one its path in the create info of the first
     * @param other its path in that of the second
     * @param isCertain false for what the section calls for only by its words "otherwise identical", though neither a
     *     pipeline nor a framebuffer depends on it
     */
    public record Difference(String one, String other, boolean isCertain) {
        private static Difference at(String path) {
            return new Difference(path, path, true);
        }
    }

    private PassCompatibility() {}

    /**
     * Reports a violation if two passes are not compatible, with both sides of the first difference.
     *
     * @param onePath of the handle at fault, from the struct or call in hand
     * @param otherPath of the handle that it must be compatible with
     */
    public static void require(
            CheckContext context, StoredPass one, String onePath, StoredPass other, String otherPath) {
        Difference difference = between(one, other);
        if (difference != null) {
            report(context, difference, onePath, otherPath);
        }
    }

    /** Reports a difference, as {@link #require} does. */
    public static void report(CheckContext context, Difference difference, String onePath, String otherPath) {
        if (!difference.isCertain()) {
            context.undecided("the render passes differ only in what they preserve or do not use, or in input aspects");
            return;
        }
        context.violation(onePath)
                .member(onePath + "->" + difference.one())
                .member(otherPath + "->" + difference.other())
                .conflict("the two render passes differ in " + difference.one());
    }

    /** Null if they are compatible, and then it has allocated nothing. */
    public static @Nullable Difference between(StoredPass first, StoredPass second) {
        if (first.equals(second)) {
            return null;
        }
        Pass one = first.pass;
        Pass other = second.pass;
        long ignoredFlags = first.names.descriptionTransferFunction;
        if (one.subpassCount != other.subpassCount) {
            return Difference.at("subpassCount");
        }
        Difference found = null;
        for (int i = 0; found == null && i < one.subpasses.length; i++) {
            found = subpasses(one.subpasses[i], other.subpasses[i], ignoredFlags);
        }
        if (found == null && one.dependencyCount != other.dependencyCount) {
            return Difference.at("dependencyCount");
        }
        for (int i = 0; found == null && i < one.dependencies.length; i++) {
            found = dependencies(one.dependencies[i], other.dependencies[i]);
        }
        found = found != null ? found : chains(one, other, ignoredFlags);
        return found != null ? found : unused(one, other);
    }

    private static @Nullable Difference subpasses(Subpass one, Subpass other, long ignoredFlags) {
        boolean withResolves = one.pass.subpassCount > 1;
        Difference found = arrays(one, one.colors, other, other.colors, "colorAttachmentCount", ignoredFlags);
        if (found == null) {
            found = single(one, one.depthStencil, other, other.depthStencil, "pDepthStencilAttachment", ignoredFlags);
        }
        if (found == null) {
            found = arrays(one, one.inputs, other, other.inputs, "inputAttachmentCount", ignoredFlags);
        }
        if (found == null) {
            found = single(one, one.shadingRate, other, other.shadingRate, "pNext", ignoredFlags);
        }
        if (found == null && withResolves) {
            found = resolves(one, other, ignoredFlags);
        }
        return found != null ? found : settings(one, other);
    }

    private static @Nullable Difference resolves(Subpass one, Subpass other, long ignoredFlags) {
        Difference found = arrays(one, one.resolves, other, other.resolves, "pResolveAttachments", ignoredFlags);
        if (found == null) {
            found = single(one, one.depthStencilResolve, other, other.depthStencilResolve, "pNext", ignoredFlags);
        }
        if (found != null || !Reference.isPresentAndUsed(one.depthStencilResolve)) {
            return found;
        }
        if (one.depthResolveMode != other.depthResolveMode) {
            return Difference.at(one.resolvePath("depthResolveMode"));
        }
        return one.stencilResolveMode != other.stencilResolveMode
                ? Difference.at(one.resolvePath("stencilResolveMode"))
                : null;
    }

    private static @Nullable Difference settings(Subpass one, Subpass other) {
        if (one.flags != other.flags) {
            return Difference.at(one.path("flags"));
        }
        if (one.bindPoint != other.bindPoint) {
            return Difference.at(one.path("pipelineBindPoint"));
        }
        if (one.viewMask != other.viewMask) {
            return new Difference(one.viewMaskPath(), other.viewMaskPath(), true);
        }
        if (Reference.isPresentAndUsed(one.shadingRate)
                && (one.texelWidth != other.texelWidth || one.texelHeight != other.texelHeight)) {
            return Difference.at(one.texelSizePath());
        }
        if (one.rendersToSingleSampled != other.rendersToSingleSampled) {
            return Difference.at(one.singleSampledPath("multisampledRenderToSingleSampledEnable"));
        }
        return one.rendersToSingleSampled && one.rasterizationSamples != other.rasterizationSamples
                ? Difference.at(one.singleSampledPath("rasterizationSamples"))
                : null;
    }

    private static @Nullable Difference arrays(
            Subpass one, Reference[] ones, Subpass other, Reference[] others, String absent, long ignoredFlags) {
        Difference found = null;
        for (int i = 0; found == null && i < Math.max(ones.length, others.length); i++) {
            found = single(
                    one,
                    i < ones.length ? ones[i] : null,
                    other,
                    i < others.length ? others[i] : null,
                    absent,
                    ignoredFlags);
        }
        return found;
    }

    /** Takes the member of a subpass that shows why it has no such reference. */
    private static @Nullable Difference single(
            Subpass one,
            @Nullable Reference ours,
            Subpass other,
            @Nullable Reference theirs,
            String absent,
            long ignoredFlags) {
        Attachment first = ours == null ? null : ours.attachment;
        Attachment second = theirs == null ? null : theirs.attachment;
        if (first != null && second != null) {
            return descriptions(first, second, ignoredFlags);
        }
        return first == null && second == null
                ? null
                : new Difference(
                        ours == null ? one.path(absent) : ours.path("attachment"),
                        theirs == null ? other.path(absent) : theirs.path("attachment"),
                        true);
    }

    private static @Nullable Difference descriptions(Attachment one, Attachment other, long ignoredFlags) {
        String member = null;
        if (one.format != other.format || one.externalFormat != other.externalFormat) {
            member = "format";
        } else if (one.samples != other.samples) {
            member = "samples";
        } else if (((one.flags() ^ other.flags()) & ~ignoredFlags) != 0) {
            member = "flags";
        }
        return member == null
                ? null
                : new Difference(one.path(member), other.path(member), one.described && other.described);
    }

    private static @Nullable Difference dependencies(Dependency one, Dependency other) {
        if (one.srcSubpass != other.srcSubpass || one.dstSubpass != other.dstSubpass) {
            return Difference.at(one.path(one.srcSubpass != other.srcSubpass ? "srcSubpass" : "dstSubpass"));
        }
        String mask = null;
        if (one.srcStages != other.srcStages || one.dstStages != other.dstStages) {
            mask = one.srcStages != other.srcStages ? "srcStageMask" : "dstStageMask";
        } else if (one.accessesInEffect(true) != other.accessesInEffect(true)) {
            mask = "srcAccessMask";
        } else if (one.accessesInEffect(false) != other.accessesInEffect(false)) {
            mask = "dstAccessMask";
        }
        if (mask != null) {
            return new Difference(one.stagePath(mask), other.stagePath(mask), true);
        }
        if (one.flags != other.flags) {
            return Difference.at(one.path("dependencyFlags"));
        }
        return one.viewOffset() != other.viewOffset()
                ? new Difference(one.viewOffsetPath(), other.viewOffsetPath(), true)
                : null;
    }

    private static @Nullable Difference chains(Pass first, Pass second, long ignoredFlags) {
        PassChain one = first.chain;
        PassChain other = second.chain;
        if (first.flags != second.flags) {
            return Difference.at("flags");
        }
        Masks ours = one.correlationMasks;
        Masks theirs = other.correlationMasks;
        for (int i = 0; i < Math.max(ours.length(), theirs.length()); i++) {
            if (i >= ours.length() || i >= theirs.length() || ours.get(i) != theirs.get(i)) {
                return new Difference(one.correlationMasksPath(), other.correlationMasksPath(), true);
            }
        }
        if (one.tileFlags != other.tileFlags) {
            return Difference.at(one.tilePath("flags"));
        }
        if (one.apronWidth != other.apronWidth || one.apronHeight != other.apronHeight) {
            return Difference.at(one.tilePath("tileApronSize"));
        }
        boolean hasMap = isDescribed(first, one.densityMap);
        if (hasMap != isDescribed(second, other.densityMap)) {
            return Difference.at(one.densityPath());
        }
        return hasMap
                ? descriptions(first.attachments[one.densityMap], second.attachments[other.densityMap], ignoredFlags)
                : null;
    }

    private static boolean isDescribed(Pass pass, int attachment) {
        return attachment >= 0 && attachment < pass.attachments.length;
    }

    /** Finds the differences that are not certain to count. */
    private static @Nullable Difference unused(Pass one, Pass other) {
        boolean ignoresResolves = one.subpassCount == 1
                && (one.has(Role.RESOLVE)
                        || other.has(Role.RESOLVE)
                        || one.has(Role.DEPTH_STENCIL_RESOLVE)
                        || other.has(Role.DEPTH_STENCIL_RESOLVE));
        boolean differs = (one.attachmentCount != other.attachmentCount && !ignoresResolves)
                || one.chain.inputAspects.length != other.chain.inputAspects.length;
        for (int i = 0; i < one.subpasses.length; i++) {
            Subpass ours = one.subpasses[i];
            Subpass theirs = other.subpasses[i];
            differs |= ours.preserves.length != theirs.preserves.length;
            for (int k = 0; k < Math.min(ours.inputs.length, theirs.inputs.length); k++) {
                differs |= ours.inputs[k].aspectMask != theirs.inputs[k].aspectMask;
            }
        }
        return differs ? new Difference("", "", false) : null;
    }
}
