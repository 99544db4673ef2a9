package org.numtower;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.annotations.JsonAdapter;
import java.util.OptionalInt;
import org.numtower.json.GsonAdapter;
import org.numtower.json.JsonNumber;

/**
 * A number on the real line: Python's {@code numbers.Real}. It adds order, rounding, {@code //} and {@code %}.
 *
 * <p>A type at this level supplies {@link #doubleValue}, and by default behaves as that {@link Float64} does. If it
 * knows its value more exactly, it overrides {@link #tryCompare}, {@link #negate} and the rounding methods too: their
 * defaults see only the double.
 */
@JsonNumber(JsonNumber.Kind.OTHER)
@JsonAdapter(GsonAdapter.class)
public interface Real extends Complex, Comparable<Real> {
    /** {@return the nearest double, which is infinite if this number is out of range} */
    double doubleValue();

    /**
     * {@return the sum, as {@link #add(Numeric)} gives it}
     *
     * @param other the number to add
     */
    default Real add(Real other) {
        return Dispatch.narrow(add((Numeric) other), Real.class);
    }

    /**
     * {@return the difference, as {@link #subtract(Numeric)} gives it}
     *
     * @param other the number to take away
     */
    default Real subtract(Real other) {
        return Dispatch.narrow(subtract((Numeric) other), Real.class);
    }

    /**
     * {@return the product, as {@link #multiply(Numeric)} gives it}
     *
     * @param other the other factor
     */
    default Real multiply(Real other) {
        return Dispatch.narrow(multiply((Numeric) other), Real.class);
    }

    /**
     * {@return the quotient, as {@link #divide(Numeric)} gives it}
     *
     * @param divisor the number to divide by
     */
    default Real divide(Real divisor) {
        return Dispatch.narrow(divide((Numeric) divisor), Real.class);
    }

    /**
     * {@return the quotient, as {@link #divideExactly(Numeric)} gives it}
     *
     * @param divisor the number to divide by
     */
    default Real divideExactly(Real divisor) {
        return Dispatch.narrow(divideExactly((Numeric) divisor), Real.class);
    }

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
        // A negative zero sorts with zero, but loses its sign here.
        return signum() < 0 || (isZero() && Double.compare(doubleValue(), 0.0) < 0) ? negate() : this;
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
     * @throws OverflowException if the result is a float and out of range
     * @throws LimitException if the result is exact and would pass the size limit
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
     * This level's defaults for {@link #signum}, {@link #isZero} and {@link #abs} call it, so it must not call them.
     *
     * @param other the other operand, on either side; never NaN, and a {@link Decimal} comes as a {@link Fraction},
     *     or not at all if its scale is beyond 1,000,000 either way
     * @return the sign of {@code this - other}, or empty to decline a type that this class does not know
     */
    default OptionalInt tryCompare(Real other) {
        return OptionalInt.empty();
    }

    @JsonCreator
    private static Real fromJson(String text) {
        return LevelParser.parseReal(text);
    }
}
