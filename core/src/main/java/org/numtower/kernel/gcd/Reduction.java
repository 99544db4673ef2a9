package org.numtower.kernel.gcd;

import org.jspecify.annotations.Nullable;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.multiply.ProductPlan;
import org.numtower.kernel.multiply.ProductPlan.Factor;
import org.numtower.kernel.multiply.ProductPlan.Term;
import org.numtower.kernel.vector.Threshold;
import org.numtower.kernel.work.Cancellation;

/**
 * Euclid's algorithm in subquadratic time: the one engine behind gcds, inverses and continued fractions.
 *
 * <p>A step subtracts a multiple of one value from the other, and leaves it positive. After any steps, the first
 * values are M times the present ones, where M has no negative entry and has determinant 1. The converse holds too:
 * any such M that leaves both values positive is a run of Euclid's own steps. So steps may be guessed from the top
 * bits alone, provided that the result is sure to be positive, and none ever has to be taken back (Möller, Math. Comp.
 * 77, 2008).
 *
 * <p>Cut both values at bit p, so that their tops have 2k bits. Reduce the tops while both stay at least 2^(k + 1).
 * M's entries are then below 2^(k - 1), so the low bits change the new values by less than 2^(p + k - 1), and both are
 * above 2^(p + k). That takes k bits off the values for the price of a reduction of 2k bits and a few products. Two
 * such rounds halve the values, which is the half-gcd recursion; {@link Lehmer} is the same idea on two words.
 */
final class Reduction {
    /** Limbs still to be taken off from which the recursion beats Lehmer's passes, if M is wanted. */
    static final Threshold HALF_GCD_THRESHOLD = new Threshold(80, 160, 280);

    /** The same if only the values are wanted. */
    static final Threshold GCD_THRESHOLD = new Threshold(560, 800);

    /** The recursion may stop this many bits short of its floor. Going on would cost a pass for a few bits. */
    static final int SLACK = 32;

    private Pair values;

    /** The first rows of M: as many as the caller wants. */
    private final Pair[] rows;

    private final @Nullable Quotients log;
    private final Lehmer lehmer;

    /** Starts from x and y, not both zero, keeping up to two rows of M and, if there is a log, the quotients. */
    Reduction(long[] x, long[] y, int rowCount, @Nullable Quotients log) {
        values = new Pair(x, y);
        rows = new Pair[rowCount];
        for (int i = 0; i < rowCount; i++) {
            rows[i] = i == 0 ? new Pair(Naturals.ONE, Naturals.ZERO) : new Pair(Naturals.ZERO, Naturals.ONE);
        }
        this.log = log;
        lehmer = new Lehmer(log);
    }

    Pair values() {
        return values;
    }

    Pair row(int index) {
        return rows[index];
    }

    /**
     * Takes steps that keep both values at least {@code 2^floor}, until there are none or neither value has more than
     * {@code floor + slack} bits. Tells whether it took any. With no floor and no slack, both values end as the gcd.
     */
    boolean reduce(long floor, int slack) {
        int threshold = (rows.length == 0 ? GCD_THRESHOLD : HALF_GCD_THRESHOLD).get();
        boolean moved = false;
        for (long bits = values.bitLength(); bits - floor > slack; bits = values.bitLength()) {
            long gap = bits - floor;
            boolean guessed =
                    gap >= (long) threshold * Limbs.BITS ? reduceTops(roundSize(bits, gap)) : passes(floor, slack);
            if (!guessed && !divide(floor)) {
                break;
            }
            moved = true;
        }
        return moved;
    }

    // Halving the values takes a quarter of their bits, and then a third of what is left.
    private static long roundSize(long bits, long gap) {
        return gap <= bits / 3 + 2 * SLACK ? gap : Math.min(gap / 2, bits / 4);
    }

    /** Takes about a limb off the values in one pass over them, if their top words allow any step. */
    boolean pass(long floor) {
        if (!lehmer.findSteps(values, floor)) {
            return false;
        }
        values.transform(lehmer.m11, -lehmer.m01, -lehmer.m10, lehmer.m00);
        for (Pair row : rows) {
            row.transform(lehmer.m00, lehmer.m10, lehmer.m01, lehmer.m11);
        }
        return true;
    }

