package dev.vkgen.tests.generated;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.tests.Releases;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImplicitRulesTest {
    private static final String ADDRESS_THAT_MAY_BE_ZERO =
            "VUID-VkDescriptorGetInfoEXT-accelerationStructure-parameter";

    /** The prose says that these members are ignored, always or under a state that the trials do not set. */
    private static final Pattern MAY_BE_IGNORED = Pattern.compile("VUID-(VkDeviceCreateInfo-ppEnabledLayerNames"
            + "|\\w+-(pColorWriteEnables|pCustomSampleOrders|pViewportSwizzles)"
            + "|VkRenderingAttachmentInfo-\\w+(Layout|Mode|Op))-parameter");

    /** What a physical device is asked about, or answers with. With maintenance5 any value is allowed there. */
    private static final Pattern OF_A_QUERY =
            Pattern.compile("VkPhysicalDevice\\w+|Vk\\w*OpticalFlowImageFormatInfo\\w+"
                    + "|VkCooperativeVectorPropertiesNV|VkSurfacePresent\\w+|VkVideoProfileInfoKHR");

    @ParameterizedTest
    @CsvSource({"1.2.189, 1758, 1400", "1.4.359, 3343, 2600"})
    void everyRuleGivesTheVerdictsThatItsSentenceAsksFor(String release, int total, int leastInFull) {
        Bindings bindings = Releases.whole(release);
        Validator validator = bindings.validator(withEveryExtension(bindings.registry()));
        List<RuleCoverage> rules = bindings.generation().rules().stream()
                .filter(rule -> rule.rule().implicit())
                .toList();
        List<String> wrong = new ArrayList<>();
        int inFull = 0;

        try (Arena arena = Arena.ofConfined()) {
            long zeroes = arena.allocate(1 << 16, Long.BYTES).address();
            long notText = arena.allocateFrom(JAVA_BYTE, (byte) 0xC3, (byte) 0).address();
            StructWriter writer = StructWriter.completing(bindings.registry(), arena);
            for (RuleCoverage rule : rules) {
                String vuid = rule.rule().vuid();
                if (vuid.endsWith("parent")) {
                    assertThat(rule.status()).isEqualTo(RuleStatus.UNCHECKED);
                    continue;
                }
                if (vuid.equals(ADDRESS_THAT_MAY_BE_ZERO)) {
                    continue;
                }
                Struct struct = bindings.registry().struct(rule.struct()).orElseThrow();
                List<Trial> trials =
                        new SentenceTrials(bindings.registry(), struct, rule.rule(), zeroes, notText).trials();
                for (Trial trial : trials) {
                    long address = writer.write(struct.name(), trial.input());
                    Report report = validator.validate(bindings.view(struct.name(), address));
                    Trial.Verdict verdict = verdict(report, vuid);
                    if (verdict != trial.expected()
                            && !(verdict == Trial.Verdict.UNDECIDED && mayStayOpen(rule, report))) {
                        wrong.add(vuid + " is " + verdict + " for " + trial);
                    }
                }
                boolean decided = trials.stream().noneMatch(trial -> trial.expected() == Trial.Verdict.UNDECIDED);
                // A tracker can show that a handle is not live.
                boolean canFail = trials.stream().anyMatch(trial -> trial.expected() == Trial.Verdict.VIOLATED)
                        || rule.rule().text().matches(".*valid Vk\\w+ handles?");
                if (trials.isEmpty() || canFail != rule.status().checked()) {
                    wrong.add(vuid + " is " + rule.status() + " for " + trials);
                }
                inFull += decided ? 1 : 0;
            }
        }

        assertThat(wrong).isEmpty();
        assertThat(rules).hasSize(total);
        assertThat(inFull).isGreaterThanOrEqualTo(leastInFull);
    }

    @Test
    void anAddressIsNotRefusedForBeingZeroWhereAnotherRuleProvidesForThat() {
        Report report = validate(
                "VkDescriptorGetInfoEXT",
                "{\"type\": \"VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR\"}",
                "VK_KHR_acceleration_structure");

        assertThat(verdict(report, ADDRESS_THAT_MAY_BE_ZERO)).isEqualTo(Trial.Verdict.UNDECIDED);
    }

    @Test
    void aConstantNeedsWhatProvidesIt() {
        String reference = "{\"layout\": \"VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR\"}";

        assertThat(validate("VkAttachmentReference", reference).violations())
                .singleElement()
                .satisfies(
                        finding -> assertThat(finding.allowedBy()).containsExactly("VK_KHR_shared_presentable_image"));
        assertThat(validate("VkAttachmentReference", reference, "VK_KHR_shared_presentable_image")
                        .violations())
                .isEmpty();
    }

    @Test
    void aChainedStructThatReplacesAMaskLiftsItsRules() {
        String required = "VUID-VkImageCreateInfo-usage-requiredbitmask";
        String chained = "{\"pNext\": {\"$type\": \"VkImageUsageFlags2CreateInfoKHR\", \"usage\": 1}}";

        assertThat(verdict(validate("VkImageCreateInfo", "{}"), required)).isEqualTo(Trial.Verdict.VIOLATED);
        assertThat(verdict(validate("VkImageCreateInfo", chained), required)).isEqualTo(Trial.Verdict.HOLDS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    VkImageViewCreateInfo | {"components": {"g": 99}}                    | components.g
                    VkInstanceCreateInfo  | {"pApplicationInfo": {"sType": 9}}           | pApplicationInfo.sType
                    VkDeviceCreateInfo    | {"pQueueCreateInfos": [{"queueCount": 1}]}   | pQueueCreateInfos[0].pQueuePriorities
                    VkAccelerationStructureBuildGeometryInfoKHR | {"ppGeometries": [{}, {"flags": 256}]} | ppGeometries[1].flags
                    VkAccelerationStructureGeometryKHR | {"geometryType": 1, "geometry": {"aabbs": {"sType": 9}}} | geometry.aabbs.sType
                    """)
    void aFaultInsideIsFoundWithItsPath(String struct, String json, String path) {
        assertThat(validate(struct, json).violations()).map(Finding::path).contains(path);
    }

    @Test
    void aPointerThatMayBeGarbageIsNotFollowed() {
        String write = """
                {"descriptorType": "VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER", "pBufferInfo": [{}], "pImageInfo": 1, "pTexelBufferView": 1}
                """;

        assertThat(validate("VkWriteDescriptorSet", write).violations())
                .noneMatch(finding -> finding.path().startsWith("pImageInfo"));
    }

    private static boolean mayStayOpen(RuleCoverage rule, Report report) {
        String vuid = rule.rule().vuid();
        return !rule.status().checked()
                || MAY_BE_IGNORED.matcher(vuid).matches()
                || (OF_A_QUERY.matcher(rule.struct()).matches()
                        && report.undecided().stream()
                                .anyMatch(open -> open.vuid().equals(vuid)
                                        && open.reason().contains("maintenance5")));
    }

    private static Report validate(String struct, String json, String... enabled) {
        return Releases.whole(Releases.NEWEST)
                .validate(Device.builder().enable(enabled).build(), struct, json);
    }

    private static Device withEveryExtension(Registry registry) {
        return Device.builder()
                .enable(registry.extensions().stream().map(Extension::name).toArray(String[]::new))
                .build();
    }

    private static Trial.Verdict verdict(Report report, String vuid) {
        if (report.violations().stream().anyMatch(finding -> finding.vuid().equals(vuid))) {
            return Trial.Verdict.VIOLATED;
        }
        boolean open = Stream.concat(report.undecided().stream(), report.unchecked().stream())
                .anyMatch(rule -> rule.vuid().equals(vuid));
        return open ? Trial.Verdict.UNDECIDED : Trial.Verdict.HOLDS;
    }
}
