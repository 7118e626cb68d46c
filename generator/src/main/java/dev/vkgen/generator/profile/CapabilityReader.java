package dev.vkgen.generator.profile;

import dev.vkgen.generator.profile.JsonValue.Kind;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads one block of a file's {@code capabilities} against a release. */
final class CapabilityReader {
    private static final List<String> SECTIONS = List.of("extensions", "features", "properties", "formats");

    /** The members of these go by their own names, wherever the struct is embedded. */
    private static final Set<String> CORE =
            Set.of("VkPhysicalDeviceFeatures", "VkPhysicalDeviceProperties", "VkPhysicalDeviceLimits");

    private final Registry registry;
    private final DeviceVocabulary vocabulary;
    private final Values values;
    private final Promises promises = new Promises();

    /** Whether the block is a report of one real device, and so lists all that it supports. */
    private final boolean report;

    private CapabilityReader(Registry registry, DeviceVocabulary vocabulary, Omissions omissions, boolean report) {
        this.registry = registry;
        this.vocabulary = vocabulary;
        this.report = report;
        values = new Values(registry, omissions, report);
    }

    /** A block is a report if its profile says that it was exported, or if it names a device. */
    static Promises read(
            JsonValue block, boolean exported, Registry registry, DeviceVocabulary vocabulary, Omissions omissions) {
        CapabilityReader reader = new CapabilityReader(
                registry, vocabulary, omissions, exported || block.findWithin("deviceName") != null);
        if (reader.report) {
            reader.promises.markReal();
        }
        block.members().forEach(reader::section);
        return reader.promises;
    }

    private void section(JsonValue section) {
        switch (section.key()) {
            case "extensions" -> section.members().forEach(this::extension);
            case "features" -> section.members().forEach(struct -> values.attempt(struct, () -> struct(struct, true)));
            case "properties" ->
                section.members().forEach(struct -> values.attempt(struct, () -> struct(struct, false)));
            case "formats" -> new FormatReader(registry, values, promises, report).read(section.members());
            case "queueFamiliesProperties" -> values.attempt(section, () -> queueFamilies(section));
            // No rule is checked against the others, such as video profiles.
            default -> section.refuseMisspelling(SECTIONS, "a part of a capability");
        }
    }

    private void extension(JsonValue extension) {
        if (!report && !extension.text().matches("[0-9]+(\\.0*)?")) {
            throw extension.mismatch("the extension's revision, such as 1");
        }
        if (registry.extension(extension.key()).isPresent()) {
            promises.enable(extension.key());
        } else {
            values.unknown(extension);
        }
    }

    private void struct(JsonValue value, boolean features) {
        Optional<Struct> struct = registry.struct(value.key());
        if (struct.isEmpty()) {
            values.unknown(value);
            return;
        }
        String name = struct.get().name();
        if ((features ? vocabulary.featureStructs : vocabulary.propertyStructs).contains(name)) {
            members(value, struct.get(), null);
        } else if ((features ? vocabulary.propertyStructs : vocabulary.featureStructs).contains(name)) {
            throw value.problem(value.key() + " is in the wrong part. Move it to \""
                    + (features ? "properties" : "features") + "\".");
        }
    }

    /** A member of a property struct that is a struct itself, such as an extent. */
    private record Whole(Struct struct, Member member) {}

    private void members(JsonValue object, Struct struct, @Nullable Whole whole) {
        for (JsonValue value : object.members()) {
            values.attempt(value, () -> {
                Member member = values.member(value, object, struct);
                if (member != null) {
                    member(value, struct, member, whole);
                }
            });
        }
    }

    private void member(JsonValue value, Struct struct, Member member, @Nullable Whole whole) {
        if (member.type().kind() == TypeRef.Kind.STRUCT && member.isValue()) {
            Struct inner = registry.struct(member.type().name()).orElseThrow();
            members(value, inner, CORE.contains(inner.name()) ? null : new Whole(struct, member));
            return;
        }
        // Rules may ask under any of its names.
        List<String> names = new ArrayList<>(member.aliases());
        names.add(member.name());
        for (String name : names) {
            if (vocabulary.featureStructs.contains(struct.name())) {
                feature(value, struct, name);
            } else if (whole == null) {
                limits(value, member, name, registry.limitTypes(struct.name(), member.name()));
            } else {
                List<String> own = registry.limitTypes(struct.name(), member.name());
                String outer = whole.member().name();
                limits(
                        value,
                        member,
                        outer + "." + name,
                        own.isEmpty() ? registry.limitTypes(whole.struct().name(), outer) : own);
            }
        }
    }

    private void feature(JsonValue value, Struct struct, String name) {
        if (vocabulary.features.structsOf(name).isEmpty()) {
            return;
        }
        if (value.bool()) {
            promises.enable(vocabulary.features.exact(struct.name(), name));
        } else if (report) {
            promises.deny(vocabulary.features.exact(struct.name(), name));
        }
    }

    private void limits(JsonValue value, Member member, String name, List<String> limitTypes) {
        if (member.isValue() && vocabulary.limits.contains(name)) {
            limit(value, member.type(), name, limitTypes);
        } else if (member.dimensions().size() == 1 && isWanted(name + "[0]", member)) {
            List<JsonValue> items = value.items();
            if (items.size() != member.dimensions().get(0)) {
                throw value.mismatch("a list of " + member.dimensions().get(0) + " numbers");
            }
            for (int i = 0; i < items.size(); i++) {
                if (items.get(i).kind() != Kind.NULL) {
                    limit(items.get(i), member.type(), name + "[" + i + "]", limitTypes);
                }
            }
        }
    }

    /** Arrays of bytes are identifiers, which no rule asks about and exporters write in several ways. */
    private boolean isWanted(String element, Member member) {
        return vocabulary.limits.contains(element) && !member.type().name().equals("uint8_t");
    }

    private void limit(JsonValue value, TypeRef type, String name, List<String> limitTypes) {
        boolean real = type.scalar() != null && type.scalar().floating();
        values.read(value, type)
                .ifPresent(number -> promises.limit(
                        name, new Promises.Limit(number, real, vocabulary.merge(name, type, limitTypes))));
    }

    /** A promise says that some family is so, but not which, and so tells nothing about an index. */
    private void queueFamilies(JsonValue section) {
        Optional<Struct> struct = registry.struct("VkQueueFamilyProperties");
        if (!report || struct.isEmpty() || section.items().isEmpty()) {
            return;
        }
        List<String> families = new ArrayList<>();
        for (JsonValue item : section.items()) {
            JsonValue family = item.findWithin("queueFlags");
            if (family == null) {
                return;
            }
            StringJoiner numbers = new StringJoiner(" ");
            addNumbers(family, struct.get(), numbers);
            families.add(numbers.toString());
        }
        promises.queueFamilies(families);
    }

    /** Every member of a struct, in its order. */
    private void addNumbers(JsonValue object, Struct struct, StringJoiner numbers) {
        for (Member member : struct.members()) {
            JsonValue value = object.member(member.name());
            if (value == null) {
                throw object.problem("a queue family lacks " + member.name() + ". Export the device again.");
            }
            if (member.type().kind() == TypeRef.Kind.STRUCT) {
                addNumbers(value, registry.struct(member.type().name()).orElseThrow(), numbers);
            } else {
                numbers.add(Integer.toString(
                        values.read(value, member.type()).orElseThrow().intValue()));
            }
        }
    }
}
