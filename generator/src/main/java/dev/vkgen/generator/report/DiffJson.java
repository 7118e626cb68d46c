package dev.vkgen.generator.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.vkgen.spec.diff.RuleChange;
import dev.vkgen.spec.diff.Span;
import dev.vkgen.spec.diff.TypeChange;
import java.io.IOException;
import java.util.List;

/** A diff as the JSON that {@code docs/command-line.md} describes. */
final class DiffJson {
    private DiffJson() {}

    static String render(DiffSummary summary, List<TypeChange> types, List<RuleRow> rules) {
        return Json.of(json -> {
            json.writeStartObject();
            json.writeStringField("from", summary.from());
            json.writeStringField("to", summary.to());
            Json.strings(json, "include", summary.includes);
            json.writeBooleanField("commands", summary.diff.to().hasCommands());
            summary(json, summary);
            json.writeArrayFieldStart("types");
            for (TypeChange change : types) {
                type(json, change);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("rules");
            for (RuleRow row : rules) {
                rule(json, row);
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void summary(JsonGenerator json, DiffSummary summary) throws IOException {
        json.writeObjectFieldStart("summary");
        json.writeBooleanField("changed", !summary.diff.isEmpty());
        json.writeNumberField("typeChanges", summary.diff.types().size());
        json.writeNumberField("breaking", summary.breaking());
        json.writeBooleanField("rulesCompared", summary.diff.comparesRules());
        json.writeObjectFieldStart("rules");
        for (RuleChange.Kind kind : RuleChange.Kind.values()) {
            json.writeNumberField(Text.label(kind), summary.count(kind));
        }
        json.writeEndObject();
        Json.strings(json, "lostChecks", summary.lostChecks);
        json.writeEndObject();
    }

    private static void type(JsonGenerator json, TypeChange change) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", change.type());
        json.writeStringField("part", Text.label(change.part()));
        json.writeStringField("name", change.name());
        json.writeStringField("change", Text.label(change.kind()));
        json.writeStringField("before", change.before());
        json.writeStringField("after", change.after());
        json.writeBooleanField("breaking", change.breaking());
        json.writeStringField("description", change.description());
        json.writeEndObject();
    }

    private static void rule(JsonGenerator json, RuleRow row) throws IOException {
        RuleChange change = row.change();
        json.writeStartObject();
        json.writeStringField("vuid", row.vuid());
        json.writeStringField("struct", change.struct());
        json.writeStringField("change", Text.label(change.kind()));
        json.writeBooleanField("checked", row.checked());
        json.writeFieldName("before");
        Json.rule(json, row.before());
        json.writeFieldName("after");
        Json.rule(json, row.after());
        Json.strings(json, "addedConstants", change.addedConstants());
        Json.strings(json, "removedConstants", change.removedConstants());
        json.writeArrayFieldStart("words");
        for (Span span : change.words()) {
            json.writeStartObject();
            json.writeStringField("change", Text.label(span.kind()));
            json.writeStringField("text", span.text());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
