package org.numtower.custom;

import java.util.Optional;
import org.numtower.Complex;
import org.numtower.Numeric;
import org.numtower.Operator;
import org.numtower.Real;

/** A level between Complex and Real: its parts are any reals, so its sums take in every Real and stay exact. */
record Gaussian(Real real, Real imag) implements Complex {
    @Override
    public Optional<Numeric> tryForward(Operator operator, Numeric right) {
        return widen(right).flatMap(other -> combine(operator, this, other));
    }

    @Override
    public Optional<Numeric> tryReverse(Operator operator, Numeric left) {
        return widen(left).flatMap(other -> combine(operator, other, this));
    }

    private static Optional<Complex> widen(Numeric number) {
        return number instanceof Real || number instanceof Gaussian ? Optional.of((Complex) number) : Optional.empty();
    }

    private static Optional<Numeric> combine(Operator operator, Complex left, Complex right) {
        if (operator != Operator.ADD && operator != Operator.SUBTRACT) {
            return Optional.empty();
        }
        return Optional.of(new Gaussian(
                (Real) operator.apply(left.real(), right.real()), (Real) operator.apply(left.imag(), right.imag())));
    }

    @Override
    public boolean equals(Object other) {
        return Numeric.areEqual(this, other);
    }

    @Override
    public int hashCode() {
        return Numeric.hash(this);
    }
}
