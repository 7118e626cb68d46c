package dev.vkgen.generator.grammar.meaning;

/** Something that must be so before a value can be read or a question answered. */
public record Need(Kind kind, Value of) {
    /** What is needed of the value. */
    public enum Kind {
        /** The pointer is not null, or the struct is in the chain. */
        PRESENT,
        /** The array can be read, as far as its length says. The value is its element. */
        ARRAY,
        /** The whole of the chain that would hold the struct can be seen. */
        CHAIN,
        /** The device's description has the limit. */
        LIMIT,
        /** The release's tables know the format. */
        FORMAT,
        /** The device's description has the format features. */
        FORMAT_FEATURES,
        /** The divisor is not zero. */
        DIVISOR
    }

    String key() {
        if (kind == Kind.CHAIN && of instanceof Value.Read read && read.place() instanceof Place.Chained chained) {
            return kind + chained.parent().key();
        }
        return kind + keyOf(of);
    }

    /** A text that two values share only if they are always equal. */
    public static String keyOf(Value value) {
        if (value instanceof Value.Read read) {
            return read.place().key();
        }
        if (value instanceof Value.Effective effective) {
            return "effective" + effective.own().place().key();
        }
        if (value instanceof Value.Limit limit) {
            return limit.field().struct() + "::" + limit.field().name();
        }
        if (value instanceof Value.FormatFeatures features) {
            return "features" + keyOf(features.format())
                    + (features.anyOf() == null ? 0 : features.anyOf().value());
        }
        return value.toString();
    }
}
