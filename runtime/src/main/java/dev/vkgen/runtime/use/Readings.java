package dev.vkgen.runtime.use;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.GraphicsPipeline;
import dev.vkgen.runtime.pipeline.NamedStruct;
import dev.vkgen.runtime.pipeline.Subset;
import dev.vkgen.runtime.support.Catalog;

/**
 * Guards for sentences that disagree with the prose around them. Each lets its rule run, and makes it undecided where the
 * two differ. {@code readings.tsv} binds them to their wordings.
 */
public final class Readings {
    private Readings() {}

    private record SubpassShading(NamedStruct info) {}

    /** A pipeline that writes only depth needs no fragment shader, so a library of that state alone may have no stage. */
    public static boolean mayOmitFragmentShader(CheckContext context) {
        GraphicsPipeline pipeline = GraphicsPipeline.enclosing(context);
        if (pipeline != null && !pipeline.declares(Subset.PRE_RASTERIZATION)) {
            context.assume("the specification lets a pipeline omit its fragment shader");
        }
        return false;
    }

    /** The sentence names the pre-rasterization subset, to which the multisample state does not belong. */
    public static boolean lacksOutputState(CheckContext context) {
        GraphicsPipeline pipeline = GraphicsPipeline.enclosing(context);
        if (pipeline != null && pipeline.requires(Subset.FRAGMENT_OUTPUT) != Answer.YES) {
            context.assume("the specification gives the multisample state to the fragment subsets alone");
        }
        return false;
    }

    /** Where the topology is dynamic, the one that is given stands only for its class. */
    public static boolean hasDynamicTopology(CheckContext context) {
        GraphicsPipeline pipeline = GraphicsPipeline.enclosing(context);
        if (pipeline != null && pipeline.isDynamic(pipeline.names.dynamicTopology) != Answer.NO) {
            context.assume("it needs the topology that is set dynamically");
        }
        return false;
    }

    /** One wording asks for equal sample counts only without the feature, which no such subpass can lack. */
    public static boolean rendersToSingleSampled(CheckContext context) {
        GraphicsPipeline pipeline = GraphicsPipeline.enclosing(context);
        Subpass subpass = pipeline == null ? null : pipeline.attachments.subpass;
        if (pipeline != null
                && subpass != null
                && subpass.rendersToSingleSampled
                && pipeline.samples != 0
                && pipeline.samples != subpass.rasterizationSamples) {
            context.undecided("the sample counts differ, which the sentence forbids only without the feature");
        }
        return false;
    }

    /** {@code VK_HUAWEI_subpass_shading} makes its pipelines from compute create infos. */
    public static boolean isSubpassShading(CheckContext context) {
        Catalog catalog = context.frame().type().catalog();
        SubpassShading names = catalog.kept(SubpassShading.class);
        if (names == null) {
            NamedStruct info = new NamedStruct(catalog, "VkSubpassShadingPipelineCreateInfoHUAWEI");
            names = catalog.keep(SubpassShading.class, new SubpassShading(info));
        }
        if (names.info.chainedTo(context.frame().address()) != 0) {
            context.assume("a subpass shading pipeline has a stage that the sentence forgets");
        }
        return false;
    }
}
