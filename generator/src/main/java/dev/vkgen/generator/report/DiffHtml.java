package dev.vkgen.generator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.spec.diff.RuleChange;
import dev.vkgen.spec.diff.Span;
import dev.vkgen.spec.diff.TypeChange;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A diff as one page that loads nothing. It reads without its script, which adds the filters and the search. */
final class DiffHtml {
    private static final Pattern VERB =
            Pattern.compile("\\b(new|added|joins|now|removed|renamed|promoted|deprecated|obsolete|changed)\\b");

    private final StringBuilder out = new StringBuilder();

    /** Takes every rule, since the page itself hides the editorial ones unless {@code all} is set. */
    String render(DiffSummary summary, List<DiffPart> parts, boolean all) {
        String style = resource("diff.css");
        String script = resource("diff.js");
        line("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">");
        line("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        line("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src " + hash(style)
                + "; script-src " + hash(script) + "\">");
        line("<meta http-equiv=\"x-dns-prefetch-control\" content=\"off\">");
        line("<title>" + summary.title() + "</title>\n<style>" + style + "</style>\n</head>\n<body>");
        line("<header>\n<h1>" + summary.title() + "</h1>\n<p>" + escape(summary.selection()) + "</p>\n<dl>");
        summary.lines("").forEach((label, phrase) -> line("<dt>" + label + "</dt><dd>" + escape(phrase) + "</dd>"));
        if (parts.size() > 1) {
            line("<dt>Parts</dt><dd>"
                    + parts.stream()
                            .map(part ->
                                    "<a href=\"#" + part.anchor() + "\">" + part.title() + "</a> (" + part.size() + ")")
                            .collect(Collectors.joining(", "))
                    + "</dd>");
        }
        line("</dl>\n</header>");
        filters(summary, all);
        line("<main>");
        parts.forEach(part -> part(part, all));
        line("<p id=\"nothing\" hidden>No change matches the search and the filters.</p>\n</main>");
        line("<footer><small>Made by vkgen. Rule texts are from the Vulkan specification, copyright The Khronos Group"
                + " Inc., under CC-BY-4.0.</small></footer>");
        line("<script>" + script + "</script>\n</body>\n</html>");
        return out.toString();
    }

    private void part(DiffPart part, boolean all) {
        line("<section id=\"" + part.anchor() + "\">\n<h2>" + part.title() + "</h2>");
        part.types().forEach(this::types);
        RuleRow.byStruct(part.rules()).forEach((struct, rows) -> {
            line("<article>\n<h3>" + escape(struct) + "</h3>\n<ul>");
            rows.forEach(row -> rule(row, !all && row.minor()));
            line("</ul>\n</article>");
        });
        if (!part.sameWording().isEmpty()) {
            line("<article>\n<h3>With the same text</h3>\n<ul>");
            part.sameWordingLines()
                    .forEach(lost -> line("<li data-kind=\"editorial\" data-alarm>" + escape(lost) + "</li>"));
            line("</ul>\n</article>");
        }
        line("</section>");
    }

    private void filters(DiffSummary summary, boolean all) {
        line("<nav hidden aria-label=\"Filters\">");
        line("<input id=\"search\" type=\"search\" aria-label=\"Search\" placeholder=\"Search names, ids and text\">");
        filter("types", summary.diff.types().size(), true);
        for (RuleChange.Kind kind : RuleChange.Kind.values()) {
            filter(Text.label(kind), summary.count(kind), all || kind != RuleChange.Kind.EDITORIAL);
        }
        line("<label><input id=\"alarms\" type=\"checkbox\"> only breaking or no longer checked</label>");
        line("<output></output>\n</nav>");
    }

    private void filter(String kind, long count, boolean on) {
        if (count > 0) {
            line("<label><input name=\"kind\" type=\"checkbox\" value=\"" + kind + "\"" + (on ? " checked" : "") + "> "
                    + kind + " <span>" + count + "</span></label>");
        }
    }

    private void types(TypeGroup group) {
        line("<article>\n<h3>" + escape(group.type()) + "</h3>\n<ul>");
        group.shown().forEach(this::type);
        line("</ul>");
        if (!group.folded().isEmpty()) {
            line("<details>\n<summary>" + group.foldedLabel() + "</summary>\n<ul>");
            group.folded().forEach(this::type);
            line("</ul>\n</details>");
        }
        line("</article>");
    }

    /** A description has a word for its kind of change, and that word becomes the badge. */
    private void type(TypeChange change) {
        String kind = Text.label(change.kind());
        String description = escape(change.description());
        line("<li data-kind=\"types\""
                + (change.breaking()
                        ? " data-alarm>" + badge("alarm", "breaking") + " " + description
                        : ">" + VERB.matcher(description).replaceFirst(badge(kind, "$0")))
                + "</li>");
    }

    private void rule(RuleRow row, boolean hidden) {
        String kind = Text.label(row.change().kind());
        String id = row.change().after() == null
                ? "<span class=\"id\">" + escape(row.vuid()) + "</span>"
                : "<a class=\"id\" href=\"" + row.change().rule().link() + "\">" + escape(row.vuid()) + "</a>";
        line("<li data-kind=\"" + kind + "\"" + (row.lostCheck() ? " data-alarm" : "") + (hidden ? " hidden>" : ">")
                + badge(kind, kind) + " " + id + " "
                + badge(row.checked() ? "checked" : row.lostCheck() ? "alarm" : "plain", row.status()));
        row.remarks().forEach(remark -> line("<small>" + escape(remark) + "</small>"));
        line("<p>" + row.sentence((span, words) -> marked(span, escape(words))) + "</p></li>");
    }

    private static String badge(String style, String label) {
        return "<b class=\"" + style + "\">" + label + "</b>";
    }

    static String marked(Span.Kind kind, String escaped) {
        return switch (kind) {
            case SAME -> escaped;
            case REMOVED -> "<del>" + escaped + "</del>";
            case ADDED -> "<ins>" + escaped + "</ins>";
        };
    }

    /** For element content only: no registry text goes into an attribute but a link, which is percent-encoded. */
    static String escape(String text) {
        return Text.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private void line(String line) {
        out.append(line).append('\n');
    }

    /** Browsers hash a script after turning its line ends into LF, so a checkout with CRLF must not show through. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(DiffHtml.class.getResourceAsStream(name))) {
            return "\n" + new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String source) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
