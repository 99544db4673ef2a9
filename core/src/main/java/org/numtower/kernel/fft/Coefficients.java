package org.numtower.kernel.fft;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import org.numtower.kernel.limbs.Naturals;

/** Cuts a natural into a row of a spectrum's coefficients, and carries such a row back into limbs. */
final class Coefficients {
    /** Two coefficients below {@link #MAX_MAGNITUDE} that are this many bits apart add up in a word. */
    static final int MAX_DIGIT_BITS = 18;

    static final double MAX_MAGNITUDE = 0x1.ep44;

    /** Adding this to a double below 2^51 rounds it to an integer, and leaves that in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private Coefficients() {}

    /**
     * Writes the digits from a bit position on to a row. A digit is a field of bits read as a signed
     * number, plus the bit below it, which makes up for the sign of the field below. No carry runs from digit to digit.
     */
    static void read(long[] a, long position, int fieldBits, double[] digits, int count) {
        long sign = 1L << fieldBits;
        int index = (int) (position / BITS);
        int offset = (int) (position % BITS);
        long below = Naturals.bitsAt(a, position - 1) & 1;
        for (int i = 0; i < count; i += 2) {
            long window = (Naturals.limb(a, index) >> offset | Naturals.limb(a, index + 1) << (BITS - offset)) << 1;
            digits[i] = digit(window | below, sign);
            window >>= fieldBits;
            digits[i + 1] = digit(window, sign);
            below = (window >> fieldBits) & 1;
            offset += 2 * fieldBits;
            if (offset >= BITS) {
                offset -= BITS;
                index++;
            }
        }
    }

    // Putting a small integer into the low bits of ROUNDER is faster than converting it.
    private static double digit(long window, long sign) {
        long signedField = ((window & (2 * sign - 1)) ^ sign) - sign;
        return Double.longBitsToDouble(Double.doubleToRawLongBits(ROUNDER) + ((signedField + 1) >> 1)) - ROUNDER;
    }

    /**
     * Divides {@code digits[from..to)} by a power of two, rounds them, and carries them into the limbs from a bit
     * position on, two at a time. Returns the carry out of them.
     */
    static long write(
            double[] digits, int from, int to, int divisor, int digitBits, long carryIn, long[] limbs, long position) {
        double rounder = ROUNDER * divisor;
        long digitBase = 1L << digitBits;
        long bias = Double.doubleToRawLongBits(rounder) * (1 + digitBase);
        int pairBits = 2 * digitBits;
        long pairMask = (1L << pairBits) - 1;
        int index = (int) (position / BITS);
        int offset = (int) (position % BITS);
        long pending = limbs[index];
        long carry = carryIn;
        for (int i = from; i < to; i += 2) {
            long first = Double.doubleToRawLongBits(digits[i] + rounder);
            long second = Double.doubleToRawLongBits(digits[i + 1] + rounder);
            long sum = first + second * digitBase - bias + carry;
            long pair = sum & pairMask;
            carry = sum >> pairBits;
            pending |= pair << offset;
            offset += pairBits;
            if (offset >= BITS) {
                limbs[index++] = pending & MASK;
                offset -= BITS;
                pending = pair >> (pairBits - offset);
            }
        }
        // The next limb may be another thread's.
        if (offset > 0) {
            limbs[index] = pending;
        }
        return carry;
    }
}
