package dev.vkgen.generator.device;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Format;
import dev.vkgen.spec.model.Registry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The format features that every device has. */
public final class MandatoryFormats {
    private static final List<String[]> ROWS = FactFile.read("mandatory-formats.tsv");
    private static final String FORMAT = "VK_FORMAT_";

    /**
     * Features that some formats have.
     *
     * @param needs the version or feature that must be on
     * @param tiling {@code OPTIMAL} or {@code BUFFER}
     * @param formats as values of {@code VkFormat}
     */
    public record Mandatory(String needs, String tiling, long features, List<Long> formats) {}

    private MandatoryFormats() {}

    /** Those of the formats and features that a release has. */
    public static List<Mandatory> of(Registry registry) {
        List<Mandatory> all = new ArrayList<>();
        for (String[] row : ROWS) {
            long features = 0;
            for (String bit : row[2].split(" ", -1)) {
                features |= registry.enumConstant("VK_FORMAT_FEATURE_" + bit)
                        .map(EnumConstant::value)
                        .orElse(0L);
            }
            List<Long> formats = matching(registry, row[3]);
            if (features != 0 && !formats.isEmpty()) {
                all.add(new Mandatory(row[0], row[1], features, formats));
            }
        }
        return all;
    }

    private static List<Long> matching(Registry registry, String patterns) {
        // Most rows are plain names, for which a set is far quicker on a cold JVM.
        Set<String> names = new HashSet<>(List.of(patterns.split(" ", -1)));
        Pattern pattern = patterns.matches("[\\w ]*") ? null : Pattern.compile(patterns.replace(' ', '|'));
        List<Long> values = new ArrayList<>();
        for (Format format : registry.formats()) {
            String name = format.name()
                    .substring(Math.min(FORMAT.length(), format.name().length()));
            if (pattern == null ? names.contains(name) : pattern.matcher(name).matches()) {
                values.add(format.value());
            }
        }
        return values;
    }
}
