package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import dev.vkgen.spec.parse.Declarator;
import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Structs and unions with their layouts. Resolving one resolves those that it embeds, and no others. */
final class Structs {
    private static final int MAX_NESTING = 64;
    private static final List<Boolean> OPTIONAL = List.of(true);

    private final Definitions definitions;
    private final Provenance provenance;
    private final Enumerations enumerations;
    private final MemberReader reader;
    private final Map<String, Struct> resolved = new HashMap<>();
    private final Map<String, List<String>> extendedBy = new HashMap<>();

    /** The structs that are being resolved, outermost first. */
    private final List<String> open = new ArrayList<>();

    Structs(
            Definitions definitions,
            Provenance provenance,
            Enumerations enumerations,
            MemberReader reader,
            List<String> names) {
        this.definitions = definitions;
        this.provenance = provenance;
        this.enumerations = enumerations;
        this.reader = reader;
        for (String name : names) {
            for (String head : extendsStructs(Objects.requireNonNull(definitions.types.get(name)))) {
                Lists.at(extendedBy, head).add(name);
            }
        }
    }

    boolean isStruct(String primary) {
        String category = definitions.category(primary);
        return (category.equals("struct") || category.equals("union")) && provenance.contains(primary);
    }

    List<String> extendedBy(String name) {
        return List.copyOf(extendedBy.getOrDefault(definitions.aliases.primary(name), List.of()));
    }

    Struct struct(String name) {
        Struct struct = resolved.get(name);
        if (struct == null) {
            open.add(name);
            try {
                struct = resolve(name, definitions.checkedType(name));
            } finally {
                open.remove(open.size() - 1);
            }
            resolved.put(name, struct);
        }
        return struct;
    }

    private Struct resolve(String name, Element type) {
        boolean union = definitions.category(name).equals("union");
        Layout layout = new Layout(union);
        Map<String, Member> members = new LinkedHashMap<>();
        EnumConstant sType = null;
        for (Element element : type.children("member")) {
            Member member = member(name, element, layout);
            if (members.put(member.name(), member) != null) {
                throw element.problem(name + " has two members named " + member.name() + ". Rename one.");
            }
            if (member.name().equals("sType") && element.attribute("values") != null) {
                sType = constant(name + ".sType", element.required("values"), element);
            }
        }
        if (members.isEmpty()) {
            throw type.problem(name + " has no members, which C does not allow. Add one, or remove the type.");
        }
        for (Member member : members.values()) {
            checkSiblings(name, member, members);
        }
        return new Struct(
                name,
                union,
                (int) layout.size(),
                layout.alignment(),
                new ArrayList<>(members.values()),
                sType,
                extendsStructs(type),
                type.isTrue("allowduplicate"),
                type.isTrue("returnedonly"),
                provenance.aliases(name),
                provenance.providers(name),
                provenance.deprecation(name),
                type.location());
    }

    private List<String> extendsStructs(Element type) {
        if (type.attribute("structextends") == null) {
            return List.of();
        }
        List<String> heads = new ArrayList<>(2);
        for (String head : type.list("structextends")) {
            String primary = definitions.aliases.primary(head);
            if (isStruct(primary) && !heads.contains(primary)) {
                heads.add(primary);
            }
        }
        return heads;
    }

    private Member member(String struct, Element element, Layout layout) {
        Declarator declarator = MemberReader.declarator(struct, element.text(), element);
        String path = struct + "." + declarator.name();
        TypeRef type = reader.type(path, declarator, element);
        Scalar scalar = declarator.pointers() > 0 ? Scalar.POINTER : type.scalar();
        Struct embedded = scalar == null ? embedded(path, type, element) : null;
        int unit = embedded != null
                ? embedded.size()
                : Objects.requireNonNull(scalar).size();
        long size = unit;
        List<Integer> dimensions = reader.dimensions(path, declarator, element);
        for (int dimension : dimensions) {
            size = Math.min(size * dimension, Layout.MAX_BYTES + 1);
        }
        int bitWidth = declarator.bitWidth();
        if (bitWidth > 0 && (scalar == null || scalar.floating() || scalar == Scalar.POINTER || bitWidth > 8 * unit)) {
            throw element.problem(path + " cannot be a bit-field of " + bitWidth + " bits. Give it an integer type"
                    + " that is wide enough.");
        }
        long offset = bitWidth > 0
                ? layout.addBitField(bitWidth, unit)
                : layout.add(size, embedded != null ? embedded.alignment() : unit);
        if (layout.size() > Layout.MAX_BYTES) {
            throw element.problem(path + " takes the struct past the limit of 128 MB. Correct its dimensions.");
        }
        return new Member(
                declarator.name(),
                declarator.spelling(),
                type,
                declarator.pointers(),
                declarator.constant(),
                dimensions,
                bitWidth > 0,
                (int) offset,
                bitWidth > 0 ? bitWidth : (int) (8 * size),
                reader.length(path, element),
                declarator.name().equals("pNext") ? OPTIONAL : MemberReader.optional(element),
                element.isTrue("noautovalidity"),
                Names.optional(element, "selector"),
                selection(element),
                replacedBy(struct, declarator.name(), type, element),
                aliases(declarator.name(), element),
                element.attribute("deprecated"),
                element.location());
    }

