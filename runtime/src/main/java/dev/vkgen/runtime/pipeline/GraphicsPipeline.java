package dev.vkgen.runtime.pipeline;

import static dev.vkgen.runtime.pipeline.Answer.NO;
import static dev.vkgen.runtime.pipeline.Answer.UNKNOWN;
import static dev.vkgen.runtime.pipeline.Answer.YES;
import static dev.vkgen.runtime.pipeline.Subset.FRAGMENT_OUTPUT;
import static dev.vkgen.runtime.pipeline.Subset.FRAGMENT_SHADER;
import static dev.vkgen.runtime.pipeline.Subset.PRE_RASTERIZATION;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A {@code VkGraphicsPipelineCreateInfo}, live or stored, read once for all its checks. It follows no pointer that
 * Vulkan may ignore. Its questions are about what this create info gives directly; {@link #supplier} leads to libraries.
 */
public final class GraphicsPipeline {
    /** Why a question about a pipeline may have no answer. */
    public static final String UNSETTLED = "it needs the pipeline's render pass, libraries or rasterization state";

    private static final Subset[] SUBSETS = Subset.values();
    private static final int ALL_SUBSETS = (1 << SUBSETS.length) - 1;

    public final PipelineSymbols names;
    public final long address;

    /** From a chained {@code VkPipelineCreateFlags2CreateInfo}, if there is one. */
    public final long flags;

    /** The bits of the subsets that it says it creates, expressly or by default. */
    public final int declared;

    /** In the order of {@code pLibraries}; null for one that is not known. */
    public final @Nullable GraphicsPipeline[] libraries;

    /** Whether every library is known, and so are those that it links in turn. */
    public final boolean knowsLibraries;

    /** The stages of {@code pStages} together; 0 where that is not read. */
    public final long stages;

    /** Whether rasterization is off for good, by this create info or by the library that has that state. */
    public final Answer discards;

    public final PipelineAttachments attachments;

    /** The {@code rasterizationSamples}; 0 if they are dynamic or not given. */
    public final int samples;

    /** Keeps the memory alive; null for a live struct. */
    public final @Nullable StoredStruct stored;

    private final boolean knowsChain;
    private final boolean knowsStages;
    private final int @Nullable [] dynamicStates;
    private final @Nullable GraphicsPipeline[] suppliers = new GraphicsPipeline[SUBSETS.length];
    private final Answer[] required = new Answer[SUBSETS.length];

    /** Finds what a handle in the create info stands for. */
    private interface Handles {
        @Nullable
        TrackedObject find(ObjectType type, long handle);
    }

    private GraphicsPipeline(PipelineSymbols names, long address, @Nullable StoredStruct stored, Handles handles) {
        this.names = names;
        this.address = address;
        this.stored = stored;
        knowsChain = !names.subsetInfo.isUnreadableIn(names.createInfo, address)
                && !names.libraryInfo.isUnreadableIn(names.createInfo, address)
                && !names.flagsInfo.isUnreadableIn(names.createInfo, address)
                && !names.renderingInfo.isUnreadableIn(names.createInfo, address);
        flags = names.effectiveFlags(address, names.flags.in(address));
        dynamicStates = names.dynamicStates.values(names.dynamicState.in(address));

        long libraryInfo = names.libraryInfo.chainedTo(address);
        int libraryCount = names.libraries.length(libraryInfo);
        libraries = new GraphicsPipeline[Math.max(0, libraryCount)];
        knowsLibraries = link(libraryInfo, handles) && libraryCount >= 0;
        declared = declaredSubsets(libraryCount != 0);

        boolean ownShaders = declares(PRE_RASTERIZATION);
        GraphicsPipeline shaders = ownShaders ? null : suppliers[PRE_RASTERIZATION.index];
        Answer withoutShaders = knowsLibraries ? YES : UNKNOWN;
        discards = ownShaders ? ownDiscard() : shaders != null ? shaders.discards : withoutShaders.not();
        Arrays.fill(required, knowsChain ? NO : UNKNOWN);
        require(PRE_RASTERIZATION, YES);
        require(FRAGMENT_SHADER, discards.not());
        require(FRAGMENT_OUTPUT, discards.not());

        Answer readsStages = requires(PRE_RASTERIZATION).or(requires(FRAGMENT_SHADER));
        int stageCount = readsStages == YES ? names.states[State.STAGES.index].length(address) : 0;
        knowsStages = readsStages != UNKNOWN && stageCount >= 0;
        long found = 0;
        for (int i = 0; i < stageCount; i++) {
            found |= stage(i);
        }
        stages = found;
        GraphicsPipeline geometry = ownShaders ? this : shaders;
        require(Subset.VERTEX_INPUT, geometry != null ? geometry.hasStage(names.vertexStage) : withoutShaders);

        TrackedObject pass = handles.find(names.renderPassType, names.renderPass.in(address));
        attachments = new PipelineAttachments(names, address, pass, requires(FRAGMENT_OUTPUT) == YES);
        samples = isDynamic(names.dynamicSamples) == NO ? (int) names.samples.in(state(State.MULTISAMPLE)) : 0;
    }

    /** The pipeline that the struct in hand is or belongs to; null if there is none. It reports nothing. */
    public static @Nullable GraphicsPipeline enclosing(CheckContext context) {
        Frame frame = frameOf(context);
        return frame == null ? null : at(context, frame.address());
    }

    /** The frame of {@link #enclosing}, at which the paths of its findings start. */
    public static @Nullable Frame frameOf(CheckContext context) {
        NamedStruct createInfo = PipelineSymbols.of(context.frame().type().catalog()).createInfo;
        Frame frame = context.frame();
        while (frame != null && !createInfo.is(frame.type())) {
            frame = frame.parent();
        }
        return frame;
    }

    /** The pipeline of a live create info, which need not have been reached yet. */
    public static GraphicsPipeline at(CheckContext context, long address) {
        if (context.frame().view() instanceof GraphicsPipeline known && known.address == address) {
            return known;
        }
        Frame frame = frameOf(context);
        boolean isEnclosing = frame != null && frame.address() == address;
        if (frame != null && isEnclosing && frame.view() instanceof GraphicsPipeline known) {
            return known;
        }
        PipelineSymbols names = PipelineSymbols.of(context.frame().type().catalog());
        GraphicsPipeline pipeline = new GraphicsPipeline(names, address, null, context.objects()::find);
        if (frame != null && isEnclosing) {
            frame.view(pipeline);
        }
        return pipeline;
    }

    /** The pipeline behind a handle; null if it is not known, or is of another kind. */
    public static @Nullable GraphicsPipeline of(@Nullable TrackedObject object) {
        StoredStruct info = object == null ? null : object.createInfo();
        GraphicsPipeline known = info == null ? null : info.kept(GraphicsPipeline.class);
        if (info == null || known != null) {
            return known;
        }
        PipelineSymbols names = PipelineSymbols.of(info.type().catalog());
        return names.createInfo.is(info.type())
                ? info.keep(new GraphicsPipeline(names, info.address(), info, info::referenced))
                : null;
    }

    private boolean link(long libraryInfo, Handles handles) {
        boolean known = knowsChain;
        for (int i = 0; i < libraries.length; i++) {
            long handle = Memory.int64(names.libraries.element(libraryInfo, i));
            GraphicsPipeline library = of(handles.find(names.pipelineType, handle));
            libraries[i] = library;
            known &= library != null && library.knowsLibraries;
            for (int subset = 0; library != null && subset < suppliers.length; subset++) {
                suppliers[subset] = suppliers[subset] != null ? suppliers[subset] : library.suppliers[subset];
            }
        }
        return known;
    }

    private int declaredSubsets(boolean links) {
        long info = names.subsetInfo.chainedTo(address);
        if (info == 0) {
            return links || isLibrary() || !knowsChain ? 0 : ALL_SUBSETS;
        }
        int subsets = 0;
        for (Subset subset : SUBSETS) {
            subsets |= (names.subsetFlags.in(info) & names.subsetBits[subset.index]) != 0 ? subset.bit : 0;
        }
        return subsets;
    }

    private Answer ownDiscard() {
        long state = pointer(State.RASTERIZATION);
        Answer enabled = state == 0 || !knowsChain ? UNKNOWN : Answer.of(names.discardEnable.in(state) != 0);
        return enabled.and(isDynamic(names.dynamicDiscard).not());
    }

    private void require(Subset subset, Answer needed) {
        if (knowsChain && declares(subset)) {
            required[subset.index] = needed;
            if (needed != NO) {
                suppliers[subset.index] = this;
            }
        }
    }

    public boolean isLibrary() {
        return (flags & names.libraryFlag) != 0;
    }

    public boolean declares(Subset subset) {
        return (declared & subset.bit) != 0;
    }

    /** Whether this create info must give a subset itself: it declares it, and the pipeline has use for it. */
    public Answer requires(Subset subset) {
        return required[subset.index];
    }

    /** This pipeline or the library that gives a subset; null if none that is known does. */
    public @Nullable GraphicsPipeline supplier(Subset subset) {
        return suppliers[subset.index];
    }

    /** Whether it or one of its libraries gives a subset. */
    public Answer includes(Subset subset) {
        GraphicsPipeline supplier = supplier(subset);
        return supplier != null ? supplier.requires(subset) : knowsLibraries ? NO : UNKNOWN;
    }

    /** Whether {@code pDynamicStates} has a value. */
    public Answer isDynamic(long state) {
        if (dynamicStates == null) {
            return UNKNOWN;
        }
        for (int dynamic : dynamicStates) {
            if (dynamic == state) {
                return YES;
            }
        }
        return NO;
    }

    /** Whether {@code pStages} is read and has one of these stages. */
    public Answer hasStage(long anyOf) {
        return knowsStages ? Answer.of((stages & anyOf) != 0) : UNKNOWN;
    }

    /** The number of elements of {@code pStages} that are read. */
    public int stageCount() {
        return knowsStages && reads(State.STAGES) == YES ? names.states[State.STAGES.index].length(address) : 0;
    }

    /** The {@code stage} of an element of {@code pStages}. */
    public long stage(int index) {
        return names.stage.in(stageInfo(index));
    }

    /** The address of an element of {@code pStages}. */
    public long stageInfo(int index) {
        return names.states[State.STAGES.index].element(address, index);
    }

    /** Whether Vulkan reads one of its pointers. */
    public Answer reads(State state) {
        return switch (state) {
            case STAGES -> requires(PRE_RASTERIZATION).or(requires(FRAGMENT_SHADER));
            case VERTEX_INPUT ->
                requires(Subset.VERTEX_INPUT)
                        .and(isDynamic(names.dynamicVertexInput).not());
            case INPUT_ASSEMBLY -> requires(Subset.VERTEX_INPUT);
            case TESSELLATION -> requires(PRE_RASTERIZATION).and(hasStage(names.tessellationStages));
            case VIEWPORT -> requires(PRE_RASTERIZATION).and(discards.not());
            case RASTERIZATION -> requires(PRE_RASTERIZATION);
            case MULTISAMPLE -> requires(FRAGMENT_SHADER).or(requires(FRAGMENT_OUTPUT));
            case DEPTH_STENCIL -> requires(FRAGMENT_SHADER).and(mayHaveDepthOrStencil());
            case COLOR_BLEND -> requires(FRAGMENT_OUTPUT).and(attachments.readsBlendState);
        };
    }

    /** Without a render pass the formats are part of the output state, and a library that lacks it must allow for any. */
    private Answer mayHaveDepthOrStencil() {
        GraphicsPipeline output = attachments.renderPass != 0 ? this : supplier(FRAGMENT_OUTPUT);
        return output != null
                ? output.attachments.hasDepthOrStencil
                : includes(FRAGMENT_OUTPUT).not();
    }

    /** The address of a state that Vulkan surely reads; else 0. */
    public long state(State state) {
        return reads(state) == YES ? pointer(state) : 0;
    }

    /** The bits of one of its pointers, which may be garbage. */
    public long pointer(State state) {
        return names.states[state.index].in(address);
    }
}
