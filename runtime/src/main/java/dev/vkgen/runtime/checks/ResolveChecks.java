package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.predicate.Capability;
import org.jspecify.annotations.Nullable;

/** Colour resolve attachments, against the colour attachments that they resolve. */
public final class ResolveChecks {
    private ResolveChecks() {}

    public static void hasSource(CheckContext context) {
        requireSource(context, Subpass.of(context), null);
    }

    public static void hasSourceUnlessExternal(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        Capability external = subpass.pass.names.device.externalFormatResolve;
        if (!external.isOn(context)) {
            requireSource(context, subpass, external);
        }
    }

    public static void multisampledSource(CheckContext context) {
        requireMultisampledSource(context, Subpass.of(context), null);
    }

    public static void multisampledSourceUnlessExternal(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        Capability external = subpass.pass.names.device.externalFormatResolve;
        if (!external.isOn(context)) {
            requireMultisampledSource(context, subpass, external);
        }
    }

    public static void singleSampled(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        for (Reference resolve : subpass.resolves) {
            Attachment attachment = resolve.described(context);
            if (attachment != null && attachment.samples != subpass.pass.names.oneSample) {
                Faults.atIndex(context, resolve, "samples");
            }
        }
    }

    public static void sameFormat(CheckContext context) {
        requireSameFormat(context, Subpass.of(context), null);
    }

    public static void sameFormatUnlessExternal(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        Capability external = subpass.pass.names.device.externalFormatResolve;
        if (!external.isOn(context)) {
            requireSameFormat(context, subpass, external);
        }
    }

    private static void requireSource(CheckContext context, Subpass subpass, @Nullable Capability cure) {
        for (Reference resolve : subpass.resolves) {
            Reference color = subpass.sourceOf(resolve);
            if (color != null && !color.isUsed()) {
                suggest(Faults.atIndex(context, color).member(resolve.path("attachment")), resolve, cure);
            }
        }
    }

    private static void requireMultisampledSource(CheckContext context, Subpass subpass, @Nullable Capability cure) {
        for (Reference resolve : subpass.resolves) {
            Reference color = subpass.sourceOf(resolve);
            Attachment source = color == null ? null : color.described(context);
            if (color != null && source != null && source.samples == subpass.pass.names.oneSample) {
                suggest(
                        Faults.atIndex(context, color, "samples").conflict(resolve.path() + " resolves it"),
                        resolve,
                        cure);
            }
        }
    }

    private static void requireSameFormat(CheckContext context, Subpass subpass, @Nullable Capability cure) {
        for (Reference resolve : subpass.resolves) {
            Reference color = subpass.sourceOf(resolve);
            Attachment source = color == null ? null : color.described(context);
            Attachment target = source == null ? null : resolve.described(context);
            if (color != null && source != null && target != null && source.format != target.format) {
                suggest(Faults.mismatch(context, resolve, color, "format"), resolve, cure);
            }
        }
    }

    /** The feature lifts these rules, but it is meant for external formats alone. */
    private static void suggest(Context.Violation violation, Reference resolve, @Nullable Capability cure) {
        if (cure != null && resolve.target().external) {
            violation.allowedBy(cure.name());
        }
    }
}
