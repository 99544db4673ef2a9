package org.numtower.kernel.multiply;

import static org.numtower.kernel.Crossover.intoNewArray;
import static org.numtower.kernel.Crossover.natural;

import java.util.List;
import org.numtower.kernel.Crossover;
import org.numtower.kernel.Crossover.Race;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.ProductPlan.Factor;
import org.numtower.kernel.multiply.ProductPlan.Term;

/** The thresholds of this package. */
public final class MultiplyCrossovers {
    private MultiplyCrossovers() {}

    public static List<Crossover> all() {
        return List.of(
                new Crossover(
                        "Multiplication.SQUARE_THRESHOLD", Multiplication.SQUARE_THRESHOLD, MultiplyCrossovers::square),
                new Crossover("Karatsuba.THRESHOLD", Karatsuba.THRESHOLD, MultiplyCrossovers::karatsuba),
                new Crossover(
                        "Karatsuba.SQUARE_THRESHOLD", Karatsuba.SQUARE_THRESHOLD, MultiplyCrossovers::karatsubaSquare),
                new Crossover("ProductPlan.THRESHOLD", ProductPlan.THRESHOLD, n -> fft(n, n)),
                new Crossover("ProductPlan.SHORTER_THRESHOLD", ProductPlan.SHORTER_THRESHOLD, n -> fft(8 * n, n)),
                new Crossover(
                        "ProductPlan.SHARED_THRESHOLD", ProductPlan.SHARED_THRESHOLD, MultiplyCrossovers::sharedFft));
    }

    private static Race square(int n) {
        long[] a = natural(n, 0);
        return new Race(
                intoNewArray(2 * n, r -> Schoolbook.multiply(r, 0, a, 0, n, a, 0, n)),
                intoNewArray(2 * n, r -> Schoolbook.square(r, 0, a, 0, n)));
    }

    private static Race karatsuba(int n) {
        long[] a = natural(n, 0);
        long[] b = natural(n, 1);
        return new Race(
                intoNewArray(2 * n, r -> Schoolbook.multiply(r, 0, a, 0, n, b, 0, n)),
                intoNewArray(2 * n, r -> Karatsuba.multiply(r, 0, a, 0, n, b, 0, n)));
    }

    private static Race karatsubaSquare(int n) {
        long[] a = natural(n, 0);
        return new Race(
                intoNewArray(2 * n, r -> Schoolbook.square(r, 0, a, 0, n)),
                intoNewArray(2 * n, r -> Karatsuba.multiply(r, 0, a, 0, n, a, 0, n)));
    }

    private static Race fft(int an, int bn) {
        long[] a = natural(an, 0);
        long[] b = natural(bn, 1);
        return new Race(
                intoNewArray(an + bn, r -> Karatsuba.multiply(r, 0, a, 0, an, b, 0, bn)),
                () -> Multiplication.multiplyByFft(a, b));
    }

    // Two products whose sum is wanted, each with one factor that is already transformed.
    private static Race sharedFft(int n) {
        long[] a = natural(n, 0);
        long[] b = natural(n, 1);
        long bits = (long) n * Limbs.BITS;
        ProductPlan plan = ProductPlan.transformed(2 * bits + 1, bits, bits, 2);
        Factor shared = plan.prepare(b);
        return new Race(
                () -> Naturals.add(Multiplication.multiply(a, b), Multiplication.multiply(a, b)),
                () -> plan.sum(Naturals.ZERO, Term.plus(plan.prepare(a), shared), Term.plus(plan.prepare(a), shared)));
    }
}
