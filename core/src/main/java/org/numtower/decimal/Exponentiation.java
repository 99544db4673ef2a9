package org.numtower.decimal;

import static org.numtower.decimal.Signals.INEXACT;
import static org.numtower.decimal.Signals.ROUNDED;
import static org.numtower.decimal.Transcendentals.ROUGH_BITS;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.numtower.ball.Ball;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.gcd.Gcd;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.powers.Powers;
import org.numtower.kernel.powers.Roots;
import org.numtower.kernel.radix.PowersOfTen;

/**
 * Powers. One that may be short enough to be a result or a tie is computed exactly. Any other lies strictly between
 * two such numbers, so balls can round it.
 */
public final class Exponentiation {
    /** A count of this or more stands for any larger one: no such power is exact and in range, but those of 1. */
    private static final long HUGE = Context.OUT_OF_RANGE;

    /** The reciprocal of 5^n is as short as 2^n, so a power this many times the precision long may still be wanted. */
    private static final double MAX_EXACT_LENGTH = 2.4;

    /** A whole exponent of up to so many digits takes fewer products than a logarithm and an exponential do. */
    private static final int SQUARED_DIGITS = 4;

    private Exponentiation() {}

    /** Returns {@code x^y}, correctly rounded. */
    public static UnpackedDecimal pow(UnpackedDecimal x, UnpackedDecimal y, Context context) {
        if (x.isNaN() || y.isNaN()) {
            return context.propagateNaN(x, y);
        } else if (y.isZero()) {
            return x.isZero() ? context.invalid("a Decimal zero to the zero is undefined") : UnpackedDecimal.ONE;
        }
        boolean isWhole = y.isInteger();
        boolean negative = x.negative && y.isOdd();
        if (x.signum() < 0 && !isWhole) {
            return context.invalid("a negative Decimal has no power that is not whole");
        } else if (x.isZero() || x.isInfinite()) {
            return x.isZero() == y.negative ? UnpackedDecimal.infinity(negative) : new UnpackedDecimal(negative, 0, 0);
        }
        int againstOne = DecimalOrder.compare(x.withSign(false), UnpackedDecimal.ONE);
        if (againstOne == 0 && !isWhole) {
            return asInexact(UnpackedDecimal.ONE, context);
        } else if (y.isInfinite()) {
            return againstOne < 0 == y.negative ? UnpackedDecimal.infinity(false) : UnpackedDecimal.of(0);
        }
        UnpackedDecimal exact =
                isWhole ? wholePower(x.withSign(negative), count(y), context) : rationalPower(x, y, context);
        return exact != null ? exact : inexactPower(x.withSign(negative), y, context);
    }

    // Returns a whole number's value, held at HUGE either way.
    private static long count(UnpackedDecimal y) {
        if (y.adjusted() > Tens.WORD_DIGITS) {
            return y.signum() * HUGE;
        }
        long[] whole = y.wholePart();
        return y.signum() * (Naturals.fitsWord(whole) ? Math.min(HUGE, Naturals.lowWord(whole)) : HUGE);
    }

    // Returns the power of the magnitude, with the sign of x, or null if it is too long to be exact.
    private static @Nullable UnpackedDecimal wholePower(UnpackedDecimal x, long n, Context context) {
        UnpackedDecimal base = x.withoutZeros(Long.MAX_VALUE);
        long count = Math.abs(n);
        double length = Tens.log10(base.coefficient()) * (double) count;
        if (length > MAX_EXACT_LENGTH * (context.precision + 2.0)) {
            return null;
        }
        context.requireDigits((long) length);
        long[] digits = base.word == 1 ? Naturals.ONE : Powers.pow(base.coefficient(), (int) count);
        long exponent = heldProduct(base.exponent, count);
        if (n < 0) {
            return DecimalQuotients.divide(
                    UnpackedDecimal.ONE, UnpackedDecimal.of(x.negative, digits, exponent), context);
        }
        // Repeated multiplication would keep the base's zeros: 1.0 cubed is 1.000.
        long room = Math.max(0, context.precision + 1L - Tens.digits(digits));
        long zeros = Math.min(room, heldProduct(base.exponent - x.exponent, count));
        return context.finish(x.negative, context.padded(digits, zeros), exponent - zeros);
    }

    private static long heldProduct(long a, long count) {
        return Math.abs((double) a * (double) count) < (double) HUGE ? a * count : Long.signum(a) * HUGE;
    }

