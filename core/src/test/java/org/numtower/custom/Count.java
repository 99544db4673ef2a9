package org.numtower.custom;

import org.numtower.Int;
import org.numtower.Integral;
import org.numtower.Numeric;

/** The least that an integer type needs. */
record Count(long value) implements Integral {
    @Override
    public Int toInt() {
        return Int.of(value);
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
