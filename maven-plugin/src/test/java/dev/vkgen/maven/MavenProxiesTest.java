package dev.vkgen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.locate.ProxyServer;
import java.util.List;
import org.apache.maven.settings.Proxy;
import org.apache.maven.settings.crypto.DefaultSettingsDecrypter;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.junit.jupiter.api.Test;

class MavenProxiesTest {
    private static final SettingsDecrypter DECRYPTER = new DefaultSettingsDecrypter(secret -> "clear " + secret);

    @Test
    void takesTheFirstActiveProxyOfTheProtocolAndDecryptsItsPassword() {
        List<Proxy> proxies =
                List.of(proxy("off", "https", false), proxy("plain", "http", true), proxy("secure", "https", true));

        assertThat(MavenProxies.choose(proxies, null, DECRYPTER))
                .isEqualTo(new ProxyServer("secure", 8080, "builder", "clear {made-up}", "*.test"));
        assertThat(MavenProxies.choose(proxies, "HTTP://mirror.test", DECRYPTER).host())
                .isEqualTo("plain");
    }

    @Test
    void httpsFallsBackOnAnHttpProxyButNotTheOtherWayRound() {
        assertThat(MavenProxies.choose(List.of(proxy("plain", "http", true)), null, DECRYPTER))
                .isNotNull();
        assertThat(MavenProxies.choose(List.of(proxy("secure", "https", true)), "http://mirror.test", DECRYPTER))
                .isNull();
    }

    private static Proxy proxy(String host, String protocol, boolean active) {
        Proxy proxy = new Proxy();
        proxy.setHost(host);
        proxy.setProtocol(protocol);
        proxy.setActive(active);
        proxy.setUsername("builder");
        proxy.setPassword("{made-up}");
        proxy.setNonProxyHosts("*.test");
        return proxy;
    }
}
