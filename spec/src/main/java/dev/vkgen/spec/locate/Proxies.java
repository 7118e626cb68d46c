package dev.vkgen.spec.locate;

import dev.vkgen.spec.model.SpecException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses the proxy for a URL: the configured one, else the one that the usual variables name. */
final class Proxies {
    private final @Nullable ProxyServer configured;
    private final Map<String, String> environment;

    Proxies(@Nullable ProxyServer configured, Map<String, String> environment) {
        this.configured = configured;
        this.environment = environment;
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
                return parse(name, value, variable("no_proxy"));
            }
        }
        return null;
    }

    static boolean bypasses(ProxyServer proxy, URI url) {
        if (proxy.nonProxyHosts() == null) {
            return false;
        }
        String host = url.getHost().toLowerCase(Locale.ROOT);
        int port = url.getPort() >= 0 ? url.getPort() : url.getScheme().equalsIgnoreCase("https") ? 443 : 80;
        for (String entry : proxy.nonProxyHosts().toLowerCase(Locale.ROOT).split("[|,\\s]+", -1)) {
            String domain = entry.startsWith(".") ? entry.substring(1) : entry;
            String pattern = "(.*\\.)?" + Pattern.quote(domain).replace("*", "\\E.*\\Q");
            if (!domain.isEmpty() && (host.matches(pattern) || (host + ":" + port).matches(pattern))) {
                return true;
            }
        }
        return false;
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

    private static ProxyServer parse(String name, String value, @Nullable String noProxy) {
        // The value may hold a password, so neither it nor a parser's complaint about it is shown.
        String problem = "The variable " + name + " does not name an HTTP proxy. Write it as http://host:port or"
                + " http://user:password@host:port, with special characters percent-encoded.";
        URI url;
        try {
            url = new URI(value.contains("://") ? value : "http://" + value);
        } catch (URISyntaxException e) {
            throw new SpecException(problem);
        }
        if (url.getHost() == null || url.getPort() > 65535 || !"http".equalsIgnoreCase(url.getScheme())) {
            throw new SpecException(problem);
        }
        String[] login =
                url.getUserInfo() == null ? new String[0] : url.getUserInfo().split(":", 2);
        return new ProxyServer(
                url.getHost(),
                url.getPort() < 0 ? 80 : url.getPort(),
                login.length > 0 ? login[0] : null,
                login.length > 1 ? login[1] : null,
                noProxy);
    }
}
