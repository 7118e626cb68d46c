package dev.vkgen.spec.model;

import java.util.List;

/** The registry's tables of pipeline stages and accesses, by the primary names of their 64-bit flags. */
public record Sync(List<Stage> stages, List<Access> accesses, List<Pipeline> pipelines) {
    public Sync {
        stages = List.copyOf(stages);
        accesses = List.copyOf(accesses);
        pipelines = List.copyOf(pipelines);
    }

    /**
     * A stage flag.
     *
     * @param queues the {@code VkQueueFlagBits} constants of the queues that support it; empty for all
     * @param equivalent the stages that it stands for, if it is a shorthand
     */
    public record Stage(String name, List<String> queues, List<String> equivalent) {
        public Stage {
            queues = List.copyOf(queues);
            equivalent = List.copyOf(equivalent);
        }
    }

    /**
     * An access flag.
     *
     * @param stages the stages that can perform it; empty for all
     * @param equivalent the accesses that it stands for, if it is a shorthand
     */
    public record Access(String name, List<String> stages, List<String> equivalent) {
        public Access {
            stages = List.copyOf(stages);
            equivalent = List.copyOf(equivalent);
        }
    }

    /**
     * A kind of pipeline.
     *
     * @param ordered its stages in logical order
     * @param unordered its stages that have no place in that order
     */
    public record Pipeline(String name, List<String> ordered, List<String> unordered) {
        public Pipeline {
            ordered = List.copyOf(ordered);
            unordered = List.copyOf(unordered);
        }
    }
}
