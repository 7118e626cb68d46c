package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Dependency;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Subpass;
import org.jspecify.annotations.Nullable;

/** Subpasses that resolve in a shader. Older releases state these rules on the pass, where they mean each subpass. */
public final class ShaderResolveChecks {
    private ShaderResolveChecks() {}

    public static void noResolves(CheckContext context) {
        forbidResolves(context, Subpass.of(context));
    }

    public static void noDepthStencilResolve(CheckContext context) {
        forbid(context, Subpass.of(context).depthStencilResolve);
    }

    public static void lastInChain(CheckContext context) {
        requireLast(context, Subpass.of(context));
    }

    public static void noResolvesInPass(CheckContext context) {
        for (Subpass subpass : Pass.of(context).subpasses) {
            forbidResolves(context, subpass);
        }
    }

    public static void noDepthStencilResolveInPass(CheckContext context) {
        for (Subpass subpass : Pass.of(context).subpasses) {
            forbid(context, subpass.depthStencilResolve);
        }
    }

    public static void lastInChainInPass(CheckContext context) {
        for (Subpass subpass : Pass.of(context).subpasses) {
            requireLast(context, subpass);
        }
    }

    private static void forbidResolves(CheckContext context, Subpass subpass) {
        for (Reference resolve : subpass.resolves) {
            forbid(context, resolve);
        }
    }

    private static void forbid(CheckContext context, @Nullable Reference resolve) {
        if (resolve != null && resolve.isUsed() && resolvesInShader(resolve.subpass)) {
            Faults.atIndex(context, resolve).member(resolve.subpass.path("flags"));
        }
    }

    private static void requireLast(CheckContext context, Subpass subpass) {
        if (!resolvesInShader(subpass)) {
            return;
        }
        Dependency onward = subpass.outgoing();
        if (onward == null) {
            subpass.pass.require(context);
        } else {
            Faults.at(context, subpass.path("flags"))
                    .member(onward.path("dstSubpass"))
                    .conflict("another subpass depends on this one");
        }
    }

    private static boolean resolvesInShader(Subpass subpass) {
        return (subpass.flags & subpass.pass.names.subpassShaderResolve) != 0;
    }
}
