package dev.vkgen.spec.diff;

import org.jspecify.annotations.Nullable;

/**
 * One change to a type, a command or an API constant.
 *
 * @param type its name in the release compared to, or its last name if it is gone
 * @param name of the member, constant, alias or chained struct; for the type or its layout, the type's
 * @param before the name, value or declaration that changed; null for something new
 * @param after what it became; null for something removed
 * @param breaking whether code that worked with the one release may fail to compile, or mean something else, with the
 *     other
 * @param description the change in a few words, to be read under the type's name
 */
public record TypeChange(
        String type,
        Part part,
        String name,
        Kind kind,
        @Nullable String before,
        @Nullable String after,
        boolean breaking,
        String description) {
    /** What changed. */
    public enum Part {
        TYPE,
        /** The size or alignment of a struct, or the offset of a member. */
        LAYOUT,
        MEMBER,
        /** An enum constant, flag bit or API constant. */
        CONSTANT,
        /** What may stand in a {@code pNext} chain. */
        CHAIN,
        ALIAS
    }

    /** How it changed. */
    public enum Kind {
        ADDED,
        REMOVED,
        /** It has another primary name, most often through a promotion. */
        RENAMED,
        /** It became part of a core version and kept its name. */
        PROMOTED,
        DEPRECATED,
        CHANGED
    }
}
