package org.numtower.kernel;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.Crossover.Race;
import org.numtower.kernel.divide.DivideCrossovers;
import org.numtower.kernel.gcd.GcdCrossovers;
import org.numtower.kernel.multiply.MultiplyCrossovers;
import org.numtower.kernel.powers.PowersCrossovers;
import org.numtower.kernel.radix.RadixCrossovers;
import org.numtower.kernel.vector.VectorKernel;

/**
 * Measures where each algorithm of the kernel overtakes the one below it, and prints that beside the threshold in use.
 * The races are in the kernel's packages, and run on the class path, to reach the algorithms one by one.
 */
public final class ThresholdTuner {
    private static final double[] SCALES = {0.4, 0.5, 0.63, 0.8, 1, 1.25, 1.6, 2, 2.5};
    private static final long WARM_UP_NANOS = 600_000_000;
    private static final long RACE_NANOS = 150_000_000;
    private static final long BATCH_NANOS = 200_000;

    /** Keeps the compiler from dropping work whose result is not used. */
    static volatile @Nullable Object sink;

    private ThresholdTuner() {}

    /** Measures the thresholds whose names contain one of the arguments, or all of them. */
    public static void main(String[] names) {
        System.out.println(
                "At each length in limbs: the time of the algorithm above the threshold over the one below.");
        for (Crossover crossover : VectorKernel.warmUp() ? withVectors() : all()) {
            if (names.length == 0 || Stream.of(names).anyMatch(crossover.name()::contains)) {
                measure(crossover);
            }
        }
    }

    private static List<Crossover> all() {
        return Stream.of(
                        MultiplyCrossovers.all(),
                        DivideCrossovers.all(),
                        GcdCrossovers.all(),
                        RadixCrossovers.all(),
                        PowersCrossovers.all())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Crossover> withVectors() {
        return Stream.of(
                        MultiplyCrossovers.ofVectors(),
                        DivideCrossovers.ofVectors(),
                        PowersCrossovers.ofVectors(),
                        all())
                .flatMap(List::stream)
                .toList();
    }

    private static void measure(Crossover crossover) {
        // Short operands make the many calls that get a method compiled, and long ones take the other branches.
        for (double scale : new double[] {SCALES[0] / 2, 1, SCALES[SCALES.length - 1]}) {
            ratio(crossover.race().apply((int) Math.round(scale * crossover.current())), WARM_UP_NANOS);
        }
        StringBuilder ratios = new StringBuilder();
        // The best threshold is the one that loses the least over all the lengths tried.
        String best = "";
        double loss = 0;
        double leastLoss = Double.POSITIVE_INFINITY;
        for (double scale : SCALES) {
            int length = (int) Math.round(scale * crossover.current());
            if (loss < leastLoss) {
                leastLoss = loss;
                best = "near " + length;
            }
            double ratio = ratio(crossover.race().apply(length), RACE_NANOS);
            loss -= Math.log(ratio);
            ratios.append(String.format(Locale.ROOT, "  %d: %.2f", length, ratio));
        }
        System.out.println(crossover.name() + " is " + crossover.current() + "; best "
                + (loss < leastLoss ? "above these" : best));
        System.out.println(ratios);
    }

    // The two take turns, so that a disturbance falls on both, and the best batch of each counts.
    private static double ratio(Race race, long nanos) {
        double below = time(race.below(), 1);
        double above = Double.POSITIVE_INFINITY;
        long start = System.nanoTime();
        do {
            int calls = (int) (BATCH_NANOS / Math.max(below, 1)) + 1;
            below = Math.min(below, time(race.below(), calls));
            above = Math.min(above, time(race.above(), calls));
        } while (System.nanoTime() - start < nanos);
        return above / below;
    }

    private static double time(Supplier<?> work, int calls) {
        Object last = null;
        long start = System.nanoTime();
        for (int i = 0; i < calls; i++) {
            last = work.get();
        }
        long elapsed = System.nanoTime() - start;
        sink = last;
        return (double) elapsed / calls;
    }
}
