package org.numtower.formula.math;

import java.util.Arrays;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Values;

/** Formulas on floats that are worked out exactly and rounded at the end. */
public final class RoundedOnce {
    /** A root with this many bits has more than enough below a double's 53 to be rounded from. */
    private static final int ROOT_BITS = 64;

    private RoundedOnce() {}

    public static double multiplyAdd(double x, double y, double z) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            return x * y + z;
        } else if (!Double.isFinite(z)) {
            return z;
        }
        Fraction exact = Fraction.from(x).multiply(Fraction.from(y)).add(Fraction.from(z));
        // When the terms cancel the product is a float, and plain arithmetic gives the zero its sign.
        return exact.isZero() ? x * y + z : exact.doubleValue();
    }

    /** Returns the Euclidean length of a vector. An infinite coordinate outweighs a NaN. */
    public static double norm(double[] coordinates) {
        Fraction squares = Fraction.ZERO;
        boolean hasNaN = false;
        for (double coordinate : coordinates) {
            Errors.stopIfInterrupted();
            if (Double.isInfinite(coordinate)) {
                return Double.POSITIVE_INFINITY;
            } else if (Double.isNaN(coordinate)) {
                hasNaN = true;
            } else {
                squares = squares.add(Fraction.from(coordinate).pow(2));
            }
        }
        return hasNaN ? Double.NaN : squareRoot(squares);
    }

    // sqrt(n / d) = sqrt(n d 4^s) / (d 2^s). An inexact integer root r stands in as r + 1/2, which lies
    // on the same side of every rounding boundary as the true root.
    private static double squareRoot(Fraction value) {
        Int scaled = value.numerator().multiply(value.denominator()).shiftLeft(2 * ROOT_BITS);
        Int root = scaled.isqrt();
        Int doubled = root.shiftLeft(1).add(root.multiply(root).equals(scaled) ? 0 : 1);
        return Fraction.of(doubled, value.denominator().shiftLeft(ROOT_BITS + 1))
                .doubleValue();
    }

    /** Returns {@code math.fsum}. */
    public static double sum(Items terms) {
        Expansion finite = new Expansion();
        double nonFinite = 0;
        double infinities = 0;
        for (Object term = terms.next(); term != null; term = terms.next()) {
            double x = Values.toDouble(term);
            if (Double.isFinite(x)) {
                finite.add(x);
            } else {
                nonFinite += x;
                infinities += Double.isNaN(x) ? 0 : x;
                finite = new Expansion();
            }
        }
        if (Double.isNaN(infinities)) {
            throw ErrorKind.VALUE.error("fsum() cannot add inf and -inf");
        }
        return Double.isFinite(nonFinite) ? finite.rounded() : nonFinite;
    }

    /** An exact sum, held as floats whose bits do not overlap, smallest first (Shewchuk's expansion). */
    private static final class Expansion {
        private double[] parts = new double[Long.BYTES];
        private int count;

        void add(double term) {
            double carry = term;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                double sum = carry + parts[i];
                double error = CompensatedSum.roundingError(carry, parts[i], sum);
                if (error != 0) {
                    parts[kept++] = error;
                }
                carry = sum;
            }
            if (!Double.isFinite(carry)) {
                throw FloatErrors.overflow("fsum");
            } else if (kept == parts.length) {
                parts = Arrays.copyOf(parts, 2 * kept);
            }
            parts[kept] = carry;
            count = kept + 1;
        }

        double rounded() {
            Fraction sum = Fraction.ZERO;
            for (int i = 0; i < count; i++) {
                sum = sum.add(Fraction.from(parts[i]));
            }
            return sum.doubleValue();
        }
    }
}
