package dev.vkgen.generator.grammar.meaning;

import java.util.Objects;

/** Ends the reading of a sentence that has no single, certain meaning. The rule then stays unchecked. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
        super(reason, null, false, false);
    }

    static void unless(boolean sound, String reason) {
        if (!sound) {
            throw new Refusal(reason);
        }
    }

    String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
