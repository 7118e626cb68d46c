package dev.vkgen.generator.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.CoreVersion;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.Deprecation;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.ExtensionDetails;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Format;
import dev.vkgen.spec.model.FunctionPointer;
import dev.vkgen.spec.model.Handle;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a selection as the JSON that {@code docs/export.md} describes. */
public final class ModelJson {
    /** Goes up when a field goes or changes its meaning, not when one is added. */
    private static final int SCHEMA = 1;

    private static final String NOTICE = "Derived from the Vulkan registry, copyright The Khronos Group Inc."
            + " Rule texts are from the Vulkan specification, under CC-BY-4.0.";

    /** Writes the fields of one object. */
    private interface Fields<T> {
        void write(T value) throws IOException;
    }

    private final Selection selection;
    private final JsonGenerator json;

    private ModelJson(Selection selection, JsonGenerator json) {
        this.selection = selection;
        this.json = json;
    }

    /** Writes one JSON object in ASCII, with LF line ends. The writer is flushed and left open. */
    public static void write(Selection selection, Writer out) throws IOException {
        // Rules and tables resolve on first use. A fault in them must show before half a document is out.
        selection.structsAndCommands().forEach(selection::rules);
        selection.registry().formats();
        selection
                .registry()
                .extensions()
                .forEach(extension -> selection.registry().extensionDetails(extension.name()));

        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build();
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            new ModelJson(selection, json).document();
            json.writeRaw('\n');
        }
    }

    private void document() throws IOException {
        Registry registry = selection.registry();
        json.writeStartObject();
        json.writeNumberField("schema", SCHEMA);
        json.writeStringField("version", registry.version().toString());
        json.writeStringField("notice", NOTICE);
        json.writeBooleanField("hasRules", registry.hasRules());
        objects("structs", selection.structs(), this::struct);
        objects("enums", selection.enumerations(), this::enumeration);
        objects("flags", selection.flags(), this::flags);
        objects("handles", selection.handles(), this::handle);
        objects("commands", selection.commands(), this::command);
        objects("functionPointers", selection.functionPointers(), this::functionPointer);
        objects("constants", selection.constants(), this::constant);
        objects("formats", registry.formats(), this::format);
        objects("coreVersions", registry.coreVersions(), this::coreVersion);
        objects("extensions", registry.extensions(), this::extension);
        json.writeEndObject();
    }

    private void struct(Struct struct) throws IOException {
        declaration(struct);
        json.writeBooleanField("union", struct.union());
        json.writeNumberField("size", struct.size());
        json.writeNumberField("alignment", struct.alignment());
        EnumConstant sType = struct.sType();
        json.writeStringField("sType", sType == null ? null : sType.name());
        strings("extends", struct.extendsStructs());
        strings("extendedBy", selection.registry().extendedBy(struct.name()));
        json.writeBooleanField("allowDuplicate", struct.allowDuplicate());
        json.writeBooleanField("returnedOnly", struct.returnedOnly());
        deprecation(struct.deprecation());
        objects("members", struct.members(), this::member);
        objects("rules", selection.rules(struct), this::rule);
    }

    private void member(Member member) throws IOException {
        json.writeStringField("name", member.name());
        json.writeNumberField("offsetBits", member.offsetBits());
        json.writeNumberField("sizeBits", member.sizeBits());
        json.writeBooleanField("bitField", member.bitField());
        json.writeStringField("declaration", member.cDeclaration());
        type(member.type());
        json.writeNumberField("pointers", member.pointers());
        json.writeBooleanField("const", member.constant());
        integers("dimensions", member.dimensions());
        object("length", member.length(), this::length);
        json.writeArrayFieldStart("optional");
        for (boolean level : member.optional()) {
            json.writeBoolean(level);
        }
        json.writeEndArray();
        json.writeBooleanField("noAutoValidity", member.noAutoValidity());
        json.writeStringField("selector", member.selector());
        strings("selection", member.selection());
        json.writeStringField("replacedBy", member.replacedBy());
        strings("aliases", member.aliases());
        json.writeStringField("deprecated", member.deprecated());
    }

    private void type(TypeRef type) throws IOException {
        json.writeStringField("type", type.name());
        json.writeStringField("typeKind", word(type.kind()));
        Scalar scalar = type.scalar();
        json.writeStringField("scalar", scalar == null ? null : word(scalar));
    }

    private void command(Command command) throws IOException {
        declaration(command.asStruct());
        objects("names", List.copyOf(command.providersByName().entrySet()), name -> {
            json.writeStringField("name", name.getKey());
            objects("providers", name.getValue(), this::provider);
        });
        deprecation(command.deprecation());
        json.writeStringField("level", word(command.level()));
        object("result", command.result(), this::type);
        strings("successCodes", command.successCodes());
        strings("errorCodes", command.errorCodes());
        strings("queues", command.queues());
        object("recording", command.recording(), recording -> {
            json.writeStringField("renderPass", word(recording.renderPass()));
            json.writeStringField("videoCoding", word(recording.videoCoding()));
            json.writeBooleanField("primary", recording.primary());
            json.writeBooleanField("secondary", recording.secondary());
            strings("tasks", recording.tasks());
        });
        parameters(command.parameters(), command.strides());
        objects("rules", selection.rules(command.asStruct()), this::rule);
    }

    private void functionPointer(FunctionPointer callback) throws IOException {
        json.writeStringField("name", callback.name());
        object("result", callback.result(), this::type);
        json.writeBooleanField("returnsPointer", callback.returnsPointer());
        parameters(callback.parameters(), Map.of());
    }

    private void parameters(List<Member> parameters, Map<String, String> strides) throws IOException {
        objects("parameters", parameters, parameter -> {
            member(parameter);
            json.writeStringField("stride", strides.get(parameter.name()));
        });
    }

    private void length(Length length) throws IOException {
        if (length instanceof Length.Fixed fixed) {
            json.writeStringField("kind", "fixed");
            json.writeNumberField("elements", fixed.elements());
        } else if (length instanceof Length.Count count) {
            json.writeStringField("kind", "count");
            json.writeStringField("member", count.member());
        } else if (length instanceof Length.Computed computed) {
            json.writeStringField("kind", "computed");
            json.writeStringField("member", computed.member());
            json.writeNumberField("addend", computed.addend());
            json.writeNumberField("divisor", computed.divisor());
        } else {
            json.writeStringField("kind", "null_terminated");
        }
    }

    private void rule(Rule rule) throws IOException {
        json.writeStringField("vuid", rule.vuid());
        json.writeStringField("kind", rule.implicit() ? "implicit" : "explicit");
        json.writeStringField("text", rule.text());
        json.writeStringField("link", rule.link());
    }

    private void enumeration(Enumeration type) throws IOException {
        declaration(type);
        json.writeBooleanField("bits", type.bits());
        json.writeNumberField("bitWidth", type.bitWidth());
        json.writeStringField("flags", type.flags());
        deprecation(type.deprecation());
        json.writeArrayFieldStart("constants");
        for (EnumConstant constant : type.constants()) {
            enumConstant(constant.name(), constant, type.bits());
            for (String alias : constant.aliases()) {
                enumConstant(alias, constant, type.bits());
            }
        }
        json.writeEndArray();
    }

    private void enumConstant(String name, EnumConstant constant, boolean unsigned) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeFieldName("value");
        json.writeNumber(unsigned ? Long.toUnsignedString(constant.value()) : Long.toString(constant.value()));
        json.writeStringField("aliasOf", name.equals(constant.name()) ? null : constant.name());
        objects("providers", constant.providers(), this::provider);
        json.writeEndObject();
    }

    private void flags(Flags flags) throws IOException {
        declaration(flags);
        json.writeNumberField("bitWidth", flags.bitWidth());
        json.writeStringField("bits", flags.bits());
        deprecation(flags.deprecation());
    }

    private void handle(Handle handle) throws IOException {
        declaration(handle);
        json.writeBooleanField("dispatchable", handle.dispatchable());
        Registry registry = selection.registry();
        json.writeStringField("parent", registry.parent(handle.name()).orElse(null));
        json.writeStringField(
                "objectType",
                registry.objectType(handle.name()).map(EnumConstant::name).orElse(null));
    }

    private void constant(Constant constant) throws IOException {
        declaration(constant);
        json.writeStringField("scalar", word(constant.type()));
        json.writeFieldName("value");
        Number value = constant.value();
        json.writeNumber(constant.type().floating() ? value.toString() : Long.toUnsignedString(value.longValue()));
    }

    private void format(Format format) throws IOException {
        json.writeStringField("name", format.name());
        json.writeNumberField("value", format.value());
        json.writeStringField("class", format.compatibilityClass());
        json.writeNumberField("blockSize", format.blockSize());
        json.writeNumberField("texelsPerBlock", format.texelsPerBlock());
        integers("blockExtent", format.blockExtent());
        json.writeNumberField("packed", format.packed());
        json.writeStringField("compression", format.compression());
        objects("components", format.components(), component -> {
            json.writeStringField("name", component.name());
            json.writeNumberField("bits", component.bits());
            json.writeStringField("numericType", component.numericType());
        });
        objects("planes", format.planes(), plane -> {
            json.writeNumberField("widthDivisor", plane.widthDivisor());
            json.writeNumberField("heightDivisor", plane.heightDivisor());
            json.writeStringField("compatible", plane.compatible());
        });
    }

    private void coreVersion(CoreVersion version) throws IOException {
        json.writeStringField("name", version.name());
        json.writeNumberField("major", version.major());
        json.writeNumberField("minor", version.minor());
        selected(version.name(), version.types());
    }

    private void extension(Extension extension) throws IOException {
        json.writeStringField("name", extension.name());
        json.writeNumberField("number", extension.number());
        json.writeStringField("promotedTo", extension.promotedTo());
        json.writeStringField("deprecatedBy", extension.deprecatedBy());
        json.writeStringField("platform", extension.platform());
        json.writeBooleanField("provisional", extension.provisional());
        ExtensionDetails details =
                selection.registry().extensionDetails(extension.name()).orElseThrow();
        json.writeBooleanField("instance", details.instance());
        json.writeNumberField("specVersion", details.specVersion());
        strings("nameConstants", details.nameConstants());
        strings("specVersionConstants", details.specVersionConstants());
        objects("dependencies", details.dependencies(), way -> strings("allOf", way));
        json.writeBooleanField("deprecated", details.deprecated());
        json.writeBooleanField("obsolete", details.obsolete());
        json.writeStringField("obsoletedBy", details.obsoletedBy());
        selected(extension.name(), extension.types());
    }

    private void selected(String source, List<String> types) throws IOException {
        strings(
                "commands",
                selection.registry().commandNames(source).stream()
                        .filter(selection::contains)
                        .toList());
        strings("types", types.stream().filter(selection::contains).toList());
    }

    private void declaration(Declaration declaration) throws IOException {
        json.writeStringField("name", declaration.name());
        strings("aliases", declaration.aliases());
        objects("providers", declaration.providers(), this::provider);
    }

    private void provider(Provider provider) throws IOException {
        json.writeStringField("name", provider.name());
        strings("alongWith", provider.alongWith());
    }

    private void deprecation(@Nullable Deprecation deprecation) throws IOException {
        object("deprecation", deprecation, present -> {
            json.writeStringField("by", present.by());
            json.writeStringField("supersededBy", present.supersededBy());
        });
    }

    private <T> void object(String field, @Nullable T value, Fields<T> fields) throws IOException {
        if (value == null) {
            json.writeNullField(field);
            return;
        }
        json.writeObjectFieldStart(field);
        fields.write(value);
        json.writeEndObject();
    }

    private <T> void objects(String field, List<T> values, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(field);
        for (T value : values) {
            json.writeStartObject();
            fields.write(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void strings(String field, List<String> values) throws IOException {
        json.writeFieldName(field);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    private void integers(String field, List<Integer> values) throws IOException {
        json.writeFieldName(field);
        json.writeArray(values.stream().mapToInt(Integer::intValue).toArray(), 0, values.size());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
