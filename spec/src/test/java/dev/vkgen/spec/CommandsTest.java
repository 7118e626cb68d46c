package dev.vkgen.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.vkgen.spec.diff.ReleaseDiff;
import dev.vkgen.spec.diff.TypeChange;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.ExtensionDetails;
import dev.vkgen.spec.model.FeatureDemand;
import dev.vkgen.spec.model.FunctionPointer;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.spec.testing.TinyRegistry;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands in the model, in selections and in diffs. */
class CommandsTest {
    @TempDir
    Path folder;

    private static TinyRegistry lamps() {
        return TinyRegistry.release("1.2.7")
                .dispatchable("VkInstance")
                .dispatchable("VkDevice | parent='VkInstance'")
                .dispatchable("VkCommandBuffer | parent='VkDevice'")
                .enumeration("VkResult", "VK_SUCCESS", "VK_ERROR_DARK=-1")
                .chained("VkLampInfo", "", "uint32_t count")
                .command("VkResult vkCreateInstance", "VkInstance* pInstance")
                .core("1.1")
                .struct("VkShade", "float level")
                .command("void vkShade", "VkDevice device", "const VkShade* pShade")
                .core("1.2")
                .struct("VkGlow", "float level")
                .command("void vkGlow", "VkInstance instance", "const VkGlow* pGlow")
                .extension("VK_EXT_socket | type='instance'", 2)
                .command("void vkPlugEXT", "VkInstance instance")
                .extension("VK_EXT_lamp | type='device' depends='VK_EXT_socket+(VK_EXT_dimmer,VK_VERSION_1_1)'", 3)
                .command("void vkLightEXT", "VkDevice device", "const VkLampInfo* pInfo")
                .extension("VK_EXT_dimmer", 4)
                .commandAlias("vkShadeEXT", "vkShade")
                .chained("VkDimmerEXT | structextends='VkLampInfo'", "", "float level");
    }

    @ParameterizedTest
    @CsvSource({
        "'', vkCreateInstance vkGlow vkShade",
        "1.0, vkCreateInstance",
        "1.1, vkCreateInstance vkShade",
        "1.1-1.2, vkCreateInstance vkGlow vkShade",
        "vkShadeEXT, vkCreateInstance vkShade",
        "VK_EXT_lamp, vkCreateInstance vkLightEXT vkPlugEXT",
        "all, vkCreateInstance vkGlow vkLightEXT vkPlugEXT vkShade"
    })
    void includesBringTheirCommands(String include, String commands) {
        Selection selection =
                Selection.of(lamps().read(folder), include.isEmpty() ? List.of() : List.of(include), true);
        assertThat(selection.commands()).map(Command::name).containsExactly(commands.split(" ", -1));
        assertThat(selection.commands().stream().flatMap(command -> command.parameters().stream()))
                .allMatch(parameter -> selection.contains(parameter.type().name()));
    }

    @Test
    void onlyANamedCommandBringsTheChainsOfItsParameters() {
        Registry registry = lamps().read(folder);
        assertThat(Selection.of(registry, List.of("vkLightEXT"), true).contains("VkDimmerEXT"))
                .isTrue();
        assertThat(Selection.of(registry, List.of("VK_EXT_lamp"), true).contains("VkDimmerEXT"))
                .isFalse();
    }

