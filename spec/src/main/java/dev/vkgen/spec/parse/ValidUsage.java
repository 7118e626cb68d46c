package dev.vkgen.spec.parse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.SpecException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A {@code validusage.json}. Reading it only notes where the rules of each struct and command are; their texts, which
 * are most of the file, are decoded when they are asked for.
 */
public final class ValidUsage {
    private static final int MAX_BYTES = 128 << 20;
    private static final int MAX_DEPTH = 64;
    private static final int MAX_OWNERS = 100_000;
    private static final int MAX_RULES_OF_OWNER = 20_000;
    private static final int MAX_TEXT = 1 << 20;
    private static final int MAX_NAME = 4096;

    /**
     * A rule as it is written.
     *
     * @param condition the key that it stands under: {@code core}, or an expression over versions and extensions
     * @param offset of that key in the file, for {@link #location}
     */
    public record Entry(String condition, int offset, String vuid, String html, String page) {}

    private final JsonFactory factory = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(MAX_TEXT)
                    .maxNameLength(MAX_NAME)
                    .build())
            .build();
    private final String file;
    private final byte[] bytes;
    private final Map<String, Integer> offsets = new HashMap<>();
    private String apiVersion = "";

    private ValidUsage(String file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    public static ValidUsage read(Path path) {
        ValidUsage usage = new ValidUsage(path.toString(), TextFile.utf8(path, MAX_BYTES));
        usage.index();
        return usage;
    }

    /** The release that the file says it belongs to; empty when it does not say. */
    public String apiVersion() {
        return apiVersion;
    }

    public String file() {
        return file;
    }

    public Location location(int offset) {
        return new Location(file, TextFile.lineAt(bytes, offset));
    }

    /** The rules under exactly this name, whatever their conditions. */
    public List<Entry> entries(String owner) {
        List<Entry> entries = new ArrayList<>();
        Integer start = offsets.get(owner);
        if (start == null) {
            return entries;
        }
        try (JsonParser json = factory.createParser(bytes, start, bytes.length - start)) {
            json.nextToken();
            for (String condition = json.nextFieldName(); condition != null; condition = json.nextFieldName()) {
                int offset = start + offset(json);
                if (json.nextToken() != JsonToken.START_ARRAY) {
                    throw misshapen(offset, "the rules of " + Names.quote(owner) + " are not a list");
                }
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    entries.add(entry(json, owner, condition, offset, start));
                    if (entries.size() > MAX_RULES_OF_OWNER) {
                        throw pastLimit(offset, MAX_RULES_OF_OWNER + " rules for one struct or command");
                    }
                }
            }
        } catch (IOException e) {
            throw malformed(e, start + offset(e));
        }
        return entries;
    }

    private Entry entry(JsonParser json, String owner, String condition, int offset, int base) throws IOException {
        String vuid = null;
        String html = null;
        String page = "";
        if (json.currentToken() == JsonToken.START_OBJECT) {
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                if (json.nextToken() != JsonToken.VALUE_STRING) {
                    json.skipChildren();
                } else if (field.equals("vuid")) {
                    vuid = json.getText();
                } else if (field.equals("text")) {
                    html = json.getText();
                } else if (field.equals("page")) {
                    page = json.getText();
                }
            }
        }
        if (vuid == null || vuid.isBlank() || html == null) {
            throw misshapen(base + offset(json), "a rule of " + Names.quote(owner) + " lacks its vuid or its text");
        }
        return new Entry(condition, offset, vuid, html, page);
    }

    private void index() {
        int first = TextFile.firstVisible(bytes);
        if (bytes[first] != '{') {
            throw misshapen(first, bytes[first] == '<' ? "this is a web page or XML" : "this is not a JSON object");
        }
        boolean hasValidation = false;
        Outline outline = new Outline(bytes);
        try (JsonParser json = factory.createParser(outline)) {
            json.nextToken();
            for (String section = json.nextFieldName(); section != null; section = json.nextFieldName()) {
                boolean object = json.nextToken() == JsonToken.START_OBJECT;
                if (object && section.equals("validation")) {
                    hasValidation = true;
                    indexOwners(json, outline);
                } else if (object && section.equals("version info")) {
                    readVersion(json);
                } else {
                    json.skipChildren();
                }
            }
            if (json.nextToken() != null) {
                throw misshapen(outline.original(offset(json)), "there is more after the end of the JSON");
            }
        } catch (IOException e) {
            throw malformed(e, outline.original(offset(e)));
        }
        if (!hasValidation) {
            throw misshapen(first, "this JSON has no \"validation\" object");
        }
    }

    private void indexOwners(JsonParser json, Outline outline) throws IOException {
        for (String owner = json.nextFieldName(); owner != null; owner = json.nextFieldName()) {
            boolean object = json.nextToken() == JsonToken.START_OBJECT;
            int offset = outline.original(offset(json));
            if (!object) {
                throw misshapen(offset, "the rules of " + Names.quote(owner) + " are not an object");
            }
            if (owner.length() <= Names.LONGEST && offsets.put(owner, offset) != null) {
                throw misshapen(offset, Names.quote(owner) + " is listed twice");
            }
            if (offsets.size() > MAX_OWNERS) {
                throw pastLimit(offset, MAX_OWNERS + " structs and commands");
            }
            json.skipChildren();
        }
    }

    private void readVersion(JsonParser json) throws IOException {
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.VALUE_STRING && field.equals("api version")) {
                apiVersion = json.getText();
            }
            json.skipChildren();
        }
    }

    private static int offset(JsonParser json) {
        return (int) json.currentTokenLocation().getByteOffset();
    }

    private static int offset(IOException e) {
        return e instanceof JsonProcessingException syntax && syntax.getLocation() != null
                ? (int) syntax.getLocation().getByteOffset()
                : 0;
    }

    private SpecException misshapen(int offset, String what) {
        return new SpecException(
                location(offset), what + ". Use the raw file registry/validusage.json of Vulkan-Headers or of an SDK.");
    }

    private SpecException pastLimit(int offset, String limit) {
        return misshapen(offset, "the file is past the limit of " + limit + ", far above any release");
    }

    private SpecException malformed(IOException e, int offset) {
        if (e instanceof StreamConstraintsException) {
            return pastLimit(
                    offset,
                    MAX_DEPTH + " levels of nesting, " + MAX_NAME + " characters in a key or " + MAX_TEXT
                            + " in a text");
        }
        String reason = String.valueOf(
                e instanceof JsonProcessingException syntax ? syntax.getOriginalMessage() : e.getMessage());
        if (e instanceof JsonEOFException || reason.startsWith("Unexpected end-of-input")) {
            return new SpecException(location(bytes.length), "the file is cut off here. Download or copy it again.");
        }
        if (reason.startsWith("Invalid UTF-8")) {
            return new SpecException(
                    location(offset),
                    "the file has bytes that are not UTF-8 text. Save it as UTF-8, or download it again.");
        }
        return new SpecException(
                location(offset),
                "the JSON cannot be read (" + Names.printable(reason) + "). Correct it, or download the file again.");
    }
}
