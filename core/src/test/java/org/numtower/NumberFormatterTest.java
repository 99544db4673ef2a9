package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@link PythonTextTest} cannot see: rounding at scale, messages, limits and {@code %s}. */
class NumberFormatterTest {
    private final Random random = new Random(1);

    @Test
    void roundsAFractionOnceAsBigDecimalDoes() {
        for (int i = 0; i < 2000; i++) {
            BigInteger numerator = new BigInteger(random.nextInt(200), random);
            BigInteger denominator = i % 2 == 0
                    ? new BigInteger(random.nextInt(200), random).add(BigInteger.ONE)
                    : BigInteger.TWO.pow(random.nextInt(12));
            Fraction x = Fraction.of(numerator, denominator);
            int precision = random.nextInt(12);
            BigDecimal above = new BigDecimal(numerator);
            BigDecimal below = new BigDecimal(denominator);
            String where = x + " to " + precision;
            assertEquals(
                    above.divide(below, precision, RoundingMode.HALF_EVEN).toPlainString(),
                    x.format("." + precision + "f"),
                    where);
            assertEquals(
                    above.divide(below, new MathContext(precision + 1, RoundingMode.HALF_EVEN))
                            .stripTrailingZeros(),
                    new BigDecimal(x.format("." + precision + "e")).stripTrailingZeros(),
                    where);
        }
    }

    @Test
    void roundsAFloatOnceFromItsExactValue() {
        assertEquals("2.67", Float64.of(2.675).format(".2f"));
        for (int i = 0; i < 500; i++) {
            double x = Math.abs(Math.scalb(random.nextDouble(), random.nextInt(-1074, 200)));
            int precision = random.nextInt(1100);
            assertEquals(
                    new BigDecimal(x)
                            .setScale(precision, RoundingMode.HALF_EVEN)
                            .toPlainString(),
                    Float64.of(x).format("." + precision + "f"),
                    Double.toHexString(x) + " to " + precision);
        }
    }

    @Test
    void formatsAFractionFarBeyondTheRangeOfAFloat() {
        assertEquals("3.33e+4999", Fraction.parse("1e5000").divide(3).format(".2e"));
        assertEquals("3.33e-5001", Fraction.parse("1e-5000").divide(3).format(".3g"));
    }

    @Test
    void convertsAnIntegerToAFloatUnderAFloatType() {
        assertEquals("9007199254740992", Int.of((1L << 53) + 1).format(".0f"));
        assertThrows(OverflowException.class, () -> Int.TEN.pow(400).format("e"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -0.001    | z.2f   | 0.00
            -0.001    | .2f    | -0.00
            1234.5678 | _.4_f  | 1_234.567_8
            12        | #f     | 12.
            1.5E+3    | N      | 1.5E+3
            1234.5    | 0=10,  | 0001,234.5
            1234.5    | 010,   | 0,001,234.5
            0         | .2e    | 0.00e+2
            """)
    void formatsTheRarerOptionsOfADecimal(String value, String spec, String expected) {
        assertEquals(expected, Decimal.parse(value).format(spec));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            int      | 8.2d  | 1 | a precision needs a type such as 'f'
            int      | +z    | 1 | 'z' needs a type such as 'f'
            int      | #c    | 0 | '#' cannot go with the type 'c'
            float    | ._n   | 1 | this separator cannot go with the type 'n'
            int      | 8,x   | 1 | this separator cannot go with the type 'x'
            int      | +c    | 0 | a sign cannot go with the type 'c'
            float    | 8.f   | 2 | expected a precision but found 'f'
            float    | 8d    | 1 | expected one of the types
            float    | ff    | 1 | unexpected 'f'
            Fraction | 08    | 0 | zero padding needs a type such as 'f'
            Fraction | >08f  | 1 | zero padding conflicts with an alignment
            complex  | +08   | 1 | zero padding is not allowed
            complex  | *=8   | 1 | the alignment '=' is not allowed
            Decimal  | *<08  | 2 | zero padding conflicts with an alignment
            """)
    void namesTheIndexAndTheCauseOfABadSpec(String type, String spec, int index, String cause) {
        Numeric value = switch (type) {
            case "int" -> Int.ONE;
            case "float" -> Float64.of(1);
            case "Fraction" -> Fraction.ONE;
            case "complex" -> Complex128.of(1, 1);
            default -> Decimal.parse("1");
        };
        NumberParseException e = assertThrows(NumberParseException.class, () -> value.format(spec));
        assertEquals(index, e.index(), e.getMessage());
        assertTrue(e.getMessage().contains(cause), e.getMessage());
    }

    @Test
    void limitsWidthAndPrecisionToTenMillion() {
        assertEquals(10_000_000, Int.ONE.format("10000000").length());
        assertEquals(10_000_002, Float64.of(0.1).format(".10000000f").length());
        for (Numeric value : List.of(Int.ONE, Fraction.ONE, Float64.of(1), Complex128.of(1, 1), Decimal.parse("1"))) {
            for (String spec : List.of("10000001", ".10000001f", "9".repeat(30), ".4294967297e")) {
                assertThrows(LimitException.class, () -> value.format(spec), value.repr() + " with " + spec);
            }
        }
        assertThrows(LimitException.class, () -> String.format(Locale.ROOT, "%10000001s", Int.ONE));
        assertThrows(LimitException.class, () -> String.format(Locale.ROOT, "%.10000001s", Int.ONE));
    }

    @Test
    void limitsTheExponentOfADecimalOnlyWhereItIsWrittenOut() {
        assertEquals(1_000_001, Decimal.parse("1e1000000").format("f").length());
        assertEquals(1_000_002, Decimal.parse("1e-1000000").format("f").length());
        assertThrows(LimitException.class, () -> Decimal.parse("1e1000001").format(".2f"));
        assertThrows(LimitException.class, () -> Decimal.parse("1e-1000001").format("f"));
        assertEquals("0.00", Decimal.parse("1e-2147483647").format(".2f"));
        assertEquals("0%", Decimal.parse("0e2147483647").format("%"));
        assertEquals("1.2e+2147483648", Decimal.parse("12e2147483647").format("e"));
    }

    @Test
    void honoursWidthAndFlagsInJavaFormats() {
        assertEquals("[  2/3] [2/3  ]", String.format(Locale.ROOT, "[%5s] [%<-5s]", Fraction.of(2, 3)));
        assertEquals("3/1", String.format(Locale.ROOT, "%#s", Fraction.of(3)));
        assertEquals(
                "1E+16 (1+INFJ)", String.format(Locale.ROOT, "%S %S", Float64.of(1e16), Complex128.parse("1+infj")));
    }

    @Test
    void takesAJavaPrecisionAsPlacesInEveryLocale() {
        assertEquals("  0.667", String.format(Locale.GERMANY, "%7.3s", Fraction.of(2, 3)));
        assertEquals("9007199254740993.0", String.format(Locale.GERMANY, "%.1s", Int.of((1L << 53) + 1)));
        assertEquals(
                "2.67 2.68", String.format(Locale.GERMANY, "%.2s %.2s", Float64.of(2.675), Decimal.parse("2.675")));
    }
}
