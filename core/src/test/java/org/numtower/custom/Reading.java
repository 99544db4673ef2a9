package org.numtower.custom;

import org.numtower.Inexact;
import org.numtower.Numeric;
import org.numtower.Real;

/** The least that a real type needs. */
record Reading(double doubleValue) implements Real, Inexact {
    @Override
    public boolean equals(Object other) {
        return Numeric.areEqual(this, other);
    }

    @Override
    public int hashCode() {
        return Numeric.hash(this);
    }
}
