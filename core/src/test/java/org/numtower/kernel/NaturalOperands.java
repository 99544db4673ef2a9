package org.numtower.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numtower.kernel.limbs.Limbs;

/** Seeded operands in the shapes that break carries and estimates, and a conversion that shares no code with ours. */
public final class NaturalOperands {
    private final Random random;

    public NaturalOperands(long seed) {
        random = new Random(seed);
    }

    /** Returns the values on both sides of each word and limb edge. */
    public static List<BigInteger> edges() {
        List<BigInteger> edges = new ArrayList<>();
        for (int bits : new int[] {0, 2, 31, 58, 59, 60, 61, 62, 63, 64, 119, 120, 121, 128, 180, 241}) {
            for (int offset = -1; offset <= 1; offset++) {
                edges.add(BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(offset)));
            }
        }
        return edges;
    }

    /** Returns the lengths just below, at and just above each threshold. */
    public static int[] around(int... thresholds) {
        return IntStream.of(thresholds)
                .flatMap(threshold -> IntStream.rangeClosed(threshold - 1, threshold + 1))
                .toArray();
    }

    public static BigInteger allOnes(int bits) {
        return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Returns a value of exactly this many limbs, with its top limb often full or nearly empty. */
    public BigInteger ofLimbs(int limbs) {
        int[] topBits = {1, 2, Limbs.BITS, 1 + below(Limbs.BITS), 1 + below(Limbs.BITS)};
        return ofBits((limbs - 1) * Limbs.BITS + topBits[below(topBits.length)]);
    }

    /** Returns a value of exactly this many bits: random, all ones, nearly a power of two, or long runs of bits. */
    public BigInteger ofBits(int bits) {
        BigInteger value = switch (below(6)) {
            case 0 -> allOnes(bits);
            case 1 -> new BigInteger(below(Math.min(bits, 70)), random);
            case 2, 3 -> runs(bits);
            default -> uniform(bits);
        };
        return value.setBit(bits - 1);
    }

    public BigInteger uniform(int bits) {
        return new BigInteger(bits, random).setBit(bits - 1);
    }

    private BigInteger runs(int bits) {
        BigInteger value = BigInteger.ZERO;
        for (int i = below(8); i >= 0; i--) {
            int end = below(bits + 1);
            value = value.xor(allOnes(random.nextBoolean() ? end : end - end % Limbs.BITS));
        }
        return value;
    }

    public static long[] natural(BigInteger value) {
        long[] limbs = new long[(value.bitLength() + 59) / 60];
        fill(limbs, 0, limbs.length, value);
        return limbs;
    }

    private static void fill(long[] limbs, int from, int count, BigInteger value) {
        if (count == 1) {
            limbs[from] = value.longValueExact();
        } else if (count > 1) {
            int half = count / 2;
            fill(limbs, from, half, value.and(allOnes(60 * half)));
            fill(limbs, from + half, count - half, value.shiftRight(60 * half));
        }
    }

    /** Asserts the value, and with it the canonical form. */
    public static void assertNatural(BigInteger expected, long[] actual, BigInteger... operands) {
        assertArrayEquals(natural(expected), actual, () -> describe(operands));
    }

    public static String describe(BigInteger... operands) {
        return Stream.of(operands)
                .map(value -> value.bitLength() > 4000 ? value.bitLength() + " bits" : "0x" + value.toString(16))
                .toList()
                .toString();
    }
}
