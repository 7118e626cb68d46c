package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.InputAspect;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Subpass;

/** Which aspects of its input attachments a subpass says that it reads. */
public final class InputAspectChecks {
    private InputAspectChecks() {}

    public static void inputIndex(CheckContext context) {
        Pass pass = Pass.of(context);
        for (InputAspect aspect : pass.chain.inputAspects) {
            Subpass subpass = pass.subpass(aspect.subpass(), context);
            if (subpass != null && Integer.toUnsignedLong(aspect.inputAttachmentIndex()) >= subpass.inputCount) {
                Faults.at(context, pass.chain.aspectPath(aspect, "inputAttachmentIndex"))
                        .member(subpass.path("inputAttachmentCount"));
            }
        }
    }

    public static void chainedMasks(CheckContext context) {
        Pass pass = Pass.of(context);
        for (InputAspect aspect : pass.chain.inputAspects) {
            Subpass subpass = pass.subpass(aspect.subpass());
            int index = aspect.inputAttachmentIndex();
            // An element that names no input attachment corresponds to none.
            if (subpass != null && index >= 0 && index < subpass.inputs.length) {
                Reference input = subpass.inputs[index];
                long missing = missingAspects(context, input, aspect.aspectMask());
                if (missing != 0) {
                    report(context, pass.chain.aspectPath(aspect, "aspectMask"), input, missing);
                }
            }
        }
    }

    public static void referenceMasks(CheckContext context) {
        for (Subpass subpass : Pass.of(context).subpasses) {
            for (Reference input : subpass.inputs) {
                long missing = missingAspects(context, input, input.aspectMask);
                if (missing != 0) {
                    report(context, input.path("aspectMask"), input, missing);
                }
            }
        }
    }

    private static long missingAspects(CheckContext context, Reference input, int mask) {
        FormatInfo format = input.format(context);
        return format == null ? 0 : Integer.toUnsignedLong(mask) & ~input.subpass.pass.names.aspectsOf(format);
    }

    private static void report(CheckContext context, String path, Reference input, long missing) {
        Faults.at(context, path)
                .member(input.descriptionPath("format"))
                .conflict("the format lacks " + input.subpass.pass.names.describe("VkImageAspectFlagBits", missing));
    }
}
