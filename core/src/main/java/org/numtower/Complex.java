package org.numtower;

/**
 * A number with a real and an imaginary part: Python's {@code numbers.Complex}. It has {@code + - * / **}.
 *
 * <p>A type at this level supplies {@link #real} and {@link #imag}. Its equality and hash come from those parts,
 * exactly, and its arithmetic falls to {@link Complex128}.
 */
public interface Complex extends Numeric {
    /** {@return the real part} */
    Real real();

    /** {@return the imaginary part} */
    Real imag();

    /** {@return this number with the sign of its imaginary part changed} */
    default Complex conjugate() {
        return Complex128.from(this).conjugate();
    }

    /** {@return this number with its sign changed} */
    default Complex negate() {
        return Complex128.from(this).negate();
    }

    /** {@return the distance of this number from zero} */
    default Real abs() {
        return Complex128.from(this).abs();
    }

    @Override
    default boolean isZero() {
        return real().isZero() && imag().isZero();
    }
}
