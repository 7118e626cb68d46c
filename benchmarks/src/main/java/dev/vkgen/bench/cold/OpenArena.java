package dev.vkgen.bench.cold;

import java.lang.foreign.Arena;

/** The floor for a first use: opens an arena and does nothing with it. */
public final class OpenArena {
    private OpenArena() {}

    public static void main(String[] args) {
        Arena.ofConfined().close();
    }
}
