package dev.vkgen.generator.report;

import dev.vkgen.generator.report.Text.Style;
import dev.vkgen.spec.diff.RuleChange;
import dev.vkgen.spec.diff.Span;
import dev.vkgen.spec.diff.TypeChange;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A diff for a terminal or a log. Changed words are marked as {@code git diff --word-diff} marks them. */
final class DiffText {
    private static final int KIND_WIDTH = "renumbered ".length();
    private static final int LABEL_WIDTH = "Checks lost: ".length();

    private final Text text;
    private final StringBuilder out = new StringBuilder();

    DiffText(Text text) {
        this.text = text;
    }

    String render(DiffSummary summary, List<DiffPart> parts, boolean all) {
        line(text.in(Style.BOLD, summary.title()));
        line(Text.printable(summary.selection()));
        line("");
        summary.lines(all ? "" : " (hidden; --all shows them)")
                .forEach((label, phrase) -> line(Text.padded(label + ":", LABEL_WIDTH) + Text.printable(phrase)));
        if (parts.size() > 1) {
            line(Text.padded("Parts:", LABEL_WIDTH)
                    + parts.stream()
                            .map(part -> part.title() + " (" + part.size() + ")")
                            .collect(Collectors.joining(", ")));
        }
        parts.forEach(this::part);
        return out.toString();
    }

    private void part(DiffPart part) {
        line("\n" + text.in(Style.BOLD, part.title().toUpperCase(Locale.ROOT))
                + (part.types().isEmpty() ? "" : "\n"));
        part.types().forEach(this::type);
        RuleRow.byStruct(part.rules()).forEach((struct, rows) -> {
            line("\n" + text.in(Style.BOLD, struct));
            rows.forEach(this::rule);
        });
        part.sameWordingLines().forEach(lost -> line("\n" + Text.printable(lost)));
    }

    private void type(TypeGroup group) {
        line(text.in(Style.BOLD, group.type()));
        for (TypeChange change : group.shown()) {
            line("  " + (change.breaking() ? text.in(Style.RED, "BREAKING") + " " : "")
                    + Text.printable(change.description()));
        }
        if (!group.folded().isEmpty()) {
            line("  " + text.in(Style.DIM, group.foldedLabel() + " (--all shows them)"));
        }
    }

    private void rule(RuleRow row) {
        RuleChange.Kind kind = row.change().kind();
        Style style = kind == RuleChange.Kind.ADDED
                ? Style.GREEN
                : kind == RuleChange.Kind.REMOVED ? Style.RED : Style.YELLOW;
        line("  " + text.in(style, Text.padded(Text.label(kind), KIND_WIDTH)) + Text.printable(row.vuid()) + "  "
                + text.in(row.lostCheck() ? Style.RED : Style.DIM, "[" + row.status() + "]"));
        String indent = " ".repeat(2 + KIND_WIDTH);
        row.remarks().forEach(remark -> line(indent + Text.printable(remark)));
        line(indent + row.sentence(this::mark));
    }

    String mark(Span.Kind kind, String words) {
        return switch (kind) {
            case SAME -> Text.printable(words);
            case REMOVED -> text.in(Style.RED, "[-" + words + "-]");
            case ADDED -> text.in(Style.GREEN, "{+" + words + "+}");
        };
    }

    private void line(String line) {
        out.append(line).append('\n');
    }
}
