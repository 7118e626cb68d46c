package dev.vkgen.generator.profile;

import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.Version;
import dev.vkgen.spec.parse.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What was left out of profiles, with a warning: names that the release lacks, since a profile is often newer than the
 * release, and values of a device report that cannot be read, since nobody wrote those by hand.
 */
final class Omissions {
    private static final int MOST_SHOWN = 5;

    private final Map<String, Map<String, Location>> byFile = new LinkedHashMap<>();
    private final Map<String, List<String>> unreadable = new LinkedHashMap<>();

    void unreadable(String file, String problem) {
        unreadable.computeIfAbsent(file, key -> new ArrayList<>()).add(problem);
    }

    void unknown(String name, JsonValue where) {
        byFile.computeIfAbsent(where.location().file(), file -> new LinkedHashMap<>())
                .putIfAbsent(name, where.location());
    }

    /** One of each kind for each file. */
    List<String> warnings(Version release) {
        List<String> warnings = new ArrayList<>();
        byFile.forEach((file, names) -> {
            String shown = names.entrySet().stream()
                    .limit(MOST_SHOWN)
                    .map(name -> Names.quote(name.getKey()) + " (line "
                            + name.getValue().line() + ")")
                    .collect(Collectors.joining(", "));
            String more = names.size() > MOST_SHOWN ? " and " + (names.size() - MOST_SHOWN) + " more" : "";
            warnings.add(file + ": left out, since Vulkan " + release + " has no such name: " + shown + more
                    + ". Check the spelling, or use a newer release.");
        });
        unreadable.forEach((file, problems) -> warnings.add(problems.get(0) + " Until then it is left out"
                + (problems.size() > 1 ? ", as are " + (problems.size() - 1) + " more in this file." : ".")));
        return warnings;
    }
}
