package org.numtower;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.annotations.JsonAdapter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.numtower.json.GsonAdapter;
import org.numtower.json.JsonNumber;

/**
 * A ratio of two integers: Python's {@code numbers.Rational}.
 *
 * <p>A type at this level supplies {@link #numerator} and {@link #denominator}, and by default behaves as that
 * {@link Fraction} does.
 */
@JsonNumber(JsonNumber.Kind.FRACTION)
@JsonAdapter(GsonAdapter.class)
public interface Rational extends Real, Exact {
    /** {@return the numerator in lowest terms, which carries the sign} */
    Int numerator();

    /** {@return the denominator in lowest terms, which is positive} */
    Int denominator();

    /**
     * {@return the sum, as {@link #add(Numeric)} gives it}
     *
     * @param other the number to add
     */
    default Rational add(Rational other) {
        return Dispatch.narrow(add((Numeric) other), Rational.class);
    }

    /**
     * {@return the difference, as {@link #subtract(Numeric)} gives it}
     *
     * @param other the number to take away
     */
    default Rational subtract(Rational other) {
        return Dispatch.narrow(subtract((Numeric) other), Rational.class);
    }

    /**
     * {@return the product, as {@link #multiply(Numeric)} gives it}
     *
     * @param other the other factor
     */
    default Rational multiply(Rational other) {
        return Dispatch.narrow(multiply((Numeric) other), Rational.class);
    }

    /**
     * {@return the quotient, as {@link #divideExactly(Numeric)} gives it}
     *
     * @param divisor the number to divide by
     */
    default Rational divideExactly(Rational divisor) {
        return Dispatch.narrow(divideExactly((Numeric) divisor), Rational.class);
    }

    /** {@return this number as a {@code Fraction}} */
    default Fraction toFraction() {
        return Fraction.of(numerator(), denominator());
    }

    /** {@return whether this number is whole} */
    default boolean isInteger() {
        return toFraction().isInteger();
    }

    /**
     * Converts exactly: {@code 3/8} gives {@code 0.375}.
     *
     * @return this number with the least scale that holds it and is not negative
     * @throws DomainException if the decimal does not end, as that of {@code 1/3} does not
     * @throws LimitException if it has more than 1,000,000 places
     */
    default BigDecimal toBigDecimal() {
        return BigDecimals.from(toFraction());
    }

    /**
     * Converts to a number of significant digits, rounding once.
     *
     * @param context the precision and the rounding mode
     * @return what {@link BigDecimal#divide(BigDecimal, MathContext)} gives for the numerator and the denominator
     * @throws DomainException if rounding is needed and the context allows none
     * @throws LimitException if the precision is above 1,000,000
     */
    default BigDecimal toBigDecimal(MathContext context) {
        return BigDecimals.from(toFraction(), context);
    }

    /**
     * Converts to a number of decimal places, rounding once.
     *
     * @param scale the places to keep after the point; -1 rounds to tens
     * @param mode how to round
     * @return this number with exactly that scale
     * @throws DomainException if rounding is needed and the mode is {@code UNNECESSARY}
     * @throws LimitException if the scale is beyond 1,000,000 either way
     */
    default BigDecimal toBigDecimal(int scale, RoundingMode mode) {
        return BigDecimals.from(toFraction(), scale, mode);
    }

    @Override
    default double doubleValue() {
        return toFraction().doubleValue();
    }

    @Override
    default int signum() {
        return toFraction().signum();
    }

    @Override
    default Rational negate() {
        return toFraction().negate();
    }

    @Override
    default Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    @Override
    default Int floor() {
        return toFraction().floor();
    }

    @Override
    default Int ceil() {
        return toFraction().ceil();
    }

    @Override
    default Int round() {
        return toFraction().round();
    }

    @Override
    default Rational round(int digits) {
        return toFraction().round(digits);
    }

    @JsonCreator
    private static Rational fromJson(String text) {
        return LevelParser.parseRational(text);
    }
}
