package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numtower.text.FloatText;

/** What {@link PythonTextTest} cannot see: messages, indexes, limits and round trips. */
class NumberParserTest {
    private final Random random = new Random(1);

    @Test
    void readsIntegersOfEveryRadixAroundTheWordAndLimbEdges() {
        for (int radix = 2; radix <= 36; radix++) {
            for (int length = 1; length <= 70; length++) {
                BigInteger largest = BigInteger.valueOf(radix).pow(length).subtract(BigInteger.ONE);
                BigInteger negative = new BigInteger(largest.bitLength(), random).negate();
                for (BigInteger value : new BigInteger[] {largest, negative}) {
                    String text = value.toString(radix);
                    assertEquals(value, Int.parse(text, radix).toBigInteger(), text);
                    String dressed = " " + text.toUpperCase(Locale.ROOT) + "\n";
                    assertEquals(value, Int.parse(dressed, radix).toBigInteger(), dressed);
                }
            }
        }
    }

    @Test
    void readsLongRunsOfLeadingZerosToTheCanonicalValue() {
        assertEquals(Int.ZERO, Int.parse("-" + "0".repeat(50)));
        assertEquals(Int.of(Long.MIN_VALUE), Int.parse("-" + "0".repeat(50) + "9223372036854775808"));
    }

    @Test
    void readsBackEveryTextOfAFloat() {
        for (int i = 0; i < 3000; i++) {
            double x = Double.longBitsToDouble(random.nextLong());
            double y = i % 2 == 0 ? -0.0 : random.nextInt(1000) / 8.0;
            assertEquals(x, NumberParser.parseDouble(FloatText.repr(x)));
            assertEquals(x, NumberParser.parseHexDouble(FloatText.hex(x)));
            Complex128 z = NumberParser.parseComplex(FloatText.complex(y, x));
            assertEquals(y, z.real().doubleValue());
            assertEquals(x, z.imag().doubleValue());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            int      | ""      | 0 | expected a digit but the text ends
            int      | -       | 1 | expected a digit but the text ends
            int      | 12x     | 2 | unexpected 'x'
            int      | 1__0    | 2 | expected a digit after the underscore but found '_'
            int      | 𝟗𝟗!     | 4 | unexpected '!'
            int      | 1\u200b | 1 | unexpected U+200B
            prefixed | 0b2     | 2 | expected a digit in base 2 but found '2'
            prefixed | -010    | 1 | base 0 allows no leading zero
            Fraction | 1/-2    | 2 | expected a digit but found '-'
            Fraction | 1.5/2   | 3 | unexpected '/'
            float    | 7.5d    | 3 | unexpected 'd'
            float    | 1e      | 2 | expected a digit but the text ends
            float    | nil     | 0 | expected a digit, inf or nan
            fromhex  | 0x.p1   | 3 | expected a hexadecimal digit
            fromhex  | 0x1_0   | 3 | unexpected '_'
            complex  | 1+2     | 3 | expected 'j'
            complex  | (1+2j   | 5 | expected ')'
            Decimal  | " 1__x" | 4 | unexpected 'x'
            Decimal  | -Inf    | 1 | only a DecimalContext reads an infinity or a NaN
            Decimal  | NaN     | 0 | only a DecimalContext reads an infinity or a NaN
            Decimal  | sNaN    | 0 | only a DecimalContext reads an infinity or a NaN
            """)
    void namesTheIndexAndTheCause(String grammar, String text, int index, String cause) {
        NumberParseException e = assertThrows(NumberParseException.class, () -> parse(grammar, text));
        assertEquals(index, e.index(), e.getMessage());
        assertTrue(e.getMessage().contains("(index " + index + "): " + cause), e.getMessage());
    }

    @Test
    void quotesOnlyAPieceOfALongText() {
        String text = "1".repeat(100_000) + "x";
        assertEquals(
                "cannot read \"111111111111111111111111...11111111111111111111111x\" as an integer (index 100000): "
                        + "unexpected 'x'",
                assertThrows(NumberParseException.class, () -> Int.parse(text)).getMessage());
    }

    @Test
    void refusesARadixOutOfRange() {
        assertThrows(NumberParseException.class, () -> Int.parse("0", 1));
        assertThrows(NumberParseException.class, () -> Int.parse("0", 37));
    }

    @Test
    void limitsTheExponentOfAFractionToAMillion() {
        Int power = Int.TEN.pow(1_000_000);
        assertEquals(Fraction.of(power), Fraction.parse("1e1000000"));
        assertEquals(Fraction.of(Int.ONE, power), Fraction.parse("1e-1000000"));
        assertThrows(LimitException.class, () -> Fraction.parse("1e1000001"));
        assertThrows(LimitException.class, () -> Fraction.parse("1e-1000001"));
        assertThrows(LimitException.class, () -> Fraction.parse("1e" + "9".repeat(40)));
    }

    @Test
    void limitsTheScaleOfADecimalToAnInt() {
        assertEquals(
                BigDecimal.valueOf(1, Integer.MIN_VALUE),
                Decimal.parse("1e2147483648").toBigDecimal());
        assertEquals(
                BigDecimal.valueOf(1, Integer.MAX_VALUE),
                Decimal.parse("1e-2147483647").toBigDecimal());
        assertThrows(LimitException.class, () -> Decimal.parse("1e2147483649"));
        assertThrows(LimitException.class, () -> Decimal.parse("0.1e-2147483647"));
    }

    @Test
    void takesAnyExponentInAFloat() {
        assertEquals(Double.POSITIVE_INFINITY, NumberParser.parseDouble("1e" + "9".repeat(40)));
        assertEquals(-0.0, NumberParser.parseDouble("-1e-" + "9".repeat(40)));
        assertEquals(10.0, NumberParser.parseDouble("1e" + "0".repeat(40) + "1"));
        assertThrows(OverflowException.class, () -> NumberParser.parseHexDouble("0x1p" + "9".repeat(40)));
    }

    @Test
    @Tag("slow")
    void refusesMoreDigitsThanAnIntegerCanHoldUnlessTheyAreLeadingZeros() {
        assertThrows(LimitException.class, () -> Int.parse("z".repeat(420_000_000), 36));
        assertEquals(Int.ONE, Int.parse("0".repeat(440_000_000) + "1", 32));
    }

    private static Object parse(String grammar, String text) {
        return switch (grammar) {
            case "int" -> Int.parse(text);
            case "prefixed" -> Int.parse(text, 0);
            case "Fraction" -> Fraction.parse(text);
            case "float" -> Float64.parse(text);
            case "fromhex" -> Float64.parseHex(text);
            case "complex" -> Complex128.parse(text);
            case "Decimal" -> Decimal.parse(text);
            default -> throw new AssertionError(grammar);
        };
    }
}
