package dev.vkgen.runtime.checks;

import static dev.vkgen.runtime.pipeline.Subset.FRAGMENT_SHADER;
import static dev.vkgen.runtime.pipeline.Subset.PRE_RASTERIZATION;

import dev.vkgen.runtime.checks.LinkedParts.Pair;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.GraphicsPipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The layouts with which the two shader subsets of a graphics pipeline were made. Most rules come twice: for the create
 * info in hand with a library, and for two libraries.
 */
public final class LibraryLayoutChecks {
    private static final long ANY_STAGE = -1;

    private LibraryLayoutChecks() {}

    /** The layouts of the stages before rasterization and of the fragment shader. */
    private record Layouts(Pair pair, LinkedLayout early, LinkedLayout fragment) {
        LinkedLayout own() {
            return pair.second().isOwn() ? fragment : early;
        }

        LinkedLayout other() {
            return pair.second().isOwn() ? early : fragment;
        }

        int sets() {
            return Math.max(early.setCount(), fragment.setCount());
        }

        void report(CheckContext context, @Nullable String conflict) {
            if (conflict != null) {
                LinkedParts.atLibrary(context, pair.other().library())
                        .conflict("in the layouts of " + pair.first().name() + " and "
                                + pair.second().name() + ", " + conflict);
            }
        }
    }

    private static List<Layouts> withLibrary(CheckContext context) {
        return layouts(context, LinkedParts.withLibrary(context, PRE_RASTERIZATION, FRAGMENT_SHADER));
    }

    private static List<Layouts> ofLibraries(CheckContext context) {
        return layouts(context, LinkedParts.ofLibraries(context, PRE_RASTERIZATION, FRAGMENT_SHADER));
    }

    private static List<Layouts> layouts(CheckContext context, List<Pair> pairs) {
        if (pairs.isEmpty()
                || (LinkedParts.pipeline(context).flags & LibrarySymbols.of(context).descriptorHeapFlag) != 0) {
            return List.of();
        }
        List<Layouts> layouts = new ArrayList<>();
        for (Pair pair : pairs) {
            LinkedLayout early = LinkedLayout.of(context, pair.first().pipeline());
            LinkedLayout fragment = LinkedLayout.of(context, pair.second().pipeline());
            if (early != null && fragment != null) {
                layouts.add(new Layouts(pair, early, fragment));
            }
        }
        return layouts;
    }

    public static void identicalWithLibrary(CheckContext context) {
        for (Layouts both : withLibrary(context)) {
            if (!both.own().hasIndependentSets()) {
                both.report(context, difference(context, both.early, both.fragment));
            }
        }
    }

    public static void identicalOfLibraries(CheckContext context) {
        for (Layouts both : ofLibraries(context)) {
            if (!both.early.hasIndependentSets() || !both.fragment.hasIndependentSets()) {
                both.report(context, difference(context, both.early, both.fragment));
            }
        }
    }

    /** Where libraries give all the state, and none has independent sets. */
    public static void compatibleWithLibraries(CheckContext context) {
        GraphicsPipeline pipeline = LinkedParts.pipeline(context);
        List<Layouts> linked = pipeline.declared == 0 && !pipeline.isLibrary() ? ofLibraries(context) : List.of();
        for (Layouts both : linked) {
            if (both.early.hasIndependentSets() || both.fragment.hasIndependentSets()) {
                continue;
            }
            LinkedLayout own = requiredLayout(context, pipeline);
            String difference = own == null ? null : differenceInSets(context, own, both.early);
            if (difference != null) {
                context.violation("layout")
                        .conflict("against that of " + both.pair.first().name() + ", " + difference);
            }
        }
    }

    /** Where libraries with independent sets give all the state, and are optimized together. */
    public static void unionWhenOptimized(CheckContext context) {
        union(context, true);
    }

    /** Likewise where they are only linked, and the layout must have independent sets too. */
    public static void unionWhenLinked(CheckContext context) {
        union(context, false);
    }

