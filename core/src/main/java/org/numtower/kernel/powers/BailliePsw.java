package org.numtower.kernel.powers;

import java.util.Arrays;
import java.util.function.Function;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.gcd.Jacobi;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.work.Cancellation;

/**
 * The Baillie-PSW test of an odd n above 500: a strong test to base 2, then an extra strong Lucas test. Every prime
 * passes both. The composites that pass each are rare, and of unlike kinds: none that passes both is known.
 */
final class BailliePsw {
    private static final long[] TWO = Naturals.of(2);

    /** A square has no P that suits it. Any other n nearly always has one below this. */
    private static final int P_THAT_SUGGESTS_A_SQUARE = 20;

    private final long[] n;
    private final Function<long[], Division.Result> byN;

    BailliePsw(long[] n) {
        this.n = n;
        byN = Division.repeatedlyBy(n, n.length + 1);
    }

    static boolean passes(long[] n) {
        BailliePsw test = new BailliePsw(n);
        return test.passesToBaseTwo() && test.passesLucas();
    }

    // With n - 1 = d 2^s, a prime has 2^d = 1, or 2^(d 2^r) = -1 for some r below s.
    boolean passesToBaseTwo() {
        long[] minusOne = Naturals.subtract(n, Naturals.ONE);
        long s = Naturals.trailingZeros(minusOne);
        long[] x = Powers.modPow(TWO, Naturals.shiftRight(minusOne, s), n);
        if (Arrays.equals(x, Naturals.ONE)) {
            return true;
        }
        for (long r = 1; r < s && !Arrays.equals(x, minusOne); r++) {
            x = multiplyAdd(x, x, Naturals.ZERO);
        }
        return Arrays.equals(x, minusOne);
    }

    /** Takes the least P from 3 for which {@code P^2 - 4} is not a square modulo n. */
    boolean passesLucas() {
        for (long p = 3; ; p++) {
            int symbol = Jacobi.of(Naturals.of(p * p - 4), n);
            if (symbol < 0) {
                return passesLucas(Naturals.of(p));
            } else if (symbol == 0 || (p == P_THAT_SUGGESTS_A_SQUARE && Roots.exact(n, 2) != null)) {
                return false;
            }
        }
    }

    // V(0) = 2 and V(1) = P; V(2k) = V(k)^2 - 2 and V(2k + 1) = V(k) V(k + 1) - P. With n + 1 = d 2^s, a prime has
    // V(d) = 2 or -2 and U(d) = 0, or V(d 2^r) = 0 for some r below s - 1. U(d) is 0 just when 2 V(d + 1) = P V(d).
    private boolean passesLucas(long[] p) {
        long[] minusP = Naturals.subtract(n, p);
        long[] minusTwo = Naturals.subtract(n, TWO);
        long[] above = Naturals.add(n, Naturals.ONE);
        long s = Naturals.trailingZeros(above);
        long[] v = TWO;
        long[] next = p;
        for (long bit = Naturals.bitLength(above) - 1; bit >= s; bit--) {
            long[] between = multiplyAdd(v, next, minusP);
            if (Naturals.testBit(above, bit)) {
                v = between;
                next = multiplyAdd(next, next, minusTwo);
            } else {
                v = multiplyAdd(v, v, minusTwo);
                next = between;
            }
        }
        if ((Arrays.equals(v, TWO) && Arrays.equals(next, p))
                || (Arrays.equals(v, minusTwo) && Arrays.equals(next, minusP))) {
            return true;
        }
        for (long r = 0; r < s - 1; r++) {
            if (v.length == 0) {
                return true;
            }
            v = multiplyAdd(v, v, minusTwo);
        }
        return false;
    }

    /** Returns {@code a * b + c} modulo n. */
    private long[] multiplyAdd(long[] a, long[] b, long[] c) {
        Cancellation.check();
        return byN.apply(Naturals.add(Multiplication.multiply(a, b), c)).remainder();
    }
}
