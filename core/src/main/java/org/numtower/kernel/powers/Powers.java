package org.numtower.kernel.powers;

import java.math.BigInteger;
import java.util.function.Function;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.work.Cancellation;

/** Powers of naturals, plain and modular. */
public final class Powers {
    /** Limbs in a modulus from which our own products beat {@code BigInteger}'s Montgomery intrinsic. */
    static final int MONTGOMERY_THRESHOLD = 220;

    /** An exponent of fewer bits does not repay the conversion to {@code BigInteger} and to Montgomery's form. */
    static final int MONTGOMERY_MIN_EXPONENT_BITS = 16;

    /** Limb products that take about a second: the most that {@code BigInteger} may do if it must be cancellable. */
    private static final double MAX_UNCANCELLABLE_WORK = 5e8;

    private static final int MAX_WINDOW_BITS = 5;

    private Powers() {}

    /** Returns {@code base} to a non-negative power. Zero to the power zero is 1. */
    public static long[] pow(long[] base, int exponent) {
        if (exponent == 0 || base.length == 0) {
            return exponent == 0 ? Naturals.ONE : base;
        }
        long twos = Naturals.trailingZeros(base);
        long[] odd = Naturals.shiftRight(base, twos);
        long[] power = odd;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit != 0; bit >>= 1) {
            power = Multiplication.multiply(power, power);
            if ((exponent & bit) != 0) {
                power = Multiplication.multiply(power, odd);
            }
        }
        return Naturals.shiftLeft(power, twos * exponent);
    }

    /** Returns {@code base^exponent} modulo {@code modulus}, for a modulus above 1 and a base below it. */
    public static long[] modPow(long[] base, long[] exponent, long[] modulus) {
        if (Naturals.bitLength(base) <= 1 || exponent.length == 0) {
            return exponent.length == 0 ? Naturals.ONE : base;
        }
        if (Naturals.fitsWord(modulus)) {
            return Naturals.of(modPow(Naturals.lowWord(base), exponent, Naturals.lowWord(modulus)));
        }
        return suitsMontgomery(Naturals.bitLength(exponent), modulus.length)
                ? modPowByBigInteger(base, exponent, modulus)
                : modPowByWindows(base, exponent, modulus);
    }

    static long[] modPowByBigInteger(long[] base, long[] exponent, long[] modulus) {
        BigInteger power =
                Naturals.toBigInteger(base).modPow(Naturals.toBigInteger(exponent), Naturals.toBigInteger(modulus));
        return Naturals.fromBigInteger(power);
    }

    private static boolean suitsMontgomery(long exponentBits, int modulusLength) {
        // A short modulus costs more in overhead than in limb products.
        double work = (double) exponentBits * (modulusLength * (double) modulusLength + 32);
        return modulusLength < MONTGOMERY_THRESHOLD
                && exponentBits >= MONTGOMERY_MIN_EXPONENT_BITS
                && (work < MAX_UNCANCELLABLE_WORK || !Cancellation.isEnabled());
    }

    private static long modPow(long base, long[] exponent, long modulus) {
        long power = 1;
        long square = base;
        long bits = Naturals.bitLength(exponent);
        for (long bit = 0; bit < bits; bit++) {
            Cancellation.check();
            if (Naturals.testBit(exponent, bit)) {
                power = Words.multiplyMod(power, square, modulus);
            }
            square = Words.multiplyMod(square, square, modulus);
        }
        return power;
    }

    /** Returns the modular power for a positive exponent, which it reads from the top, a few bits at a time. */
    static long[] modPowByWindows(long[] base, long[] exponent, long[] modulus) {
        long bits = Naturals.bitLength(exponent);
        int window = Math.min(MAX_WINDOW_BITS, Math.max(1, Words.bitLength(bits) - 4));
        Function<long[], Division.Result> byModulus = Division.repeatedlyBy(modulus, modulus.length + 1);
        long[][] table = new long[1 << window][];
        table[1] = base;
        for (int i = 2; i < table.length; i++) {
            table[i] = multiplyMod(table[i - 1], base, byModulus);
        }
        long position = (bits - 1) / window * window;
        long[] power = table[(int) Naturals.bitsAt(exponent, position)];
        for (position -= window; position >= 0; position -= window) {
            Cancellation.check();
            for (int i = 0; i < window; i++) {
                power = multiplyMod(power, power, byModulus);
            }
            int digit = (int) Naturals.bitsAt(exponent, position) & (table.length - 1);
            if (digit != 0) {
                power = multiplyMod(power, table[digit], byModulus);
            }
        }
        return power;
    }

    private static long[] multiplyMod(long[] a, long[] b, Function<long[], Division.Result> byModulus) {
        return byModulus.apply(Multiplication.multiply(a, b)).remainder();
    }
}
