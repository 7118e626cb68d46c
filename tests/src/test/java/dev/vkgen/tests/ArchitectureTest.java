package dev.vkgen.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to the arrows in {@code docs/architecture.md}. */
class ArchitectureTest {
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
        "generator.grammar.meaning, generator.source",
        "runtime.predicate, runtime.pass"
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
