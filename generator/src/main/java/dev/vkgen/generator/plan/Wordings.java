package dev.vkgen.generator.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.Version;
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
 * The wordings that the runtime's hand-written code was written for. The generator cannot load the runtime, so the
 * files in {@code wordings} are the one place that binds them.
 */
public final class Wordings {
    /** Builds have relied on these rows from the first, so a wording that they lack is reworded at any release. */
    private static final Wordings FAMILY = read("render-pass");

    private static final Wordings OTHERS = read("attachments", "pipelines");
    private static final Wordings READINGS = read("readings");

    /** Before this, the other checks know the wordings of only some releases, and a gap is no news to a user. */
    private static final Version REVIEWED_WITHOUT_GAPS = new Version(1, 4, 359);

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, List<Row>> byFingerprint = new HashMap<>();
    private final Map<String, List<Row>> byNumber = new HashMap<>();
    private final Set<String> owners = new HashSet<>();

    /**
     * One approved wording.
     *
     * @param struct a struct or command without its vendor and version, since one check serves all those; a final star
     *     stands for any ending
     * @param number a number that the rule has had with this wording
     * @param release a release that has this wording
     * @param check as in {@code ResolveChecks.sameFormat}, or {@code - } and the reason why no input can decide it
     */
    public record Row(String struct, String number, String release, String fingerprint, String check) {
        public boolean decidable() {
            return !check.startsWith("- ");
        }

        /** Whether it is about the struct or command of this {@link Wordings#stem}. */
        public boolean covers(String stem) {
            return Wordings.covers(struct, stem);
        }
    }

    private Wordings() {}

    /** The rows that name a check. */
    public static List<Row> rows() {
        List<Row> rows = new ArrayList<>(FAMILY.rows);
        rows.addAll(OTHERS.rows);
        return rows;
    }

    /** The rows that name a guard: a method that says when the prose sets a sentence aside. */
    public static List<Row> readings() {
        return List.copyOf(READINGS.rows);
    }

    /** What stands in the files for a rule's wording in a release. */
    public static String fingerprint(Registry registry, Rule rule) {
        return Wording.of(rule.html(), new Spelling(registry)).fingerprint();
    }

    /** What stands in the files for a struct or command. */
    public static String stem(String owner) {
        String stem = withoutVendor(owner);
        return stem.endsWith("2") ? stem.substring(0, stem.length() - 1) : stem;
    }

    /** The row that approves a rule's wording, whatever its id; null if there is none. */
    static @Nullable Row approved(Registry registry, Struct owner, Rule rule) {
        Row row = FAMILY.find(registry, owner, rule);
        return row != null ? row : OTHERS.find(registry, owner, rule);
    }

    /** The row that guards a rule's wording; null if there is none. */
    static @Nullable Row reading(Registry registry, Struct owner, Rule rule) {
        return READINGS.find(registry, owner, rule);
    }

    /** Whether a check implements some wording of the rule with this id. */
    static boolean hasCheckForId(Struct owner, Rule rule) {
        return FAMILY.knowsId(owner, rule) || OTHERS.knowsId(owner, rule);
    }

    /** Whether a guard was written for some wording of the rule with this number. */
    static boolean hasReadingForId(Struct owner, Rule rule) {
        return !rule.implicit() && READINGS.knowsId(owner, rule);
    }

    /** Whether a user should hear that the wording of a rule is not one that was reviewed. */
    static boolean expectsEveryWording(Registry registry, Struct owner, Rule rule) {
        return FAMILY.knowsId(owner, rule) || registry.version().compareTo(REVIEWED_WITHOUT_GAPS) >= 0;
    }

    private @Nullable Row find(Registry registry, Struct owner, Rule rule) {
        String stem = stem(owner.name());
        if (!hasOwner(stem)) {
            return null;
        }
        Row row = first(byFingerprint.get(fingerprint(registry, rule)), stem);
        // A release may rename a constant and leave the sentence with the old name.
        return row != null
                ? row
                : first(
                        byFingerprint.get(
                                Wording.of(rule.html(), new Spelling(null)).fingerprint()),
                        stem);
    }

    private boolean hasOwner(String stem) {
        for (String owner : owners) {
            if (covers(owner, stem)) {
                return true;
            }
        }
        return false;
    }

    private boolean knowsId(Struct owner, Rule rule) {
        Row row = first(byNumber.get(rule.suffix()), stem(owner.name()));
        return row != null && row.decidable();
    }

    private static @Nullable Row first(@Nullable List<Row> rows, String stem) {
        for (Row row : rows == null ? List.<Row>of() : rows) {
            if (row.covers(stem)) {
                return row;
            }
        }
        return null;
    }

    private static boolean covers(String owner, String stem) {
        return owner.endsWith("*") ? stem.regionMatches(0, owner, 0, owner.length() - 1) : owner.equals(stem);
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

    private static Wordings read(String... topics) {
        Wordings wordings = new Wordings();
        for (String topic : topics) {
            String file = "wordings/" + topic + ".tsv";
            try (InputStream in = Objects.requireNonNull(Wordings.class.getResourceAsStream(file), file)) {
                for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                    if (!line.isBlank() && !line.startsWith("#")) {
                        wordings.add(file, line.strip().split("\t", -1));
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return wordings;
    }

    private void add(String file, String[] cells) {
        if (cells.length != 5) {
            throw new IllegalStateException(file + " needs five cells between tabs in " + String.join(" ", cells));
        }
        Row row = new Row(cells[0], cells[1], cells[2], cells[3], cells[4]);
        rows.add(row);
        owners.add(row.struct());
        append(byFingerprint, row.fingerprint(), row);
        append(byNumber, row.number(), row);
    }

    private static void append(Map<String, List<Row>> index, String key, Row row) {
        index.putIfAbsent(key, new ArrayList<>());
        Objects.requireNonNull(index.get(key)).add(row);
    }
}
