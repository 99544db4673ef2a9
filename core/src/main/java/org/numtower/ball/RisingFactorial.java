package org.numtower.ball;

import static org.numtower.ball.Ball.EXACT;

import org.numtower.kernel.work.Cancellation;

/**
 * The product x (x + 1) ... (x + r - 1), for a positive x, with few long products.
 *
 * <p>The factors pair off from both ends: (x + k)(x + r - 1 - k) = y + k (r - 1 - k), where y = x (x + r - 1). A run of m
 * pairs is a polynomial in y with short whole coefficients, so with the powers of y at hand it takes no long product
 * (Smith, 2001). All terms are positive, so nothing cancels.
 */
final class RisingFactorial {
    private RisingFactorial() {}

    static Ball of(Ball x, long r, long bits) {
        if (r <= 1) {
            return r == 0 ? Ball.ONE : x;
        }
        long pairs = r / 2;
        int m = (int) Math.max(1, Math.min(pairs, (long) Math.sqrt((double) bits) / 12));
        Ball[] powers = new Ball[m + 1];
        powers[1] = x.multiply(x.add(Ball.of(r - 1), bits), bits);
        for (int j = 2; j <= m; j++) {
            powers[j] = powers[j / 2].multiply(powers[j - j / 2], bits);
        }
        Ball product = r % 2 == 0 ? Ball.ONE : x.add(Ball.of(pairs), bits);
        for (long start = 0; start < pairs; start += m) {
            Cancellation.check();
            int count = (int) Math.min(m, pairs - start);
            Ball[] coefficients = polynomial(start, count, r);
            Ball run = powers[count].add(coefficients[0], bits);
            for (int j = 1; j < count; j++) {
                run = run.add(powers[j].multiply(coefficients[j], bits), bits);
            }
            product = product.multiply(run, bits);
        }
        return product;
    }

    /** Returns the coefficients of the product of so many pairs, from the constant up, but for the last, which is 1. */
    private static Ball[] polynomial(long start, int count, long r) {
        Ball[] coefficients = new Ball[count];
        for (int degree = 0; degree < count; degree++) {
            long k = start + degree;
            Ball constant = Ball.of(k * (r - 1 - k));
            for (int j = degree; j >= 0; j--) {
                Ball scaled = j == degree ? constant : coefficients[j].multiply(constant, EXACT);
                coefficients[j] = j == 0 ? scaled : scaled.add(coefficients[j - 1], EXACT);
            }
        }
        return coefficients;
    }
}
