package dev.vkgen.spec.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.spec.model.Version;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The git blob ids of the files at one Vulkan-Headers tag. */
record Pin(Version version, LocalDate date, String vkXml, String validUsage) {
    /** The pins that ship with vkgen. Parsed on first use, which finding a local release avoids. */
    static NavigableMap<Version, Pin> all() {
        return Table.PINS;
    }

    /** For a version without a pin, a sentence that suggests others, with a space before it; otherwise nothing. */
    static String doubt(Version version) {
        NavigableMap<Version, Pin> pins = all();
        if (pins.containsKey(version)) {
            return "";
        }
        for (Version pinned : pins.keySet()) {
            if (pinned.patch() == version.patch()) {
                return " vkgen knows no such release. Did you mean " + pinned + "?";
            }
        }
        Version lower = pins.lowerKey(version);
        Version higher = pins.higherKey(version);
        if (lower == null || higher == null) {
            return " vkgen knows the releases from " + pins.firstKey() + " to " + pins.lastKey() + ".";
        }
        return " vkgen knows no such release. Did you mean " + lower + " or " + higher + "?";
    }

    String blobId(String file) {
        return file.equals(LocatedRelease.VK_XML) ? vkXml : validUsage;
    }

    boolean matches(Path file) throws IOException {
        return Hashes.gitBlobId(file).equals(blobId(file.getFileName().toString()));
    }

    private static final class Table {
        static final NavigableMap<Version, Pin> PINS = load();

        private static NavigableMap<Version, Pin> load() {
            NavigableMap<Version, Pin> pins = new TreeMap<>();
            try (InputStream in = Objects.requireNonNull(Pin.class.getResourceAsStream("pins.tsv"))) {
                for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                    if (!line.startsWith("#")) {
                        String[] fields = line.split("\t", -1);
                        Version version = Version.parse(fields[0]).orElseThrow();
                        pins.put(version, new Pin(version, LocalDate.parse(fields[1]), fields[2], fields[3]));
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Collections.unmodifiableNavigableMap(pins);
        }
    }
}
