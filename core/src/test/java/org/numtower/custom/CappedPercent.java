package org.numtower.custom;

import java.util.Optional;
import org.numtower.Numeric;
import org.numtower.Operator;

/** A subclass that overrides its parent's addition, from either side, to stop at 100%. */
final class CappedPercent extends Percent {
    CappedPercent(long hundredths) {
        super(Math.min(hundredths, 100));
    }

    @Override
    public Optional<Numeric> tryForward(Operator operator, Numeric right) {
        return super.tryForward(operator, right).map(sum -> new CappedPercent(((Percent) sum).hundredths()));
    }

    @Override
    public Optional<Numeric> tryReverse(Operator operator, Numeric left) {
        return tryForward(operator, left); // It takes only addition, which commutes.
    }
}
