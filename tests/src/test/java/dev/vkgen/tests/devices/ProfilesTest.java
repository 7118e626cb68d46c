package dev.vkgen.tests.devices;

import static dev.vkgen.tests.devices.ProfileFolder.single;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Device.FormatFeatures;
import dev.vkgen.runtime.Device.Tiling;
import dev.vkgen.runtime.Report;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfilesTest {
    private static final String COLOUR_RULE = "VUID-VkSubpassDescription2-pColorAttachments-02898";

    @TempDir
    Path temp;

    private ProfileFolder files;

    @BeforeEach
    void start() {
        files = new ProfileFolder(temp);
    }

    /** A device with just what Vulkan 1.2 demands. */
    private static Device.Builder vulkan12() {
        return Device.builder()
                .apiVersion(1, 2)
                .enable("robustBufferAccess", "multiview", "subgroupBroadcastDynamicId", "imagelessFramebuffer")
                .enable("uniformBufferStandardLayout", "shaderSubgroupExtendedTypes", "separateDepthStencilLayouts")
                .enable("hostQueryReset", "timelineSemaphore");
    }

    @Test
    void readsEveryFormOfValue() {
        files.add(single("""
                {'extensions': {'VK_KHR_swapchain': 70},
                 'features': {
                   'VkPhysicalDeviceFeatures2': {'features': {'wideLines': true, 'logicOp': false}},
                   'VkPhysicalDeviceMultiviewFeaturesKHR': {'multiview': 1}},
                 'properties': {
                   'VkPhysicalDeviceProperties': {'deviceType': 'VK_PHYSICAL_DEVICE_TYPE_CPU', 'pipelineCacheUUID': 'ab',
                     'sparseProperties': {'residencyAlignedMipSize': true},
                     'limits': {'minTexelOffset': -8, 'lineWidthGranularity': 0.1, 'maxViewportDimensions': [5000, 6000.0],
                       'framebufferColorSampleCounts': ['VK_SAMPLE_COUNT_1_BIT', 'VK_SAMPLE_COUNT_4_BIT'],
                       'framebufferDepthSampleCounts': '6', 'sparseAddressSpaceSize': '0xffffffffff'}},
                   'VkPhysicalDeviceTimelineSemaphoreProperties':
                     {'maxTimelineSemaphoreValueDifference': 18446744073709551615},
                   'VkPhysicalDeviceFragmentShadingRatePropertiesKHR': {'maxFragmentSize': {'width': '4'}}},
                 'formats': {'VK_FORMAT_R8_UNORM': {
                   'VkFormatProperties': {'linearTilingFeatures': ['VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT'],
                     'bufferFeatures': ['VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT']},
                   'VkFormatProperties3KHR':
                     {'optimalTilingFeatures': ['VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV']}}},
                 'queueFamiliesProperties': [{}]}"""));

        assertThat(files.read().warnings()).isEmpty();
        assertThat(ProfileFolder.constant(files.compile(), "VP_A"))
                .usingRecursiveComparison()
                .isEqualTo(vulkan12()
                        .enable("VK_KHR_swapchain", "VK_KHR_surface", "wideLines")
                        .limit("deviceType", 4)
                        .limit("sparseProperties.residencyAlignedMipSize", true)
                        .limit("minTexelOffset", -8)
                        .limit("lineWidthGranularity", 0.1f)
                        .limit("maxViewportDimensions[0]", 5000)
                        .limit("maxViewportDimensions[1]", 6000)
                        .limit("framebufferColorSampleCounts", 5)
                        .limit("framebufferDepthSampleCounts", 7)
                        .limit("sparseAddressSpaceSize", 0xff_ffff_ffffL)
                        .limit("maxTimelineSemaphoreValueDifference", -1)
                        .limit("maxFragmentSize.width", 4)
                        .format("VK_FORMAT_R8_UNORM", Tiling.LINEAR, FormatFeatures.atLeast(1))
                        .format("VK_FORMAT_R8_UNORM", Tiling.OPTIMAL, FormatFeatures.atLeast(0x40_0000_0000L))
                        .format("VK_FORMAT_R8_UNORM", Tiling.BUFFER, FormatFeatures.atLeast(0x40))
                        .build());
    }

    @Test
    void aRequiredProfileFromAnotherFileAddsItsPromisesAndTheStrongerHolds() {
        files.add("""
                {'profiles': {'VP_B': {'api-version': '1.1.0', 'profiles': ['VP_A', 'VP_A'], 'capabilities': ['c'],
                                       'optionals': ['wish'], 'fallback': ['VP_elsewhere']}},
                 'capabilities': {'wish': {'features': {'VkPhysicalDeviceFeatures': {'wideLines': true}}},
                  'c': {'features': {'VkPhysicalDeviceFeatures': {'logicOp': false}}, 'properties': {
                    'VkPhysicalDeviceMultiviewProperties': {'maxMultiviewViewCount': 8},
                    'VkPhysicalDeviceMeshShaderPropertiesNV': {'maxMeshOutputVertices': 512},
                    'VkPhysicalDeviceProperties': {'limits': {'maxColorAttachments': 4, 'minTexelOffset': -16,
                      'framebufferColorSampleCounts': 3, 'nonCoherentAtomSize': 64}}}}}}""").add(single("""
                  {'features': {'VkPhysicalDeviceFeatures': {'logicOp': true}}, 'properties': {
                    'VkPhysicalDeviceVulkan11Properties': {'maxMultiviewViewCount': 6},
                    'VkPhysicalDeviceMeshShaderPropertiesEXT': {'maxMeshOutputVertices': 256},
                    'VkPhysicalDeviceProperties': {'limits': {'maxColorAttachments': 7, 'minTexelOffset': -8,
                      'framebufferColorSampleCounts': 5, 'nonCoherentAtomSize': 256}}}}"""));

        Map<String, Device> all = files.all();

        assertThat(all.get("VP_B"))
                .usingRecursiveComparison()
                .isEqualTo(vulkan12()
                        .enable("logicOp")
                        .limit("maxMultiviewViewCount", 8)
                        .limit("maxColorAttachments", 7)
                        .limit("minTexelOffset", -16)
                        .limit("framebufferColorSampleCounts", 7)
                        .limit("nonCoherentAtomSize", 64)
                        .build());
        assertThat(Objects.requireNonNull(all.get("VP_A")).limits()).containsEntry("maxMultiviewViewCount", 6L);
    }

    @Test
    void eachCombinationOfAlternativesIsADevice() {
        files.add("""
                {'profiles': {
                   'VP_A': {'api-version': '1.2.0', 'capabilities': [['amd', 'nv']]},
                   'VP_B': {'api-version': '1.2.0', 'profiles': ['VP_A'], 'capabilities': [['lines', 'nothing'], ['amd', 'nv']]}},
                 'capabilities': {'amd': {'extensions': {'VK_AMD_mixed_attachment_samples': 1}},
                   'nv': {'extensions': {'VK_NV_framebuffer_mixed_samples': 1}},
                   'lines': {'features': {'VkPhysicalDeviceFeatures': {'wideLines': true}}}, 'nothing': {}}}""");
        Device plain = vulkan12().build();
        Device amd = plain.toBuilder().enable("VK_AMD_mixed_attachment_samples").build();
        Device nv = plain.toBuilder().enable("VK_NV_framebuffer_mixed_samples").build();

        Class<?> profiles = files.compile();

        assertThat(ProfileFolder.constant(profiles, "VP_A")).isEqualTo(List.of(amd, nv));
        assertThat(ProfileFolder.constant(profiles, "ALL"))
                .isEqualTo(Map.of(
                        "VP_A with amd", amd,
                        "VP_A with nv", nv,
                        "VP_B with amd, lines",
                                amd.toBuilder().enable("wideLines").build(),
                        "VP_B with amd, nothing", amd,
                        "VP_B with nv, lines",
                                nv.toBuilder().enable("wideLines").build(),
                        "VP_B with nv, nothing", nv));
    }

    @Test
    void aFormatFeatureThatAProfileOmitsIsUndecidedUnlessItReportsARealDevice() {
        String formats = """
                'formats': {
                  'VK_FORMAT_R8_UNORM': {'VkFormatProperties': {'optimalTilingFeatures': ['VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT']}},
                  'VK_FORMAT_R8_SNORM': {'VkFormatProperties': {'optimalTilingFeatures': ['VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT']}}}""";
        Device least = files.add(single("{" + formats + "}")).only();
        Device real = new ProfileFolder(temp)
                .add(single("{" + formats + ", 'properties': {'VkPhysicalDeviceProperties': {'deviceName': 'X'}}}"))
                .only();

        assertThat(List.of("R8_UNORM", "R8_SNORM", "R8_UINT", "R8_SRGB", "G8B8G8R8_422_UNORM"))
                .map(format -> verdict(least, format) + " " + verdict(real, format))
                .containsExactly(
                        "holds holds",
                        "undecided violated",
                        "holds violated",
                        "undecided violated",
                        "undecided undecided");
    }

    @Test
    void anExportIsARealDeviceButAProfileThatMentionsTheSiteIsNot() {
        String json = """
                {'profiles': {'VP_A': {'api-version': '1.3.0', 'description': '%s', 'capabilities': ['c']}},
                 'capabilities': {'c': {
                   'features': {'VkPhysicalDeviceVulkan13Features': {'maintenance4': false}},
                   'properties': {'VkPhysicalDeviceProperties': {'limits': {'maxColorAttachments': 2}}},
                   'formats': {'VK_FORMAT_R8_UNORM': {'VkFormatProperties': {'optimalTilingFeatures': 128}}},
                   'queueFamiliesProperties': [{'VkQueueFamilyProperties': {'queueFlags': ['VK_QUEUE_TRANSFER_BIT'],
                     'queueCount': 2, 'timestampValidBits': 36,
                     'minImageTransferGranularity': {'depth': 8, 'width': 16, 'height': 4}}}]}}}""";
        Device export = files.add(json.formatted("Exported from https://vulkan.gpuinfo.org"))
                .only();
        Device baseline = new ProfileFolder(temp)
                .add(json.formatted("Made of reports exported from vulkan.gpuinfo.org"))
                .only();

        assertThat(verdict(export, "R8_UINT") + " " + verdict(baseline, "R8_UINT"))
                .isEqualTo("violated holds");
        assertThat(export.formatFeatures("VK_FORMAT_R8_UNORM", Tiling.OPTIMAL))
                .isEqualTo(new FormatFeatures(128, Integer.MAX_VALUE));
        assertThat(export.queueFamilies()).containsExactly(new Device.QueueFamily(4, 2, 36, 16, 4, 8));
        assertThat(export.features()).contains("synchronization2").doesNotContain("maintenance4");
        assertThat(export.limits()).containsEntry("maxColorAttachments", 2L);
        assertThat(baseline.queueFamilies()).isEmpty();
        assertThat(baseline.features()).contains("maintenance4");
        assertThat(baseline.limits()).isEmpty();
    }

    @Test
    void aValueOfAReportThatCannotBeReadIsLeftOutWithAWarning() {
        files.add(single("""
                {'properties': {'VkPhysicalDeviceProperties': {'deviceName': 'X',
                  'limits': {'maxViewports': -1, 'maxColorAttachments': 8, 'storageImageSampleCounts': 'some'}}}}"""));

        assertThat(files.only().limits()).isEqualTo(Map.of("maxColorAttachments", 8L));
        assertThat(files.read().warnings()).singleElement().asString().contains("1.json:4", "maxViewports", "1 more");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.3.290", Releases.NEWEST})
    void aProfileHasWhatItsVersionAndExtensionsDemand(String release) {
        Device device = new ProfileFolder(temp, Releases.family(release))
                .add(single("""
                        {'extensions': {'VK_KHR_portability_subset': 1, 'VK_KHR_shader_float16_int8': 1, 'VK_NV_mesh_shader': 1,
                                        'VK_KHR_synchronization2': 1, 'VK_KHR_swapchain_mutable_format': 1},
                         'features': {'VkPhysicalDeviceVulkan12Features': {'descriptorIndexing': true}}}"""))
                .only();

        assertThat(device.features())
                .contains("timelineSemaphore", "synchronization2", "runtimeDescriptorArray", "meshShader")
                .doesNotContain("robustBufferAccess", "shaderFloat16", "shaderInt8", "taskShader", "dynamicRendering")
                .doesNotContain("drawIndirectCount", "storageBuffer8BitAccess");
        assertThat(device.structsOf("meshShader")).containsExactly("VkPhysicalDeviceMeshShaderFeaturesNV");
        assertThat(device.extensions())
                .contains("VK_KHR_swapchain", "VK_KHR_surface")
                .doesNotContain("VK_KHR_maintenance2");
    }

    @Test
    void filesAreReadAsTheyArePublished() {
        String json = single("""
                {'extensions': {'VK_KHR_surface': 1,}, // Needed everywhere.
                 /* Unknown. */ 'properties': {'VkPhysicalDeviceVulkan12Properties': {'driverID': null}}}""");

        assertThat(files.add(json).add(json.replace("\n", "\r\n ")).all())
                .isEqualTo(Map.of("VP_A", vulkan12().enable("VK_KHR_surface").build()));
        assertThat(files.read().warnings()).isEmpty();
    }

    @Test
    void namesThatTheReleaseLacksAreLeftOutWithAWarning() {
        files.add(single("""
                {'extensions': {'VK_ACME_new': 1, 'VK_KHR_swapchain': 1},
                 'features': {'VkPhysicalDeviceAcmeFeatures': {'acme': true}},
                 'formats': {'VK_FORMAT_ACME': {}}}"""));

        assertThat(files.only())
                .isEqualTo(
                        vulkan12().enable("VK_KHR_swapchain", "VK_KHR_surface").build());
        assertThat(files.read().warnings())
                .singleElement()
                .asString()
                .contains("1.json", "\"VK_ACME_new\" (line 3)", "AcmeFeatures\" (line 4)", "VK_FORMAT_ACME", "newer");
    }

    @Test
    void hostileNamesStayText() {
        String json = "*/ \\\\u000a $L {@code <script> ../ \\'\\'\\' ); \\n é | \\\\";
        files.add("{'profiles': {'" + json + "': {'api-version': '1.0.0', 'capabilities': [['a\\n', 'a ']]},"
                + " 'ALL': {'api-version': '1.0.0', 'capabilities': []}},"
                + " 'capabilities': {'a\\n': {}, 'a ': {'extensions': {'VK_KHR_swapchain': 1}}}}");
        String text = "*/ \\u000a $L {@code <script> ../ \"\"\" );   é | \\";

        assertThat(files.compile().getFields())
                .extracting(Field::getName)
                .containsExactlyInAnyOrder("VP_U000A_L_CODE_SCRIPT", "VP_ALL", "ALL");
        assertThat(files.all()).containsOnlyKeys(text + " with a", text + " with a'", "ALL");
        assertThat(files.source().lines().filter(line -> line.contains("The profile")))
                .noneMatch(line -> line.contains("<script>") || line.contains("{@") || line.contains("*/"));
    }

    @Test
    void aProfileOfEverythingWithManyAlternativesCompiles() {
        String extensions = files.bindings.registry().extensions().stream()
                .map(Extension::name)
                .collect(Collectors.joining("': 1, '", "'extensions': {'", "': 1}"));
        List<DeviceField> features = files.bindings.registry().features();
        String all = features.stream()
                .map(feature -> "'" + feature.struct() + "': {'" + feature.name() + "': true}")
                .collect(Collectors.joining(", ", "'features': {", "}"));
        List<String> names =
                IntStream.range(0, 20).mapToObj(i -> "'c" + i + "'").toList();
        String blocks = IntStream.range(0, 20)
                .mapToObj(i -> "'c" + i + "': {" + (i == 0 ? "" : extensions + ", " + all + ", ")
                        + "'properties': {'VkPhysicalDeviceLimits': {'maxViewports': " + (100 + i) + "}}}")
                .collect(Collectors.joining(", "));
        files.add("{'profiles': {'VP_A': {'api-version': '1.3.0', 'capabilities': [" + names + "]}},"
                + " 'capabilities': {" + blocks + "}}");

        assertThat(files.source()).hasSizeGreaterThan(5 * 65_536);
        assertThat(files.all())
                .hasSize(20)
                .hasEntrySatisfying(
                        "VP_A with c19",
                        device -> assertThat(device.features())
                                .contains(
                                        features.getFirst().name(),
                                        features.getLast().name()));
    }

    @Test
    void readsTheRoadmapProfileThatKhronosPublishes() {
        Path roadmap = Path.of("/usr/share/vulkan/registry/profiles/VP_KHR_roadmap_2022.json");
        Shared.require(Files.exists(roadmap), roadmap + " is not installed");

        Device device = (Device) ProfileFolder.constant(files.add(roadmap).compile(), "VP_KHR_ROADMAP_2022");

        assertThat(device.apiVersion()).contains(new Device.ApiVersion(1, 3));
        assertThat(device.limits()).containsEntry("maxColorAttachments", 7L);
        assertThat(device.features()).contains("synchronization2").doesNotContain("wideLines", "geometryShader");
    }

    @Test
    void readsWhatVulkaninfoWrites() throws IOException, InterruptedException {
        File[] drivers = new File("/usr/share/vulkan/icd.d")
                .listFiles((unused, name) -> name.startsWith("lvp_icd") && !name.contains("i686"));
        Shared.require(
                drivers != null && drivers.length > 0 && Files.exists(Path.of("/usr/bin/vulkaninfo")),
                "vulkaninfo or lavapipe is not installed");
        ProcessBuilder vulkaninfo = new ProcessBuilder("/usr/bin/vulkaninfo", "--json")
                .directory(temp.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        vulkaninfo.environment().put("VK_ICD_FILENAMES", Objects.requireNonNull(drivers)[0].toString());
        vulkaninfo.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "VK_DRIVER_FILES"));
        assertThat(vulkaninfo.start().waitFor()).isZero();

        Device device = files.add(Objects.requireNonNull(temp.toFile().listFiles())[0].toPath())
                .only();

        assertThat(device.features()).contains("multiview", "geometryShader");
        assertThat(device.limits()).containsEntry("maxColorAttachments", 8L);
        assertThat(List.of("R8G8B8A8_UNORM", "BC1_RGB_UNORM_BLOCK", "ASTC_4x4_UNORM_BLOCK"))
                .map(format -> verdict(device, format))
                .containsExactly("holds", "violated", "violated");
    }

    /** What becomes of the rule that a colour attachment's format must be fit for it. */
    private String verdict(Device device, String format) {
        Report report = files.bindings.validate(device, "VkRenderPassCreateInfo2", """
                {pAttachments: [{format: 'VK_FORMAT_%s', samples: 1, loadOp: 1, finalLayout: 1}],
                 pSubpasses: [{pColorAttachments: [{attachment: 0, layout: 1}]}]}""".formatted(format));
        return Verdicts.of(report, COLOUR_RULE);
    }
}
