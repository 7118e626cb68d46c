package dev.vkgen.runtime.checks;

import static dev.vkgen.runtime.checks.LinkedParts.ofLibraries;
import static dev.vkgen.runtime.checks.LinkedParts.withLibrary;
import static dev.vkgen.runtime.pipeline.Subset.FRAGMENT_OUTPUT;
import static dev.vkgen.runtime.pipeline.Subset.FRAGMENT_SHADER;
import static dev.vkgen.runtime.pipeline.Subset.PRE_RASTERIZATION;

import dev.vkgen.runtime.checks.LinkedParts.Pair;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.GraphicsPipeline;
import dev.vkgen.runtime.pipeline.NamedStruct;
import dev.vkgen.runtime.pipeline.PipelineAttachments;
import dev.vkgen.runtime.pipeline.State;
import dev.vkgen.runtime.pipeline.Subset;
import dev.vkgen.runtime.rendering.PassCompatibility;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * State that two subsets of a graphics pipeline share, and on which the create infos that give them must agree. Most
 * rules come twice: for the create info in hand with a library, and for two libraries.
 */
public final class LibraryStateChecks {
    private static final Subset[] SHADERS = {PRE_RASTERIZATION, FRAGMENT_SHADER};
    private static final Subset[] FRAGMENTS = {FRAGMENT_SHADER, FRAGMENT_OUTPUT};
    private static final Subset[] RENDERED = {PRE_RASTERIZATION, FRAGMENT_SHADER, FRAGMENT_OUTPUT};

    private LibraryStateChecks() {}

    public static void subsetsGivenOnce(CheckContext context) {
        GraphicsPipeline pipeline = LinkedParts.pipeline(context);
        if (!pipeline.knowsLibraries) {
            context.undecided(LinkedParts.UNKNOWN_LIBRARY);
        }
        for (int i = 0, given = pipeline.declared; i < pipeline.libraries.length; i++) {
            GraphicsPipeline library = pipeline.libraries[i];
            for (Subset subset : Subset.values()) {
                if (library != null && library.includes(subset) == Answer.YES) {
                    if ((given & subset.bit) != 0) {
                        LinkedParts.atLibrary(context, i).conflict("its " + subset.words + " is given twice");
                    }
                    given |= subset.bit;
                }
            }
        }
    }

    public static void subpassWithLibrary(CheckContext context) {
        sameSubpass(context, withLibrary(context, RENDERED));
    }

    public static void subpassOfLibraries(CheckContext context) {
        sameSubpass(context, ofLibraries(context, RENDERED));
    }

    private static void sameSubpass(CheckContext context, List<Pair> pairs) {
        for (Pair pair : pairs) {
            PipelineAttachments first = pair.first().pipeline().attachments;
            PipelineAttachments second = pair.second().pipeline().attachments;
            if (first.renderPass != 0 && second.renderPass != 0 && first.subpassIndex != second.subpassIndex) {
                pair.differ(context, "subpass", first.subpassIndex, second.subpassIndex);
            }
        }
    }

    public static void renderPassWithLibrary(CheckContext context) {
        if (LinkedParts.pipeline(context).attachments.renderPass != 0) {
            compatible(context, withLibrary(context, RENDERED));
        }
    }

    public static void noRenderPassWithLibrary(CheckContext context) {
        if (LinkedParts.pipeline(context).attachments.renderPass == 0) {
            compatible(context, withLibrary(context, RENDERED));
        }
    }

    public static void renderPassOfLibraries(CheckContext context) {
        compatible(context, ofLibraries(context, RENDERED));
    }

    private static void compatible(CheckContext context, List<Pair> pairs) {
        for (Pair pair : pairs) {
            PipelineAttachments first = pair.first().pipeline().attachments;
            PipelineAttachments second = pair.second().pipeline().attachments;
            String difference = null;
            if ((first.renderPass == 0) != (second.renderPass == 0)) {
                difference = "only one of them has a render pass";
            } else if (first.pass != null && second.pass != null) {
                PassCompatibility.Difference found = PassCompatibility.between(first.pass, second.pass);
                if (found != null && found.isCertain()) {
                    difference = "the two render passes differ in " + found.one();
                } else if (found != null) {
                    context.undecided("the render passes differ only in what a pipeline does not depend on");
                }
            } else if (first.renderPass != 0) {
                context.undecided("it needs the create info of both render passes");
            }
            if (difference != null) {
                pair.differ(context, "renderPass", first.describePass(), second.describePass())
                        .conflict(difference);
            }
        }
    }

