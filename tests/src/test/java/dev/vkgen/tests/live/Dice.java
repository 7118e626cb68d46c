package dev.vkgen.tests.live;

import dev.vkgen.spec.model.Registry;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded choices among the constants of a release. */
final class Dice {
    static final long UNUSED = 0xFFFF_FFFFL;

    private final Registry registry;
    private final SplittableRandom random;

    Dice(Registry registry, long seed) {
        this.registry = registry;
        random = new SplittableRandom(seed);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int cases) {
        return below(cases) == 0;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** One of the constants that a pattern such as {@code VK_FORMAT_%s} gives with each of some words. */
    long constant(String pattern, String words) {
        String name = pattern.replace("%s", oneOf(List.of(words.split(" "))));
        return registry.enumConstant(name)
                .orElseThrow(() -> new IllegalArgumentException(name))
                .value();
    }
}
