package org.numtower;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Operands at the edges of an int, a double's significand, a long, a limb and their multiples. */
final class TowerOperands {
    private static final int[] EDGE_BITS = {30, 31, 32, 53, 60, 61, 62, 63, 64, 120, 126, 127, 128, 180};

    /** Zero, small numbers, both sides of each edge, all-ones limbs and values with shared factors; in both signs. */
    static final List<BigInteger> INTEGERS = integers();

    /** Those of {@link #INTEGERS} that fit a long, {@code Long.MIN_VALUE} included. */
    static final List<Long> LONGS = INTEGERS.stream()
            .filter(value -> value.bitLength() < Long.SIZE)
            .map(BigInteger::longValueExact)
            .toList();

    /** Fractions whose terms, in every combination, are tiny, just within a word, just beyond it, or long. */
    static final List<Ratio> FRACTIONS = fractions();

    private TowerOperands() {}

    static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }

    static BigInteger twoTo(int exponent) {
        return ONE.shiftLeft(exponent);
    }

    /** Returns a number of exactly this many bits, at times with the long runs of equal bits that cause carries. */
    static BigInteger positive(Random random, int bits) {
        BigInteger value = new BigInteger(bits, random);
        if (random.nextInt(4) == 0) {
            BigInteger run = twoTo(bits - random.nextInt(bits / 2 + 1)).subtract(twoTo(random.nextInt(bits / 2 + 1)));
            value = random.nextBoolean() ? value.or(run) : value.andNot(run);
        }
        return value.setBit(bits - 1);
    }

    /** Returns a number of either sign and at most this many bits, whose length is often at an edge. */
    static BigInteger integer(Random random, int maxBits) {
        int edge = EDGE_BITS[random.nextInt(EDGE_BITS.length)] + random.nextInt(2);
        int bits = edge <= maxBits && random.nextBoolean() ? edge : 1 + random.nextInt(maxBits);
        return random.nextBoolean()
                ? positive(random, bits)
                : positive(random, bits).negate();
    }

    static Ratio fraction(Random random, int maxBits) {
        return new Ratio(integer(random, maxBits), integer(random, maxBits));
    }

    /** Returns, in order, all fractions from {@code -limit} to {@code limit} with a denominator within the bound. */
    static List<Ratio> allFractions(int limit, int maxDenominator) {
        Set<Ratio> all = new TreeSet<>();
        for (int d = 1; d <= maxDenominator; d++) {
            for (int n = -limit * d; n <= limit * d; n++) {
                all.add(Ratio.of(n, d));
            }
        }
        return List.copyOf(all);
    }

    /** Runs a check on every pair of edge values, and on random pairs. */
    static void forIntegerPairs(BiConsumer<BigInteger, BigInteger> check) {
        for (BigInteger a : INTEGERS) {
            INTEGERS.forEach(b -> check.accept(a, b));
        }
        Random random = new Random(21);
        for (int i = 0; i < 2000; i++) {
            check.accept(integer(random, 400), integer(random, 400));
        }
    }

    /** Runs a check on every pair of edge fractions, and on random pairs whose terms share factors in every way. */
    static void forFractionPairs(BiConsumer<Ratio, Ratio> check) {
        for (Ratio x : FRACTIONS) {
            FRACTIONS.forEach(y -> check.accept(x, y));
        }
        Random random = new Random(22);
        for (int i = 0; i < 3000; i++) {
            int bits = new int[] {8, 16, 31, 63, 130}[i % 5];
            Ratio x = fraction(random, bits);
            Ratio y = fraction(random, i % 7 == 0 ? 63 : bits);
            Ratio shared = Ratio.of(integer(random, bits));
            switch (i % 4) {
                case 0 -> check.accept(x, y);
                case 1 -> check.accept(x.divide(shared), y.divide(shared));
                case 2 -> check.accept(x.multiply(shared), y.divide(shared));
                default -> check.accept(x, y.subtract(x));
            }
        }
    }

    private static List<BigInteger> integers() {
        List<BigInteger> magnitudes = new ArrayList<>();
        // 3037000499 and the next are on either side of the square root of 2^63.
        for (long value : new long[] {0, 1, 2, 3, 5, 6, 7, 10, 3037000499L, 3037000500L, 1_000_000_000_000_000_000L}) {
            magnitudes.add(big(value));
        }
        for (int bits : EDGE_BITS) {
            magnitudes.addAll(
                    List.of(twoTo(bits).subtract(ONE), twoTo(bits), twoTo(bits).add(ONE)));
        }
        magnitudes.add(twoTo(600).subtract(ONE));
        magnitudes.add(twoTo(240).subtract(twoTo(60)));
        magnitudes.add(big(3).pow(39));
        magnitudes.add(big(3).pow(40));
        magnitudes.add(big(6).pow(90));
        magnitudes.add(big(10).pow(40));
        magnitudes.add(big(Long.MAX_VALUE).pow(2));
        magnitudes.add(big(Long.MAX_VALUE).multiply(big(15).pow(70)));
        Set<BigInteger> all = new LinkedHashSet<>();
        for (BigInteger magnitude : magnitudes) {
            all.add(magnitude);
            all.add(magnitude.negate());
        }
        return List.copyOf(all);
    }

    private static List<Ratio> fractions() {
        List<BigInteger> terms = List.of(
                ONE,
                big(2),
                big(15),
                twoTo(31).add(ONE),
                twoTo(32).subtract(ONE),
                twoTo(62),
                twoTo(63).subtract(ONE),
                twoTo(63),
                twoTo(64).subtract(ONE),
                big(6).pow(70));
        Set<Ratio> all = new LinkedHashSet<>(List.of(Ratio.ZERO));
        for (BigInteger n : terms) {
            for (BigInteger d : terms) {
                all.add(new Ratio(n, d));
                all.add(new Ratio(n.negate(), d));
            }
        }
        return List.copyOf(all);
    }
}
