package org.numtower.kernel.modular;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.work.Forks;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/**
 * Solves A x = b in fractions, where A is the pivot columns of a matrix. It takes digits from {@link Lifting}, and from
 * time to time tries a {@link Reconstruction}, so a short solution is found early.
 *
 * <p>A candidate n/d is proved by its size alone. Lifting has shown that A n = d b modulo p^k. If neither side can reach
 * half of p^k, the two are equal.
 *
 * <p>The solutions for several right-hand sides have much the same denominator. Once one is known, the others are
 * multiplied by it, which makes their solutions integers, or nearly so, and halves their digits.
 */
final class DixonSolver {
    /** Between attempts, lifting gets at least this many times what a failed attempt costs. */
    private static final int LIFTING_PER_ATTEMPT = 3;

    /** Bits by which a later solution's terms are expected to pass an earlier one's, at most. */
    private static final int DRIFT_BITS = 32;

    private final Lifting lifting;
    private final int[] pivotRows;

    /** Hadamard's bound on the bits of any denominator. */
    private final long determinantBits;

    /** A bound on the bits that multiplying by A adds to a vector. */
    private final long normBits;

    DixonSolver(LuDecomposition lu, IntegerVector[] matrix) {
        int[] pivots = lu.pivotColumns();
        IntegerVector[] columns = new IntegerVector[pivots.length];
        Arrays.setAll(columns, k -> matrix[pivots[k]]);
        int height = matrix[0].length();
        lifting = new Lifting(lu, columns, height);
        pivotRows = lu.pivotRows();
        determinantBits = (long) Hadamard.bits(columns, pivotRows) + 1;
        long entryBits = 0;
        for (int i = 0; i < height; i++) {
            entryBits = Math.max(entryBits, lifting.rowBits(i));
        }
        normBits = entryBits + Words.bitLength(columns.length);
    }

    /** Returns the solution for each right-hand side, or null if one of them has none. */
    RationalVector @Nullable [] solve(IntegerVector... sides) {
        RationalVector[] solutions = new RationalVector[sides.length];
        long[] denominator = Naturals.ONE;
        long numeratorBits = 0;
        // Each wave learns from those before it. Their sizes do not depend on the pool, so the work does not either.
        for (int from = 0, to = 1; from < sides.length; from = to, to = 4 * to + 1) {
            int first = from;
            long[] scale = denominator;
            long expectedBits = numeratorBits;
            int count = Math.min(to, sides.length) - from;
            Forks.forEach(count, k -> solutions[first + k] = solve(sides[first + k], scale, expectedBits));
            for (int k = from; k < from + count; k++) {
                if (solutions[k] == null) {
                    return null;
                }
                long[] longest = solutions[k].longestDenominator();
                if (Naturals.bitLength(longest) > Naturals.bitLength(denominator)) {
                    denominator = longest;
                    numeratorBits = solutions[k].numerators().bitLength();
                }
            }
        }
        return solutions;
    }

    /** Solves for a multiple of b, by a denominator that went with numerators of so many bits, and divides by it. */
    private @Nullable RationalVector solve(IntegerVector side, long[] scale, long numeratorBits) {
        boolean isScaled = !Arrays.equals(scale, Naturals.ONE);
        Metering.charge(isScaled ? side.limbCount() * Steps.product(scale.length, 1) : 0);
        IntegerVector b = isScaled ? side.multiply(scale) : side;
        long excessBits = Math.max(numeratorBits, excessBits(b));
        long boundBits = determinantBits - Naturals.bitLength(scale) + 2;
        int likely = isScaled ? digitsFor(excessBits, DRIFT_BITS) : 0;
        int enough = digitsFor(excessBits, boundBits);
        Lifting.Expansion expansion = lifting.new Expansion(b);
        int hardest = 0;
        for (int count = nextAttempt(0, likely, enough); ; count = nextAttempt(count, likely, enough)) {
            Lifting.State state = expansion.extendTo(count);
            if (state == Lifting.State.INCONSISTENT) {
                return null;
            }
            Reconstruction attempt = new Reconstruction(lifting.field(), expansion.digits());
            if (state == Lifting.State.EXACT) {
                return RationalVector.of(attempt.integers(), scale);
            }
            IntegerVector numerators = attempt.numerators(excessBits, hardest);
            if (numerators != null && isProved(numerators, attempt.denominator(), b, attempt.modulusBits())) {
                return RationalVector.of(numerators, Multiplication.multiply(attempt.denominator(), scale));
            }
            hardest = attempt.hardest();
        }
    }

    private boolean isProved(IntegerVector numerators, long[] denominator, IntegerVector b, long modulusBits) {
        long leftBits = normBits + numerators.bitLength();
        long rightBits = Naturals.bitLength(denominator) + b.bitLength();
        return Math.max(leftBits, rightBits) + 1 < modulusBits;
    }

    /** Guesses the bits in the solution's whole part. A wrong guess costs more digits, and nothing else. */
    private long excessBits(IntegerVector b) {
        long most = 0;
        for (int row : pivotRows) {
            most = Math.max(most, b.bitLength(row) - lifting.rowBits(row));
        }
        return most;
    }

    /** Returns the digits that it takes to find a solution with terms of given lengths, and to prove it. */
    private int digitsFor(long excessBits, long denominatorBits) {
        long spareBits = Math.max(denominatorBits + Reconstruction.MARGIN_BITS, normBits + 2);
        return lifting.field().digitsFor(excessBits + denominatorBits + spareBits);
    }

    /** Returns the digits at which to try next: half as many again, or more while trying costs more than lifting. */
    private int nextAttempt(int done, int likely, int enough) {
        if (done < likely) {
            return likely;
        }
        int next = done;
        do {
            next += next / 2 + 2;
        } while (next < enough
                && (next - done) * lifting.stepPrice()
                        < LIFTING_PER_ATTEMPT * Reconstruction.priceOfFailure(lifting.field(), next));
        return done < enough ? Math.min(next, enough) : next;
    }
}
