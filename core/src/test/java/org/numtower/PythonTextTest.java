package org.numtower;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds parsing and formatting to CPython 3.14's answers in text-cases.tsv, which text-cases.py writes. */
class PythonTextTest {
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    @ParameterizedTest
    @ValueSource(strings = {"int", "Fraction", "float", "fromhex", "complex", "Decimal"})
    void parsesAsPythonDoes(String operation) throws IOException {
        assertAgrees(operation);
    }

    @ParameterizedTest
    @ValueSource(strings = {"int", "Fraction", "float", "complex", "Decimal"})
    void formatsAsPythonDoes(String type) throws IOException {
        assertAgrees("format " + type);
    }

    private static void assertAgrees(String operation) throws IOException {
        List<String> lines;
        try (InputStream in = PythonTextTest.class.getResourceAsStream("text-cases.tsv")) {
            lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(operation + "\t"))
                    .toList();
        }
        assertFalse(lines.isEmpty(), "no cases for " + operation);
        List<String> wrong = new ArrayList<>();
        for (String line : lines) {
            String[] fields = line.split("\t", -1);
            String answer = answer(operation, unescape(fields[1]), unescape(fields[2]));
            if (!answer.equals(unescape(fields[3]))) {
                wrong.add(line + "\tbut got\t" + answer);
            }
        }
        assertEquals("", String.join("\n", wrong));
    }

    private static String answer(String operation, String text, String argument) {
        try {
            return switch (operation) {
                case "int" -> Int.parse(text, Integer.parseInt(argument)).toString();
                case "Fraction" -> Fraction.parse(text).toString();
                case "float" -> Float64.parse(text).toString();
                case "fromhex" -> Float64.parseHex(text).toHexString();
                case "complex" -> Complex128.parse(text).toString();
                case "Decimal" -> Decimal.parse(text).toString();
                case "format int" -> Int.parse(text).format(argument);
                case "format Fraction" -> Fraction.parse(text).format(argument);
                case "format float" -> Float64.parse(text).format(argument);
                case "format complex" -> Complex128.parse(text).format(argument);
                case "format Decimal" -> Decimal.of(new BigDecimal(text)).format(argument);
                default -> throw new AssertionError(operation);
            };
        } catch (NumberParseException e) {
            return "!ValueError";
        } catch (DivisionByZeroException e) {
            return "!ZeroDivisionError";
        } catch (OverflowException e) {
            return "!OverflowError";
        }
    }

    private static String unescape(String field) {
        return ESCAPE.matcher(field)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }
}
