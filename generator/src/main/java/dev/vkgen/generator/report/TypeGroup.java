package dev.vkgen.generator.report;

import dev.vkgen.spec.diff.TypeChange;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The changes to one type.
 *
 * @param folded the tail of a long run of harmless changes to constants, such as each release brings to
 *     {@code VkStructureType}
 */
record TypeGroup(String type, List<TypeChange> shown, List<TypeChange> folded) {
    private static final int LONG_RUN = 12;
    private static final int KEPT_OF_RUN = 4;

    /** Groups by type. */
    static List<TypeGroup> of(List<TypeChange> changes, boolean fold) {
        Map<String, List<TypeChange>> byType = changes.stream()
                .collect(Collectors.groupingBy(TypeChange::type, LinkedHashMap::new, Collectors.toList()));
        List<TypeGroup> groups = new ArrayList<>();
        byType.forEach((type, all) -> {
            List<TypeChange> run = all.stream().filter(TypeGroup::routine).toList();
            List<TypeChange> folded = fold && run.size() > LONG_RUN ? run.subList(KEPT_OF_RUN, run.size()) : List.of();
            List<TypeChange> shown = new ArrayList<>(all);
            shown.removeAll(new HashSet<>(folded));
            groups.add(new TypeGroup(type, shown, folded));
        });
        return groups;
    }

    String foldedLabel() {
        return "and " + folded.size() + " more new or renamed constants";
    }

    private static boolean routine(TypeChange change) {
        return !change.breaking()
                && (change.part() == TypeChange.Part.CONSTANT || change.part() == TypeChange.Part.ALIAS);
    }
}
