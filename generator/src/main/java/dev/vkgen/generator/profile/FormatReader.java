package dev.vkgen.generator.profile;

import dev.vkgen.generator.profile.Promises.FormatUse;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Format;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the {@code formats} of a capability. */
final class FormatReader {
    /** In the order of the runtime's {@code Device.Tiling}. */
    static final List<String> TILINGS = List.of("LINEAR", "OPTIMAL", "BUFFER");

    private static final List<String> MEMBERS =
            List.of("linearTilingFeatures", "optimalTilingFeatures", "bufferFeatures");

    /** The values that extensions add to an enum start here. */
    private static final long FIRST_ADDED_VALUE = 1_000_000_000;

    /** All that a {@code VkFormatProperties} can hold. */
    private static final long NARROW_FEATURES = Integer.MAX_VALUE;

    private static final long ALL_FEATURES = -1;

    private final Registry registry;
    private final Values values;
    private final Promises promises;

    /** Whether the formats are those of one real device, which lists all that it supports. */
    private final boolean report;

    private final Set<String> listed = new HashSet<>();

    FormatReader(Registry registry, Values values, Promises promises, boolean report) {
        this.registry = registry;
        this.values = values;
        this.promises = promises;
        this.report = report;
    }

    void read(List<JsonValue> formats) {
        for (JsonValue format : formats) {
            Optional<EnumConstant> constant = registry.enumConstant(format.key());
            if (constant.isEmpty() || !constant.get().type().equals("VkFormat")) {
                values.unknown(format);
                continue;
            }
            listed.add(constant.get().name());
            for (JsonValue value : format.members()) {
                registry.struct(value.key())
                        .ifPresentOrElse(
                                struct -> values.attempt(
                                        value, () -> tilings(constant.get().name(), value, struct)),
                                () -> values.unknown(value));
            }
        }
        // Reports leave out what is unsupported, but may not have asked about the formats that extensions add.
        if (report && !formats.isEmpty()) {
            for (Format format : registry.formats()) {
                if (format.value() < FIRST_ADDED_VALUE && !listed.contains(format.name())) {
                    markReported(format.name(), ALL_FEATURES);
                }
            }
        }
    }

    private void tilings(String format, JsonValue object, Struct struct) {
        if (!struct.name().startsWith("VkFormatProperties")) {
            return;
        }
        for (JsonValue value : object.members()) {
            Member member = values.member(value, object, struct);
            if (member != null && member.type().kind() == TypeRef.Kind.STRUCT && member.isValue()) {
                tilings(format, value, registry.struct(member.type().name()).orElseThrow());
            } else if (member != null && isTiling(member)) {
                String tiling = TILINGS.get(MEMBERS.indexOf(member.name()));
                promises.format(new FormatUse(format, tiling), values.mask(value, member.type()));
            }
        }
        Optional<Member> optimal = struct.member("optimalTilingFeatures").filter(FormatReader::isTiling);
        if (report && optimal.isPresent()) {
            markReported(format, optimal.get().sizeBits() == Long.SIZE ? ALL_FEATURES : NARROW_FEATURES);
        }
    }

    private void markReported(String format, long features) {
        TILINGS.forEach(tiling -> promises.reported(new FormatUse(format, tiling), features));
    }

    /** The first two generations of format features share their bits; later ones number theirs anew. */
    private static boolean isTiling(Member member) {
        return MEMBERS.contains(member.name()) && member.type().name().matches("VkFormatFeatureFlags(2(KHR)?)?");
    }
}
