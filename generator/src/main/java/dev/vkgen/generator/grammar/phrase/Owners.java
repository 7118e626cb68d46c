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
            if (star < 0
                    ? owner.equals(name)
                    : owner.startsWith(name.substring(0, star)) && owner.endsWith(name.substring(star + 1))) {
                return true;
            }
        }
        return false;
    }
}
