package org.numtower.kernel.fft;

import static org.numtower.kernel.vector.SimdButterflies.NODE;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.numtower.kernel.work.Forks;

/**
 * The roots of unity for {@link VectorSpectrum}, the same for every size. Node k on a level l stands for x^m - w^4,
 * where w^4 has the angle (1/4 + reverse(k)) / 2^l in turns. A level is computed on first use, and kept while memory
 * allows; those of a transform together take an eighth of its own size, or a quarter with 256-bit vectors.
 */
final class RootTree {
    private static final int NODES_IN_SHARE = 4096;

    private static final AtomicReferenceArray<SoftReference<double[]>> LEVELS =
            new AtomicReferenceArray<>(FftRing.MAX_LOG_SIZE);

    private RootTree() {}

    /** Returns the cosines and sines of w, w^2 and w^3 for each node. Threads that race compute equal tables. */
    static double[] level(int level) {
        SoftReference<double[]> kept = LEVELS.get(level);
        double[] roots = kept == null ? null : kept.get();
        if (roots == null) {
            roots = compute(1 << level);
            LEVELS.set(level, new SoftReference<>(roots));
        }
        return roots;
    }

    private static double[] compute(int nodes) {
        double[] roots = new double[NODE * nodes];
        int share = Math.min(nodes, NODES_IN_SHARE);
        Forks.forEach(nodes / share, i -> {
            for (int node = i * share; node < (i + 1) * share; node++) {
                double angle = (0.25 + Twiddles.reverse(node, nodes)) / (4.0 * nodes);
                for (int power = 1; power <= 3; power++) {
                    roots[NODE * node + 2 * power - 2] = Twiddles.cos(power * angle);
                    roots[NODE * node + 2 * power - 1] = Twiddles.sin(power * angle);
                }
            }
        });
        return roots;
    }
}
