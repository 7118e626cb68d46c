package dev.vkgen.spec.diff;

import dev.vkgen.spec.diff.TypeChange.Kind;
import dev.vkgen.spec.diff.TypeChange.Part;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.Struct;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Collects the changes to one type, and words them. */
final class Changes {
    private final String type;
    private final boolean aliasStandsIn;
    private final List<TypeChange> sink;

    Changes(Declaration declaration, List<TypeChange> sink) {
        this.type = declaration.name();
        // Java has no typedef. Generated code gives a struct's aliases a type of their own, but no other type's.
        this.aliasStandsIn = declaration instanceof Struct || declaration instanceof Constant;
        this.sink = sink;
    }

    void added(Part part, String name, String after, String description) {
        add(part, name, Kind.ADDED, null, after, false, description);
    }

    void removed(Part part, String name, String before, String description) {
        add(part, name, Kind.REMOVED, before, null, true, description);
    }

    /** Notes a change of some property, if there is one. */
    void compare(Part part, String name, String property, Object before, Object after, boolean breaking) {
        if (!before.equals(after)) {
            String description = property + " changed from " + before + " to " + after;
            add(part, name, Kind.CHANGED, before.toString(), after.toString(), breaking, description);
        }
    }

    /**
     * Compares the names of one thing, each list with the primary name first.
     *
     * @param known whether the second release has a name at all, if only for something else
     * @param cause what to say after a rename
     */
    void names(Part part, List<String> before, List<String> after, Predicate<String> known, String cause) {
        String was = before.get(0);
        String now = after.get(0);
        if (!was.equals(now)) {
            boolean kept = after.contains(was);
            boolean usable = kept && (part != Part.TYPE || aliasStandsIn);
            String description = (part == Part.TYPE ? "" : now + " ") + "renamed from " + was + cause
                    + (usable ? "" : kept ? "; declarations in Java need the new name" : "; the old name is gone");
            add(part, now, Kind.RENAMED, was, now, !usable, description);
        }
        String of = part == Part.TYPE ? "" : " of " + now;
        for (String alias : before.subList(1, before.size())) {
            if (!after.contains(alias) && !known.test(alias)) {
                removed(Part.ALIAS, alias, now, "alias " + alias + of + " removed");
            }
        }
        for (String alias : after.subList(1, after.size())) {
            if (!before.contains(alias)) {
                added(Part.ALIAS, alias, now, "alias " + alias + of + " added");
            }
        }
    }

    void add(
            Part part,
            String name,
            Kind kind,
            @Nullable String before,
            @Nullable String after,
            boolean breaking,
            String description) {
        sink.add(new TypeChange(type, part, name, kind, before, after, breaking, description));
    }
}
