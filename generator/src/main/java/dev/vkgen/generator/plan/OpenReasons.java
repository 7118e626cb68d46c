package dev.vkgen.generator.plan;

import dev.vkgen.spec.model.Rule;

/** Says why a sentence that nothing checks is open: what it would need, as far as its words show that. */
final class OpenReasons {
    /** A reason, then the words that call for it. The first that applies is given. */
    private static final String[][] REASONS = {
        {
            "it needs a shader, and SPIR-V is out of scope",
            "SPIR-V",
            "OpExecutionMode",
            "OpType",
            "OpImage",
            "OpCapability",
            "Execution Mode",
            "Execution Model",
            "execution mode",
            "execution model",
            "decorated with",
            "decoration",
            "shader code",
            "statically use",
            "statically access",
            "statically write",
            "entry point",
            "accessed as a result of this command",
            "accessed by this command",
            "sampled as a result of this command"
        },
        {
            "it needs the state of a queue, and queues and synchronisation are out of scope",
            "pending state",
            "completed execution",
            "executed on a VkDevice",
            "executed on the device",
            "submitted commands",
            "signaled",
            "when this command is executed",
            "externally synchronized",
            "in use by"
        },
        {
            "it needs the layout that an image is in, which is out of scope",
            "must be in the layout",
            "current layout",
            "specify the layout of"
        },
        {
            "it needs the values of dynamic state, which are out of scope",
            "must have been called",
            "current value of",
            "last call to vkCmdSet",
            "most recent call to vkCmdSet",
            "set with vkCmdSet",
            "set by vkCmdSet"
        },
        {
            "it needs the contents of descriptors, which are out of scope",
            "bound descriptor set",
            "descriptors in each bound",
            "descriptor set must have been bound"
        },
        {
            "it needs the answer to a query of the driver",
            "returned by vk",
            "reported by vk",
            "as returned in",
            "returned from a call"
        },
    };

    private OpenReasons() {}

    static String of(Rule rule) {
        String text = rule.text();
        for (String[] reason : REASONS) {
            for (int i = 1; i < reason.length; i++) {
                if (text.contains(reason[i])) {
                    return reason[0];
                }
            }
        }
        return "it has no check yet";
    }
}
