package dev.vkgen.spec.locate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.testing.LoopbackServer;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A made-up release on a loopback mirror, a second server, and an empty cache. */
abstract class MirrorFixture {
    /** Newer than any pin. */
    static final String NEW = "1.9.999";

    @TempDir
    Path dir;

    final LoopbackServer server = new LoopbackServer();
    final LoopbackServer other = new LoopbackServer();
    final Map<String, String> environment = new HashMap<>();
    final List<String> messages = new CopyOnWriteArrayList<>();
    Path files;

    @BeforeEach
    void serveARelease() {
        files = TinyRegistry.release(NEW).write(dir.resolve("served")).getParent();
        server.answer(request -> request.sendFrom(files));
        environment.put("VKGEN_MIRROR", server.url());
        environment.put("VKGEN_CACHE", dir.resolve("cache").toString());
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
        other.close();
    }

    ReleaseLocator.Builder locator() {
        return ReleaseLocator.builder()
                .environment(environment)
                .systemPrefixes(List.of())
                .limits(new HttpFetcher.Limits(
                        Duration.ofSeconds(20), Duration.ofMinutes(1), Duration.ZERO, Duration.ofMillis(1001), 1 << 24))
                .messages(messages::add);
    }

    void assertFetches(ReleaseLocator.Builder locator, String version) {
        LocatedRelease release = locator.build().locate(version);
        assertThat(release.vkXml())
                .isEqualTo(entry(version).resolve("vk.xml"))
                .hasSameBinaryContentAs(files.resolve("vk.xml"));
        assertThat(release.validUsage()).hasSameBinaryContentAs(files.resolve("validusage.json"));
    }

    void assertFails(ReleaseLocator.Builder locator, String version, String... words) {
        assertThatThrownBy(() -> locator.build().locate(version))
                .isInstanceOf(SpecException.class)
                .hasMessageContainingAll(words)
                .hasMessageContainingAll(server.url(), "To supply it by hand")
                .hasMessageNotContaining("secret");
        assertThat(dir.resolve("cache/v1")).isEmptyDirectory();
    }

    Path entry(String version) {
        return dir.resolve("cache/v1/" + version);
    }

    static String basic(String login) {
        return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
    }
}
