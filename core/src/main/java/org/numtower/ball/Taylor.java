package org.numtower.ball;

import org.numtower.kernel.limbs.Words;

/** The power series that all the functions come down to. Each starts with 1, and its coefficients never grow. */
enum Taylor {
    /** {@code exp(u)}. */
    EXP,

    /** {@code sin(t) / t}, in {@code u = -t^2}. */
    SINE,

    /** {@code cos(t)}, in {@code u = -t^2}. */
    COSINE,

    /** {@code atan(t) / t} in {@code u = -t^2}, and {@code atanh(t) / t} in {@code u = t^2}. */
    ARC;

    /** Returns the numerator of the ratio of coefficient k to the one before it. */
    long numerator(long k) {
        return this == ARC ? 2 * k - 1 : 1;
    }

    /** Returns the denominator of that ratio. */
    long denominator(long k) {
        if (this == EXP || this == ARC) {
            return this == EXP ? k : 2 * k + 1;
        }
        return 2 * k * (this == SINE ? 2 * k + 1 : 2 * k - 1);
    }

    /**
     * Returns how many terms leave out less than 2^-bits, for {@code |u| <= 2^-gain <= 1/2}. Each term is then at most
     * half of the last, so all that are left out come to at most twice the first.
     */
    long terms(double gain, long bits) {
        long count = 1;
        for (long fall = 0; (double) count * gain + (double) fall <= (double) (bits + 1); ) {
            count++;
            fall += this == ARC ? 0 : Words.bitLength(denominator(count)) - 1;
        }
        return count;
    }
}
