package org.numtower.benchmarks.workloads;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numtower.benchmarks.libraries.Fractions;
import org.numtower.benchmarks.workloads.Task.Answer;

/** The workloads on fractions, written once for every JVM library. */
public final class FractionTasks<Q> {
    private final Fractions<Q> library;

    public FractionTasks(Fractions<Q> library) {
        this.library = library;
    }

    public Task prepare(Problem problem) {
        List<BigInteger> operands = Operands.of(problem);
        return switch (problem.workload()) {
            case MULTIPLY_ADD -> multiplyAdd(fractions(operands));
            case TELESCOPING_SUM, HARMONIC_SUM -> runningSum(operands);
            case TREE_SUM -> treeSum(operands);
            case ELIMINATION -> eliminate(fractions(operands), problem.size());
            case SORT -> sort(fractions(operands));
            case TO_DOUBLE -> toDouble(fractions(operands));
            default -> throw new UnsupportedOperationException(problem.name());
        };
    }

    private Task multiplyAdd(List<Q> values) {
        return () -> {
            List<Q> results = new ArrayList<>(values.size() / 3);
            for (int i = 0; i < values.size(); i += 3) {
                results.add(library.add(library.multiply(values.get(i), values.get(i + 1)), values.get(i + 2)));
            }
            return answer(results);
        };
    }

    private Task runningSum(List<BigInteger> operands) {
        long[] denominators =
                operands.stream().mapToLong(BigInteger::longValueExact).toArray();
        return () -> {
            Q sum = library.of(0, 1);
            for (long denominator : denominators) {
                sum = library.add(sum, library.of(1, denominator));
            }
            return answer(List.of(sum));
        };
    }

    private Task treeSum(List<BigInteger> denominators) {
        List<Q> terms =
                denominators.stream().map(n -> library.of(BigInteger.ONE, n)).toList();
        return () -> answer(List.of(library.sum(terms)));
    }

    /** Leaves the upper triangle reduced. No pivot is sought: the seeded matrix has none that is zero. */
    private Task eliminate(List<Q> entries, int order) {
        return () -> {
            List<Q> matrix = new ArrayList<>(entries);
            for (int pivot = 0; pivot < order; pivot++) {
                for (int row = pivot + 1; row < order; row++) {
                    Q factor = library.divide(matrix.get(row * order + pivot), matrix.get(pivot * order + pivot));
                    for (int column = pivot + 1; column < order; column++) {
                        Q product = library.multiply(factor, matrix.get(pivot * order + column));
                        matrix.set(row * order + column, library.subtract(matrix.get(row * order + column), product));
                    }
                }
            }
            return answer(matrix);
        };
    }

    private Task sort(List<Q> values) {
        return () -> {
            List<Q> sorted = new ArrayList<>(values);
            sorted.sort(library::compare);
            return answer(sorted);
        };
    }

    private Task toDouble(List<Q> values) {
        double[] results = new double[values.size()];
        return () -> {
            for (int i = 0; i < results.length; i++) {
                results[i] = library.doubleValue(values.get(i));
            }
            return () -> Checksum.ofDoubles(results);
        };
    }

    private List<Q> fractions(List<BigInteger> terms) {
        return IntStream.range(0, terms.size() / 2)
                .mapToObj(i -> library.of(terms.get(2 * i), terms.get(2 * i + 1)))
                .toList();
    }

    private Answer answer(List<Q> results) {
        return () -> Checksum.ofIntegers(
                results.stream().flatMap(x -> Stream.of(library.numerator(x), library.denominator(x))));
    }
}
