package org.numtower.ball;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.numtower.kernel.work.Cancellation;

/**
 * Stirling's series, for a real z above zero:
 *
 * <pre>log gamma(z) = (z - 1/2) log z - z + log sqrt(2 pi) + the sum of c(k) / z^(2k - 1), for k from 1.</pre>
 *
 * Wherever the sum is cut off, its error is below the first term left out (Whittaker and Watson, 12.33).
 */
final class Stirling {
    /** The most bits for which the coefficients are kept. They then take about 12 MB, and give way to other needs. */
    private static final long MAX_CACHED_BITS = 40_000;

    private static final int GUARD_BITS = 8;

    private static volatile SoftReference<Table> cache = new SoftReference<>(null);

    /** The coefficients from the first on, each as good as a sum of so many bits needs it. */
    private record Table(long bits, List<Ball> coefficients) {}

    private Stirling() {}

    /** Returns the least z for which the sum is taken. The terms fall far enough for any z above {@code 0.111 bits}. */
    static double leastArgument(long bits) {
        return 0.375 * (double) bits + 8;
    }

    /** Returns the series but for its constant, to about {@code bits} places or as many good bits. */
    static Ball withoutConstant(Ball z, long bits) {
        if (z.accuracy() < 2) {
            return Ball.UNBOUNDED;
        }
        Ball main = z.subtract(Ball.of(0.5), bits)
                .multiply(Exponentials.log(z, bits), bits)
                .subtract(z, bits);
        return main.add(sum(z, bits), bits);
    }

    // Horner's rule in 1/z^2, from the last term. A term that is 2^-g in size needs g bits less.
    private static Ball sum(Ball z, long bits) {
        double log2 = z.log2();
        int count = terms(log2, bits);
        Ball inverse = Ball.ONE.divide(z, bits);
        Ball u = inverse.square(bits);
        List<Ball> kept = bits <= MAX_CACHED_BITS ? table(bits).coefficients : List.of();
        Ball sum = null;
        for (int to = count; to > 0; to -= StirlingCoefficients.BLOCK) {
            Cancellation.check();
            int from = Math.max(0, to - StirlingCoefficients.BLOCK);
            List<Ball> block = to <= kept.size()
                    ? kept.subList(from, to)
                    : StirlingCoefficients.between(from + 1, to, k -> precision(k, log2, bits));
            for (int k = to; k > from; k--) {
                Ball c = block.get(k - from - 1);
                long precision = precision(k, log2, bits);
                // The last term stands for all that are left out, and so goes into the radius.
                sum = sum == null
                        ? Ball.ZERO.widen(c)
                        : sum.multiply(u, precision).add(c, precision);
            }
        }
        return Objects.requireNonNull(sum).multiply(inverse, bits);
    }

    /** Returns the first k whose term is about 2^-bits or less. */
    private static int terms(double log2OfZ, long bits) {
        // The terms fall until k is pi z, which is beyond the upper end.
        return (int) TermSizes.firstBelow(k -> log2OfTerm(k, log2OfZ), 1, bits / 3 + 2, bits);
    }

    private static long precision(long k, double log2OfZ, long bits) {
        return Math.max(0, bits + (long) log2OfTerm(k, log2OfZ)) + GUARD_BITS;
    }

    private static double log2OfTerm(long k, double log2OfZ) {
        return StirlingCoefficients.log2(k) - (double) (2 * k - 1) * log2OfZ;
    }

    // A larger z or a lower precision needs no more terms, nor more bits of any.
    private static Table table(long bits) {
        Table table = cache.get();
        if (table == null || table.bits < bits) {
            long planned = bits + bits / 16 + 128;
            double log2 = Math.log(leastArgument(planned)) / Math.log(2);
            int count = terms(log2, planned);
            List<Ball> coefficients = new ArrayList<>(count);
            for (int from = 0; from < count; from += StirlingCoefficients.BLOCK) {
                int to = Math.min(count, from + StirlingCoefficients.BLOCK);
                coefficients.addAll(StirlingCoefficients.between(from + 1, to, k -> precision(k, log2, planned)));
            }
            table = new Table(planned, coefficients);
            cache = new SoftReference<>(table);
        }
        return table;
    }
}
