package dev.vkgen.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to the arrows in {@code docs/architecture.md}. */
class ArchitectureTest {
    private static final Path PAGE = Path.of("../docs/architecture.md");
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("dev.vkgen.spec", "dev.vkgen.generator", "dev.vkgen.runtime");

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.vkgen.(**)").should().beFreeOfCycles().check(CODE);
    }

    @ParameterizedTest
    @CsvSource({
        "spec.., generator..",
        "spec.., runtime..",
        "generator.., runtime..",
        "spec.model, spec.parse",
        "generator.., spec.resolve",
        "generator.grammar.syntax, spec.model",
        "generator.grammar.meaning, generator.source"
    })
    void noArrowLeads(String from, String to) {
        noClasses()
                .that()
                .resideInAPackage("dev.vkgen." + from)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.vkgen." + to)
                .check(CODE);
    }

    @Test
    void thePageNamesEveryPackageAndNoOther() throws IOException {
        Set<String> packages = new TreeSet<>();
        CODE.forEach(
                type -> packages.add(type.getPackageName().replaceFirst("dev\\.vkgen\\.(\\w+(\\.\\w+)?).*", "$1")));

        assertThat(named(Files.readString(PAGE))).containsAll(packages).isSubsetOf(packages);
    }

    @Test
    void eachRuntimePackageStandsOnlyOnThoseAboveItInThePage() throws IOException {
        List<String> layers = named(Files.readString(PAGE).replaceFirst("(?s).*## The runtime", ""));
        for (int i = 1; i < layers.size() - 1; i++) {
            String[] below = layers.subList(i + 1, layers.size()).stream()
                    .map(name -> "dev.vkgen." + name)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("dev.vkgen." + layers.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(below)
                    .check(CODE);
        }
    }

    private static List<String> named(String page) {
        return Pattern.compile("`((spec|generator|runtime)(\\.\\w+)?)`")
                .matcher(page)
                .results()
                .map(name -> name.group(1))
                .distinct()
                .toList();
    }

    @Test
    void theRuntimeNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("dev.vkgen.runtime..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.vkgen.runtime..", "java..", "org.jspecify..", "")
                .check(CODE);
    }

    @Test
    void onlyTheFirstAndLastStagesTouchFiles() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.vkgen.spec", "..spec.locate", "..spec.parse", "..generator.output", "..generator.cli")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.file\\.Files|java\\.io\\.File\\w*")
                .check(CODE);
    }

    @Test
    void onlyTheCommandLineUsesPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.vkgen.generator.cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CODE);
    }
}
