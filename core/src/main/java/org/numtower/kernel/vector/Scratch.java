package org.numtower.kernel.vector;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Words;

/**
 * A thread's working memory for the vector kernel, which is faster than clearing fresh arrays. It is held weakly, so
 * the collector may take it at any time. A routine that has written to it calls nothing else that uses it.
 */
public final class Scratch {
    private static final ThreadLocal<WeakReference<Scratch>> OWN = new ThreadLocal<>();
    private static final int MAX_SPARES = 32;
    private static final int HUGE = 1 << 22;

    public final Columns columns = new Columns();
    public final double[] x = Digits.allocate(Columns.CAPACITY);
    public final double[] y = Digits.allocate(Columns.CAPACITY);
    public final double[] z = Digits.allocate(Columns.CAPACITY);

    /** A copy of the limbs being split, since vectors read past both their ends. */
    private final long[] padded = new long[Columns.CAPACITY];

    private final List<double[]> spares = new ArrayList<>();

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

    /** Returns an array that was given back, with what it held, or else a new one. */
    public double[] take(int length) {
        for (int i = spares.size() - 1; i >= 0; i--) {
            if (spares.get(i).length == length) {
                return spares.remove(i);
            }
        }
        // This is in use now, so the collector could not take the other huge ones to make room.
        if (length > HUGE) {
            spares.removeIf(spare -> spare.length > HUGE);
        }
        return new double[length];
    }

    /** Keeps an array that is no longer used for {@link #take}. */
    public void giveBack(double[] array) {
        if (spares.size() == MAX_SPARES) {
            spares.remove(0);
        }
        spares.add(array);
    }
}
