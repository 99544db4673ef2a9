package org.numtower.kernel.factor;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.limbs.Naturals;

/** The search for a divisor, from the cheapest method to the dearest. It charges for each part before it starts. */
public final class Divisors {
    private Divisors() {}

    /**
     * Returns a divisor other than 1 and n, of a composite n that is no perfect power and has no prime factor below
     * 1,000. It returns null if it finds none, which shows that the least is unlikely to have under 40 digits.
     */
    public static long @Nullable [] find(long[] n) {
        long[] divisor = PollardRho.find(n);
        return divisor != null ? divisor : EllipticCurveMethod.find(n);
    }

    /** Returns a gcd with n if it is neither 1 nor n, and else null. */
    static long @Nullable [] ifProper(long[] gcd, long[] n) {
        return Arrays.equals(gcd, Naturals.ONE) || Arrays.equals(gcd, n) ? null : gcd;
    }
}
