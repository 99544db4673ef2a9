package org.numtower;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.numtower.matrix.Matrix;
import org.numtower.real.ExactReal;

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

    record SpecialDecimals(List<Decimal> values, Map<Decimal, Integer> keys) {}

    enum Library {
        JACKSON_2 {
            private final com.fasterxml.jackson.databind.ObjectMapper mapper =
                    new com.fasterxml.jackson.databind.ObjectMapper();

            @Override
            String write(Object value, Type type) throws IOException {
                return mapper.writerFor(mapper.constructType(type)).writeValueAsString(value);
            }

            @Override
            <T> T read(String json, Class<T> type) throws IOException {
                return mapper.readValue(json, type);
            }
        },
        JACKSON_3 {
            private final tools.jackson.databind.ObjectMapper mapper = new tools.jackson.databind.ObjectMapper();

            @Override
            String write(Object value, Type type) {
                return mapper.writerFor(mapper.constructType(type)).writeValueAsString(value);
            }

            @Override
            <T> T read(String json, Class<T> type) {
                return mapper.readValue(json, type);
            }
        },
        GSON {
            private final Gson gson = new Gson();

            @Override
            String write(Object value, Type type) {
                return gson.toJson(value, type);
            }

            @Override
            <T> T read(String json, Class<T> type) {
                return gson.fromJson(json, type);
            }
        };

        abstract String write(Object value, Type type) throws IOException;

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
    void everyTypeIsWrittenAndReadAsAFieldAndAsAKey(Library library) throws IOException {
        String golden;
        try (InputStream in = JsonTest.class.getResourceAsStream("json-forms.json")) {
            golden = new String(in.readAllBytes(), UTF_8);
        }
        assertEquals(golden.replaceAll("\\s", ""), library.write(DOCUMENT, Document.class));
        Document read = library.read(golden, Document.class);
        assertEquals(DOCUMENT, read);
        assertEquals(DOCUMENT.toString(), read.toString()); // Scales and the signs of zeros survive too.
    }

    @ParameterizedTest
    @EnumSource
    void decimalsThatAreNotOrdinaryAreWrittenAndRead(Library library) throws IOException {
        String golden;
        try (InputStream in = JsonTest.class.getResourceAsStream("json-special-decimals.json")) {
            golden = new String(in.readAllBytes(), UTF_8).replaceAll("\\s", "");
        }
        SpecialDecimals read = library.read(golden, SpecialDecimals.class);
        assertEquals(golden, library.write(read, SpecialDecimals.class));
        assertEquals(Map.of(Decimal.NEGATIVE_INFINITY, 1), read.keys());
    }

    @Test
    void jacksonStillDropsTheSignOfABareZeroThatItReadsAsADecimal() throws IOException {
        assertEquals("0.0", Library.JACKSON_2.read("-0.0", Decimal.class).toString());
        assertEquals("0.0", Library.JACKSON_3.read("-0.0", Decimal.class).toString());
    }

    @ParameterizedTest
    @EnumSource
    void aBareNumberIsReadFromItsOwnDigits(Library library) throws IOException {
        assertEquals(Int.TEN.pow(25), library.read("10000000000000000000000000", Int.class));
        assertEquals(Fraction.of(1, 10), library.read("0.1", Fraction.class));
        assertEquals(Fraction.of(1, 10).pow(25).add(1), library.read("1.0000000000000000000000001", Fraction.class));
        assertEquals(Int.TEN.pow(400), library.read("1e400", Fraction.class));
        assertEquals("-0.0", library.read("-0.0", Float64.class).toString());
        assertEquals("(3+0j)", library.read("3", Complex128.class).toString());
        assertEquals("1.50", library.read("1.50", Decimal.class).toString());
    }

    @ParameterizedTest
    @EnumSource
    void whatIsNotAValueOfTheTypeIsRefused(Library library) {
        for (Class<?> type : List.of(Int.class, Fraction.class, Float64.class, Complex128.class, Decimal.class)) {
            for (String json : List.of("true", "\"one\"", "\"1/0\"", "[1]", "{}")) {
                assertThrows(Exception.class, () -> library.read(json, type), json + " as " + type);
            }
        }
        Exception notWhole = assertThrows(Exception.class, () -> library.read("1.5", Int.class));
        assertInstanceOf(NumberParseException.class, notWhole.getCause());
    }

    @ParameterizedTest
    @EnumSource
    void anExponentCannotMakeADocumentHuge(Library library) throws IOException {
        String copies = "[" + "1e999999,".repeat(99) + "1e999999]";
        assertThrows(Exception.class, () -> library.read(copies, Fraction[].class));
        for (Class<?> type : List.of(Fraction.class, Rational.class)) {
            assertEquals(Int.TEN.pow(1_000), library.read("1e1000", type));
            assertEquals(Fraction.of(1, 10).pow(1_000), library.read("\"1e-1000\"", type));
            for (String json : List.of("1e1001", "-1E-1001", "\"1e999999\"")) {
                Exception refusal = assertThrows(Exception.class, () -> library.read(json, type));
                assertInstanceOf(LimitException.class, refusal.getCause(), json);
            }
        }
        assertThrows(Exception.class, () -> library.read("{\"fraction\":{\"1e999999\":1}}", Keys.class));
        assertThrows(Exception.class, () -> library.read("\"[[1e999999]]\"", Matrix.class));
        assertEquals("[[1000]]", library.read("\"[[1e3]]\"", Matrix.class).toString());
        assertThrows(Exception.class, () -> library.read("1e999999", Int.class));
        assertThrows(Exception.class, () -> library.read("1e999999", Real.class));
        assertEquals("1E+999999", library.read("1e999999", Numeric.class).toString()); // A decimal stays short.
    }

    @ParameterizedTest
    @EnumSource
    void aLongNumberThatWasWrittenIsRead(Library library) throws IOException {
        Int integer = Int.of(7).pow(50_000);
        for (Numeric value : List.of(integer, Fraction.of(Int.TWO, integer), Decimal.parse(integer + "e-5"))) {
            assertEquals(value, library.read(library.write(value, value.getClass()), value.getClass()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anExactRealIsRefusedAsAKey(Library library) {
        for (Class<?> declared : List.of(ExactReal.class, Real.class, Numeric.class, Object.class)) {
            Type type = TypeToken.getParameterized(Map.class, declared, Integer.class)
                    .getType();
            Exception refusal = assertThrows(Exception.class, () -> library.write(Map.of(ExactReal.PI, 1), type));
            assertTrue(refusal.getMessage().contains("ExactReal has no exact JSON form"), refusal.getMessage());
        }
        assertEquals("{3.1415926535897932385...=1}", Map.of(ExactReal.PI, 1).toString());
    }

    record Levels(Numeric any, List<Rational> list, Map<Real, Integral> map) {}

    /** A user's type that is written as a bean. */
    @JsonIgnoreProperties("zero")
    record Money(long cents, String currency) implements Numeric {
        @Override
        public boolean isZero() {
            return cents == 0;
        }
    }

    /** A user's type that has chosen its own text. */
    record Coded(int code) implements Real {
        @JsonValue
        String text() {
            return "#" + code;
        }

        @Override
        public double doubleValue() {
            return code;
        }
    }

    private static Type listOf(Class<?> type) {
        return TypeToken.getParameterized(List.class, type).getType();
    }

    @ParameterizedTest
    @EnumSource
    void aValueDeclaredAsALevelIsWrittenAsItsText(Library library) throws IOException {
        for (Numeric value :
                List.of(Int.TEN, Fraction.of(1, 2), Float64.of(0.1), Complex128.of(1, 2), Decimal.parse("1.50"))) {
            for (Class<?> level : List.of(Numeric.class, Complex.class, Real.class, Rational.class, Integral.class)) {
                if (level.isInstance(value)) {
                    assertEquals("\"" + value + "\"", library.write(value, level));
                    assertEquals("[\"" + value + "\",null]", library.write(Arrays.asList(value, null), listOf(level)));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void levelsAreReadAsFieldsItemsAndKeys(Library library) throws IOException {
        Levels levels = new Levels(
                Decimal.parse("1.50"), List.of(Int.TWO, Fraction.of(1, 3)), Map.of(Float64.of(0.1), Int.ONE));
        String json = library.write(levels, Levels.class);
        assertEquals("{\"any\":\"1.50\",\"list\":[\"2\",\"1/3\"],\"map\":{\"0.1\":\"1\"}}", json);
        assertEquals(levels, library.read(json, Levels.class));
    }

    @ParameterizedTest
    @EnumSource
    void aLevelIsReadWhereTheTextLeavesNoDoubt(Library library) throws IOException {
        String cases = """
                Integral 7 7
                Rational "7" 7
                Rational 0.1 Fraction(1,10)
                Real "-1/3" Fraction(-1,3)
                Real 0.10 0.1
                Real "-inf" -inf
                Complex "(1+2j)" (1+2j)
                Complex "1e+23" 1e+23
                Numeric "-7" -7
                Numeric "1/2" Fraction(1,2)
                Numeric "2j" 2j
                Numeric "nan" nan
                Numeric "1e-07" 1e-07
                Numeric "1E-7" Decimal('1E-7')
                Numeric 1.50 Decimal('1.50')
                Numeric "-Infinity" Decimal('-Infinity')
                Numeric "sNaN12" Decimal('sNaN12')
                Numeric "0.1" refused
                Numeric 1.5 refused
                Numeric "one" refused
                Numeric {} refused
                Real "0.10000000000000000001" refused
                Real 1e400 refused
                Real "2j" refused
                Rational "nan" refused
                Integral "1/2" refused
                """;
        for (String line : cases.lines().toList()) {
            String[] parts = line.split(" ");
            Class<?> level = assertDoesNotThrow(() -> Class.forName("org.numtower." + parts[0]));
            if (parts[2].equals("refused")) {
                assertThrows(Exception.class, () -> library.read(parts[1], level), line);
            } else {
                assertEquals(
                        parts[2],
                        ((Numeric) library.read(parts[1], level)).repr().replace(" ", ""),
                        line);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aUsersTypeKeepsItsOwnForm(Library library) throws IOException {
        Money money = new Money(150, "EUR");
        String json = "{\"cents\":150,\"currency\":\"EUR\"}";
        assertEquals(json, library.write(money, Money.class));
        assertEquals("[" + json + ",\"1\"]", library.write(List.of(money, Int.ONE), listOf(Numeric.class)));
        assertEquals(money, library.read(json, Money.class));
        assertEquals(library == Library.GSON ? "{\"code\":5}" : "\"#5\"", library.write(new Coded(5), Real.class));
    }

    @Test
    void aUsersSerializerStillWritesTheirType() throws IOException {
        var two = new com.fasterxml.jackson.databind.ObjectMapper()
                .registerModule(new com.fasterxml.jackson.databind.module.SimpleModule()
                        .addSerializer(
                                Money.class, com.fasterxml.jackson.databind.ser.std.ToStringSerializer.instance));
        var three = tools.jackson.databind.json.JsonMapper.builder()
                .addModule(new tools.jackson.databind.module.SimpleModule()
                        .addSerializer(Money.class, tools.jackson.databind.ser.std.ToStringSerializer.instance))
                .build();
        Money money = new Money(150, "EUR");
        assertEquals("\"" + money + "\"", two.writeValueAsString(money));
        assertEquals("\"" + money + "\"", three.writeValueAsString(money));
    }

    record Tagged(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) List<Numeric> items) {}

    @ParameterizedTest
    @EnumSource(names = {"JACKSON_2", "JACKSON_3"})
    void typeIdsAreKept(Library library) throws IOException {
        assertEquals(
                "{\"items\":[[\"org.numtower.Float64\",\"0.1\"],{\"@class\":\"org.numtower.JsonTest$Money\",\"cents\":1,\"currency\":\"EUR\"}]}",
                library.write(new Tagged(List.of(Float64.of(0.1), new Money(1, "EUR"))), Tagged.class));
    }
}
