package org.numtower;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.annotations.JsonAdapter;
import org.numtower.json.GsonAdapter;
import org.numtower.json.JsonNumber;

/**
 * A whole number: Python's {@code numbers.Integral}. It adds modular powers and {@code << >> & | ^ ~}.
 *
 * <p>A type at this level supplies {@link #toInt}, and by default behaves as that {@link Int} does.
 */
@JsonNumber(JsonNumber.Kind.INTEGER)
@JsonAdapter(GsonAdapter.class)
public interface Integral extends Rational {
    /** {@return this number as an {@code Int}} */
    Int toInt();

    /**
     * {@return the sum, as {@link #add(Numeric)} gives it}
     *
     * @param other the number to add
     */
    default Integral add(Integral other) {
        return Dispatch.narrow(add((Numeric) other), Integral.class);
    }

    /**
     * {@return the difference, as {@link #subtract(Numeric)} gives it}
     *
     * @param other the number to take away
     */
    default Integral subtract(Integral other) {
        return Dispatch.narrow(subtract((Numeric) other), Integral.class);
    }

    /**
     * {@return the product, as {@link #multiply(Numeric)} gives it}
     *
     * @param other the other factor
     */
    default Integral multiply(Integral other) {
        return Dispatch.narrow(multiply((Numeric) other), Integral.class);
    }

    /** {@return Python's {@code ~}, which is {@code -this - 1}} */
    default Integral not() {
        return toInt().not();
    }

    @Override
    default Int numerator() {
        return toInt();
    }

    @Override
    default Int denominator() {
        return Int.ONE;
    }

    @Override
    default Fraction toFraction() {
        return Fraction.of(toInt());
    }

    @Override
    default Integral negate() {
        return toInt().negate();
    }

    @Override
    default Integral abs() {
        return signum() < 0 ? negate() : this;
    }

    @Override
    default Integral round(int digits) {
        return toInt().round(digits);
    }

    @JsonCreator
    private static Integral fromJson(String text) {
        return Int.parse(text);
    }
}
