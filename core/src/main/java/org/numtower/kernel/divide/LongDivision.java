package org.numtower.kernel.divide;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import java.util.Arrays;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.multiply.Schoolbook;
import org.numtower.kernel.vector.Columns;
import org.numtower.kernel.work.Cancellation;

/**
 * One division by a divisor of two limbs or more, in place: Knuth's Algorithm D or {@link VectorDivision} for short
 * operands, and above them the recursion of Burnikel and Ziegler, which hands most of the work to multiplication.
 *
 * <p>The operands are not shifted to normalise the divisor. Only the few limbs that an estimate reads are.
 */
final class LongDivision {
    /** Limbs of quotient from which the recursion beats Algorithm D. */
    static final int RECURSION_THRESHOLD = 48;

    /** Limbs of divisor from which it pays to find a block of quotient limbs, and to subtract their rows in one pass. */
    static final int BLOCK_THRESHOLD = 16;

    private static final int BLOCK = 4;

    /** A quotient found from this many more divisor limbs than its own length is rarely too large, and by one. */
    private static final int GUARD_LIMBS = 2;

    private final int threshold;
    private final int blockThreshold;
    private final long[] divisor;
    private final long[] rest;
    private final long[] quotient;
    private final int shift;
    private final long divisorUpper;
    private final long divisorLower;
    private final long reciprocal;

    private LongDivision(long[] a, long[] b, int threshold, int blockThreshold) {
        this.threshold = threshold;
        // The division that finds a block must not itself go by blocks.
        this.blockThreshold = Math.max(blockThreshold, BLOCK + GUARD_LIMBS + 1);
        int n = b.length;
        divisor = b;
        // The top n limbs of the dividend must be below the divisor.
        rest = Arrays.copyOf(a, a[a.length - 1] < b[n - 1] ? a.length : a.length + 1);
        quotient = new long[rest.length - n];
        shift = BITS - Words.bitLength(b[n - 1]);
        divisorUpper = shifted(b, n - 1);
        divisorLower = shifted(b, n - 2);
        reciprocal = WordDivision.reciprocal(divisorUpper << 3 | divisorLower >> (BITS - 3));
    }

    /** Divides {@code a} by {@code b}, for {@code a >= b}. */
    static Division.Result divide(long[] a, long[] b) {
        return a.length <= Columns.MAX_LIMBS && VectorDivision.suits(a.length - b.length, b.length)
                ? VectorDivision.divide(a, b)
                : divide(a, b, RECURSION_THRESHOLD, BLOCK_THRESHOLD);
    }

    static Division.Result divide(long[] a, long[] b, int threshold, int blockThreshold) {
        assert b.length >= 2 && Naturals.compare(a, b) >= 0 : a.length + " limbs by " + b.length;
        LongDivision division = new LongDivision(a, b, threshold, blockThreshold);
        if (b.length == 2) {
            return division.divideByTwoLimbs();
        }
        division.divide(0, division.quotient.length, 0);
        return new Division.Result(Naturals.trim(division.quotient), Naturals.slice(division.rest, 0, b.length));
    }

    private long shifted(long[] a, int index) {
        return ((a[index] << shift) & MASK) | (index > 0 ? a[index - 1] >> (BITS - shift) : 0);
    }

    // Does what estimate does, but keeps all that is left. It is the whole remainder, so that never leaves registers.
    private Division.Result divideByTwoLimbs() {
        long upper = shifted(rest, rest.length - 1);
        long lower = shifted(rest, rest.length - 2);
        long y = Limbs.scale(divisorLower);
        for (int i = quotient.length - 1; i >= 0; i--) {
            long digit = WordDivision.estimate(upper, lower, reciprocal) + 1;
            long x = Limbs.scale(digit);
            long next = shifted(rest, i) - Limbs.low(x, y);
            long left = (upper << BITS | lower) - digit * divisorUpper - Limbs.high(x, y);
            long isTooLarge = (left + (next >> BITS)) >> 63;
            next += divisorLower & isTooLarge;
            upper = left + (divisorUpper & isTooLarge) + (next >> BITS);
            lower = next & MASK;
            quotient[i] = digit + isTooLarge;
        }
        long[] remainder = {(lower >> shift | upper << (BITS - shift)) & MASK, upper >> shift};
        return new Division.Result(Naturals.trim(quotient), Naturals.trim(remainder));
    }

