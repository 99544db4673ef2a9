package org.numtower.kernel.modular;

import org.jspecify.annotations.Nullable;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.work.Steps;

/**
 * Turns signed digits into integers: {@code d0 + p0 (d1 + p1 (d2 + ...))}, for a list of word primes. They are all the
 * same for lifting, and all different for the Chinese remainder theorem. Threads may share it.
 */
final class MixedRadix {
    /** Up to this many pairs of digits, Horner's rule is faster than joining two halves by a product. */
    private static final int HORNER_PAIRS = 32;

    private final int[] primes;

    /** The products of the primes, two at a time. Each fits a limb. */
    private final long[] radices;

    private final Node root;

    MixedRadix(int[] primes) {
        this.primes = primes;
        radices = new long[(primes.length + 1) / 2];
        for (int k = 0; k < radices.length; k++) {
            radices[k] = (long) primes[2 * k] * (2 * k + 1 < primes.length ? primes[2 * k + 1] : 1);
        }
        root = new Node(0, radices.length);
    }

    /** Returns the steps to make one, or to join one integer, with so many digits. */
    static double price(int digits) {
        return Steps.radix(1 + digits * 0.4);
    }

    /** Returns the product of the primes. */
    long[] modulus() {
        return root.product;
    }

    /** Sets an entry of a vector to the integer whose digits are residues at one place in some arrays. */
    void join(double[][] digits, int place, IntegerVector result, int index) {
        int top = primes.length - 1;
        while (top > 0 && digits[top][place] == 0) {
            top--;
        }
        if (top <= 1) {
            long high = top == 0 ? 0 : (long) (digits[1][place] * primes[0]);
            result.set(index, high + (long) digits[0][place]);
            return;
        }
        // The top digit outweighs all the others, so it has the integer's sign. Borrowing leaves none negative.
        int sign = digits[top][place] < 0 ? -1 : 1;
        long[] pairs = new long[top / 2 + 1];
        long borrow = 0;
        for (int k = 0; k < pairs.length; k++) {
            long high = 2 * k < top ? (long) (digits[2 * k + 1][place] * primes[2 * k]) : 0;
            long pair = sign * (high + (long) digits[2 * k][place]) + borrow;
            borrow = pair >> 63;
            pairs[k] = pair + (radices[k] & borrow);
        }
        result.set(index, sign, root.join(pairs));
    }

    /** A range of the radices, with their product. */
    private final class Node {
        private final int from;
        private final int to;
        private final @Nullable Node low;
        private final @Nullable Node high;
        private final long[] product;

        Node(int from, int to) {
            this.from = from;
            this.to = to;
            if (to - from <= HORNER_PAIRS) {
                low = null;
                high = null;
                product = horner(1, to, null);
            } else {
                low = new Node(from, (from + to) >>> 1);
                high = new Node(low.to, to);
                product = Multiplication.multiply(low.product, high.product);
            }
        }

        long[] join(long[] pairs) {
            if (low == null || high == null) {
                return horner(0, Math.min(to, pairs.length), pairs);
            }
            return pairs.length <= low.to
                    ? low.join(pairs)
                    : Naturals.add(Multiplication.multiply(high.join(pairs), low.product), low.join(pairs));
        }

        private long[] horner(long start, int end, long @Nullable [] pairs) {
            long[] limbs = new long[end - from + 1];
            limbs[0] = start;
            int length = 1;
            for (int k = end - 1; k >= from; k--) {
                long top = Limbs.multiplyByLimb(limbs, limbs, length, radices[k], pairs == null ? 0 : pairs[k]);
                if (top != 0) {
                    limbs[length++] = top;
                }
            }
            return Naturals.trim(limbs);
        }
    }
}
