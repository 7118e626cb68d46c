package dev.vkgen.tests.rules;

import static javax.tools.StandardLocation.CLASS_PATH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.generator.plan.Wordings;
import dev.vkgen.generator.plan.Wordings.Row;
import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Javac;
import dev.vkgen.runtime.checks.IndexChecks;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** {@code wordings.tsv} against the runtime's checks and the reference releases. */
class WordingsTest {
    /** The planner calls it ahead of a generated rule, so it has no row. */
    private static final String GUARD = "DepthStencilLayoutChecks.isStencilLayoutMoot";

    @Test
    void theRowsNameEveryPublicCheckAndNoOther() throws IOException, ClassNotFoundException {
        List<String> checks = new ArrayList<>();
        for (Method method : publicChecks()) {
            String name = method.getDeclaringClass().getSimpleName() + "." + method.getName();
            assertThat(method.getParameterTypes()).as(name).containsExactly(CheckContext.class);
            assertThat(Modifier.isStatic(method.getModifiers())).as(name).isTrue();
            checks.add(name);
        }
        Stream<String> bound = Wordings.rows().stream().filter(Row::decidable).map(Row::check);
        assertThat(Stream.concat(bound, Stream.of(GUARD)).distinct()).containsExactlyInAnyOrderElementsOf(checks);
    }

    @Test
    void generatedCodeCallsTheGuard() {
        assertThat(Releases.anyFamily().source("VkAttachmentReferenceStencilLayoutRules"))
                .contains(GUARD + "(");
    }

    @Test
    void aWordingHasOneCheckAndNoRowStandsTwice() {
        assertThat(Wordings.rows()).doesNotHaveDuplicates();
        assertThat(Wordings.rows().stream()
                        .map(row -> new Row(row.struct(), "", "", row.fingerprint(), row.check()))
                        .distinct())
                .extracting(row -> row.struct() + " " + row.fingerprint())
                .doesNotHaveDuplicates();
    }

    @Test
    void everyRowIsARuleOfSomeReferenceRelease() {
        Set<List<String>> known = new HashSet<>();
        for (String release : Shared.RELEASES) {
            Bindings bindings = Releases.family(release);
            for (RuleCoverage rule : bindings.generation().rules()) {
                if (rule.status() != RuleStatus.GENERATED) {
                    String fingerprint = Wordings.fingerprint(bindings.registry(), rule.rule());
                    known.add(List.of(Wordings.stem(rule.struct()), rule.rule().suffix(), fingerprint));
                }
            }
        }
        assertThat(Wordings.rows())
                .filteredOn(row -> !known.contains(List.of(row.struct(), row.number(), row.fingerprint())))
                .isEmpty();
    }

    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void nearlyEveryRuleOfTheFamilyIsCheckedAndTheRestSayWhyNot(String release) {
        List<RuleCoverage> rules = Releases.family(release).generation().rules();
        List<RuleCoverage> explicit = rules.stream()
                .filter(rule -> !rule.rule().implicit() && rule.rule().owner().equals(rule.struct()))
                .toList();
        long checked = explicit.stream().filter(rule -> rule.status().checked()).count();

        assertThat(explicit).hasSize(List.of(288, 317, 386, 411, 442, 460).get(Shared.RELEASES.indexOf(release)));
        assertThat(100 * checked).isGreaterThanOrEqualTo(97L * explicit.size());
        assertThat(checked).isGreaterThanOrEqualTo(release.equals("1.4.359") ? 450 : 0);
        assertThat(rules).noneMatch(rule -> rule.status() == RuleStatus.REWORDED);
        List<String> reasons = Wordings.rows().stream()
                .filter(row -> !row.decidable())
                .map(row -> row.check().substring("- ".length()))
                .toList();
        assertThat(rules)
                .filteredOn(rule -> !rule.status().checked())
                .allSatisfy(rule -> assertThat(rule.note()).isNotBlank().isIn(reasons));
    }

    /** The runtime is a folder in some builds, and a jar in others. */
    private static List<Method> publicChecks() throws IOException, ClassNotFoundException {
        String name = IndexChecks.class.getPackageName();
        try (StandardJavaFileManager files =
                ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, null, null)) {
            files.setLocationFromPaths(CLASS_PATH, List.of(Path.of(Javac.classPathOf(IndexChecks.class))));
            List<Method> methods = new ArrayList<>();
            for (JavaFileObject file : files.list(CLASS_PATH, name, Set.of(JavaFileObject.Kind.CLASS), false)) {
                Class<?> type = Class.forName(files.inferBinaryName(CLASS_PATH, file));
                Stream.of(type.getDeclaredMethods())
                        .filter(method -> Modifier.isPublic(type.getModifiers() & method.getModifiers()))
                        .forEach(methods::add);
            }
            return methods;
        }
    }
}
