package org.numtower.kernel.radix;

import org.numtower.kernel.divide.ExactDivision;
import org.numtower.kernel.divide.WordDivision;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.powers.Powers;
import org.numtower.kernel.vector.VectorKernel;

/**
 * What printing and parsing need to know of a radix from 2 to 36. A <em>chunk</em> is as many digits as fit a limb.
 *
 * @param value the radix
 * @param chunkDigits the digits in a chunk
 * @param chunkBase the radix to the power {@code chunkDigits}
 * @param chunksPerBit the logarithm of 2 to that base, rounded up
 * @param byChunk division by that base
 */
record Radix(int value, int chunkDigits, long chunkBase, double chunksPerBit, WordDivision byChunk) {
    private static final Radix DECIMAL = compute(10);

    static Radix of(int value) {
        assert value >= 2 && value <= 36 : "radix " + value;
        return value == 10 ? DECIMAL : compute(value);
    }

    private static Radix compute(int value) {
        int digits = 1;
        long base = value;
        while (base <= Limbs.MASK / value) {
            base *= value;
            digits++;
        }
        double chunksPerBit = Math.log(2) / Math.log((double) base) * (1 + 0x1p-40);
        return new Radix(value, digits, base, chunksPerBit, new WordDivision(base));
    }

    /** Returns enough chunks for a natural of the given length, and at least one. */
    int chunksFor(long bits) {
        return (int) ((double) bits * chunksPerBit) + 1;
    }

    boolean isPowerOfTwo() {
        return Integer.bitCount(value) == 1;
    }

    /** Tells whether short runs of digits are converted by {@link DecimalTables} now. */
    boolean hasTables() {
        return value == 10 && VectorKernel.isReady();
    }

    /** Tells whether a run of so many chunks or limbs is converted by them. */
    boolean usesTables(int length, int threshold) {
        return value == 10
                && length >= threshold
                && length <= DecimalTables.MAX_LENGTH
                && VectorKernel.shouldVectorize(length * (length + 20L));
    }

    /** Returns how many times 2 divides the radix. */
    int twos() {
        return Integer.numberOfTrailingZeros(value);
    }

    /**
     * A place to split a run of digits. The radix to the power {@code digits} is {@code oddPower * 2^shift}; leaving
     * the twos to a shift makes the products and divisions shorter, by 30% in decimal.
     */
    @SuppressWarnings("ArrayRecordComponent") // Naturals are never changed, and splits are never compared.
    record Split(int digits, long[] oddPower, long shift) {}

    /**
     * Returns the splits that halve a run of digits again and again, the largest first, until at most {@code
     * leafChunks} chunks are left. A run that reaches a split has at most twice its digits.
     */
    Split[] splits(int digits, int leafChunks) {
        int chunks = (digits - 1) / chunkDigits + 1;
        int levels = Words.bitLength((chunks - 1) / leafChunks);
        int oddPart = value >> twos();
        long oddChunkBase = chunkBase >> (twos() * chunkDigits);
        Split[] splits = new Split[levels];
        for (int level = levels - 1; level >= 0; level--) {
            int splitDigits = (((chunks - 1) >> (level + 1)) + 1) * chunkDigits;
            long[] power;
            if (level == levels - 1) {
                power = Powers.pow(Naturals.of(oddPart), splitDigits);
            } else {
                // Halving rounded up, so this split has twice the digits of the next, or a chunk fewer.
                Split next = splits[level + 1];
                power = Multiplication.multiply(next.oddPower, next.oddPower);
                if (splitDigits < 2 * next.digits) {
                    power = ExactDivision.divide(power, oddChunkBase);
                }
            }
            splits[level] = new Split(splitDigits, power, (long) twos() * splitDigits);
        }
        return splits;
    }
}
