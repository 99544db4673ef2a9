package org.numtower.kernel.gcd;

import static org.numtower.kernel.Crossover.natural;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.numtower.kernel.Crossover;
import org.numtower.kernel.Crossover.Race;
import org.numtower.kernel.limbs.Limbs;

/** The thresholds of this package. */
public final class GcdCrossovers {
    private GcdCrossovers() {}

    public static List<Crossover> all() {
        return List.of(
                new Crossover(
                        "HenselRemainder.FOLDING_THRESHOLD", HenselRemainder.FOLDING_THRESHOLD, GcdCrossovers::wordGcd),
                new Crossover("Gcd.REDUCTION_THRESHOLD", Gcd.REDUCTION_THRESHOLD, GcdCrossovers::passes),
                new Crossover("Reduction.HALF_GCD_THRESHOLD", Reduction.HALF_GCD_THRESHOLD.get(), n -> gcd(2 * n, 2)),
                new Crossover("Reduction.GCD_THRESHOLD", Reduction.GCD_THRESHOLD.get(), n -> gcd(n, 0)));
    }

    private static Race wordGcd(int n) {
        long[] a = natural(n, 0);
        return new Race(
                () -> new HenselRemainder(a[0] | 1).limbByLimb(a, n), () -> new HenselRemainder(a[0] | 1).byFolding(a));
    }

    // Seven binary passes take off as many bits as five of Euclid's.
    private static Race passes(int n) {
        long[] a = natural(n, 0);
        long[] b = natural(n, 1);
        a[0] |= 1;
        b[0] |= 1;
        return new Race(
                () -> {
                    BinaryGcd binary = new BinaryGcd(a, b);
                    IntStream.range(0, 7).forEach(i -> binary.pass());
                    return binary;
                },
                () -> {
                    Reduction reduction = new Reduction(a, b, 0, null);
                    IntStream.range(0, 5).forEach(i -> reduction.pass(0));
                    return reduction;
                });
    }

    // Halves two values: by passes alone, or by one round of the recursion and then passes.
    private static Race gcd(int n, int rows) {
        long[] a = natural(n, 0);
        long[] b = natural(n, 1);
        long floor = (long) n * Limbs.BITS / 2;
        Function<Reduction, Pair> finish = reduction -> {
            boolean moved = true;
            while (moved) {
                moved = reduction.passes(floor, 0);
            }
            return reduction.values();
        };
        return new Race(() -> finish.apply(new Reduction(a, b, rows, null)), () -> {
            Reduction reduction = new Reduction(a, b, rows, null);
            reduction.reduceTops(floor / 2);
            return finish.apply(reduction);
        });
    }
}
