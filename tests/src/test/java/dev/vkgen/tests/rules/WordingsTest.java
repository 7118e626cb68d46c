package dev.vkgen.tests.rules;

import static javax.tools.StandardLocation.CLASS_PATH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.generator.plan.PlannedRules;
import dev.vkgen.generator.plan.Wordings;
import dev.vkgen.generator.plan.Wordings.Row;
import dev.vkgen.harness.Javac;
import dev.vkgen.runtime.checks.CommandStateChecks;
import dev.vkgen.runtime.checks.IndexChecks;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Version;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The files in {@code wordings} against the runtime's checks and the releases that their rows name. */
class WordingsTest {
    private static final String RUNTIME = "dev.vkgen.runtime.";

    private static Stream<Row> allRows() {
        return Stream.concat(Wordings.rows().stream(), Wordings.readings().stream());
    }

    static Stream<String> releases() {
        return Stream.concat(
                        Shared.SDK_RELEASES.stream(),
                        allRows().map(Row::release).filter(Shared::has))
                .distinct()
                .sorted();
    }

    @Test
    void theRowsNameEveryPublicCheck() throws IOException, ClassNotFoundException {
        List<Method> bound =
                allRows().filter(Row::decidable).map(WordingsTest::method).toList();
        // Implicit rules call those about the state of a command buffer, and need no row.
        assertThat(publicChecks())
                .filteredOn(check -> check.getDeclaringClass() != CommandStateChecks.class && !bound.contains(check))
                .isEmpty();
    }

    @Test
    void aRowNamesAStaticCheckAndAReadingAGuard() {
        assertThat(allRows().filter(Row::decidable))
                .allMatch(row -> Modifier.isStatic(method(row).getModifiers()));
        assertThat(Wordings.readings()).allMatch(row -> method(row).getReturnType() == boolean.class);
    }

    @Test
    void generatedCodeCallsTheGuard() {
        assertThat(Releases.anyFamily().source("VkAttachmentReferenceStencilLayoutRules"))
                .contains("DepthStencilLayoutChecks.isStencilLayoutMoot(");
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

    /** A row may come from any release. One that this machine lacks cannot be looked up. */
    @ParameterizedTest
    @MethodSource("releases")
    void aReleaseHasTheRowsThatNameItAndNoRewordedRuleOfTheFamily(String release) {
        Registry registry = RegistryReader.read(Shared.vkXml(release));
        List<String> owners = new ArrayList<>(registry.structNames());
        owners.addAll(registry.commandNames());
        assertThat(allRows().filter(row -> row.release().equals(release)))
                .filteredOn(row -> owners.stream()
                        .filter(owner -> row.covers(Wordings.stem(owner))
                                || row.covers(
                                        Wordings.stem(owner.replace("vkCreateRenderPass", "VkRenderPassCreateInfo"))))
                        .flatMap(owner -> registry.rules(owner).stream())
                        .noneMatch(rule -> rule.suffix().equals(row.number())
                                && Wordings.fingerprint(registry, rule).equals(row.fingerprint())))
                .as("rows that are no rule of their release")
                .isEmpty();
        if (Shared.SDK_RELEASES.contains(release) && release.compareTo("1.3.204") >= 0) {
            assertThat(PlannedRules.of(Selection.of(registry, List.of("render-pass"))))
                    .noneMatch(rule -> rule.status() == RuleStatus.REWORDED);
        }
    }

    @Test
    void everyRowNamesARelease() {
        assertThat(allRows()).allMatch(row -> Version.parse(row.release()).isPresent());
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
                .allSatisfy(rule -> assertThat(rule.note())
                        .matches(note -> rule.rule().implicit()
                                ? note.matches("a fault here is one of the rules of \\w+|memory does not show .*")
                                : reasons.contains(note)));
    }

    /** A check outside the package {@code checks} has its package before its class. */
    private static Method method(Row row) {
        int dot = row.check().lastIndexOf('.');
        String type = row.check().substring(0, dot);
        try {
            return Class.forName(RUNTIME + (type.contains(".") ? "" : "checks.") + type)
                    .getMethod(row.check().substring(dot + 1), CheckContext.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The runtime has no " + row.check() + "(CheckContext)", e);
        }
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
                        .filter(method -> List.of(method.getParameterTypes()).equals(List.of(CheckContext.class)))
                        .forEach(methods::add);
            }
            return methods;
        }
    }
}