    public static void viewMaskWithLibrary(CheckContext context) {
        sameViewMask(context, withLibrary(context, SHADERS));
    }

    public static void viewMaskOfLibraries(CheckContext context) {
        sameViewMask(context, ofLibraries(context, SHADERS));
    }

    /** The wording in which the output state has a view mask too. */
    public static void everyViewMaskWithLibrary(CheckContext context) {
        sameViewMask(context, withLibrary(context, RENDERED));
    }

    public static void everyViewMaskOfLibraries(CheckContext context) {
        sameViewMask(context, ofLibraries(context, RENDERED));
    }

    private static void sameViewMask(CheckContext context, List<Pair> pairs) {
        for (Pair pair : pairs) {
            if (pair.first().pipeline().attachments.renderPass == 0
                    && pair.second().pipeline().attachments.renderPass == 0) {
                same(context, pair, "viewMask", pipeline -> Integer.toUnsignedLong(pipeline.attachments.viewMask));
            }
        }
    }

    public static void perViewAttributesWithLibrary(CheckContext context) {
        samePerView(context, withLibrary(context, SHADERS), false);
    }

    public static void perViewAttributesOfLibraries(CheckContext context) {
        samePerView(context, ofLibraries(context, SHADERS), false);
    }

    public static void perViewPositionWithLibrary(CheckContext context) {
        samePerView(context, withLibrary(context, SHADERS), true);
    }

    public static void perViewPositionOfLibraries(CheckContext context) {
        samePerView(context, ofLibraries(context, SHADERS), true);
    }

    private static void samePerView(CheckContext context, List<Pair> pairs, boolean position) {
        LibrarySymbols names = LibrarySymbols.of(context);
        NamedStruct.Member member = position ? names.perViewPositionXOnly : names.perViewAttributes;
        for (Pair pair : pairs) {
            if (pair.first().pipeline().attachments.renderPass == 0) {
                String name = position ? "perViewAttributesPositionXOnly" : "perViewAttributes";
                same(context, pair, name, pipeline -> member.in(names.perView.chainedTo(pipeline.address)));
            }
        }
    }

    public static void customResolveOnWithLibrary(CheckContext context) {
        sameCustomResolve(context, withLibrary(context, FRAGMENTS), true);
    }

    public static void customResolveOffWithLibrary(CheckContext context) {
        sameCustomResolve(context, withLibrary(context, FRAGMENTS), false);
    }

    /** Either library may be the one that the sentence starts from, so its two rules are broken together. */
    public static void customResolveOfLibraries(CheckContext context) {
        List<Pair> pairs = ofLibraries(context, FRAGMENTS);
        sameCustomResolve(context, pairs, true);
        sameCustomResolve(context, pairs, false);
    }

    private static void sameCustomResolve(CheckContext context, List<Pair> pairs, boolean ownIsOn) {
        LibrarySymbols names = LibrarySymbols.of(context);
        for (Pair pair : pairs) {
            ToLongFunction<GraphicsPipeline> resolves =
                    pipeline -> names.customResolve.in(names.customResolveInfo.chainedTo(pipeline.address));
            GraphicsPipeline own = pair.own().pipeline();
            if (own.attachments.renderPass == 0 && (resolves.applyAsLong(own) != 0) == ownIsOn) {
                same(context, pair, "customResolve", resolves);
            }
        }
    }

    public static void shadingRateWithLibrary(CheckContext context) {
        sameShadingRate(context, withLibrary(context, SHADERS));
    }

    public static void shadingRateOfLibraries(CheckContext context) {
        sameShadingRate(context, ofLibraries(context, SHADERS));
    }

    private static void sameShadingRate(CheckContext context, List<Pair> pairs) {
        LibrarySymbols names = LibrarySymbols.of(context);
        for (Pair pair : pairs) {
            if (isFixed(pair, names.dynamicShadingRate)) {
                String first = shadingRate(names, pair.first().pipeline());
                String second = shadingRate(names, pair.second().pipeline());
                if (!first.equals(second)) {
                    pair.differ(context, "shading rate", first, second);
                }
            }
        }
    }

    /** Without the struct, a fragment is one pixel, and both combiners have the zero value, which keeps that. */
    private static String shadingRate(LibrarySymbols names, GraphicsPipeline pipeline) {
        long state = names.shadingRate.chainedTo(pipeline.address);
        long size = names.fragmentSize.start(state);
        return state == 0
                ? "1x1, combinerOps [0, 0]"
                : Memory.uint32(size) + "x" + Memory.uint32(size + Integer.BYTES) + ", combinerOps "
                        + Arrays.toString(names.combinerOps.values(state));
    }

