package org.numtower.kernel.multiply;

import org.numtower.kernel.limbs.Naturals;

/** The plan that prepares nothing, for operands that are multiplied as they are. */
enum DirectPlan implements ProductPlan {
    INSTANCE;

    @SuppressWarnings("ArrayRecordComponent") // Naturals are never changed, and factors are never compared.
    private record Plain(long[] value) implements Factor {}

    @Override
    public Factor prepare(long[] a) {
        return new Plain(a);
    }

    @Override
    public long[] multiply(Factor a, Factor b) {
        return Multiplication.multiply(((Plain) a).value, ((Plain) b).value);
    }

    @Override
    public long[] sum(long[] start, Term... terms) {
        long[] added = start;
        long[] subtracted = Naturals.ZERO;
        for (Term term : terms) {
            long[] product = multiply(term.a(), term.b());
            if (term.sign() > 0) {
                added = Naturals.add(added, product);
            } else {
                subtracted = Naturals.add(subtracted, product);
            }
        }
        return Naturals.subtract(added, subtracted);
    }
}
