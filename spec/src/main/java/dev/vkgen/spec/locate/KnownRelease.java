package dev.vkgen.spec.locate;

import dev.vkgen.spec.model.Version;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A release that vkgen has a pin for, or that is on this machine.
 *
 * @param date of its tag; null unless it is pinned
 * @param copies where this machine has it, in the order of look-up
 */
public record KnownRelease(Version version, @Nullable LocalDate date, List<LocatedRelease> copies) {
    public KnownRelease {
        copies = List.copyOf(copies);
    }

    /** Whether vkgen can verify a download of it without a digest from the user. */
    public boolean pinned() {
        return date != null;
    }
}