    private Struct embedded(String path, TypeRef type, Element element) {
        if (type.kind() != TypeRef.Kind.STRUCT) {
            throw element.problem(path + " holds a " + type.name() + " by value, and the size of that type is unknown."
                    + " Leave the struct out of the selection, or use a vkgen that knows the type.");
        }
        int cycle = open.indexOf(type.name());
        if (cycle >= 0) {
            throw element.problem(
                    type.name() + " contains itself: " + String.join(" -> ", open.subList(cycle, open.size())) + " -> "
                            + type.name() + ". Make " + path + " a pointer, or correct its type.");
        }
        if (open.size() == MAX_NESTING) {
            throw element.problem(path + " is past the limit of " + MAX_NESTING
                    + " structs within each other, far above any release. Use a released vk.xml.");
        }
        return struct(type.name());
    }

    /** An alias that is an extension or {@code Struct::member} names a twin elsewhere, and is no name of this one. */
    private static List<String> aliases(String member, Element element) {
        String alias = element.attribute("alias");
        return alias == null || alias.contains("::") || alias.startsWith("VK_") || alias.equals(member)
                ? List.of()
                : List.of(Names.checked(alias, "", element));
    }

    /** The constants that select an arm, without those that only a disabled extension defines. */
    private List<String> selection(Element element) {
        if (element.attribute("selection") == null) {
            return List.of();
        }
        List<String> names = new ArrayList<>(2);
        for (String name : element.list("selection")) {
            EnumConstant constant = enumerations.constant(name);
            if (constant != null) {
                names.add(constant.name());
            }
        }
        return names;
    }

    /**
     * Only the newest releases mark a replaced mask, and not all of them, nor only them. So a mask goes by its 64-bit
     * successor: the marked struct must hold one, and an unmarked one must hold it under the same name.
     */
    private @Nullable String replacedBy(String struct, String member, TypeRef type, Element element) {
        String mark = element.attribute("flagsextend");
        String marked = mark == null ? null : definitions.aliases.primary(mark);
        boolean mask = type.kind() == TypeRef.Kind.FLAGS;
        if (marked != null && isStruct(marked)) {
            return !mask || holdsSuccessor(marked, type.name(), null) ? marked : null;
        }
        if (mask) {
            for (String extender : extendedBy.getOrDefault(struct, List.of())) {
                if (holdsSuccessor(extender, type.name(), member)) {
                    return extender;
                }
            }
        }
        return null;
    }

    private boolean holdsSuccessor(String struct, String mask, @Nullable String name) {
        String successor = mask + "2";
        for (Element member :
                Objects.requireNonNull(definitions.types.get(struct)).children("member")) {
            String declaration = member.text().strip();
            if (declaration.startsWith(successor) && (name == null || declaration.endsWith(" " + name))) {
                return true;
            }
        }
        return false;
    }

    private EnumConstant constant(String path, String name, Element element) {
        EnumConstant constant = enumerations.constant(name);
        if (constant == null) {
            throw element.problem(path + " must be " + Names.quote(name)
                    + ", which the registry does not define. Define it, or correct the name.");
        }
        return constant;
    }

    private static void checkSiblings(String struct, Member member, Map<String, Member> members) {
        if (member.length() instanceof Length.Count count) {
            checkSibling(struct, member, "length", count.member(), members);
        } else if (member.length() instanceof Length.Computed computed) {
            checkSibling(struct, member, "length", computed.member(), members);
        }
        if (member.selector() != null) {
            checkSibling(struct, member, "selector", member.selector(), members);
        }
    }

    private static void checkSibling(String struct, Member member, String role, String name, Map<String, Member> all) {
        Member sibling = all.get(name);
        Scalar scalar = sibling == null ? null : sibling.type().scalar();
        if (sibling == null || scalar == null || scalar.floating() || !sibling.isValue()) {
            throw new SpecException(
                    member.location(),
                    "the " + role + " of " + struct + "." + member.name() + " is " + name
                            + ", which is no integer member of that struct. Correct the name."
                            + (sibling == null ? Suggestions.hint(name, all.keySet()) : ""));
        }
    }
}
