package org.numtower.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.OptBoolean;
import com.google.gson.reflect.TypeToken;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Integral;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.Real;

/** Each Jackson must treat these numbers as it treats a {@code BigInteger} and a {@code BigDecimal}. */
class LikeBigNumbersTest {
    private static final String REFUSED = "refused";
    private static final List<Mapper> JSON = Mapper.both("json");
    private static final List<Mapper> XML = Mapper.both("xml");
    private static final List<Mapper> YAML = Mapper.both("yaml");
    private static final Map<String, List<Mapper>> CONFIGURED = new HashMap<>();

    /** The field after the number shows whether the parser was left in the right place. */
    static class Plain<T> {
        public T rate;
        public String n;

        T rate() {
            return rate;
        }
    }

    static final class Empty<T> extends Plain<T> {
        @JsonSetter(nulls = Nulls.AS_EMPTY)
        public void setRate(T value) {
            rate = value;
        }
    }

    static final class Strict<T> extends Plain<T> {
        @JsonFormat(lenient = OptBoolean.FALSE)
        public void setRate(T value) {
            rate = value;
        }
    }

    record Bare<T>(
            @JsonFormat(shape = JsonFormat.Shape.NUMBER) T rate) {}

    record BareList<T>(
            @JsonFormat(shape = JsonFormat.Shape.NUMBER) List<T> rates) {}

    record Quoted<T>(
            @JsonFormat(shape = JsonFormat.Shape.STRING) T rate) {}

    record Tagged(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Numeric rate) {}

