package dev.vkgen.spec.locate;

import dev.vkgen.spec.model.SpecException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files of one release on this machine.
 *
 * @param validUsage the {@code validusage.json} beside {@code vkXml}; null when there is none
 */
public record LocatedRelease(Path vkXml, @Nullable Path validUsage, Origin origin) {
    static final String VK_XML = "vk.xml";
    static final String VALID_USAGE = "validusage.json";

    static LocatedRelease at(Path vkXml, Origin origin) {
        Path rules = vkXml.resolveSibling(VALID_USAGE);
        return new LocatedRelease(vkXml, Files.exists(rules) ? rules : null, origin);
    }

    /** What pins these files in a build: {@code sha256:} and the hash of {@code cat vk.xml validusage.json}. */
    public String digest() {
        try {
            return "sha256:" + Hashes.sha256(validUsage == null ? List.of(vkXml) : List.of(vkXml, validUsage));
        } catch (IOException e) {
            throw new SpecException("Cannot read the release at " + vkXml + " (" + e + ").", e);
        }
    }
}
