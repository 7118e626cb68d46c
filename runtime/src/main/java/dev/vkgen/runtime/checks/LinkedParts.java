package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Context.Violation;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.GraphicsPipeline;
import dev.vkgen.runtime.pipeline.Subset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds the pairs of create infos that give different subsets of the graphics pipeline in hand. */
final class LinkedParts {
    static final String UNKNOWN_LIBRARY = "it needs the create info of each library";

    private LinkedParts() {}

    /**
     * A create info that gives a subset.
     *
     * @param library its place in {@code pLibraries}, or that of the library that links it; negative for the one in hand
     */
    record Part(GraphicsPipeline pipeline, int library) {
        boolean isOwn() {
            return library < 0;
        }

        String name() {
            return isOwn() ? "this pipeline" : "pLibraries[" + library + "]";
        }
    }

    /** The first part gives the earlier of the subsets that were asked for. */
    record Pair(Part first, Part second) {
        /** The one in hand if it is in the pair, else the first. */
        Part own() {
            return second.isOwn() ? second : first;
        }

        Part other() {
            return second.isOwn() ? first : second;
        }

        /** Reports that the two disagree. */
        Violation differ(CheckContext context, String what, Object inFirst, Object inSecond) {
            return atLibrary(context, other().library)
                    .value(what + " of " + first.name(), inFirst)
                    .value(what + " of " + second.name(), inSecond);
        }
    }

    static GraphicsPipeline pipeline(CheckContext context) {
        return Objects.requireNonNull(GraphicsPipeline.enclosing(context));
    }

    static Violation atLibrary(CheckContext context, int library) {
        return context.violation(pipeline(context).names.libraryInfo.step() + ".pLibraries[" + library + "]");
    }

    /** The pairs of the create info in hand and a library. */
    static List<Pair> withLibrary(CheckContext context, Subset... subsets) {
        return pairs(context, true, subsets);
    }

    /** The pairs of two libraries. */
    static List<Pair> ofLibraries(CheckContext context, Subset... subsets) {
        return pairs(context, false, subsets);
    }

    private static List<Pair> pairs(CheckContext context, boolean withOwn, Subset[] subsets) {
        GraphicsPipeline pipeline = pipeline(context);
        if (!pipeline.knowsLibraries) {
            context.undecided(UNKNOWN_LIBRARY);
        }
        if (pipeline.libraries.length == 0) {
            return List.of();
        }
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < subsets.length; i++) {
            for (int j = i + 1; j < subsets.length; j++) {
                for (Part first : supplier(pipeline, subsets[i])) {
                    for (Part second : supplier(pipeline, subsets[j])) {
                        boolean wanted =
                                first.library != second.library && withOwn == (first.isOwn() || second.isOwn());
                        if (wanted
                                && !pairs.contains(new Pair(first, second))
                                && !pairs.contains(new Pair(second, first))) {
                            pairs.add(new Pair(first, second));
                        }
                    }
                }
            }
        }
        return pairs;
    }

    /** At most one: that two give the same subset is another rule's finding. */
    private static List<Part> supplier(GraphicsPipeline pipeline, Subset subset) {
        if (pipeline.requires(subset) == Answer.YES) {
            return List.of(new Part(pipeline, -1));
        }
        for (int i = 0; i < pipeline.libraries.length; i++) {
            GraphicsPipeline library = pipeline.libraries[i];
            GraphicsPipeline supplier = library == null ? null : library.supplier(subset);
            if (supplier != null && supplier.requires(subset) == Answer.YES) {
                return List.of(new Part(supplier, i));
            }
        }
        return List.of();
    }
}
