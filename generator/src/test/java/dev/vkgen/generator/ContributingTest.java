package dev.vkgen.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ContributingTest {
    @Test
    void itsExampleOfAnUncheckedRuleIsOne() throws IOException {
        Matcher example = Pattern.compile("`unchecked`: `scripts/vkgen explain (\\d+) --spec ([\\d.]+)`")
                .matcher(Files.readString(Path.of("../CONTRIBUTING.md")));
        assertThat(example.find()).isTrue();
        Selection family = Selection.of(Shared.registry(example.group(2)), List.of());

        assertThat(Generator.generate(family, GeneratorOptions.of("vk")).rules())
                .filteredOn(rule -> rule.rule().vuid().endsWith("-" + example.group(1)))
                .isNotEmpty()
                .allMatch(rule -> rule.status() == RuleStatus.UNCHECKED);
    }
}
