package dev.vkgen.generator.profile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.vkgen.generator.profile.JsonValue.Kind;
import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.parse.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a profile file into a tree, within limits far above any real one. */
final class JsonFile {
    private static final int MAX_BYTES = 16 << 20;
    private static final int MAX_DEPTH = 64;
    private static final int MAX_VALUES = 500_000;

    private final String file;
    private final JsonParser json;
    private int values;

    private JsonFile(String file, JsonParser json) {
        this.file = file;
        this.json = json;
    }

    static JsonValue read(Path path) {
        JsonFactory factory = JsonFactory.builder()
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .build())
                .build();
        try (Reader text = TextFile.open(path, MAX_BYTES);
                JsonParser json = factory.createParser(text)) {
            return new JsonFile(path.toString(), json).document();
        } catch (CharacterCodingException e) {
            throw new SpecException(
                    new Location(path.toString(), 0), "the file has bytes that are not UTF-8 text. Save it as UTF-8.");
        } catch (IOException e) {
            throw new SpecException(path + ": the file cannot be read (" + e.getMessage() + "). Check the path.", e);
        }
    }

    private JsonValue document() throws IOException {
        String notJson = "this is not a JSON object. Use a Vulkan Profiles file as it is: not a web page that shows"
                + " it, and not what vulkaninfo prints, but the file that vulkaninfo --json writes.";
        try {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw problem(notJson);
            }
            JsonValue root = value("");
            if (json.nextToken() != null) {
                throw problem("there is more after the end of the JSON. Give each profile file on its own.");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw problem("the JSON is nested more than " + MAX_DEPTH + " deep, or has a huge key or number."
                    + " Check that it is the right file.");
        } catch (JsonProcessingException e) {
            // The parser's advice to turn on one of its options is of no use to our users.
            String reason = String.valueOf(e.getOriginalMessage()).replaceFirst(": (enable `|maybe a).*", "");
            if (values == 0) {
                throw problem(notJson);
            }
            throw problem(
                    reason.startsWith("Unexpected end-of-input")
                            ? "the file is cut off here. Export or copy it again."
                            : "the JSON cannot be read: " + Names.quote(reason) + ". Correct it here.");
        }
    }

    private JsonValue value(String key) throws IOException {
        if (++values > MAX_VALUES) {
            throw problem("the file has more than " + MAX_VALUES + " values. Check that it is the right file.");
        }
        Location location = new Location(file, json.currentTokenLocation().getLineNr());
        JsonToken token = json.currentToken();
        if (token.isScalarValue()) {
            Kind kind = token.isNumeric()
                    ? Kind.NUMBER
                    : token.isBoolean() ? Kind.BOOLEAN : token == JsonToken.VALUE_NULL ? Kind.NULL : Kind.STRING;
            return new JsonValue(key, kind, json.getText(), List.of(), location);
        }
        List<JsonValue> children = new ArrayList<>();
        if (token == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                children.add(value(key));
            }
            return new JsonValue(key, Kind.LIST, "", children, location);
        }
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            JsonValue member = value(name);
            // Exporters write null for what they could not find out.
            if (member.kind() != Kind.NULL) {
                children.add(member);
            }
        }
        return new JsonValue(key, Kind.OBJECT, "", children, location);
    }

    private SpecException problem(String message) {
        return new SpecException(new Location(file, json.currentLocation().getLineNr()), message);
    }
}