    /** Does one {@link #pass}, or a run of them on vectors. */
    boolean passes(long floor, int slack) {
        long gap = values.bitLength() - floor;
        if (VectorPasses.suits(values, rows, gap)) {
            VectorPasses passes = new VectorPasses(values, rows, gap);
            if (passes.run(lehmer, floor, slack)) {
                values = passes.finish(rows);
                return true;
            }
        }
        return pass(floor);
    }

    /** Takes about k bits off the values by reducing their top 2k bits, if those allow any step. */
    boolean reduceTops(long k) {
        Cancellation.check();
        long cut = values.bitLength() - 2 * k;
        long[] x = values.x();
        long[] y = values.y();
        Reduction tops = new Reduction(Naturals.shiftRight(x, cut), Naturals.shiftRight(y, cut), 2, log);
        if (!tops.reduce(k + 1, SLACK)) {
            return false;
        }
        // The new values are the inverse of the tops' matrix times the old, and its effect on the tops is known.
        ProductPlan plan = ProductPlan.of(cut + tops.values.bitLength() + 1, cut, tops.matrixBits(), 2);
        Factor[] m = tops.prepareMatrix(plan);
        Factor xLow = plan.prepare(Naturals.lowBits(x, cut));
        Factor yLow = plan.prepare(Naturals.lowBits(y, cut));
        values = new Pair(
                plan.sum(Naturals.shiftLeft(tops.values.x(), cut), Term.plus(m[3], xLow), Term.minus(m[1], yLow)),
                plan.sum(Naturals.shiftLeft(tops.values.y(), cut), Term.plus(m[0], yLow), Term.minus(m[2], xLow)));
        discard(m);
        discard(xLow, yLow);
        if (rows.length > 0) {
            multiplyRowsBy(tops);
        }
        return true;
    }

    private void multiplyRowsBy(Reduction other) {
        ProductPlan plan = ProductPlan.of(matrixBits() + other.matrixBits() + 1, matrixBits(), other.matrixBits(), 2);
        Factor[] m = other.prepareMatrix(plan);
        for (int i = 0; i < rows.length; i++) {
            Factor left = plan.prepare(rows[i].x());
            Factor right = plan.prepare(rows[i].y());
            rows[i] = new Pair(
                    plan.sum(Naturals.ZERO, Term.plus(left, m[0]), Term.plus(right, m[2])),
                    plan.sum(Naturals.ZERO, Term.plus(left, m[1]), Term.plus(right, m[3])));
            discard(left, right);
        }
        discard(m);
    }

    private static void discard(Factor... factors) {
        for (Factor factor : factors) {
            factor.discard();
        }
    }

    private long matrixBits() {
        return Math.max(rows[0].bitLength(), rows[rows.length - 1].bitLength());
    }

    // Returns M's entries, row by row.
    private Factor[] prepareMatrix(ProductPlan plan) {
        return new Factor[] {
            plan.prepare(rows[0].x()), plan.prepare(rows[0].y()), plan.prepare(rows[1].x()), plan.prepare(rows[1].y())
        };
    }

    // Takes one step by a full division. It is needed where the values are nearly equal, or far apart in size.
    private boolean divide(long floor) {
        long[] x = values.x();
        long[] y = values.y();
        int side = Naturals.compare(x, y) >= 0 ? Quotients.X : Quotients.Y;
        long[] smaller = side == Quotients.X ? y : x;
        if (Naturals.bitLength(smaller) <= floor) {
            return false;
        }
        long[] least = Naturals.powerOfTwo(floor);
        Division.Result step = Division.divide(Naturals.subtract(side == Quotients.X ? x : y, least), smaller);
        long[] quotient = step.quotient();
        if (quotient.length == 0) {
            return false;
        }
        long[] rest = Naturals.add(step.remainder(), least);
        values = side == Quotients.X ? new Pair(rest, y) : new Pair(x, rest);
        for (int i = 0; i < rows.length; i++) {
            long[] left = rows[i].x();
            long[] right = rows[i].y();
            rows[i] = side == Quotients.X
                    ? new Pair(left, Naturals.add(right, Multiplication.multiply(quotient, left)))
                    : new Pair(Naturals.add(left, Multiplication.multiply(quotient, right)), right);
        }
        if (log != null) {
            log.add(side, quotient);
        }
        return true;
    }
}
