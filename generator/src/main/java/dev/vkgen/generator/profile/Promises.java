package dev.vkgen.generator.profile;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What some capabilities promise of a device that has them all. The order in which they are added plays no part. */
final class Promises {
    private final Set<String> enabled = new HashSet<>();
    private final Map<String, Limit> limits = new HashMap<>();
    private final Set<String> disputed = new HashSet<>();
    private final Map<String, Long> formats = new HashMap<>();
    private final Set<String> wholeFormats = new HashSet<>();

    /** Which of two values of one limit holds for a device that meets both. */
    enum Merge {
        LARGER,
        SMALLER,
        ALL_BITS,
        /** Neither can be preferred, so the limit is unknown unless they agree. */
        AGREED
    }

    record Limit(BigDecimal value, boolean real, Merge merge) {}

    void enable(String name) {
        enabled.add(name);
    }

    void limit(String name, Limit limit) {
        Limit earlier = limits.putIfAbsent(name, limit);
        if (earlier == null || earlier.value().compareTo(limit.value()) == 0) {
            return;
        }
        BigDecimal value = switch (limit.merge()) {
            case LARGER -> earlier.value().max(limit.value());
            case SMALLER -> earlier.value().min(limit.value());
            case ALL_BITS -> {
                BigInteger bits = earlier.value().toBigInteger();
                yield new BigDecimal(bits.or(limit.value().toBigInteger()));
            }
            case AGREED -> {
                disputed.add(name);
                yield limit.value();
            }
        };
        limits.put(name, new Limit(value, limit.real(), limit.merge()));
    }

    /** Adds to a format's features. They are whole if the device is known to have no others. */
    void format(String name, long features, boolean whole) {
        formats.put(name, formats.getOrDefault(name, 0L) | features);
        if (whole) {
            wholeFormats.add(name);
        }
    }

    void addAll(Promises other) {
        enabled.addAll(other.enabled);
        other.limits.forEach(this::limit);
        disputed.addAll(other.disputed);
        other.formats.forEach((name, features) -> format(name, features, other.wholeFormats.contains(name)));
    }

    /** As rows for the runtime's {@code ProfileTable}. Every name in them is one of the release's own. */
    SortedSet<String> rows() {
        SortedSet<String> rows = new TreeSet<>();
        enabled.forEach(name -> rows.add("enable|" + name));
        limits.forEach((name, limit) -> {
            if (!disputed.contains(name)) {
                rows.add(
                        limit.real()
                                ? "real|" + name + "|" + floatText(limit.value())
                                : "limit|" + name + "|" + limit.value().toBigInteger());
            }
        });
        formats.forEach((name, features) -> rows.add((wholeFormats.contains(name) ? "format|" : "formatAtLeast|") + name
                + "|" + Long.toHexString(features)));
        return rows;
    }

    /** The same on every JDK, which {@code Double.toString} is not. */
    private static String floatText(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
