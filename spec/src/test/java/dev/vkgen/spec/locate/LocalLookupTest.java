package dev.vkgen.spec.locate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Version;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalLookupTest {
    @TempDir
    Path dir;

    private final Map<String, String> environment = new HashMap<>();
    private final List<String> messages = new ArrayList<>();

    private ReleaseLocator.Builder locator() {
        return ReleaseLocator.builder()
                .baseDirectory(dir)
                .environment(environment)
                .systemPrefixes(List.of(dir.resolve("usr").toString()))
                .cacheDirectory(Path.of("cache"))
                .offline(true)
                .messages(messages::add);
    }

    private LocatedRelease locate(@Nullable String spec) {
        return locator().build().locate(spec);
    }

    private Path release(String version, String folder) {
        return TinyRegistry.release(version).write(dir.resolve(folder));
    }

    private Path cached(String version) throws IOException {
        ReleaseCache cache = new ReleaseCache(dir.resolve("cache"));
        Path staging = cache.stage();
        TinyRegistry.release(version).write(staging);
        return cache.commit(staging, Version.parse(version).orElseThrow(), true).vkXml();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "registry",
                "xml",
                "share/vulkan/registry",
                "x86_64/share/vulkan/registry",
                "macOS/share/vulkan/registry"
            })
    void aPathMayBeTheFileItsFolderACheckoutOrAnSdk(String inner) {
        Path vkXml = release("1.3.7", "my sdk/" + inner);

        assertThat(locate("my sdk"))
                .isEqualTo(new LocatedRelease(vkXml, vkXml.resolveSibling("validusage.json"), Origin.PATH));
        assertThat(locate(vkXml.toString()).vkXml()).isEqualTo(vkXml);
    }

    @Test
    void rulesAreOptional() {
        TinyRegistry.release("1.3.7").withoutRules().write(dir.resolve("bare"));

        assertThat(locate("bare").validUsage()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "missing, there is no",
        "1.4, such as 1.4.321",
        "., holds no vk.xml",
        "r/validusage.json, only the rules"
    })
    void aBadPathSaysWhatToGive(String spec, String message) {
        release("1.3.7", "r");

        assertThatThrownBy(() -> locate(spec)).isInstanceOf(SpecException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.4.321", "v1.4.321", "1.4.321.0", " 1.4.321\n"})
    void aVersionIsFoundInAnyFolderOfTheSearchPath(String spec) {
        Path vkXml = release("1.4.321", "b/1.4.321");
        environment.put("VKGEN_SPEC_PATH", String.join(File.pathSeparator, "a", "", "b"));

        assertThat(locate(spec).vkXml()).isEqualTo(vkXml);
        assertThat(messages).isEmpty();
    }

    @Test
    void theSearchPathGoesBeforeTheCacheAndThatBeforeTheSdkAndTheSystem() throws IOException {
        Path system = release("1.2.150", "usr/share/vulkan/registry");
        assertThat(locate("1.2.150").vkXml()).isEqualTo(system);

        Path sdk = release("1.2.150", "sdk/share/vulkan/registry");
        environment.put("VULKAN_SDK", "sdk");
        assertThat(locate("1.2.150").vkXml()).isEqualTo(sdk);
        assertThat(locate("installed").vkXml()).isEqualTo(sdk);

        Path cached = cached("1.2.150");
        assertThat(locate("1.2.150").vkXml()).isEqualTo(cached);

        Path onPath = release("1.2.150", "specs/1.2.150");
        environment.put("VKGEN_SPEC_PATH", "specs");
        assertThat(locate("1.2.150").vkXml()).isEqualTo(onPath);
    }

    @Test
    void anotherReleaseNeverStandsIn() {
        release("1.2.150", "usr/share/vulkan/registry");
        release("1.2.152", "specs/1.2.155");
        environment.put("VKGEN_SPEC_PATH", "specs");

        assertThatThrownBy(() -> locate("1.2.151"))
                .hasMessageContainingAll(
                        "Cannot get Vulkan 1.2.151", "registry is 1.2.150", "offline", "by hand", "v1.2.151");
        assertThatThrownBy(() -> locate("1.2.155")).hasMessageContaining("is Vulkan 1.2.152, not 1.2.155");
    }

    @Test
    void aHeaderThatLagsBehindItsTagIsAccepted() throws IOException {
        Path vkXml = release("1.2.188", "specs/1.2.188");
        Files.writeString(vkXml, TinyRegistry.release("1.2.187").xml());
        environment.put("VKGEN_SPEC_PATH", "specs");

        assertThat(locate("1.2.188").vkXml()).isEqualTo(vkXml);
    }

    @Test
    void anInstalledReleaseIsRecognisedInUtf16() throws IOException {
        Path vkXml = release("1.2.150", "usr/share/vulkan/registry");
        Files.writeString(vkXml, Files.readString(vkXml), StandardCharsets.UTF_16);

        assertThat(locate("1.2.150").vkXml()).isEqualTo(vkXml);
    }

    @Test
    void theReferenceReleasesWorkFromTheSearchPathWhetherOrNotTheyMatchTheirPins() {
        environment.put("VKGEN_SPEC_PATH", Shared.searchPath(Shared.RELEASES));
        environment.put("VULKAN_SDK", System.getenv().getOrDefault("VULKAN_SDK", ""));
        // One of them may be on this machine only as an installed copy.
        ReleaseLocator locator =
                locator().systemPrefixes(LocalReleases.SYSTEM_PREFIXES).build();

        for (String release : Shared.RELEASES) {
            assertThat(locator.locate(release).vkXml()).isEqualTo(Shared.vkXml(release));
            assertThat(StatedVersion.of(locator.locate(release))).hasToString(release);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vulkan-sdk-1.3.7.0", "sdk-1.3.7.1", "sdk-1.3.7", "v1.3.7"})
    void aTagNamesItsRelease(String tag) throws IOException {
        Path vkXml = cached("1.3.7");

        assertThat(locate(tag).vkXml()).isEqualTo(vkXml);
    }

    @Test
    void latestIsTheNewestPinAndNotTheNewestAtHand() throws IOException {
        cached("1.9.999");
        Path vkXml = cached(Pin.all().lastKey().toString());

        assertThat(locate("latest").vkXml()).isEqualTo(vkXml);
    }

    @ParameterizedTest
    @ValueSource(strings = {"latest", "vulkan-sdk-1.4.321.0"})
    void aFolderOfSuchANameIsStillAPath(String name) {
        Path vkXml = release("1.3.7", name);

        assertThat(locate(name).vkXml()).isEqualTo(vkXml);
    }

    @Test
    void withNoSpecOneLineSaysWhichReleaseIsUsed() throws IOException {
        String newestPin = Pin.all().lastKey().toString();
        assertThatThrownBy(() -> locate(null)).hasMessageContaining("Cannot get Vulkan " + newestPin);
        assertThatThrownBy(() -> locate("installed")).hasMessageContaining("No Vulkan registry is installed");

        cached("1.3.99");
        Path newest = cached("1.3.204");
        assertThat(locate(null).vkXml()).isEqualTo(newest);

        Path installed = release("1.2.150", "usr/share/vulkan/registry");
        assertThat(locate("").vkXml()).isEqualTo(installed);

        assertThat(messages).hasSize(3);
        assertThat(messages.get(0)).contains("<spec>" + newestPin + "</spec>");
        assertThat(messages.get(1)).contains("cache", "--spec 1.3.204");
        assertThat(messages.get(2)).contains("installed", "--spec 1.2.150");
    }

    @ParameterizedTest
    @CsvSource({"1.3.321, Did you mean 1.4.321?", "1.4.308, Did you mean 1.4.307 or 1.4.309?", "1.9.999, from 1.1.96 to"
    })
    void aVersionThatWasNeverReleasedGetsASuggestion(String spec, String hint) {
        assertThatThrownBy(() -> locate(spec)).hasMessageContaining(hint);
    }

    @Test
    void aDigestIsEnforcedOnLocalFilesToo() throws IOException {
        Files.writeString(dir.resolve("vk.xml"), "a");
        Files.writeString(dir.resolve("validusage.json"), "bc");
        // The SHA-256 of "abc", from FIPS 180.
        String digest = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

        assertThat(locator()
                        .digest(digest.toUpperCase(Locale.ROOT))
                        .build()
                        .locate(".")
                        .digest())
                .isEqualTo("sha256:" + digest);
        assertThatThrownBy(() ->
                        locator().digest("sha256:" + "0".repeat(64)).build().locate("."))
                .hasMessageContaining("has the digest sha256:" + digest);
        assertThatThrownBy(() -> locator().digest("md5:12")).hasMessageContaining("not a digest");
    }

    @Test
    void releasesListsPinsAndCopies() throws IOException {
        cached("1.2.150");
        release("1.2.150", "usr/share/vulkan/registry");
        release("1.9.999", "specs/1.9.999");
        Files.createDirectories(dir.resolve("specs/1.9.998"));
        environment.put("VKGEN_SPEC_PATH", "specs");

        List<String> here = locator().build().releases().stream()
                .filter(known -> !known.copies().isEmpty() || !known.pinned())
                .map(known -> known.version() + " " + known.pinned() + " "
                        + known.copies().stream().map(LocatedRelease::origin).toList())
                .toList();

        assertThat(here).containsExactly("1.2.150 true [CACHE, INSTALLED]", "1.9.999 false [SPEC_PATH]");
    }

    @Test
    void thePinsAreThoseOfTheReferenceTable() throws IOException {
        List<String> expected = Files.readAllLines(Shared.path("registry/releases.tsv")).stream()
                .skip(1)
                .map(row -> row.substring(0, row.lastIndexOf('\t')))
                .toList();

        assertThat(Pin.all().values())
                .map(pin -> pin.version() + "\t" + pin.date() + "\t" + pin.vkXml() + "\t" + pin.validUsage())
                .hasSizeGreaterThanOrEqualTo(255)
                .containsAll(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, NONE, x, /h/.cache/vkgen",
        "Linux, XDG_CACHE_HOME, /x, /x/vkgen",
        "Linux, XDG_CACHE_HOME, relative, /h/.cache/vkgen",
        "Linux, HOME, /other, /other/.cache/vkgen",
        "Mac OS X, NONE, x, /h/Library/Caches/vkgen",
        "Windows 11, LOCALAPPDATA, C:/L, C:/L/vkgen/Cache"
    })
    void theCacheFollowsThePlatformsConvention(String os, String variable, String value, String expected) {
        assertThat(ReleaseCache.defaultRoot(Map.of(variable, value), os, "/h")).isEqualTo(expected);
    }
}
