package org.numtower.formula;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses LANGUAGE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.numtower.formula");

    @Test
    void importsPointFromTheApiToTheSyntax() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("api")
                .definedBy("org.numtower.formula")
                .layer("session")
                .definedBy("org.numtower.formula.session..")
                .layer("eval")
                .definedBy("org.numtower.formula.eval..")
                .layer("builtin")
                .definedBy("org.numtower.formula.builtin..")
                .layer("call")
                .definedBy("org.numtower.formula.call..")
                .layer("math")
                .definedBy("org.numtower.formula.math..")
                .layer("value")
                .definedBy("org.numtower.formula.value..")
                .layer("syntax")
                .definedBy("org.numtower.formula.syntax..")
                .whereLayer("api")
                .mayOnlyAccessLayers("eval", "builtin", "call", "value", "syntax")
                .whereLayer("session")
                .mayOnlyAccessLayers("eval", "builtin", "call", "value", "syntax")
                .whereLayer("eval")
                .mayOnlyAccessLayers("builtin", "call", "value", "syntax")
                .whereLayer("builtin")
                .mayOnlyAccessLayers("call", "math", "value", "syntax")
                .whereLayer("call")
                .mayOnlyAccessLayers("value", "syntax")
                .whereLayer("math")
                .mayOnlyAccessLayers("value", "syntax")
                .whereLayer("value")
                .mayOnlyAccessLayers("syntax")
                .whereLayer("syntax")
                .mayNotAccessAnyLayer()
                .check(LANGUAGE);
    }

    @Test
    void onlyWhatTheLibraryExportsToTheLanguageIsUsed() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "org.numtower.text..",
                                "org.numtower.ieee..",
                                "org.numtower.kernel..",
                                "org.numtower.ball..",
                                "org.numtower.decimal..")
                        .and(resideOutsideOfPackage("org.numtower.kernel.work")))
                .check(LANGUAGE);
    }
}
