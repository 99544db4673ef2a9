package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The OSGi headers that the build writes beside the classes. */
class BundleTest {
    private static final Path CLASSES = Path.of("target", "classes");

    @Test
    void theBundleExportsWhatTheModuleDoes() throws IOException {
        try (InputStream descriptor = Files.newInputStream(CLASSES.resolve("module-info.class"))) {
            assertEquals(
                    ModuleDescriptor.read(descriptor).exports().stream()
                            .filter(each ->
                                    !each.isQualified() || each.targets().contains("org.numtower.formula"))
                            .map(ModuleDescriptor.Exports::source)
                            .sorted()
                            .toList(),
                    clauses("Export-Package")
                            .map(clause -> clause.substring(0, clause.indexOf(';')))
                            .sorted()
                            .toList());
        }
    }

    @Test
    void theBundleNeedsNoOther() throws IOException {
        assertEquals(
                List.of(),
                clauses("Import-Package")
                        .filter(clause -> !clause.contains("resolution:=optional"))
                        .toList());
    }

    private static Stream<String> clauses(String header) throws IOException {
        try (InputStream in = Files.newInputStream(CLASSES.resolve("META-INF/MANIFEST.MF"))) {
            String value = new Manifest(in).getMainAttributes().getValue(header);
            return Stream.of(value.replaceAll("\"[^\"]*\"", "").split(","));
        }
    }
}
