package org.numtower.formula.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.numtower.formula.eval.TestSession;

class HelpTest {
    static List<Help.Topic> topics() {
        return Stream.of(Settings.EXACT, Settings.BUSINESS)
                .flatMap(mode -> new Help(mode).topics().stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("topics")
    void anExampleRunsAndUsesItsFunction(Help.Topic topic) {
        String answer = (topic.name().matches("[A-Z_.\\d]+") ? TestSession.business() : TestSession.exact())
                .answer(topic.example());
        assertFalse(answer.startsWith("!"), topic.example() + " gave " + answer);
        assertTrue(topic.example().contains(lastPart(topic.name()) + "("), topic.example());
    }

    /** A table of functions may be on any page. Code marks are the page's own affair. */
    @Test
    void theManualsTablesOfFunctionsAgreeWithTheDeclarations() throws IOException {
        Set<String> declared = new LinkedHashSet<>();
        for (Help.Topic topic : topics()) {
            declared.add("| `" + topic.signature().replace(", /", "") + "` | " + topic.summary() + " |");
        }
        Set<String> documented = documentedRows();
        List<String> missing = declared.stream()
                .filter(row -> !documented.remove(row.replace("`", "")))
                .toList();
        assertTrue(missing.isEmpty(), () -> "the manual lacks these rows:\n" + String.join("\n", missing));
        assertEquals(Set.of(), documented, "the manual has rows that no function declares");
    }

    @ParameterizedTest
    @CsvSource({"math.sqrt, sqrt", "pow, pow", "math.pow, math.pow", "limit_denominator, Fraction.limit_denominator"})
    void aTopicIsFoundWithOrWithoutItsPrefix(String asked, String found) {
        assertEquals(found, new Help(Settings.EXACT).find(asked).orElseThrow().name());
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static Set<String> documentedRows() throws IOException {
        Set<String> rows = new HashSet<>();
        try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
            for (Path page :
                    pages.filter(path -> path.toString().endsWith(".md")).toList()) {
                boolean isInTable = false;
                for (String line : Files.readAllLines(page)) {
                    if (isInTable && line.startsWith("| `")) {
                        rows.add(line.replace("`", ""));
                    }
                    isInTable = line.equals("| Function | Result |") || (isInTable && line.startsWith("|"));
                }
            }
        }
        return rows;
    }
}
