package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the methods for money, and the one-word paths under them, to {@code BigDecimal} at the edges of a word. */
class DecimalMoneyTest {
    private static final MathContext DEFAULT = new MathContext(28, RoundingMode.HALF_EVEN);

    private static final List<BigInteger> EDGES = Stream.of(
                    IntStream.of(0, 1, 2, 31, 32, 51, 52, 53, 59, 60, 62, 63, 64, 119, 120)
                            .mapToObj(BigInteger.TWO::pow),
                    IntStream.of(1, 2, 8, 9, 15, 16, 17, 18, 19, 27, 28, 36).mapToObj(BigInteger.TEN::pow),
                    IntStream.of(1, 2, 3, 18, 19, 27, 28).mapToObj(BigInteger.valueOf(5)::pow),
                    IntStream.of(1, 2, 9, 18)
                            .mapToObj(n -> BigInteger.TWO.pow(63).divide(BigInteger.TEN.pow(n))),
                    // The last is where a decimal stops being packed.
                    Stream.of(
                            BigInteger.TWO.pow(63).sqrt(),
                            BigInteger.TEN.pow(28).shiftRight(60).shiftLeft(60)))
            .flatMap(stream -> stream)
            .toList();

    private final Random random = new Random(19);

    @Test
    void arithmeticAgreesWithBigDecimal() {
        for (int i = 0; i < 12_000; i++) {
            BigDecimal a = operand();
            BigDecimal b = operand();
            Decimal x = Decimal.of(a);
            Decimal y = Decimal.of(b);
            int scale = scale();
            RoundingMode mode = mode();
            Supplier<String> label = () -> a + " " + b + " " + scale + " " + mode;
            check(() -> a.add(b), () -> x.addExact(y), label);
            check(() -> a.subtract(b), () -> x.subtractExact(y), label);
            check(() -> a.multiply(b), () -> x.multiplyExact(y), label);
            check(() -> a.add(b).round(DEFAULT), () -> x.add(y), label);
            check(() -> a.subtract(b).round(DEFAULT), () -> x.subtract(y), label);
            check(() -> a.multiply(b, DEFAULT), () -> x.multiply(y), label);
            check(() -> a.multiply(b).setScale(scale, mode), () -> x.multiply(y, scale, mode), label);
            check(() -> a.divide(b, scale, mode), () -> x.divide(y, scale, mode), label);
            MathContext math = new MathContext(1 + i % 20, mode);
            DecimalContext context = DecimalContext.from(math);
            check(() -> a.subtract(b).round(math), () -> unsigned(context.subtract(x, y)), label);
            check(() -> a.multiply(b, math), () -> unsigned(context.multiply(x, y)), label);
            check(() -> a.divide(b, math), () -> unsigned(context.divide(x, y)), label);
            check(() -> a.min(b), () -> x.min(y), label);
            check(() -> a.max(b), () -> x.max(y), label);
            assertEquals(a.compareTo(b), x.compareTo(y), label);
            assertEquals(a.compareTo(b) == 0, x.equals(y), label);
        }
    }

    @Test
    void roundingAndConversionsAgreeWithBigDecimal() {
        for (int i = 0; i < 12_000; i++) {
            BigDecimal a = operand();
            Decimal x = Decimal.of(a);
            int scale = scale();
            RoundingMode mode = mode();
            Supplier<String> label = () -> a + " " + scale + " " + mode;
            check(() -> within28Digits(a.setScale(scale, mode)), () -> x.round(scale, mode), label);
            check(() -> a.setScale(0, mode), () -> Decimal.from(x.round(mode)), label);
            check(() -> a.negate(DEFAULT), x::negate, label);
            check(() -> a.abs(DEFAULT), x::abs, label);
            check(a::negate, x::negateExact, label);
            check(a::abs, x::absExact, label);
            check(() -> a, () -> Decimal.parse(a.toString()), label);
            assertEquals(a.toString(), x.toString());
            assertEquals(a.toPlainString(), x.toPlainString());
            assertEquals(Double.parseDouble(a.toString()), x.doubleValue(), label);
            BigInteger power = BigInteger.TEN.pow(Math.abs(a.scale()));
            Fraction exact = a.scale() < 0
                    ? Fraction.of(a.unscaledValue().multiply(power), BigInteger.ONE)
                    : Fraction.of(a.unscaledValue(), power);
            assertEquals(exact.toString(), Fraction.from(a).toString());
            assertEquals(exact.hashCode(), x.hashCode(), label);
            BigDecimal shortest = a.stripTrailingZeros();
            check(() -> shortest.setScale(Math.max(0, shortest.scale())), () -> Decimal.from(exact), label);
        }
    }

