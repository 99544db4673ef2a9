package org.numtower.kernel.gcd;

import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;

/**
 * A run of whole quotients from the start of Euclid's algorithm on a and b, found at the speed of the half-gcd.
 *
 * @param quotients the quotients, of which there may be none
 * @param dividend what the next quotient would divide
 * @param divisor what it would divide by
 */
@SuppressWarnings("ArrayRecordComponent") // Naturals are never changed, and runs are never compared.
public record QuotientRun(Quotients quotients, long[] dividend, long[] divisor) {

    /**
     * A run with its last two convergents, p/q and the one before it. Before any quotient they are 1/0 and 0/1.
     */
    public record WithConvergents(QuotientRun run, long[] p, long[] q, long[] previousP, long[] previousQ) {}

    /** Takes quotients of two positive naturals while the remainder stays at least 2^floor. It may stop a few short. */
    public static QuotientRun of(long[] a, long[] b, long floor) {
        Quotients quotients = new Quotients();
        return finish(reduce(a, b, floor, 0, quotients), quotients);
    }

    /** Does as {@link #of} does, and finds the convergents too. */
    public static WithConvergents withConvergents(long[] a, long[] b, long floor) {
        Quotients quotients = new Quotients();
        Reduction reduction = reduce(a, b, floor, 2, quotients);
        int found = quotients.size();
        QuotientRun run = finish(reduction, quotients);
        long[] unfinished = quotients.size() < found ? quotients.natural(found - 1) : Naturals.ZERO;
        // The columns of M are the two convergents. The unfinished quotient had added to the older one.
        boolean isEven = quotients.size() % 2 == 0;
        Pair top = reduction.row(0);
        Pair bottom = reduction.row(1);
        long[] p = isEven ? top.x() : top.y();
        long[] q = isEven ? bottom.x() : bottom.y();
        return new WithConvergents(
                run,
                p,
                q,
                Naturals.subtract(isEven ? top.y() : top.x(), Multiplication.multiply(unfinished, p)),
                Naturals.subtract(isEven ? bottom.y() : bottom.x(), Multiplication.multiply(unfinished, q)));
    }

    private static Reduction reduce(long[] a, long[] b, long floor, int rowCount, Quotients quotients) {
        Reduction reduction = new Reduction(a, b, rowCount, quotients);
        reduction.reduce(floor, 0);
        return reduction;
    }

    // A reduction may stop partway through its last quotient, which is then taken back.
    private static QuotientRun finish(Reduction reduction, Quotients quotients) {
        boolean lastReducedX = quotients.size() % 2 == 1;
        Pair values = reduction.values();
        long[] reduced = lastReducedX ? values.x() : values.y();
        long[] other = lastReducedX ? values.y() : values.x();
        if (Naturals.compare(reduced, other) < 0 && quotients.natural(quotients.size() - 1).length > 0) {
            return new QuotientRun(quotients, other, reduced);
        }
        long[] restored = Naturals.add(reduced, Multiplication.multiply(quotients.removeLast(), other));
        return new QuotientRun(quotients, restored, other);
    }
}
