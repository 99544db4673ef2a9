package org.numtower.kernel.fft;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arrays that a thread's transforms have finished with, since using one again is faster than making another. They are
 * held weakly, so the collector may take them at any time.
 */
final class Spares {
    private static final ThreadLocal<WeakReference<Spares>> OWN = new ThreadLocal<>();
    private static final int MAX_SPARES = 32;
    private static final int HUGE = 1 << 22;

    private final List<double[]> arrays = new ArrayList<>();

    private final List<double[][]> matrices = new ArrayList<>();

    private Spares() {}

    /** Returns this thread's. */
    static Spares get() {
        WeakReference<Spares> reference = OWN.get();
        Spares spares = reference == null ? null : reference.get();
        if (spares == null) {
            spares = new Spares();
            OWN.set(new WeakReference<>(spares));
        }
        return spares;
    }

    /** Returns an array that was given back, with what it held, or else a new one. */
    double[] take(int length) {
        for (int i = arrays.size() - 1; i >= 0; i--) {
            if (arrays.get(i).length == length) {
                return arrays.remove(i);
            }
        }
        // This is in use now, so the collector could not take the other huge ones to make room.
        if (length > HUGE) {
            arrays.removeIf(spare -> spare.length > HUGE);
        }
        return new double[length];
    }

    /** Returns a matrix that was given back, with what it held, if there is one of this shape. */
    double @Nullable [][] take(int rows, int rowLength) {
        for (int i = matrices.size() - 1; i >= 0; i--) {
            if (matrices.get(i).length == rows && matrices.get(i)[0].length == rowLength) {
                return matrices.remove(i);
            }
        }
        return null;
    }

    /** Keeps an array that is no longer used. */
    void giveBack(double[] array) {
        keep(arrays, array);
    }

    /** Keeps a matrix that is no longer used. */
    void giveBack(double[][] matrix) {
        keep(matrices, matrix);
    }

    private static <T> void keep(List<T> spares, T spare) {
        if (spares.size() == MAX_SPARES) {
            spares.remove(0);
        }
        spares.add(spare);
    }
}
