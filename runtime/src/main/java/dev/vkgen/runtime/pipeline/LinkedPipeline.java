package dev.vkgen.runtime.pipeline;

import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.pipeline.NamedStruct.Member;
import dev.vkgen.runtime.rendering.AttachmentMapping;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.support.Catalog;
import org.jspecify.annotations.Nullable;

/** What a draw needs of a complete graphics pipeline, each part taken from the create info that gives it. Immutable. */
public final class LinkedPipeline {
    /** Gives the render pass, the subpass and the view mask. */
    public final Source shaders;

    /** Gives the formats and the sample counts; null if the pipeline discards every primitive. */
    public final @Nullable Source output;

    /** Of the pipeline and of the libraries that give its state. */
    public final long flags;

    public final long stages;

    /** Null if the pipeline has no output state. */
    public final @Nullable AttachmentFormats formats;

    /** From a {@code VkCustomResolveCreateInfoEXT}; null if there is none. */
    public final @Nullable AttachmentFormats resolveFormats;

    public final boolean isCustomResolve;

    /** The {@code rasterizationSamples}; 0 if they are dynamic or not given. */
    public final int samples;

    /** From a {@code VkAttachmentSampleCountInfoAMD}; null if there is none. */
    public final int @Nullable [] colorSamples;

    public final int depthStencilSamples;
    public final AttachmentMapping locations;
    public final Answer testsDepth;
    public final Answer writesDepth;
    public final Answer testsStencil;

    /** Whether the stencil test is on, both faces have a write mask, and some operation changes a value. */
    public final Answer writesStencil;

    /**
     * A create info that gives a subset.
     *
     * @param path from the bound pipeline's create info to its own, with the arrow; empty if it is that one
     */
    public record Source(GraphicsPipeline pipeline, String path) {}

    /** The formats of dynamic rendering that a struct gives. */
    public static final class AttachmentFormats {
        public final int[] colors;
        public final int depth;
        public final int stencil;

        /** Of that struct from the bound pipeline's create info, with its dot. */
        public final String path;

        private AttachmentFormats(NamedStruct type, Source source) {
            long struct = type.chainedTo(source.pipeline.address);
            int[] read = type.member("pColorAttachmentFormats").values(struct);
            colors = read == null ? new int[0] : read;
            depth = (int) type.member("depthAttachmentFormat").in(struct);
            stencil = (int) type.member("stencilAttachmentFormat").in(struct);
            path = source.path + type.step() + ".";
        }
    }

    private LinkedPipeline(GraphicsPipeline pipeline, Source shaders) {
        Catalog catalog = pipeline.names.catalog;
        this.shaders = shaders;
        Source fragment = source(pipeline, Subset.FRAGMENT_SHADER);
        output = pipeline.discards == Answer.YES ? null : source(pipeline, Subset.FRAGMENT_OUTPUT);
        GraphicsPipeline tests = fragment == null || output == null ? null : fragment.pipeline;
        flags = pipeline.flags
                | shaders.pipeline.flags
                | (tests == null ? 0 : tests.flags)
                | (output == null ? 0 : output.pipeline.flags);
        stages = shaders.pipeline.stages | (tests == null ? 0 : tests.stages);

        long outputInfo = output == null ? 0 : output.pipeline.address;
        formats = output == null ? null : new AttachmentFormats(pipeline.names.renderingInfo, output);
        NamedStruct resolve = new NamedStruct(catalog, "VkCustomResolveCreateInfo");
        resolveFormats =
                output == null || resolve.chainedTo(outputInfo) == 0 ? null : new AttachmentFormats(resolve, output);
        isCustomResolve = resolve.member("customResolve").in(resolve.chainedTo(outputInfo)) != 0;
        samples = output == null ? 0 : output.pipeline.samples;
        NamedStruct counts = new NamedStruct(catalog, "VkAttachmentSampleCountInfoAMD");
        long countInfo = counts.chainedTo(outputInfo);
        int[] perColor = counts.member("pColorAttachmentSamples").values(countInfo);
        colorSamples = countInfo == 0 ? null : perColor == null ? new int[0] : perColor;
        depthStencilSamples =
                (int) counts.member("depthStencilAttachmentSamples").in(countInfo);
        long locationInfo = new NamedStruct(catalog, "VkRenderingAttachmentLocationInfo").chainedTo(outputInfo);
        locations = AttachmentMapping.locations(RenderingSymbols.of(catalog), locationInfo);

        NamedStruct state = new NamedStruct(catalog, "VkPipelineDepthStencilStateCreateInfo");
        testsDepth = isOn(tests, state.member("depthTestEnable"), "DEPTH_TEST_ENABLE");
        writesDepth = testsDepth.and(isOn(tests, state.member("depthWriteEnable"), "DEPTH_WRITE_ENABLE"));
        testsStencil = isOn(tests, state.member("stencilTestEnable"), "STENCIL_TEST_ENABLE");
        writesStencil = tests == null ? Answer.NO : testsStencil.and(changesStencil(tests, state));
    }

