package dev.vkgen.tests.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.tuple;

import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Rules;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.Validator;
import dev.vkgen.tests.Releases;
import java.lang.foreign.Arena;
import java.lang.foreign.SegmentAllocator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Suppressing and overriding rules, and sharing a validator. */
class ValidatorTest {
    private static final String BAD_LAYOUT = "VUID-VkAttachmentReference2-layout-03077";
    private static final String BAD_INDEX = "VUID-VkRenderPassCreateInfo2-attachment-03051";
    private static final String ALIASING = "VUID-VkRenderPassCreateInfo2-None-03049";

    private final Bindings bindings = Releases.anyFamily();
    private final Validator validator = bindings.validator(Device.builder().build());
    private final Sketch twoFaults = new Sketch(bindings, 2, "a0 s0.color0=0@UNDEFINED s1.color0=1");

    @ParameterizedTest
    @ValueSource(strings = {BAD_LAYOUT, "03077"})
    void aSuppressedRuleIsSetAside(String id) {
        Report report = twoFaults.validate(validator.suppressing(id), "");

        assertThat(report.violations()).extracting(Finding::vuid).containsExactly(BAD_INDEX);
        assertThat(report.suppressed()).extracting(Finding::vuid).containsExactly(BAD_LAYOUT);
        assertThat(report.toString()).contains("1 violation, 1 suppressed").doesNotContain("03077");
        assertThat(twoFaults.validate(validator, "").violations()).hasSize(2);
    }

    @Test
    void suppressionsAddUpAndSilenceOpenRulesToo() {
        Report report = twoFaults.validate(validator.suppressing("03077").suppressing("03051", "02898", ALIASING), "");

        assertThat(report.isValid()).isTrue();
        assertThat(report.toString()).doesNotContain("02898", "03049");
    }

    @Test
    void whatIsNoIdCannotBeSuppressed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> validator.suppressing("3077"))
                .withMessageContainingAll("3077", "five digits");
    }

    @Test
    void anOverrideReplacesExtendsOrSuppliesACheck() throws ReflectiveOperationException {
        Rules[] overrides =
                (Rules[]) bindings.program("House", """
                import dev.vkgen.runtime.Context;
                import dev.vkgen.runtime.Rules;
                import vk.*;

                public final class House {
                    public static Rules[] rules() {
                        return new Rules[] {
                            new VkAttachmentReference2Rules() {
                                @Override
                                protected void VUID_VkAttachmentReference2_layout_03077(
                                        VkAttachmentReference2 reference, Context context) {
                                    if (reference.layout() == VkImageLayout.VK_IMAGE_LAYOUT_GENERAL) {
                                        int passes = context.enclosing(VkRenderPassCreateInfo2.class)
                                                .orElseThrow()
                                                .subpassCount();
                                        context.violation("layout").value("passes", passes).conflict("too slow");
                                    }
                                }
                            },
                            new VkRenderPassCreateInfo2Rules() {
                                @Override
                                protected void VUID_VkRenderPassCreateInfo2_attachment_03051(
                                        VkRenderPassCreateInfo2 pass, Context context) {
                                    super.VUID_VkRenderPassCreateInfo2_attachment_03051(pass, context);
                                    context.violation("attachmentCount");
                                }

                                @Override
                                protected void VUID_VkRenderPassCreateInfo2_None_03049(
                                        VkRenderPassCreateInfo2 pass, Context context) {}
                            }
                        };
                    }
                }
                """).getMethod("rules").invoke(null);
        Report report = twoFaults.validate(validator.with(overrides[0]).with(overrides[1]), "");

        assertThat(report.violations())
                .extracting(Finding::vuid, Finding::path)
                .containsExactly(
                        tuple(BAD_INDEX, "pSubpasses[1].pColorAttachments[0].attachment"),
                        tuple(BAD_INDEX, "attachmentCount"),
                        tuple(BAD_LAYOUT, "pSubpasses[1].pColorAttachments[0].layout"));
        assertThat(report.violations().getLast())
                .extracting(Finding::values, Finding::conflict)
                .containsExactly(Map.of("layout", "VK_IMAGE_LAYOUT_GENERAL", "passes", "2"), "too slow");
        assertThat(report.unchecked()).extracting(OpenRule::vuid).doesNotContain(ALIASING);
        assertThat(twoFaults.validate(validator, "").unchecked())
                .extracting(OpenRule::vuid)
                .contains(ALIASING);
    }

    @Test
    void onlyGeneratedRulesCanBeRegistered() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> validator.with(() -> "VkAttachmentReference2"))
                .withMessageContaining("does not extend a generated Rules class");
    }

    @Test
    void aStructOfOtherGeneratedCodeIsRefused() {
        Sketch foreign = new Sketch(Releases.family("1.2.189"), 2, "");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> foreign.validate(validator, ""))
                .withMessageContaining("does not belong to this validator");
    }

    @Test
    void aFreedStructIsRefused() throws ReflectiveOperationException {
        Struct freed;
        try (Arena arena = Arena.ofConfined()) {
            freed = (Struct) bindings.load("VkAttachmentReference2")
                    .getMethod("allocate", SegmentAllocator.class)
                    .invoke(null, arena);
        }
        assertThatIllegalStateException().isThrownBy(() -> validator.validate(freed));
    }

    @Test
    void threadsThatShareANewValidatorGetTheReportsOfOneThread() throws Exception {
        int threads = 4;
        try (Arena arena = Arena.ofShared();
                ExecutorService pool = Executors.newFixedThreadPool(threads)) {
            List<Struct> passes = new ArrayList<>();
            for (int version = 1; version <= 2; version++) {
                for (String pass : List.of(
                        "a0 s0.color0=0",
                        "a0.loadOp=CLEAR s0.input0=0@SHADER_READ_ONLY s1.color0=9",
                        "a0.samples=4 a1 density.map=1 s0.color0=0 s0.resolve0=1@12345 d0.srcAccessMask=HOST_READ")) {
                    passes.add(new Sketch(bindings, version, pass).write(arena, ""));
                }
            }
            List<String> expected = reports(validator, passes);
            for (int round = 0; round < 25; round++) {
                Validator shared = bindings.validator(validator.device());
                CyclicBarrier start = new CyclicBarrier(threads);
                Callable<List<String>> work = () -> {
                    start.await();
                    return reports(shared, passes);
                };
                for (Future<List<String>> result : pool.invokeAll(Collections.nCopies(threads, work))) {
                    assertThat(result.get()).isEqualTo(expected);
                }
            }
        }
    }

    private static List<String> reports(Validator validator, List<Struct> passes) {
        return passes.stream()
                .map(validator::validate)
                .map(report -> report + " " + report.undecided())
                .toList();
    }
}
