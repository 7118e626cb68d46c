package dev.vkgen.tests.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UseTest {
    @TestFactory
    Stream<DynamicTest> members() {
        return Programs.tests(Programs.samples(), "MemberUse");
    }

    @TestFactory
    Stream<DynamicTest> pointers() {
        return Programs.tests(Programs.samples(), "PointerUse");
    }

    @TestFactory
    Stream<DynamicTest> structsInsideOthers() {
        return Programs.tests(Programs.samples(), "EmbeddedUse");
    }

    @TestFactory
    Stream<DynamicTest> emptyArrays() {
        return Programs.tests(Programs.samples(), "EmptyArrayUse");
    }

    @TestFactory
    Stream<DynamicTest> shortSetters() {
        return Programs.tests(Programs.samples(), "ShortSetterUse");
    }

    @TestFactory
    Stream<DynamicTest> chains() {
        return Programs.tests(Programs.samples(), "ChainUse");
    }

    @TestFactory
    Stream<DynamicTest> enumsAndMasks() {
        return Programs.tests(Programs.samples(), "EnumUse");
    }

    @TestFactory
    Stream<DynamicTest> printing() {
        return Programs.tests(Programs.samples(), "PrintUse");
    }

    @TestFactory
    Stream<DynamicTest> formats() {
        return Programs.tests(Programs.samples(), "FormatUse");
    }

    /** The program names what {@code VK_KHR_synchronization2} added, which Vulkan 1.3 took over. */
    @TestFactory
    Stream<DynamicTest> oneProgramServesBeforeAndAfterAPromotion() {
        return Releases.ENDS.stream().flatMap(release -> Programs.tests(Releases.whole(release), "AliasUse"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "VkAttachmentReference2.at(8).push(VkSubpassDescriptionDepthStencilResolve.at(8))",
                "VkAttachmentReference2.at(8).layout(2)",
                "VkAttachmentReference2.at(8).layout(VkFormat.VK_FORMAT_UNDEFINED)",
                "VkAttachmentReference2.at(8).aspectMask(VkAccessFlags.of(1))",
                "VkAttachmentDescription.at(8).samples(VkSampleCountFlags.of(3))",
                "VkDescriptorBufferInfo.at(8).buffer(VkSampler.NULL)"
            })
    void theCompilerRefusesAValueOfAnotherType(String misuse) {
        String source = "import vk.*; class Misuse { Object value = " + misuse + "; }";

        assertThat(Programs.samples().problemsOf("Misuse", source))
                .first()
                .asString()
                .contains("cannot be converted");
    }

    @Test
    void javaAndCReadWhatTheOtherWrote(@TempDir Path dir) throws IOException, InterruptedException {
        Shared.require(Files.exists(Path.of("/usr/include/vulkan/vulkan_core.h")), "the Vulkan headers are missing");
        Path source = Files.writeString(dir.resolve("interop.c"), Programs.resource("interop.c"));
        Path library = dir.resolve("libinterop.so");
        Process gcc = new ProcessBuilder(
                        Shared.program("gcc").toString(),
                        "-shared",
                        "-fPIC",
                        "-o",
                        library.toString(),
                        source.toString())
                .redirectErrorStream(true)
                .start();
        String complaints = new String(gcc.getInputStream().readAllBytes(), UTF_8);
        assertThat(gcc.waitFor()).as(complaints).isZero();
        Class<?> program = Programs.compile(Programs.samples(), "Interop");

        Programs.run(program, "javaReadsWhatCWrote", library);
        Programs.run(program, "cReadsWhatJavaWrote", library);
    }
}
