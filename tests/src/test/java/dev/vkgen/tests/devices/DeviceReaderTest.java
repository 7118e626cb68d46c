package dev.vkgen.tests.devices;

import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Device.ApiVersion;
import dev.vkgen.runtime.Device.FormatFeatures;
import dev.vkgen.runtime.Device.Tiling;
import dev.vkgen.runtime.DeviceReader;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.tests.Releases;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceReaderTest {
    private final Bindings bindings = Releases.anyFamily();
    private final Arena arena = Arena.ofConfined();
    private final Chains chains = new Chains(bindings, arena);

    @AfterEach
    void free() {
        arena.close();
    }

    @Test
    void readsPlainFeaturesAndThoseOfTheChain() {
        Device device = created("""
                {pEnabledFeatures: {geometryShader: 1, inheritedQueries: 1},
                 pNext: {$type: 'VkPhysicalDeviceMultiviewFeatures', multiview: 1,
                 pNext: {$type: 'VkDevicePrivateDataCreateInfo', privateDataSlotRequestCount: 1,
                 pNext: {$type: 'VkBaseInStructure', sType: 1999999000,
                 pNext: {$type: 'VkPhysicalDeviceVulkan12Features', separateDepthStencilLayouts: 1}}}}}""");

        assertThat(bindings.selection().contains("VkDeviceCreateInfo")).isFalse();
        assertThat(device)
                .isEqualTo(Device.builder()
                        .enable("geometryShader", "inheritedQueries", "multiview", "separateDepthStencilLayouts")
                        .build());
    }

    @Test
    void aChainedFeatures2SaysTheSameAsThePointer() {
        String features = "{robustBufferAccess: 1, wideLines: 1}";

        assertThat(created("{pNext: {$type: 'VkPhysicalDeviceFeatures2', features: " + features + "}}"))
                .isEqualTo(created("{pEnabledFeatures: " + features + "}"))
                .isEqualTo(Device.builder()
                        .enable("robustBufferAccess", "wideLines")
                        .build());
    }

    @Test
    void takesExtensionsFromBothInfosAndPassesOverUnknownNames() {
        Device device = chains.reader()
                .instanceCreateInfo(
                        chains.write("VkInstanceCreateInfo", "{ppEnabledExtensionNames: ['VK_KHR_surface']}"))
                .deviceCreateInfo(
                        chains.device(
                                "{ppEnabledExtensionNames: ['VK_KHR_swapchain', 'VK_ACME_new', 'multiview', 'VK_VERSION_1_3', '']}"))
                .build();

        assertThat(device)
                .isEqualTo(Device.builder()
                        .apiVersion(1, 0)
                        .enable("VK_KHR_surface", "VK_KHR_swapchain")
                        .build());
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 1", "3, 1, 1", "2, 2, 2", "9, 8, 8"})
    void theVersionIsTheLowerOfTheProgramsAndTheDevices(int program, int hardware, int used) {
        Device device = chains.reader()
                .properties(chains.properties(hardware, 0))
                .instanceCreateInfo(chains.instance(1, program))
                .build();

        assertThat(bindings.validator(device).device().apiVersion()).contains(new ApiVersion(1, used));
    }

    @Test
    void aVersionOfZeroIsTheFirstAndOnePartAloneGivesItsOwn() {
        long unstated = chains.write("VkInstanceCreateInfo", "{pApplicationInfo: {apiVersion: 0}}");

        assertThat(chains.reader().instanceCreateInfo(unstated).build().apiVersion())
                .contains(new ApiVersion(1, 0));
        assertThat(chains.reader().properties(chains.properties(2, 0)).build().apiVersion())
                .contains(new ApiVersion(1, 2));
        assertThat(chains.reader().build()).isEqualTo(Device.builder().build());
    }

    @Test
    void readsLimitsOfEveryTypeAndKeepsThemWhenTheMemoryIsGone() {
        DeviceReader reader = chains.reader();
        try (Arena brief = Arena.ofConfined()) {
            reader.properties(new Chains(bindings, brief).write("VkPhysicalDeviceProperties2", """
                    {properties: {apiVersion: 4202496, limits: {maxDrawIndirectCount: 4294967295, minTexelOffset: -8,
                        sparseAddressSpaceSize: 8589934592, maxSamplerLodBias: 15.5, maxViewportDimensions: [3, 4]}},
                     pNext: {$type: 'VkPhysicalDeviceVulkan12Properties', independentResolve: 1}}"""));
        }

        assertThat(reader.build().limits())
                .containsEntry("maxDrawIndirectCount", 4294967295L)
                .containsEntry("minTexelOffset", -8L)
                .containsEntry("sparseAddressSpaceSize", 8589934592L)
                .containsEntry("maxSamplerLodBias", 15.5)
                .containsEntry("maxViewportDimensions[1]", 4L)
                .containsEntry("independentResolve", 1L)
                .doesNotContainKey("maxMultiviewViewCount");
    }

    @Test
    void aStructThatTheDriverNeedNotFillSaysNothing() {
        long properties = chains.properties(1, """
                {$type: 'VkPhysicalDeviceMultiviewProperties', maxMultiviewViewCount: 6,
                 pNext: {$type: 'VkPhysicalDeviceVulkan11Properties',
                 pNext: {$type: 'VkPhysicalDeviceDepthStencilResolveProperties', supportedDepthResolveModes: 3}}}""");
        DeviceReader reader =
                chains.reader().instanceCreateInfo(chains.instance(1, 0)).properties(properties);

        assertThat(reader.build().limits())
                .containsEntry("maxMultiviewViewCount", 6L)
                .doesNotContainKey("supportedDepthResolveModes");
        reader.deviceCreateInfo(chains.device("{ppEnabledExtensionNames: ['VK_KHR_depth_stencil_resolve']}"));
        assertThat(reader.build().limits()).containsEntry("supportedDepthResolveModes", 3L);
    }

    @Test
    void aNameThatTwoExtensionsGiveDifferentValuesIsUnknown() {
        Device device = chains.reader()
                .deviceCreateInfo(
                        chains.device("{ppEnabledExtensionNames: ['VK_NV_mesh_shader', 'VK_EXT_mesh_shader']}"))
                .properties(chains.properties(3, """
                        {$type: 'VkPhysicalDeviceMeshShaderPropertiesNV', maxMeshOutputVertices: 1, maxMeshOutputPrimitives: 5,
                         pNext: {$type: 'VkPhysicalDeviceMeshShaderPropertiesEXT',
                                 maxMeshOutputVertices: 2, maxMeshOutputPrimitives: 5}}"""))
                .build();

        assertThat(device.limits())
                .containsEntry("maxMeshOutputPrimitives", 5L)
                .doesNotContainKey("maxMeshOutputVertices");
    }

    @Test
    void asksOnceAboutEachFormatThatTheProgramMayAskAbout() {
        List<Integer> asked = new ArrayList<>();
        DeviceReader reader = chains.reader()
                .instanceCreateInfo(chains.instance(1, 0))
                .formats(format -> {
                    asked.add(format);
                    return (1L << 40) + format;
                });

        assertThat(reader.build().formats()).containsEntry("VK_FORMAT_R8G8B8A8_UNORM", (1L << 40) + 37);
        assertThat(asked).hasSize(184).doesNotHaveDuplicates().allMatch(format -> format >= 1 && format <= 184);

        reader.deviceCreateInfo(chains.device("{ppEnabledExtensionNames: ['VK_EXT_4444_formats']}"));
        assertThat(reader.build().formats()).hasSize(186).containsKey("VK_FORMAT_A4R4G4B4_UNORM_PACK16");
    }

    @Test
    void keepsTheTilingsApartAndTheHighBitsOfANarrowStructUnknown() {
        String narrow = "{linearTilingFeatures: 1, optimalTilingFeatures: 2, bufferFeatures: 8}";
        long plain = chains.write("VkFormatProperties", narrow);
        long both = chains.write(
                "VkFormatProperties2",
                "{formatProperties: " + narrow
                        + ", pNext: {$type: 'VkFormatProperties3', optimalTilingFeatures: 4294967298}}");
        DeviceReader reader = chains.reader().formatProperties2(format -> both);
        Device first = chains.reader().formatProperties(format -> plain).build();
        String format = "VK_FORMAT_R8_UNORM";

        assertThat(Tiling.values())
                .extracting(tiling -> first.formatFeatures(format, tiling))
                .containsExactly(
                        new FormatFeatures(1, Integer.MAX_VALUE),
                        new FormatFeatures(2, Integer.MAX_VALUE),
                        new FormatFeatures(8, Integer.MAX_VALUE));
        assertThat(first.formats()).containsEntry(format, 3L);
        assertThat(first.partialFormats()).contains(format);
        assertThat(reader.properties(chains.properties(2, 0)).build().formatFeatures(format, Tiling.OPTIMAL))
                .isEqualTo(new FormatFeatures(2, Integer.MAX_VALUE));
        assertThat(reader.properties(chains.properties(3, 0)).build().formatFeatures(format, Tiling.OPTIMAL))
                .isEqualTo(FormatFeatures.exactly(0x1_0000_0002L));
        assertThat(reader.build().partialFormats()).isEmpty();
    }

    @Test
    void readsMemoryAndQueueFamilies() {
        Device device = chains.reader()
                .memoryProperties(chains.write("VkPhysicalDeviceMemoryProperties", """
                        {memoryTypeCount: 2, memoryTypes: [{propertyFlags: 1, heapIndex: 1}, {propertyFlags: 6}],
                         memoryHeapCount: 2, memoryHeaps: [{size: 256}, {size: 8589934592, flags: 1}]}"""))
                .queueFamilies(chains.write("VkQueueFamilyProperties", """
                        {queueFlags: 7, queueCount: 2, timestampValidBits: 36,
                         minImageTransferGranularity: {width: 3, height: 4, depth: 5}}"""), 1)
                .build();

        assertThat(device.memoryTypes()).containsExactly(new Device.MemoryType(1, 1), new Device.MemoryType(6, 0));
        assertThat(device.memoryHeaps())
                .containsExactly(new Device.MemoryHeap(256, 0), new Device.MemoryHeap(8589934592L, 1));
        assertThat(device.queueFamilies()).containsExactly(new Device.QueueFamily(7, 2, 36, 3, 4, 5));
        assertThat(device.toBuilder().build()).isEqualTo(device);
    }

    @Test
    void refusesWhatCannotBeRead() {
        long info = chains.device("{}");
        long features = chains.write("VkPhysicalDeviceMultiviewFeatures", "{}");
        Memory.ALL.set(JAVA_LONG, features + 8, features);

        refuses(() -> chains.reader().deviceCreateInfo(0), "is null");
        refuses(() -> chains.reader().properties(info), "not a VkPhysicalDeviceProperties2");
        refuses(() -> chains.reader().instanceCreateInfo(info), "not a VkInstanceCreateInfo");
        refuses(() -> created("{pNext: " + features + "}"), "cyclic");
        refuses(() -> chains.reader().properties(chains.properties(1, features)), "cyclic");
        refuses(() -> created("{pNext: {$type: 'VkPhysicalDeviceMultiviewFeatures', sType: 0}}"), "has the sType 0");
        refuses(
                () -> chains.reader().memoryProperties(chains.write("VkPhysicalDeviceMemoryProperties", "{}")),
                "not been filled");
        refuses(
                () -> chains.reader().queueFamilies(chains.write("VkQueueFamilyProperties", "{}"), 1),
                "not been filled");
        refuses(() -> chains.reader().formatProperties(format -> 0).build(), "is null");
        refuses(() -> created("{enabledExtensionCount: 2}"), "ppEnabledExtensionNames is null");
        refuses(() -> created("{enabledExtensionCount: -1, ppEnabledExtensionNames: ['a']}"), "too many");
        refuses(() -> created("{ppEnabledExtensionNames: ['a', 0]}"), "ppEnabledExtensionNames[1]");
        refuses(() -> created("{pEnabledFeatures: {}, pNext: {$type: 'VkPhysicalDeviceFeatures2'}}"), "Keep one");
        refuses(() -> chains.reader().properties(chains.write("VkPhysicalDeviceProperties2", "{}")), "not been filled");
        refuses(() -> chains.reader().instanceCreateInfo(chains.instance(0, 3)), "VK_MAKE_API_VERSION");
    }

    private Device created(String json) {
        return chains.reader().deviceCreateInfo(chains.device(json)).build();
    }

    private static void refuses(Runnable read, String words) {
        assertThatIllegalArgumentException().isThrownBy(read::run).withMessageContaining(words);
    }
}
