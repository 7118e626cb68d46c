package dev.vkgen.spec.locate;

import dev.vkgen.spec.model.Version;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads which release a file says that it is, without parsing it. */
final class StatedVersion {
    private static final int HEAD_BYTES = 1 << 16;
    private static final int OLD_REGISTRY_BYTES = 1 << 22;

    private StatedVersion() {}

    /** The version in the header, unless the rules show that it lags one behind its tag, as has happened. */
    static @Nullable Version of(LocatedRelease release) {
        Version rules = release.validUsage() == null ? null : ofValidUsage(release.validUsage());
        Version header = ofVkXml(release.vkXml());
        boolean lags = header != null && rules != null && rules.patch() == header.patch() + 1;
        return lags ? rules : header;
    }

    static @Nullable Version ofVkXml(Path file) {
        String head = head(file, HEAD_BYTES);
        String patch = between(head, "<name>VK_HEADER_VERSION</name>", "<", 0);
        Version patchOnly =
                patch == null ? null : Version.parse("1.0." + patch.strip()).orElse(null);
        if (patchOnly == null) {
            return null;
        }
        int complete = head.indexOf("<name>VK_HEADER_VERSION_COMPLETE</name>");
        String arguments = complete < 0 ? null : between(head, "(", ")", complete);
        String[] parts = arguments == null ? new String[0] : arguments.split(",", -1);
        if (parts.length >= 3) {
            String api = parts[parts.length - 3].strip() + "." + parts[parts.length - 2].strip();
            return Version.parse(api + "." + patchOnly.patch()).orElse(null);
        }
        // Before the header had a complete version, only the list of core versions told.
        String xml = head(file, OLD_REGISTRY_BYTES).replace('\'', '"');
        int minor = 0;
        while (xml.contains(" name=\"VK_VERSION_1_" + (minor + 1) + '"')) {
            minor++;
        }
        return new Version(1, minor, patchOnly.patch());
    }

    static @Nullable Version ofValidUsage(Path file) {
        String head = head(file, HEAD_BYTES);
        String key = "\"api version\"";
        int at = head.indexOf(key);
        String value = at < 0 ? null : between(head, "\"", "\"", at + key.length());
        return value == null ? null : Version.parse(value).orElse(null);
    }

    private static @Nullable String between(String text, String open, String close, int from) {
        int start = text.indexOf(open, from);
        int end = start < 0 ? -1 : text.indexOf(close, start + open.length());
        return end < 0 ? null : text.substring(start + open.length(), end);
    }

    /** What we look for is ASCII, so dropping zero bytes reads UTF-16 as well as UTF-8. */
    private static String head(Path file, int bytes) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (IOException e) {
            // An unreadable file states nothing. Whoever goes on to read it reports why.
            return "";
        }
    }
}
