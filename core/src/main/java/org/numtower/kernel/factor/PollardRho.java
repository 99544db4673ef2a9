package org.numtower.kernel.factor;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/**
 * Pollard's rho method, in Brent's form. Modulo a prime p, the walk from x to x^2 + c repeats itself after about the root
 * of p steps. Then p divides the difference of two of its points, and so a product of many differences.
 */
final class PollardRho {
    /** The steps after which elliptic curves are the better bet. They find most factors of up to 8 digits. */
    private static final int MAX_STEPS = 1 << 14;

    /** The differences that share one gcd. */
    private static final int BATCH = 128;

    private final long[] n;
    private final MontgomeryRing ring;
    private int steps;

    private PollardRho(long[] n) {
        this.n = n;
        ring = new MontgomeryRing(n);
    }

    static long @Nullable [] find(long[] n) {
        PollardRho rho = new PollardRho(n);
        long[] divisor = null;
        for (int c = 1; divisor == null && rho.steps < MAX_STEPS; c++) {
            // A batch may catch all the primes at once. The same walk, a step at a time, seldom does.
            long[] gcd = rho.walk(c, BATCH);
            divisor = Divisors.ifProper(Arrays.equals(gcd, n) ? rho.walk(c, 1) : gcd, n);
        }
        return divisor;
    }

    /** Returns the first gcd that is not 1, or 1 if the steps run out. */
    private long[] walk(int c, int batch) {
        long[] constant = ring.enter(Naturals.of(c));
        long[] product = ring.enter(Naturals.ONE);
        // The walk's point is square + constant. Two points differ as their squares do.
        long[] square = ring.enter(Naturals.ONE);
        long[] marked = square.clone();
        long[] scratch = ring.zero();
        long[] gcd = Naturals.ONE;
        for (int taken = 0; steps < MAX_STEPS && Arrays.equals(gcd, Naturals.ONE); steps += batch) {
            Metering.charge(2 * batch * MontgomeryRing.priceOfProduct(n) + Steps.gcd(n.length));
            for (int i = 0; i < batch; i++) {
                ring.add(scratch, square, constant);
                ring.multiply(square, scratch, scratch);
                ring.subtract(scratch, square, marked);
                ring.multiply(product, product, scratch);
                if (Integer.bitCount(++taken) == 1) {
                    marked = square.clone();
                }
            }
            gcd = ring.gcd(product);
        }
        return gcd;
    }
}
