package org.numtower.custom;

import java.util.OptionalInt;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.Real;

/** A real type that is not rational, and knows its order exactly. The radicand is positive and not a square. */
record Radical(long radicand) implements Real {
    @Override
    public double doubleValue() {
        return Math.sqrt((double) radicand);
    }

    @Override
    public OptionalInt tryCompare(Real other) {
        if (other instanceof Radical root) {
            return OptionalInt.of(Long.compare(radicand, root.radicand));
        } else if (other instanceof Float64 real && real.isFinite()) {
            return tryCompare(real.toFraction());
        } else if (other instanceof Rational rational) {
            return OptionalInt.of(
                    rational.signum() < 0
                            ? 1
                            : Int.of(radicand).compareTo(rational.toFraction().pow(2)));
        }
        return OptionalInt.empty();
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
