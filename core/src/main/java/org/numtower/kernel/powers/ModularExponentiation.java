package org.numtower.kernel.powers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.vector.Columns;
import org.numtower.kernel.vector.Threshold;
import org.numtower.kernel.vector.VectorKernel;
import org.numtower.kernel.work.Cancellation;

/** Modular powers of naturals, by the kind of product that suits the modulus. */
final class ModularExponentiation {
    /**
     * Limbs in a modulus from which {@link Montgomery}'s vectors beat {@code BigInteger}'s intrinsic. Until they are in
     * use, it tells which work counts towards them.
     */
    static final Threshold VECTOR_THRESHOLD = new Threshold(12, 14, 12);

    /** Limbs in a modulus from which products and divisions beat either form of Montgomery's product. */
    static final Threshold DIVISION_THRESHOLD = new Threshold(220, Columns.MAX_LIMBS / 2);

    /** An exponent of fewer bits does not repay the conversion to Montgomery's form. */
    static final int MONTGOMERY_MIN_EXPONENT_BITS = 16;

    /** The most time that {@code BigInteger} may take over work that must be cancellable. */
    private static final double MAX_UNCANCELLABLE_NANOS = 5e8;

    private static final int MAX_WINDOW_BITS = 6;

    private ModularExponentiation() {}

    /** Returns the power for a positive exponent, and a base from 2 up to the modulus less one. */
    static long[] of(long[] base, long[] exponent, long[] modulus) {
        boolean isOdd = modulus[0] % 2 == 1;
        if (Naturals.fitsWord(modulus)) {
            long x = Naturals.lowWord(base);
            long m = Naturals.lowWord(modulus);
            return Naturals.of(isOdd ? ofOddWord(x, exponent, m) : ofWord(x, exponent, m));
        }
        if (isOdd && Naturals.bitLength(modulus) <= UnrolledMontgomery.MAX_BITS) {
            UnrolledMontgomery residues = new UnrolledMontgomery(modulus);
            return residues.leave(byWindows(residues.enter(base), exponent, residues::multiply));
        }
        int n = modulus.length;
        long bits = Naturals.bitLength(exponent);
        if (n >= DIVISION_THRESHOLD.get() || bits < MONTGOMERY_MIN_EXPONENT_BITS) {
            return byDivision(base, exponent, modulus);
        }
        // A short modulus costs more in overhead than in limb products.
        long nanos = bits * (n * n + 32);
        if (n >= VECTOR_THRESHOLD.get()
                && (VectorKernel.isReadyFor(nanos / 2) || VectorKernel.shouldVectorize(nanos))) {
            return isOdd ? byVectors(base, exponent, modulus) : byDivision(base, exponent, modulus);
        }
        return nanos < MAX_UNCANCELLABLE_NANOS || !Cancellation.isEnabled()
                ? byBigInteger(base, exponent, modulus)
                : byDivision(base, exponent, modulus);
    }

    private static long ofWord(long base, long[] exponent, long modulus) {
        long power = 1;
        long square = base;
        long bits = Naturals.bitLength(exponent);
        for (long bit = 0; bit < bits; bit++) {
            if (bit % Long.SIZE == 0) {
                Cancellation.check();
            }
            if (Naturals.testBit(exponent, bit)) {
                power = Words.multiplyMod(power, square, modulus);
            }
            square = Words.multiplyMod(square, square, modulus);
        }
        return power;
    }

    // Montgomery's products, on residues of either sign. The squares carry a factor 2^64, and the power does not. Each
    // bit
    // multiplies the power by something, which costs less than a branch that cannot be predicted.
    private static long ofOddWord(long base, long[] exponent, long modulus) {
        long inverse = Words.inverse(modulus);
        long one = Words.remainder(1, 0, modulus);
        long square = Words.remainder(base, 0, modulus);
        long power = 1;
        for (int i = 0; i < exponent.length; i++) {
            Cancellation.check();
            long bits = exponent[i];
            for (int left = i + 1 < exponent.length ? Limbs.BITS : Words.bitLength(bits); left > 0; left--) {
                power = reduceProduct(power, one + ((square - one) & -(bits & 1)), modulus, inverse);
                square = reduceProduct(square, square, modulus, inverse);
                bits >>= 1;
            }
        }
        return Math.floorMod(power, modulus);
    }

    // Returns a b / 2^64 modulo m. If the factors are at most m in size, each high word is at most half of that.
    private static long reduceProduct(long a, long b, long modulus, long inverse) {
        return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, modulus);
    }

    static long[] byBigInteger(long[] base, long[] exponent, long[] modulus) {
        BigInteger power =
                Naturals.toBigInteger(base).modPow(Naturals.toBigInteger(exponent), Naturals.toBigInteger(modulus));
        return Naturals.fromBigInteger(power);
    }

    static long[] byVectors(long[] base, long[] exponent, long[] modulus) {
        Montgomery residues = new Montgomery(modulus);
        return residues.leave(byWindows(residues.enter(base), exponent, residues::multiply));
    }

    static long[] byDivision(long[] base, long[] exponent, long[] modulus) {
        Function<long[], Division.Result> byModulus = Division.repeatedlyBy(modulus, modulus.length + 1);
        return byWindows(
                base,
                exponent,
                (a, b) -> byModulus.apply(Multiplication.multiply(a, b)).remainder());
    }

    // Reads the exponent from the top. Each window of a few bits ends in a one, so only odd powers are tabled.
    private static <T> T byWindows(T base, long[] exponent, BinaryOperator<T> times) {
        long position = Naturals.bitLength(exponent);
        int maxWidth = Math.min(MAX_WINDOW_BITS, Math.max(1, Words.bitLength(position) - 4));
        List<T> oddPowers = new ArrayList<>(List.of(base));
        T square = maxWidth > 1 ? times.apply(base, base) : base;
        while (oddPowers.size() < 1 << (maxWidth - 1)) {
            oddPowers.add(times.apply(oddPowers.get(oddPowers.size() - 1), square));
        }
        T power = base;
        for (position--; position > 0; ) {
            Cancellation.check();
            int window = (int) Naturals.bitsAt(exponent, position - maxWidth) & ((1 << maxWidth) - 1);
            boolean startsWithOne = window >> (maxWidth - 1) == 1;
            int zeros = Integer.numberOfTrailingZeros(window);
            int width = startsWithOne ? maxWidth - zeros : 1;
            for (int i = 0; i < width; i++) {
                power = times.apply(power, power);
            }
            if (startsWithOne) {
                power = times.apply(power, oddPowers.get(window >> (zeros + 1)));
            }
            position -= width;
        }
        return power;
    }
}
