package org.numtower.formula.builtin.statistics;

import java.math.MathContext;
import java.math.RoundingMode;
import org.numtower.Decimal;
import org.numtower.DecimalContext;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Decimals;
import org.numtower.real.ExactReal;

/** The type of a statistic, which follows from the types of its data as in Python. An exact result is rounded to it once. */
enum ResultType {
    INT,
    /** A fraction, or an exact real. */
    FRACTION,
    FLOAT,
    DECIMAL;

    static ResultType of(Numeric value) {
        if (value instanceof Int) {
            return INT;
        }
        return value instanceof Float64 ? FLOAT : value instanceof Decimal ? DECIMAL : FRACTION;
    }

    ResultType with(ResultType other) {
        if (this != other && this != INT && other != INT && (this == DECIMAL || other == DECIMAL)) {
            throw ErrorKind.TYPE.error("a Decimal mixes only with Decimals and integers, but the data has a "
                    + (this == FLOAT || other == FLOAT ? "float" : "fraction") + " too");
        }
        return compareTo(other) >= 0 ? this : other;
    }

    Object convert(Fraction exact, Arithmetic arithmetic) {
        return switch (this) {
            case INT ->
                exact.isInteger() || arithmetic.mergesRationals()
                        ? arithmetic.settle(exact.isInteger() ? exact.numerator() : exact)
                        : arithmetic.apply(Infix.DIVIDE, exact.numerator(), exact.denominator());
            case FRACTION -> arithmetic.settle(exact);
            case FLOAT -> Float64.from(exact);
            case DECIMAL -> arithmetic.apply(Infix.DIVIDE, Decimal.from(exact.numerator()), exact.denominator());
        };
    }

    /** Returns a result that may be irrational. As with {@code sqrt}, it stays exact only in digits mode. */
    Object convert(ExactReal exact, Arithmetic arithmetic) {
        boolean staysExact = arithmetic.digitsMode().isOn() && compareTo(FRACTION) <= 0;
        return staysExact ? exact : Float64.from(exact);
    }

    /** Returns the square root of a variance. */
    Object root(Fraction variance, Arithmetic arithmetic) {
        ExactReal root = ExactReal.of(variance).sqrt();
        if (this != DECIMAL) {
            return convert(root, arithmetic);
        } else if (variance.isZero()) {
            return Decimal.of(0, 1);
        }
        // The root of the rounded variance has the exponent that Python gives, but may be off in its last digit.
        Decimals decimals = arithmetic.decimals();
        Decimal rounded = (Decimal) convert(variance, arithmetic);
        DecimalContext context = decimals.admit(decimals.context(), true, rounded);
        Decimal estimate = context.sqrt(rounded);
        Decimal nearest = Decimal.of(root.toBigDecimal(new MathContext(context.precision(), RoundingMode.HALF_EVEN)));
        return estimate.isEqualTo(nearest) ? estimate : nearest;
    }
}
