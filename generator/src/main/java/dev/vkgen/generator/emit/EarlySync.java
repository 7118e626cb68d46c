package dev.vkgen.generator.emit;

import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Sync;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Stages and accesses for the releases before 1.3.253, whose registry does not tabulate them. It covers what a subpass
 * dependency can name. Each line is a name, then what belongs to it.
 */
final class EarlySync {
    private static final String GEOMETRY =
            "VERTEX_SHADER TESSELLATION_CONTROL_SHADER TESSELLATION_EVALUATION_SHADER GEOMETRY_SHADER TASK_SHADER"
                    + " MESH_SHADER";
    private static final String SHADERS = GEOMETRY + " FRAGMENT_SHADER COMPUTE_SHADER RAY_TRACING_SHADER";
    private static final String GRAPHICS = "DRAW_INDIRECT VERTEX_INPUT INDEX_INPUT VERTEX_ATTRIBUTE_INPUT " + GEOMETRY
            + " TRANSFORM_FEEDBACK CONDITIONAL_RENDERING SHADING_RATE_IMAGE FRAGMENT_DENSITY_PROCESS"
            + " EARLY_FRAGMENT_TESTS FRAGMENT_SHADER LATE_FRAGMENT_TESTS COLOR_ATTACHMENT_OUTPUT";

    private static final List<String> SHORTHANDS = List.of(
            "ALL_GRAPHICS SUBPASS_SHADING INVOCATION_MASK CLUSTER_CULLING_SHADER " + GRAPHICS,
            "PRE_RASTERIZATION_SHADERS " + GEOMETRY);

    private static final List<String> ACCESSES = List.of(
            "INDIRECT_COMMAND_READ DRAW_INDIRECT ACCELERATION_STRUCTURE_BUILD",
            "INDEX_READ VERTEX_INPUT",
            "VERTEX_ATTRIBUTE_READ VERTEX_INPUT",
            "UNIFORM_READ " + SHADERS,
            "SHADER_READ ACCELERATION_STRUCTURE_BUILD " + SHADERS,
            "SHADER_WRITE " + SHADERS,
            "INPUT_ATTACHMENT_READ FRAGMENT_SHADER",
            "COLOR_ATTACHMENT_READ COLOR_ATTACHMENT_OUTPUT",
            "COLOR_ATTACHMENT_WRITE COLOR_ATTACHMENT_OUTPUT",
            "COLOR_ATTACHMENT_READ_NONCOHERENT COLOR_ATTACHMENT_OUTPUT",
            "DEPTH_STENCIL_ATTACHMENT_READ EARLY_FRAGMENT_TESTS LATE_FRAGMENT_TESTS",
            "DEPTH_STENCIL_ATTACHMENT_WRITE EARLY_FRAGMENT_TESTS LATE_FRAGMENT_TESTS",
            "TRANSFER_READ TRANSFER ACCELERATION_STRUCTURE_BUILD",
            "TRANSFER_WRITE TRANSFER ACCELERATION_STRUCTURE_BUILD",
            "HOST_READ HOST",
            "HOST_WRITE HOST",
            "COMMAND_PREPROCESS_READ COMMAND_PREPROCESS",
            "COMMAND_PREPROCESS_WRITE COMMAND_PREPROCESS",
            "CONDITIONAL_RENDERING_READ CONDITIONAL_RENDERING",
            "SHADING_RATE_IMAGE_READ SHADING_RATE_IMAGE",
            "FRAGMENT_DENSITY_MAP_READ FRAGMENT_DENSITY_PROCESS",
            "TRANSFORM_FEEDBACK_WRITE TRANSFORM_FEEDBACK",
            "TRANSFORM_FEEDBACK_COUNTER_READ TRANSFORM_FEEDBACK DRAW_INDIRECT",
            "TRANSFORM_FEEDBACK_COUNTER_WRITE TRANSFORM_FEEDBACK",
            "ACCELERATION_STRUCTURE_READ TRANSFER ACCELERATION_STRUCTURE_BUILD " + SHADERS,
            "ACCELERATION_STRUCTURE_WRITE TRANSFER ACCELERATION_STRUCTURE_BUILD");

    private EarlySync() {}

    static Sync of(Registry registry) {
        List<Sync.Stage> stages = new ArrayList<>();
        for (String line : SHORTHANDS) {
            String[] parts = line.split(" ", 2);
            for (String name : spell(registry, "VK_PIPELINE_STAGE_", parts[0])) {
                stages.add(new Sync.Stage(name, List.of(), stages(registry, parts[1])));
            }
        }
        List<Sync.Access> accesses = new ArrayList<>();
        for (String line : ACCESSES) {
            String[] parts = line.split(" ", 2);
            for (String name : spell(registry, "VK_ACCESS_", parts[0])) {
                accesses.add(new Sync.Access(name, stages(registry, parts[1]), List.of()));
            }
        }
        return new Sync(
                stages,
                accesses,
                List.of(
                        new Sync.Pipeline("graphics", List.of(), stages(registry, GRAPHICS)),
                        new Sync.Pipeline("subpass shading", List.of(), stages(registry, "SUBPASS_SHADING"))));
    }

    private static List<String> stages(Registry registry, String stems) {
        return spell(registry, "VK_PIPELINE_STAGE_", stems);
    }

    /** The name that each stem has in this release, if it has one. */
    private static List<String> spell(Registry registry, String prefix, String stems) {
        return Stream.of(stems.split(" "))
                .flatMap(stem -> Stream.of(prefix + stem, prefix + "2_" + stem)
                        .flatMap(name ->
                                Stream.of("", "_KHR", "_EXT", "_NV", "_HUAWEI").map(vendor -> name + "_BIT" + vendor))
                        .filter(name -> registry.enumConstant(name).isPresent())
                        .limit(1))
                .toList();
    }
}
