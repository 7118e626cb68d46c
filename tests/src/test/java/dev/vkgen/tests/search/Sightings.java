package dev.vkgen.tests.search;

import dev.vkgen.runtime.Finding;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which rules have been seen to hold, and which to fail. Rules that share a number are one sentence, and count as one. */
public final class Sightings {
    private final Set<String> held = new HashSet<>();
    private final Set<String> failed = new HashSet<>();

    static String number(String id) {
        return id.substring(id.lastIndexOf('-') + 1);
    }

    public void add(List<String> decided, List<Finding> violations) {
        Set<String> broken = new HashSet<>();
        violations.forEach(finding -> broken.add(finding.vuid()));
        for (String id : decided) {
            if (!broken.contains(id)) {
                held.add(number(id));
            }
        }
        broken.forEach(id -> failed.add(number(id)));
    }

    boolean hasHeld(String number) {
        return held.contains(number);
    }

    boolean hasFailed(String number) {
        return failed.contains(number);
    }

    boolean hasBoth(String number) {
        return hasHeld(number) && hasFailed(number);
    }
}
