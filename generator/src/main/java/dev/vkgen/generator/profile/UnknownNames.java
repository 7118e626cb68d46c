package dev.vkgen.generator.profile;

import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.Version;
import dev.vkgen.spec.parse.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The names in profiles that the release lacks. A profile is often newer than the release, so they only warn. */
final class UnknownNames {
    private static final int MOST_SHOWN = 5;

    private final Map<String, Map<String, Location>> byFile = new LinkedHashMap<>();

    void add(String name, JsonValue where) {
        byFile.computeIfAbsent(where.location().file(), file -> new LinkedHashMap<>())
                .putIfAbsent(name, where.location());
    }

    /** One for each file. */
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
        return warnings;
    }
}
