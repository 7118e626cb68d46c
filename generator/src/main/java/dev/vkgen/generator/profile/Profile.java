package dev.vkgen.generator.profile;

import dev.vkgen.generator.source.Columns;
import java.util.List;

/**
 * A profile with all that it requires, as rows for the runtime's {@code ProfileTable}.
 *
 * @param name as its file gives it, and so any text
 * @param constant a Java identifier in capitals that starts with {@code VP_}
 * @param rows what holds whichever alternatives a device meets
 * @param variants one for each different way to meet the alternatives; none if it has no alternatives
 */
public record Profile(String name, String constant, List<String> rows, List<Variant> variants) {
    /** Of every row. */
    public static final Columns COLUMNS = new Columns("kind", "name", "value");

    /**
     * One way to meet a profile.
     *
     * @param choices the names of the capabilities that it takes
     * @param rows what it adds to the profile's own
     */
    public record Variant(List<String> choices, List<String> rows) {}
}