    @Test
    void fractionsAreRoundedOnceAsBigDecimalDivides() {
        for (int i = 0; i < 8_000; i++) {
            BigDecimal a = operand();
            BigDecimal n = new BigDecimal(digits());
            BigDecimal d = new BigDecimal(digits().abs().max(BigInteger.ONE));
            Fraction ratio = Fraction.of(n.toBigInteger(), d.toBigInteger());
            int scale = scale();
            RoundingMode mode = mode();
            Supplier<String> label = () -> a + " " + ratio + " " + scale + " " + mode;
            check(() -> n.divide(d, scale, mode), () -> Decimal.from(ratio, scale, mode), label);
            check(
                    () -> a.multiply(n).divide(d, scale, mode),
                    () -> Decimal.of(a).multiply(ratio, scale, mode),
                    label);
            if (mode != RoundingMode.UNNECESSARY) {
                assertEquals(n.divide(d, scale, mode), ratio.toBigDecimal(scale, mode), label);
                assertEquals(Fraction.from(n.divide(d, scale, mode)), ratio.round(scale, mode), label);
            }
        }
    }

    @Test
    void aQuotientThatRoundsUpPastTheGreatestLongIsRight() {
        // (2^64 - 1) / 2, of either sign.
        for (int sign : new int[] {1, -1}) {
            Decimal half =
                    Decimal.from(sign * 0xFFFF_FFFFL).multiply(Fraction.of(0x1_0000_0001L, 2), 0, RoundingMode.UP);
            assertEquals(Int.of(sign).shiftLeft(63), half.unscaledValue());
        }
    }

    @Test
    void shortTextsAreReadAsAContextReadsThem() {
        for (int i = 0; i < 8_000; i++) {
            StringBuilder text = new StringBuilder(random.nextBoolean() ? "-" : "");
            random.ints(random.nextInt(random.nextBoolean() ? 4 : 22), 0, 10).forEach(text::append);
            for (int marks = random.nextInt(3); marks > 0; marks--) {
                text.insert(random.nextInt(text.length() + 1), "......-+/:_ ".charAt(random.nextInt(12)));
            }
            check(
                    () -> DecimalContext.EXACT.parse(text.toString()).toBigDecimal(),
                    () -> Decimal.parse(text.toString()),
                    text::toString);
        }
    }

    @Test
    void everyGroupOfFourDigitsIsPrintedInEveryPlace() {
        for (long group = 0; group < 10_000; group++) {
            for (long digits : new long[] {group, -group * 1_0001_0001_0001L}) {
                assertEquals(
                        BigDecimal.valueOf(digits, 2).toString(),
                        Decimal.of(digits, 2).toString());
            }
        }
    }

