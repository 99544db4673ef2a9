package org.numtower.kernel;

import java.util.function.Function;

/** Divides naturals by the algorithm that suits their sizes. A divisor is never zero. */
public final class Division {
    private Division() {}

    /** A quotient, rounded down, and its remainder. */
    @SuppressWarnings("ArrayRecordComponent") // Naturals are never changed, and results are never compared.
    public record Result(long[] quotient, long[] remainder) {}

    /** Divides {@code a} by {@code b}. */
    public static Result divide(long[] a, long[] b) {
        if (Naturals.compare(a, b) < 0) {
            return new Result(Naturals.ZERO, a);
        }
        if (b.length == 1) {
            return divideByLimb(a, b[0]);
        }
        boolean isLong = Math.min(b.length, a.length - b.length) >= NewtonDivision.THRESHOLD;
        if (isLong) {
            return NewtonDivision.divide(a, b);
        }
        // A quotient of many blocks shares one reciprocal.
        if (b.length >= NewtonDivision.SHARED_THRESHOLD && a.length >= 6L * b.length) {
            return NewtonDivision.divide(a, b);
        }
        return LongDivision.divide(a, b);
    }

    private static Result divideByLimb(long[] a, long divisor) {
        long top = a[a.length - 1];
        long[] quotient = new long[top < divisor ? a.length - 1 : a.length];
        long rest = new WordDivision(divisor).divide(quotient, a, quotient.length, top < divisor ? top : 0);
        return new Result(quotient, Naturals.of(rest));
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
    static Function<long[], Result> repeatedlyBy(long[] divisor, int quotientLength) {
        if (Math.min(divisor.length, quotientLength) < NewtonDivision.SHARED_THRESHOLD) {
            return a -> divide(a, divisor);
        }
        NewtonDivision prepared = new NewtonDivision(divisor, quotientLength);
        return prepared::divide;
    }
}