    /** The create info in hand gives the fragment shader, with a multisample state. */
    public static void multisampleOfOwnShader(CheckContext context) {
        sameMultisample(
                context, withLibrary(context, FRAGMENTS), pair -> pair.first().isOwn() && hasMultisample(pair));
    }

    /** A library gives the fragment shader, with a multisample state. */
    public static void multisampleOfLinkedShader(CheckContext context) {
        sameMultisample(
                context, withLibrary(context, FRAGMENTS), pair -> pair.second().isOwn() && hasMultisample(pair));
    }

    public static void multisampleOfLibraries(CheckContext context) {
        sameMultisample(context, ofLibraries(context, FRAGMENTS), LibraryStateChecks::hasMultisample);
    }

    /** The create info in hand gives the output state, with sample shading. */
    public static void sampleShadingOfOwnOutput(CheckContext context) {
        sameMultisample(
                context, withLibrary(context, FRAGMENTS), pair -> pair.second().isOwn() && shades(context, pair));
    }

    /** A library gives the output state, with sample shading. */
    public static void sampleShadingOfLinkedOutput(CheckContext context) {
        sameMultisample(
                context, withLibrary(context, FRAGMENTS), pair -> pair.first().isOwn() && shades(context, pair));
    }

    public static void sampleShadingOfLibraries(CheckContext context) {
        sameMultisample(context, ofLibraries(context, FRAGMENTS), pair -> shades(context, pair));
    }

    private static boolean hasMultisample(Pair pair) {
        return pair.first().pipeline().state(State.MULTISAMPLE) != 0;
    }

    private static boolean shades(CheckContext context, Pair pair) {
        return LibrarySymbols.of(context)
                        .sampleShading
                        .in(pair.second().pipeline().state(State.MULTISAMPLE))
                != 0;
    }

    private static void sameMultisample(CheckContext context, List<Pair> pairs, Predicate<Pair> applies) {
        LibrarySymbols names = LibrarySymbols.of(context);
        for (Pair pair : pairs) {
            if (!applies.test(pair)) {
                continue;
            }
            GraphicsPipeline shader = pair.first().pipeline();
            GraphicsPipeline output = pair.second().pipeline();
            if (shader.state(State.MULTISAMPLE) == 0 || output.state(State.MULTISAMPLE) == 0) {
                if (shader.samples != 0 || output.samples != 0 || shades(context, pair)) {
                    pair.differ(context, "pMultisampleState", presence(shader), presence(output));
                }
                continue;
            }
            if (shader.samples != 0 && output.samples != 0) {
                same(context, pair, "rasterizationSamples", pipeline -> pipeline.samples);
            }
            sameMember(context, pair, "sampleShadingEnable", names.sampleShading);
            if (shades(context, pair)) {
                sameMember(context, pair, "the bits of minSampleShading", names.minSampleShading);
            }
            if (isFixed(pair, names.dynamicAlphaToCoverage)) {
                sameMember(context, pair, "alphaToCoverageEnable", names.alphaToCoverage);
            }
            if (isFixed(pair, names.dynamicAlphaToOne)) {
                sameMember(context, pair, "alphaToOneEnable", names.alphaToOne);
            }
            if (isFixed(pair, names.dynamicSampleMask)) {
                same(context, pair, "pSampleMask[0]", pipeline -> {
                    long mask = names.sampleMask.in(pipeline.state(State.MULTISAMPLE));
                    return Integer.toUnsignedLong(mask == 0 ? -1 : Memory.int32(mask));
                });
            }
        }
    }

    private static String presence(GraphicsPipeline pipeline) {
        return pipeline.state(State.MULTISAMPLE) == 0 ? "NULL" : "given";
    }

    private static boolean isFixed(Pair pair, long dynamicState) {
        return pair.first().pipeline().isDynamic(dynamicState) == Answer.NO
                && pair.second().pipeline().isDynamic(dynamicState) == Answer.NO;
    }

    private static void sameMember(CheckContext context, Pair pair, String name, NamedStruct.Member ofMultisample) {
        same(context, pair, name, pipeline -> ofMultisample.in(pipeline.state(State.MULTISAMPLE)));
    }

    private static void same(CheckContext context, Pair pair, String what, ToLongFunction<GraphicsPipeline> value) {
        long first = value.applyAsLong(pair.first().pipeline());
        long second = value.applyAsLong(pair.second().pipeline());
        if (first != second) {
            pair.differ(context, what, first, second);
        }
    }
}
