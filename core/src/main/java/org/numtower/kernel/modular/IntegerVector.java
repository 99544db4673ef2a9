package org.numtower.kernel.modular;

import org.jspecify.annotations.Nullable;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;

/** A row or column of signed integers. Its maker sets each entry at most once, and nothing changes it after that. */
public final class IntegerVector {
    /** Each entry that has no magnitude, and the sign of each that has. */
    private final long[] words;

    private final long[] @Nullable [] magnitudes;

    /** The bits in the largest magnitude, once they have been asked for. */
    private volatile long longest;

    /** Makes a vector of zeros. */
    public IntegerVector(int length) {
        words = new long[length];
        magnitudes = new long[length][];
    }

    public int length() {
        return words.length;
    }

    /** Sets an entry to a word other than {@code Long.MIN_VALUE}. */
    public void set(int i, long word) {
        words[i] = word;
    }

    /** Sets an entry to a natural with a sign. */
    public void set(int i, int sign, long[] magnitude) {
        if (Naturals.fitsWord(magnitude)) {
            words[i] = sign * Naturals.lowWord(magnitude);
        } else {
            words[i] = sign;
            magnitudes[i] = magnitude;
        }
    }

    /** Tells whether an entry is below 2^63 in magnitude. */
    public boolean isWord(int i) {
        return magnitudes[i] == null;
    }

    /** Returns an entry that is a word. */
    public long word(int i) {
        return words[i];
    }

    public int signum(int i) {
        return Long.signum(words[i]);
    }

    public long[] magnitude(int i) {
        long[] magnitude = magnitudes[i];
        return magnitude == null ? Naturals.of(Math.abs(words[i])) : magnitude;
    }

    /** Returns the bits in an entry's magnitude. */
    long bitLength(int i) {
        long[] magnitude = magnitudes[i];
        return magnitude == null ? Words.bitLength(Math.abs(words[i])) : Naturals.bitLength(magnitude);
    }

    /** Returns the bits in the largest magnitude. */
    long bitLength() {
        if (longest == 0) {
            longest = findLongest();
        }
        return longest;
    }

    private long findLongest() {
        long most = 0;
        long wordBits = 0;
        for (int i = 0; i < words.length; i++) {
            wordBits |= Math.abs(words[i]);
            most = isWord(i) ? most : Math.max(most, bitLength(i));
        }
        return Math.max(most, Words.bitLength(wordBits));
    }

    /** Returns the limbs in all the entries, counting a word as one. */
    long limbCount() {
        long count = 0;
        for (long[] magnitude : magnitudes) {
            count += magnitude == null ? 1 : magnitude.length;
        }
        return count;
    }

    /** Returns this vector times a natural. */
    IntegerVector multiply(long[] factor) {
        IntegerVector product = new IntegerVector(words.length);
        for (int i = 0; i < words.length; i++) {
            product.set(i, signum(i), Multiplication.multiply(magnitude(i), factor));
        }
        return product;
    }
}
