package org.numtower;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String API = "org.numtower";
    private static final List<String> EXPORTED =
            List.of(API, API + ".real", API + ".math", API + ".matrix", API + ".statistics");

    /** The packages from the top down, as docs/architecture.md shows them. Each may use only those after it. */
    private static final List<String> LAYERS = Stream.of(
                    ".math",
                    ".statistics",
                    ".matrix",
                    ".real",
                    "",
                    ".internal",
                    ".json",
                    ".text",
                    ".decimal",
                    ".ieee",
                    ".ball",
                    ".kernel.modular",
                    ".kernel.factor",
                    ".kernel.radix",
                    ".kernel.powers",
                    ".kernel.gcd",
                    ".kernel.divide",
                    ".kernel.multiply",
                    ".kernel.fft",
                    ".kernel.vector",
                    ".kernel.limbs",
                    ".kernel.work",
                    ".kernel")
            .map(suffix -> API + suffix)
            .toList();

    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages(API);

    @Test
    void importsPointDownTheLayers() {
        assertEquals(List.of(), dependencies((from, to) -> LAYERS.indexOf(to) < LAYERS.indexOf(from)));
    }

    @Test
    void everyPackageIsALayer() {
        classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(LIBRARY);
    }

    private static List<String> dependencies(BiPredicate<String, String> betweenPackages) {
        return LIBRARY.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(API))
                .filter(use -> betweenPackages.test(
                        use.getOriginClass().getPackageName(),
                        use.getTargetClass().getPackageName()))
                .map(Dependency::getDescription)
                .toList();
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
        return EXPORTED.contains(type.getPackageName())
                && type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass()
                        .map(ArchitectureTest::isVisibleToUsers)
                        .orElse(true);
    }

    @Test
    void onlyTheJdkIsCalledAtRunTime() {
        // Only Gson and Jackson load the JSON package, and the other two are loaded once they are known to work.
        classes()
                .that()
                .resideOutsideOfPackage(API + ".json")
                .and()
                .haveNameNotMatching(".*\\.kernel\\.vector\\.(Simd\\w+|VectorSupport)")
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
