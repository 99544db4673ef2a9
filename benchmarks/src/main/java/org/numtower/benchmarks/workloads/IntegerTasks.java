package org.numtower.benchmarks.workloads;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.numtower.benchmarks.libraries.Integers;

/** The workloads on integers, written once for every JVM library. */
public final class IntegerTasks<Z> {
    private final Integers<Z> library;

    public IntegerTasks(Integers<Z> library) {
        this.library = library;
    }

    public Task prepare(Workload workload, List<BigInteger> operands) {
        int n = operands.size();
        if (workload == Workload.PARSE) {
            List<String> texts = operands.stream().map(Operands::hex).toList();
            return each(n, i -> library.parse(texts.get(i)), this::checksum);
        }
        List<Z> x = operands.stream().map(library::of).toList();
        return switch (workload) {
            case GCD -> each(n / 2, i -> library.gcd(x.get(2 * i), x.get(2 * i + 1)), this::checksum);
            case MULTIPLY -> each(n / 2, i -> library.multiply(x.get(2 * i), x.get(2 * i + 1)), this::checksum);
            case DIVIDE ->
                each(
                        n / 2,
                        i -> library.divide(x.get(2 * i), x.get(2 * i + 1)),
                        pairs -> checksum(pairs.flatMap(List::stream)));
            case PRINT -> each(n, i -> library.print(x.get(i)), Checksum::ofTexts);
            case MOD_POW ->
                each(n / 3, i -> library.modPow(x.get(3 * i), x.get(3 * i + 1), x.get(3 * i + 2)), this::checksum);
            case MOD_INVERSE -> each(n / 2, i -> library.modInverse(x.get(2 * i), x.get(2 * i + 1)), this::checksum);
            default -> throw new UnsupportedOperationException(workload.key());
        };
    }

    private static <R> Task each(int count, IntFunction<R> operation, ToLongFunction<Stream<R>> checksum) {
        return () -> {
            List<R> results = new ArrayList<>(count);
            for (int i = 0; i < count; i++) {
                results.add(operation.apply(i));
            }
            return () -> checksum.applyAsLong(results.stream());
        };
    }

    private long checksum(Stream<Z> results) {
        return Checksum.ofIntegers(results.map(library::toBigInteger));
    }
}
