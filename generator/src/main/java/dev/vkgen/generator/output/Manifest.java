package dev.vkgen.generator.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an earlier run left in a folder. This is a stored format: UTF-8 lines of a word and its values.
 *
 * <pre>
 * vkgen-manifest 1
 * file CHECKSUM PATH                              one for each file that is ours
 * reworded VUID                                   one for each reworded rule
 * checked OWNER NUMBER...                         the explicit rules that have a check; 0.1.0 wrote none
 * rules RELEASE GENERATED RUNTIME UNCHECKED
 * inputs CHECKSUM
 * end CHECKSUM                                    of all the lines above
 * </pre>
 *
 * <p>A run that has not finished has only "file" lines, and may list a path twice, with its old and its new
 * content. Those lines keep their form in every version of the format, so that any vkgen can clean up after any other.
 * The rest counts only in a manifest of this version whose {@code end} line is right.
 *
 * @param finished null unless the run came to its end
 */
record Manifest(List<Entry> files, @Nullable Finished finished) {
    private static final String HEADER = "vkgen-manifest 1\n";
    private static final long MAX_BYTES = 16 << 20;

    record Entry(String path, String checksum) {}

    record Finished(String inputs, RuleSummary rules, CheckedRules checked) {}

    /** Never fails on content: what is damaged is left out, and so is a path that would leave the folder. */
    static Manifest read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
            return new Manifest(List.of(), null);
        }
        String text = new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n");
        List<Entry> files = new ArrayList<>();
        List<String> reworded = new ArrayList<>();
        List<String> checked = new ArrayList<>();
        String[] rules = {};
        String inputs = "";
        for (String line : text.split("\n", -1)) {
            String[] words = line.split(" ", 3);
            String rest = line.substring(line.indexOf(' ') + 1);
            switch (words[0]) {
                case "file" -> {
                    if (words.length == 3 && staysInside(words[2])) {
                        files.add(new Entry(words[2], words[1]));
                    }
                }
                case "reworded" -> reworded.add(rest);
                case "checked" -> checked.add(rest);
                case "rules" -> rules = rest.split(" ", -1);
                case "inputs" -> inputs = rest;
                default -> {}
            }
        }
        // Writing it out again proves the version, the end line, and that no line was dropped above.
        Manifest whole = new Manifest(files, finished(inputs, rules, reworded, checked));
        return whole.text().equals(text) ? whole : new Manifest(files, null);
    }

    private static @Nullable Finished finished(
            String inputs, String[] rules, List<String> reworded, List<String> checked) {
        if (rules.length != 4) {
            return null;
        }
        try {
            int generated = Integer.parseInt(rules[1]);
            int runtime = Integer.parseInt(rules[2]);
            int unchecked = Integer.parseInt(rules[3]);
            return new Finished(
                    inputs,
                    new RuleSummary(rules[0], generated, runtime, reworded, unchecked),
                    new CheckedRules(checked));
        } catch (NumberFormatException damaged) {
            return null;
        }
    }

    /** Whether a relative path names something below the folder on every platform, and nothing hidden. */
    static boolean staysInside(String path) {
        char previous = '/';
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (c < ' ' || c == '\\' || c == ':' || (previous == '/' && (c == '/' || c == '.'))) {
                return false;
            }
            previous = c;
        }
        return previous != '/';
    }

    String text() {
        StringBuilder text = new StringBuilder(HEADER);
        for (Entry file : files) {
            text.append("file " + file.checksum() + " " + file.path() + "\n");
        }
        if (finished != null) {
            RuleSummary rules = finished.rules();
            for (String vuid : rules.reworded()) {
                // An id is text from a registry, and must not be able to add a line of its own.
                text.append("reworded " + vuid.replace('\n', ' ').replace('\r', ' ') + "\n");
            }
            for (String row : finished.checked().rows()) {
                text.append("checked " + row + "\n");
            }
            text.append("rules " + rules.release() + " " + rules.generated() + " " + rules.runtime() + " "
                    + rules.unchecked() + "\n");
            text.append("inputs " + finished.inputs() + "\n");
            String sum = Checksum.of(text.toString());
            text.append("end " + sum + "\n");
        }
        return text.toString();
    }
}
