package dev.vkgen.generator.report;

import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.Deprecation;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.ExtensionDetails;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Format;
import dev.vkgen.spec.model.Handle;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a release says of a type, member, command, constant or extension. */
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
            members.put(member.cDeclaration() + ";", String.join(", ", remarks(member, true)));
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

    Facts command(Command command) {
        Map<String, String> parameters = new LinkedHashMap<>();
        int left = command.parameters().size();
        for (Member parameter : command.parameters()) {
            parameters.put(
                    parameter.cDeclaration() + (--left > 0 ? "," : ""), String.join(", ", remarks(parameter, false)));
        }
        Facts facts = declared(Text.label(command.level()) + " command", command.asStruct(), command.deprecation())
                .add("Success", command.successCodes())
                .add("Errors", command.errorCodes())
                .add("Queues", command.queues());
        Command.Recording recording = command.recording();
        if (recording != null) {
            facts.add(
                            "Recorded in",
                            recording.primary() && recording.secondary()
                                    ? "primary and secondary command buffers"
                                    : (recording.primary() ? "primary" : "secondary") + " command buffers")
                    .add("Render pass", Text.label(recording.renderPass()))
                    .add("Video scope", Text.label(recording.videoCoding()));
        }
        return facts.code(command.result().name() + " " + command.name() + "(", parameters, ");");
    }

    Facts member(Struct owner, Member member) {
        Facts facts = heading(owner.isCommand() ? "parameter" : "member", owner.name() + "." + member.name())
                .add("Declaration", member.cDeclaration())
                .add(
                        "Type",
                        member.type().name() + " ("
                                + Text.label(member.type().kind()).replace('_', ' ') + ")")
                .add("Layout", owner.isCommand() ? null : place(member))
                .add("Length", length(member))
                .add("Optional", member.optionalAt(0) ? "yes" : "no")
                .add("Validity", member.noAutoValidity() ? "only explicit rules say when it counts" : null)
                .add("Selector", member.selector())
                .add("Selected by", member.selection())
                .add("Replaced by", member.replacedBy())
                .add("Aliases", member.aliases())
                .add("Deprecated", member.deprecated())
                .add("Link", REFERENCE + owner.name() + ".html");
        return member.name().equals("pNext") ? facts.add("Takes", registry.extendedBy(owner.name())) : facts;
    }

    private static List<String> remarks(Member member, boolean withPlace) {
        List<String> remarks = new ArrayList<>(withPlace ? List.of(place(member)) : List.of());
        member.countMember().ifPresent(count -> remarks.add("length " + count));
        if (member.optionalAt(0)) {
            remarks.add("optional");
        }
        return remarks;
    }

    private static String place(Member member) {
        return member.bitField()
                ? "bit " + member.offsetBits() + ", " + Text.count(member.sizeBits(), "bit")
                : "offset " + member.offset() + ", " + Text.count(member.sizeBits() / 8, "byte");
    }

    private static @Nullable String length(Member member) {
        if (member.length() instanceof Length.Computed computed) {
            return "(" + computed.member() + " + " + computed.addend() + ") / " + computed.divisor();
        }
        if (member.length() instanceof Length.Fixed fixed) {
            return Integer.toString(fixed.elements());
        }
        return member.length() == null ? null : member.countMember().orElse("null-terminated");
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
                .add("Layout", "64 bits")
                .add("Parent", registry.parent(handle.name()).orElse(null))
                .add(
                        "Object type",
                        registry.objectType(handle.name())
                                .map(EnumConstant::name)
                                .orElse(null));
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
        Facts facts = heading("constant", constant.name())
                .add("Type", constant.type())
                .add("Value", value(constant))
                .add("Aliases", constant.aliases())
                .add("Provided by", providers(constant.providers()))
                .add("Link", REFERENCE + constant.type() + ".html");
        if (constant.type().equals("VkFormat")) {
            registry.formats().stream()
                    .filter(format -> format.name().equals(constant.name()))
                    .forEach(format -> addTableRow(facts, format));
        }
        return facts;
    }

    /** Adds what the release knows. Those without a format table know little more than the components. */
    private static void addTableRow(Facts facts, Format format) {
        String extent = format.blockExtent().stream().map(String::valueOf).collect(Collectors.joining("x"));
        facts.add("Class", format.compatibilityClass())
                .add(
                        "Texel block",
                        format.blockSize() == 0
                                ? null
                                : Text.count(format.blockSize(), "byte") + ", "
                                        + Text.count(format.texelsPerBlock(), "texel") + ", " + extent)
                .add("Packed", format.packed() == 0 ? null : "in " + format.packed() + " bits")
                .add("Compression", format.compression())
                .add(
                        "Components",
                        format.components().stream()
                                .map(part -> part.name() + (part.bits() == 0 ? "" : " " + part.bits() + " bits") + " "
                                        + part.numericType())
                                .toList())
                .add(
                        "Planes",
                        format.planes().stream()
                                .map(plane -> "width / " + plane.widthDivisor() + ", height / " + plane.heightDivisor()
                                        + (plane.compatible() == null ? "" : ", like " + plane.compatible()))
                                .toList());
    }

    Facts extension(Extension extension) {
        ExtensionDetails details = registry.extensionDetails(extension.name()).orElseThrow();
        String sort = (extension.provisional() ? "provisional " : "") + (details.instance() ? "instance" : "device");
        return heading(sort + " extension", extension.name())
                .add("Number", Integer.toString(extension.number()))
                .add("Revision", details.specVersion() == 0 ? null : Integer.toString(details.specVersion()))
                .add("Platform", extension.platform())
                .add("Needs", needs(details.dependencies()))
                .add("Promoted to", extension.promotedTo())
                .add("Deprecated", details.deprecated() ? successor(extension.deprecatedBy()) : null)
                .add("Obsoleted", details.obsolete() ? successor(details.obsoletedBy()) : null)
                .add("Link", REFERENCE + extension.name() + ".html")
                .add("Types", extension.types())
                .add("Commands", registry.commandNames(extension.name()));
    }

    private static List<String> needs(List<List<String>> ways) {
        List<String> lines = new ArrayList<>();
        for (List<String> way : ways) {
            if (!way.isEmpty()) {
                lines.add((lines.isEmpty() ? "" : "or ") + String.join(" and ", way));
            }
        }
        return lines;
    }

    private static String successor(@Nullable String name) {
        return name == null ? "with no successor" : "by " + name;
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
