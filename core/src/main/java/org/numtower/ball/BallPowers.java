package org.numtower.ball;

import static org.numtower.kernel.limbs.Limbs.BITS;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.powers.SquareRoot;
import org.numtower.kernel.work.Cancellation;

/** Whole powers and square roots of balls. */
final class BallPowers {
    private static final Ball FIVE = Ball.of(5);

    /**
     * Recent powers of five, by the low bits of the exponent. They take at most 2 MB. Unlike the kernel's exact powers,
     * they are rounded to the working precision, so an exponent may be 10^12.
     */
    private static final AtomicReferenceArray<PowerOfFive> RECENT = new AtomicReferenceArray<>(32);

    private static final long MAX_CACHED_BITS = 1 << 19;

    private record PowerOfFive(long exponent, Ball value) {}

    private BallPowers() {}

    static Ball pow(Ball x, long n, long bits) {
        if (n == 0) {
            return x.isBounded() ? Ball.ONE : x;
        }
        if (n > 0) {
            return powUnsigned(x, n, bits);
        }
        // A short base is cheaper to raise than its reciprocal, but its power may leave the range.
        Ball power = powUnsigned(x, -n, bits + 2);
        return power.containsZero()
                ? powUnsigned(Ball.ONE.divide(x, bits + Long.SIZE), -n, bits)
                : Ball.ONE.divide(power, bits);
    }

    // Each squaring doubles the relative error, so a guard bit for each keeps the precision.
    private static Ball powUnsigned(Ball x, long n, long bits) {
        long working = bits + Words.bitLength(n) + 2;
        Ball power = x;
        for (long bit = Long.highestOneBit(n) >>> 1; bit != 0; bit >>= 1) {
            Cancellation.check();
            power = power.square(working);
            if ((n & bit) != 0) {
                power = power.multiply(x, working);
            }
        }
        return power.round(bits);
    }

    static Ball scaleByPowerOfTen(Ball x, long n, long bits) {
        if (n >= 0) {
            return x.multiply(powerOfFive(n, bits + 2), bits).shift(n);
        }
        long count = -Math.max(n, -Ball.MAX_LOG2);
        if (count > Ball.MAX_LOG2 / 3) {
            // The power itself would be out of range.
            return x.shift(n).multiply(FIVE.pow(n, bits + 2), bits);
        }
        // The quotient can be exact only if the power is no longer than the dividend.
        long length = Naturals.capacity(x.limbs);
        boolean mayDivide = x.isExact() && 2 * count < length;
        return x.divide(powerOfFive(count, Math.max(bits + 2, mayDivide ? length : 0)), bits)
                .shift(n);
    }

    private static Ball powerOfFive(long n, long bits) {
        int slot = (int) n & (RECENT.length() - 1);
        PowerOfFive recent = RECENT.get(slot);
        if (recent != null && recent.exponent == n && recent.value.accuracy() >= bits) {
            return recent.value;
        }
        Ball power = pow(FIVE, n, bits + 4);
        if (Naturals.capacity(power.limbs) <= MAX_CACHED_BITS) {
            RECENT.set(slot, new PowerOfFive(n, power));
        }
        return power;
    }

    // With a midpoint a and a radius r, |sqrt x - sqrt a| = |x - a| / (sqrt x + sqrt a). In that divisor, sqrt x is at
    // least 0, and at least (a - r) / sqrt a.
    static Ball sqrt(Ball x, long bits) {
        if (x.sign() <= 0) {
            return x.isZero() || !x.isBounded() ? x : sqrtOfTop(x.upper(Ball.ROUGH));
        }
        Ball root = sqrtOfMidpoint(x, bits);
        if (x.isExact()) {
            return root;
        }
        Bound least = root.below();
        Bound oneSided = x.radius.divide(least);
        Bound twoSided = x.radius.divide(least.shift(1).subtractDown(oneSided));
        return root.widen(twoSided.isBelow(oneSided) ? twoSided : oneSided);
    }

    private static Ball sqrtOfTop(Ball top) {
        return top.signum < 0 ? Ball.UNBOUNDED : Ball.ZERO.union(top.sqrt(Ball.ROUGH), Ball.ROUGH);
    }

    // Cutting the operand and then its root is cutting the root, which loses less than a unit.
    private static Ball sqrtOfMidpoint(Ball x, long bits) {
        long unit = ((x.top() + 1) >> 1) - (long) Limbs.count(Math.max(bits, 1) + 1) * BITS;
        long[] root = SquareRoot.floor(x.inUnitsOf(2 * unit));
        Bound error = x.isExact() && isRoot(root, unit, x) ? Bound.ZERO : Bound.powerOfTwo(unit);
        return Ball.of(1, root, unit, error, Ball.EXACT);
    }

    // An exact root has half the significant bits of its square, which nearly always saves the squaring.
    private static boolean isRoot(long[] root, long unit, Ball x) {
        Ball candidate = Ball.of(1, root, unit, Bound.ZERO, Ball.EXACT);
        return candidate.significantBits() == (x.significantBits() + 1) / 2
                && candidate.square(Ball.EXACT).subtract(x, Ball.ROUGH).isZero();
    }
}
