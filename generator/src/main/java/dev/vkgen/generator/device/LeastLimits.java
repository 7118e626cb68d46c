package dev.vkgen.generator.device;

import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Registry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The limits that every device reaches. */
public final class LeastLimits {
    private static final List<String[]> ROWS = FactFile.read("least-limits.tsv");

    /**
     * A demand on one limit. Of those that apply to a device, the last holds.
     *
     * @param anyOf the versions, extensions and features of which one must be on for it to apply
     */
    public record Least(String limit, Set<String> anyOf, BigDecimal value) {}

    private LeastLimits() {}

    /** Those of the limits that a release has. */
    public static List<Least> of(Registry registry) {
        Map<String, List<String>> structs = new HashMap<>();
        for (DeviceField limit : registry.limits()) {
            structs.computeIfAbsent(limit.name(), name -> new ArrayList<>()).add(limit.struct());
        }
        List<Least> least = new ArrayList<>();
        for (String[] row : ROWS) {
            List<String> owners = structs.get(row[0]);
            if (owners != null) {
                Set<String> anyOf = row[1].equals("-") ? providers(registry, owners) : Set.of(row[1]);
                least.add(new Least(row[0], anyOf, value(registry, row[2])));
            }
        }
        return least;
    }

    private static Set<String> providers(Registry registry, List<String> structs) {
        Set<String> names = new LinkedHashSet<>();
        for (String struct : structs) {
            for (Provider provider : registry.struct(struct).orElseThrow().providers()) {
                names.add(provider.name());
            }
        }
        return names;
    }

    private static BigDecimal value(Registry registry, String text) {
        if (!text.startsWith("VK_")) {
            return new BigDecimal(text);
        }
        long mask = 0;
        for (String bit : text.split(",", -1)) {
            mask |= registry.enumConstant(bit).map(EnumConstant::value).orElse(0L);
        }
        return BigDecimal.valueOf(mask);
    }
}
