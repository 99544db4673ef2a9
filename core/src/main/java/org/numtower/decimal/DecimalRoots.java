package org.numtower.decimal;

import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.powers.SquareRoot;

/** The square root. The standard rounds it half to even in every context, and halves the exponent of an exact one. */
public final class DecimalRoots {
    private DecimalRoots() {}

    public static UnpackedDecimal sqrt(UnpackedDecimal x, Context caller) {
        Context context = caller.rounding(RoundingDirection.HALF_EVEN);
        long ideal = x.exponent >> 1;
        if (x.isNaN()) {
            return context.propagateNaN(x, x);
        } else if (x.signum() < 0) {
            return context.invalid("a negative Decimal has no square root");
        } else if (x.isZero() || x.isInfinite()) {
            return x.isZero() ? context.finish(x.withExponent(ideal)) : x;
        }
        long[] square = Tens.times(x.coefficient(), (int) (x.exponent & 1));
        int digits = Tens.digits(square);
        // So many more places give the root a digit beyond the precision.
        long places = context.precision + 1L - (digits + 1) / 2;
        if (places < 0) {
            Truncation top = Truncation.of(square, -2 * places);
            long[] root = SquareRoot.floor(top.kept());
            boolean isExact = top.lost() == LostFraction.NONE && isRoot(root, top.kept());
            return context.finish(
                    false, root, ideal - places, isExact ? LostFraction.NONE : LostFraction.BELOW_HALF, 0);
        }
        // Appending pairs of zeros makes no number a square, so a short one is tried as it is.
        boolean isShort = places > digits || context.precision > Context.MAX_DIGITS;
        if (isShort) {
            long[] root = SquareRoot.floor(square);
            if (isRoot(root, square)) {
                return context.finish(false, root, ideal);
            }
            context.requireRoomForInexact();
        }
        long[] scaled = Tens.times(square, (int) (2 * places));
        long[] root = SquareRoot.floor(scaled);
        return !isShort && isRoot(root, scaled)
                ? context.finish(false, Truncation.of(root, places).kept(), ideal)
                : context.finish(false, root, ideal - places, LostFraction.BELOW_HALF, 0);
    }

    private static boolean isRoot(long[] root, long[] square) {
        long low = Naturals.lowWord(root);
        return low * low == Naturals.lowWord(square)
                && Naturals.compare(Multiplication.multiply(root, root), square) == 0;
    }
}
