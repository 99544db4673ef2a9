package org.numtower.matrix;

import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.internal.TowerAccess;
import org.numtower.kernel.modular.IntegerVector;
import org.numtower.kernel.modular.RationalVector;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/** Arithmetic on single entries that charges for itself, and their way to and from the kernel. */
final class Entries {
    static final TowerAccess<Int, Fraction> TOWER = TowerAccess.of(Int.ZERO);

    private Entries() {}

    static double words(Int value) {
        return Steps.words(value.bitLength());
    }

    private static double words(Fraction value) {
        return Math.max(words(value.numerator()), words(value.denominator()));
    }

    static Fraction add(Fraction a, Fraction b) {
        if (Metering.isEnabled()) {
            Metering.charge(a.isInteger() && b.isInteger() ? Steps.sum(words(a), words(b)) : priceOfFractions(a, b));
        }
        return a.add(b);
    }

    static Fraction multiply(Fraction a, Fraction b) {
        if (Metering.isEnabled()) {
            Metering.charge(
                    a.isInteger() && b.isInteger() ? Steps.product(words(a), words(b)) : priceOfFractions(a, b));
        }
        return a.multiply(b);
    }

    /** Multiplies by a factor that is most often 1. */
    static Fraction scale(Fraction value, Fraction factor) {
        return value.isZero() || factor.equals(Fraction.ONE) ? value : multiply(value, factor);
    }

    private static double priceOfFractions(Fraction a, Fraction b) {
        return priceOfGcd(words(a), words(b));
    }

    private static double priceOfGcd(double m, double n) {
        return Math.max(m, n) < 2 ? Steps.ITEM : Steps.ofFractions(m, n);
    }

    static Int add(Int a, Int b) {
        if (Metering.isEnabled()) {
            Metering.charge(Steps.sum(words(a), words(b)));
        }
        return a.add(b);
    }

    static Int multiply(Int a, Int b) {
        if (Metering.isEnabled()) {
            Metering.charge(Steps.product(words(a), words(b)));
        }
        return a.multiply(b);
    }

    static Int divideExact(Int dividend, Int divisor) {
        chargeDivision(dividend, divisor);
        return TOWER.divideExact(dividend, divisor);
    }

    private static void chargeDivision(Int dividend, Int divisor) {
        if (Metering.isEnabled()) {
            Metering.charge(2 * Steps.product(Math.max(1, words(dividend) - words(divisor)), words(divisor)));
        }
    }

    /** In a row, one most often divides the other, which costs a division and no more. */
    static Int gcd(Int a, Int b) {
        if (a.bitLength() < b.bitLength()) {
            return gcd(b, a);
        }
        chargeDivision(a, b);
        if (b.bitLength() < Long.SIZE) {
            return a.gcd(b);
        }
        Int rest = a.remainder(b);
        if (!rest.isZero()) {
            chargeGcd(b, rest);
        }
        return b.gcd(rest);
    }

    static Fraction ratio(Int numerator, Int denominator) {
        if (denominator.equals(Int.ONE)) {
            return Fraction.of(numerator);
        }
        chargeGcd(numerator, denominator);
        return Fraction.of(numerator, denominator);
    }

    private static void chargeGcd(Int a, Int b) {
        if (Metering.isEnabled()) {
            Metering.charge(priceOfGcd(words(a), words(b)));
        }
    }

    static IntegerVector[] toKernel(Int[][] vectors) {
        IntegerVector[] converted = new IntegerVector[vectors.length];
        for (int k = 0; k < vectors.length; k++) {
            converted[k] = new IntegerVector(vectors[k].length);
            for (int i = 0; i < vectors[k].length; i++) {
                Int value = vectors[k][i];
                if (value.bitLength() < Long.SIZE - 1) {
                    converted[k].set(i, value.longValue());
                } else {
                    converted[k].set(i, value.signum(), TOWER.magnitude(value));
                }
            }
        }
        return converted;
    }

    static Int fromKernel(IntegerVector vector, int i) {
        return vector.isWord(i) ? Int.of(vector.word(i)) : TOWER.integer(vector.signum(i), vector.magnitude(i));
    }

    static Fraction[][] fromKernel(RationalVector[] vectors) {
        Fraction[][] converted = new Fraction[vectors.length][];
        for (int k = 0; k < vectors.length; k++) {
            IntegerVector numerators = vectors[k].numerators();
            converted[k] = new Fraction[numerators.length()];
            for (int i = 0; i < numerators.length(); i++) {
                converted[k][i] = TOWER.ofCoprime(fromKernel(numerators, i), fromKernel(vectors[k].denominators(), i));
            }
        }
        return converted;
    }
}
