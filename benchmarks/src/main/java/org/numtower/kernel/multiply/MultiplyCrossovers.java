package org.numtower.kernel.multiply;

import static org.numtower.kernel.Crossover.intoNewArray;
import static org.numtower.kernel.Crossover.natural;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.numtower.kernel.Crossover;
import org.numtower.kernel.Crossover.Race;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.ProductPlan.Factor;
import org.numtower.kernel.multiply.ProductPlan.Term;
import org.numtower.kernel.vector.VectorKernel;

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
                new Crossover("FftProduct.THRESHOLD", FftProduct.THRESHOLD.get(), n -> fft(n, n)),
                new Crossover("FftProduct.SHORTER_THRESHOLD", FftProduct.SHORTER_THRESHOLD.get(), n -> fft(8 * n, n)),
                new Crossover(
                        "ProductPlan.FFT_THRESHOLD", ProductPlan.FFT_THRESHOLD.get(), MultiplyCrossovers::sharedFft));
    }

    public static List<Crossover> ofVectors() {
        return List.of(
                new Crossover("VectorProduct.THRESHOLD", VectorProduct.THRESHOLD.get(), MultiplyCrossovers::vector));
    }

    private static Race square(int n) {
        long[] a = natural(n, 0);
        return new Race(
                intoNewArray(2 * n, r -> Schoolbook.multiply(r, 0, a, 0, n, a, 0, n)),
                intoNewArray(2 * n, r -> SchoolbookSquare.square(r, 0, a, 0, n)));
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
                intoNewArray(2 * n, r -> SchoolbookSquare.square(r, 0, a, 0, n)),
                intoNewArray(2 * n, r -> Karatsuba.multiply(r, 0, a, 0, n, a, 0, n)));
    }

    private static Race vector(int n) {
        long[] a = natural(n, 0);
        long[] b = natural(n, 1);
        return new Race(
                intoNewArray(2 * n, r -> Schoolbook.multiply(r, 0, a, 0, n, b, 0, n)),
                () -> VectorProduct.multiply(a, b, 0));
    }

    private static Race fft(int an, int bn) {
        long[] a = natural(an, 0);
        long[] b = natural(bn, 1);
        Consumer<long[]> below = VectorKernel.isReady()
                ? r -> VectorProduct.multiply(r, 0, a, 0, an, b, 0, bn)
                : r -> Karatsuba.multiply(r, 0, a, 0, an, b, 0, bn);
        return new Race(intoNewArray(an + bn, below), () -> FftProduct.multiply(a, b));
    }

    private static Race sharedFft(int n) {
        long bits = (long) n * Limbs.BITS;
        ProductPlan below = VectorKernel.isReady() ? new ColumnPlan(2 * bits + 1) : DirectPlan.INSTANCE;
        return new Race(twoProducts(below, n), twoProducts(FftPlan.of(2 * bits + 1, bits, bits, 2), n));
    }

    // The sum of two products, each with one factor that is already prepared.
    private static Supplier<long[]> twoProducts(ProductPlan plan, int n) {
        long[] a = natural(n, 0);
        Factor shared = plan.prepare(natural(n, 1));
        return () -> {
            Factor first = plan.prepare(a);
            Factor second = plan.prepare(a);
            long[] sum = plan.sum(Naturals.ZERO, Term.plus(first, shared), Term.plus(second, shared));
            first.discard();
            second.discard();
            return sum;
        };
    }
}
