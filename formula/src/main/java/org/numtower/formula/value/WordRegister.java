package org.numtower.formula.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;

/**
 * A fraction in two longs, which is changed in place and is not reduced. Its denominator is positive.
 *
 * <p>An operation that has no answer in two longs spoils the register for good, and leaves any value in it.
 */
public final class WordRegister {
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

    private long numerator;
    private long denominator = 1;
    private boolean isSpoiled;

    public long numerator() {
        return numerator;
    }

    public long denominator() {
        return denominator;
    }

    public boolean isSpoiled() {
        return isSpoiled;
    }

    public void spoil() {
        isSpoiled = true;
    }

    /** Returns the value as exact mode has it: an integer if it is whole. */
    public Rational value() {
        Fraction value = Fraction.of(numerator, denominator);
        return value.isInteger() ? value.numerator() : value;
    }

    public void set(long n, long d) {
        numerator = n;
        denominator = d;
    }

    /** Takes the exact value of one of the usual kinds of number. */
    public void load(@Nullable Object number) {
        if (number instanceof BigDecimal decimal) {
            BigInteger unscaled = decimal.unscaledValue();
            isSpoiled |= unscaled.bitLength() >= Long.SIZE;
            int scale = decimal.scale();
            set(
                    scale >= 0 ? unscaled.longValue() : times(unscaled.longValue(), powerOfTen(-scale)),
                    powerOfTen(Math.max(scale, 0)));
        } else if (number instanceof Integer || number instanceof Long) {
            set(((Number) number).longValue(), 1);
        } else if (number instanceof Int whole) {
            set(word(whole), 1);
        } else if (number instanceof Fraction fraction) {
            set(word(fraction.numerator()), word(fraction.denominator()));
        } else {
            spoil();
        }
    }

    /** Becomes {@code n/d + this}. */
    public void add(long n, long d) {
        if (d == denominator) {
            numerator = plus(n, numerator);
        } else {
            set(plus(times(n, denominator), times(numerator, d)), times(d, denominator));
        }
    }

    /** Becomes {@code n/d * this}. */
    public void multiply(long n, long d) {
        set(times(n, numerator), times(d, denominator));
    }

    public void negate() {
        numerator = times(numerator, -1);
    }

    public void invert() {
        isSpoiled |= numerator == 0;
        long sign = Long.signum(numerator);
        set(times(denominator, sign), times(numerator, sign));
    }

    /** Returns the sign of {@code n/d - this}. */
    public int compareFrom(long n, long d) {
        return Long.compare(times(n, denominator), times(numerator, d));
    }

    /** Rounds to a number of places, with a tie to the even side. */
    public void round(long places) {
        long scale = powerOfTen(places);
        long scaled = times(numerator, scale);
        if (!isSpoiled) {
            long floor = Math.floorDiv(scaled, denominator);
            long below = Math.floorMod(scaled, denominator);
            long above = denominator - below;
            set(below > above || (below == above && (floor & 1) != 0) ? floor + 1 : floor, scale);
        }
    }

    private long powerOfTen(long exponent) {
        boolean fits = exponent >= 0 && exponent < POWERS_OF_TEN.length;
        isSpoiled |= !fits;
        return fits ? POWERS_OF_TEN[(int) exponent] : 1;
    }

    private long word(Int value) {
        isSpoiled |= value.bitLength() >= Long.SIZE;
        return value.longValue();
    }

    private long times(long a, long b) {
        long product = a * b;
        isSpoiled |= Math.multiplyHigh(a, b) != product >> (Long.SIZE - 1);
        return product;
    }

    private long plus(long a, long b) {
        long sum = a + b;
        isSpoiled |= ((a ^ sum) & (b ^ sum)) < 0;
        return sum;
    }
}
