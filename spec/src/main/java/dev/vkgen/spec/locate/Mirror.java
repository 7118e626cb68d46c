package dev.vkgen.spec.locate;

import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Version;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** Where the files of a release are downloaded from. */
final class Mirror {
    private static final String KHRONOS = "https://raw.githubusercontent.com/KhronosGroup/Vulkan-Headers";

    private final String template;

    /** Takes a base URL laid out like Vulkan-Headers, or a URL with {@code {version}} and {@code {file}} in it. */
    Mirror(@Nullable String mirror) {
        String url = mirror == null ? KHRONOS : mirror.strip();
        String folder = url.endsWith("/") ? url : url + "/";
        if (url.contains("{file}")) {
            template = url;
        } else {
            template = folder + (url.contains("{version}") ? "{file}" : "v{version}/registry/{file}");
        }
    }

    URI url(Version version, String file) {
        // The text may hold a password, so it is not repeated.
        String problem = "The mirror is not an http or https URL. Write it as https://host/path, with special"
                + " characters percent-encoded. For a local folder, set " + LocalReleases.SPEC_PATH + ".";
        try {
            URI url = new URI(template.replace("{version}", version.toString()).replace("{file}", file));
            if (!isHttp(url)) {
                throw new SpecException(problem);
            }
            return url;
        } catch (URISyntaxException e) {
            throw new SpecException(problem);
        }
    }

    static boolean isHttp(URI url) {
        return url.getHost() != null
                && url.getPort() <= 65535
                && ("http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme()));
    }

    /** The URL without its credentials and query, either of which may be secret. */
    static String display(URI url) {
        return url.getScheme() + "://" + url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort())
                + url.getRawPath();
    }
}
