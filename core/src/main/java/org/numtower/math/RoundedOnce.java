package org.numtower.math;

import static org.numtower.math.FloatRange.exact;
import static org.numtower.math.FloatRange.isBeyond;
import static org.numtower.math.FloatRange.isFinite;
import static org.numtower.math.FloatRange.nearest;
import static org.numtower.math.FloatRange.needExactValues;
import static org.numtower.math.FloatRange.standIn;

import java.util.Iterator;
import org.numtower.DivMod;
import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Integral;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.statistics.ExactSum;

/** Short formulas that are worked out exactly and rounded at the end. */
final class RoundedOnce {
    private RoundedOnce() {}

    static double multiplyAdd(Real x, Real y, Real z) {
        if (!isFinite(x) || !isFinite(y)) {
            return standIn(x) * standIn(y) + standIn(z);
        } else if (!isFinite(z)) {
            return z.doubleValue();
        }
        Fraction product = operand(x).multiply(operand(y));
        // Only a sum of two zeros can be negative zero, and plain arithmetic knows when.
        return product.isZero() && z.isZero()
                ? standIn(x) * standIn(y) + z.doubleValue()
                : product.add(operand(z)).doubleValue();
    }

    static Real difference(Real x, Real y) {
        return needExactValues(x, y) ? exact(x).subtract(exact(y)) : Float64.of(nearest(x) - nearest(y));
    }

    /** Returns x less a multiple of y: the nearest one, or else the last one on the way from zero. */
    static double remainder(Real x, Real y, boolean toNearest) {
        if (needExactValues(x, y) && !y.isZero()) {
            Fraction divisor = exact(y).abs();
            DivMod<Int, Fraction> division = exact(x).abs().divMod(divisor);
            Fraction rest = division.remainder();
            int half = toNearest ? rest.multiply(2).compareTo(divisor) : -1;
            boolean goesUp = half > 0 || (half == 0 && division.quotient().testBit(0));
            return (goesUp ? rest.subtract(divisor) : rest).doubleValue() * Math.copySign(1, standIn(x));
        } else if (isFinite(x) && Double.isInfinite(nearest(y))) {
            return Float64.from(x).doubleValue();
        }
        return toNearest ? Math.IEEEremainder(nearest(x), nearest(y)) : nearest(x) % nearest(y);
    }

    static Real sumOfProducts(Iterator<? extends Real> left, Iterator<? extends Real> right) {
        Fraction sum = Fraction.ZERO;
        ExactSum floats = new ExactSum();
        boolean isRational = true;
        boolean isWhole = true;
        while (left.hasNext() && right.hasNext()) {
            Real x = left.next();
            Real y = right.next();
            isRational &= x instanceof Rational && y instanceof Rational;
            isWhole &= x instanceof Integral && y instanceof Integral;
            if (!isFinite(x) || !isFinite(y) || (x instanceof Float64 && y instanceof Float64)) {
                floats.addProduct(standIn(x), standIn(y));
            } else {
                sum = sum.add(exact(x).multiply(exact(y)));
            }
        }
        if (left.hasNext() || right.hasNext()) {
            throw new DomainException("sumprod() takes two iterables of the same length");
        } else if (isRational) {
            return isWhole ? sum.numerator() : sum;
        }
        return Float64.of(floats.isFinite() ? sum.add(floats.toFraction()).doubleValue() : floats.doubleValue());
    }

    /** Returns the exact value of the float that Python would use, or of the number itself if there is none. */
    private static Fraction operand(Real x) {
        return isBeyond(x) ? exact(x) : Fraction.from(x.doubleValue());
    }
}
