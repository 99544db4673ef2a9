package org.numtower.kernel.gcd;

import static org.numtower.kernel.Crossover.natural;

import java.util.List;
import java.util.function.Function;
import org.numtower.kernel.Crossover;
import org.numtower.kernel.Crossover.Race;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.divide.ExactDivision;
import org.numtower.kernel.limbs.Limbs;

/** The thresholds of this package. */
public final class GcdCrossovers {
    private GcdCrossovers() {}

    public static List<Crossover> all() {
        return List.of(
                new Crossover("Gcd.REMAINDER_THRESHOLD", Gcd.REMAINDER_THRESHOLD, GcdCrossovers::wordGcd),
                new Crossover("Reduction.HALF_GCD_THRESHOLD", Reduction.HALF_GCD_THRESHOLD.get(), n -> gcd(2 * n, 2)),
                new Crossover("Reduction.GCD_THRESHOLD", Reduction.GCD_THRESHOLD.get(), n -> gcd(n, 0)));
    }

    private static Race wordGcd(int n) {
        long[] a = natural(n, 0);
        return new Race(() -> ExactDivision.leftOver(a, a[0] >> 40 | 1), () -> Division.remainder(a, a[0] >> 40 | 1));
    }

    // Halves two values: by passes alone, or by one round of the recursion and then passes.
    private static Race gcd(int n, int rows) {
        long[] a = natural(n, 0);
        long[] b = natural(n, 1);
        long floor = (long) n * Limbs.BITS / 2;
        Function<Reduction, Pair> finish = reduction -> {
            boolean moved = true;
            while (moved) {
                moved = reduction.pass(floor);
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
