package org.numtower.formula.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.numtower.formula.eval.Session;
import org.numtower.formula.eval.TestSession;
import org.numtower.formula.value.Type;

class HelpTest {
    static List<Help.Topic> topics() {
        return Help.topics();
    }

    @ParameterizedTest
    @MethodSource("topics")
    void anExampleRunsAndUsesItsFunction(Help.Topic topic) {
        String answer = TestSession.exact().answer(topic.example());
        assertFalse(answer.startsWith("!"), topic.example() + " gave " + answer);
        assertTrue(topic.example().contains(lastPart(topic.name()) + "("), topic.example());
    }

    @Test
    void everyFunctionAndMethodHasATopic() {
        Session session = TestSession.exact().session();
        List<String> missing = new ArrayList<>();
        for (String name : Builtins.names()) {
            Object value = Builtins.find(name);
            if ((value instanceof Builtin || value instanceof Type)
                    && Help.find(name).isEmpty()) {
                missing.add(name);
            } else if (value instanceof Type) {
                session.attributesOf(name).stream()
                        .filter(method -> Help.find(method).isEmpty())
                        .forEach(missing::add);
            }
        }
        assertEquals(List.of(), missing);
    }

    @Test
    void theManualListsEveryTopic() throws IOException {
        String manual = Files.readString(Path.of("../docs/language.md"));
        List<String> missing = Help.topics().stream()
                .map(Help.Topic::signature)
                .map(signature -> signature.replace(", /", ""))
                .filter(signature -> !manual.contains("`" + signature + "`"))
                .toList();
        assertEquals(List.of(), missing);
    }

    @ParameterizedTest
    @CsvSource({"math.sqrt, sqrt", "pow, pow", "math.pow, math.pow", "limit_denominator, Fraction.limit_denominator"})
    void aTopicIsFoundWithOrWithoutItsPrefix(String asked, String found) {
        assertEquals(found, Help.find(asked).orElseThrow().name());
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
