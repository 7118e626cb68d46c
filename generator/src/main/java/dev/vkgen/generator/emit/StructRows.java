package dev.vkgen.generator.emit;

import dev.vkgen.generator.source.Columns;
import dev.vkgen.generator.source.Target;
import dev.vkgen.spec.model.Command;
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

/** The tables from which the runtime learns a struct's members and chain. */
final class StructRows {
    private static final Columns MEMBERS = new Columns(
            "name",
            "kind",
            "type",
            "offset",
            "bits",
            "shape",
            "output",
            "conditional",
            "counter",
            "addend",
            "divisor",
            "selector",
            "selection",
            "innerCounter",
            "stride");
    private static final Columns EXTENDERS = new Columns("sType", "name", "providers", "repeatable");

    private StructRows() {}

    static List<String> members(Target target, Struct struct) {
        return members(target, struct, Map.of());
    }

    static List<String> parameters(Target target, Command command) {
        return members(target, command.asStruct(), command.strides());
    }

    private static List<String> members(Target target, Struct struct, Map<String, String> strides) {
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
            boolean output = struct.returnedOnly() || (member.pointers() > 0 && !member.constant());
            boolean link = member.name().equals("pNext");
            Count count = Count.of(member);
            rows.add(MEMBERS.row(
                    member.name(),
                    kind(type),
                    nested || type.kind() == TypeRef.Kind.HANDLE
                            ? type.name()
                            : Objects.requireNonNullElse(target.constantsOf(type), ""),
                    member.offsetBits(),
                    member.bitField() ? member.sizeBits() : bits,
                    shape(member),
                    output && !link,
                    member.noAutoValidity() && !link,
                    count.counter(),
                    count.addend(),
                    count.divisor(),
                    Objects.requireNonNullElse(member.selector(), ""),
                    selection,
                    count.inner(),
                    strides.getOrDefault(member.name(), "")));
        }
        return MEMBERS.table(rows);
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
                        EXTENDERS.row(
                                sType.value(),
                                name,
                                query ? "" : providers(extender, sType),
                                extender.allowDuplicate()));
            }
        }
        return EXTENDERS.table(rows.values());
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

    /** The cells of a length. The inner counter is a member of the struct that the counter points to. */
    private record Count(String counter, String inner, String addend, String divisor) {
        static Count of(Member member) {
            if (member.length() instanceof Length.Count count) {
                String[] steps = count.member().split("->", 2);
                return new Count(steps[0], steps.length > 1 ? steps[1] : "", "", "");
            }
            if (member.length() instanceof Length.Computed computed) {
                return new Count(
                        computed.member(), "", String.valueOf(computed.addend()), String.valueOf(computed.divisor()));
            }
            return member.pointers() > 0 && member.length() instanceof Length.Fixed fixed && fixed.elements() != 1
                    ? new Count("", "", String.valueOf(fixed.elements()), "")
                    : new Count("", "", "", "");
        }
    }
}
