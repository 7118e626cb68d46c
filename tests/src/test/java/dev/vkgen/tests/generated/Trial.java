package dev.vkgen.tests.generated;

import java.util.Map;

/** An input, as {@code StructWriter} takes it, and what one rule must make of it. */
record Trial(Map<String, Object> input, Verdict expected) {
    enum Verdict {
        HOLDS,
        VIOLATED,
        UNDECIDED
    }
}
