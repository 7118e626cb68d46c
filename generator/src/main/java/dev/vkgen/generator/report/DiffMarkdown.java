package dev.vkgen.generator.report;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A diff for a pull request or a release note. */
final class DiffMarkdown {
    /** Inline markup, and what hosts add to it: maths, mentions and bare links. An underscore in a word is inert. */
    private static final Pattern ACTIVE =
            Pattern.compile("[\\\\`*\\[\\]|~$#@]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})|:(?=//)|(?<=www)\\.");

    private final StringBuilder out = new StringBuilder();

    String render(DiffSummary summary, List<DiffPart> parts, boolean all) {
        out.append("# ")
                .append(summary.title())
                .append("\n\n")
                .append(escape(summary.selection()))
                .append("\n\n");
        summary.lines(all ? "" : " (hidden)").forEach((label, phrase) -> item("**" + label + ":** " + escape(phrase)));
        if (parts.size() > 1) {
            item("**Parts:** "
                    + parts.stream()
                            .map(part -> "[" + part.title() + "](#" + part.anchor() + ") (" + part.size() + ")")
                            .collect(Collectors.joining(", ")));
        }
        parts.forEach(this::part);
        return out.toString();
    }

    private void part(DiffPart part) {
        heading("## " + part.title());
        part.types().forEach(this::type);
        RuleRow.byStruct(part.rules()).forEach((struct, rows) -> {
            heading("### " + escape(struct) + "\n");
            rows.forEach(this::rule);
        });
        if (!part.sameWording().isEmpty()) {
            heading("### With the same text\n");
            part.sameWordingLines().forEach(lost -> item(escape(lost)));
        }
    }

    private void type(TypeGroup group) {
        heading("### " + escape(group.type()) + "\n");
        group.shown()
                .forEach(change -> item((change.breaking() ? "**Breaking:** " : "") + escape(change.description())));
        if (!group.folded().isEmpty()) {
            item("*" + group.foldedLabel() + "*");
        }
    }

    /** One line, so that a sentence can never start a block of its own. */
    private void rule(RuleRow row) {
        String id = escape(row.vuid());
        StringJoiner parts = new StringJoiner("<br>");
        parts.add("**" + Text.label(row.change().kind()) + "** "
                + (row.change().after() == null
                        ? id
                        : "[" + id + "](" + row.change().rule().link() + ")")
                + (row.lostCheck() ? " (**" + row.status() + "**)" : " (" + row.status() + ")"));
        row.remarks().forEach(remark -> parts.add(escape(remark)));
        parts.add(row.sentence((kind, words) -> DiffHtml.marked(kind, escape(words))));
        item(parts.toString());
    }

    private void heading(String heading) {
        out.append('\n').append(heading).append('\n');
    }

    private void item(String item) {
        out.append("- ").append(item).append('\n');
    }

    private static String escape(String text) {
        return ACTIVE.matcher(DiffHtml.escape(text)).replaceAll("\\\\$0");
    }
}