    /** Null if the pipeline is a library, or not all that it links is known. */
    public static @Nullable LinkedPipeline of(@Nullable GraphicsPipeline pipeline) {
        StoredStruct stored = pipeline == null ? null : pipeline.stored;
        LinkedPipeline known = stored == null ? null : stored.kept(LinkedPipeline.class);
        if (pipeline == null || stored == null || known != null) {
            return known;
        }
        Source shaders = source(pipeline, Subset.PRE_RASTERIZATION);
        return shaders == null || pipeline.isLibrary() || !pipeline.knowsLibraries
                ? null
                : stored.keep(new LinkedPipeline(pipeline, shaders));
    }

    private static @Nullable Source source(GraphicsPipeline pipeline, Subset subset) {
        GraphicsPipeline supplier = pipeline.supplier(subset);
        StringBuilder path = new StringBuilder();
        for (GraphicsPipeline at = pipeline; supplier != null && at != null && !at.equals(supplier); ) {
            int i = 0;
            while (at.libraries[i] == null || !supplier.equals(at.libraries[i].supplier(subset))) {
                i++;
            }
            path.append(pipeline.names.libraryInfo.step())
                    .append(".pLibraries[")
                    .append(i)
                    .append("]->");
            at = at.libraries[i];
        }
        return supplier == null ? null : new Source(supplier, path.toString());
    }

    /** A state that Vulkan ignored, and that so was not kept, turns nothing on. */
    private static Answer isOn(@Nullable GraphicsPipeline pipeline, Member member, String dynamicState) {
        if (pipeline == null) {
            return Answer.NO;
        }
        if (isDynamic(pipeline, dynamicState) || pipeline.reads(State.DEPTH_STENCIL) == Answer.UNKNOWN) {
            return Answer.UNKNOWN;
        }
        return Answer.of(member.in(pipeline.state(State.DEPTH_STENCIL)) != 0);
    }

    private static Answer changesStencil(GraphicsPipeline pipeline, NamedStruct stateType) {
        Catalog catalog = pipeline.names.catalog;
        NamedStruct face = new NamedStruct(catalog, "VkStencilOpState");
        long keep = NamedStruct.constant(catalog, "VkStencilOp", "VK_STENCIL_OP_KEEP");
        boolean masked = true;
        boolean changes = false;
        for (String side : new String[] {"front", "back"}) {
            long ops = stateType.member(side).start(pipeline.state(State.DEPTH_STENCIL));
            masked &= face.member("writeMask").in(ops) != 0;
            for (String operation : new String[] {"failOp", "passOp", "depthFailOp"}) {
                changes |= face.member(operation).in(ops) != keep;
            }
        }
        return (isDynamic(pipeline, "STENCIL_WRITE_MASK") ? Answer.UNKNOWN : Answer.of(masked))
                .and(isDynamic(pipeline, "STENCIL_OP") ? Answer.UNKNOWN : Answer.of(changes));
    }

    private static boolean isDynamic(GraphicsPipeline pipeline, String state) {
        return pipeline.isDynamic(pipeline.names.dynamicState(state)) != Answer.NO;
    }
}