    private static void union(CheckContext context, boolean optimized) {
        GraphicsPipeline pipeline = LinkedParts.pipeline(context);
        boolean applies = pipeline.declared == 0
                && !pipeline.isLibrary()
                && optimized == ((pipeline.flags & LibrarySymbols.of(context).optimizationFlag) != 0);
        for (Layouts both : applies ? ofLibraries(context) : List.<Layouts>of()) {
            boolean independent = both.early.hasIndependentSets() && both.fragment.hasIndependentSets();
            LinkedLayout own = independent ? requiredLayout(context, pipeline) : null;
            if (own == null) {
                continue;
            }
            String difference = !optimized && !own.hasIndependentSets() ? "it has no independent sets" : null;
            difference = difference != null ? difference : differenceInSets(context, own, both.early);
            difference = difference != null ? difference : differenceInSets(context, own, both.fragment);
            if (difference != null) {
                context.violation("layout").conflict("against those of the libraries, " + difference);
            }
        }
    }

    private static @Nullable LinkedLayout requiredLayout(CheckContext context, GraphicsPipeline pipeline) {
        if (LibrarySymbols.of(context).layout.in(pipeline.address) == 0) {
            context.violation("layout").conflict("the libraries have layouts");
        }
        return LinkedLayout.of(context, pipeline);
    }

    private static @Nullable String difference(CheckContext context, LinkedLayout one, LinkedLayout other) {
        if (one.hasIndependentSets() != other.hasIndependentSets()) {
            return "only one has independent sets";
        }
        if (one.setCount() != other.setCount()) {
            return "there are " + one.setCount() + " and " + other.setCount() + " sets";
        }
        String sets = differenceInSets(context, one, other);
        return sets != null ? sets : differenceInPushConstants(context, one, other, ANY_STAGE);
    }

    private static @Nullable String differenceInSets(CheckContext context, LinkedLayout one, LinkedLayout other) {
        for (int i = 0; i < one.setCount(); i++) {
            String difference = one.differenceInSet(context, other, i);
            if (difference != null) {
                return difference;
            }
        }
        return null;
    }

    /** A subset's state has only what its own stages use of a layout, and its shaders may use no push constant. */
    private static @Nullable String differenceInPushConstants(
            CheckContext context, LinkedLayout one, LinkedLayout other, long stages) {
        if (one.pushConstants(ANY_STAGE).isEmpty()
                != other.pushConstants(ANY_STAGE).isEmpty()) {
            context.undecided(
                    "only one layout has push constants, and it needs the shaders to tell whether that matters");
            return null;
        }
        Set<String> own = one.pushConstants(stages);
        Set<String> others = other.pushConstants(stages);
        return own.equals(others) ? null : "the push constants are " + own + " and " + others;
    }

    public static void independentWithLibrary(CheckContext context) {
        for (Layouts both : withLibrary(context)) {
            if (both.own().hasIndependentSets() && !both.other().hasIndependentSets()) {
                both.report(context, "only this pipeline's has independent sets");
            }
        }
    }

    public static void independentOfLibraries(CheckContext context) {
        for (Layouts both : ofLibraries(context)) {
            if (both.early.hasIndependentSets() != both.fragment.hasIndependentSets()) {
                both.report(context, "only one has independent sets");
            }
        }
    }

    public static void independentSetsWithLibrary(CheckContext context) {
        for (Layouts both : withLibrary(context)) {
            if (both.own().hasIndependentSets()) {
                both.report(context, differenceInSets(context, both.early, both.fragment));
            }
        }
    }

    public static void independentSetsOfLibraries(CheckContext context) {
        for (Layouts both : ofLibraries(context)) {
            if (both.early.hasIndependentSets() || both.fragment.hasIndependentSets()) {
                both.report(context, differenceInSets(context, both.early, both.fragment));
            }
        }
    }

    public static void sharedSetsWithLibrary(CheckContext context) {
        sharedSets(context, withLibrary(context));
    }

    public static void sharedSetsOfLibraries(CheckContext context) {
        sharedSets(context, ofLibraries(context));
    }

    /** The sets that have bindings for both subsets. */
    private static void sharedSets(CheckContext context, List<Layouts> layouts) {
        LibrarySymbols names = LibrarySymbols.of(context);
        for (Layouts both : layouts) {
            for (int i = 0; i < both.sets(); i++) {
                if ((both.early.stagesOf(context, i) & names.preRasterizationStages) != 0
                        && (both.fragment.stagesOf(context, i) & names.fragmentStage) != 0) {
                    both.report(context, both.early.differenceInSet(context, both.fragment, i));
                }
            }
        }
    }

