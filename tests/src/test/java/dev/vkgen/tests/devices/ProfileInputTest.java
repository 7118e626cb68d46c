package dev.vkgen.tests.devices;

import static dev.vkgen.tests.devices.ProfileFolder.single;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.vkgen.spec.model.SpecException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Profile files as they really arrive. */
class ProfileInputTest {
    private static final Path SAMPLE = Path.of("../examples/target-devices/src/test/profiles/studio.json");

    @TempDir
    Path temp;

    @Test
    void howAFileWasSavedPlaysNoPart() throws IOException {
        String text = Files.readString(SAMPLE).replace("handheld", "Tëst");
        String windows = "\uFEFF" + text.replace("\n", "\r\n");
        String clean = source(text.getBytes(UTF_8));

        assertThat(clean).contains("VP_STUDIO_T\\u00ebst");
        assertThat(List.of(
                        windows.getBytes(UTF_8),
                        windows.getBytes(UTF_16LE),
                        text.getBytes(UTF_16),
                        ("\n" + text).getBytes(UTF_8),
                        ("\r\n" + text).getBytes(UTF_16LE)))
                .allSatisfy(bytes -> assertThat(source(bytes)).isEqualTo(clean));
        assertThatThrownBy(() -> source(text.getBytes(ISO_8859_1))).hasMessageContaining("Save it as UTF-8");
    }

    static List<Arguments> mistakes() {
        String version = "'api-version': '1.0.0'";
        String groups =
                IntStream.range(0, 40).mapToObj(i -> "['c', 'c" + i + "']").collect(Collectors.joining(", "));
        String blocks = IntStream.range(0, 40).mapToObj(i -> "'c" + i + "': {}").collect(Collectors.joining(", "));
        return List.of(
                arguments("\n<!DOCTYPE html>", 2, "not a JSON object"),
                arguments("==========\nVULKANINFO", 1, "vulkaninfo --json"),
                arguments("{'validation': {}}", 1, "has no \"profiles\""),
                arguments("{'profiles': {\n'VP_A': {", 2, "cut off"),
                arguments("{'profiles': {\n'VP_A': {};}}", 2, "Correct it"),
                arguments("{}\n{}", 2, "more after the end"),
                arguments("{'a':" + "[".repeat(100_000), 1, "nested more than 64"),
                arguments("{'a': [" + "0,".repeat(600_000) + "0]}", 1, "more than 500000 values"),
                arguments("{'profiles':\n[]}", 2, "Make that an object"),
                arguments(profile("'capabilities': []"), 2, "no \"api-version\""),
                arguments(profile("'api-version': 1.3, 'capabilities': []"), 2, "three parts"),
                arguments(profile(version), 2, "no \"capabilities\""),
                arguments(profile(version + ", 'capabilities': ['cc']"), 2, "Did you mean \"c\"?"),
                arguments(profile(version + ", 'capabilities': [[]]"), 2, "empty list of alternatives"),
                arguments(profile(version + ", 'capabilities': [], 'profile': ['X']"), 2, "Did you mean profiles?"),
                arguments(profile(version + ", 'profiles': ['VP_Z']"), 2, "\"VP_Z\", which none of the files defines"),
                arguments(profile(version + ", 'profiles': ['VP_A']"), 2, "Break the cycle"),
                arguments("{'profiles': {'VP_A': {},\n'VP_A': {}}}", 2, "also defined at"),
                arguments(profile(version + ", 'capabilities': []},\n'vp-a': {"), 3, "both be the constant VP_A"),
                arguments(
                        profile(version + ", 'capabilities': [" + groups + "]")
                                .replace("'c': {}", "'c': {}, " + blocks),
                        2,
                        "with \"VP_A\" there are more than 500 devices"),
                arguments(single("{'feature': {}}"), 3, "Did you mean features?"),
                arguments(single("{'extensions': ['VK_KHR_swapchain']}"), 3, "Make that an object"),
                arguments(single("{'extensions': {'VK_KHR_swapchain': false}}"), 3, "revision"),
                arguments(single("{'features': {'VkPhysicalDeviceLimits': {}}}"), 3, "Move it to \"properties\""),
                arguments(
                        single("{'features': {'VkPhysicalDeviceFeatures': {'wideLnies': true}}}"),
                        3,
                        "mean wideLines?"),
                arguments(
                        single("{'features': {'VkPhysicalDeviceFeatures': {'wideLines': 'yes'}}}"), 3, "true or false"),
                arguments(limit("'maxViewports': -1"), 4, "from 0 to 4294967295"),
                arguments(limit("'maxViewports': 4294967296"), 4, "from 0 to 4294967295"),
                arguments(limit("'maxViewports': 1.5"), 4, "whole number"),
                arguments(limit("'maxViewports': 1e999999999"), 4, "ordinary size"),
                arguments(limit("'maxViewports': NaN"), 4, "a number"),
                arguments(limit("'storageImageSampleCounts': 'some'"), 4, "VkSampleCountFlagBits"),
                arguments(limit("'maxSamplerLodBias': 1e99"), 4, "a float can hold"),
                arguments(limit("'maxViewportDimensions': [1]"), 4, "a list of 2 numbers"),
                arguments(limit("'storageImageSampleCounts': ['VK_FORMAT_R8_UINT']"), 4, "VkSampleCountFlagBits"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("mistakes")
    void aMistakeIsNamedWithItsLineAndItsMend(String json, int line, String words) {
        assertThatThrownBy(() -> new ProfileFolder(temp).add(json).read())
                .isInstanceOf(SpecException.class)
                .hasMessageStartingWith(temp.resolve("1.json") + ":" + line + ": ")
                .hasMessageContaining(words);
    }

    @Test
    void aDamagedFileGivesAResultOrAPlainError() throws IOException {
        String text = Files.readString(SAMPLE);
        List<MatchResult> tokens = Pattern.compile("\"[^\"]*\"|\\w+|\\[[^\\[\\]{}]*]|\\{[^{}]*}")
                .matcher(text)
                .results()
                .toList();
        List<String> others =
                List.of("null", "[]", "{}", "-1", "1e30", "\"\"", "[[0]]", "true", "", "\"VP_STUDIO_desktop\"");
        Random random = new Random(7);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            String other = random.nextBoolean()
                    ? others.get(random.nextInt(others.size()))
                    : tokens.get(random.nextInt(tokens.size())).group();
            try {
                new ProfileFolder(temp)
                        .add(text.substring(0, token.start()) + other + text.substring(token.end()))
                        .read();
            } catch (SpecException e) {
                assertThat(e).hasMessageMatching(".*1\\.json:\\d+: .*");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 380);
    }

    private String source(byte[] bytes) throws IOException {
        return new ProfileFolder(temp)
                .add(Files.write(temp.resolve("a b.json"), bytes))
                .source();
    }

    private static String profile(String parts) {
        return "{'capabilities': {'c': {}}, 'profiles': {\n'VP_A': {" + parts + "}}}";
    }

    private static String limit(String member) {
        return single("{'properties': {'VkPhysicalDeviceProperties': {'limits': {\n" + member + "}}}}");
    }
}
