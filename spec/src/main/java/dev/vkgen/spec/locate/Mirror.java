package dev.vkgen.spec.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Version;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** Where the files of a release are downloaded from. */
final class Mirror {
    private static final String KHRONOS = "https://raw.githubusercontent.com/KhronosGroup/Vulkan-Headers";

    private final String template;

    /**
     * Takes a base URL laid out like Vulkan-Headers, or a URL with {@code {version}} and {@code {file}} in it. A query
     * stays at the end.
     */
    Mirror(@Nullable String mirror) {
        String url = mirror == null ? KHRONOS : mirror.strip();
        String folder = url.split("[?#]", 2)[0];
        String file = url.contains("{version}") ? "{file}" : "v{version}/registry/{file}";
        template = url.contains("{file}")
                ? url
                : folder + (folder.endsWith("/") ? "" : "/") + file + url.substring(folder.length());
    }

    URI url(Version version, String file) {
        URI url = Urls.parse(template.replace("{version}", version.toString()).replace("{file}", file), UTF_8);
        if (url == null || !Urls.isHttp(url)) {
            // The text may hold a password, so it is not repeated.
            throw new SpecException(
                    "The mirror is not an http or https URL. Write it as https://host/path, with special"
                            + " characters percent-encoded. For a local folder, set " + LocalReleases.SPEC_PATH + ".");
        }
        return url;
    }
}
