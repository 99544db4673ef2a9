package org.numtower.kernel.multiply;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.vector.Columns;
import org.numtower.kernel.vector.Digits;
import org.numtower.kernel.vector.Scratch;
import org.numtower.kernel.vector.VectorKernel;

/** The plan that keeps its factors as {@link Digits}, and adds products up in only the columns that the result has. */
final class ColumnPlan implements ProductPlan {
    /** Limbs in the shorter factor from which this beats products made one by one. */
    private static final int THRESHOLD = 6;

    private final int length;

    ColumnPlan(long resultBits) {
        length = Limbs.count(resultBits);
    }

    static boolean suits(long resultBits, long aBits, long bBits) {
        return VectorKernel.isReady()
                && Limbs.count(Math.min(aBits, bBits)) >= THRESHOLD
                && Limbs.count(resultBits) <= Columns.MAX_LIMBS;
    }

    @SuppressWarnings("ArrayRecordComponent") // The digits are never changed, and factors are never compared.
    private record Split(double[] digits, int count) implements Factor {}

    // Limbs above the result's length cannot change it.
    @Override
    public Factor prepare(long[] a) {
        int n = Math.min(a.length, length);
        double[] digits = Digits.allocate(Digits.count(n));
        return new Split(digits, Scratch.get().split(a, 0, n, digits));
    }

    @Override
    public long[] multiply(Factor a, Factor b) {
        Split x = (Split) a;
        Split y = (Split) b;
        Columns columns = Scratch.get().columns;
        columns.setProduct(0, Digits.count(length), x.digits, x.count, y.digits, 0, y.count);
        return columns.toNatural(length);
    }

    @Override
    public long[] sum(long[] start, Term... terms) {
        Scratch scratch = Scratch.get();
        Columns columns = scratch.columns;
        int count = Digits.count(length);
        columns.clear(0, count);
        columns.addDigits(0, scratch.split(start, 0, Math.min(start.length, length), scratch.x), scratch.x);
        for (Term term : terms) {
            Split x = (Split) term.b();
            Split y = (Split) term.a();
            double[] signed = term.sign() > 0 ? y.digits : Digits.negate(y.digits, y.count, scratch.y);
            columns.addProduct(0, count, x.digits, x.count, signed, 0, y.count);
        }
        return columns.toNatural(length);
    }
}
