package dev.vkgen.runtime.pass;

import java.util.stream.Stream;

/** The logical order of the graphics stages. Only releases from before the {@code <sync>} table ask for it. */
public final class StageOrder {
    private static final String[] START = {"TOP_OF_PIPE_BIT", "DRAW_INDIRECT_BIT"};
    private static final String[] PRIMITIVE = {
        "VERTEX_INPUT_BIT",
        "VERTEX_SHADER_BIT",
        "TESSELLATION_CONTROL_SHADER_BIT",
        "TESSELLATION_EVALUATION_SHADER_BIT",
        "GEOMETRY_SHADER_BIT",
        "TRANSFORM_FEEDBACK_BIT"
    };
    private static final String[] MESH = {"TASK_SHADER_BIT_NV", "MESH_SHADER_BIT_NV"};
    private static final String[] END = {
        "FRAGMENT_SHADING_RATE_ATTACHMENT_BIT",
        "EARLY_FRAGMENT_TESTS_BIT",
        "FRAGMENT_SHADER_BIT",
        "LATE_FRAGMENT_TESTS_BIT",
        "COLOR_ATTACHMENT_OUTPUT_BIT",
        "BOTTOM_OF_PIPE_BIT"
    };

    private final long[][] pipelines;
    private final long allGraphics;
    /** What {@code ALL_GRAPHICS} is ordered as: the first and the last stage that it stands for. */
    private final long graphicsEnds;

    StageOrder(Constants names) {
        pipelines = new long[][] {pipeline(names, PRIMITIVE), pipeline(names, MESH)};
        allGraphics = names.bits("ALL_GRAPHICS_BIT");
        graphicsEnds = names.bits("DRAW_INDIRECT_BIT", "COLOR_ATTACHMENT_OUTPUT_BIT");
    }

    /** Whether one pipeline has some source stage after some destination stage. */
    public boolean goesBackward(long sources, long destinations) {
        for (long[] pipeline : pipelines) {
            long earlier = 0;
            for (long stage : pipeline) {
                if ((expand(sources) & stage) != 0 && (expand(destinations) & earlier) != 0) {
                    return true;
                }
                earlier |= stage;
            }
        }
        return false;
    }

    /** Whether one pipeline orders all these stages. */
    public boolean orders(long stages) {
        for (long[] pipeline : pipelines) {
            long left = expand(stages);
            for (long stage : pipeline) {
                left &= ~stage;
            }
            if (left == 0) {
                return true;
            }
        }
        return false;
    }

    private long expand(long stages) {
        return (stages & allGraphics) == 0 ? stages : (stages & ~allGraphics) | graphicsEnds;
    }

    private static long[] pipeline(Constants names, String[] middle) {
        return Stream.of(START, middle, END)
                .flatMap(Stream::of)
                .mapToLong(names::bits)
                .toArray();
    }
}
