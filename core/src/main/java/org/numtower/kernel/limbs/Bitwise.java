package org.numtower.kernel.limbs;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import java.util.Arrays;

/** The two's-complement bit operations, on integers that are given as a sign and a natural. */
public enum Bitwise {
    AND,
    OR,
    XOR;

    /** Applies the operation to two words. Applied to two signs, it gives a word with the sign of the result. */
    public long apply(long a, long b) {
        return switch (this) {
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
        };
    }

    /** Returns the magnitude of the result for two integers, whose signs are -1, 0 or 1. */
    public long[] magnitude(int aSign, long[] a, int bSign, long[] b) {
        if ((aSign | bSign) >= 0) {
            return a.length >= b.length ? ofNaturals(a, b) : ofNaturals(b, a);
        }
        // A negative value is complemented and incremented, limb by limb, on the way in and on the way out.
        long aFlip = aSign < 0 ? MASK : 0;
        long bFlip = bSign < 0 ? MASK : 0;
        long resultFlip = apply(aFlip, bFlip);
        long aCarry = aFlip & 1;
        long bCarry = bFlip & 1;
        long resultCarry = resultFlip & 1;
        long[] result = new long[resultLength(aSign, a, bSign, b)];
        for (int i = 0; i < result.length; i++) {
            long x = (Naturals.limb(a, i) ^ aFlip) + aCarry;
            long y = (Naturals.limb(b, i) ^ bFlip) + bCarry;
            long z = ((apply(x, y) & MASK) ^ resultFlip) + resultCarry;
            result[i] = z & MASK;
            aCarry = x >> BITS;
            bCarry = y >> BITS;
            resultCarry = z >> BITS;
        }
        return Naturals.trim(result);
    }

    // Each operation has a loop of its own, which the compiler can put on vectors.
    private long[] ofNaturals(long[] longer, long[] shorter) {
        long[] result = Arrays.copyOf(longer, this == AND ? shorter.length : longer.length);
        if (this == AND) {
            for (int i = 0; i < shorter.length; i++) {
                result[i] &= shorter[i];
            }
        } else if (this == OR) {
            for (int i = 0; i < shorter.length; i++) {
                result[i] |= shorter[i];
            }
        } else {
            for (int i = 0; i < shorter.length; i++) {
                result[i] ^= shorter[i];
            }
        }
        return Naturals.trim(result);
    }

    // Masking a huge value costs only as much as the mask is long.
    private int resultLength(int aSign, long[] a, int bSign, long[] b) {
        int longest = Math.max(a.length, b.length) + 1;
        return this == AND ? Math.min(aSign < 0 ? longest : a.length, bSign < 0 ? longest : b.length) : longest;
    }
}
