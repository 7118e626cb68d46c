package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.PassSymbols;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.predicate.ValidValues;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The depth and stencil resolve modes, against what the device supports. They apply to the resolve attachment or, in a
 * subpass that renders multisampled to single-sampled attachments, to the depth/stencil attachment itself.
 */
public final class ResolveModeChecks {
    private static final String DEPTH = "depthResolveMode";
    private static final String STENCIL = "stencilResolveMode";

    private ResolveModeChecks() {}

    public static void validDepthMode(CheckContext context) {
        requireValid(context, true);
    }

    public static void validStencilMode(CheckContext context) {
        requireValid(context, false);
    }

    public static void supportedDepthMode(CheckContext context) {
        requireSupported(context, DepthResolveChecks.usedResolve(context), true);
    }

    public static void supportedStencilMode(CheckContext context) {
        requireSupported(context, DepthResolveChecks.usedResolve(context), false);
    }

    public static void identicalModes(CheckContext context) {
        requireAlike(context, DepthResolveChecks.usedResolve(context), false);
    }

    public static void identicalModesOrNone(CheckContext context) {
        requireAlike(context, DepthResolveChecks.usedResolve(context), true);
    }

    public static void someModeInPlace(CheckContext context) {
        Reference reference = resolvedInPlace(context);
        if (reference != null && isNone(reference.subpass, true) && isNone(reference.subpass, false)) {
            reportBoth(context, reference.subpass);
        }
    }

    public static void supportedDepthModeInPlace(CheckContext context) {
        requireSupported(context, resolvedInPlace(context), true);
    }

    public static void supportedStencilModeInPlace(CheckContext context) {
        requireSupported(context, resolvedInPlace(context), false);
    }

    public static void identicalModesInPlace(CheckContext context) {
        requireAlike(context, resolvedInPlace(context), false);
    }

    public static void identicalModesOrNoneInPlace(CheckContext context) {
        requireAlike(context, resolvedInPlace(context), true);
    }

    private static @Nullable Reference resolvedInPlace(CheckContext context) {
        Subpass subpass = Subpass.enclosing(context);
        return subpass != null && subpass.rendersToSingleSampled && Reference.isPresentAndUsed(subpass.depthStencil)
                ? subpass.depthStencil
                : null;
    }

    private static void requireValid(CheckContext context, boolean depth) {
        Reference target = DepthResolveChecks.usedResolve(context);
        if (target == null) {
            return;
        }
        ValidValues modes = Objects.requireNonNull(target.subpass.pass.names.device.resolveModes);
        int mode = mode(target.subpass, depth);
        if (!modes.isValue(context, mode) && hasAspect(context, target, depth)) {
            modes.checkValue(context, depth ? DEPTH : STENCIL, mode);
        }
    }

    private static void requireSupported(CheckContext context, @Nullable Reference target, boolean depth) {
        if (target == null || isNone(target.subpass, depth) || !hasAspect(context, target, depth)) {
            return;
        }
        PassSymbols names = target.subpass.pass.names;
        Limit supported = depth ? names.device.depthResolveModes : names.device.stencilResolveModes;
        int mode = mode(target.subpass, depth);
        if (Integer.bitCount(mode) > 1) {
            context.violation(depth ? DEPTH : STENCIL).conflict("it is more than one mode");
        } else if (supported.require(context) && (supported.value(context) & Integer.toUnsignedLong(mode)) == 0) {
            context.violation(depth ? DEPTH : STENCIL)
                    .value(supported.name(), names.describe("VkResolveModeFlagBitsKHR", supported.value(context)));
        }
    }

    /** Applies where {@code independentResolve} is false, and {@code independentResolveNone} is {@code orNone}. */
    private static void requireAlike(CheckContext context, @Nullable Reference target, boolean orNone) {
        if (target == null) {
            return;
        }
        Subpass subpass = target.subpass;
        Limit independent = subpass.pass.names.device.independentResolve;
        Limit independentNone = subpass.pass.names.device.independentResolveNone;
        if (subpass.depthResolveMode == subpass.stencilResolveMode
                || (orNone && (isNone(subpass, true) || isNone(subpass, false)))
                || (independent.isKnown(context) && independent.value(context) != 0)
                || (independentNone.isKnown(context) && (independentNone.value(context) != 0) != orNone)) {
            return;
        }
        if (hasAspect(context, target, true)
                && hasAspect(context, target, false)
                && independent.require(context)
                && independentNone.require(context)) {
            reportBoth(context, subpass).value(independent.name(), false).value(independentNone.name(), orNone);
        }
    }

    private static boolean hasAspect(CheckContext context, Reference target, boolean depth) {
        FormatInfo format = target.format(context);
        return format != null && (depth ? format.hasDepth() : format.hasStencil());
    }

    private static int mode(Subpass subpass, boolean depth) {
        return depth ? subpass.depthResolveMode : subpass.stencilResolveMode;
    }

    private static boolean isNone(Subpass subpass, boolean depth) {
        return mode(subpass, depth) == subpass.pass.names.resolveNone;
    }

    private static Context.Violation reportBoth(CheckContext context, Subpass subpass) {
        return Faults.at(context, subpass.resolvePath(DEPTH)).member(subpass.resolvePath(STENCIL));
    }
}
