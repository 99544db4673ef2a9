package org.numtower;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String API = "org.numtower";
    private static final String TEXT = "org.numtower.text..";
    private static final String IEEE = "org.numtower.ieee..";
    private static final String KERNEL = "org.numtower.kernel..";

    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(API);

    @Test
    void importsPointDownTheLayers() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("api")
                .definedBy(API)
                .layer("text")
                .definedBy(TEXT)
                .layer("ieee")
                .definedBy(IEEE)
                .layer("kernel")
                .definedBy(KERNEL)
                .whereLayer("text")
                .mayOnlyAccessLayers("ieee", "kernel")
                .whereLayer("ieee")
                .mayOnlyAccessLayers("kernel")
                .whereLayer("kernel")
                .mayNotAccessAnyLayer()
                .check(LIBRARY);
    }

    @Test
    void publicSignaturesNameOnlyExportedPublicTypes() {
        List<String> leaks = LIBRARY.stream()
                .filter(ArchitectureTest::isVisibleToUsers)
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .filter(member -> member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getPackageName().startsWith(API) && !isVisibleToUsers(type)))
                .map(member -> member.getFullName())
                .toList();
        assertEquals(List.of(), leaks);
    }

    private static boolean isVisibleToUsers(JavaClass type) {
        return type.getPackageName().equals(API)
                && type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass()
                        .map(ArchitectureTest::isVisibleToUsers)
                        .orElse(true);
    }

    @Test
    void onlyTheJdkIsCalledAtRunTime() {
        classes()
                .should()
                .onlyAccessClassesThat(resideInAnyPackage("java..", "org.numtower..", ""))
                .check(LIBRARY);
    }

    @Test
    void nothingReadsTheDefaultLocale() {
        noClasses()
                .should()
                .callMethod(Locale.class, "getDefault")
                .orShould()
                .callMethod(Locale.class, "getDefault", Locale.Category.class)
                .orShould()
                .callMethod(String.class, "format", String.class, Object[].class)
                .orShould()
                .callMethod(String.class, "formatted", Object[].class)
                .orShould()
                .callMethod(String.class, "toLowerCase")
                .orShould()
                .callMethod(String.class, "toUpperCase")
                .orShould()
                .callMethod(DecimalFormatSymbols.class, "getInstance")
                .check(LIBRARY);
    }
}
