package org.numtower.benchmarks.workloads;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.numtower.ContinuedFraction;
import org.numtower.Fraction;
import org.numtower.Int;

/** The workloads that only Numtower and CPython have. Each should cost about what a gcd of the same terms does. */
public final class ToolkitTasks {
    private ToolkitTasks() {}

    public static Task limitDenominator(List<BigInteger> operands) {
        Fraction value = Fraction.of(operands.get(0), operands.get(1));
        Int bound = Int.of(operands.get(2));
        return () -> {
            Fraction nearest = value.limitDenominator(bound);
            return () -> checksum(Stream.of(nearest.numerator(), nearest.denominator()));
        };
    }

    public static Task continuedFraction(List<BigInteger> operands) {
        Fraction value = Fraction.of(operands.get(0), operands.get(1));
        return () -> {
            List<Int> terms = ContinuedFraction.terms(value).toList();
            return () -> checksum(terms.stream());
        };
    }

    private static long checksum(Stream<Int> results) {
        return Checksum.ofIntegers(results.map(Int::toBigInteger));
    }
}
