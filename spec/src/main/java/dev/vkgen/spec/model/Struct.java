package dev.vkgen.spec.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A struct or union with its C layout.
 *
 * @param size in bytes
 * @param alignment in bytes
 * @param sType the value that its {@code sType} member must hold, if it has a fixed one
 * @param extendsStructs the structs in whose {@code pNext} chain it may stand
 * @param allowDuplicate whether one chain may hold several
 * @param returnedOnly whether only the implementation fills it
 */
public record Struct(
        String name,
        boolean union,
        int size,
        int alignment,
        List<Member> members,
        @Nullable EnumConstant sType,
        List<String> extendsStructs,
        boolean allowDuplicate,
        boolean returnedOnly,
        List<String> aliases,
        List<Provider> providers,
        @Nullable Deprecation deprecation,
        Location location)
        implements Declaration {
    public Struct {
        members = List.copyOf(members);
        extendsStructs = List.copyOf(extendsStructs);
        aliases = List.copyOf(aliases);
        providers = List.copyOf(providers);
    }

    /** Whether it stands for the parameters of a {@link Command}. */
    public boolean isCommand() {
        return name.startsWith("vk");
    }

    /** The member of this name, which may be one of its aliases. */
    public Optional<Member> member(String name) {
        for (Member member : members) {
            if (member.name().equals(name) || member.aliases().contains(name)) {
                return Optional.of(member);
            }
        }
        return Optional.empty();
    }

    /** The declaration as C, on several lines. */
    public String cDeclaration() {
        StringBuilder c = new StringBuilder(union ? "typedef union " : "typedef struct ");
        c.append(name).append(" {\n");
        for (Member member : members) {
            c.append("    ").append(member.cDeclaration()).append(";\n");
        }
        return c.append("} ").append(name).append(';').toString();
    }
}
