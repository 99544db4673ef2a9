package org.numtower.benchmarks.workloads;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A polynomial hash of results, in order, which the C and Python runners compute too. */
final class Checksum {
    private static final long PRIME = 4_294_967_291L;
    private static final long MULTIPLIER = 1_000_003;

    private Checksum() {}

    static long ofIntegers(Stream<BigInteger> values) {
        BigInteger prime = BigInteger.valueOf(PRIME);
        return of(values.mapToLong(value -> value.mod(prime).longValue()));
    }

    static long ofTexts(Stream<String> texts) {
        return of(texts.flatMapToInt(String::chars).asLongStream());
    }

    /** Hashes positive doubles at float precision, since GMP truncates where the others round. */
    static long ofDoubles(double[] values) {
        return of(Arrays.stream(values).mapToLong(value -> Float.floatToIntBits((float) value)));
    }

    static long ofSigns(int[] comparisons) {
        return of(Arrays.stream(comparisons).mapToLong(comparison -> 1 + Integer.signum(comparison)));
    }

    private static long of(LongStream residues) {
        return residues.reduce(0, (hash, residue) -> (hash * MULTIPLIER + residue) % PRIME);
    }
}
