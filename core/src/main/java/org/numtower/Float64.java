package org.numtower;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.annotations.JsonAdapter;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.Formattable;
import java.util.Formatter;
import org.jspecify.annotations.Nullable;
import org.numtower.ieee.FloatArithmetic;
import org.numtower.json.GsonAdapter;
import org.numtower.json.JsonNumber;
import org.numtower.text.FloatText;

/**
 * Python's {@code float}: a double with Python's operators, text and errors. Division by zero throws, and so does a
 * power that overflows; a sum or a product that overflows is infinite.
 */
@JsonNumber(JsonNumber.Kind.FLOAT)
@JsonAdapter(GsonAdapter.class)
public final class Float64 extends Number implements Real, Inexact, Formattable {
    @Serial
    private static final long serialVersionUID = 1L;

    private static final Float64 ZERO = new Float64(0);

    /** The double that this number wraps. */
    private final double value;

    private Float64(double value) {
        this.value = value;
    }

    /**
     * Wraps a double.
     *
     * @param value any double, NaN and the infinities included
     * @return that value
     */
    public static Float64 of(double value) {
        return new Float64(value);
    }

    /**
     * Converts as Python's {@code float} does.
     *
     * @param value any real number
     * @return the nearest float
     * @throws OverflowException if the value is {@link Exact} and beyond the range of a double
     */
    public static Float64 from(Real value) {
        double nearest = value.doubleValue();
        if (Double.isInfinite(nearest) && value instanceof Exact) {
            throw new OverflowException(Dispatch.typeName(value) + " too large to convert to a float");
        }
        return new Float64(nearest);
    }

    /**
     * Reads text as Python's {@code float} does: {@code "1_000.5"}, {@code " -1e-7 "}, {@code "inf"}, {@code "NaN"}.
     *
     * @param text the text to read
     * @return the nearest float, which is infinite if the value is out of range
     * @throws NumberParseException if the text is not a float
     */
    public static Float64 parse(String text) {
        return new Float64(NumberParser.parseDouble(text));
    }

    /**
     * {@return the same as {@link #parse(String)}} Frameworks that convert text look for this name.
     *
     * @param text the text to read
     */
    public static Float64 valueOf(String text) {
        return parse(text);
    }

    /**
     * Reads text as Python's {@code float.fromhex} does: {@code "0x1.8p1"} is 3.
     *
     * @param text the text to read
     * @return the nearest float
     * @throws NumberParseException if the text is not a hexadecimal float
     * @throws OverflowException if the value is out of range
     */
    public static Float64 parseHex(String text) {
        return new Float64(NumberParser.parseHexDouble(text));
    }

    /**
     * Adds.
     *
     * @param other the number to add
     * @return the nearest float to the sum
     */
    public Float64 add(Float64 other) {
        return new Float64(value + other.value);
    }

    /**
     * Subtracts.
     *
     * @param other the number to take away
     * @return the nearest float to the difference
     */
    public Float64 subtract(Float64 other) {
        return new Float64(value - other.value);
    }

    /**
     * Multiplies.
     *
     * @param other the other factor
     * @return the nearest float to the product
     */
    public Float64 multiply(Float64 other) {
        return new Float64(value * other.value);
    }

    /**
     * Divides.
     *
     * @param divisor the number to divide by
     * @return the nearest float to the quotient
     * @throws DivisionByZeroException if the divisor is zero
     */
    public Float64 divide(Float64 divisor) {
        return new Float64(value / requireDivisor(divisor.value));
    }

    /**
     * Divides and rounds down, from the exact values: {@code 1.0 // 0.1} is {@code 9.0}.
     *
     * @param divisor the number to divide by
     * @return the whole quotient
     * @throws DivisionByZeroException if the divisor is zero
     */
    public Float64 floorDivide(Float64 divisor) {
        return new Float64(FloatArithmetic.floorDivide(value, requireDivisor(divisor.value)));
    }

    /**
     * Finds what {@link #floorDivide(Float64)} leaves.
     *
     * @param divisor the number to divide by
     * @return the remainder, with the divisor's sign even if it is zero
     * @throws DivisionByZeroException if the divisor is zero
     */
    public Float64 floorMod(Float64 divisor) {
        return new Float64(FloatArithmetic.floorMod(value, requireDivisor(divisor.value)));
    }

    /**
     * Divides with a remainder.
     *
     * @param divisor the number to divide by
     * @return the results of {@link #floorDivide(Float64)} and {@link #floorMod(Float64)}
     * @throws DivisionByZeroException if the divisor is zero
     */
    public DivMod<Float64, Float64> divMod(Float64 divisor) {
        return new DivMod<>(floorDivide(divisor), floorMod(divisor));
    }

    /**
     * Raises to a whole power.
     *
     * @param exponent the power
     * @return the nearest float to the exact result
     * @throws DivisionByZeroException for zero to a negative power
     * @throws OverflowException if finite operands give an infinite result
     */
    public Float64 pow(int exponent) {
        return realPower(exponent);
    }

