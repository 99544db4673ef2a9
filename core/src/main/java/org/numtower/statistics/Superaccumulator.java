package org.numtower.statistics;

import java.nio.ByteBuffer;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.internal.TowerAccess;

/**
 * A binary fixed-point number to which terms are added with no rounding and, nearly always, no carry.
 *
 * <p>This is Neal's small superaccumulator (2015). The value is the sum of {@code chunks[i] * 2^(32 * (first + i))}.
 * The chunks are signed and overlap: each has room for a thousand terms beyond its 32 bits, so a term changes just two
 * of them. Only the chunks between the least and the greatest term exist, which is three or four for most data.
 */
final class Superaccumulator {
    /** A term's significand is at most 2^53 in magnitude. */
    static final int TERM_BITS = 53;

    static final long TERM_MASK = (1L << TERM_BITS) - 1;

    private static final TowerAccess<Int, Fraction> TOWER = TowerAccess.of(Int.ZERO);

    private static final int LOG_CHUNK_BITS = 5;
    private static final int CHUNK_BITS = 1 << LOG_CHUNK_BITS;
    private static final long CHUNK_MASK = (1L << CHUNK_BITS) - 1;

    /** A term moves a chunk by at most 2^52, so this many leave a chunk of 33 bits far from 2^63. */
    private static final int TERMS_PER_CARRY = 1 << 10;

    private static final long[] NO_CHUNKS = {};

    private long[] chunks = NO_CHUNKS;
    private int first;
    private int termsUntilCarry;

    /** Adds {@code significand * 2^exponent}, for a significand of at most 2^53 in magnitude. */
    void add(long significand, int exponent) {
        int index = indexFor(exponent, 2);
        int shift = exponent & (CHUNK_BITS - 1);
        long[] sum = chunks;
        sum[index] += (significand << shift) & CHUNK_MASK;
        sum[index + 1] += significand >> (CHUNK_BITS - shift);
    }

    /** Adds {@code word * 2^exponent}, for any word. */
    void addWord(long word, int exponent) {
        add(word & CHUNK_MASK, exponent);
        if (word >> CHUNK_BITS != 0) {
            add(word >> CHUNK_BITS, exponent + CHUNK_BITS);
        }
    }

    /** Adds {@code a * b * 2^exponent}, for factors below 2^53 in magnitude. */
    void addProduct(long a, long b, int exponent) {
        int index = indexFor(exponent, 4);
        int shift = exponent & (CHUNK_BITS - 1);
        long low = a * b;
        long high = Math.multiplyHigh(a, b);
        // Once shifted, the product has at most 137 bits: three chunks of 32, and a signed one of 41.
        long[] sum = chunks;
        sum[index] += (low << shift) & CHUNK_MASK;
        sum[index + 1] += (low >>> (CHUNK_BITS - shift)) & CHUNK_MASK;
        sum[index + 2] += ((high << shift) & CHUNK_MASK) + (low >>> CHUNK_BITS >>> (CHUNK_BITS - shift));
        sum[index + 3] += high >> (CHUNK_BITS - shift);
    }

    /** Adds the product of any two words. */
    void addProductOfWords(long a, long b) {
        long low = a * b;
        addWord(low, 0);
        // The low word was added as a signed one, so the high word makes up for its top bit.
        long high = Math.multiplyHigh(a, b) + (low >>> (Long.SIZE - 1));
        if (high != 0) {
            addWord(high, Long.SIZE);
        }
    }

    /** Adds {@code integer * 2^exponent}. */
    void addInteger(Int integer, int exponent) {
        byte[] bytes = integer.toByteArray();
        // The top comes first, with the sign, so that the chunks are made in few steps.
        add(bytes[0], exponent + Byte.SIZE * (bytes.length - 1));
        add(0, exponent);
        for (int i = 1; i < bytes.length; i++) {
            add(Byte.toUnsignedLong(bytes[i]), exponent + Byte.SIZE * (bytes.length - 1 - i));
        }
    }

    void addAll(Superaccumulator other) {
        long[] terms = other == this ? chunks.clone() : other.chunks;
        int start = other.first;
        for (int i = terms.length - 1; i >= 0; i--) {
            if (terms[i] != 0) {
                addWord(terms[i], (start + i) * CHUNK_BITS);
            }
        }
    }

    Fraction toFraction() {
        // The chunks are carried into the two's complement bytes of an integer, and are themselves left as they are.
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + chunks.length * Integer.BYTES);
        long carry = 0;
        for (int i = 0; i < chunks.length; i++) {
            carry += chunks[i];
            bytes.putInt(bytes.capacity() - (i + 1) * Integer.BYTES, (int) carry);
            carry >>= CHUNK_BITS;
        }
        return dyadic(Int.fromByteArray(bytes.putLong(0, carry).array()), (long) first * CHUNK_BITS);
    }

    /** Returns {@code integer * 2^exponent}, with no gcd. */
    static Fraction dyadic(Int integer, long exponent) {
        if (exponent >= 0 || integer.isZero()) {
            return Fraction.of(integer.shiftLeft(Math.max(exponent, 0)));
        }
        long cancelled = Math.min(integer.lowestSetBit(), -exponent);
        return TOWER.ofCoprime(integer.shiftRight(cancelled), Int.ONE.shiftLeft(-exponent - cancelled));
    }

    /** Readies some chunks from an exponent upward for one more term, and returns the index of the first. */
    private int indexFor(int exponent, int count) {
        int position = exponent >> LOG_CHUNK_BITS;
        int index = position - first;
        return --termsUntilCarry < 0 || index < 0 || index + count > chunks.length ? makeRoom(position, count) : index;
    }

    private int makeRoom(int position, int count) {
        if (chunks.length == 0) {
            chunks = new long[count];
            first = position;
        } else if (termsUntilCarry < 0) {
            carry();
        }
        if (termsUntilCarry < 0) {
            termsUntilCarry = TERMS_PER_CARRY - 1;
        }
        widen(position, position + count);
        return position - first;
    }

    /** Leaves each chunk below 2^32 in magnitude. */
    private void carry() {
        int top = chunks.length - 1;
        for (int i = 0; i < top; i++) {
            chunks[i + 1] += chunks[i] >> CHUNK_BITS;
            chunks[i] &= CHUNK_MASK;
        }
        if (chunks[top] != (int) chunks[top]) {
            widen(first, first + top + 2);
            chunks[top + 1] = chunks[top] >> CHUNK_BITS;
            chunks[top] &= CHUNK_MASK;
        }
    }

    private void widen(int from, int to) {
        int start = Math.min(first, from);
        int length = Math.max(first + chunks.length, to) - start;
        if (length > chunks.length) {
            long[] wider = new long[length];
            System.arraycopy(chunks, 0, wider, first - start, chunks.length);
            chunks = wider;
            first = start;
        }
    }
}
