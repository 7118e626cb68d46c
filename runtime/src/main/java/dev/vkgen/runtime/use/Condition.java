package dev.vkgen.runtime.use;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pipeline.Answer;

/** A question about the struct at an address. The context's frame is at that struct, or at one that leads to it. */
@FunctionalInterface
interface Condition {
    Condition ALWAYS = (context, struct) -> Answer.YES;
    Condition NEVER = (context, struct) -> Answer.NO;
    Condition UNTOLD = (context, struct) -> Answer.UNKNOWN;

    Answer in(CheckContext context, long struct);

    default Condition not() {
        return (context, struct) -> in(context, struct).not();
    }

    default Condition and(Condition other) {
        return (context, struct) -> {
            Answer first = in(context, struct);
            return first == Answer.NO ? first : first.and(other.in(context, struct));
        };
    }

    default Condition or(Condition other) {
        return not().and(other.not()).not();
    }
}
