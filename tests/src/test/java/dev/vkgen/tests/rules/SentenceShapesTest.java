package dev.vkgen.tests.rules;

import static dev.vkgen.tests.rules.RuleCase.Verdict.FAILS;
import static dev.vkgen.tests.rules.RuleCase.Verdict.HOLDS;
import static dev.vkgen.tests.rules.RuleCase.Verdict.UNDECIDED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.tests.Releases;
import dev.vkgen.tests.rules.RuleCase.Verdict;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Most generated rules of the family have one of three shapes. Plain patterns read those a second time, apart from the
 * grammar, so that the older releases are tested too.
 */
class SentenceShapesTest {
    private static final Pattern CONSTANT = Pattern.compile("VK_[A-Z0-9_]+\\b(?!\\*)");
    private static final List<String> FORMATS = List.of("R8_UNORM", "D16_UNORM", "S8_UINT", "D24_UNORM_S8_UINT");

    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void anAccessNeedsOneOfItsStages(String release) {
        Probe probe = new Probe(Releases.family(release));
        Registry registry = probe.bindings.registry();
        List<EnumConstant> stages = registry.enumeration("VkPipelineStageFlagBits2KHR")
                .orElseThrow()
                .constants();

        probe.forEach("If (\\w+) includes (\\w+), (\\w+StageMask) must include (.*)", 50, (rule, text) -> {
            List<Long> listed = probe.constants(text.group(4));
            boolean anyShader = text.group(4).contains("*_SHADER_BIT");
            probe.expect(rule, probe.bare, Map.of(), HOLDS);
            probe.expect(
                    rule,
                    probe.bare,
                    Map.of(text.group(1), text.group(2), text.group(3), "VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT"),
                    FAILS);
            for (EnumConstant stage : stages) {
                if (!anyShader || !stage.name().contains("SHADER")) {
                    Map<String, Object> barrier = Map.of(text.group(1), text.group(2), text.group(3), stage.value());
                    if (listed.contains(stage.value())) {
                        probe.expect(rule, probe.bare, barrier, HOLDS);
                    } else {
                        // It is open where the release's table of stages allows more than the sentence.
                        probe.expect(rule, probe.bare, barrier, FAILS, UNDECIDED);
                    }
                }
            }
            if (anyShader) {
                String shader = "VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT";
                probe.expect(rule, probe.bare, Map.of(text.group(1), text.group(2), text.group(3), shader), HOLDS);
            }
        });
    }

    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void aValueNeedsItsFeature(String release) {
        Probe probe = new Probe(Releases.family(release));

        probe.forEach(
                "If (?:the|neither) .* enabled, (\\w+) must not (?:contain|be) (VK_[A-Z0-9_, or]+)",
                40,
                (rule, text) -> {
                    probe.expect(rule, probe.bare, Map.of(text.group(1), 1), HOLDS);
                    for (long value : probe.constants(text.group(2))) {
                        probe.expect(rule, probe.bare, Map.of(text.group(1), value), FAILS);
                        probe.expect(rule, probe.full, Map.of(text.group(1), value), HOLDS);
                    }
                });
    }

    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void aFormatRulesOutLayouts(String release) {
        Probe probe = new Probe(Releases.family(release));
        List<EnumConstant> layouts = probe.bindings
                .registry()
                .enumeration("VkImageLayout")
                .orElseThrow()
                .constants();

        probe.forEach("If format is a ([^,]*), (\\w+Layout) must not be (.*)", 16, (rule, text) -> {
            List<Long> listed = probe.constants(text.group(3));
            for (String format : FORMATS) {
                for (EnumConstant layout : layouts) {
                    boolean fails = formats(text.group(1)).contains(format) && listed.contains(layout.value());
                    Map<String, Object> members =
                            Map.of("format", "VK_FORMAT_" + format, text.group(2), layout.value());
                    probe.expect(rule, probe.full, members, fails ? FAILS : HOLDS);
                }
            }
        });
    }

    private static List<String> formats(String kind) {
        if (kind.contains("both")) {
            return List.of("D24_UNORM_S8_UINT");
        }
        if (kind.contains("only")) {
            return List.of(kind.contains("the depth") ? "D16_UNORM" : "S8_UINT");
        }
        assertThat(kind).isIn("color format", "depth/stencil format");
        return kind.startsWith("color") ? FORMATS.subList(0, 1) : FORMATS.subList(1, FORMATS.size());
    }

    /** Validates lone structs, for a device with nothing enabled and for one with every feature. */
    private static final class Probe {
        final Bindings bindings;
        final Validator bare;
        final Validator full;

        Probe(Bindings bindings) {
            this.bindings = bindings;
            Device.Builder device = Device.builder();
            bare = bindings.validator(device.build());
            bindings.registry().features().forEach(feature -> device.enable(feature.name()));
            full = bindings.validator(device.build());
        }

        void forEach(String shape, int atLeast, BiConsumer<RuleCoverage, MatchResult> test) {
            Pattern pattern = Pattern.compile(shape);
            int found = 0;
            for (RuleCoverage rule : bindings.generation().rules()) {
                Matcher text = pattern.matcher(rule.rule().text());
                if (text.matches()) {
                    test.accept(rule, text);
                    found++;
                }
            }
            assertThat(found).as("rules of this shape").isGreaterThanOrEqualTo(atLeast);
        }

        List<Long> constants(String text) {
            return CONSTANT.matcher(text)
                    .results()
                    .map(name -> bindings.registry()
                            .enumConstant(name.group())
                            .orElseThrow()
                            .value())
                    .toList();
        }

        void expect(RuleCoverage rule, Validator validator, Map<String, Object> members, Verdict... allowed) {
            String vuid = rule.rule().vuid();
            try (Arena arena = Arena.ofConfined()) {
                long address =
                        StructWriter.completing(bindings.registry(), arena).write(rule.struct(), members);
                Report report = validator.validate(bindings.view(rule.struct(), address));
                boolean failed = report.violations().stream()
                        .anyMatch(finding -> finding.vuid().equals(vuid));
                boolean open =
                        report.undecided().stream().anyMatch(left -> left.vuid().equals(vuid));
                Verdict found = failed ? FAILS : open ? UNDECIDED : HOLDS;
                if ((failed && open) || !List.of(allowed).contains(found)) {
                    throw new AssertionError(
                            vuid + " should give " + List.of(allowed) + " on " + members + ":\n" + report);
                }
            }
        }
    }
}
