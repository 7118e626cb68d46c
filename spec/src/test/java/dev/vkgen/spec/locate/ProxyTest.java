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
        "b.invalid., true",
        "127.0.0.0/8, false",
        "'', false"
    })
    void hostsAreExemptedInMavensFormOrCurls(String exempt, boolean expected) {
        assertThat(NoProxy.covers(exempt, URI.create("https://a.b.invalid/x"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.0/8, 127.200.0.1, true",
        "127.0.0.0/9, 127.200.0.1, false",
        "127.0.0.2/31, 127.0.0.3, true",
        "127.0.0.2/32, 127.0.0.3, false",
        "127.0.0.2/33, 127.0.0.2, false",
        "0.0.0.0/0, 127.0.0.1, true",
        "0.0.0.0/0, [::1], false",
        "::1, [::1], true",
        "[0:0::1], [::1], true",
        "::/127, [::1], true",
        "::2/127, [::1], false",
        ":::/1, [::1], false",
        "127.0.0.999/8, 127.0.0.1, false"
    })
    void addressesAreExemptedByRange(String exempt, String host, boolean expected) {
        assertThat(NoProxy.covers(exempt, URI.create("http://" + host + ":8/x")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "127.0.0.0/8"})
    void aProxyThatIsNotUsedMayHaveAnyScheme(String exempt) {
        environment.put("all_proxy", "socks5://127.0.0.1:" + other.port());
        environment.put("no_proxy", exempt);

        assertFetches(locator(), NEW);
    }

    @Test
    void aHostMayHaveAnUnderscoreAndStillGetsItsPassword() {
        other.answer(request -> request.sendFrom(files));
        environment.put("http_proxy", other.url());

        assertFetches(locator().mirror("http://me:secret+%40@build_cache.invalid:81/vk"), NEW);

        assertThat(other.requests())
                .allMatch(request -> request.target().contains("build_cache.invalid:81/vk/v" + NEW))
                .allMatch(
                        request -> basic("me:secret+@").equals(request.headers().get("authorization")));
        assertThat(messages).noneMatch(message -> message.contains("secret"));
    }
}
