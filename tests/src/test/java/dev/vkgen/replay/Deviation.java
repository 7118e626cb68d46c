package dev.vkgen.replay;

import dev.vkgen.runtime.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A violation that we report on calls that the layer accepts, with the rule's text on our side. The files of {@link
 * #FOLDER} have one paragraph for each, with the lines {@code rule:}, {@code path:}, {@code found:} and {@code reason:}.
 * An indented line continues the one before it, and a line that starts with {@code #} is a comment.
 *
 * @param where the file and line
 * @param rule matches the whole id
 * @param path matches the finding's whole path
 * @param found is found in the finding's values and conflict, as in {@code {layout=VK_IMAGE_LAYOUT_GENERAL} it is...}
 */
record Deviation(String where, Pattern rule, Pattern path, Pattern found, String reason) {
    static final Path FOLDER = Path.of("src/test/resources/dev/vkgen/replay/deviations");

    private static final Set<String> KEYS = Set.of("rule", "path", "found", "reason");

    boolean explains(Finding finding) {
        return rule.matcher(finding.vuid()).matches()
                && path.matcher(finding.path()).matches()
                && found.matcher(finding.values() + " " + finding.conflict()).find();
    }

    static List<Deviation> all() throws IOException {
        List<Deviation> deviations = new ArrayList<>();
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.sorted().toList()) {
                deviations.addAll(read(file));
            }
        }
        return deviations;
    }

    private static List<Deviation> read(Path file) throws IOException {
        List<Deviation> deviations = new ArrayList<>();
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        lines.add("");
        Map<String, String> cells = new HashMap<>();
        String key = "";
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.isBlank() && !cells.isEmpty()) {
                deviations.add(of(file.getFileName() + ":" + i, cells));
                cells.clear();
            } else if (line.startsWith(" ") && !line.isBlank()) {
                cells.merge(key, line.strip(), (before, more) -> before + " " + more);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                key = line.substring(0, Math.max(0, line.indexOf(':')));
                cells.put(key, line.substring(key.length() + 1).strip());
            }
        }
        return deviations;
    }

    private static Deviation of(String where, Map<String, String> cells) {
        if (!cells.keySet().equals(KEYS)) {
            throw new IllegalArgumentException(where + ": give a deviation the lines rule, path, found and reason.");
        }
        return new Deviation(
                where,
                Pattern.compile(cells.get("rule")),
                Pattern.compile(cells.get("path")),
                Pattern.compile(cells.get("found")),
                cells.get("reason"));
    }

    @Override
    public String toString() {
        return where + " " + rule;
    }
}
