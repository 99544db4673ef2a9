package org.numtower;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** JSON through mappers that have had no setup. The golden file pins the text. */
class JsonTest {
    record Fields(Int integer, Fraction fraction, Float64 real, Complex128 complex, Decimal decimal) {}

    record Keys(
            Map<Int, Integer> integer,
            Map<Fraction, Integer> fraction,
            Map<Float64, Integer> real,
            Map<Complex128, Integer> complex,
            Map<Decimal, Integer> decimal) {}

    record Document(List<Fields> fields, Keys keys) {}

    enum Jackson {
        TWO {
            private final com.fasterxml.jackson.databind.ObjectMapper mapper =
                    new com.fasterxml.jackson.databind.ObjectMapper();

            @Override
            String write(Object value) throws IOException {
                return mapper.writeValueAsString(value);
            }

            @Override
            <T> T read(String json, Class<T> type) throws IOException {
                return mapper.readValue(json, type);
            }
        },
        THREE {
            private final tools.jackson.databind.ObjectMapper mapper = new tools.jackson.databind.ObjectMapper();

            @Override
            String write(Object value) {
                return mapper.writeValueAsString(value);
            }

            @Override
            <T> T read(String json, Class<T> type) {
                return mapper.readValue(json, type);
            }
        };

        abstract String write(Object value) throws IOException;

        abstract <T> T read(String json, Class<T> type) throws IOException;
    }

    private static final Document DOCUMENT = new Document(
            List.of(
                    new Fields(
                            Int.of(-7),
                            Fraction.of(1, 2),
                            Float64.of(1e23),
                            Complex128.of(1, -2),
                            Decimal.parse("1.50")),
                    new Fields(
                            Int.TEN.pow(30),
                            Fraction.of(-2, 3).pow(51),
                            Float64.of(Double.NaN),
                            Complex128.of(-0.0, Double.POSITIVE_INFINITY),
                            Decimal.parse("-1e999999999")),
                    new Fields(
                            Int.ZERO, Fraction.of(3), Float64.of(-0.0), Complex128.of(0, -0.0), Decimal.parse("0.00"))),
            new Keys(
                    Map.of(Int.TEN.pow(30), 1),
                    Map.of(Fraction.of(-1, 3), 2),
                    Map.of(Float64.of(Double.NEGATIVE_INFINITY), 3),
                    Map.of(Complex128.of(0.5, 1), 4),
                    Map.of(Decimal.parse("1e3"), 5)));

    @ParameterizedTest
    @EnumSource
    void everyTypeIsWrittenAndReadAsAFieldAndAsAKey(Jackson jackson) throws IOException {
        String golden;
        try (InputStream in = JsonTest.class.getResourceAsStream("json-forms.json")) {
            golden = new String(in.readAllBytes(), UTF_8);
        }
        assertEquals(golden.replaceAll("\\s", ""), jackson.write(DOCUMENT));
        Document read = jackson.read(golden, Document.class);
        assertEquals(DOCUMENT, read);
        assertEquals(DOCUMENT.toString(), read.toString()); // Scales and the signs of zeros survive too.
    }

    @ParameterizedTest
    @EnumSource
    void aBareNumberIsReadFromItsOwnDigits(Jackson jackson) throws IOException {
        assertEquals(Int.TEN.pow(25), jackson.read("10000000000000000000000000", Int.class));
        assertEquals(Fraction.of(1, 10), jackson.read("0.1", Fraction.class));
        assertEquals(Fraction.of(1, 10).pow(25).add(1), jackson.read("1.0000000000000000000000001", Fraction.class));
        assertEquals(Int.TEN.pow(400), jackson.read("1e400", Fraction.class));
        assertEquals("-0.0", jackson.read("-0.0", Float64.class).toString());
        assertEquals("(3+0j)", jackson.read("3", Complex128.class).toString());
        assertEquals("1.50", jackson.read("1.50", Decimal.class).toString());
    }

    @ParameterizedTest
    @EnumSource
    void whatIsNotAValueOfTheTypeIsRefused(Jackson jackson) {
        for (Class<?> type : List.of(Int.class, Fraction.class, Float64.class, Complex128.class, Decimal.class)) {
            for (String json : List.of("true", "\"\"", "\"one\"", "\"1/0\"", "[1]", "{}")) {
                assertThrows(Exception.class, () -> jackson.read(json, type), json + " as " + type);
            }
        }
        Exception notWhole = assertThrows(Exception.class, () -> jackson.read("1.5", Int.class));
        assertInstanceOf(NumberParseException.class, notWhole.getCause());
    }
}
