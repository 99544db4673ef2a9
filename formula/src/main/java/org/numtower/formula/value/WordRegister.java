package org.numtower.formula.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.numtower.Decimal;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.syntax.Infix;

/**
 * A fraction in two longs, which is changed in place and is not reduced. Its denominator is positive.
 *
 * <p>This is the evaluator's short cut. A short number is passed on in the register, with the register itself standing
 * for it, so everyday arithmetic needs no allocation and no gcd. A method that has no answer in two longs returns false
 * and changes nothing, and its caller goes the general way.
 */
public final class WordRegister {
    /** What a register takes in. */
    public enum Intake {
        /** For a mode in which a whole fraction is not an integer, or a limit on digits that a long can pass. */
        NOTHING,
        EXACT_NUMBERS,
        /** A program's {@code double} too, as the decimal that it prints as. */
        DOUBLES_TOO
    }

    /** The digits of a long. */
    public static final int DIGITS = 19;

    /** Stands for any result that is too long. It is never a term, so a term can be negated. */
    private static final long OVERFLOW = Long.MIN_VALUE;

    private static final long[] POWERS_OF_TEN = new long[DIGITS];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < DIGITS; i++) {
            POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
        }
    }

    private final Intake intake;
    private long numerator;
    private long denominator = 1;

    public WordRegister(Intake intake) {
        this.intake = intake;
    }

    public long numerator() {
        return numerator;
    }

    public long denominator() {
        return denominator;
    }

    public boolean isWhole() {
        return denominator == 1 || numerator % denominator == 0;
    }

    /** Returns the number in a register as a value of its own, and anything else as it is. */
    public static Object boxed(Object value) {
        return value instanceof WordRegister word ? valueOf(word.numerator, word.denominator) : value;
    }

    /** Returns {@code n/d}, as an integer if it is whole. */
    public static Rational valueOf(long n, long d) {
        if (d == 1) {
            return Int.of(n);
        }
        Fraction value = Fraction.of(n, d);
        return value.isInteger() ? value.numerator() : value;
    }

    public WordRegister copy() {
        WordRegister copy = new WordRegister(intake);
        copy.numerator = numerator;
        copy.denominator = denominator;
        return copy;
    }

    /** Becomes {@code n/d}. */
    public boolean set(long n, long d) {
        if (n == OVERFLOW || d == OVERFLOW || intake == Intake.NOTHING) {
            return false;
        }
        numerator = n;
        denominator = d;
        return true;
    }

    /** Takes a value of the language, or the contents of a register. */
    public boolean load(@Nullable Object value) {
        if (value instanceof WordRegister word) {
            return set(word.numerator, word.denominator);
        } else if (value instanceof Int whole) {
            return set(word(whole), 1);
        }
        return value instanceof Fraction fraction && set(word(fraction.numerator()), word(fraction.denominator()));
    }

    /** Takes one of a program's values, if it is one of the usual kinds of number. */
    public boolean loadJava(@Nullable Object value) {
        if (value instanceof BigDecimal decimal) {
            // This way to the digits makes no BigInteger, and takes no time for a long number either.
            int scale = decimal.scale();
            BigDecimal unscaled = scale == 0 ? decimal : decimal.scaleByPowerOfTen(scale);
            long digits = unscaled.longValue();
            digits = unscaled.compareTo(BigDecimal.valueOf(digits)) == 0 ? digits : OVERFLOW;
            return scale >= 0 ? set(digits, powerOfTen(scale)) : set(times(digits, powerOfTen(-(long) scale)), 1);
        } else if (value instanceof Integer whole) {
            return set(whole, 1);
        } else if (value instanceof Long whole) {
            return set(whole, 1);
        } else if (value instanceof Double number) {
            return intake == Intake.DOUBLES_TOO && loadShortest(number);
        }
        return load(value);
    }

    /** No two decimals of up to 15 digits round to one double. So any such decimal that rounds to x is what x prints as. */
    private boolean loadShortest(double x) {
        for (int places = 2; places <= 8; places += 2) {
            double scale = (double) POWERS_OF_TEN[places];
            double digits = Math.rint(x * scale);
            if (Math.abs(digits) < 1e15 && digits / scale == x) {
                return set((long) digits, POWERS_OF_TEN[places]);
            }
        }
        return false;
    }

    /** Becomes the result of an operator that has {@code n/d} on its left and this on its right. */
    public boolean apply(Infix operator, long n, long d) {
        if (operator == Infix.MULTIPLY) {
            return set(times(n, numerator), times(d, denominator));
        } else if (operator == Infix.ADD || operator == Infix.SUBTRACT) {
            long term = operator == Infix.ADD ? numerator : -numerator;
            // Short denominators are just multiplied, which is quicker than asking whether one divides the other.
            boolean areShort = d != denominator && (d | denominator) < 1 << 14;
            return areShort
                    ? set(plus(times(n, denominator), times(term, d)), d * denominator)
                    : setSum(n, d, term, denominator);
        }
        return operator == Infix.DIVIDE
                && numerator != 0
                && set(times(n, Long.signum(numerator) * denominator), times(d, Math.abs(numerator)));
    }

    /** Adds the contents of another register. */
    public boolean add(WordRegister term) {
        return setSum(numerator, denominator, term.numerator, term.denominator);
    }

    /** Becomes a/b + c/d. Of two powers of ten the greater is a common denominator, so a sum of amounts stays short. */
    private boolean setSum(long a, long b, long c, long d) {
        if (b == d) {
            return set(plus(a, c), b);
        } else if (b > d) {
            return setSum(c, d, a, b);
        }
        long ratio = b == 1 ? d : d / b;
        return ratio * b == d ? set(plus(times(a, ratio), c), d) : set(plus(times(a, d), times(c, b)), times(b, d));
    }

    public boolean negate() {
        return set(-numerator, denominator);
    }

    public boolean divideByHundred() {
        return set(numerator, times(denominator, 100));
    }

    public boolean abs() {
        return set(Math.abs(numerator), denominator);
    }

    /** Returns the sign of {@code n/d - this}. */
    public int compareFrom(long n, long d) {
        int high = Long.compare(Math.multiplyHigh(n, denominator), Math.multiplyHigh(numerator, d));
        return high != 0 ? high : Long.compareUnsigned(n * denominator, numerator * d);
    }

    /** Returns the first of some registers that no other beats: the least for a sign of -1, and the greatest for 1. */
    public static WordRegister extreme(WordRegister[] words, int sign) {
        WordRegister best = words[0];
        for (WordRegister word : words) {
            best = best.compareFrom(word.numerator, word.denominator) * sign > 0 ? word : best;
        }
        return best;
    }

    /** Rounds to a number of places, after which the denominator is that power of ten. */
    public boolean round(long places, RoundingMode mode) {
        long scale = powerOfTen(places);
        if (scale == denominator) {
            return true;
        }
        return scale != OVERFLOW
                && set(
                        word(Decimal.from(numerator)
                                .divide(Decimal.from(denominator), (int) places, mode)
                                .unscaledValue()),
                        scale);
    }

    /** Returns the first of the arguments of a function that rounds, at the places in the second, or null. */
    public static @Nullable WordRegister round(WordRegister[] x, RoundingMode mode) {
        boolean isUsual = x.length == 1 || (x.length == 2 && x[1].denominator == 1);
        return isUsual && x[0].round(x.length == 1 ? 0 : x[1].numerator, mode) ? x[0] : null;
    }

    private static long powerOfTen(long exponent) {
        return exponent >= 0 && exponent < DIGITS ? POWERS_OF_TEN[(int) exponent] : OVERFLOW;
    }

    private static long word(Int value) {
        return value.bitLength() < Long.SIZE ? value.longValue() : OVERFLOW;
    }

    /** A factor that is too long gives a product that is too long, unless the other is zero. */
    private static long times(long a, long b) {
        long product = a * b;
        return Math.multiplyHigh(a, b) == product >> (Long.SIZE - 1) ? product : OVERFLOW;
    }

    private static long plus(long a, long b) {
        long sum = a + b;
        return a == OVERFLOW || b == OVERFLOW || ((a ^ sum) & (b ^ sum)) < 0 ? OVERFLOW : sum;
    }
}
