package dev.vkgen.spec.locate;

import org.jspecify.annotations.Nullable;

/**
 * An HTTP proxy.
 *
 * @param nonProxyHosts the hosts to reach directly, separated by {@code |} or commas. {@code *} is a wildcard, and a
 *     domain covers its subdomains and a CIDR range its addresses, so both Maven's form and that of
 *     {@code no_proxy} work.
 */
public record ProxyServer(
        String host,
        int port,
        @Nullable String user,
        @Nullable String password,
        @Nullable String nonProxyHosts) {
    /** Leaves the credentials out, since it is shown in messages. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
