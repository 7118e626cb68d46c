package dev.vkgen.spec.locate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.spec.model.Version;
import dev.vkgen.spec.testing.LoopbackServer.Request;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadTest extends MirrorFixture {
    @ParameterizedTest
    @CsvSource({
        ", https://raw.githubusercontent.com/KhronosGroup/Vulkan-Headers/v1.4.321/registry/vk.xml",
        "http://127.0.0.1/vk/, http://127.0.0.1/vk/v1.4.321/registry/vk.xml",
        "http://127.0.0.1/vk?key=a/b, http://127.0.0.1/vk/v1.4.321/registry/vk.xml?key=a/b",
        "http://127.0.0.1?at={version}#top, http://127.0.0.1/vk.xml?at=1.4.321",
        "http://127.0.0.1/our é 100%, http://127.0.0.1/our%20%C3%A9%20100%25/v1.4.321/registry/vk.xml",
        "http://127.0.0.1/{version}, http://127.0.0.1/1.4.321/vk.xml",
        "http://127.0.0.1/{file}?at=v{version}, http://127.0.0.1/vk.xml?at=v1.4.321"
    })
    void theUrlFollowsTheMirror(@Nullable String mirror, String expected) {
        assertThat(new Mirror(mirror).url(new Version(1, 4, 321), "vk.xml")).hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"file:///somewhere", "not a url", "/a/folder"})
    void aMirrorMustBeHttp(String mirror) {
        assertThatThrownBy(() -> locator().mirror(mirror).build().locate(NEW))
                .hasMessageContaining("not an http or https URL");
    }

    @Test
    void aPinnedReleaseIsVerifiedAndFetchedOnce() {
        files = Shared.vkXml("1.2.189").getParent();

        assertFetches(locator(), "1.2.189");
        assertFetches(locator(), "1.2.189");

        assertThat(server.requests())
                .map(Request::target)
                .containsExactly("/v1.2.189/registry/vk.xml", "/v1.2.189/registry/validusage.json");
        assertThat(messages).singleElement().asString().startsWith("Downloading Vulkan 1.2.189");
    }

    @Test
    void wrongBytesNeverReachTheCache() {
        TinyRegistry.release("1.2.189").write(files);
        assertFails(locator(), "1.2.189", "vk.xml: not the released file");
    }

    @Test
    void theRulesAreVerifiedAsWell() {
        Path real = Shared.vkXml("1.2.189").getParent();
        server.answer(request -> request.sendFrom(request.file().equals("vk.xml") ? real : files));

        assertFails(locator(), "1.2.189", "validusage.json: not the released file");
    }

    @Test
    void aReleaseWithNoPinIsFetchedAndItsDigestTold() {
        String digest = LocatedRelease.at(files.resolve("vk.xml"), Origin.PATH).digest();
        assertFails(locator().digest("0".repeat(64)), NEW, "have the digest " + digest);

        assertFetches(locator(), NEW);

        assertThat(messages)
                .last()
                .asString()
                .contains("not verified", "<digest>" + digest + "</digest>", "--digest " + digest);
    }

    @Test
    void aDigestReplacesAnUnpinnedEntryThatDiffers() {
        assertFetches(locator(), NEW);
        Path corrected = TinyRegistry.release(NEW).handle("VkLamp").write(files);

        assertFetches(locator().digest(LocatedRelease.at(corrected, Origin.PATH).digest()), NEW);
    }

    @Test
    void withNoPinWhatIsPlainlyWrongIsStillRefused() throws IOException {
        TinyRegistry.release("1.9.990").write(files);
        assertFails(locator(), NEW, "those of Vulkan 1.9.990");

        String json = TinyRegistry.release(NEW).json();
        Files.writeString(
                TinyRegistry.release(NEW).write(files).resolveSibling("validusage.json"),
                json.substring(0, json.length() - 2));
        assertFails(locator(), NEW, "validusage.json is not a whole");

        Files.writeString(
                files.resolve("vk.xml"), TinyRegistry.release(NEW).xml().replace("</registry>", ""));
        assertFails(locator(), NEW, "vk.xml is not a whole");

        Files.writeString(files.resolve("vk.xml"), "<html>Please log in</html>");
        assertFails(locator(), NEW, "vk.xml is not a whole");
    }

    @Test
    void anEntryFromBeforeThePinMustAgreeWithIt() throws IOException {
        ReleaseCache cache = new ReleaseCache(dir.resolve("cache"));
        Path staging = cache.stage();
        TinyRegistry.release("1.2.189").write(staging);
        cache.commit(staging, new Version(1, 2, 189), false);

        assertThatThrownBy(() -> locator().offline(true).build().locate("1.2.189"))
                .hasMessageContaining("no usable copy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vk.xml", "validusage.json", "entry.txt"})
    void aDamagedEntryIsFetchedAgain(String name) throws IOException {
        assertFetches(locator(), NEW);
        Path file = entry(NEW).resolve(name);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);

        assertFetches(locator(), NEW);
        assertThat(messages).anyMatch(message -> message.contains("damaged"));

        Files.delete(file);
        assertFetches(locator(), NEW);
        assertThat(server.requests()).hasSize(6);
    }

    @Test
    void buildsThatFetchAtOnceAllSucceed() throws Exception {
        ExecutorService builds = Executors.newFixedThreadPool(6);
        Callable<Object> build = Executors.callable(() -> assertFetches(locator(), NEW));

        for (Future<Object> result : builds.invokeAll(Collections.nCopies(6, build))) {
            result.get();
        }
        builds.shutdown();

        assertThat(dir.resolve("cache/v1").toFile().list()).containsExactly(NEW);
    }

    @Test
    void whatAKilledDownloadLeftIsSweptUpLater() throws IOException {
        ReleaseCache cache = new ReleaseCache(dir.resolve("cache"));
        Path running = cache.stage();
        Path killed = cache.stage();
        Files.writeString(killed.resolve("vk.xml"), "<regis");
        Files.setLastModifiedTime(killed, FileTime.fromMillis(0));

        assertFetches(locator(), NEW);

        assertThat(killed).doesNotExist();
        assertThat(running).exists();
    }

    @Test
    void offlineModeAsksNoServer() {
        assertThatThrownBy(() -> locator().offline(true).build().locate(NEW)).hasMessageContaining("offline mode");
        environment.put("VKGEN_OFFLINE", "1");
        assertThatThrownBy(() -> locator().offline(false).build().locate(NEW)).hasMessageContaining("offline mode");
        assertThat(server.requests()).isEmpty();

        environment.put("VKGEN_OFFLINE", "false");
        assertFetches(locator(), NEW);
        assertFetches(locator().offline(true), NEW);
    }

    @Test
    void aCacheThatCannotBeWrittenIsNamed() throws IOException {
        Files.writeString(dir.resolve("cache"), "a file");

        assertThatThrownBy(() -> locator().build().locate(NEW)).hasMessageContaining("set VKGEN_CACHE");
    }

    @ParameterizedTest
    @CsvSource({"404, not found, 1", "403, access refused, 1", "500, tried 3 times, 3", "429, HTTP 429, 3"})
    void onlyPassingFaultsAreTriedAgain(int status, String words, int attempts) {
        server.answer(request -> request.status(status));

        assertFails(locator(), NEW, words);
        assertThat(server.requests()).hasSize(attempts);
    }

    @Test
    void aServerErrorAndACutOffBodyAreOutlasted() {
        server.answer(request -> {
            switch (server.requests().size()) {
                case 1 -> request.status(503);
                case 2 -> cutOff(request);
                default -> request.sendFrom(files);
            }
        });

        assertFetches(locator(), NEW);
    }

    @Test
    void aBodyThatIsAlwaysCutOffFails() {
        server.answer(DownloadTest::cutOff);

        assertFails(locator(), NEW, "tried 3 times");
    }

    private static void cutOff(Request request) throws IOException {
        request.status(200, "Content-Length: 1000");
        request.out().write(new byte[10]);
    }

    @Test
    void aStallTimesOut() {
        server.answer(request -> {
            cutOff(request);
            Thread.sleep(60_000);
        });

        HttpFetcher.Limits limits = new HttpFetcher.Limits(
                Duration.ofMillis(100), Duration.ofMinutes(1), Duration.ZERO, Duration.ZERO, 5000);
        assertFails(locator().limits(limits), NEW, "timed out");
    }

    @Test
    void anEndlessBodyMeetsTheSizeCapOrTheDeadline() {
        server.answer(request -> {
            request.status(200);
            while (true) {
                request.out().write(new byte[1 << 16]);
            }
        });

        assertFails(locator(), NEW, "larger than the limit");
        HttpFetcher.Limits limits =
                new HttpFetcher.Limits(Duration.ofSeconds(20), Duration.ZERO, Duration.ZERO, Duration.ZERO, 1 << 24);
        assertFails(locator().limits(limits), NEW, "not finished after");
    }

    @Test
    void aCompressedBodyIsUnpackedAndProgressIsTold() throws IOException {
        server.answer(request -> {
            request.status(200, "Content-Encoding: gzip");
            try (OutputStream out = new GZIPOutputStream(request.out())) {
                Files.copy(files.resolve(request.file()), out);
            }
        });
        List<String> told = new ArrayList<>();
        DownloadProgress progress = new DownloadProgress() {
            @Override
            public void advanced(String file, long bytes, long total) {
                told.add(file + " " + bytes);
            }

            @Override
            public void ended() {
                told.add("ended");
            }
        };

        assertFetches(locator().progress(progress), NEW);

        assertThat(told)
                .containsSequence("vk.xml " + Files.size(files.resolve("vk.xml")), "ended")
                .endsWith("ended");
    }

    @Test
    void redirectsAreFollowedAndTheMirrorsPasswordStaysWithIt() {
        server.answer(request -> request.status(
                302,
                "Location: " + (request.target().startsWith("/v1") ? "/moved/" : other.url() + "/") + request.file()));
        other.answer(request -> request.sendFrom(files));

        assertFetches(locator().mirror(server.url().replace("//", "//me:secret@")), NEW);

        assertThat(server.requests())
                .hasSize(4)
                .allMatch(request -> basic("me:secret").equals(request.headers().get("authorization")));
        assertThat(other.requests())
                .hasSize(2)
                .noneMatch(request -> request.headers().containsKey("authorization"));
        assertThat(messages).noneMatch(message -> message.contains("secret"));
    }

    @ParameterizedTest
    @CsvSource({
        "?signed=1, http://a_b.invalid/x/vk.xml?signed=1",
        "my files/vk.xml?by=a b|c#top, http://a_b.invalid/x/my%20files/vk.xml?by=a%20b%7Cc",
        "../../vk.xml, http://a_b.invalid/vk.xml",
        "/y%20z, http://a_b.invalid/y%20z",
        "//c_d.invalid/y z, http://c_d.invalid/y%20z",
        "https://[::1]:8/y[1], https://[::1]:8/y%5B1%5D"
    })
    void aRedirectIsReadAsCurlReadsIt(String location, String expected) throws DownloadException {
        assertThat(HttpFetcher.redirect(URI.create("http://a_b.invalid/x/vk.xml?old"), location))
                .hasToString(expected);
    }

    @Test
    void aMirrorWithAQueryMayRedirectToAnotherQuery() {
        server.answer(request -> {
            if (request.target().endsWith("?key=secret")) {
                request.status(302, "Location: ?signed=a b");
            } else {
                request.send(Files.readAllBytes(files.resolve(request.file().replace("?signed=a%20b", ""))));
            }
        });

        assertFetches(locator().mirror(server.url() + "/vk?key=secret"), NEW);

        assertThat(messages).noneMatch(message -> message.contains("secret"));
    }

    @Test
    void aPauseThatTheServerAsksForIsKeptWithinTheCap() {
        server.answer(request -> {
            switch (server.requests().size()) {
                case 1 -> request.status(429, "Retry-After: 1");
                case 2 -> request.status(503, "Retry-After: 999999999999999999");
                default -> request.sendFrom(files);
            }
        });

        assertFetches(locator(), NEW);

        assertThat(String.join("\n", messages))
                .contains("HTTP 429. Trying again in 1 s.", "HTTP 503. Trying again in 2 s.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7|7",
                "Thu, 01 Jan 1970 00:02:00 GMT|20",
                "Thu, 01 Jan 1970 00:01:00 GMT|0",
                "-1|0",
                "soon|0",
                "|0"
            })
    void retryAfterIsSecondsOrADate(@Nullable String header, long seconds) {
        assertThat(HttpFetcher.retryAfter(header, Instant.ofEpochSecond(100))).hasSeconds(seconds);
    }

    @Test
    void anInstalledCopyWithoutRulesGivesWayButServesWhenNothingElseDoes() throws IOException {
        Path installed = TinyRegistry.release(NEW).write(dir.resolve("sdk"));
        Files.delete(installed.resolveSibling("validusage.json"));
        environment.put("VULKAN_SDK", dir.resolve("sdk").toString());

        assertThat(locator().offline(true).build().locate(NEW).vkXml()).isEqualTo(installed);
        assertThat(messages).singleElement().asString().contains("no rules", "offline");
        assertFetches(locator(), NEW);
    }

    @Test
    void anInstalledCopyThatFailsTheDigestGivesWayAndOneThatHasItWins() {
        Path installed =
                TinyRegistry.release(NEW).struct("VkPatched", "uint32_t x").write(dir.resolve("sdk"));
        environment.put("VULKAN_SDK", dir.resolve("sdk").toString());
        String released =
                LocatedRelease.at(files.resolve("vk.xml"), Origin.PATH).digest();
        String patched = LocatedRelease.at(installed, Origin.PATH).digest();

        assertThatThrownBy(
                        () -> locator().digest(released).offline(true).build().locate(NEW))
                .hasMessageContainingAll("has the digest " + patched, "offline");
        assertFetches(locator().digest(released), NEW);
        assertThat(locator().digest(patched).build().locate(NEW).vkXml()).isEqualTo(installed);
    }

    @Test
    void badRedirectsAreRefused() {
        server.answer(request -> request.status(307, "Location: " + request.target()));
        assertFails(locator(), NEW, "more than 10 redirects");

        server.answer(request ->
                request.status(301, "Location: " + files.resolve("vk.xml").toUri()));
        assertFails(locator(), NEW, "not an http or https URL");

        assertThatThrownBy(() -> HttpFetcher.redirect(URI.create("https://127.0.0.1/a"), "http://127.0.0.1/a"))
                .hasMessageContaining("insecure");
    }
}
