package org.numtower.kernel.radix;

import java.util.List;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.ProductPlan;
import org.numtower.kernel.multiply.ProductPlan.Factor;
import org.numtower.kernel.radix.Radix.Split;
import org.numtower.kernel.work.Forks;

/** Reads a natural by joining the halves of its digits with powers of the radix, in the time of a few products. */
public final class RadixParser {
    /** Chunks up to which multiplying in one chunk after another beats halving. */
    static final int THRESHOLD = 56;

    /** Chunks from which {@link DecimalTables} beat that too. */
    static final int TABLE_THRESHOLD = 12;

    /** Chunks from which {@link DigitWords} repay their copy of the text. */
    static final int WORDS_THRESHOLD = 4;

    /** Digits from which the halves of a run are worth reading on two threads. */
    private static final int FORK_DIGITS = 100_000;

    private final String digits;
    private final Radix radix;
    private final Split[] splits;
    private final ProductPlan[] plans;

    /** Each split's power, prepared once for all the products on its level. */
    private final Factor[] powers;

    private RadixParser(String digits, int count, Radix radix, int threshold) {
        this.digits = digits;
        this.radix = radix;
        splits = radix.splits(count, threshold);
        plans = new ProductPlan[splits.length];
        powers = new Factor[splits.length];
        for (int level = 0; level < splits.length; level++) {
            long powerBits = Naturals.bitLength(splits[level].oddPower());
            long halfBits = powerBits + splits[level].shift();
            plans[level] = ProductPlan.of(halfBits + powerBits, halfBits, powerBits, 1);
            powers[level] = plans[level].prepare(splits[level].oddPower());
        }
    }

    /** Returns the value of some ASCII digits, in either case, all of which are valid in a radix from 2 to 36. */
    public static long[] parse(String digits, int radix) {
        return parse(digits, 0, digits.length(), radix);
    }

    /** Returns the value of such digits in a part of a text. */
    public static long[] parse(String text, int from, int to, int radix) {
        Radix base = Radix.of(radix);
        return parse(text, from, to, base, base.hasTables() ? DecimalTables.MAX_LENGTH : THRESHOLD);
    }

    static long[] parse(String text, int from, int to, Radix radix, int threshold) {
        if (radix.isPowerOfTwo()) {
            return readBitFields(text, from, to, radix.twos());
        }
        if (to - from <= threshold * radix.chunkDigits()) {
            return readChunks(text, from, to, radix);
        }
        RadixParser parser = new RadixParser(text, to - from, radix, threshold);
        long[] value = parser.readHalves(from, to, 0);
        for (Factor power : parser.powers) {
            power.discard();
        }
        return value;
    }

    // Every width from 1 to 5 divides 60, so no digit straddles two limbs.
    private static long[] readBitFields(String digits, int from, int to, int width) {
        int digitsInLimb = Limbs.BITS / width;
        long[] limbs = new long[Limbs.count((long) (to - from) * width)];
        for (int i = 0; i < limbs.length; i++) {
            int end = to - i * digitsInLimb;
            limbs[i] = readChunk(digits, Math.max(from, end - digitsInLimb), end, 1 << width);
        }
        return Naturals.trim(limbs);
    }

    private long[] readHalves(int from, int to, int level) {
        if (level == splits.length) {
            return readChunks(digits, from, to, radix);
        }
        int middle = Math.max(from, to - splits[level].digits());
        if (to - from < FORK_DIGITS) {
            return join(readHalves(from, middle, level + 1), readHalves(middle, to, level + 1), level);
        }
        List<long[]> halves = Forks.map(2, i -> readHalves(i == 0 ? from : middle, i == 0 ? middle : to, level + 1));
        return join(halves.get(0), halves.get(1), level);
    }

    private long[] join(long[] high, long[] low, int level) {
        return Naturals.join(plans[level].multiply(high, powers[level]), splits[level].shift(), low);
    }

    private static long[] readChunks(String digits, int from, int to, Radix radix) {
        int chunkDigits = radix.chunkDigits();
        int chunks = (to - from + chunkDigits - 1) / chunkDigits;
        if (radix.usesTables(chunks, TABLE_THRESHOLD)) {
            return DecimalTables.parse(digits, from, to);
        }
        long[] limbs = new long[chunks];
        if (radix.value() == 10 && chunks >= WORDS_THRESHOLD) {
            long[] values = DigitWords.read(digits, from, to, chunkDigits);
            for (int i = 0; i < chunks; i++) {
                limbs[i] = Limbs.multiplyByLimb(limbs, limbs, i, radix.chunkBase(), values[chunks - 1 - i]);
            }
            return Naturals.trim(limbs);
        }
        int start = from;
        for (int i = 0; i < limbs.length; i++) {
            int end = to - (limbs.length - 1 - i) * chunkDigits;
            long chunk = readChunk(digits, start, end, radix.value());
            limbs[i] = Limbs.multiplyByLimb(limbs, limbs, i, radix.chunkBase(), chunk);
            start = end;
        }
        return Naturals.trim(limbs);
    }

    private static long readChunk(String digits, int from, int to, int radix) {
        long chunk = 0;
        if (radix == 10) {
            for (int i = from; i < to; i++) {
                chunk = chunk * 10 + (digits.charAt(i) - '0');
            }
        } else {
            for (int i = from; i < to; i++) {
                chunk = chunk * radix + Character.digit(digits.charAt(i), radix);
            }
        }
        return chunk;
    }
}