    @Test
    void withoutTheFlagNoSelectionHasACommand() {
        Registry registry = lamps().read(folder);
        assertThat(Selection.of(registry, List.of("all")).commands()).isEmpty();
        assertThat(Selection.of(registry, List.of("1.2")).structs())
                .map(s -> s.name())
                .containsExactly("VkGlow");
        assertThat(Selection.of(registry, List.of("1.1-1.2")).structs())
                .map(s -> s.name())
                .containsExactly("VkGlow", "VkShade");
        assertThatThrownBy(() -> Selection.of(registry, List.of("vkShadeEXT", "1.2-1.1")))
                .isInstanceOf(SpecException.class)
                .hasMessageContainingAll("\"vkShadeEXT\" is a command", "--commands", "\"1.2-1.1\" matches nothing");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "VkShade shade # vkBad.shade is no number, handle, pointer or flat array",
                "VkMissing* pMissing # vkBad.pMissing has the type VkMissing",
                "const float* pLevels | len='cuont' # the length of vkBad.pLevels is cuont",
                "const float* pLevels | len='pInfo->size' # the length of vkBad.pLevels is pInfo->size",
                "float count # vkBad has two parameters named count"
            })
    void aBrokenCommandFailsOnlyTheSelectionsThatHaveIt(String parameter, String message) {
        Registry registry = lamps().command("void vkBad", "uint32_t count", "const VkLampInfo* pInfo", parameter)
                .read(folder);
        assertThat(Selection.of(registry, List.of(), true).commands()).hasSize(3);
        assertThatThrownBy(() -> Selection.of(registry, List.of("vkBad"), true))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining(message)
                .hasMessageMatching(".*vk\\.xml:\\d+: .*");
    }

    @Test
    void aDiffTellsWhatBecomesOfACommand() {
        Registry before = lamps().command(
                        "void vkCmdDim | cmdbufferlevel='primary,secondary' renderpass='both'",
                        "VkCommandBuffer commandBuffer",
                        "float level")
                .read(folder.resolve("before"));
        Registry after = lamps().command(
                        "VkResult vkCmdDim | cmdbufferlevel='primary' renderpass='inside' errorcodes='VK_ERROR_DARK'",
                        "VkCommandBuffer commandBuffer",
                        "uint32_t lamp",
                        "float level")
                .command("void vkFlashEXT", "VkDevice device")
                .rule("vkCmdDim", "level-00001", "It must be low")
                .read(folder.resolve("after"));
        assertThat(ReleaseDiff.between(before, after, List.of("all")).isEmpty()).isTrue();
        ReleaseDiff diff = ReleaseDiff.between(before, after, List.of("all"), true);
        assertThat(diff.types())
                .map(TypeChange::description, TypeChange::breaking)
                .containsExactlyInAnyOrder(
                        tuple("the position of level changed from 2 to 3", true),
                        tuple("new parameter uint32_t lamp", false),
                        tuple("result changed from void to VkResult", true),
                        tuple("new error code VK_ERROR_DARK", false),
                        tuple("render pass scope changed from both to inside", true),
                        tuple("command buffer level secondary removed", true),
                        tuple("new command, from VK_EXT_dimmer", false));
        assertThat(diff.rules()).map(change -> change.rule().vuid()).containsExactly("VUID-vkCmdDim-level-00001");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2.189", "1.4.359"})
    void realCommandsAreAsTheirHeadersDeclareThem(String release) {
        Registry registry = Shared.registry(release);
        Command blend = registry.command("vkCmdSetBlendConstants").orElseThrow();
        assertThat(blend.parameters())
                .map(Member::offset, Member::pointers, Member::length)
                .containsExactly(tuple(0, 0, null), tuple(8, 1, new Length.Fixed(4)));
        assertThat(blend.asStruct().size()).isEqualTo(16);
        assertThat(List.of("vkCreateInstance", "vkCreateDevice", "vkQueueSubmit", "vkFreeDescriptorSets"))
                .map(name -> registry.command(name).orElseThrow().level())
                .containsExactly(
                        Command.Level.GLOBAL, Command.Level.INSTANCE, Command.Level.DEVICE, Command.Level.DEVICE);

        Command begin = registry.command("vkCmdBeginRenderPass2KHR").orElseThrow();
        assertThat(begin.aliases()).containsExactly("vkCmdBeginRenderPass2KHR");
        assertThat(begin.providersByName().get("vkCmdBeginRenderPass2KHR"))
                .map(Provider::name)
                .containsExactly("VK_KHR_create_renderpass2");
        assertThat(begin.providersByName().get("vkCmdBeginRenderPass2"))
                .map(Provider::name)
                .containsExactly("VK_VERSION_1_2");
        assertThat(begin.recording())
                .extracting("renderPass", "primary", "secondary")
                .containsExactly(Command.Scope.OUTSIDE, true, false);
        assertThat(registry.command("vkWaitForFences").orElseThrow().successCodes())
                .containsExactly("VK_SUCCESS", "VK_TIMEOUT");
        assertThat(registry.command("vkCmdDrawMultiEXT").orElseThrow().parameter("pVertexInfo"))
                .isPresent();

        FunctionPointer allocate =
                registry.functionPointer("PFN_vkAllocationFunction").orElseThrow();
        assertThat(allocate.returnsPointer()).isTrue();
        assertThat(allocate.parameters())
                .map(Member::cDeclaration)
                .containsExactly(
                        "void* pUserData",
                        "size_t size",
                        "size_t alignment",
                        "VkSystemAllocationScope allocationScope");
    }

    @Test
    void eachRuleAboutCreatingARenderPassIsSelectedOnce() {
        Registry registry = Shared.registry("1.4.359");
        Selection selection = Selection.of(registry, List.of("render-pass"), true);
        assertThat(selection.structsAndCommands().stream().flatMap(owner -> selection.rules(owner).stream()))
                .filteredOn(rule -> rule.owner().equals("vkCreateRenderPass"))
                .map(Rule::vuid)
                .containsExactlyInAnyOrderElementsOf(registry.rules("vkCreateRenderPass").stream()
                        .map(Rule::vuid)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2.189", "1.4.359"})
    void extensionsKnowTheirConstantsNeedsAndFates(String release) {
        Registry registry = Shared.registry(release);
        assertThat(registry.extensionDetails("VK_KHR_swapchain"))
                .contains(new ExtensionDetails(
                        "VK_KHR_swapchain",
                        false,
                        List.of("VK_KHR_SWAPCHAIN_EXTENSION_NAME"),
                        List.of("VK_KHR_SWAPCHAIN_SPEC_VERSION"),
                        70,
                        List.of(List.of("VK_KHR_surface")),
                        false,
                        false,
                        null));
        assertThat(registry.extensionDetails("VK_KHR_surface").orElseThrow().instance())
                .isTrue();
        assertThat(registry.extensionDetails("VK_NV_glsl_shader").orElseThrow().deprecated())
                .isTrue();
        assertThat(registry.extensionDetails("VK_AMD_negative_viewport_height")
                        .orElseThrow()
                        .obsoletedBy())
                .isEqualTo("VK_KHR_maintenance1");
    }

    @Test
    void demandedFeaturesKeepTheirConditionsAlternativesAndRemovals() {
        List<List<String>> always = List.of(List.of());
        Registry registry = Shared.registry("1.4.359");
        assertThat(registry.featureDemands())
                .contains(
                        new FeatureDemand(
                                "VK_VERSION_1_0",
                                always,
                                "VkPhysicalDeviceFeatures",
                                List.of("robustBufferAccess"),
                                false),
                        new FeatureDemand(
                                "VK_KHR_portability_subset",
                                always,
                                "VkPhysicalDeviceFeatures",
                                List.of("robustBufferAccess"),
                                true),
                        new FeatureDemand(
                                "VK_KHR_shader_float16_int8",
                                always,
                                "VkPhysicalDeviceShaderFloat16Int8Features",
                                List.of("shaderFloat16", "shaderInt8"),
                                false),
                        new FeatureDemand(
                                "VK_VERSION_1_2",
                                List.of(List.of("VK_KHR_draw_indirect_count")),
                                "VkPhysicalDeviceVulkan12Features",
                                List.of("drawIndirectCount"),
                                false));
        assertThat(registry.limitTypes("VkPhysicalDeviceLimits", "minMemoryMapAlignment"))
                .contains("pot");
    }
}
