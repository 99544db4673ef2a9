package org.numtower.ball;

import static org.numtower.ball.Ball.EXACT;

import org.numtower.kernel.work.Cancellation;

/**
 * The product x (x + 1) ... (x + r - 1), for a positive x and an even r, with few long products.
 *
 * <p>The factors pair off from both ends: (x + k)(x + r - 1 - k) = y + k (r - 1 - k), where y = x (x + r - 1). A run of m
 * pairs is a polynomial in y with short whole coefficients, so with the powers of y at hand it takes no long product
 * (Smith, 2001). All terms are positive, so nothing cancels.
 */
final class RisingFactorial {
    private RisingFactorial() {}

    static Ball of(Ball x, long r, long bits) {
        long pairs = r / 2;
        int m = (int) Math.max(1, Math.min(pairs, (long) Math.sqrt((double) bits) / 12));
        Ball[] powers = new Ball[m + 1];
        powers[0] = Ball.ONE;
        powers[1] = x.multiply(x.add(Ball.of(r - 1), bits), bits);
        for (int j = 2; j <= m; j++) {
            powers[j] = powers[j / 2].multiply(powers[j - j / 2], bits);
        }
        Ball product = Ball.ONE;
        for (long start = 0; start < pairs; start += m) {
            Cancellation.check();
            Ball[] coefficients = polynomial(start, (int) Math.min(m, pairs - start), r);
            Ball run = powers[coefficients.length - 1];
            for (int j = coefficients.length - 2; j >= 0; j--) {
                run = run.add(powers[j].multiply(coefficients[j], bits), bits);
            }
            product = product.multiply(run, bits);
        }
        return product;
    }

    /** Returns the coefficients of the product of so many pairs, from the constant up. The last is 1. */
    private static Ball[] polynomial(long start, int count, long r) {
        Ball[] coefficients = new Ball[count + 1];
        coefficients[0] = Ball.ONE;
        for (int degree = 1; degree <= count; degree++) {
            long k = start + degree - 1;
            Ball constant = Ball.of(k * (r - 1 - k));
            coefficients[degree] = Ball.ONE;
            for (int j = degree - 1; j >= 0; j--) {
                Ball scaled = coefficients[j].multiply(constant, EXACT);
                coefficients[j] = j == 0 ? scaled : scaled.add(coefficients[j - 1], EXACT);
            }
        }
        return coefficients;
    }
}
