package dev.vkgen.generator.grammar.phrase;

import dev.vkgen.spec.model.Struct;
import java.util.List;

/**
 * The structs and commands whose rules a row is for.
 *
 * @param names each of which may hold one star; empty for all
 * @param members that an owner must all have
 */
public record Owners(List<String> names, List<String> members) {
    static final Owners ALL = new Owners(List.of(), List.of());

    public boolean isAll() {
        return names.isEmpty() && members.isEmpty();
    }

    /** Whether an owner is among them, by its name or an alias. */
    public boolean include(Struct owner) {
        for (String member : members) {
            if (owner.member(member).isEmpty()) {
                return false;
            }
        }
        boolean named = names.isEmpty() || isNamed(owner.name());
        for (String alias : owner.aliases()) {
            named = named || isNamed(alias);
        }
        return named;
    }

    private boolean isNamed(String owner) {
        for (String name : names) {
            int star = name.indexOf('*');
            int ending = name.length() - star - 1;
            if (star < 0
                    ? owner.equals(name)
                    : owner.regionMatches(0, name, 0, star)
                            && owner.regionMatches(owner.length() - ending, name, star + 1, ending)) {
                return true;
            }
        }
        return false;
    }
}
