package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FractionStyleTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0      | 0       | 0       | 0
            -12    | -12     | -12     | -12
            -1/2   | -1/2    | -½      | -0.5
            -7/6   | -1 1/6  | -1⅙     | -1.1(6)
            47/16  | 2 15/16 | 2¹⁵⁄₁₆  | 2.9375
            1/11   | 1/11    | ¹⁄₁₁    | 0.(09)
            101/10 | 10 1/10 | 10⅒     | 10.1
            """)
    void writesEachStyle(String value, String mixed, String unicode, String repeating) {
        Fraction x = Fraction.parse(value);
        assertEquals(mixed, FractionStyle.mixed().format(x));
        assertEquals(unicode, FractionStyle.unicode().format(x));
        assertEquals(repeating, FractionStyle.repeating().format(x));
    }

    @Test
    void usesCharactersThatUnicodeDecomposesToTheFraction() {
        for (int denominator = 2; denominator <= 20; denominator++) {
            for (int numerator = 1; numerator < denominator; numerator++) {
                Fraction x = Fraction.of(numerator, denominator);
                String decomposed = Normalizer.normalize(FractionStyle.unicode().format(x), Normalizer.Form.NFKC);
                assertEquals(x.toString(), decomposed.replace('⁄', '/'));
            }
        }
    }

    @Test
    void readsBackInEveryStyle() {
        for (int i = 0; i < 500; i++) {
            BigInteger numerator = new BigInteger(random.nextInt(130), random);
            Fraction x = Fraction.of(
                    i % 2 == 0 ? numerator : numerator.negate(), BigInteger.valueOf(random.nextInt(1, 2000)));
            for (FractionStyle style :
                    List.of(FractionStyle.mixed(), FractionStyle.unicode(), FractionStyle.repeating())) {
                assertEquals(x, FractionReader.lenient().parse(style.format(x)), style.format(x));
            }
        }
    }

    @Test
    void findsThePeriodThatLongDivisionFinds() {
        for (int denominator = 2; denominator <= 700; denominator++) {
            assertAgreesWithLongDivision(Fraction.of(random.nextInt(1, denominator), denominator));
        }
    }

    @Test
    void findsShortPeriodsOfLargeDenominators() {
        for (int i = 0; i < 200; i++) {
            Int denominator = Int.TEN
                    .pow(random.nextInt(1, 60))
                    .add(i % 2 == 0 ? 1 : -1)
                    .shiftLeft(random.nextInt(70))
                    .multiply(Int.of(5).pow(random.nextInt(70)));
            assertAgreesWithLongDivision(Fraction.of(Int.of(random.nextInt(1, 9)), denominator));
        }
    }

    @Test
    void limitsTheDigitsToTenThousandUnlessAsked() {
        Fraction longest = Fraction.of(Int.ONE, Int.TEN.pow(10_000).subtract(1));
        Fraction tooLong = longest.divide(10);
        assertEquals("0.(" + "0".repeat(9999) + "1)", FractionStyle.repeating().format(longest));
        LimitException e = assertThrows(
                LimitException.class, () -> FractionStyle.repeating().format(tooLong));
        assertTrue(e.getMessage().contains("limit of 10,000 digits"), e.getMessage());
        assertEquals(
                "0.0(" + "0".repeat(9999) + "1)",
                FractionStyle.repeating(10_001).format(tooLong));
    }

    @Test
    void doesNotCountTheWholePartTowardsTheLimit() {
        assertEquals("123456.5", FractionStyle.repeating(1).format(Fraction.parse("123456.5")));
        assertEquals("123456", FractionStyle.repeating(0).format(Int.of(123456)));
    }

    @Test
    void paysOnlyForTheDigitsThatItNeeds() {
        assertEquals("0.58(3)", FractionStyle.repeating(Integer.MAX_VALUE).format(Fraction.of(7, 12)));
        Fraction tiny = Fraction.of(Int.ONE, Int.ONE.shiftLeft(100_000_000));
        assertEquals(Optional.empty(), FractionStyle.repeating().tryFormat(tiny));
    }

    @Test
    void refusesANegativeLimit() {
        assertThrows(DomainException.class, () -> FractionStyle.repeating(-1));
    }

    /** Checks a positive value below 1 at the least limit that it fits, and at the one before. */
    private static void assertAgreesWithLongDivision(Fraction x) {
        BigInteger denominator = x.denominator().toBigInteger();
        BigInteger remainder = x.numerator().toBigInteger();
        StringBuilder places = new StringBuilder();
        Map<BigInteger, Integer> seen = new HashMap<>();
        while (remainder.signum() != 0 && seen.putIfAbsent(remainder, places.length()) == null) {
            BigInteger[] step = remainder.multiply(BigInteger.TEN).divideAndRemainder(denominator);
            places.append(step[0]);
            remainder = step[1];
        }
        int digits = places.length();
        if (remainder.signum() != 0) {
            places.insert(seen.get(remainder), "(").append(")");
        }
        assertEquals(Optional.of("0." + places), FractionStyle.repeating(digits).tryFormat(x), x.toString());
        assertEquals(Optional.empty(), FractionStyle.repeating(digits - 1).tryFormat(x), x.toString());
    }
}
