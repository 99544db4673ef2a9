package org.numtower.kernel.fft;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;

/** Cuts a natural into a row of a spectrum's coefficients, and carries such a row back into limbs. */
final class Coefficients {
    /** Two coefficients below {@link #MAX_MAGNITUDE} that are this many bits apart add up in a word. */
    static final int MAX_DIGIT_BITS = 18;

    static final double MAX_MAGNITUDE = 0x1.ep44;

    /**
     * The doubles after a row, which {@link #read} may write to. With the array's header, they also make a row a whole
     * number of 32-byte vectors long, so that all align alike.
     */
    static final int ROW_PADDING = 2;

    /** Adding this to a double below 2^51 rounds it to an integer, and leaves that in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private Coefficients() {}

    /**
     * Writes the digits from a bit position on to a row of zeros. A digit is a field of bits read as a signed
     * number, plus the bit below it, which makes up for the sign of the field below. No carry runs from digit to digit.
     */
    static void read(long[] a, long position, int fieldBits, double[] digits, int count) {
        long sign = 1L << fieldBits;
        long bias = 2 * Double.doubleToRawLongBits(ROUNDER) + 1 - sign;
        int end = (int) Math.min(count, (Naturals.bitLength(a) - position) / fieldBits + 1);
        int index = (int) Math.floorDiv(position - 1, BITS);
        int offset = Math.floorMod(position - 1, BITS);
        long lower = index < 0 ? 0 : Naturals.limb(a, index);
        long upper = Naturals.limb(a, ++index);
        for (int i = 0; i < end; i += 3) {
            long window = lower >> offset | upper << (BITS - offset);
            digits[i] = digit(window, sign, bias);
            window >>= fieldBits;
            digits[i + 1] = digit(window, sign, bias);
            digits[i + 2] = digit(window >> fieldBits, sign, bias);
            offset += 3 * fieldBits;
            if (offset >= BITS) {
                offset -= BITS;
                lower = upper;
                upper = Naturals.limb(a, ++index);
            }
        }
    }

    // The window starts at the bit below the field. The bias extends the sign, rounds up, and puts the digit into the
    // low
    // bits of ROUNDER, which is faster than converting it.
    private static double digit(long window, long sign, long bias) {
        return Double.longBitsToDouble((((window & (2 * sign - 1)) ^ sign) + bias) >>> 1) - ROUNDER;
    }

    /**
     * Divides a row's coefficients by a power of two, and rounds them. At each even index of {@code pairs}, leaves that
     * coefficient plus the next one shifted past a digit.
     */
    static void pair(double[] row, int divisor, int digitBits, long[] pairs) {
        double rounder = ROUNDER * divisor;
        long bias = Double.doubleToRawLongBits(rounder) * (1 + (1L << digitBits));
        for (int i = 0; i < pairs.length; i += 2) {
            long second = Double.doubleToRawLongBits(row[i + 1] + rounder);
            pairs[i] = Double.doubleToRawLongBits(row[i] + rounder) + (second << digitBits) - bias;
        }
    }

    /** Carries a row's pairs, which are used up, into the limbs that there are from a bit on. Returns the carry out. */
    static long write(long[] pairs, int digitBits, long carryIn, long[] limbs, long position) {
        int index = (int) (position / BITS);
        int offset = (int) (position % BITS);
        long carry = pack(pairs, 2 * digitBits, carryIn, limbs[index], offset);
        // The next limb may be another thread's.
        int count = Limbs.count(offset + (long) pairs.length * digitBits);
        System.arraycopy(pairs, 0, limbs, index, Math.min(count, limbs.length - index));
        return carry;
    }

    // The limbs take the place of the pairs, since another array would leave the loop short of registers.
    private static long pack(long[] words, int pairBits, long carryIn, long firstLimb, int firstOffset) {
        long pairMask = (1L << pairBits) - 1;
        long carry = carryIn;
        long pending = firstLimb;
        int offset = firstOffset;
        int index = 0;
        for (int i = 0; i < words.length; i += 2) {
            carry += words[i];
            long pair = carry & pairMask;
            carry >>= pairBits;
            pending |= pair << offset;
            offset += pairBits;
            if (offset >= BITS) {
                words[index++] = pending & MASK;
                offset -= BITS;
                pending = pair >> (pairBits - offset);
            }
        }
        words[index] = pending;
        return carry;
    }
}
