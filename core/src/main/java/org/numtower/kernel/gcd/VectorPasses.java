package org.numtower.kernel.gcd;

import java.util.Arrays;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.vector.Digits;
import org.numtower.kernel.vector.SimdPairs;
import org.numtower.kernel.vector.VectorKernel;

/** A run of a {@link Reduction}'s passes on vectors. Each takes off fewer bits than one on limbs, in far less time. */
final class VectorPasses {
    /** Limbs in the values and the rows together from which passes are faster on vectors. */
    static final int THRESHOLD = 40;

    /** Fewer limbs to take off than this do not repay the conversions. */
    private static final int MIN_GAP = 7;

    private final VectorPair values;
    private final VectorPair[] rows;

    /** Copies the values, and the rows with room for the given bits to be taken off. */
    VectorPasses(Pair values, Pair[] rows, long gap) {
        this.values = new VectorPair(values, 0);
        this.rows = new VectorPair[rows.length];
        for (int i = 0; i < rows.length; i++) {
            this.rows[i] = new VectorPair(rows[i], growth(gap));
        }
    }

    static boolean suits(Pair values, Pair[] rows, long gap) {
        if (gap < MIN_GAP * Limbs.BITS || !VectorPair.holds(values, 0)) {
            return false;
        }
        int length = values.length();
        for (Pair row : rows) {
            if (!VectorPair.holds(row, growth(gap))) {
                return false;
            }
            length += row.length() + growth(gap) / 2;
        }
        return length >= THRESHOLD && VectorKernel.shouldVectorize(2L * length + 200);
    }

    private static int growth(long gap) {
        return Limbs.count(gap) + 1;
    }

    /** Takes steps as {@link Reduction#reduce} does, while the top digits allow any. Tells whether it took any. */
    boolean run(Lehmer lehmer, long floor, int slack) {
        boolean moved = false;
        while ((long) values.count() * Digits.BITS > floor + slack && findSteps(lehmer, floor)) {
            values.transform(lehmer.m11, -lehmer.m01, -lehmer.m10, lehmer.m00);
            for (VectorPair row : rows) {
                row.transform(lehmer.m00, lehmer.m10, lehmer.m01, lehmer.m11);
            }
            moved = true;
        }
        return moved;
    }

    // Steps that take at most k bits off the tops have factors below 2^k. What those make of the digits below the tops
    // is far less than what is left, so a floor one bit higher covers it.
    private boolean findSteps(Lehmer lehmer, long floor) {
        int below = values.count() - VectorPair.TOP_DIGITS;
        Pair tops = below < 0 ? null : values.tops();
        return tops != null
                && lehmer.findSteps(
                        tops,
                        Math.max(floor + 1 - (long) below * Digits.BITS, tops.bitLength() - SimdPairs.FACTOR_BITS));
    }

    /** Copies the rows back, and returns the values. */
    Pair finish(Pair[] limbRows) {
        Arrays.setAll(limbRows, i -> rows[i].toPair());
        return values.toPair();
    }
}
