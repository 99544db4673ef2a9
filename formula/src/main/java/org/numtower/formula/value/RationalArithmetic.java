package org.numtower.formula.value;

import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.formula.syntax.Infix;

/** Python's operators under PEP 240: the quotient of two integers is a fraction. */
public class RationalArithmetic extends Arithmetic {
    public RationalArithmetic(State state) {
        super(state);
    }

    @Override
    Numeric applyToRationals(Infix operator, Rational left, Rational right) {
        if (operator == Infix.DIVIDE && left instanceof Int n && right instanceof Int d) {
            admit(operator, n, d);
            return Fraction.of(n, d);
        }
        return super.applyToRationals(operator, left, right);
    }
}
