package dev.vkgen.conformance;

import java.util.List;

/** Where we differ from the layer of release 1.4.359, by rule. */
final class Deviations {
    static final List<Deviation> KNOWN = List.of();
    private Deviations() {}
}
