package dev.vkgen.conformance;

import dev.vkgen.runtime.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Counts the cases that agree, deviate as listed or are unexplained, and says what differs. */
public final class Tally {
    private final List<Deviation> deviations;
    private final Map<Deviation, Set<String>> explained = new LinkedHashMap<>();
    private final List<String> unexplained = new ArrayList<>();
    private final Set<String> layerIds = new LinkedHashSet<>();
    private int agreeing;
    private int deviating;

    public Tally(List<Deviation> deviations) {
        this.deviations = deviations;
        deviations.forEach(deviation -> explained.put(deviation, new LinkedHashSet<>()));
    }

    public void add(Case witness, Report report) {
        layerIds.addAll(witness.vuids());
        List<Difference> differences = Difference.between(witness, report);
        List<Difference> left = new ArrayList<>();
        for (Difference difference : differences) {
            deviations.stream()
                    .filter(deviation -> deviation.explains(difference))
                    .findFirst()
                    .ifPresentOrElse(deviation -> cases(deviation).add(witness.id()), () -> left.add(difference));
        }
        if (differences.isEmpty()) {
            agreeing++;
        } else if (left.isEmpty()) {
            deviating++;
        } else {
            unexplained.add(witness.id() + " on " + witness.device() + ": "
                    + left.stream().map(Difference::toString).collect(Collectors.joining("; ")));
        }
    }

    public int agreeing() {
        return agreeing;
    }

    public int total() {
        return agreeing + deviating + unexplained.size();
    }

    /** A line for each case that no listed deviation explains. */
    public List<String> unexplained() {
        return List.copyOf(unexplained);
    }

    /** The deviations that no case shows. */
    public List<Deviation> unused() {
        return deviations.stream()
                .filter(deviation -> cases(deviation).isEmpty())
                .toList();
    }

    /** Every id that the layer has reported. */
    public Set<String> layerIds() {
        return Set.copyOf(layerIds);
    }

    private Set<String> cases(Deviation deviation) {
        return Objects.requireNonNull(explained.get(deviation));
    }

    /** What differs, then the line of totals. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n");
        explained.forEach((deviation, cases) -> {
            if (!cases.isEmpty()) {
                text.add(deviation.toString()).add("  " + cases.size() + " of the cases: " + String.join(" ", cases));
            }
        });
        unexplained.forEach(line -> text.add("UNEXPLAINED " + line));
        return text.add(agreeing + " of " + total() + " cases agree, " + deviating + " deviate as listed, "
                        + unexplained.size() + " unexplained")
                .toString();
    }
}
