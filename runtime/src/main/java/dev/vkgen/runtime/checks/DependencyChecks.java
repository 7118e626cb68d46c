package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Dependency;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.PassSymbols;
import dev.vkgen.runtime.pass.StageOrder;
import dev.vkgen.runtime.pass.Stages;
import dev.vkgen.runtime.pass.Subpass;

/** The stages and accesses of subpass dependencies. The stages of a chained barrier stand in for a dependency's own. */
public final class DependencyChecks {
    private static final String SOURCE = "srcStageMask";
    private static final String DESTINATION = "dstStageMask";

    private DependencyChecks() {}

    public static void sourceStages(CheckContext context) {
        stagesOfPipeline(context, true, true);
    }

    public static void destinationStages(CheckContext context) {
        stagesOfPipeline(context, false, true);
    }

    /** For the wording that does not say whether {@code ALL_COMMANDS} is a stage of a pipeline. */
    public static void sourceStagesButAllCommands(CheckContext context) {
        stagesOfPipeline(context, true, false);
    }

    /** For the wording that does not say whether {@code ALL_COMMANDS} is a stage of a pipeline. */
    public static void destinationStagesButAllCommands(CheckContext context) {
        stagesOfPipeline(context, false, false);
    }

    public static void sourceAccesses(CheckContext context) {
        Dependency dependency = Dependency.of(context);
        requireSupport(context, dependency, dependency.srcAccesses, dependency.srcStages, "srcAccessMask", SOURCE);
    }

    public static void destinationAccesses(CheckContext context) {
        Dependency dependency = Dependency.of(context);
        requireSupport(context, dependency, dependency.dstAccesses, dependency.dstStages, "dstAccessMask", DESTINATION);
    }

    public static void selfDependencyByRegion(CheckContext context) {
        Dependency dependency = Dependency.of(context);
        PassSymbols names = dependency.pass.names;
        if (dependency.srcSubpass == dependency.dstSubpass
                && (dependency.flags & names.dependencyByRegion) == 0
                && (dependency.srcStages & names.stages.reachesFramebuffer) != 0
                && (dependency.dstStages & names.stages.reachesFramebuffer) != 0
                && namesFramebufferStage(context, names, dependency.srcStages)
                && namesFramebufferStage(context, names, dependency.dstStages)
                && hasOwnMasks(context, dependency)) {
            Faults.at(context, dependency.path("dependencyFlags"))
                    .member(dependency.stagePath(SOURCE))
                    .member(dependency.stagePath(DESTINATION));
        }
    }

    public static void selfDependencyStaysInFramebuffer(CheckContext context) {
        Dependency dependency = Dependency.of(context);
        PassSymbols names = dependency.pass.names;
        long outside = dependency.dstStages & ~names.stages.framebufferSpace;
        if (dependency.srcSubpass == dependency.dstSubpass
                && (dependency.srcStages & names.stages.reachesFramebuffer) != 0
                && outside != 0
                && namesFramebufferStage(context, names, dependency.srcStages)
                && hasOwnMasks(context, dependency)) {
            Faults.at(context, dependency.stagePath(DESTINATION))
                    .member(dependency.stagePath(SOURCE))
                    .conflict("outside framebuffer space: " + describe(dependency, outside));
        }
    }

    public static void selfDependencyGoesForward(CheckContext context) {
        Dependency dependency = Dependency.of(context);
        Stages stages = dependency.pass.names.stages;
        if (dependency.srcSubpass != dependency.dstSubpass
                || ((dependency.srcStages | dependency.dstStages) & ~stages.framebufferSpace) == 0) {
            return;
        }
        if (!hasOwnMasks(context, dependency)) {
            return;
        }
        StageOrder order = stages.order();
        if (order.goesBackward(dependency.srcStages, dependency.dstStages)) {
            Faults.at(context, dependency.stagePath(SOURCE))
                    .member(dependency.stagePath(DESTINATION))
                    .conflict("a source stage comes after a destination stage");
        } else if (!order.orders(dependency.srcStages | dependency.dstStages)) {
            context.undecided("the stages have no logical order among them");
        }
    }

    /** Whether stages that reach framebuffer space name such a stage itself. If not, the rule is undecided. */
    private static boolean namesFramebufferStage(CheckContext context, PassSymbols names, long stages) {
        boolean named = (stages & names.stages.framebufferSpace) != 0;
        if (!named) {
            context.undecided(
                    "it does not say whether ALL_GRAPHICS and ALL_COMMANDS include a framebuffer-space stage");
        }
        return named;
    }

    /** The rules on self-dependencies name the members that a chained barrier overrides. */
    private static boolean hasOwnMasks(CheckContext context, Dependency dependency) {
        if (dependency.hasBarrier) {
            context.undecided("it does not say whether it binds the stages of a chained VkMemoryBarrier2");
        }
        return !dependency.hasBarrier;
    }

    private static void stagesOfPipeline(CheckContext context, boolean source, boolean allowsAllCommands) {
        Pass pass = Pass.of(context);
        PassSymbols names = pass.names;
        for (Dependency dependency : pass.dependencies) {
            int index = source ? dependency.srcSubpass : dependency.dstSubpass;
            Subpass subpass = index == names.external ? null : pass.subpass(index, context);
            if (subpass == null) {
                continue;
            }
            boolean graphics = subpass.bindPoint == names.bindGraphics;
            if (!graphics && subpass.bindPoint != names.bindSubpassShading) {
                context.undecided("a subpass has a bind point that no subpass may have");
                continue;
            }
            long foreign = (source ? dependency.srcStages : dependency.dstStages)
                    & ~(graphics ? names.stages.graphics : names.stages.subpassShading);
            if ((foreign & ~names.stages.allCommands) != 0) {
                Faults.at(context, dependency.stagePath(source ? SOURCE : DESTINATION))
                        .member(subpass.path("pipelineBindPoint"))
                        .conflict("that pipeline lacks " + describe(dependency, foreign & ~names.stages.allCommands));
            } else if (foreign != 0 && !allowsAllCommands) {
                context.undecided("this wording does not say whether ALL_COMMANDS is a stage of the pipeline");
            }
        }
    }

    /** A chained barrier has rules of its own, and the dependency's masks are then ignored. */
    private static void requireSupport(
            CheckContext context,
            Dependency dependency,
            long accesses,
            long stages,
            String member,
            String stageMember) {
        PassSymbols names = dependency.pass.names;
        long unsupported = dependency.hasBarrier ? 0 : names.stages.unsupported(accesses, stages);
        if (unsupported != 0) {
            Faults.at(context, dependency.path(member))
                    .member(dependency.path(stageMember))
                    .conflict("none of these stages performs " + names.describe("VkAccessFlagBits", unsupported));
        }
    }

    private static String describe(Dependency dependency, long stages) {
        return dependency.pass.names.describe(
                dependency.hasBarrier ? "VkPipelineStageFlagBits2KHR" : "VkPipelineStageFlagBits", stages);
    }
}
