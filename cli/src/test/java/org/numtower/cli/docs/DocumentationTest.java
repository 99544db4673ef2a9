package org.numtower.cli.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds the README and the manual to the product. {@link JavaExamples} and {@link Transcript} give the notation. */
class DocumentationTest {
    private static final Path ROOT = Path.of("..");

    @TestFactory
    Stream<DynamicTest> javaExamplesGiveWhatTheyClaim(@TempDir Path classes) throws Exception {
        List<ManualPage> pages = ManualPage.readAll(ROOT).stream()
                .filter(page -> !LibrariesPageTest.covers(page))
                .toList();
        Map<String, List<String>> failures = ExampleRunner.check(pages, classes);
        assertFalse(failures.isEmpty(), "no Java examples were found");
        return failures.entrySet().stream()
                .map(page -> dynamicTest(
                        page.getKey(),
                        () -> assertTrue(page.getValue().isEmpty(), String.join("\n", page.getValue()))));
    }

    @TestFactory
    Stream<DynamicTest> transcriptsShowWhatTheCalculatorPrints() throws IOException {
        List<Transcript> transcripts = ManualPage.readAll(ROOT).stream()
                .flatMap(page -> Transcript.in(page).stream())
                .toList();
        assertFalse(transcripts.isEmpty(), "no transcripts were found");
        return transcripts.stream()
                .map(shown -> dynamicTest(
                        shown.place(), () -> assertEquals(shown.expected(), shown.actual(), shown.place())));
    }

    @Test
    void falseClaimsAndBrokenCodeAreReportedWithTheirLines(@TempDir Path classes) throws Exception {
        ManualPage untrue = ManualPage.parse("untrue", """
                ```java
                Int two = Int.TWO;  // => 3
                two.add(1)
                        .negate();  // => -3
                two.negate();  // throws DomainException
                two.floorMod(0);  // throws DomainException
                two.floorMod(0);  // throws ArithmeticException
                two.floorMod(0);
                ```
                """);
        ManualPage broken = ManualPage.parse("broken", "```java\n\nInt.THREE.negate();\n```");
        List<String> places = ExampleRunner.check(List.of(untrue, broken), classes).values().stream()
                .flatMap(List::stream)
                .map(failure -> failure.substring(0, failure.indexOf(": ")))
                .toList();
        assertEquals(List.of("untrue:2", "untrue:5", "untrue:6", "untrue:8", "broken:3"), places);
    }

    @Test
    void aCommandThatNeedsAShellIsRefusedAndNotSkipped() {
        for (String command : List.of("./numtower 2*3", "./numtower 1 | wc -c", "cat sums | ./numtower")) {
            assertThrows(IllegalArgumentException.class, new Transcript("page", command, List.of())::actual, command);
        }
    }
}
