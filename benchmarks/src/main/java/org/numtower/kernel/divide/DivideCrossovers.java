package org.numtower.kernel.divide;

import static org.numtower.kernel.Crossover.natural;

import java.util.List;
import org.numtower.kernel.Crossover;
import org.numtower.kernel.Crossover.Race;
import org.numtower.kernel.multiply.Multiplication;

/** The thresholds of this package. */
public final class DivideCrossovers {
    private DivideCrossovers() {}

    public static List<Crossover> all() {
        return List.of(
                new Crossover(
                        "WordDivision.FOLDING_THRESHOLD", WordDivision.FOLDING_THRESHOLD, DivideCrossovers::folding),
                new Crossover("LongDivision.BLOCK_THRESHOLD", LongDivision.BLOCK_THRESHOLD, DivideCrossovers::blocks),
                new Crossover(
                        "LongDivision.RECURSION_THRESHOLD",
                        LongDivision.RECURSION_THRESHOLD,
                        DivideCrossovers::recursion),
                new Crossover("NewtonDivision.THRESHOLD", NewtonDivision.THRESHOLD.get(), DivideCrossovers::newton),
                new Crossover(
                        "NewtonDivision.SHARED_THRESHOLD",
                        NewtonDivision.SHARED_THRESHOLD.get(),
                        DivideCrossovers::barrett),
                new Crossover(
                        "ExactDivision.THRESHOLD", ExactDivision.THRESHOLD.get(), DivideCrossovers::exactDivision));
    }

    public static List<Crossover> ofVectors() {
        return List.of(
                new Crossover("VectorDivision.THRESHOLD", VectorDivision.THRESHOLD.get(), DivideCrossovers::vector));
    }

    private static Race vector(int n) {
        long[] a = natural(2 * n, 0);
        long[] b = natural(n, 1);
        return new Race(
                () -> LongDivision.divide(a, b, LongDivision.RECURSION_THRESHOLD, LongDivision.BLOCK_THRESHOLD),
                () -> VectorDivision.divide(a, b));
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
        return new Race(
                () -> LongDivision.divide(a, b),
                () -> NewtonDivision.forOneDivision(a, b).divide(a));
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
}
