package org.numtower.kernel;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.numtower.kernel.ProductPlan.Factor;
import org.numtower.kernel.ProductPlan.Term;

/**
 * A threshold of the kernel, with the two algorithms that meet at it. The faster algorithm is used for one level only,
 * and whatever it calls keeps the present thresholds, so the list goes from the lowest layer up.
 *
 * @param name the constant that holds the threshold
 * @param current its value
 * @param race the two algorithms, ready to run on operands of a given number of limbs
 */
record Crossover(String name, int current, IntFunction<Race> race) {
    /** The algorithm for short operands, and the one for long. */
    record Race(Supplier<?> below, Supplier<?> above) {}

    static List<Crossover> all() {
        return List.of(
                new Crossover("Multiplication.SQUARE_THRESHOLD", Multiplication.SQUARE_THRESHOLD, Crossover::square),
                new Crossover("Karatsuba.THRESHOLD", Karatsuba.THRESHOLD, Crossover::karatsuba),
                new Crossover("Karatsuba.SQUARE_THRESHOLD", Karatsuba.SQUARE_THRESHOLD, Crossover::karatsubaSquare),
                new Crossover("ProductPlan.THRESHOLD", ProductPlan.THRESHOLD, n -> fft(n, n)),
                new Crossover("ProductPlan.SHORTER_THRESHOLD", ProductPlan.SHORTER_THRESHOLD, n -> fft(8 * n, n)),
                new Crossover("ProductPlan.SHARED_THRESHOLD", ProductPlan.SHARED_THRESHOLD, Crossover::sharedFft),
                new Crossover("WordDivision.FOLDING_THRESHOLD", WordDivision.FOLDING_THRESHOLD, Crossover::folding),
                new Crossover("LongDivision.BLOCK_THRESHOLD", LongDivision.BLOCK_THRESHOLD, Crossover::blocks),
                new Crossover(
                        "LongDivision.RECURSION_THRESHOLD", LongDivision.RECURSION_THRESHOLD, Crossover::recursion),
                new Crossover("NewtonDivision.THRESHOLD", NewtonDivision.THRESHOLD, Crossover::newton),
                new Crossover("NewtonDivision.SHARED_THRESHOLD", NewtonDivision.SHARED_THRESHOLD, Crossover::barrett),
                new Crossover("ExactDivision.THRESHOLD", ExactDivision.THRESHOLD, Crossover::exactDivision),
                new Crossover("Gcd.REMAINDER_THRESHOLD", Gcd.REMAINDER_THRESHOLD, Crossover::wordGcd),
                new Crossover("Reduction.HALF_GCD_THRESHOLD", Reduction.HALF_GCD_THRESHOLD, n -> gcd(2 * n, 2)),
                new Crossover("Reduction.GCD_THRESHOLD", Reduction.GCD_THRESHOLD, n -> gcd(n, 0)),
                new Crossover("RadixPrinter.THRESHOLD", RadixPrinter.THRESHOLD, Crossover::print),
                new Crossover("RadixParser.THRESHOLD", RadixParser.THRESHOLD, Crossover::parse),
                new Crossover("Powers.MONTGOMERY_THRESHOLD", Powers.MONTGOMERY_THRESHOLD, Crossover::modPow));
    }

    private static long[] natural(int limbs, int seed) {
        return new Random(31L * limbs + seed).longs(limbs, 1, Limbs.MASK).toArray();
    }

    private static Supplier<long[]> intoNewArray(int length, Consumer<long[]> writer) {
        return () -> {
            long[] result = new long[length];
            writer.accept(result);
            return result;
        };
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

    private static Race folding(int n) {
        long[] a = natural(n, 0);
        WordDivision division = new WordDivision(1_000_003);
        return new Race(() -> division.remainderByDivision(a), () -> division.remainderByFolding(a));
    }

    private static Race blocks(int n) {
        long[] a = natural(2 * n, 0);
        long[] b = natural(n, 1);
        int never = Integer.MAX_VALUE;
        return new Race(() -> LongDivision.divide(a, b, never, never), () -> LongDivision.divide(a, b, never, n));
    }

    private static Race recursion(int n) {
        long[] a = natural(4 * n, 0);
        long[] b = natural(2 * n, 1);
        int block = LongDivision.BLOCK_THRESHOLD;
        return new Race(() -> LongDivision.divide(a, b, n + 2, block), () -> LongDivision.divide(a, b, n, block));
    }

    private static Race newton(int n) {
        long[] a = natural(2 * n, 0);
        long[] b = natural(n, 1);
        return new Race(() -> LongDivision.divide(a, b), () -> NewtonDivision.divide(a, b));
    }

    private static Race barrett(int n) {
        long[] a = natural(2 * n - 1, 0);
        long[] b = natural(n, 1);
        NewtonDivision prepared = new NewtonDivision(b, n);
        return new Race(() -> LongDivision.divide(a, b), () -> prepared.divide(a));
    }

    private static Race exactDivision(int n) {
        long[] b = natural(n, 1);
        long[] a = Multiplication.multiply(natural(n, 0), b);
        return new Race(() -> ExactDivision.divideFromBelow(a, b, n), () -> ExactDivision.divideFromAbove(a, b, n));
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

    private static Race print(int n) {
        long[] a = natural(n, 0);
        Radix decimal = Radix.of(10);
        return new Race(() -> RadixPrinter.print(a, decimal, n), () -> RadixPrinter.print(a, decimal, n - 1));
    }

    private static Race parse(int n) {
        Radix decimal = Radix.of(10);
        String text = "7".repeat(n * decimal.chunkDigits());
        return new Race(
                () -> RadixParser.parse(text, 0, text.length(), decimal, n),
                () -> RadixParser.parse(text, 0, text.length(), decimal, n - 1));
    }

    private static Race modPow(int n) {
        long[] modulus = natural(n, 0);
        modulus[0] |= 1;
        long[] base = natural(n - 1, 1);
        long[] exponent = natural(8, 2);
        return new Race(
                () -> Powers.modPowByBigInteger(base, exponent, modulus),
                () -> Powers.modPowByWindows(base, exponent, modulus));
    }
}
