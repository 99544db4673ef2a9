package org.numtower.cli.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the exported packages to the listing of the last release. CONTRIBUTING.md says how a release renews it. */
class ReleasedApiTest {
    private static final Path ROOT = Path.of("..");
    private static final Path LISTING = ROOT.resolve("config/released-api.txt");
    private static final List<String> MODULES = List.of("core", "formula");
    private static final Pattern EXPORTED_TO_ALL = Pattern.compile("exports ([\\w.]+);");

    @Test
    void everythingReleasedStillStands() throws IOException {
        SortedSet<String> current = ApiListing.of(exportedTypes());
        assertEquals(List.of(), ApiListing.breaks(Files.readAllLines(LISTING), current));
        if (Boolean.getBoolean("api.renew")) {
            Files.writeString(LISTING, String.join("\n", current) + "\n");
        }
    }

    private static List<Class<?>> exportedTypes() throws IOException {
        List<String> packages = new ArrayList<>();
        for (String module : MODULES) {
            String descriptor = Files.readString(ROOT.resolve(module + "/src/main/java/module-info.java"));
            EXPORTED_TO_ALL.matcher(descriptor).results().forEach(match -> packages.add(match.group(1)));
        }
        return new ClassFileImporter()
                .importPackages(packages).stream()
                        .filter(type -> packages.contains(type.getPackageName()) && isVisible(type))
                        .<Class<?>>map(JavaClass::reflect)
                        .toList();
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ReleasedApiTest::isVisible).orElse(true);
    }

    interface Released extends Comparable<String> {
        int kept(long argument);

        default void dropped() {}
    }

    interface Ordered<T> extends Comparable<T> {
        int kept(long argument);
    }

    interface Compatible extends Ordered<String> {
        default void dropped() {}

        default void added() {}
    }

    interface Broken {
        long kept(long argument);
    }

    @Test
    void additionsAndMovesUpTheHierarchyBreakNothing() {
        assertEquals(List.of(), ApiListing.breaks(factsOf(Released.class), factsOf(Compatible.class)));
    }

    @Test
    void lostMembersLostSupertypesAndNewAbstractMethodsAreBreaks() {
        assertEquals(
                List.of(
                        "no longer true: Type extends Comparable<String>",
                        "no longer true: Type has dropped(): void",
                        "no longer true: Type has kept(long): int",
                        "newly true: Type demands kept(long): long"),
                ApiListing.breaks(factsOf(Released.class), factsOf(Broken.class)));
    }

    private static Collection<String> factsOf(Class<?> type) {
        return ApiListing.of(List.of(type)).stream()
                .map(fact -> fact.replaceFirst("\\S+", "Type"))
                .toList();
    }
}
