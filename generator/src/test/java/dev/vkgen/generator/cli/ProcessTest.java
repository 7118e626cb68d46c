package dev.vkgen.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.cli.Workbench.Result;
import dev.vkgen.spec.testing.LoopbackServer;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
class ProcessTest {
    @TempDir
    Path dir;

    private Workbench vkgen;

    @BeforeEach
    void start() {
        vkgen = new Workbench(dir);
    }

    @Test
    void aClosedPipeEndsQuietlyAndKeepsTheStatus() throws IOException, InterruptedException {
        TinyRegistry wordy = Workbench.release("1.4.321", "VK_SHADE_DIM");
        // More than a pipe holds, so that the write fails however late the pipe is closed.
        for (int i = 100; i < 400; i++) {
            wordy.rule("VkAttachmentReference2", "shade-00" + i, "It must be " + "very ".repeat(100) + i);
        }
        String spec = wordy.write(dir.resolve("wordy")).toString();
        Process process =
                vkgen.process(List.of(), "diff", "1.3.290", spec, "--exit-code").start();

        process.getInputStream().close();

        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void aFullDiskIsAnError() throws IOException, InterruptedException {
        File full = new File("/dev/full");
        Shared.require(full.exists(), "there is no /dev/full");

        Result result = Workbench.finish(vkgen.process(List.of(), "releases").redirectOutput(full));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("vkgen: Cannot write the result");
    }

    @Test
    void aTurkishLocaleAnAsciiCharsetAndAccentsInAPathChangeNothing() throws IOException, InterruptedException {
        List<String> options = List.of(
                "-Duser.language=tr", "-Duser.country=TR", "-Dfile.encoding=US-ASCII", "-Dstdout.encoding=US-ASCII");
        ProcessBuilder process = vkgen.process(options, "diff", "1.3.290", "installed", "--format", "TEXT");
        // The shell makes the name, since this JVM may itself run in an ASCII locale.
        String script = "d=$(printf 'caf\\303\\251 sdk'); cp -r specs/1.4.321 \"$d\"; VULKAN_SDK=$d \"$@\"; "
                + "\"${@:1:$#-5}\" explain 1 --spec \"$d\"; rm -r \"$d\"";
        process.command().addAll(0, List.of("bash", "-c", script, "bash"));

        Result result = Workbench.finish(process.directory(dir.toFile()));

        assertThat(result.err()).isEmpty();
        assertThat(result.out())
                .contains("café’s")
                .isEqualTo(vkgen.line("diff 1.3.290 1.4.321").out()
                        + vkgen.line("explain 1 --spec 1.4.321").out());
    }

    @Test
    void generatingFromALocalReleaseLoadsNeitherTheDownloaderNorThePins() throws IOException, InterruptedException {
        String out = dir.resolve("out").toString();

        Result result = Workbench.finish(vkgen.process(
                List.of("-verbose:class"), "generate", "--spec", "1.4.321", "--package", "vk", "--out", out));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out().lines().map(line -> line.replaceAll(" source: .*", "")))
                .anyMatch(line -> line.endsWith("ReleaseLocator"))
                .noneMatch(line -> line.matches(".*(HttpURLConnection|HttpFetcher|locate\\.Pin).*"));
    }

    @Test
    void anHttpsDownloadTunnelsThroughTheProxyWithItsPassword() throws IOException, InterruptedException {
        try (LoopbackServer proxy = new LoopbackServer()) {
            proxy.answer(request -> request.status(407, "Proxy-Authenticate: Basic realm=\"p\"", "Content-Length: 0"));
            String host = "127.0.0.1:" + proxy.port();
            vkgen.environment.putAll(Map.of(
                    "VKGEN_OFFLINE",
                    "0",
                    "VKGEN_MIRROR",
                    "https://" + host,
                    "HTTPS_PROXY",
                    "http://me:se%40cret@" + host));

            Result result = Workbench.finish(vkgen.process(List.of(), "rules", "--spec", "1.9.999"));

            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err())
                    .contains("HTTP 407", "through the proxy " + host)
                    .doesNotContain("cret");
            assertThat(proxy.requests())
                    .map(request -> request.method() + " " + request.headers().get("proxy-authorization"))
                    .containsExactly(
                            "CONNECT null",
                            "CONNECT Basic " + Base64.getEncoder().encodeToString("me:se@cret".getBytes(UTF_8)));
        }
    }
}