    /**
     * Raises to any power. The result is the same on every JVM, and correctly rounded if the exponent is whole.
     *
     * @param exponent the power
     * @return a {@link Complex128} for a negative base and a fractional exponent, and otherwise a {@code Float64}
     * @throws DivisionByZeroException for zero to a negative power
     * @throws OverflowException if finite operands give an infinite result
     */
    public Complex pow(Float64 exponent) {
        return FloatArithmetic.hasComplexPower(value, exponent.value)
                ? Complex128.from(this).pow(Complex128.from(exponent))
                : realPower(exponent.value);
    }

    private Float64 realPower(double exponent) {
        if (value == 0 && exponent < 0 && Double.isFinite(exponent)) {
            throw new DivisionByZeroException("zero to a negative power");
        }
        double power = FloatArithmetic.pow(value, exponent);
        if (Double.isInfinite(power) && isFinite() && Double.isFinite(exponent)) {
            throw new OverflowException("the power is too large for a float");
        }
        return new Float64(power);
    }

    static double requireDivisor(double divisor) {
        if (divisor == 0) {
            throw new DivisionByZeroException("division by zero");
        }
        return divisor;
    }

    @Override
    public Float64 negate() {
        return new Float64(-value);
    }

    @Override
    public Float64 abs() {
        return new Float64(Math.abs(value));
    }

    @Override
    public Float64 imag() {
        return ZERO;
    }

    /**
     * {@inheritDoc} The exact value is rounded, so {@code 2.675}, which is stored a little low, gives {@code 2.67}.
     *
     * @throws OverflowException if the result is beyond the range of a double
     */
    @Override
    public Float64 round(int digits) {
        double rounded = FloatArithmetic.round(value, digits);
        if (Double.isInfinite(rounded) && isFinite()) {
            throw new OverflowException("the rounded value is too large for a float");
        }
        return new Float64(rounded);
    }

    @Override
    public int signum() {
        return Comparison.compare(value, 0);
    }

    /** {@return whether this number is finite and whole} */
    public boolean isInteger() {
        return FloatArithmetic.isInteger(value);
    }

    /** {@return whether this number is neither infinite nor NaN} */
    public boolean isFinite() {
        return Double.isFinite(value);
    }

    /** {@return whether this number is an infinity} */
    public boolean isInfinite() {
        return Double.isInfinite(value);
    }

    /** {@return whether this number is NaN} */
    public boolean isNaN() {
        return Double.isNaN(value);
    }

    /**
     * Converts exactly, as Python's {@code as_integer_ratio} does.
     *
     * @return this number as a fraction
     * @throws OverflowException for an infinity
     * @throws DomainException for NaN
     */
    public Fraction toFraction() {
        return Fraction.from(value);
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return (float) value;
    }

    /** Rounds towards zero as a cast does: a value out of range gives the nearest {@code long}, and NaN gives 0. */
    @Override
    public long longValue() {
        return (long) value;
    }

    /**
     * {@return this number as a {@code long}}
     *
     * @throws DomainException if it is not whole, or is NaN
     * @throws OverflowException if it does not fit
     */
    public long longValueExact() {
        return requireWhole().longValueExact();
    }

    /** Rounds towards zero as a cast does: a value out of range gives the nearest {@code int}, and NaN gives 0. */
    @Override
    public int intValue() {
        return (int) value;
    }

    /**
     * {@return this number as an {@code int}}
     *
     * @throws DomainException if it is not whole, or is NaN
     * @throws OverflowException if it does not fit
     */
    public int intValueExact() {
        return requireWhole().intValueExact();
    }

    private Int requireWhole() {
        if (isFinite() && !isInteger()) {
            throw Conversions.notWhole(this);
        }
        return trunc();
    }

    @Override
    public int compareTo(Real other) {
        return other instanceof Float64 that ? Comparison.compare(value, that.value) : Comparison.compare(this, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Float64 that
                ? Comparison.compare(value, that.value) == 0
                : Comparison.equal(this, other);
    }

    @Override
    public int hashCode() {
        return Hashing.hashCode(value);
    }

    /** Returns the shortest text that reads back to this value, as Python's {@code repr} does: {@code 1e+23}. */
    @Override
    @JsonValue
    public String toString() {
        return FloatText.repr(value);
    }

    /** {@return the exact value as Python's {@code float.hex} writes it, such as {@code 0x1.8000000000000p+1}} */
    public String toHexString() {
        return FloatText.hex(value);
    }

    @Override
    public String format(String spec) {
        return NumberFormatter.format(this, spec);
    }

    @Override
    public void formatTo(Formatter formatter, int flags, int width, int precision) {
        NumberFormatter.formatTo(this, formatter, flags, width, precision);
    }

    @JsonCreator
    private static Float64 fromJson(String text) {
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
