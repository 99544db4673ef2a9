package org.numtower.formula.value;

import org.numtower.Decimal;
import org.numtower.DivMod;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Prefix;
import org.numtower.formula.syntax.Relation;

/** What the operators do with a {@code Decimal}, for one run of lines. Each charges the meter for its work. */
public final class Decimals {
    private final Meter meter;

    Decimals(Meter meter) {
        this.meter = meter;
    }

    /** Returns about how many digits the coefficient has. It must be quick, and need not be exact. */
    static double digits(Decimal value) {
        return value.toBigDecimal().unscaledValue().bitLength() * Magnitudes.DIGITS_PER_BIT;
    }

    /** Returns about how many digits the value has when it is written without an exponent. */
    static double expandedDigits(Decimal value) {
        return digits(value) + Math.abs((double) value.toBigDecimal().scale());
    }

    /** Applies a plus or a minus. */
    Numeric apply(Prefix operator, Decimal operand) {
        return operator == Prefix.MINUS ? operand.negate() : operand.plus();
    }

    public Numeric abs(Decimal operand) {
        return operand.abs();
    }

    /** Applies an operator to two numbers of which at least one is a {@code Decimal}. */
    Numeric apply(Infix operator, Numeric left, Numeric right) {
        charge(left, right);
        if (operator == Infix.POWER) {
            meter.charge(1000.0 * Steps.CALL);
        }
        return operator.onNumbers().apply(left, right);
    }

    DivMod<Numeric, Numeric> divMod(Numeric left, Numeric right) {
        charge(left, right);
        return left.divMod(right);
    }

    /** Tells whether an order or an equality holds between numbers of which at least one is a {@code Decimal}. */
    boolean holds(Relation relation, Numeric left, Numeric right) {
        charge(left, right);
        return Comparisons.holdsForNumbers(relation, left, right);
    }

    Numeric modPow(Numeric base, Numeric exponent, Numeric modulus) {
        return base.modPow(exponent, modulus);
    }

    Numeric round(Decimal value, Int places) {
        return value.round(Values.saturatedInt(places));
    }

    private void charge(Numeric left, Numeric right) {
        if (meter.isCounting()) {
            meter.charge(Steps.CALL + Steps.ofMixed(left, right));
        }
    }
}
