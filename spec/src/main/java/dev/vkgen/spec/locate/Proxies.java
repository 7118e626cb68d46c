package dev.vkgen.spec.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.spec.model.SpecException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the proxy for a URL: the configured one, else the one that the usual variables name. */
final class Proxies {
    private final @Nullable ProxyServer configured;
    private final Map<String, String> environment;

    Proxies(@Nullable ProxyServer configured, Map<String, String> environment) {
        this.configured = configured;
        this.environment = environment;
    }

    /** Whether the URL is to be reached directly, whatever {@link #forUrl} would make of the variables. */
    boolean bypasses(URI url) {
        return NoProxy.covers(configured != null ? configured.nonProxyHosts() : variable("no_proxy"), url);
    }

    /** Null leaves the choice to the JVM's own settings. */
    @Nullable
    ProxyServer forUrl(URI url) {
        if (configured != null) {
            return configured;
        }
        for (String name : List.of(url.getScheme().toLowerCase(Locale.ROOT) + "_proxy", "all_proxy")) {
            String value = variable(name);
            if (value != null) {
                return parse(name, value);
            }
        }
        return null;
    }

    private @Nullable String variable(String lowerCaseName) {
        for (String name : List.of(lowerCaseName, lowerCaseName.toUpperCase(Locale.ROOT))) {
            String value = environment.get(name);
            if (value != null && !value.isBlank()) {
                return value.strip();
            }
        }
        return null;
    }

    private static ProxyServer parse(String name, String value) {
        URI url = Urls.parse(value.contains("://") ? value : "http://" + value, UTF_8);
        if (url == null || !Urls.isHttp(url) || Urls.isSecure(url)) {
            // The value may hold a password, so it is not shown.
            throw new SpecException(
                    "The variable " + name + " does not name an HTTP proxy. Write it as http://host:port"
                            + " or http://user:password@host:port, with special characters percent-encoded; or add the"
                            + " mirror's host to no_proxy.");
        }
        String given = Urls.login(url);
        String[] login = given == null ? new String[0] : given.split(":", 2);
        return new ProxyServer(
                Urls.host(url),
                Urls.port(url),
                login.length > 0 ? login[0] : null,
                login.length > 1 ? login[1] : null,
                null);
    }
}
