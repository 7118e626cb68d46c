package dev.vkgen.generator.report;

import dev.vkgen.spec.locate.KnownRelease;
import dev.vkgen.spec.locate.LocatedRelease;
import java.util.List;
import java.util.stream.Collectors;

/** The releases that are pinned, cached, installed or on the search path. */
public final class ReleaseList {
    private static final int VERSION_WIDTH = 10;
    private static final int PIN_WIDTH = "pinned 2025-01-01  ".length();

    private ReleaseList() {}

    /** A line for each release, and one more for each further copy of it. */
    public static String text(List<KnownRelease> releases) {
        StringBuilder out = new StringBuilder();
        for (KnownRelease release : releases) {
            String head = Text.padded(release.version().toString(), VERSION_WIDTH)
                    + Text.padded(release.pinned() ? "pinned " + release.date() : "not pinned", PIN_WIDTH);
            String copies = release.copies().stream()
                    .map(copy -> origin(copy) + " "
                            + Text.printable(String.valueOf(copy.vkXml().getParent())))
                    .collect(Collectors.joining("\n" + " ".repeat(head.length())));
            out.append((head + copies).stripTrailing()).append('\n');
        }
        return out.toString();
    }

    /** An array with an object for each release, as {@code docs/command-line.md} describes. */
    public static String json(List<KnownRelease> releases) {
        return Json.of(json -> {
            json.writeStartArray();
            for (KnownRelease release : releases) {
                json.writeStartObject();
                json.writeStringField("version", release.version().toString());
                json.writeBooleanField("pinned", release.pinned());
                json.writeStringField(
                        "date", release.date() == null ? null : release.date().toString());
                json.writeArrayFieldStart("copies");
                for (LocatedRelease copy : release.copies()) {
                    json.writeStartObject();
                    json.writeStringField("origin", origin(copy));
                    json.writeStringField("path", copy.vkXml().toString());
                    json.writeEndObject();
                }
                json.writeEndArray();
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private static String origin(LocatedRelease copy) {
        return switch (copy.origin()) {
            case PATH, SPEC_PATH -> "local";
            case CACHE -> "cached";
            case INSTALLED -> "installed";
        };
    }
}
