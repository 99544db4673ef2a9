package org.numtower.kernel.divide;

import java.util.Arrays;
import java.util.function.Function;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/** Divides naturals by the algorithm that suits their sizes. A divisor is never zero. */
public final class Division {
    private static final int MANY_BLOCKS = 4;

    private Division() {}

    /** A quotient, rounded down, and its remainder. */
    @SuppressWarnings("ArrayRecordComponent") // Naturals are never changed, and results are never compared.
    public record Result(long[] quotient, long[] remainder) {}

    /** Divides {@code a} by {@code b}. */
    public static Result divide(long[] a, long[] b) {
        assert b.length > 0 : "a divisor of zero";
        if (Naturals.compare(a, b) < 0) {
            return new Result(Naturals.ZERO, a);
        }
        if (b.length == 1) {
            return (b[0] & (b[0] - 1)) == 0
                    ? new Result(Naturals.shiftRight(a, Naturals.trailingZeros(b)), Naturals.of(a[0] & (b[0] - 1)))
                    : new WordDivision(b[0]).divide(a);
        }
        if (a.length == b.length && a[a.length - 1] < 2 * b[b.length - 1]) {
            return new Result(Naturals.ONE, Naturals.subtract(a, b));
        }
        if (Naturals.endsInManyZeros(b)) {
            return divideWithoutLowZeros(a, b);
        }
        return suitsNewton(a.length - b.length, b.length)
                ? NewtonDivision.forOneDivision(a, b).divide(a)
                : LongDivision.divide(a, b);
    }

    private static Result divideWithoutLowZeros(long[] a, long[] b) {
        int zeros = Naturals.lowZeroLimbs(b);
        Result top = divide(Naturals.slice(a, zeros, a.length), Naturals.slice(b, zeros, b.length));
        long[] rest = Arrays.copyOf(a, zeros + top.remainder.length);
        System.arraycopy(top.remainder, 0, rest, zeros, top.remainder.length);
        return new Result(top.quotient, Naturals.trim(rest));
    }

    /** Returns a natural less than 2 away from {@code a / b}, which is quicker to find than the exact quotient. */
    public static long[] approximate(long[] a, long[] b) {
        int quotientLength = a.length - b.length;
        int cut = Math.max(0, b.length - Math.max(0, quotientLength) - 3);
        long[] x = cut == 0 ? a : Naturals.slice(a, cut, a.length);
        long[] y = cut == 0 ? b : Naturals.slice(b, cut, b.length);
        return suitsNewton(quotientLength, y.length)
                ? NewtonDivision.forOneDivision(x, y).approximate(x)
                : divide(x, y).quotient;
    }

    // A quotient of many blocks shares one reciprocal among them, so a shorter divisor repays it.
    private static boolean suitsNewton(int quotientLength, int divisorLength) {
        int shorter = Math.min(quotientLength, divisorLength);
        return shorter >= NewtonDivision.SHARED_THRESHOLD.get()
                && (shorter >= NewtonDivision.THRESHOLD.get() || quotientLength >= MANY_BLOCKS * divisorLength);
    }

    /** Returns the remainder of {@code a} by a positive word. */
    public static long remainder(long[] a, long divisor) {
        if (a.length <= 2) {
            return Words.remainder(Naturals.limb(a, 1) >> (Long.SIZE - Limbs.BITS), Naturals.lowWord(a), divisor);
        }
        if (divisor > Limbs.MASK) {
            return Naturals.lowWord(divide(a, Naturals.of(divisor)).remainder());
        }
        return new WordDivision(divisor).remainder(a);
    }

    /** Returns a function for many divisions by one divisor, with quotients of up to about the given length. */
    public static Function<long[], Result> repeatedlyBy(long[] divisor, int quotientLength) {
        if (Math.min(divisor.length, quotientLength) < NewtonDivision.SHARED_THRESHOLD.get()) {
            return a -> divide(a, divisor);
        }
        NewtonDivision prepared = new NewtonDivision(divisor, quotientLength);
        return prepared::divide;
    }
}
