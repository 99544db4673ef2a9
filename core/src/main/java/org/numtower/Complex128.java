package org.numtower;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.annotations.JsonAdapter;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Formattable;
import java.util.Formatter;
import org.jspecify.annotations.Nullable;
import org.numtower.ieee.ComplexArithmetic;
import org.numtower.ieee.ComplexDouble;
import org.numtower.ieee.Hypotenuse;
import org.numtower.json.GsonAdapter;
import org.numtower.json.JsonNumber;
import org.numtower.text.FloatText;

/**
 * Python's {@code complex}: two doubles, with the rules of CPython 3.14 for infinities and signed zeros. A {@link Real}
 * operand is not made complex first, so {@code (inf+1j) * 2} is {@code (inf+2j)}, with no NaN.
 */
@JsonNumber(JsonNumber.Kind.OTHER)
@JsonAdapter(GsonAdapter.class)
public final class Complex128 implements Complex, Inexact, Formattable, Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    /** The real part. */
    private final double re;

    /** The imaginary part. */
    private final double im;

    private Complex128(double re, double im) {
        this.re = re;
        this.im = im;
    }

    /**
     * Makes a complex number from its parts.
     *
     * @param real the real part
     * @param imag the imaginary part
     * @return {@code real + imag * i}
     */
    public static Complex128 of(double real, double imag) {
        return new Complex128(real, imag);
    }

    private static Complex128 of(ComplexDouble parts) {
        return new Complex128(parts.re(), parts.im());
    }

    /**
     * Converts as Python's {@code complex} does.
     *
     * @param value any number in the tower
     * @return the number whose parts are the nearest floats
     * @throws OverflowException if a part is {@link Exact} and beyond the range of a double
     */
    public static Complex128 from(Complex value) {
        return value instanceof Complex128 same
                ? same
                : of(
                        Float64.from(value.real()).doubleValue(),
                        Float64.from(value.imag()).doubleValue());
    }

    /**
     * Reads text as Python's {@code complex} does: {@code "1+2j"}, {@code "(-j)"}, {@code "3.5"}.
     *
     * @param text the text to read
     * @return the number whose parts are the nearest floats
     * @throws NumberParseException if the text is not a complex number
     */
    public static Complex128 parse(String text) {
        return NumberParser.parseComplex(text);
    }

    /**
     * {@return the same as {@link #parse(String)}} Frameworks that convert text look for this name.
     *
     * @param text the text to read
     */
    public static Complex128 valueOf(String text) {
        return parse(text);
    }

    @Override
    public Float64 real() {
        return Float64.of(re);
    }

    @Override
    public Float64 imag() {
        return Float64.of(im);
    }

    /**
     * Adds.
     *
     * @param other the number to add
     * @return the sum
     */
    public Complex128 add(Complex128 other) {
        return of(re + other.re, im + other.im);
    }

    /**
     * Subtracts.
     *
     * @param other the number to take away
     * @return the difference
     */
    public Complex128 subtract(Complex128 other) {
        return of(re - other.re, im - other.im);
    }

    /**
     * Multiplies.
     *
     * @param other the other factor
     * @return the product
     */
    public Complex128 multiply(Complex128 other) {
        return of(ComplexArithmetic.multiply(parts(), other.parts()));
    }

    /**
     * Divides.
     *
     * @param divisor the number to divide by
     * @return the quotient
     * @throws DivisionByZeroException if the divisor is zero
     */
    public Complex128 divide(Complex128 divisor) {
        return of(ComplexArithmetic.divide(parts(), divisor.partsOfDivisor()));
    }

    /** Divides a real number by this one. */
    Complex128 divideInto(double dividend) {
        return of(ComplexArithmetic.divide(dividend, partsOfDivisor()));
    }

    /**
     * Raises to a power. The result is the same on every JVM.
     *
     * @param exponent the power
     * @return the principal value
     * @throws DivisionByZeroException for zero to a negative or complex power
     * @throws OverflowException if a part of the result is infinite
     */
    public Complex128 pow(Complex128 exponent) {
        ComplexDouble power = ComplexArithmetic.pow(parts(), exponent.parts());
        if (power == null) {
            throw new DivisionByZeroException("zero to a negative or complex power");
        } else if (power.isInfinite()) {
            throw new OverflowException("the power is too large for a complex number");
        }
        return of(power);
    }

    @Override
    public Complex128 conjugate() {
        return of(re, -im);
    }

    @Override
    public Complex128 negate() {
        return of(-re, -im);
    }

    /**
     * Returns the distance of this number from zero, correctly rounded.
     *
     * @throws OverflowException if both parts are finite and the distance is not
     */
    @Override
    public Float64 abs() {
        double length = Hypotenuse.of(re, im);
        if (Double.isInfinite(length) && isFinite()) {
            throw new OverflowException("the absolute value is too large for a float");
        }
        return Float64.of(length);
    }

    @Override
    public boolean isZero() {
        return re == 0 && im == 0;
    }

    /** {@return whether both parts are finite} */
    public boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }

    /** {@return whether either part is infinite} */
    public boolean isInfinite() {
        return Double.isInfinite(re) || Double.isInfinite(im);
    }

    /** {@return whether either part is NaN} */
    public boolean isNaN() {
        return Double.isNaN(re) || Double.isNaN(im);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Complex128 that
                ? Comparison.compare(re, that.re) == 0 && Comparison.compare(im, that.im) == 0
                : Comparison.equal(this, other);
    }

    @Override
    public int hashCode() {
        return Hashing.ofParts(Hashing.hashCode(re), Hashing.hashCode(im));
    }

    /** Returns the text that Python prints: {@code (1+2j)}, or {@code 2j} if the real part is a positive zero. */
    @Override
    @JsonValue
    public String toString() {
        return FloatText.complex(re, im);
    }

    @Override
    public String format(String spec) {
        return NumberFormatter.format(this, spec);
    }

    @Override
    public void formatTo(Formatter formatter, int flags, int width, int precision) {
        NumberFormatter.formatTo(this, formatter, flags, width, precision);
    }

    double re() {
        return re;
    }

    double im() {
        return im;
    }

    private ComplexDouble parts() {
        return new ComplexDouble(re, im);
    }

    private ComplexDouble partsOfDivisor() {
        if (isZero()) {
            throw new DivisionByZeroException("division by zero");
        }
        return parts();
    }

    @JsonCreator
    private static Complex128 fromJson(String text) {
        return parse(text);
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm(this);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw SerialForm.bypassed();
    }
}
