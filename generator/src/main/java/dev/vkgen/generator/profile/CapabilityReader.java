package dev.vkgen.generator.profile;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads one block of a file's {@code capabilities} against a release. */
final class CapabilityReader {
    private static final List<String> SECTIONS = List.of("extensions", "features", "properties", "formats");

    /** The members of these go by their own names, wherever the struct is embedded. */
    private static final Set<String> CORE =
            Set.of("VkPhysicalDeviceFeatures", "VkPhysicalDeviceProperties", "VkPhysicalDeviceLimits");

    /** The values that extensions add to an enum start here. */
    private static final long FIRST_ADDED_VALUE = 1_000_000_000;

    private final Registry registry;
    private final DeviceVocabulary vocabulary;
    private final UnknownNames unknown;
    private final Values values;
    private final Promises promises = new Promises();

    /** Read last, when it is known whether the block is a report. */
    private final List<JsonValue> formats = new ArrayList<>();

    /** Whether the block is a report of one real device, and so lists all that a format supports. */
    private boolean report;

    private CapabilityReader(Registry registry, DeviceVocabulary vocabulary, UnknownNames unknown) {
        this.registry = registry;
        this.vocabulary = vocabulary;
        this.unknown = unknown;
        values = new Values(registry, unknown);
    }

    static Promises read(JsonValue block, Registry registry, DeviceVocabulary vocabulary, UnknownNames unknown) {
        CapabilityReader reader = new CapabilityReader(registry, vocabulary, unknown);
        for (JsonValue section : block.members()) {
            reader.section(section);
        }
        reader.readFormats();
        return reader.promises;
    }

    private void section(JsonValue section) {
        switch (section.key()) {
            case "extensions" -> section.members().forEach(this::extension);
            case "features" -> section.members().forEach(struct -> struct(struct, true));
            case "properties" -> section.members().forEach(struct -> struct(struct, false));
            case "formats" -> formats.addAll(section.members());
            // No rule on a struct is checked against the others, such as queue families and video profiles.
            default -> section.refuseMisspelling(SECTIONS, "a part of a capability");
        }
    }

    private void extension(JsonValue extension) {
        if (!extension.text().matches("[0-9]+")) {
            throw extension.mismatch("the extension's revision, such as 1");
        }
        if (registry.extension(extension.key()).isPresent()) {
            promises.enable(extension.key());
        } else {
            unknown.add(extension.key(), extension);
        }
    }

    private void struct(JsonValue value, boolean features) {
        Optional<Struct> struct = registry.struct(value.key());
        if (struct.isEmpty()) {
            unknown.add(value.key(), value);
            return;
        }
        String name = struct.get().name();
        if ((features ? vocabulary.featureStructs : vocabulary.propertyStructs).contains(name)) {
            members(value, struct.get(), "", features);
        } else if ((features ? vocabulary.propertyStructs : vocabulary.featureStructs).contains(name)) {
            throw value.problem(value.key() + " is in the wrong part. Move it to \""
                    + (features ? "properties" : "features") + "\".");
        }
    }

    private void members(JsonValue object, Struct struct, String prefix, boolean features) {
        List<String> absent = absent(object, struct);
        for (JsonValue value : object.members()) {
            Member member = member(value, struct, absent);
            if (member == null) {
                continue;
            }
            String name = prefix + member.name();
            if (member.type().kind() == TypeRef.Kind.STRUCT && member.isValue()) {
                Struct inner = registry.struct(member.type().name()).orElseThrow();
                members(value, inner, CORE.contains(inner.name()) ? "" : name + ".", features);
            } else if (features) {
                if (vocabulary.features.contains(name) && value.bool()) {
                    // Rules may ask under either name.
                    promises.enable(name);
                    member.aliases().forEach(promises::enable);
                }
            } else {
                report |= name.equals("deviceName");
                limits(value, member, name);
                member.aliases().forEach(alias -> limits(value, member, prefix + alias));
            }
        }
    }

    private void limits(JsonValue value, Member member, String name) {
        if (member.isValue() && vocabulary.limits.contains(name)) {
            limit(value, member.type(), name);
        } else if (member.dimensions().size() == 1 && isWanted(name + "[0]", member)) {
            List<JsonValue> items = value.items();
            if (items.size() != member.dimensions().get(0)) {
                throw value.mismatch("a list of " + member.dimensions().get(0) + " numbers");
            }
            for (int i = 0; i < items.size(); i++) {
                limit(items.get(i), member.type(), name + "[" + i + "]");
            }
        }
    }

    /** Arrays of bytes are identifiers, which no rule asks about and exporters write in several ways. */
    private boolean isWanted(String element, Member member) {
        return vocabulary.limits.contains(element) && !member.type().name().equals("uint8_t");
    }

    private void limit(JsonValue value, TypeRef type, String name) {
        boolean real = type.scalar() != null && type.scalar().floating();
        values.read(value, type)
                .ifPresent(
                        number -> promises.limit(name, new Promises.Limit(number, real, vocabulary.merge(name, type))));
    }

    private void readFormats() {
        for (JsonValue format : formats) {
            Optional<EnumConstant> constant = registry.enumConstant(format.key());
            if (constant.isEmpty() || !constant.get().type().equals("VkFormat")) {
                unknown.add(format.key(), format);
                continue;
            }
            for (JsonValue value : format.members()) {
                registry.struct(value.key())
                        .ifPresentOrElse(
                                struct -> tilings(constant.get().name(), value, struct),
                                () -> unknown.add(value.key(), value));
            }
        }
        // Reports leave out what is unsupported, but may not have asked about the formats that extensions add.
        if (report && !formats.isEmpty()) {
            for (EnumConstant format :
                    registry.enumeration("VkFormat").map(Enumeration::constants).orElse(List.of())) {
                if (format.value() > 0 && format.value() < FIRST_ADDED_VALUE) {
                    promises.format(format.name(), 0, true);
                }
            }
        }
    }

    private void tilings(String format, JsonValue object, Struct struct) {
        if (!struct.name().startsWith("VkFormatProperties")) {
            return;
        }
        List<String> absent = absent(object, struct);
        for (JsonValue value : object.members()) {
            Member member = member(value, struct, absent);
            if (member != null && member.type().kind() == TypeRef.Kind.STRUCT && member.isValue()) {
                tilings(format, value, registry.struct(member.type().name()).orElseThrow());
            } else if (member != null && isTiling(member)) {
                promises.format(format, values.mask(value, member.type()), report);
            }
        }
    }

    /** The first two generations of format features share their bits; later ones number theirs anew. */
    private static boolean isTiling(Member member) {
        return member.name().endsWith("TilingFeatures")
                && member.type().name().matches("VkFormatFeatureFlags(2(KHR)?)?");
    }

    /** Null for a member that the release lacks. */
    private @Nullable Member member(JsonValue value, Struct struct, List<String> absent) {
        Optional<Member> member = struct.member(value.key());
        if (member.isEmpty()) {
            value.refuseMisspelling(absent, "a member of " + struct.name());
            unknown.add(value.key(), value);
        }
        return member.orElse(null);
    }

    /** The members that an object does not state, and so those that an unknown key may be meant for. */
    private static List<String> absent(JsonValue object, Struct struct) {
        Set<String> given = object.members().stream().map(JsonValue::key).collect(Collectors.toSet());
        return struct.members().stream()
                .map(Member::name)
                .filter(name -> !given.contains(name))
                .toList();
    }
}
