package org.numtower.kernel.vector;

import java.lang.ref.WeakReference;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Words;

/**
 * A thread's working memory for the vector kernel, which is faster than clearing fresh arrays. It is held weakly, so
 * the collector may take it at any time. A routine that has written to it calls nothing else that uses it.
 */
public final class Scratch {
    private static final ThreadLocal<WeakReference<Scratch>> OWN = new ThreadLocal<>();

    public final Columns columns = new Columns();
    public final double[] x = Digits.allocate(Columns.CAPACITY);
    public final double[] y = Digits.allocate(Columns.CAPACITY);
    public final double[] z = Digits.allocate(Columns.CAPACITY);

    /** A copy of the limbs being split, since vectors read past both their ends. */
    private final long[] padded = new long[Columns.CAPACITY];

    private Scratch() {}

    /** Returns this thread's. */
    public static Scratch get() {
        WeakReference<Scratch> reference = OWN.get();
        Scratch scratch = reference == null ? null : reference.get();
        if (scratch == null) {
            scratch = new Scratch();
            OWN.set(new WeakReference<>(scratch));
        }
        return scratch;
    }

    /**
     * Writes the digits of a range of limbs, and the zeros after them. Returns how many it takes. There may be as
     * many as the columns can hold. For none, nothing is written.
     */
    public int split(long[] a, int from, int n, double[] digits) {
        System.arraycopy(a, from, padded, 1, n);
        SimdDigits.split(padded, n, digits);
        return n == 0 ? 0 : ((n - 1) * Limbs.BITS + Words.bitLength(a[from + n - 1]) + Digits.BITS - 1) / Digits.BITS;
    }
}
