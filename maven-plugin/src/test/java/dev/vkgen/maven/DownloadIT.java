package dev.vkgen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A release that is newer than the pins and rewords a rule, from a mirror that only a proxy can reach. */
class DownloadIT {
    private static final String REWORDED = "VUID-VkAttachmentReference2-layout-04754";
    private static final TinyRegistry RELEASE = Lamps.release("1.9.7", "watts")
            .typeXml("<type category='define'>#define <name>VK_HEADER_VERSION_COMPLETE</name>"
                    + " VK_MAKE_API_VERSION(0, 1, 9, VK_HEADER_VERSION)</type>")
            .struct("VkAttachmentReference2", "uint32_t attachment")
            .rule("VkAttachmentReference2", "layout-04754", "The attachment ought to suit the season");

    private final List<String> direct = new CopyOnWriteArrayList<>();
    private final List<String> proxied = new CopyOnWriteArrayList<>();
    private HttpServer mirror;
    private HttpServer proxy;

    @BeforeEach
    void startServers() throws IOException {
        InetSocketAddress anyPort = new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
        mirror = HttpServer.create(anyPort, 0);
        mirror.createContext("/", exchange -> {
            direct.add(exchange.getRequestURI().toString());
            answer(exchange, 404, "Use the proxy.");
        });
        proxy = HttpServer.create(anyPort, 0);
        proxy.createContext("/", this::serveAsProxy);
        mirror.start();
        proxy.start();
    }

    @AfterEach
    void stopServers() {
        mirror.stop(0);
        proxy.stop(0);
    }

    @Test
    void honoursOfflineModeTheProxyTheDigestAndFailOnReworded() throws IOException {
        TestProject project = TestProject.named("download");
        String url = "http://127.0.0.1:" + mirror.getAddress().getPort();
        project.setVariable("VKGEN_MIRROR", url + "/not-this-one");
        project.setVariable("VKGEN_OFFLINE", "0");
        String fromMirror = "-Dvkgen.mirror=" + url;
        Path settings = Files.writeString(
                project.path("settings.xml"), """
                <settings><proxies><proxy>
                  <host>127.0.0.1</host><port>%d</port><username>builder</username><password>made-up</password>
                </proxy></proxies></settings>
                """.formatted(proxy.getAddress().getPort()));

        assertThat(project.fail("generate-sources", fromMirror, "--offline"))
                .contains("Cannot get Vulkan 1.9.7", "offline mode", "VKGEN_SPEC_PATH");

        assertThat(project.build("generate-sources", fromMirror, "--threads=2", "--settings=" + settings))
                .contains("<digest>sha256:", "1 reworded", "[WARNING] " + REWORDED)
                .doesNotContain("thread-safe", "made-up");
        assertThat(proxied).contains(url + "/v1.9.7/registry/vk.xml", url + "/v1.9.7/registry/validusage.json");
        assertThat(project.path("first/target/generated-sources/vkgen/com/example/vk/VkLamp.java"))
                .hasSameBinaryContentAs(
                        project.path("second/target/generated-sources/vkgen/com/example/vk/VkLamp.java"));

        // The second module asks for other files than those that are now cached.
        String digest = "<properties><vkgen.digest>sha256:" + "0".repeat(64) + "</vkgen.digest></properties>";
        project.edit("second/pom.xml", pom -> pom.replace("<build>", digest + "<build>"));
        assertThat(project.fail("generate-sources", "--offline", "--fail-at-end", "-Dvkgen.failOnReworded"))
                .contains("Up to date", "1 reworded", "not the expected sha256:000")
                .containsPattern("project first: failOnReworded is set.*" + REWORDED);
        assertThat(direct).isEmpty();
    }

    private void serveAsProxy(HttpExchange exchange) throws IOException {
        String login = "Basic " + Base64.getEncoder().encodeToString("builder:made-up".getBytes(UTF_8));
        if (!login.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))) {
            exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"test\"");
            answer(exchange, 407, "Log in.");
            return;
        }
        String url = exchange.getRequestURI().toString();
        proxied.add(url);
        answer(exchange, 200, url.endsWith("vk.xml") ? RELEASE.xml() : RELEASE.json());
    }

    private static void answer(HttpExchange exchange, int status, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        exchange.sendResponseHeaders(status, bytes.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(bytes);
        }
    }
}
