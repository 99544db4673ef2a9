package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.Serial;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.numtower.testing.Reprs;

class ConversionsTest {
    /** A subclass of Number that the library cannot know. */
    private static class Half extends Number {
        @Serial
        private static final long serialVersionUID = 1L;

        @Override
        public int intValue() {
            return 0;
        }

        @Override
        public long longValue() {
            return 0;
        }

        @Override
        public float floatValue() {
            return 0.5f;
        }

        @Override
        public double doubleValue() {
            return 0.5;
        }
    }

    private static final class BareHalf extends Half implements Numeric {
        @Serial
        private static final long serialVersionUID = 1L;

        @Override
        public boolean isZero() {
            return false;
        }
    }

    /** A real type may know more than its double shows. */
    private static final class RealHalf extends Half implements Real {
        @Serial
        private static final long serialVersionUID = 1L;
    }

    @Test
    void everyNumberOfTheJdkConvertsExactly() {
        Map<Number, String> reprs = new HashMap<>();
        reprs.put((byte) -1, "-1");
        reprs.put((short) 2, "2");
        reprs.put(3, "3");
        reprs.put(Long.MIN_VALUE, "-9223372036854775808");
        reprs.put(new AtomicInteger(4), "4");
        reprs.put(new AtomicLong(Long.MAX_VALUE), "9223372036854775807");
        reprs.put(new LongAdder(), "0");
        reprs.put(new LongAccumulator(Long::max, 5), "5");
        reprs.put(BigInteger.TEN.pow(20), "100000000000000000000");
        reprs.put(0.1f, "0.10000000149011612");
        reprs.put(0.1, "0.1");
        reprs.put(new DoubleAdder(), "0.0");
        reprs.put(new DoubleAccumulator(Double::max, 1.5), "1.5");
        reprs.put(new BigDecimal("1.50"), "Decimal('1.50')");
        reprs.put(Fraction.of(1, 3), "Fraction(1, 3)");
        reprs.forEach((number, repr) -> {
            assertEquals(repr, Numeric.from(number).repr());
            assertEquals(Reprs.read(repr), Fraction.from(number));
        });
    }

    @Test
    void anUnknownNumberIsRefusedRatherThanRounded() {
        assertThrows(UnsupportedOperandException.class, () -> Numeric.from(new Half()));
        assertThrows(UnsupportedOperandException.class, () -> Fraction.from(new BareHalf()));
        assertThrows(UnsupportedOperandException.class, () -> Fraction.from(new RealHalf()));
    }

    @Test
    void roundedDecimalsAreThoseOfBigDecimalDivision() {
        Random random = new Random(6);
        for (int i = 0; i < 4000; i++) {
            Fraction value = randomFraction(random);
            BigDecimal n = new BigDecimal(value.numerator().toBigInteger());
            BigDecimal d = new BigDecimal(value.denominator().toBigInteger());
            RoundingMode mode = RoundingMode.values()[random.nextInt(RoundingMode.values().length)];
            MathContext context = new MathContext(random.nextInt(i % 2 == 0 ? 4 : 45), mode);
            int scale = random.nextInt(-10, 30);
            assertSameOutcome(() -> n.divide(d), value::toBigDecimal, value + " exactly");
            assertSameOutcome(() -> n.divide(d, context), () -> value.toBigDecimal(context), value + " in " + context);
            assertSameOutcome(
                    () -> n.divide(d, scale, mode), () -> value.toBigDecimal(scale, mode), value + " at " + scale);
        }
    }

    @Test
    void aScaleIsExpandedUpToTheLimitAndNoFurther() {
        assertEquals(Int.TEN.pow(1_000_000), Fraction.from(new BigDecimal("1e1000000")));
        assertEquals(Int.ONE, Fraction.from(new BigDecimal("1e-1000000")).numerator());
        assertEquals(Fraction.ZERO, Fraction.from(new BigDecimal("0e999999999")));
        assertThrows(LimitException.class, () -> Fraction.from(new BigDecimal("1e1000001")));
        assertThrows(LimitException.class, () -> Fraction.from(new BigDecimal("1e-1000001")));
        assertThrows(LimitException.class, () -> Fraction.from(BigDecimal.valueOf(1, Integer.MIN_VALUE)));
    }

    @Test
    void placesAreProducedUpToTheLimitAndNoFurther() {
        Fraction half = Fraction.of(1, 2);
        assertEquals(1_000_000, half.pow(1_000_000).toBigDecimal().scale());
        assertEquals(-1_000_000, half.toBigDecimal(-1_000_000, RoundingMode.UP).scale());
        assertThrows(LimitException.class, () -> half.pow(1_000_001).toBigDecimal());
        assertThrows(LimitException.class, () -> half.toBigDecimal(1_000_001, RoundingMode.UP));
        assertThrows(LimitException.class, () -> half.toBigDecimal(-1_000_001, RoundingMode.UP));
        assertThrows(LimitException.class, () -> Fraction.of(1, 3).toBigDecimal(new MathContext(1_000_001)));
    }

    private static Fraction randomFraction(Random random) {
        BigInteger n = new BigInteger(random.nextInt(1, random.nextBoolean() ? 12 : 200), random);
        BigInteger odd = random.nextBoolean() ? BigInteger.ONE : new BigInteger(random.nextInt(80), random).setBit(0);
        BigInteger d =
                odd.multiply(BigInteger.valueOf(5).pow(random.nextInt(6))).shiftLeft(random.nextInt(6));
        return Fraction.of(random.nextBoolean() ? n : n.negate(), d);
    }

    private static void assertSameOutcome(Supplier<BigDecimal> oracle, Supplier<BigDecimal> ours, String what) {
        BigDecimal expected;
        try {
            expected = oracle.get();
        } catch (ArithmeticException needsRounding) {
            assertThrows(DomainException.class, ours::get, what);
            return;
        }
        assertEquals(expected, ours.get(), what);
    }
}
