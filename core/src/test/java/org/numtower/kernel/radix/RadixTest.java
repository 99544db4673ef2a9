package org.numtower.kernel.radix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.kernel.NaturalOperands.allOnes;
import static org.numtower.kernel.NaturalOperands.around;
import static org.numtower.kernel.NaturalOperands.assertNatural;
import static org.numtower.kernel.NaturalOperands.edges;
import static org.numtower.kernel.NaturalOperands.natural;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.NaturalOperands;
import org.numtower.kernel.limbs.Limbs;

class RadixTest {
    private final NaturalOperands operands = new NaturalOperands(11);

    private static void check(BigInteger a, int radix) {
        String digits = a.toString(radix);
        assertEquals(digits, RadixPrinter.print(natural(a), radix), "radix " + radix);
        assertNatural(a, RadixParser.parse(digits, radix), a);
        String text = "-00" + digits.toUpperCase(Locale.ROOT) + "!";
        assertNatural(a, RadixParser.parse(text, 1, text.length() - 1, radix), a);
    }

    @Test
    void edgesConvertInEveryRadix() {
        for (int radix = 2; radix <= 36; radix++) {
            for (BigInteger a : edges()) {
                check(a, radix);
            }
        }
    }

    @Test
    void halvingHoldsAtEveryLengthAndAtPowersOfTheRadix() {
        for (int radix : new int[] {3, 10, 24, 35}) {
            for (int digits = 1; digits < 400; digits++) {
                BigInteger power = BigInteger.valueOf(radix).pow(digits);
                for (BigInteger a :
                        List.of(power, power.subtract(BigInteger.ONE), operands.ofBits(power.bitLength()))) {
                    String text = a.toString(radix);
                    int threshold = 1 + digits % 3;
                    assertEquals(text, RadixPrinter.print(natural(a), Radix.of(radix), threshold));
                    assertNatural(a, RadixParser.parse(text, 0, text.length(), Radix.of(radix), threshold), a);
                }
            }
        }
    }

    @Test
    void conversionsStraddleEachThreshold() {
        for (int n : around(
                RadixPrinter.LIMB_TABLE_THRESHOLD,
                RadixParser.WORDS_THRESHOLD,
                RadixPrinter.THRESHOLD,
                RadixParser.THRESHOLD,
                2 * RadixParser.THRESHOLD,
                DecimalTables.MAX_LENGTH,
                2 * DecimalTables.MAX_LENGTH)) {
            for (int radix : new int[] {7, 8, 10, 36}) {
                check(operands.ofLimbs(n), radix);
                check(allOnes(n * Limbs.BITS), radix);
            }
        }
    }

    @Test
    void decimalsOfEveryLengthThatTheTablesHoldConvert() {
        for (int digits = 100; digits < 2000; digits += 1 + operands.below(12)) {
            BigInteger power = BigInteger.TEN.pow(digits);
            check(power, 10);
            check(power.subtract(BigInteger.ONE), 10);
            check(allOnes(power.bitLength()), 10);
            check(operands.ofBits(power.bitLength()), 10);
        }
    }

    @Test
    void everyRunOfFourDigitsConvertsInEveryPartOfAWord() {
        for (int run = 0; run < 10_000; run++) {
            // A period of five moves the run through every place in a chunk.
            String digits = "1" + (Integer.toString(10_000 + run).substring(1) + "9").repeat(run % 16 == 0 ? 30 : 16);
            BigInteger value = new BigInteger(digits);
            assertEquals(digits, RadixPrinter.print(natural(value), 10));
            assertNatural(value, RadixParser.parse(digits, 10), value);
        }
    }

    @Test
    void theLimbTableAgreesAtEveryLengthAsItGrows() {
        for (int n = 1; n <= DecimalTables.MAX_LENGTH; n++) {
            for (BigInteger a : List.of(allOnes(n * Limbs.BITS), operands.ofLimbs(n))) {
                BigInteger[] step = {a};
                for (long group : LimbTable.groups(natural(a))) {
                    step = step[0].divideAndRemainder(BigInteger.valueOf(DecimalTables.GROUP_BASE));
                    assertEquals(step[1].longValue(), group, n + " limbs");
                }
                assertEquals(BigInteger.ZERO, step[0], n + " limbs");
            }
        }
    }

    @Test
    void longNumbersShareReciprocalsAndTransforms() {
        check(operands.uniform(250_000), 10);
        check(BigInteger.TEN.pow(50_000), 10);
        check(BigInteger.TEN.pow(50_000).subtract(BigInteger.ONE), 10);
    }
}
