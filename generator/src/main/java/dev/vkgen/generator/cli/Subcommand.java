package dev.vkgen.generator.cli;

import dev.vkgen.spec.model.SpecException;

/** A subcommand of {@code vkgen}. picocli fills its fields before it runs. */
interface Subcommand {
    int DONE = 0;
    int CHECK_FAILED = 1;
    int BAD_INPUT = 2;

    /**
     * Gives the exit status.
     *
     * @throws SpecException for bad input
     */
    int run(Terminal terminal);
}
