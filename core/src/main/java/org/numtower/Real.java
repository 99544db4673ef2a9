package org.numtower;

import java.util.OptionalInt;

/**
 * A number on the real line: Python's {@code numbers.Real}. It adds order, rounding, {@code //} and {@code %}.
 *
 * <p>A type at this level supplies {@link #doubleValue}, and by default behaves as that {@link Float64} does. If it
 * knows its value more exactly, it overrides {@link #tryCompare} and the rounding methods too.
 */
public interface Real extends Complex, Comparable<Real> {
    /** {@return the nearest double, which is infinite if this number is out of range} */
    double doubleValue();

    @Override
    default Real real() {
        return this;
    }

    @Override
    default Real imag() {
        return Int.ZERO;
    }

    @Override
    default Real conjugate() {
        return this;
    }

    @Override
    default Real negate() {
        return Float64.from(this).negate();
    }

    @Override
    default Real abs() {
        return signum() < 0 ? negate() : this;
    }

    @Override
    default boolean isZero() {
        return signum() == 0;
    }

    /** {@return -1, 0 or 1 as this number sorts below, with or above zero} NaN sorts last, so it gives 1. */
    default int signum() {
        return Integer.signum(compareTo(Int.ZERO));
    }

    /**
     * Rounds down: {@code -3.5} gives {@code -4}.
     *
     * @return the greatest integer that is not above this number
     * @throws OverflowException for an infinity
     * @throws DomainException for NaN
     */
    default Int floor() {
        return Int.from(Math.floor(doubleValue()));
    }

    /**
     * Rounds up: {@code -3.5} gives {@code -3}.
     *
     * @return the least integer that is not below this number
     * @throws OverflowException for an infinity
     * @throws DomainException for NaN
     */
    default Int ceil() {
        return Int.from(Math.ceil(doubleValue()));
    }

    /**
     * Rounds towards zero, as Python's {@code int} does.
     *
     * @return the whole part of this number
     * @throws OverflowException for an infinity
     * @throws DomainException for NaN
     */
    default Int trunc() {
        return signum() < 0 ? ceil() : floor();
    }

    /**
     * Rounds half to even: {@code 2.5} gives {@code 2}.
     *
     * @return the nearest integer
     * @throws OverflowException for an infinity
     * @throws DomainException for NaN
     */
    default Int round() {
        return Int.from(Math.rint(doubleValue()));
    }

    /**
     * Rounds half to even at a decimal place, as Python's {@code round(x, digits)} does.
     *
     * @param digits the places to keep after the point; -1 rounds to tens
     * @return the nearest multiple of {@code 10 ** -digits}
     */
    default Real round(int digits) {
        return Float64.from(this).round(digits);
    }

    /**
     * Compares exactly, never through a rounded value. The order is total and agrees with {@code equals}: NaN sorts
     * last, and {@code -0.0} with zero. {@link #isLessThan} and its kin follow IEEE 754 instead.
     */
    @Override
    default int compareTo(Real other) {
        return Comparison.compare(this, other);
    }

    /**
     * The hook for order and equality. The operands are asked in the same order as for arithmetic, and if both decline
     * their nearest built-in values are compared. A type that overrides it must hash as the numbers that it equals do.
     *
     * @param other the other operand, on either side; never NaN, and a {@link Decimal} comes as a {@link Fraction}
     * @return the sign of {@code this - other}, or empty to decline a type that this class does not know
     */
    default OptionalInt tryCompare(Real other) {
        return OptionalInt.empty();
    }
}
