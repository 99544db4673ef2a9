package org.numtower.ball;

import static org.numtower.ball.Ball.ONE;

import java.util.Arrays;
import org.numtower.kernel.divide.WordDivision;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.work.Cancellation;

/**
 * Riemann's zeta function at the integers, from the alternating series eta(s) = 1 - 2^-s + 3^-s - ..., which is
 * (1 - 2^(1 - s)) zeta(s).
 *
 * <p>Let b(0), ..., b(n) be the magnitudes of the coefficients of the Chebyshev polynomial T(n, 1 - 2x), d their sum, and
 * c(j) the sum of those after b(j). Then the sum of (-1)^j c(j) / (j + 1)^s, for j below n, is within 1 of d eta(s)
 * (Cohen, Rodriguez Villegas and Zagier, 2000). And d is about 5.83^n / 2.
 */
final class Zeta {
    private Zeta() {}

    /** Returns zeta(s) at index s, from 2 up to but not including {@code end}. The first two places are unbounded. */
    static Ball[] atIntegers(int end, long bits) {
        int n = (int) ((double) (bits + Words.bitLength(bits)) / 2.54) + 2;
        long[][] terms = new long[n][];
        // From b(n) = 2^(2n - 1) down, b(j) = b(j + 1) (2j + 1)(j + 1) / (2 (n + j)(n - j)).
        long[] b = Naturals.powerOfTwo(2L * n - 1);
        long[] d = b;
        for (int j = n - 1; j >= 0; j--) {
            terms[j] = quotient(d, j + 1);
            b = quotient(Multiplication.multiply(b, (2L * j + 1) * (j + 1)), 2L * (n + j) * (n - j));
            d = Naturals.add(d, b);
        }
        Ball[] zeta = new Ball[end];
        Arrays.fill(zeta, Ball.UNBOUNDED);
        for (int s = 2; s < end; s++) {
            Cancellation.check();
            long[][] sums = {new long[d.length + 1], new long[d.length + 1]};
            for (int j = 0; j < n && terms[j].length > 0; j++) {
                // A floor of a floor is the floor of the whole quotient, so each term is less than 1 short.
                terms[j] = quotient(terms[j], j + 1);
                Limbs.addInto(sums[j % 2], 0, terms[j]);
            }
            Ball sum = Ball.of(1, Naturals.subtract(Naturals.trim(sums[0]), Naturals.trim(sums[1])))
                    .widen(Ball.of(n + 1));
            zeta[s] = sum.divide(Ball.of(1, d).multiply(ONE.subtract(ONE.shift(1 - s), Ball.EXACT), Ball.EXACT), bits);
        }
        return zeta;
    }

    private static long[] quotient(long[] a, long divisor) {
        return new WordDivision(divisor).divide(a).quotient();
    }
}
