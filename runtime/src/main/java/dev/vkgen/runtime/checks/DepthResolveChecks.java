package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Subpass;
import org.jspecify.annotations.Nullable;

/** A depth/stencil resolve attachment, against the attachment that it resolves. */
public final class DepthResolveChecks {
    private DepthResolveChecks() {}

    public static void hasSource(CheckContext context) {
        Reference resolve = usedResolve(context);
        if (resolve != null && !Reference.isPresentAndUsed(resolve.subpass.depthStencil)) {
            reportNoSource(context, resolve);
        }
    }

    /** For the wording that speaks of an unused source, and not of a null pointer. */
    public static void sourceIsNotUnused(CheckContext context) {
        Reference resolve = usedResolve(context);
        if (resolve == null) {
            return;
        }
        Reference source = resolve.subpass.depthStencil;
        if (source == null) {
            context.undecided("this wording does not say whether pDepthStencilAttachment may be NULL");
        } else if (!source.isUsed()) {
            reportNoSource(context, resolve);
        }
    }

    public static void multisampledSource(CheckContext context) {
        Reference resolve = usedResolve(context);
        Reference source = resolve == null ? null : resolve.subpass.depthStencil;
        Attachment attachment = source == null ? null : source.described(context);
        if (source != null && attachment != null && attachment.samples == source.subpass.pass.names.oneSample) {
            Faults.atIndex(context, source, "samples").conflict("the subpass resolves it");
        }
    }

    public static void singleSampled(CheckContext context) {
        Reference resolve = usedResolve(context);
        Attachment attachment = resolve == null ? null : resolve.described(context);
        if (resolve != null && attachment != null && attachment.samples != resolve.subpass.pass.names.oneSample) {
            Faults.atIndex(context, resolve, "samples");
        }
    }

    public static void sameDepth(CheckContext context) {
        requireSameComponent(context, "D");
    }

    public static void sameStencil(CheckContext context) {
        requireSameComponent(context, "S");
    }

    /** The resolve reference of the enclosing subpass; null if there is none, or it is unused. */
    static @Nullable Reference usedResolve(CheckContext context) {
        Subpass subpass = Subpass.enclosing(context);
        return subpass != null && Reference.isPresentAndUsed(subpass.depthStencilResolve)
                ? subpass.depthStencilResolve
                : null;
    }

    private static void requireSameComponent(CheckContext context, String name) {
        Reference resolve = usedResolve(context);
        Reference source = resolve == null ? null : resolve.subpass.depthStencil;
        if (resolve == null || source == null || !source.isUsed()) {
            return;
        }
        FormatInfo target = resolve.format(context);
        FormatInfo.Component wanted = target == null ? null : component(target, name);
        FormatInfo given = wanted == null ? null : source.format(context);
        if (wanted == null || given == null) {
            return;
        }
        FormatInfo.Component found = component(given, name);
        if (found == null
                || found.bits() != wanted.bits()
                || !found.numericType().equals(wanted.numericType())) {
            Faults.mismatch(context, resolve, source, "format");
        }
    }

    private static FormatInfo.@Nullable Component component(FormatInfo format, String name) {
        return format.component(name).orElse(null);
    }

    private static void reportNoSource(CheckContext context, Reference resolve) {
        Faults.atIndex(context, resolve).conflict("the subpass has no depth/stencil attachment to resolve");
    }
}
