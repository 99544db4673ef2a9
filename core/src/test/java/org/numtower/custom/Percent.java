package org.numtower.custom;

import java.util.Optional;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Operator;
import org.numtower.Rational;

/** A rational type that stays a percentage when it is added to another. */
class Percent implements Rational {
    private final long hundredths;

    Percent(long hundredths) {
        this.hundredths = hundredths;
    }

    long hundredths() {
        return hundredths;
    }

    @Override
    public Int numerator() {
        return Fraction.of(hundredths, 100).numerator();
    }

    @Override
    public Int denominator() {
        return Fraction.of(hundredths, 100).denominator();
    }

    @Override
    public Optional<Numeric> tryForward(Operator operator, Numeric right) {
        return operator == Operator.ADD && right instanceof Percent other
                ? Optional.of(new Percent(hundredths + other.hundredths))
                : Optional.empty();
    }

    @Override
    public boolean equals(Object other) {
        return Numeric.areEqual(this, other);
    }

    @Override
    public int hashCode() {
        return Numeric.hash(this);
    }

    @Override
    public String toString() {
        return hundredths + "%";
    }
}
