package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Device.Tiling;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.DeviceNames;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.PassSymbols;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.predicate.FormatSupport;
import dev.vkgen.runtime.predicate.Limit;

/** Whether the device can use the format of an attachment as a subpass does. */
public final class FormatFeatureChecks {
    private FormatFeatureChecks() {}

    public static void inputs(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        for (Reference input : subpass.inputs) {
            require(context, input, inputFeatures(subpass));
        }
    }

    public static void inputsUnlessExternal(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        DeviceNames device = subpass.pass.names.device;
        for (Reference input : subpass.inputs) {
            boolean mayBeSpared =
                    input.isUsed() && input.target().external && device.externalFormatResolve.isOn(context);
            long wanted = inputFeatures(subpass);
            Limit spares = device.nullColorAttachment;
            if (!mayBeSpared || (spares.isKnown(context) && spares.value(context) == 0)) {
                require(context, input, wanted);
            } else if (!spares.isKnown(context) && (features(context, input, wanted) & wanted) == 0) {
                spares.require(context);
            }
        }
    }

    public static void colors(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        for (Reference color : subpass.colors) {
            require(context, color, subpass.pass.names.featureColor);
        }
    }

    public static void resolves(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        for (Reference resolve : subpass.resolves) {
            require(context, resolve, subpass.pass.names.featureColor);
        }
    }

    public static void resolvesWithFormat(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        for (Reference resolve : subpass.resolves) {
            if (!resolve.hasUndefinedFormat(context)) {
                require(context, resolve, subpass.pass.names.featureColor);
            }
        }
    }

    public static void depthStencil(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        if (subpass.depthStencil != null) {
            require(context, subpass.depthStencil, subpass.pass.names.featureDepthStencil);
        }
    }

    public static void depthStencilResolve(CheckContext context) {
        Reference resolve = DepthResolveChecks.usedResolve(context);
        if (resolve != null) {
            require(context, resolve, resolve.subpass.pass.names.featureDepthStencil);
        }
    }

    public static void shadingRates(CheckContext context) {
        Pass pass = Pass.of(context);
        for (Subpass subpass : pass.subpasses) {
            Reference rate = subpass.shadingRate;
            if (rate == null || !rate.isUsed()) {
                continue;
            }
            // No other rule bounds this index, and an attachment that is not there has no such format.
            if (Integer.toUnsignedLong(rate.target().index) >= pass.attachmentCount) {
                Faults.atIndex(context, rate).member("attachmentCount").conflict("there is no such attachment");
            } else {
                require(context, rate, pass.names.featureShadingRate);
            }
        }
    }

    public static void linearInputs(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        requireLinear(context, subpass, subpass.inputs, inputFeatures(subpass));
    }

    public static void linearColors(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        requireLinear(context, subpass, subpass.colors, subpass.pass.names.featureColor);
    }

    public static void linearResolves(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        requireLinear(context, subpass, subpass.resolves, subpass.pass.names.featureColor);
    }

    private static long inputFeatures(Subpass subpass) {
        return subpass.pass.names.featureColor | subpass.pass.names.featureDepthStencil;
    }

    private static void require(CheckContext context, Reference reference, long anyOf) {
        if ((features(context, reference, anyOf) & anyOf) == 0) {
            Faults.atIndex(context, reference, "format")
                    .conflict("the device does not give this format "
                            + reference
                                    .subpass
                                    .pass
                                    .names
                                    .describe("VkFormatFeatureFlagBits", anyOf)
                                    .replace(" | ", " or "));
        }
    }

    /**
     * No struct shows the tiling of the image, but a format that no other tiling allows here leaves only the linear. One
     * that optimal tiling allows is taken to be used so, unless the description shows that linear tiling would fail.
     */
    private static void requireLinear(CheckContext context, Subpass subpass, Reference[] references, long otherwise) {
        PassSymbols names = subpass.pass.names;
        if (!names.device.linearColorAttachment.isOn(context)) {
            return;
        }
        long linear = names.featureLinearColor;
        for (Reference reference : references) {
            Attachment attachment = reference.described(context);
            if (attachment == null
                    || (FormatSupport.hasAny(context, attachment.formatIndex, Tiling.OPTIMAL, otherwise)
                            && !FormatSupport.lacksAll(context, attachment.formatIndex, Tiling.LINEAR, linear))
                    || (features(context, reference, linear) & linear) != 0) {
                continue;
            }
            if ((features(context, reference, otherwise) & otherwise) != 0) {
                context.undecided("no struct shows the tiling of an attachment's image");
            } else {
                Faults.atIndex(context, reference, "format").conflict("no tiling of this format allows the use");
            }
        }
    }

    /** Every feature where there is nothing to report: the reference is unused, or the rule is now undecided. */
    private static long features(CheckContext context, Reference reference, long anyOf) {
        Attachment attachment = reference.described(context);
        if (attachment == null) {
            return FormatSupport.UNKNOWN;
        }
        if (attachment.format == reference.subpass.pass.names.formatUndefined && !attachment.external) {
            return 0;
        }
        long features = FormatSupport.features(context, attachment.formatIndex, anyOf);
        if (features == FormatSupport.UNKNOWN) {
            context.undecided(FormatSupport.MISSING);
        }
        return features;
    }
}
