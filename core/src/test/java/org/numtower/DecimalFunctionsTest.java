package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.real.ExactReal;

/** Holds a context's functions against {@link ExactReal}, also where a result is very near to a tie or a number. */
class DecimalFunctionsTest {
    private final Random random = new Random(7);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 16, 18, 19, 28, 34, 37, 100, 600})
    void everyFunctionIsCorrectlyRounded(int precision) {
        MathContext even = new MathContext(precision, RoundingMode.HALF_EVEN);
        for (int i = 0; i < (precision < 100 ? 60 : 12); i++) {
            MathContext math = new MathContext(precision, RoundingMode.values()[i % 7]);
            DecimalContext context = DecimalContext.from(math);
            Decimal x = operand(precision);
            Decimal y = i % 3 == 0 ? Decimal.from(random.nextInt(-60, 60)) : Decimal.of(random.nextInt(-9999, 9999), 3);
            ExactReal real = ExactReal.of(x.toFraction());
            check(real.sqrt().toBigDecimal(even), context.sqrt(x), x);
            check(real.exp().toBigDecimal(even), context.exp(x), x);
            check(real.negate().exp().toBigDecimal(even), context.exp(x.negateExact()), x);
            check(real.log().toBigDecimal(even), context.ln(x), x);
            check(real.log10().toBigDecimal(even), context.log10(x), x);
            check(real.pow(y.toFraction()).toBigDecimal(math), context.pow(x, y), x + " ** " + y + " " + math);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 18, 28, 60})
    void aResultJustBesideATieGoesToItsOwnSide(int precision) {
        DecimalContext context = DecimalContext.of(precision);
        for (int i = 0; i < 20; i++) {
            BigDecimal tie = new BigDecimal("1." + "3".repeat(precision - 2) + random.nextInt(10) + "5");
            ExactReal real = ExactReal.of(Fraction.from(tie));
            RoundingMode side = i % 2 == 0 ? RoundingMode.UP : RoundingMode.DOWN;
            MathContext fine = new MathContext(4 * precision + 30, side);
            BigDecimal expected = tie.round(new MathContext(precision, side));
            check(expected, context.ln(Decimal.of(real.exp().toBigDecimal(fine))), tie);
            check(expected, context.exp(Decimal.of(real.log().toBigDecimal(fine))), tie);
            check(expected, context.pow(Decimal.of(real.cbrt().toBigDecimal(fine)), Decimal.from(3)), tie);
        }
    }

    /** Returns a positive number below 1,000: random digits, or a neighbour of 1. */
    private Decimal operand(int precision) {
        int length = random.nextInt(1, 2 * precision + 10);
        BigInteger digits = new BigInteger(3 * length, random).add(BigInteger.ONE);
        if (random.nextInt(4) == 0) {
            BigDecimal distance = BigDecimal.valueOf(random.nextBoolean() ? 5 : -5, length);
            return Decimal.of(BigDecimal.ONE.add(distance));
        }
        return Decimal.of(new BigDecimal(digits, length + random.nextInt(-3, 8)));
    }

    private static void check(BigDecimal expected, Decimal actual, Object operands) {
        assertEquals(Decimal.of(expected), actual, operands::toString);
    }
}
