package dev.vkgen.generator.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The wordings that the runtime's hand-written checks implement. The generator cannot load the runtime, so {@code
 * wordings.tsv} is the one place that binds them.
 */
public final class Wordings {
    private static final Wordings KNOWN = read();

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Row> byWording = new HashMap<>();
    private final Map<String, Row> byNumber = new HashMap<>();
    private final Set<String> structs = new HashSet<>();

    /**
     * One approved wording.
     *
     * @param struct without its vendor and version, since one check serves all those
     * @param number a number that the rule has had with this wording
     * @param check as in {@code ResolveChecks.sameFormat}, or {@code - } and the reason why no input can decide it
     */
    public record Row(String struct, String number, String fingerprint, String check) {
        public boolean decidable() {
            return !check.startsWith("- ");
        }
    }

    private Wordings() {}

    public static List<Row> rows() {
        return List.copyOf(KNOWN.rows);
    }

    /** What stands in the file for a rule's wording in a release. */
    public static String fingerprint(Registry registry, Rule rule) {
        return Wording.of(rule.html(), new Spelling(registry)).fingerprint();
    }

    /** What stands in the file for a struct. */
    public static String stem(String struct) {
        String stem = withoutVendor(struct);
        return stem.endsWith("2") ? stem.substring(0, stem.length() - 1) : stem;
    }

    /** The row that approves a rule's wording, whatever its id; null if there is none. */
    static @Nullable Row approved(Registry registry, Struct struct, Rule rule) {
        String stem = stem(struct.name());
        if (!KNOWN.structs.contains(stem)) {
            return null;
        }
        Row row = KNOWN.byWording.get(stem + " " + fingerprint(registry, rule));
        // A release may rename a constant and leave the sentence with the old name.
        return row != null
                ? row
                : KNOWN.byWording.get(
                        stem + " " + Wording.of(rule.html(), new Spelling(null)).fingerprint());
    }

    /** Whether a check implements some wording of the rule with this id. */
    static boolean knowsId(Struct struct, Rule rule) {
        Row row = KNOWN.byNumber.get(stem(struct.name()) + " " + rule.suffix());
        return row != null && row.decidable();
    }

    /** Spells a name the same before and after its promotion. */
    private record Spelling(@Nullable Registry registry) implements UnaryOperator<String> {
        @Override
        public String apply(String name) {
            return withoutVendor(registry == null ? name : registry.primaryName(name));
        }
    }

    private static String withoutVendor(String name) {
        if (!name.endsWith("KHR") && !name.endsWith("EXT")) {
            return name;
        }
        int end = name.length() - "KHR".length();
        return name.substring(0, end > 0 && name.charAt(end - 1) == '_' ? end - 1 : end);
    }

    private static Wordings read() {
        Wordings wordings = new Wordings();
        try (InputStream in = Objects.requireNonNull(Wordings.class.getResourceAsStream("wordings.tsv"))) {
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    String[] cells = line.strip().split("\t", -1);
                    Row row = new Row(cells[0], cells[1], cells[2], cells[3]);
                    wordings.rows.add(row);
                    wordings.structs.add(row.struct());
                    wordings.byWording.put(row.struct() + " " + row.fingerprint(), row);
                    wordings.byNumber.put(row.struct() + " " + row.number(), row);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return wordings;
    }
}
