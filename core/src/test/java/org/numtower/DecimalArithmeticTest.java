package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds finite arithmetic against {@code BigDecimal}, on both sides of every word and limb edge. */
class DecimalArithmeticTest {
    /** Lengths around one to six limbs, which includes the end of the table of powers. */
    private static final int[] EDGES = {
        1, 2, 9, 16, 17, 18, 19, 20, 28, 34, 35, 36, 37, 38, 54, 55, 72, 73, 90, 91, 92, 109
    };

    private final Random random = new Random(12);

    @Test
    void everyPrecisionRoundsAsBigDecimalDoes() {
        for (int precision : EDGES) {
            for (int i = 0; i < 700; i++) {
                int length = random.nextBoolean() ? precision : edge();
                check(precision, operand(length), operand(random.nextBoolean() ? length : edge()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 415, 433, 1000, 5000})
    void longOperandsRoundAsBigDecimalDoes(int precision) {
        for (int i = 0; i < 60_000 / precision; i++) {
            check(precision, operand(precision), operand(precision - random.nextInt(3)));
        }
    }

    @Test
    void aProductJustBesideATieIsRoundedByItsLastDigit() {
        for (int cut : new int[] {19, 34, 100, 400}) {
            DecimalContext context = DecimalContext.of(cut);
            BigInteger unit = BigInteger.TEN.pow(cut);
            for (int i = 0; i < 60; i++) {
                BigInteger halves = unit.divide(BigInteger.TWO).multiply(BigInteger.valueOf(random.nextInt(2)));
                BigInteger nudge = BigInteger.valueOf(random.nextInt(3) - 1L);
                BigDecimal value = new BigDecimal(
                        randomDigits(cut).multiply(unit).add(halves).add(nudge));
                RoundingMode mode = mode();
                assertEquals(
                        value.round(new MathContext(cut, mode)),
                        context.withRounding(mode).round(Decimal.of(value)).toBigDecimal());
            }
        }
    }

    @Test
    void aQuotientWhoseLimbsAreAllOnesIsFound() {
        for (int i = 0; i < 200; i++) {
            BigInteger divisor = new BigInteger(random.nextInt(1, 60), random)
                    .add(BigInteger.ONE)
                    .shiftLeft(60)
                    .add(new BigInteger(60, random));
            BigInteger dividend = divisor.multiply(new BigInteger(59, random).setBit(58))
                    .shiftLeft(60)
                    .subtract(BigInteger.ONE);
            MathContext math =
                    new MathContext(dividend.divide(divisor).toString().length(), mode());
            assertEquals(
                    new BigDecimal(dividend).divide(new BigDecimal(divisor), math),
                    DecimalContext.from(math)
                            .divide(Decimal.from(Int.of(dividend)), Decimal.from(Int.of(divisor)))
                            .toBigDecimal());
        }
    }

    @Test
    void theExactContextNeverRounds() {
        DecimalContext exact = DecimalContext.EXACT;
        for (int i = 0; i < 3000; i++) {
            BigDecimal a = operand(edge());
            BigDecimal b = operand(edge());
            Decimal product = exact.multiply(Decimal.of(a), Decimal.of(b));
            assertEquals(a.multiply(b), product.toBigDecimal());
            assertEquals(a.add(b), exact.add(Decimal.of(a), Decimal.of(b)).toBigDecimal());
            assertEquals(a, exact.divide(product, Decimal.of(b)).toBigDecimal());
            assertEquals(
                    a.abs(), exact.sqrt(exact.pow(Decimal.of(a), Decimal.TWO)).toBigDecimal());
        }
    }

    @Test
    void theViewsAndMovesAreThoseOfBigDecimal() {
        for (int i = 0; i < 4000; i++) {
            BigDecimal a = i % 50 == 0 ? BigDecimal.valueOf(0, i % 7 - 3) : operand(i % 20 == 0 ? 300 : edge());
            Decimal x = Decimal.of(a);
            int places = random.nextInt(-40, 40);
            assertEquals(
                    List.of(a.scale(), a.precision(), Int.of(a.unscaledValue()), a.toString(), a.toPlainString()),
                    List.of(x.scale(), x.precision(), x.unscaledValue(), x.toString(), x.toPlainString()));
            assertEquals(a.toEngineeringString(), x.toEngineeringString());
            assertEquals(
                    List.of(
                            a.negate(),
                            a.abs(),
                            a.stripTrailingZeros(),
                            a.movePointLeft(places | 1),
                            a.movePointRight(places | 1),
                            a),
                    Stream.of(
                                    x.negateExact(),
                                    x.absExact(),
                                    x.stripTrailingZeros(),
                                    x.movePointLeft(places | 1),
                                    x.movePointRight(places | 1),
                                    Decimal.of(x.unscaledValue(), x.scale()))
                            .map(Decimal::toBigDecimal)
                            .toList());
        }
    }

    @Test
    void aShareIsTheExactProductRoundedOnce() {
        for (int i = 0; i < 3000; i++) {
            BigDecimal amount = operand(edge());
            Fraction factor = Fraction.of(random.nextInt(-40, 40), random.nextInt(1, 41));
            int scale = random.nextInt(-5, 30);
            RoundingMode mode = mode();
            assertEquals(
                    Decimal.of(Fraction.from(amount).multiply(factor).toBigDecimal(scale, mode))
                            .toString(),
                    Decimal.of(amount).multiply(factor, scale, mode).toString());
        }
    }

    @Test
    void allocatedPartsAddUpAndEachIsWithinAUnitOfItsShare() {
        for (int i = 0; i < 500; i++) {
            Decimal amount = Decimal.of(operand(edge()).setScale(2, RoundingMode.DOWN));
            List<Fraction> weights = Stream.generate(() -> Fraction.of(random.nextInt(1, 9), random.nextInt(1, 9)))
                    .limit(random.nextInt(1, 9))
                    .toList();
            List<Decimal> parts = amount.allocate(weights, 2);
            assertEquals(amount, parts.stream().reduce(Decimal.ZERO, DecimalContext.EXACT::add));
            for (int k = 0; k < weights.size(); k++) {
                Fraction share = amount.toFraction().multiply(weights.get(k)).divide(Fraction.sum(weights));
                assertTrue(
                        share.subtract(parts.get(k).toFraction()).abs().isLessThan(Fraction.of(1, 100)),
                        parts::toString);
                assertEquals(2, parts.get(k).scale());
            }
        }
    }

    private void check(int precision, BigDecimal a, BigDecimal b) {
        MathContext math = new MathContext(precision, mode());
        DecimalContext context = DecimalContext.from(math);
        Decimal x = Decimal.of(a);
        Decimal y = Decimal.of(b);
        String operands = math + " " + a + " " + b;
        assertEquals(a.add(b).round(math), context.add(x, y).toBigDecimal(), operands);
        assertEquals(a.subtract(b).round(math), context.subtract(x, y).toBigDecimal(), operands);
        assertEquals(a.multiply(b, math), context.multiply(x, y).toBigDecimal(), operands);
        assertEquals(a.multiply(b).add(a).round(math), context.fma(x, y, x).toBigDecimal(), operands);
        assertEquals(a.divide(b, math), context.divide(x, y).toBigDecimal(), operands);
        assertEquals(a.compareTo(b), x.compareTo(y), operands);
        BigDecimal whole = a.divide(b, 0, RoundingMode.DOWN);
        if (whole.precision() <= precision) {
            assertEquals(whole, context.divideInteger(x, y).toBigDecimal(), operands);
            assertEquals(
                    a.subtract(whole.multiply(b)).round(math),
                    context.remainder(x, y).toBigDecimal(),
                    operands);
        }
        int scale = a.scale() - random.nextInt(-2, a.precision() + 2);
        Decimal rounded =
                DecimalContext.EXACT.withRounding(math.getRoundingMode()).round(x, scale);
        assertEquals(a.setScale(scale, math.getRoundingMode()), rounded.toBigDecimal(), operands + " " + scale);
    }

    private int edge() {
        return EDGES[random.nextInt(EDGES.length)];
    }

    private RoundingMode mode() {
        return RoundingMode.values()[random.nextInt(RoundingMode.UNNECESSARY.ordinal())];
    }

    /** Returns a number that is not zero: random digits, or one beside a power of ten, of two or of five. */
    private BigDecimal operand(int length) {
        BigInteger nudge = BigInteger.valueOf(random.nextInt(3) - 1L);
        int zeros = random.nextInt(length);
        BigInteger digits = switch (random.nextInt(9)) {
            case 0 -> BigInteger.TEN.pow(length).add(nudge);
            case 1 ->
                BigInteger.ONE
                        .shiftLeft((length / 18 + 1) * 60 + random.nextInt(-1, 5))
                        .add(nudge);
            case 2 -> BigInteger.valueOf(random.nextBoolean() ? 5 : 2).pow(length);
            case 3 -> randomDigits(length - zeros).multiply(BigInteger.TEN.pow(zeros));
            default -> randomDigits(length);
        };
        int scale = length + (random.nextBoolean() ? random.nextInt(-2, 3) : random.nextInt(-60, 60));
        return new BigDecimal(random.nextBoolean() ? digits : digits.negate(), scale);
    }

    private BigInteger randomDigits(int length) {
        BigInteger least = BigInteger.TEN.pow(length - 1);
        return new BigInteger(4 * length + 8, random)
                .mod(least.multiply(BigInteger.valueOf(9)))
                .add(least);
    }
}
