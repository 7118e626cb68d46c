package dev.vkgen.generator.grammar.logic;

import org.jspecify.annotations.Nullable;

/**
 * A variable that counts from 0.
 *
 * @param id tells apart the loops of one rule; below 64
 * @param count how many rounds there are
 */
public record Loop(int id, Value count) {
    /** This loop, in a set of loops that is held as a mask. */
    public long bit() {
        return 1L << id;
    }

    /** The array whose elements it goes through, all of them or those before another loop's; null for none. */
    public Place.@Nullable Field array() {
        if (count instanceof Value.Index outer) {
            return outer.loop().array();
        }
        return count instanceof Value.Length length ? length.array() : null;
    }

    public String key() {
        return "i" + id + " < " + count.key();
    }
}