    public static void pushConstantsWithLibrary(CheckContext context) {
        sharedPushConstants(context, withLibrary(context));
    }

    public static void pushConstantsOfLibraries(CheckContext context) {
        sharedPushConstants(context, ofLibraries(context));
    }

    /** A layout need not repeat the ranges that only the other subset can see. */
    private static void sharedPushConstants(CheckContext context, List<Layouts> layouts) {
        LibrarySymbols names = LibrarySymbols.of(context);
        for (Layouts both : layouts) {
            if (!both.early.pushConstants(names.fragmentStage).isEmpty()) {
                both.report(
                        context, differenceInPushConstants(context, both.early, both.fragment, names.fragmentStage));
            } else if (!both.fragment
                    .pushConstants(names.preRasterizationStages)
                    .isEmpty()) {
                both.report(
                        context,
                        differenceInPushConstants(context, both.early, both.fragment, names.preRasterizationStages));
            }
        }
    }

    public static void omittedOnceWithLibrary(CheckContext context) {
        omittedOnce(context, withLibrary(context));
    }

    public static void omittedOnceOfLibraries(CheckContext context) {
        omittedOnce(context, ofLibraries(context));
    }

    private static void omittedOnce(CheckContext context, List<Layouts> layouts) {
        for (Layouts both : layouts) {
            boolean independent = both.early.hasIndependentSets() || both.fragment.hasIndependentSets();
            for (int i = 0; !independent && i < both.sets(); i++) {
                if (both.early.omits(i) && both.fragment.omits(i)) {
                    both.report(context, "set " + i + " is null in both");
                }
            }
        }
    }

    public static void omittedByOwn(CheckContext context) {
        for (Layouts both : withLibrary(context)) {
            omittedButNeeded(context, both, both.pair.second().isOwn());
        }
    }

    public static void omittedByLibrary(CheckContext context) {
        for (Layouts both : withLibrary(context)) {
            omittedButNeeded(context, both, both.pair.first().isOwn());
        }
    }

    public static void omittedByEitherLibrary(CheckContext context) {
        for (Layouts both : ofLibraries(context)) {
            omittedButNeeded(context, both, true);
            omittedButNeeded(context, both, false);
        }
    }

    private static void omittedButNeeded(CheckContext context, Layouts both, boolean byFragment) {
        LibrarySymbols names = LibrarySymbols.of(context);
        LinkedLayout omitting = byFragment ? both.fragment : both.early;
        LinkedLayout other = byFragment ? both.early : both.fragment;
        long stages = byFragment ? names.fragmentStage : names.preRasterizationStages;
        for (int i = 0; i < both.sets(); i++) {
            if (omitting.omits(i) && (other.stagesOf(context, i) & stages) != 0) {
                both.report(context, "set " + i + " is null in one, while the other has bindings there for its stages");
            }
        }
    }

    public static void noneOmittedWithBothShaders(CheckContext context) {
        GraphicsPipeline pipeline = LinkedParts.pipeline(context);
        if (pipeline.declares(PRE_RASTERIZATION) && pipeline.declares(FRAGMENT_SHADER)) {
            noneOmitted(context, pipeline);
        }
    }

    public static void noneOmittedWithDiscard(CheckContext context) {
        GraphicsPipeline pipeline = LinkedParts.pipeline(context);
        if (pipeline.declares(PRE_RASTERIZATION) && pipeline.discards == Answer.YES) {
            noneOmitted(context, pipeline);
        }
    }

    private static void noneOmitted(CheckContext context, GraphicsPipeline pipeline) {
        boolean expressly = pipeline.names.subsetInfo.chainedTo(pipeline.address) != 0;
        LinkedLayout layout = expressly ? LinkedLayout.of(context, pipeline) : null;
        for (int i = 0; layout != null && i < layout.setCount(); i++) {
            if (layout.omits(i)) {
                context.violation("layout->pSetLayouts[" + i + "]");
            }
        }
    }
}
