package org.numtower.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CALCULATOR = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.numtower.cli");

    @Test
    void theShellDoesNotKnowTheEntryPoint() {
        noClasses()
                .that()
                .resideInAPackage("org.numtower.cli.shell..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.numtower.cli")
                .check(CALCULATOR);
    }

    @Test
    void theDataFilesDoNotKnowTheShell() {
        noClasses()
                .that()
                .resideInAPackage("org.numtower.cli.data..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.numtower.cli", "org.numtower.cli.shell..")
                .check(CALCULATOR);
    }

    @Test
    void onlyTheReadersOfDataFilesLoadTheirParsers() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(CsvLayout|CsvRows|JsonFile)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("de.siegmar..", "com.fasterxml..")
                .check(CALCULATOR);
    }

    @Test
    void librariesThatAreSlowToStartStayOffThePathOfACalculation() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(Usage|Prompt|Completion|HistoryFile)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "org.jline..")
                .check(CALCULATOR);
    }

    @Test
    void onlyExportedPackagesAreUsed() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.numtower.text..",
                        "org.numtower.ieee..",
                        "org.numtower.kernel..",
                        "org.numtower.ball..",
                        "org.numtower.decimal..",
                        "org.numtower.formula.builtin..",
                        "org.numtower.formula.call..",
                        "org.numtower.formula.eval..",
                        "org.numtower.formula.math..",
                        "org.numtower.formula.syntax..",
                        "org.numtower.formula.value..")
                .check(CALCULATOR);
    }
}
