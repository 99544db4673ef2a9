package org.numtower.kernel.limbs;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import java.nio.ByteBuffer;

/** Converts between naturals and big-endian bytes, the only form in which a BigInteger shows its digits. */
public final class ByteStrings {
    /** Two limbs are a whole number of bytes. */
    private static final int PAIR_BYTES = 2 * BITS / Byte.SIZE;

    private ByteStrings() {}

    /** Returns the shortest two's complement of a word. */
    public static byte[] write(long word) {
        byte[] bytes = new byte[(Words.bitLength(word ^ (word >> 63)) >> 3) + 1];
        writeFirst(bytes, bytes.length, word, 0);
        return bytes;
    }

    /** Returns the shortest two's complement of a natural, or of the negation of a positive one. */
    public static byte[] write(boolean negative, long[] magnitude) {
        // The bits of -a are those of a - 1, flipped.
        long[] a = negative ? Naturals.subtract(magnitude, Naturals.ONE) : magnitude;
        long flip = negative ? -1 : 0;
        byte[] bytes = new byte[(int) (Naturals.bitLength(a) >> 3) + 1];
        int end = bytes.length;
        int i = 0;
        // The upper word has a byte to spare, which the next pair overwrites.
        for (ByteBuffer buffer = ByteBuffer.wrap(bytes); end > PAIR_BYTES; end -= PAIR_BYTES, i += 2) {
            buffer.putLong(end - Long.BYTES, (a[i] | a[i + 1] << BITS) ^ flip);
            buffer.putLong(end - 2 * Long.BYTES, (a[i + 1] >> (Long.SIZE - BITS)) ^ flip);
        }
        long upper = Naturals.limb(a, i + 1);
        writeFirst(bytes, end, (Naturals.limb(a, i) | upper << BITS) ^ flip, (upper >> (Long.SIZE - BITS)) ^ flip);
        return bytes;
    }

    // Fills the first bytes, from 1 to 15 of them, with the low bytes of two words.
    private static void writeFirst(byte[] bytes, int count, long low, long high) {
        int at = count;
        long rest = low;
        if (at >= Long.BYTES) {
            at -= Long.BYTES;
            ByteBuffer.wrap(bytes).putLong(at, low);
            rest = high;
        }
        for (; at > 0; rest >>= Byte.SIZE) {
            bytes[--at] = (byte) rest;
        }
    }

    /** Returns the natural that some unsigned bytes hold. */
    static long[] read(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        long[] limbs = new long[Limbs.count((long) bytes.length * Byte.SIZE)];
        int end = bytes.length;
        int i = 0;
        for (; end > PAIR_BYTES; end -= PAIR_BYTES, i += 2) {
            long low = buffer.getLong(end - Long.BYTES);
            limbs[i] = low & MASK;
            limbs[i + 1] = (buffer.getLong(end - 2 * Long.BYTES) << (Long.SIZE - BITS) | low >>> BITS) & MASK;
        }
        long upper = 0;
        long lower = 0;
        for (int at = 0; at < end; at++) {
            upper = upper << Byte.SIZE | lower >> (BITS - Byte.SIZE);
            lower = (lower << Byte.SIZE | Byte.toUnsignedLong(bytes[at])) & MASK;
        }
        limbs[i] = lower;
        if (upper != 0) {
            limbs[i + 1] = upper;
        }
        return Naturals.trim(limbs);
    }
}
