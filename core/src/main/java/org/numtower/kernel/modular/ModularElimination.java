package org.numtower.kernel.modular;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.work.Forks;

/**
 * The questions that elimination answers, for a matrix of integers given by its columns.
 *
 * <p>Columns that are independent modulo a prime are independent. So a prime can only make the rank too low, and a
 * column that seems to depend on others is believed only once {@link DixonSolver} has written it in terms of them. If it
 * cannot, the prime was unlucky, and the next is tried. Minors of millions of bits can use up the primes, which ends in
 * an {@link OutOfPrimesException}.
 */
public final class ModularElimination {
    /** The size from which solving a system costs less than the primes that its denominator saves a determinant. */
    static final int DIVISOR_THRESHOLD = 20;

    private final IntegerVector[] columns;
    private final SlicedMatrix sliced;
    private final int height;
    private final int maxRank;

    public ModularElimination(IntegerVector[] columns) {
        this.columns = columns;
        sliced = new SlicedMatrix(columns);
        height = columns[0].length();
        maxRank = Math.min(height, columns.length);
    }

    /**
     * A reduced row echelon form.
     *
     * @param pivots the columns that have pivots, in ascending order
     * @param others each other column, as a combination of those
     */
    @SuppressWarnings("ArrayRecordComponent") // The arrays are never changed, and forms are never compared.
    public record Echelon(int[] pivots, RationalVector[] others) {}

    /** Returns the reduced row echelon form. */
    public Echelon echelon() {
        for (int index = 0; ; index++) {
            LuDecomposition lu = decompose(index);
            int[] pivots = lu.pivotColumns();
            int[] free = freeColumns(pivots);
            RationalVector[] others = express(lu, free);
            if (others != null && useOnlyEarlierPivots(others, free)) {
                return new Echelon(pivots, others);
            }
        }
    }

    // An unlucky prime may find the right number of pivots, but pass over a column that should have had one.
    private static boolean useOnlyEarlierPivots(RationalVector[] others, int[] free) {
        for (int k = 0; k < free.length; k++) {
            IntegerVector numerators = others[k].numerators();
            for (int later = free[k] - k; later < numerators.length(); later++) {
                if (numerators.signum(later) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Tells, from one prime, whether the rank is sure to be as high as the shape allows. */
    public boolean showsFullRank() {
        return decompose(0).rank() == maxRank;
    }

    /** Returns the rank. It is quickest for a matrix with no more columns than rows. */
    public int rank() {
        for (int index = 0; ; index++) {
            LuDecomposition lu = decompose(index);
            if (lu.rank() == maxRank || express(lu, freeColumns(lu.pivotColumns())) != null) {
                return lu.rank();
            }
        }
    }

    /** Returns the solution of a square system for each right-hand side, or null if the matrix is singular. */
    public RationalVector @Nullable [] solve(IntegerVector[] sides) {
        LuDecomposition lu = decomposeRegular();
        return lu == null ? null : new DixonSolver(lu, columns).solve(sides);
    }

    /** Returns the determinant of a square matrix, as a vector of one entry. */
    public IntegerVector determinant() {
        IntegerVector determinant = new IntegerVector(1);
        LuDecomposition lu = decomposeRegular();
        if (lu == null) {
            return determinant;
        }
        long[] divisor = height < DIVISOR_THRESHOLD ? Naturals.ONE : divisorOfDeterminant(lu);
        double bits = Hadamard.bits(columns, lu.pivotRows()) - (Naturals.bitLength(divisor) - 1);
        List<PrimeField> fields = PrimeField.covering(height, bits + ChineseRemainder.SPARE_BITS, divisor);
        double[][] residues = new double[fields.size()][];
        Forks.forEach(residues.length, k -> {
            PrimeField field = fields.get(k);
            LuDecomposition own = field.prime() == lu.field().prime() ? lu : new LuDecomposition(field, sliced);
            residues[k] = new double[] {field.reduce(own.determinant() * field.inverse(field.residue(divisor)))};
        });
        IntegerVector quotient = ChineseRemainder.combine(fields, height, residues);
        determinant.set(0, quotient.signum(0), Multiplication.multiply(quotient.magnitude(0), divisor));
        return determinant;
    }

    // By Cramer's rule, each denominator of a solution divides the determinant. For an arbitrary right-hand side it is
    // usually nearly all of it, which leaves a short quotient for the primes (Abbott, Bronstein and Mulders, 1999).
    private long[] divisorOfDeterminant(LuDecomposition lu) {
        SplittableRandom random = new SplittableRandom(height);
        IntegerVector side = new IntegerVector(height);
        for (int i = 0; i < height; i++) {
            side.set(i, random.nextLong() >> (Long.SIZE - Byte.SIZE));
        }
        RationalVector[] solution = new DixonSolver(lu, columns).solve(side);
        return solution == null ? Naturals.ONE : solution[0].longestDenominator();
    }

    /** Returns a decomposition of a square matrix with a pivot in every column, or null if the matrix is singular. */
    private @Nullable LuDecomposition decomposeRegular() {
        for (int index = 0; ; index++) {
            LuDecomposition lu = decompose(index);
            if (lu.rank() == height) {
                return lu;
            } else if (express(lu, freeColumns(lu.pivotColumns())[0]) != null) {
                return null;
            }
        }
    }

    private LuDecomposition decompose(int index) {
        return new LuDecomposition(PrimeField.of(maxRank, index), sliced);
    }

    private int[] freeColumns(int[] pivots) {
        return IntStream.range(0, columns.length)
                .filter(j -> Arrays.binarySearch(pivots, j) < 0)
                .toArray();
    }

    /** Returns some columns as combinations of the pivot columns, or null if one of them is none. */
    private RationalVector @Nullable [] express(LuDecomposition lu, int... free) {
        IntegerVector[] sides = new IntegerVector[free.length];
        Arrays.setAll(sides, k -> columns[free[k]]);
        return free.length == 0 ? new RationalVector[0] : new DixonSolver(lu, columns).solve(sides);
    }
}
