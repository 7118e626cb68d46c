package dev.vkgen.generator.profile;

import dev.vkgen.spec.model.Version;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/**
 * The capabilities of a profile, of some of which a device needs only one. No single description is right for them:
 * what all have in common may forbid a struct that each allows in its own way. So each combination is a device.
 */
final class Alternatives {
    private final Promises always = new Promises();
    private final Set<Map<String, Promises>> groups = new LinkedHashSet<>();

    void requireOneOf(Map<String, Promises> choices) {
        if (choices.size() == 1) {
            choices.values().forEach(always::addAll);
        } else {
            groups.add(choices);
        }
    }

    boolean areAtMost(int most) {
        long combinations = 1;
        for (Map<String, Promises> group : groups) {
            combinations *= group.size();
            if (combinations > most) {
                return false;
            }
        }
        return true;
    }

    Profile profile(String name, String constant, Version version, Demands demands) {
        Map<Set<String>, List<String>> ways = new LinkedHashMap<>();
        combine(List.copyOf(groups), List.of(), always, (choices, promised) -> {
            Promises whole = new Promises();
            whole.addAll(promised);
            demands.addTo(whole, version);
            ways.putIfAbsent(whole.rows(), choices);
        });
        Set<String> common = new TreeSet<>(ways.keySet().iterator().next());
        ways.keySet().forEach(common::retainAll);
        List<Profile.Variant> variants = new ArrayList<>();
        // Even if they all come to the same: a constant's type must not change with the release.
        if (!groups.isEmpty()) {
            ways.forEach((rows, choices) -> variants.add(new Profile.Variant(
                    choices, rows.stream().filter(row -> !common.contains(row)).toList())));
        }
        List<String> rows = new ArrayList<>(List.of(Profile.COLUMNS.row("version", version.major(), version.minor())));
        rows.addAll(common);
        return new Profile(name, constant, rows, variants);
    }

    private static void combine(
            List<Map<String, Promises>> groups,
            List<String> chosen,
            Promises promised,
            BiConsumer<List<String>, Promises> ways) {
        if (chosen.size() == groups.size()) {
            ways.accept(chosen, promised);
            return;
        }
        groups.get(chosen.size()).forEach((name, choice) -> {
            List<String> names = new ArrayList<>(chosen);
            names.add(name);
            Promises more = new Promises();
            more.addAll(promised);
            more.addAll(choice);
            combine(groups, names, more, ways);
        });
    }
}
