package org.numtower.kernel.divide;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.ProductPlan;
import org.numtower.kernel.multiply.ProductPlan.Factor;
import org.numtower.kernel.multiply.ProductPlan.Term;
import org.numtower.kernel.vector.Threshold;

/**
 * Divides by a long divisor d of L bits through its reciprocal, in a constant number of multiplications. The quotient
 * comes in blocks of k bits. A block is estimated from the top of what is left times the reciprocal (Barrett's
 * method); its remainder is known to be short, so only that much of the product with d is computed.
 */
final class NewtonDivision {
    /** Limbs in both divisor and quotient from which this beats {@link LongDivision}. */
    static final Threshold THRESHOLD = new Threshold(480, 750, 1000);

    /** The same where one reciprocal serves many divisions. */
    static final Threshold SHARED_THRESHOLD = new Threshold(150, 220, 300);

    private static final int GUARD_BITS = 8;

    /** Reciprocals of fewer limbs than this come from a long division. */
    private static final Threshold RECIPROCAL_THRESHOLD = new Threshold(200, 300, 420);

    private final long[] divisor;
    private final long divisorBits;
    private final int blockLength;
    private final long precision;
    private final ProductPlan estimatePlan;
    private final Factor reciprocal;
    private final ProductPlan remainderPlan;
    private final Factor preparedDivisor;

    /** Prepares to divide by two limbs or more, finding {@code blockLength} limbs of a quotient at a time. */
    NewtonDivision(long[] divisor, int blockLength) {
        this.divisor = divisor;
        this.blockLength = blockLength;
        divisorBits = Naturals.bitLength(divisor);
        precision = (long) blockLength * Limbs.BITS + GUARD_BITS;
        estimatePlan = ProductPlan.of(2 * precision + 2, precision, precision + 2, 1);
        reciprocal = estimatePlan.prepare(reciprocal(divisor, precision));
        remainderPlan = ProductPlan.of(divisorBits + 2, precision, divisorBits, 1);
        preparedDivisor = remainderPlan.prepare(divisor);
    }

    /** Prepares to divide just a, for {@code a >= b}. Half a divisor's worth of reciprocal is then the cheapest. */
    static NewtonDivision forOneDivision(long[] a, long[] b) {
        int quotientLength = a.length - b.length + 1;
        int blocks = 3L * quotientLength < b.length ? 1 : Math.max(2, (quotientLength - 1) / b.length + 1);
        return new NewtonDivision(b, (quotientLength - 1) / blocks + 1);
    }

    /** Divides any natural. */
    Division.Result divide(long[] a) {
        int quotientLength = Math.max(0, Limbs.count(Naturals.bitLength(a) - divisorBits + 1));
        long[] quotient = new long[quotientLength];
        long[] rest = Naturals.slice(a, quotientLength, a.length);
        for (int to = quotientLength; to > 0; to -= blockLength) {
            int from = Math.max(0, to - blockLength);
            Division.Result block =
                    divideBlock(Naturals.join(rest, (long) (to - from) * Limbs.BITS, Naturals.slice(a, from, to)));
            System.arraycopy(block.quotient(), 0, quotient, from, block.quotient().length);
            rest = block.remainder();
        }
        return new Division.Result(Naturals.trim(quotient), rest);
    }

    /** Returns the quotient with its last block only estimated. */
    long[] approximate(long[] a) {
        long blockBits = (long) blockLength * Limbs.BITS;
        Division.Result top = divide(Naturals.slice(a, blockLength, a.length));
        long[] last = estimate(Naturals.join(top.remainder(), blockBits, Naturals.slice(a, 0, blockLength)));
        return Naturals.join(top.quotient(), blockBits, last);
    }

    // For u < d 2^k. With the guard bits the estimate is within 1/32 of u/d before its floor is taken.
    private long[] estimate(long[] u) {
        long[] top = Naturals.shiftRight(u, divisorBits - GUARD_BITS);
        return Naturals.shiftRight(estimatePlan.multiply(top, reciprocal), precision + GUARD_BITS);
    }

    // One less than the estimate is never too large, and leaves less than 3d.
    private Division.Result divideBlock(long[] u) {
        long[] estimate = estimate(u);
        long[] quotient = estimate.length == 0 ? estimate : Naturals.subtract(estimate, Naturals.ONE);
        Factor factor = remainderPlan.prepare(quotient);
        long[] rest = remainderPlan.sum(u, Term.minus(factor, preparedDivisor));
        factor.discard();
        while (Naturals.compare(rest, divisor) >= 0) {
            rest = Naturals.subtract(rest, divisor);
            quotient = Naturals.add(quotient, Naturals.ONE);
        }
        return new Division.Result(quotient, rest);
    }

    /**
     * Returns a natural within 2 of {@code 2^(L + p) / divisor}, where p is the precision.
     *
     * <p>A reciprocal v of h bits that is low by a share e gives v + v e, which is low by e^2 (Newton's step). Here v
     * is low by at most 4, so e is at most 2^(2 - h), and h is a few bits above p/2. What remains of the error comes
     * from cutting the divisor (1/64), cutting the residual (1/4) and the last floor (1).
     */
    static long[] reciprocal(long[] divisor, long precision) {
        long[] d = Naturals.shiftRight(divisor, Math.max(0, Naturals.bitLength(divisor) - precision - GUARD_BITS));
        long bits = Naturals.bitLength(d);
        if (precision < (long) RECIPROCAL_THRESHOLD.get() * Limbs.BITS) {
            return Division.divide(Naturals.powerOfTwo(bits + precision), d).quotient();
        }
        long h = precision / 2 + GUARD_BITS;
        long[] v = Naturals.subtract(reciprocal(d, h), Naturals.of(2));
        // One plan holds both the residual and its product with v, so v is transformed once.
        long resultBits = Math.max(bits, precision) + GUARD_BITS;
        ProductPlan plan = ProductPlan.of(resultBits, resultBits, h + 2, 1);
        Factor factor = plan.prepare(v);
        Factor cutDivisor = plan.prepare(d);
        long[] residual = plan.sum(Naturals.powerOfTwo(bits + h), Term.minus(cutDivisor, factor));
        cutDivisor.discard();
        long dropped = Math.max(0, bits + h - precision - 3);
        long[] correction = plan.multiply(Naturals.shiftRight(residual, dropped), factor);
        factor.discard();
        return Naturals.join(v, precision - h, Naturals.shiftRight(correction, bits + 2 * h - precision - dropped));
    }
}
