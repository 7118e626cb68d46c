package dev.vkgen.generator.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.vkgen.generator.coverage.RuleCoverage;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Indented JSON in ASCII, which survives any console. */
final class Json {
    private static final JsonFactory FACTORY =
            new JsonFactoryBuilder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    /** Writes one value. */
    interface Body {
        void write(JsonGenerator json) throws IOException;
    }

    private Json() {}

    static String of(Body body) {
        StringWriter text = new StringWriter();
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            body.write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    static void strings(JsonGenerator json, String field, List<String> values) throws IOException {
        json.writeFieldName(field);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    /** A rule with its status, the same in every report; null for none. */
    static void rule(JsonGenerator json, @Nullable RuleCoverage covered) throws IOException {
        if (covered == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeStringField("vuid", covered.rule().vuid());
        json.writeStringField("struct", covered.struct());
        json.writeStringField("kind", covered.rule().implicit() ? "implicit" : "explicit");
        json.writeStringField("status", covered.status().label());
        json.writeStringField("text", covered.rule().text());
        json.writeStringField("note", covered.note());
        json.writeStringField("link", covered.rule().link());
        json.writeEndObject();
    }
}