    // Write x = c 10^e, where 10 does not divide c, and y = m/n in lowest terms. The power is rational only if c is an
    // n-th power and n divides e. As n is at least 2 to the number of y's places, y must be short for that.
    private static @Nullable UnpackedDecimal rationalPower(UnpackedDecimal x, UnpackedDecimal y, Context context) {
        UnpackedDecimal ratio = y.withoutZeros(Long.MAX_VALUE);
        if (ratio.exponent <= -Long.SIZE) {
            return null;
        }
        long[] unit = PowersOfTen.of((int) -ratio.exponent);
        long[] common = Gcd.of(ratio.coefficient(), unit);
        long n = count(UnpackedDecimal.of(false, Division.divide(unit, common).quotient(), 0));
        UnpackedDecimal base = x.withoutZeros(Long.MAX_VALUE);
        // No coefficient has as many bits as the largest int, so at that degree, as at any higher, only 1 has a root.
        int degree = (int) Math.min(n, Integer.MAX_VALUE);
        long[] root = base.exponent % n == 0 ? Roots.exact(base.coefficient(), degree) : null;
        if (root == null) {
            return null;
        }
        long m = count(UnpackedDecimal.of(
                y.negative, Division.divide(ratio.coefficient(), common).quotient(), 0));
        Context working =
                context.working(context.precision + 2, RoundingDirection.ZERO_FIVE_UP, new StatusFlags(context));
        UnpackedDecimal power = wholePower(UnpackedDecimal.of(false, root, base.exponent / n), m, working);
        return power == null ? null : asInexact(power, context);
    }

    // The standard calls every power inexact whose exponent is not whole, and gives it all the digits: 4^0.5 is 2.000.
    private static UnpackedDecimal asInexact(UnpackedDecimal power, Context context) {
        context.requireRoomForInexact();
        int zeros = Math.max(0, context.precision - power.digits());
        long[] digits = Tens.times(power.coefficient(), zeros);
        return context.finish(false, digits, power.exponent - zeros, LostFraction.NONE, INEXACT | ROUNDED);
    }

    // Returns exp(y ln|x|), with the sign of x.
    private static UnpackedDecimal inexactPower(UnpackedDecimal x, UnpackedDecimal y, Context context) {
        IntFunction<Ball> ln = Transcendentals.logarithm(x);
        Ball rough = ln.apply(ROUGH_BITS);
        boolean belowOne = rough.sign() < 0 != y.negative;
        // The common logarithm of |y ln x|, to within 2.
        long size = y.adjusted() + (long) ((double) rough.upperLog2() * PowersOfTen.DIGITS_PER_BIT);
        if (size > Transcendentals.OUT_OF_RANGE_EXPONENT + 2) {
            return context.finishOutOfRange(x.negative, !belowOne);
        } else if (size < -context.precision - 5L) {
            return Transcendentals.besideOne(x.negative, belowOne, context);
        } else if (y.adjusted() < SQUARED_DIGITS && y.isInteger()) {
            return bySquaring(x, count(y), context);
        }
        return Transcendentals.exponential(
                x.negative,
                bits -> (bits == ROUGH_BITS ? rough : ln.apply(bits)).multiply(y.toBall(bits), bits),
                context);
    }

    private static UnpackedDecimal bySquaring(UnpackedDecimal x, long n, Context context) {
        long adjusted = x.adjusted();
        UnpackedDecimal significand = x.withSign(false).withExponent(x.exponent - adjusted);
        if (Transcendentals.isOutOfRange((Tens.log10(x.coefficient()) + (double) x.exponent) * (double) n, context)) {
            return context.finishOutOfRange(x.negative, adjusted < 0 == n < 0);
        }
        IntFunction<Ball> power = bits -> {
            Ball size = significand.toBall(bits + Integer.SIZE).pow(n, bits + Integer.SIZE);
            return x.negative ? size.negate() : size;
        };
        return ZivRounding.finish(power, adjusted * n, context);
    }

    /**
     * Returns {@code x^y} with CPython's digits. It finds a whole power by squaring, with each step rounded to a few
     * digits more than the precision, so that about one result in a thousand is not the nearest.
     */
    public static UnpackedDecimal powBySteps(UnpackedDecimal x, UnpackedDecimal y, Context context) {
        long n = x.isFinite() && !x.isZero() && !y.isZero() && y.isInteger() ? count(y) : HUGE;
        if (Math.abs(n) == HUGE || context.precision > Context.MAX_DIGITS || !staysInRange(x, n)) {
            return pow(x, y, context);
        }
        StatusFlags flags = new StatusFlags(context);
        int digits = context.precision + (int) y.adjusted() + (n < 0 ? 4 : 3);
        Context working = context.working(digits, RoundingDirection.HALF_EVEN, flags);
        UnpackedDecimal factor = n < 0 ? DecimalQuotients.divide(UnpackedDecimal.ONE, x, working) : x;
        UnpackedDecimal power = factor;
        for (int bit = Words.bitLength(Math.abs(n)) - 2; bit >= 0; bit--) {
            power = DecimalProducts.multiply(power, power, working);
            if ((Math.abs(n) >> bit & 1) != 0) {
                power = DecimalProducts.multiply(power, factor, working);
            }
        }
        return context.finish(power.negative, power.coefficient(), power.exponent, LostFraction.NONE, flags.raised());
    }

    private static boolean staysInRange(UnpackedDecimal x, long n) {
        return (Math.abs((double) x.adjusted()) + 1) * Math.abs((double) n) < (double) HUGE;
    }
}
