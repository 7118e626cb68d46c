package dev.vkgen.maven;

import dev.vkgen.spec.locate.ProxyServer;
import java.util.List;
import java.util.Locale;
import org.apache.maven.settings.Proxy;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.jspecify.annotations.Nullable;

/** Picks a proxy from {@code settings.xml} as Maven does for a repository. */
final class MavenProxies {
    private MavenProxies() {}

    /**
     * The first active proxy for the URL's protocol; for https, failing that, the first for http.
     *
     * @param url null for the default host, which is reached by https
     */
    static @Nullable ProxyServer choose(List<Proxy> proxies, @Nullable String url, SettingsDecrypter decrypter) {
        boolean plain = url != null && url.strip().toLowerCase(Locale.ROOT).startsWith("http:");
        for (String protocol : plain ? List.of("http") : List.of("https", "http")) {
            for (Proxy proxy : proxies) {
                if (proxy.isActive() && protocol.equalsIgnoreCase(proxy.getProtocol())) {
                    Proxy clear = decrypter
                            .decrypt(new DefaultSettingsDecryptionRequest(proxy))
                            .getProxy();
                    return new ProxyServer(
                            clear.getHost(),
                            clear.getPort(),
                            clear.getUsername(),
                            clear.getPassword(),
                            clear.getNonProxyHosts());
                }
            }
        }
        return null;
    }
}
