package dev.vkgen.generator.profile;

import static dev.vkgen.generator.profile.Profile.COLUMNS;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What some capabilities promise of a device that has them all. The order in which they are added plays no part. */
final class Promises {
    private final Set<String> enabled = new HashSet<>();
    private final Set<String> denied = new HashSet<>();
    private final Map<String, Limit> limits = new HashMap<>();
    private final Set<String> disputed = new HashSet<>();
    private final Map<FormatUse, Long> present = new HashMap<>();
    private final Map<FormatUse, Long> reported = new HashMap<>();
    private final Set<List<String>> queueFamilies = new HashSet<>();
    private boolean real;

    /** Which of two values of one limit holds for a device that meets both. */
    enum Merge {
        LARGER,
        SMALLER,
        ALL_BITS,
        /** Neither can be preferred, so the limit is unknown unless they agree. */
        AGREED;

        BigDecimal apply(BigDecimal a, BigDecimal b) {
            return switch (this) {
                case LARGER -> a.max(b);
                case SMALLER -> a.min(b);
                case ALL_BITS -> new BigDecimal(a.toBigInteger().or(b.toBigInteger()));
                case AGREED -> a;
            };
        }
    }

    record Limit(BigDecimal value, boolean real, Merge merge) {}

    /** A format with one of {@code LINEAR}, {@code OPTIMAL} and {@code BUFFER}. */
    record FormatUse(String format, String tiling) {}

    void enable(String name) {
        enabled.add(name);
    }

    /** Notes a feature that a real device lacks. */
    void deny(String feature) {
        denied.add(feature);
    }

    Set<String> enabled() {
        return enabled;
    }

    Set<String> denied() {
        return denied;
    }

    /** Notes that these are the facts of one real device, which may fall short of the specification. */
    void markReal() {
        real = true;
    }

    void limit(String name, Limit limit) {
        Limit earlier = limits.putIfAbsent(name, limit);
        if (earlier != null && earlier.value().compareTo(limit.value()) != 0) {
            if (limit.merge() == Merge.AGREED) {
                disputed.add(name);
            }
            limits.put(
                    name, new Limit(limit.merge().apply(earlier.value(), limit.value()), limit.real(), limit.merge()));
        }
    }

    /**
     * Raises a stated limit to what the specification demands. If nothing is left of the statement, the limit counts
     * as unstated, so that a rule is undecided beyond the least value.
     */
    void demand(String name, BigDecimal least) {
        Limit stated = limits.get(name);
        if (stated == null
                || real
                || stated.merge() == Merge.AGREED
                || stated.value().compareTo(least) == 0) {
            return;
        }
        BigDecimal merged = stated.merge().apply(stated.value(), least);
        if (merged.compareTo(least) == 0) {
            limits.remove(name);
        } else {
            limits.put(name, new Limit(merged, stated.real(), stated.merge()));
        }
    }

    /** Adds to the features that a format has. */
    void format(FormatUse use, long features) {
        present.merge(use, features, (a, b) -> a | b);
    }

    /** Notes that of these features the format has only those that were added. */
    void reported(FormatUse use, long features) {
        format(use, 0);
        reported.merge(use, features, (a, b) -> a | b);
    }

    /** The queue families of a real device, in its order. */
    void queueFamilies(List<String> families) {
        queueFamilies.add(families);
    }

    void addAll(Promises other) {
        enabled.addAll(other.enabled);
        denied.addAll(other.denied);
        other.limits.forEach(this::limit);
        disputed.addAll(other.disputed);
        other.present.forEach(this::format);
        other.reported.forEach(this::reported);
        queueFamilies.addAll(other.queueFamilies);
        real |= other.real;
    }

    /** As rows for the runtime's {@code ProfileTable}. Every name in them is one of the release's own. */
    SortedSet<String> rows() {
        SortedSet<String> rows = new TreeSet<>();
        enabled.forEach(name -> rows.add(COLUMNS.row("enable", name, "")));
        limits.forEach((name, limit) -> {
            if (!disputed.contains(name)) {
                rows.add(
                        limit.real()
                                ? COLUMNS.row("real", name, floatText(limit.value()))
                                : COLUMNS.row("limit", name, limit.value().toBigInteger()));
            }
        });
        present.keySet().stream().map(FormatUse::format).distinct().forEach(format -> rows.add(formatRow(format)));
        if (queueFamilies.size() == 1) {
            rows.add(COLUMNS.row(
                    "queueFamilies",
                    "",
                    String.join(",", queueFamilies.iterator().next())));
        }
        return rows;
    }

    /** For each tiling, the features that are present and those that were asked about. */
    private String formatRow(String format) {
        StringBuilder row = new StringBuilder();
        for (String tiling : FormatReader.TILINGS) {
            FormatUse use = new FormatUse(format, tiling);
            row.append(Long.toHexString(present.getOrDefault(use, 0L)))
                    .append(' ')
                    .append(Long.toHexString(reported.getOrDefault(use, 0L)))
                    .append(' ');
        }
        return COLUMNS.row("format", format, row);
    }

    /** The same on every JDK, which {@code Double.toString} is not. */
    private static String floatText(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
