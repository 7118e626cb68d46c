package dev.vkgen.generator.cli;

import dev.vkgen.spec.model.SpecException;
import java.util.List;

/** A subcommand of {@code vkgen}. */
interface Command {
    int DONE = 0;
    int CHECK_FAILED = 1;
    int BAD_INPUT = 2;

    /** What it does, in one line. */
    String summary();

    /** Whole command lines for the help. */
    List<String> examples();

    /** In the order of the help. */
    List<Option> options();

    /**
     * Gives the exit status.
     *
     * @throws SpecException for bad input
     */
    int run(Arguments arguments, Terminal terminal);
}
