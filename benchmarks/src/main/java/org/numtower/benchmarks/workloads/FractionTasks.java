package org.numtower.benchmarks.workloads;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numtower.benchmarks.libraries.Fractions;
import org.numtower.benchmarks.workloads.Task.Answer;

/** The workloads on fractions, written once for every JVM library. */
public final class FractionTasks<Q> {
    private final Fractions<Q> library;
    private final List<BigInteger> operands;

    /** The operands as fractions, kept for the next workload because reducing long ones is slow. */
    private List<Q> fractions = List.of();

    public FractionTasks(Fractions<Q> library, List<BigInteger> operands) {
        this.library = library;
        this.operands = operands;
    }

    public Task prepare(Workload workload) {
        return switch (workload) {
            case MULTIPLY_ADD -> multiplyAdd(fractions());
            case TELESCOPING_SUM, HARMONIC_SUM -> runningSum();
            case TREE_SUM -> treeSum();
            case ELIMINATION -> eliminate(fractions());
            case SORT -> sort(fractions());
            case TO_DOUBLE -> toDouble(fractions());
            case FRACTION_ADD -> eachPair(fractions(), library::add);
            case FRACTION_MULTIPLY -> eachPair(fractions(), library::multiply);
            case FRACTION_DIVIDE -> eachPair(fractions(), library::divide);
            case FRACTION_COMPARE -> compare(fractions());
            default -> throw new UnsupportedOperationException(workload.key());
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

    private Task runningSum() {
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

    private Task treeSum() {
        List<Q> terms =
                operands.stream().map(n -> library.of(BigInteger.ONE, n)).toList();
        return () -> answer(List.of(library.sum(terms)));
    }

    /** Leaves the upper triangle reduced. No pivot is sought: the seeded matrix has none that is zero. */
    private Task eliminate(List<Q> entries) {
        int order = (int) Math.sqrt(entries.size());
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

    private Task eachPair(List<Q> values, BinaryOperator<Q> operation) {
        return () -> {
            List<Q> results = new ArrayList<>(values.size() / 2);
            for (int i = 0; i < values.size(); i += 2) {
                results.add(operation.apply(values.get(i), values.get(i + 1)));
            }
            return answer(results);
        };
    }

    private Task compare(List<Q> values) {
        int[] signs = new int[values.size() / 2];
        return () -> {
            for (int i = 0; i < signs.length; i++) {
                signs[i] = library.compare(values.get(2 * i), values.get(2 * i + 1));
            }
            return () -> Checksum.ofSigns(signs);
        };
    }

    private List<Q> fractions() {
        if (fractions.isEmpty()) {
            fractions = IntStream.range(0, operands.size() / 2)
                    .mapToObj(i -> library.of(operands.get(2 * i), operands.get(2 * i + 1)))
                    .toList();
        }
        return fractions;
    }

    private Answer answer(List<Q> results) {
        return () -> Checksum.ofIntegers(
                results.stream().flatMap(x -> Stream.of(library.numerator(x), library.denominator(x))));
    }
}
