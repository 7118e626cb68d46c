package dev.vkgen.spec.locate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.testing.Tools;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A loopback mirror with a certificate of its own. */
class HttpsTest extends MirrorFixture {
    private static final String PASSWORD = "made-up";

    @Test
    void anUntrustedCertificateGetsAdviceThatWorksAlsoForAHostWithAnUnderscore() throws Exception {
        HttpsServer mirror = startMirror();
        int port = mirror.getAddress().getPort();
        Files.writeString(dir.resolve("hosts"), "127.0.0.1 a_b.mirror.invalid a_b.other.invalid\n");
        try {
            assertThatThrownBy(() -> locator()
                            .mirror("https://127.0.0.1:" + port)
                            .build()
                            .locate(NEW))
                    .hasMessageContainingAll(
                            "no trusted connection", "keytool -importcert", "javax.net.ssl.trustStore");

            String output = Tools.run(
                    dir,
                    tool("java"),
                    "-Djdk.net.hosts.file=hosts",
                    "-Djavax.net.ssl.trustStore=keys.p12",
                    "-Djavax.net.ssl.trustStorePassword=" + PASSWORD,
                    "-cp",
                    System.getProperty("java.class.path"),
                    Client.class.getName(),
                    "https://a_b.other.invalid:" + port,
                    "https://a_b.mirror.invalid:" + port);

            assertThat(output).containsSubsequence("refused https://a_b.other", "fetched https://a_b.mirror");
            assertThat(entry(NEW).resolve("vk.xml")).hasSameBinaryContentAs(files.resolve("vk.xml"));
        } finally {
            mirror.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a_b.c.invalid, A_B.c.invalid, true",
        "a_b.c.invalid, *.c.invalid, true",
        "x.a_b.c.invalid, *.c.invalid, false",
        "a_b.invalid, *.invalid, false",
        "a_b, *, false",
        "a_b.c.invalid, c.invalid, false"
    })
    void aWildcardStandsForOneLabel(String host, String certified, boolean expected) {
        assertThat(UnderscoreHosts.matches(host, certified)).isEqualTo(expected);
    }

    private HttpsServer startMirror() throws IOException, GeneralSecurityException {
        Tools.run(
                dir,
                tool("keytool"),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-keystore",
                "keys.p12",
                "-storepass",
                PASSWORD,
                "-dname",
                "CN=mirror",
                "-ext",
                "san=dns:*.mirror.invalid,ip:127.0.0.1");
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(
                KeyStore.getInstance(dir.resolve("keys.p12").toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        HttpsServer mirror =
                HttpsServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        mirror.setHttpsConfigurator(new HttpsConfigurator(context));
        mirror.createContext("/", exchange -> {
            Path file =
                    files.resolve(Path.of(exchange.getRequestURI().getPath()).getFileName());
            exchange.sendResponseHeaders(200, Files.size(file));
            try (OutputStream out = exchange.getResponseBody()) {
                Files.copy(file, out);
            }
        });
        mirror.start();
        return mirror;
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** A process of its own, since the trust store and the hosts are settings of the whole JVM. */
    static final class Client {
        private Client() {}

        public static void main(String[] mirrors) {
            for (String mirror : mirrors) {
                try {
                    ReleaseLocator.builder()
                            .environment(Map.of("VKGEN_CACHE", "cache", "VKGEN_MIRROR", mirror))
                            .systemPrefixes(List.of())
                            .build()
                            .locate(NEW);
                    System.out.println("fetched " + mirror);
                } catch (SpecException e) {
                    System.out.println("refused " + mirror + ": " + e.getMessage());
                }
            }
        }
    }
}
