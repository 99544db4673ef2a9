package org.numtower.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CALCULATOR = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.numtower.cli");

    @Test
    void importsPointFromTheShellToTheSyntax() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("main")
                .definedBy("org.numtower.cli")
                .layer("shell")
                .definedBy("org.numtower.cli.shell..")
                .layer("eval")
                .definedBy("org.numtower.cli.eval..")
                .layer("builtin")
                .definedBy("org.numtower.cli.builtin..")
                .layer("math")
                .definedBy("org.numtower.cli.math..")
                .layer("value")
                .definedBy("org.numtower.cli.value..")
                .layer("syntax")
                .definedBy("org.numtower.cli.syntax..")
                .whereLayer("shell")
                .mayOnlyAccessLayers("eval", "builtin", "value", "syntax")
                .whereLayer("eval")
                .mayOnlyAccessLayers("builtin", "value", "syntax")
                .whereLayer("builtin")
                .mayOnlyAccessLayers("math", "value", "syntax")
                .whereLayer("math")
                .mayOnlyAccessLayers("value", "syntax")
                .whereLayer("value")
                .mayOnlyAccessLayers("syntax")
                .whereLayer("syntax")
                .mayNotAccessAnyLayer()
                .check(CALCULATOR);
    }

    @Test
    void librariesThatAreSlowToStartStayOffThePathOfACalculation() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(Usage|Prompt|Completion)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "org.jline..")
                .check(CALCULATOR);
    }

    @Test
    void onlyTheExportedPackageOfTheLibraryIsUsed() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.numtower.text..", "org.numtower.ieee..", "org.numtower.kernel..")
                .check(CALCULATOR);
    }
}
