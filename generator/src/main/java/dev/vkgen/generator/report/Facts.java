package dev.vkgen.generator.report;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.report.Text.Style;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A heading with labelled facts, and then blocks of text, as {@link Explanation} prints them. */
final class Facts {
    private static final int LABEL_WIDTH = "Extended by: ".length();

    private final Text text;
    private final StringBuilder out = new StringBuilder();

    Facts(Text text, String heading) {
        this.text = text;
        out.append(text.in(Style.BOLD, heading)).append('\n');
    }

    /** Adds a fact, unless there is none. */
    Facts add(String label, @Nullable String value) {
        return add(label, value == null ? List.of() : List.of(value));
    }

    /** Adds a fact with a line for each value. */
    Facts add(String label, List<String> values) {
        for (int i = 0; i < values.size(); i++) {
            out.append("  ").append(Text.padded(i == 0 ? label + ":" : "", LABEL_WIDTH));
            out.append(Text.printable(values.get(i))).append('\n');
        }
        return this;
    }

    /** Adds lines of C, each with a remark that lines up on its right. */
    Facts code(String first, Map<String, String> remarks, String last) {
        int width = remarks.keySet().stream().mapToInt(String::length).max().orElse(0);
        out.append('\n').append(first).append('\n');
        remarks.forEach((line, remark) -> out.append("    ")
                .append(Text.printable(remark.isEmpty() ? line : Text.padded(line, width + 2)))
                .append(remark.isEmpty() ? "" : text.in(Style.DIM, "// " + remark))
                .append('\n'));
        out.append(last).append('\n');
        return this;
    }

    Facts rules(List<RuleCoverage> rules) {
        if (!rules.isEmpty()) {
            out.append('\n')
                    .append(text.in(Style.BOLD, Text.count(rules.size(), "rule")))
                    .append('\n');
            rules.forEach(rule -> out.append(RuleList.entry(text, rule)));
        }
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