    private static Type of(Class<?> holder, Class<?> number) {
        return TypeToken.getParameterized(holder, number).getType();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "+UNWRAP_SINGLE_VALUE_ARRAYS",
                "+ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT",
                "+ACCEPT_EMPTY_STRING_AS_NULL_OBJECT",
                "-ACCEPT_FLOAT_AS_INT",
                "+USE_BIG_DECIMAL_FOR_FLOATS"
            })
    void jsonIsReadAlike(String feature) {
        String values = "{'12':true}|{}|{'':'12'}|''|' '|'null'|null|true|[]|[12]|['12']|[[12]]|[1,2]|[null]|12|-0|12.0"
                + "|1e2|-0.0|'12'|' 12 '|'+12'|'012'|'twelve'|123456789012345678901234567890";
        for (String value : values.split("\\|")) {
            String json = ("{'rate':" + value + ",'n':'3'}").replace('\'', '"');
            assertReadAlike(feature.isEmpty() ? JSON : mappers(feature), Plain.class, json);
        }
    }

    private static List<Mapper> mappers(String feature) {
        return CONFIGURED.computeIfAbsent(feature, each -> Mapper.both("json", each));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<rate>12</rate>",
                "<rate> 12 </rate>",
                "<rate/>",
                "<rate></rate>",
                "<rate unit='EUR'>12</rate>",
                "<rate unit='EUR'/>",
                "<rate><inner>12</inner></rate>",
                "<rate xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:nil='true'/>"
            })
    void xmlIsReadAlike(String element) {
        assertReadAlike(XML, Plain.class, "<r>" + element + "<n>3</n></r>");
    }

    @Test
    void xmlReadsWhatItWrote() {
        for (Mapper mapper : XML) {
            for (Fraction rate : new Fraction[] {null, Fraction.of(1, 3)}) {
                Plain<Fraction> plain = new Plain<>();
                plain.rate = rate;
                Type type = of(Plain.class, Fraction.class);
                assertEquals(rate, ((Plain<?>) mapper.read(mapper.write(plain, type), type)).rate());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"010", "-010", "0o10", "0x1F", "0b11", "1_000", "+12", "12.0", "1_0.0", "1e+2", "~", "''"})
    void yamlIsReadAlike(String value) {
        // Where YAML calls a value a string, the type's own grammar reads it, and that has underscores.
        for (Mapper mapper : YAML) {
            String yaml = "rate: " + value + "\nn: '3'";
            if (value.contains("_")
                    && outcome(mapper, Plain.class, BigDecimal.class, yaml).equals(REFUSED)) {
                assertTrue(outcome(mapper, Plain.class, Int.class, yaml).matches("1000 3|refused"));
            } else {
                assertReadAlike(List.of(mapper), Plain.class, yaml);
            }
        }
    }

    @Test
    void aNullCanBeReadAsZero() {
        assertReadAlike(JSON, Empty.class, "{\"rate\":null,\"n\":\"3\"}");
        assertEquals("0 3", outcome(JSON.get(0), Empty.class, Decimal.class, "{\"rate\":null,\"n\":\"3\"}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"NaN\"", "\"nan\"", "\"-Infinity\"", "\"sNaN\"", "\"12\"", "12", "\"\""})
    void aFormatThatIsNotLenientReadsOnlyFiniteNumbers(String value) {
        assertReadAlike(JSON, Strict.class, "{\"rate\":" + value + ",\"n\":\"3\"}");
    }

    @Test
    void theStoredStringIsReadEvenWhereScalarsAreNotCoerced() {
        for (Mapper mapper : mappers("-ALLOW_COERCION_OF_SCALARS")) {
            assertEquals(Int.TEN, mapper.read("\"10\"", Int.class));
            assertEquals(Int.TEN, mapper.read("10", Decimal.class));
            assertReadAlike(List.of(mapper), Plain.class, "{\"rate\":\"\",\"n\":\"3\"}");
        }
    }

    @Test
    void anIntegerRefusesWhatABigIntegerWouldCut() {
        for (Mapper mapper : JSON) {
            assertEquals(BigInteger.ONE, mapper.read("1.5", BigInteger.class));
            assertEquals(REFUSED, outcome(() -> mapper.read("1.5", Int.class)));
            assertNull(mapper.read("\"\"", Int.class));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-7", "1.50", "1E+3", "-1.5E-9", "0E-10", "1E+9999", "1E+10000", "1E-10000"})
    void decimalsAreWrittenAlike(String text) {
        for (List<Mapper> mappers : List.of(JSON, mappers("+WRITE_BIGDECIMAL_AS_PLAIN"), XML, YAML)) {
            for (Mapper mapper : mappers) {
                assertWrittenAlike(mapper, new BigDecimal(text), Decimal.parse(text));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-7", "123456789012345678901234567890"})
    void integersAreWrittenAlike(String text) {
        for (List<Mapper> mappers : List.of(JSON, XML, YAML)) {
            for (Mapper mapper : mappers) {
                assertWrittenAlike(mapper, new BigInteger(text), Int.parse(text));
                assertWrittenAlike(mapper, new BigInteger(text), Fraction.parse(text));
            }
        }
    }

    @Test
    void aValueIsBareOnlyWhereThatReadsBack() {
        List<Numeric> bare = List.of(Fraction.of(-1, 8), Fraction.of(1, 10).pow(30), Float64.of(0.1), Float64.of(-0.0));
        List<Numeric> quoted = List.of(
                Fraction.of(1, 3),
                Fraction.of(1, 2).pow(2_000),
                Int.TEN.pow(1_000),
                Float64.of(Double.NaN),
                Complex128.of(1, 2),
                Decimal.NEGATIVE_INFINITY,
                (Numeric) JSON.get(0).read("\"-0.00\"", Decimal.class),
                (Numeric) JSON.get(0).read("\"1E+5000000000\"", Decimal.class));
        for (Mapper mapper : JSON) {
            for (List<Numeric> values : List.of(bare, quoted)) {
                for (Numeric value : values) {
                    Type type = of(Bare.class, value.getClass());
                    String json = mapper.write(new Bare<>(value), type);
                    assertEquals(values == quoted, json.endsWith("\"}"), json);
                    assertEquals(value.repr(), ((Numeric) ((Bare<?>) mapper.read(json, type)).rate()).repr());
                }
            }
        }
    }

    @Test
    void aTypeIdBringsTheClassBack() {
        for (Mapper mapper : JSON) {
            String json = mapper.write(new Tagged(Fraction.of(3)), Tagged.class);
            assertEquals(
                    "Fraction(3, 1)",
                    ((Tagged) mapper.read(json, Tagged.class)).rate().repr());
            assertThrows(RuntimeException.class, () -> mapper.read("{\"rate\":\"3\"}", Tagged.class));
        }
    }

    private static void assertWrittenAlike(Mapper mapper, Number big, Numeric value) {
        for (Class<?> declared : List.of(value.getClass(), Numeric.class)) {
            assertEquals(
                    outcome(() -> mapper.write(new Bare<>(big), of(Bare.class, big.getClass()))),
                    outcome(() -> mapper.write(new Bare<>(value), of(Bare.class, declared))));
            assertEquals(
                    outcome(() -> mapper.write(new BareList<>(List.of(big)), of(BareList.class, big.getClass()))),
                    outcome(() -> mapper.write(new BareList<>(List.of(value)), of(BareList.class, declared))));
            assertEquals(
                    outcome(() -> mapper.write(new Quoted<>(big), of(Quoted.class, big.getClass()))),
                    outcome(() -> mapper.write(new Quoted<>(value), of(Quoted.class, declared))));
        }
    }

    private static void assertReadAlike(List<Mapper> mappers, Class<?> holder, String text) {
        List<Class<?>> others =
                List.of(Decimal.class, Fraction.class, Float64.class, Complex128.class, Rational.class, Real.class);
        for (Mapper mapper : mappers) {
            for (Class<?> type : List.of(Int.class, Integral.class)) {
                assertEquals(
                        outcome(mapper, holder, BigInteger.class, text),
                        outcome(mapper, holder, type, text),
                        text + " as " + type + " by " + mapper);
            }
            for (Class<?> type : others) {
                assertEquals(
                        outcome(mapper, holder, BigDecimal.class, text),
                        outcome(mapper, holder, type, text),
                        text + " as " + type + " by " + mapper);
            }
        }
    }

    /** Returns the number, to a float's precision since some of the types are floats, and the field after it. */
    private static String outcome(Mapper mapper, Class<?> holder, Class<?> type, String text) {
        return outcome(() -> {
            Plain<?> read = (Plain<?>) mapper.read(text, of(holder, type));
            Object rate = read.rate() instanceof Complex128 complex ? complex.real() : read.rate();
            return (rate instanceof Number number ? Fraction.from(number.doubleValue()) : rate) + " " + read.n;
        });
    }

    private static String outcome(Supplier<Object> work) {
        try {
            return String.valueOf(work.get());
        } catch (UncheckedIOException | tools.jackson.core.JacksonException e) {
            return REFUSED;
        }
    }
}
