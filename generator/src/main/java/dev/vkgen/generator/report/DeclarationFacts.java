package dev.vkgen.generator.report;

import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.Deprecation;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Handle;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a release says of a type, constant or extension. */
final class DeclarationFacts {
    private static final String REFERENCE = "https://docs.vulkan.org/refpages/latest/refpages/source/";

    private final Registry registry;
    private final Text text;

    DeclarationFacts(Registry registry, Text text) {
        this.registry = registry;
        this.text = text;
    }

    Facts struct(Struct struct) {
        String sort = struct.union() ? "union" : "struct";
        Map<String, String> members = new LinkedHashMap<>();
        for (Member member : struct.members()) {
            String place = member.bitField()
                    ? "bit " + member.offsetBits() + ", " + Text.count(member.sizeBits(), "bit")
                    : "offset " + member.offset() + ", " + Text.count(member.sizeBits() / 8, "byte");
            members.put(
                    member.cDeclaration() + ";",
                    place
                            + member.countMember()
                                    .map(count -> ", length " + count)
                                    .orElse("")
                            + (member.optionalAt(0) ? ", optional" : ""));
        }
        return declared(sort, struct, struct.deprecation())
                .add("Layout", Text.count(struct.size(), "byte") + ", aligned to " + struct.alignment())
                .add(
                        "sType",
                        struct.sType() == null
                                ? null
                                : struct.sType().name() + " = " + struct.sType().value())
                .add("Extends", struct.extendsStructs())
                .add("Extended by", registry.extendedBy(struct.name()))
                .code("typedef " + sort + " " + struct.name() + " {", members, "} " + struct.name() + ";");
    }

    Facts enumeration(Enumeration type) {
        Facts facts = declared(type.bits() ? "flag bits" : "enum", type, type.deprecation())
                .add("Layout", type.bitWidth() + " bits")
                .add("Mask type", type.flags());
        return withConstants(facts, type);
    }

    private Facts withConstants(Facts facts, Enumeration type) {
        Map<String, String> constants = new LinkedHashMap<>();
        for (EnumConstant constant : type.constants()) {
            constants.put(
                    constant.name() + " = " + value(constant) + ",",
                    String.join(" or ", providers(constant.providers())));
        }
        return facts.code("enum " + type.name() + " {", constants, "};");
    }

    Facts flags(Flags mask) {
        Facts facts = declared("mask", mask, mask.deprecation())
                .add("Layout", mask.bitWidth() + " bits")
                .add("Bits", mask.bits() == null ? "none; it is reserved" : mask.bits());
        return Optional.ofNullable(mask.bits())
                .flatMap(registry::enumeration)
                .map(bits -> withConstants(facts, bits))
                .orElse(facts);
    }

    Facts handle(Handle handle) {
        return declared(handle.dispatchable() ? "dispatchable handle" : "handle", handle, null)
                .add("Layout", "64 bits");
    }

    Facts constant(Constant constant) {
        long bits = constant.value().longValue();
        String value = constant.type().floating()
                ? constant.value().toString()
                : Long.toUnsignedString(bits) + " (0x" + Long.toHexString(bits) + ")";
        return declared("constant", constant, null)
                .add("Type", Text.label(constant.type()))
                .add("Value", value);
    }

    Facts enumConstant(EnumConstant constant) {
        return heading("constant", constant.name())
                .add("Type", constant.type())
                .add("Value", value(constant))
                .add("Aliases", constant.aliases())
                .add("Provided by", providers(constant.providers()))
                .add("Link", REFERENCE + constant.type() + ".html");
    }

    Facts extension(Extension extension) {
        return heading(extension.provisional() ? "provisional extension" : "extension", extension.name())
                .add("Number", Integer.toString(extension.number()))
                .add("Platform", extension.platform())
                .add("Promoted to", extension.promotedTo())
                .add("Deprecated", extension.deprecatedBy() == null ? null : "by " + extension.deprecatedBy())
                .add("Link", REFERENCE + extension.name() + ".html")
                .add("Types", extension.types());
    }

    private Facts declared(String sort, Declaration declaration, @Nullable Deprecation deprecation) {
        return heading(sort, declaration.name())
                .add("Aliases", declaration.aliases())
                .add("Provided by", providers(declaration.providers()))
                .add("Deprecated", deprecation == null ? null : "by " + deprecation.by())
                .add("Successor", deprecation == null ? null : deprecation.supersededBy())
                .add("Link", REFERENCE + declaration.name() + ".html");
    }

    private Facts heading(String sort, String name) {
        return new Facts(text, name + ": " + sort + " in Vulkan " + registry.version());
    }

    private String value(EnumConstant constant) {
        boolean bits =
                registry.enumeration(constant.type()).map(Enumeration::bits).orElse(false);
        return bits ? "0x" + Long.toHexString(constant.value()) : Long.toString(constant.value());
    }

    private static List<String> providers(List<Provider> providers) {
        return providers.stream()
                .map(provider -> provider.name()
                        + (provider.alongWith().isEmpty() ? "" : " with " + String.join(" and ", provider.alongWith())))
                .toList();
    }
}
