package org.numtower;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.annotations.JsonAdapter;
import org.numtower.json.GsonAdapter;
import org.numtower.json.JsonNumber;

/**
 * A number with a real and an imaginary part: Python's {@code numbers.Complex}. It has {@code + - * / **}.
 *
 * <p>A type at this level supplies {@link #real} and {@link #imag}. Its equality and hash come from those parts,
 * exactly, and its arithmetic falls to {@link Complex128}.
 */
@JsonNumber(JsonNumber.Kind.OTHER)
@JsonAdapter(GsonAdapter.class)
public interface Complex extends Numeric {
    /** {@return the real part} */
    Real real();

    /** {@return the imaginary part} */
    Real imag();

    /**
     * {@return the sum, as {@link #add(Numeric)} gives it}
     *
     * @param other the number to add
     */
    default Complex add(Complex other) {
        return Dispatch.narrow(add((Numeric) other), Complex.class);
    }

    /**
     * {@return the difference, as {@link #subtract(Numeric)} gives it}
     *
     * @param other the number to take away
     */
    default Complex subtract(Complex other) {
        return Dispatch.narrow(subtract((Numeric) other), Complex.class);
    }

    /**
     * {@return the product, as {@link #multiply(Numeric)} gives it}
     *
     * @param other the other factor
     */
    default Complex multiply(Complex other) {
        return Dispatch.narrow(multiply((Numeric) other), Complex.class);
    }

    /**
     * {@return the quotient, as {@link #divide(Numeric)} gives it}
     *
     * @param divisor the number to divide by
     */
    default Complex divide(Complex divisor) {
        return Dispatch.narrow(divide((Numeric) divisor), Complex.class);
    }

    /** {@return this number with the sign of its imaginary part changed} */
    default Complex conjugate() {
        return Complex128.from(this).conjugate();
    }

    /** {@return this number with its sign changed} */
    @Override
    default Complex negate() {
        return Complex128.from(this).negate();
    }

    /** {@return the distance of this number from zero} */
    @Override
    default Real abs() {
        return Complex128.from(this).abs();
    }

    @Override
    default boolean isZero() {
        return real().isZero() && imag().isZero();
    }

    @JsonCreator
    private static Complex fromJson(String text) {
        return LevelParser.parseComplex(text);
    }
}