    @Test
    void everydayCallsAllocateOnlyTheirResult() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Decimal rate = Decimal.parse("1.075");
        List<UnaryOperator<Decimal>> calls = List.of(
                x -> x.add(x),
                x -> x.subtractExact(rate),
                x -> x.multiply(rate),
                x -> x.round(0),
                x -> x.multiply(rate, 2, RoundingMode.HALF_UP),
                x -> x.divide(rate, 2, RoundingMode.HALF_UP),
                x -> Decimal.of(x.hashCode() + x.compareTo(rate), 0),
                x -> Decimal.parse("-19.99"));
        for (Decimal x : List.of(Decimal.parse("19.99"), Decimal.parse("-1234567890123456789012.34"))) {
            for (UnaryOperator<Decimal> call : calls) {
                // The first calls load classes.
                Decimal first = call.apply(x);
                assertEquals(first, call.apply(x));
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int i = 0; i < 1000; i++) {
                    assertEquals(first, call.apply(x));
                }
                // A decimal is 32 bytes, or 40 where references are not compressed. Any other way takes over 64.
                long bytes = (threads.getCurrentThreadAllocatedBytes() - before) / 1000;
                assertTrue(bytes <= 48, "call " + calls.indexOf(call) + " on " + x + " takes " + bytes);
            }
        }
    }

    @Test
    void scalesAtTheEndsOfAShortAreKept() {
        for (int scale : new int[] {32_766, 32_767, 32_768, 65_538, -32_767, -32_768, -32_769}) {
            BigDecimal a = BigDecimal.valueOf(-125, scale);
            Decimal x = Decimal.of(-125, scale);
            check(() -> a.multiply(a), () -> x.multiply(x), a::toString);
            check(() -> a.add(a), () -> x.add(x), a::toString);
            check(() -> a.setScale(scale + 1), () -> x.round(scale + 1), a::toString);
            check(() -> a.setScale(scale - 1, RoundingMode.HALF_EVEN), () -> x.round(scale - 1), a::toString);
            assertEquals(x.toFraction().hashCode(), x.hashCode());
        }
    }

    @Test
    void exactMethodsRefuseWhatIsTooLongToWriteOut() {
        Decimal huge = Decimal.parse("1e99999999");
        assertThrows(LimitException.class, () -> huge.addExact(Decimal.ONE));
        assertThrows(LimitException.class, () -> Decimal.ZERO.subtractExact(huge));
        assertThrows(LimitException.class, () -> huge.divide(Decimal.TWO, 2, RoundingMode.UP));
        assertThrows(LimitException.class, () -> Decimal.TWO.multiply(huge, 2, RoundingMode.UP));
        assertThrows(LimitException.class, () -> Decimal.from(Fraction.of(1, 3), 2_000_000, RoundingMode.UP));
        Decimal tiny = Decimal.of(1, Integer.MAX_VALUE);
        assertThrows(LimitException.class, () -> tiny.multiplyExact(tiny));
        assertEquals("2E+99999999", Decimal.sum(List.of(huge, huge)).toString());
        assertEquals("0.01", Decimal.ONE.divide(huge, 2, RoundingMode.UP).toString());
        assertEquals("0.00", Decimal.ZERO.multiply(huge, 2, RoundingMode.UP).toString());
    }

    @Test
    void whatHasNoAnswerIsRefused() {
        RoundingMode up = RoundingMode.UP;
        assertThrows(DivisionByZeroException.class, () -> Decimal.ONE.divide(Decimal.ZERO, 2, up));
        assertThrows(DomainException.class, () -> Decimal.from(Fraction.of(1, 3)));
        assertThrows(DomainException.class, () -> Decimal.ONE.divide(Decimal.NAN, 2, up));
        assertThrows(OverflowException.class, () -> Decimal.POSITIVE_INFINITY.multiply(Decimal.ZERO, 2, up));
        assertThrows(DomainException.class, () -> Decimal.ONE.min(DecimalContext.EXACT.parse("sNaN")));
        assertEquals(Decimal.ONE, Decimal.NAN.max(Decimal.ONE));
        assertEquals(Decimal.ONE, Decimal.ONE.min(Decimal.NAN));
        assertEquals(Decimal.NAN, Decimal.NAN.addExact(Decimal.ONE));
    }

    @Test
    void aSumKeepsEveryDigitAndAPowerRounds() {
        List<Decimal> terms =
                Stream.of("1e30", "0.10", "-1e30").map(Decimal::parse).toList();
        assertEquals("0.10", Decimal.sum(terms).toString());
        assertEquals("0", Decimal.sum(List.of()).toString());
        assertEquals("1.157625", Decimal.parse("1.05").pow(3).toString());
        assertEquals("0.1111111111111111111111111111", Decimal.from(3).pow(-2).toString());
    }

    @Test
    void fractionsHaveALesserAndAGreater() {
        Fraction third = Fraction.of(1, 3);
        Fraction half = Fraction.of(1, 2);
        assertSame(third, half.min(third));
        assertSame(third, third.min(half));
        assertSame(half, half.max(third));
        assertSame(half, third.max(half));
    }

    @Test
    void allocationAgreesWithSortingTheExactRemainders() {
        for (int i = 0; i < 1000; i++) {
            // Some weights are equal, and some differ far below the bits of a remainder that are kept.
            List<Fraction> weights = Stream.generate(() -> Fraction.of(random.nextInt(1, 7), random.nextInt(1, 3))
                            .add(Fraction.of(random.nextInt(3), 1L << 62)))
                    .limit(random.nextInt(1, 12))
                    .toList();
            Int units = Int.of(random.nextInt(200));
            Fraction rate = Fraction.of(units).divide(Fraction.sum(weights));
            List<Fraction> shares = weights.stream().map(rate::multiply).toList();
            List<Int> parts =
                    new ArrayList<>(shares.stream().map(Fraction::floor).toList());
            IntStream.range(0, parts.size())
                    .boxed()
                    .sorted(Comparator.comparing(k -> shares.get(k).floorMod(1).negate()))
                    .limit(Fraction.of(units).subtract(Fraction.sum(parts)).longValueExact())
                    .forEach(k -> parts.set(k, parts.get(k).add(1)));
            assertEquals(parts, Decimal.from(units).allocate(weights, 0), units + " by " + weights);
        }
    }

    @Test
    void anAmountIsAllocatedOverThirtyThousandDenominators() {
        List<Fraction> weights = IntStream.rangeClosed(1, 30_000)
                .mapToObj(i -> Fraction.of(1, i))
                .toList();
        Decimal amount = Decimal.parse("-1000000.00");
        List<Decimal> parts = amount.allocate(weights, 2);
        assertEquals(amount, Decimal.sum(parts));
        // The weights add up to 10.8861849921..., so the first share is 91859.5449...
        assertEquals(Int.of(-91_859), parts.get(0).trunc());
    }

    // Both give the same digits and scale, or both refuse.
    private static void check(Supplier<BigDecimal> expected, Supplier<Decimal> actual, Supplier<String> label) {
        BigDecimal answer;
        try {
            answer = expected.get();
        } catch (ArithmeticException | NumberParseException e) {
            Class<? extends Exception> kind =
                    e instanceof NumberParseException ? e.getClass() : ArithmeticException.class;
            assertThrows(kind, actual::get, label);
            return;
        }
        Decimal result = actual.get();
        assertEquals(answer, result.toBigDecimal(), label);
        assertEquals(answer.signum() < 0, result.isSigned(), label);
    }

    private static Decimal unsigned(Decimal value) {
        return value.isZero() ? value.absExact() : value;
    }

    private static BigDecimal within28Digits(BigDecimal value) {
        if (value.precision() > 28) {
            throw new ArithmeticException();
        }
        return value;
    }

    private BigDecimal operand() {
        return new BigDecimal(digits(), scale());
    }

    private BigInteger digits() {
        BigInteger size = random.nextBoolean()
                ? EDGES.get(random.nextInt(EDGES.size())).add(BigInteger.valueOf(random.nextInt(-1, 2)))
                : new BigInteger(random.nextInt(random.nextBoolean() ? 12 : 100), random);
        return random.nextBoolean() ? size : size.negate();
    }

    private int scale() {
        return random.nextBoolean() ? random.nextInt(4) : random.nextInt(-3, 35);
    }

    private RoundingMode mode() {
        return RoundingMode.values()[random.nextInt(RoundingMode.values().length)];
    }

    @Test
    void aNegativeZeroKeepsItsSignAndNoOtherAmountGivesOne() {
        Decimal zero = DecimalContext.EXACT.parse("-0.00");
        assertEquals("-0.00", zero.multiply(Int.TWO, 2, RoundingMode.HALF_UP).toString());
        assertEquals("-0.00", zero.divide(Decimal.TWO, 2, RoundingMode.HALF_UP).toString());
        assertEquals(
                "0.00",
                zero.multiply(Decimal.TWO.negate(), 2, RoundingMode.HALF_UP).toString());
        assertEquals(
                "0.00",
                Decimal.parse("-1e40")
                        .multiply(Int.ZERO, 2, RoundingMode.HALF_UP)
                        .toString());
    }
}
