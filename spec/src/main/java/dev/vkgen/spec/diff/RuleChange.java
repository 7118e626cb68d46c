package dev.vkgen.spec.diff;

import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.text.Wording;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One change to a valid-usage rule.
 *
 * @param struct the name in the release compared to of the struct that it is checked on
 * @param before null for an added rule
 * @param after null for a removed rule. Its id may differ from that of {@code before} for any kind but {@code EDITORIAL}.
 * @param addedConstants the constants that only the new wording names
 * @param removedConstants the constants that only the old wording names
 */
public record RuleChange(
        Kind kind,
        String struct,
        @Nullable Rule before,
        @Nullable Rule after,
        List<String> addedConstants,
        List<String> removedConstants) {
    public RuleChange {
        addedConstants = List.copyOf(addedConstants);
        removedConstants = List.copyOf(removedConstants);
    }

    /** The sorts of change. */
    public enum Kind {
        ADDED,
        REMOVED,
        /** The same wording under another id. */
        RENUMBERED,
        /** The same sentence about other constants. */
        CONSTANTS,
        /** Other words, which may or may not mean something else. */
        REWORDED,
        /** Other text with the same {@link Wording}. Markup alone is no change at all. */
        EDITORIAL
    }

    /** The rule as it is now, or as it last was. */
    public Rule rule() {
        return after != null ? after : Objects.requireNonNull(before);
    }

    /** The plain text, with the words that went and came marked. An added or removed rule is one span. */
    public List<Span> words() {
        return WordDiff.of(before == null ? "" : before.text(), after == null ? "" : after.text());
    }
}
