package dev.vkgen.generator.emit;

import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The tables from which the runtime learns a struct's members and chain. Its {@code Field} documents the cells. */
final class StructRows {
    private StructRows() {}

    static List<String> members(Target target, Struct struct) {
        List<String> rows = new ArrayList<>();
        for (Member member : struct.members()) {
            TypeRef type = member.type();
            boolean nested = type.kind() == TypeRef.Kind.STRUCT;
            int bits = nested
                    ? target.struct(type.name()).size() * Byte.SIZE
                    : type.scalar() == null ? 0 : type.scalar().size() * Byte.SIZE;
            StringJoiner selection = new StringJoiner(",");
            for (String name : member.selection()) {
                target.registry()
                        .enumConstant(name)
                        .ifPresent(constant -> selection.add(Long.toString(constant.value())));
            }
            boolean input = !member.noAutoValidity() && (member.pointers() == 0 || member.constant());
            rows.add(Literals.row(
                    member.name(),
                    kind(type),
                    nested ? type.name() : Objects.requireNonNullElse(target.constantsOf(type), ""),
                    member.offsetBits(),
                    member.bitField() ? member.sizeBits() : bits,
                    shape(member),
                    input || member.name().equals("pNext") ? "in" : "",
                    length(member),
                    Objects.requireNonNullElse(member.selector(), ""),
                    selection));
        }
        return rows;
    }

    /** What the XML allows in the chain, and whatever more the struct's own rule lists. */
    static List<String> extenders(Target target, Struct struct) {
        Set<String> names = new HashSet<>(target.registry().extendedBy(struct.name()));
        for (Rule rule : target.selection().rules(struct)) {
            if (rule.suffix().equals("pNext") && !rule.subject().isEmpty()) {
                for (String word : rule.text().replace(',', ' ').split(" ", -1)) {
                    if (word.startsWith("Vk")) {
                        names.add(target.registry().primaryName(word));
                    }
                }
            }
        }
        // A query may chain the structs of any extension that is supported, and a device description does not say
        // which.
        boolean query = struct.returnedOnly() || struct.name().startsWith("VkPhysicalDevice");
        Map<Long, String> rows = new TreeMap<>();
        for (String name : new TreeSet<>(names)) {
            Struct extender = resolve(target, name);
            EnumConstant sType = extender == null ? null : extender.sType();
            if (extender != null && sType != null) {
                rows.put(
                        sType.value(),
                        Literals.row(
                                sType.value(),
                                name,
                                query ? "" : providers(extender, sType),
                                extender.allowDuplicate() ? "repeatable" : ""));
            }
        }
        return List.copyOf(rows.values());
    }

    /** The versions and extensions of which one must be on for a struct to be defined. */
    private static String providers(Struct struct, EnumConstant sType) {
        Set<String> names = new LinkedHashSet<>();
        for (List<Provider> providers : List.of(struct.providers(), sType.providers())) {
            for (Provider provider : providers) {
                names.add(provider.name());
            }
        }
        return String.join(",", names);
    }

    /** A broken struct outside the selection must not stop the generation. */
    private static @Nullable Struct resolve(Target target, String name) {
        try {
            return target.registry().struct(name).orElse(null);
        } catch (SpecException unneeded) {
            return null;
        }
    }

    private static String kind(TypeRef type) {
        Scalar scalar = type.scalar();
        return switch (type.kind()) {
            case VOID, OPAQUE -> "OPAQUE";
            case NUMBER -> scalar == null || scalar.unsigned() ? "UNSIGNED" : scalar.floating() ? "FLOAT" : "SIGNED";
            case FLAG_BITS, FLAGS -> "MASK";
            case FUNCTION_POINTER, ADDRESS -> "ADDRESS";
            case CHAR, BOOL, ENUM, HANDLE, STRUCT -> type.kind().name();
        };
    }

    private static String shape(Member member) {
        StringJoiner dimensions = new StringJoiner("x");
        for (int dimension : member.dimensions()) {
            dimensions.add(Integer.toString(dimension));
        }
        return member.bitField() ? ":" : member.pointers() > 0 ? "*".repeat(member.pointers()) : dimensions.toString();
    }

    private static String length(Member member) {
        if (member.length() instanceof Length.Count count) {
            return count.member() + ",0,1";
        }
        if (member.length() instanceof Length.Computed computed) {
            return computed.member() + "," + computed.addend() + "," + computed.divisor();
        }
        return member.pointers() > 0 && member.length() instanceof Length.Fixed fixed && fixed.elements() != 1
                ? "," + fixed.elements() + ",1"
                : "";
    }
}
