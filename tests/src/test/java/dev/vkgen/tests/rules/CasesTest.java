package dev.vkgen.tests.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import dev.vkgen.tests.rules.RuleCase.Trial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the case files. Their verdicts were written from the text of the rules. */
class CasesTest {
    static Stream<Arguments> filesAndReleases() {
        return Shared.RELEASES.stream()
                .flatMap(release -> CaseFiles.ALL.keySet().stream().map(file -> arguments(file, release)));
    }

    @ParameterizedTest(name = "{0} at {1}")
    @MethodSource("filesAndReleases")
    void everyCaseGetsItsVerdict(String file, String release) {
        Bindings bindings = Releases.family(release);
        Map<Device, Validator> validators = new HashMap<>();
        List<String> differences = new ArrayList<>();
        for (RuleCase each : CaseFiles.ALL.getOrDefault(file, List.of())) {
            for (Trial trial : each.trials(bindings)) {
                String expected = trial.expected(bindings.registry());
                String found = run(trial, bindings, validators);
                if (!found.equals(expected)) {
                    differences.add("%n%s: %s, version %d%s: expected %s, found %s"
                            .formatted(
                                    each.place(),
                                    trial.rule().rule().vuid(),
                                    trial.version(),
                                    trial.root().isEmpty() ? "" : ", alone",
                                    expected,
                                    found));
                }
            }
        }
        assertThat(String.join("", differences)).isEmpty();
    }

    private static String run(Trial trial, Bindings bindings, Map<Device, Validator> validators) {
        try {
            Sketch sketch = trial.sketch(bindings);
            Validator validator = validators.computeIfAbsent(sketch.device(), bindings::validator);
            return trial.found(sketch.validate(validator, trial.root()));
        } catch (RuntimeException e) {
            throw new AssertionError(trial.source().place() + ", version " + trial.version() + ": " + e, e);
        }
    }
}
