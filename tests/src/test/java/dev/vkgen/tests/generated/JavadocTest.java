package dev.vkgen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.harness.Bindings;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavadocTest {
    private static final String RELEASE = "1.4.321";

    @ParameterizedTest
    @CsvSource({
        "VkAttachmentReference2, 1.4",
        "VkAttachmentReference, 1.2",
        "VkRenderPassInputAttachmentAspectCreateInfo, 1.2"
    })
    void aDeprecationIsToldButNotAnnotated(String struct, String version) {
        assertThat(Releases.family(RELEASE).source(struct))
                .contains("Vulkan " + version + " deprecates " + struct)
                .doesNotContainIgnoringCase("@deprecated");
    }

    @Test
    void aStructTellsItsDeclarationProvidersAliasesRulesAndPage() {
        assertThat(Releases.family(RELEASE).source("VkAttachmentReference2"))
                .contains(
                        "typedef struct VkAttachmentReference2 {",
                        "Provided by Vulkan 1.2, or VK_KHR_create_renderpass2.",
                        "Also known as VkAttachmentReference2KHR.",
                        "<li>VUID-VkAttachmentReference2-layout-03077",
                        "/VkAttachmentReference2.html\"",
                        "Unsigned");
        assertThat(Releases.family(RELEASE).source("VkAttachmentReference2Rules"))
                .contains("copyright The Khronos Group Inc. (CC-BY-4.0)");
    }

    @Test
    void theOptionWarnsUsersAndNotTheGeneratedCode() {
        String use = "class Use { int size = vk.VkAttachmentReference2.BYTE_SIZE; }";
        Selection selection = Selection.of(Shared.registry(RELEASE), List.of("VkSubpassDescription2"));

        Bindings annotated = Bindings.of(
                selection, GeneratorOptions.of(Bindings.PACKAGE).withDeprecations(true), "-Xdoclint:all/protected");

        assertThat(annotated.problemsOf("Use", use)).singleElement().asString().contains("[deprecation]");
        assertThat(Releases.family(RELEASE).problemsOf("Use", use)).isEmpty();
    }
}
