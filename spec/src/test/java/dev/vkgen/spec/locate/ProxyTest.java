package dev.vkgen.spec.locate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProxyTest extends MirrorFixture {
    @ParameterizedTest
    @ValueSource(strings = {"http_proxy", "HTTP_PROXY", "all_proxy"})
    void theProxyVariablesAreHonoured(String variable) {
        other.answer(request -> request.sendFrom(files));
        environment.put(variable, "127.0.0.1:" + other.port());

        assertFetches(locator(), NEW);

        assertThat(other.requests().get(0).target()).isEqualTo(server.url() + "/v" + NEW + "/registry/vk.xml");
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void noProxyGoesDirect() {
        environment.put("http_proxy", other.url());
        environment.put("NO_PROXY", "a.invalid, 127.0.0.1");

        assertFetches(locator(), NEW);

        assertThat(other.requests()).isEmpty();
    }

    @Test
    void aProxyGetsItsPassword() {
        other.answer(request -> {
            if (basic("me:secret:1").equals(request.headers().get("proxy-authorization"))) {
                request.sendFrom(files);
            } else {
                request.status(407, "Proxy-Authenticate: Basic realm=\"p\"", "Content-Length: 0");
            }
        });

        assertFails(
                locator().proxy(new ProxyServer("127.0.0.1", other.port(), "me", "secret:2", null)), NEW, "HTTP 407");
        assertThat(other.requests()).hasSize(2);
        assertFetches(locator().proxy(new ProxyServer("127.0.0.1", other.port(), "me", "secret:1", null)), NEW);
    }

    @Test
    void aProxyVariableThatIsNotHttpIsRefusedWithoutShowingIt() {
        environment.put("http_proxy", "socks5://me:secret@127.0.0.1:" + other.port());

        assertThatThrownBy(() -> locator().build().locate(NEW))
                .hasMessageContaining("http_proxy")
                .hasMessageNotContaining("secret");
    }

    @ParameterizedTest
    @CsvSource({
        "*, true",
        "b.invalid, true",
        ".b.invalid, true",
        "x|*.B.invalid, true",
        "a.b.invalid:443, true",
        "a.b.invalid:80, false",
        "ab.invalid, false",
        "a.b, false",
        "'', false"
    })
    void hostsAreExemptedInMavensFormOrCurls(String exempt, boolean expected) {
        ProxyServer proxy = new ProxyServer("127.0.0.1", 1, null, null, exempt);

        assertThat(Proxies.bypasses(proxy, URI.create("https://a.b.invalid/x"))).isEqualTo(expected);
    }
}
