package org.numtower.math;

import java.math.MathContext;
import java.util.StringJoiner;
import org.numtower.DomainException;
import org.numtower.Exact;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.OverflowException;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.real.ExactReal;

/**
 * The way into doubles and the way out: which arguments no double can hold, and which results are errors.
 *
 * <p>This serves the functions. The tower's operators keep Python's rule, and round such an operand first. The formula
 * language's exact mode has another rule for operators, which is why it has a {@code WideArithmetic} of its own.
 */
final class FloatRange {
    /** An irrational number is read to so many digits, and at least so many places: more than any double has. */
    private static final int IRRATIONAL_DIGITS = 400;

    private FloatRange() {}

    /** Tells whether a number is exact, and would overflow or lose bits to underflow as a double. */
    static boolean isBeyond(Real x) {
        if (!(x instanceof Exact)) {
            return false;
        }
        double magnitude = Math.abs(x.doubleValue());
        return magnitude > Double.MAX_VALUE
                || (magnitude < Double.MIN_NORMAL && (x instanceof Rational || x instanceof ExactReal) && !x.isZero());
    }

    /** Tells whether a number is exact, and would overflow as a double. */
    static boolean isHuge(Real x) {
        return x instanceof Exact && Double.isInfinite(x.doubleValue());
    }

    /** Tells whether some of the numbers are beyond the range, and all of them have exact values to work on. */
    static boolean needExactValues(Real... numbers) {
        boolean isAnyBeyond = false;
        for (Real x : numbers) {
            if (!isFinite(x)) {
                return false;
            }
            isAnyBeyond |= isBeyond(x);
        }
        return isAnyBeyond;
    }

    static boolean isFinite(Real x) {
        return x instanceof Exact || Double.isFinite(x.doubleValue());
    }

    /** Returns the value of a finite number. Of a type that is not the library's, only the double is known. */
    static Fraction exact(Real x) {
        if (x instanceof Rational rational) {
            return rational.toFraction();
        } else if (x instanceof ExactReal real) {
            return isHuge(x)
                    ? real.round(IRRATIONAL_DIGITS)
                    : Fraction.from(real.toBigDecimal(new MathContext(IRRATIONAL_DIGITS)));
        }
        return Float64.from(x).toFraction();
    }

    /** Returns the nearest double, but a finite one for a huge number. That serves any function that levels off. */
    static double nearest(Real x) {
        double nearest = x.doubleValue();
        return Double.isInfinite(nearest) && isHuge(x) ? Math.copySign(Double.MAX_VALUE, nearest) : nearest;
    }

    /** As {@link #nearest}, but never a zero for a tiny number. It has the sign and the class of its original. */
    static double standIn(Real x) {
        double nearest = nearest(x);
        return nearest == 0 && isBeyond(x) ? x.signum() * Double.MIN_VALUE : nearest;
    }

    /** Returns the e for which {@code |x| / 2^e} is above 1/2 and below 2. */
    static long roughExponent(Fraction x) {
        return (long) x.numerator().abs().bitLength() - x.denominator().bitLength();
    }

    /** Returns a result, unless it is a NaN or an infinity that no argument accounts for. */
    static Float64 checked(String function, double result, Real... arguments) {
        if (Double.isFinite(result)) {
            return Float64.of(result);
        }
        boolean hasNaN = false;
        boolean allFinite = true;
        for (Real argument : arguments) {
            hasNaN |= Double.isNaN(argument.doubleValue());
            allFinite &= isFinite(argument);
        }
        if (Double.isNaN(result) && !hasNaN) {
            throw undefined(function, arguments);
        } else if (allFinite) {
            throw overflow(function);
        }
        return Float64.of(canonical(result));
    }

    /** The sign bit of a computed NaN differs between processors, and {@code copysign} would show it. */
    static double canonical(double x) {
        return Double.isNaN(x) ? Double.NaN : x;
    }

    static DomainException undefined(String function, Real... arguments) {
        StringJoiner texts = new StringJoiner(", ");
        for (Real x : arguments) {
            texts.add(
                    isBeyond(x)
                            ? (x.signum() < 0 ? "about -2**" : "about 2**") + roughExponent(exact(x))
                            : Float64.from(x).toString());
        }
        return undefined(function, texts.toString());
    }

    static DomainException undefined(String function, String arguments) {
        return new DomainException("math domain error: " + function + "(" + arguments + ") is not defined");
    }

    static OverflowException overflow(String function) {
        return new OverflowException("math range error: the result of " + function + "() is too large for a float");
    }
}