    // Finds the quotient limbs [from, from + count), as if the divisor had no limbs below the index cut. The dividend
    // is rest[from + cut, from + count + n), whose top n - cut limbs are below that divisor. Leaves the remainder
    // there.
    private void divide(int from, int count, int cut) {
        int length = divisor.length - cut;
        boolean isVector = rest.length > Columns.MAX_LIMBS && count > BLOCK && VectorDivision.suits(count, length);
        if (isVector && count + length <= Columns.MAX_LIMBS) {
            divideOnVectors(from, count, cut);
        } else if (!isVector && Math.min(count, length) < threshold) {
            divideShort(from, count, cut);
        } else if (length > count + GUARD_LIMBS) {
            divideByTop(from, count, cut);
        } else {
            Cancellation.check();
            divide(from + count / 2, count - count / 2, cut);
            divide(from, count / 2, cut);
        }
    }

    private void divideOnVectors(int from, int count, int cut) {
        int end = from + count + divisor.length;
        Division.Result part =
                Division.divide(Naturals.slice(rest, from + cut, end), Naturals.slice(divisor, cut, divisor.length));
        System.arraycopy(part.quotient(), 0, quotient, from, part.quotient().length);
        Arrays.fill(rest, from + cut, end, 0);
        System.arraycopy(part.remainder(), 0, rest, from + cut, part.remainder().length);
    }

    private void divideShort(int from, int count, int cut) {
        int left = count;
        if (divisor.length - cut >= blockThreshold) {
            for (; left >= BLOCK; left -= BLOCK) {
                divideByTop(from + left - BLOCK, BLOCK, cut);
            }
        }
        for (; left > 0; left--) {
            divideOneLimb(from + left - 1, cut);
        }
    }

    private void divideOneLimb(int index, int cut) {
        int top = index + divisor.length;
        long digit = estimate(shifted(rest, top), shifted(rest, top - 1), shifted(rest, top - 2));
        int length = divisor.length - cut;
        long above = rest[top] + Schoolbook.addRow(rest, index + cut, divisor, cut, length, -digit);
        if (above < 0) {
            digit--;
            addDivisorBack(index, cut);
        }
        rest[top] = 0;
        quotient[index] = digit;
    }

    // Returns the quotient of three limbs by the divisor's top two: the true limb or, very rarely, one more.
    private long estimate(long u2, long u1, long u0) {
        long digit = WordDivision.estimate(u2, u1, reciprocal) + 1;
        long x = Limbs.scale(digit);
        long y = Limbs.scale(divisorLower);
        // The upper limb of what that digit would leave. It is small, so the overflows in between cancel.
        long left = (u2 << BITS | u1) - digit * divisorUpper - Limbs.high(x, y) + ((u0 - Limbs.low(x, y)) >> BITS);
        return digit + (left >> 63);
    }

    // Divides by the divisor's top limbs only, and then subtracts the quotient times the limbs that were left out.
    private void divideByTop(int from, int count, int cut) {
        int n = divisor.length;
        int topLength = count + GUARD_LIMBS;
        int topCut = n - topLength;
        long above = 0;
        if (Limbs.compare(rest, from + count + topCut, divisor, topCut, topLength) < 0) {
            divide(from, count, topCut);
        } else {
            // The top limbs are equal, so the best guess is the largest: take away B^count - 1 times the top.
            Arrays.fill(quotient, from, from + count, MASK);
            Arrays.fill(rest, from + count + topCut, from + count + n, 0);
            above = addDivisorBack(from, topCut);
        }
        long carry = count == BLOCK
                ? Schoolbook.subtractFourRows(rest, from + cut, divisor, cut, topCut - cut, quotient, from)
                : subtractProduct(from, count, cut, topCut - cut);
        if (above + Limbs.propagate(rest, from + topCut + count, from + n, carry) < 0) {
            Limbs.propagate(quotient, from, from + count, -1);
            addDivisorBack(from, cut);
        }
    }

    // Subtracts some limbs of the quotient times some of the divisor from as many limbs, and returns the carry.
    private long subtractProduct(int from, int count, int cut, int length) {
        long[] product = new long[count + length];
        if (count >= length) {
            Multiplication.multiply(product, 0, quotient, from, count, divisor, cut, length);
        } else {
            Multiplication.multiply(product, 0, divisor, cut, length, quotient, from, count);
        }
        return Limbs.subtract(rest, from + cut, rest, from + cut, product, 0, product.length);
    }

    private long addDivisorBack(int index, int cut) {
        return Limbs.add(rest, index + cut, rest, index + cut, divisor, cut, divisor.length - cut);
    }
}
