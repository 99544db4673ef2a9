package org.numtower;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.annotations.JsonAdapter;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Formattable;
import java.util.Formatter;
import org.jspecify.annotations.Nullable;
import org.numtower.ieee.BinaryFormat;
import org.numtower.json.GsonAdapter;
import org.numtower.json.JsonString;
import org.numtower.text.FloatText;

/**
 * Python's {@code decimal.Decimal} in its default context, as a thin view of a {@link BigDecimal}.
 *
 * <p>It stands outside the tower. It does arithmetic only with decimals and integers, but compares and hashes exactly
 * with every number, whatever its scale: {@code 1.00} equals {@code 1}. A value keeps all of its digits when it is made.
 * Each operation rounds to 28, half even, and throws {@link OverflowException} for a result of 1E+1000000 or more. There
 * is no NaN, infinity or negative zero.
 *
 * <p>Methods that give an {@link Int} or a {@link Fraction} throw {@link LimitException} rather than expand an exponent
 * beyond 1,000,000.
 */
@JsonString
@JsonAdapter(GsonAdapter.class)
public final class Decimal extends Number implements Inexact, Comparison.AmongAllTypes<Decimal>, Formattable {
    @Serial
    private static final long serialVersionUID = 1L;

    /** Over twice the length of the largest result. BigDecimal takes seconds on longer operands, or minutes. */
    private static final int MAX_INTEGER_BITS = 8_000_000;

    /** The digits and the scale. */
    private final BigDecimal value;

    private Decimal(BigDecimal value) {
        this.value = value;
    }

    /**
     * Wraps a {@code BigDecimal}.
     *
     * @param value any value
     * @return that value, with its scale
     */
    public static Decimal of(BigDecimal value) {
        // BigDecimal is not final, and a subclass could be mutable.
        return new Decimal(
                value.getClass() == BigDecimal.class ? value : new BigDecimal(value.unscaledValue(), value.scale()));
    }

    /**
     * Converts an integer exactly.
     *
     * @param value the integer
     * @return that value, with a scale of zero
     * @throws LimitException if it has more than 8,000,000 bits, which is about 2,400,000 digits
     */
    public static Decimal from(Int value) {
        if (value.bitLength() > MAX_INTEGER_BITS) {
            throw new LimitException("the integer is past the limit of 8,000,000 bits for a Decimal");
        }
        return value.isSmall() ? from(value.longValue()) : new Decimal(new BigDecimal(value.toBigInteger()));
    }

    /**
     * Converts a long exactly.
     *
     * @param value any long
     * @return that value, with a scale of zero
     */
    public static Decimal from(long value) {
        return new Decimal(BigDecimal.valueOf(value));
    }

    /**
     * Converts a double exactly, so {@code 0.1} gives 55 places.
     *
     * @param value a finite double
     * @return that value
     * @throws DomainException for NaN or an infinity
     */
    public static Decimal from(double value) {
        if (!Double.isFinite(value)) {
            throw new DomainException("a Decimal cannot hold " + FloatText.repr(value));
        }
        return new Decimal(new BigDecimal(value));
    }

    /**
     * Reads text as Python's {@code Decimal} does, keeping every digit: {@code "1.50"}, {@code "-1_000e3"}.
     *
     * @param text the text to read
     * @return its exact value
     * @throws NumberParseException if the text is not a finite decimal
     * @throws LimitException if its scale does not fit an {@code int}
     */
    @JsonCreator
    public static Decimal parse(String text) {
        return new Decimal(NumberParser.parseDecimal(text));
    }

    /**
     * {@return the same as {@link #parse(String)}} Frameworks that convert text look for this name.
     *
     * @param text the text to read
     */
    public static Decimal valueOf(String text) {
        return parse(text);
    }

    /**
     * Adds.
     *
     * @param other the number to add
     * @return the rounded sum
     */
    public Decimal add(Decimal other) {
        return new Decimal(DecimalArithmetic.add(value, other.value));
    }

    /**
     * {@return the rounded sum}
     *
     * @param other the number to add
     */
    public Decimal add(long other) {
        return add(from(other));
    }

    /**
     * Subtracts.
     *
     * @param other the number to take away
     * @return the rounded difference
     */
    public Decimal subtract(Decimal other) {
        return new Decimal(DecimalArithmetic.add(value, other.value.negate()));
    }

    /**
     * {@return the rounded difference}
     *
     * @param other the number to take away
     */
    public Decimal subtract(long other) {
        return subtract(from(other));
    }

    /**
     * Multiplies.
     *
     * @param other the other factor
     * @return the rounded product
     */
    public Decimal multiply(Decimal other) {
        return new Decimal(DecimalArithmetic.multiply(value, other.value));
    }

    /**
     * {@return the rounded product}
     *
     * @param other the other factor
     */
    public Decimal multiply(long other) {
        return multiply(from(other));
    }

    /**
     * Divides.
     *
     * @param divisor the number to divide by
     * @return the rounded quotient
     * @throws DivisionByZeroException if only the divisor is zero
     * @throws DomainException if both numbers are zero
     */
    public Decimal divide(Decimal divisor) {
        return new Decimal(DecimalArithmetic.divide(value, divisor.value));
    }

    /**
     * {@return the rounded quotient}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if only the divisor is zero
     * @throws DomainException if both numbers are zero
     */
    public Decimal divide(long divisor) {
        return divide(from(divisor));
    }

    /**
     * Python's {@code //}, which for decimals rounds towards zero: {@code -7 // 2} is {@code -3}.
     *
     * @param divisor the number to divide by
     * @return the whole quotient
     * @throws DivisionByZeroException if only the divisor is zero
     * @throws DomainException if both numbers are zero, or the quotient has more than 28 digits
     */
    public Decimal floorDivide(Decimal divisor) {
        return new Decimal(DecimalArithmetic.wholeQuotient(value, divisor.value));
    }

    /**
     * Finds what {@link #floorDivide(Decimal)} leaves.
     *
     * @param divisor the number to divide by
     * @return the remainder, with this number's sign
     * @throws DomainException if the divisor is zero, or the whole quotient has more than 28 digits
     */
    public Decimal floorMod(Decimal divisor) {
        return new Decimal(DecimalArithmetic.remainder(value, divisor.value));
    }

    /**
     * Divides with a remainder.
     *
     * @param divisor the number to divide by
     * @return the results of {@link #floorDivide(Decimal)} and {@link #floorMod(Decimal)}
     * @throws DomainException if the divisor is zero, or the whole quotient has more than 28 digits
     */
    public DivMod<Decimal, Decimal> divMod(Decimal divisor) {
        // The remainder comes first, since its error for a zero divisor is the one that Python gives.
        Decimal remainder = floorMod(divisor);
        return new DivMod<>(floorDivide(divisor), remainder);
    }

    /**
     * Raises to a whole power.
     *
     * @param exponent a whole number
     * @return the rounded power
     * @throws DomainException if the exponent is not whole, or both numbers are zero
     * @throws DivisionByZeroException for zero to a negative power
     * @throws LimitException if the exponent has more than 1,000 digits
     */
    public Decimal pow(Decimal exponent) {
        return new Decimal(DecimalPowers.pow(value, exponent.value));
    }

    /** {@return this number rounded to 28 digits, which is Python's unary {@code +}} */
    public Decimal plus() {
        return new Decimal(DecimalArithmetic.round(value, 0));
    }

    /** {@return this number with its sign changed, rounded to 28 digits} */
    @Override
    public Decimal negate() {
        return new Decimal(DecimalArithmetic.round(value.negate(), 0));
    }

    /** {@return this number without its sign, rounded to 28 digits} */
    @Override
    public Decimal abs() {
        return signum() < 0 ? negate() : plus();
    }

    /** {@return -1, 0 or 1 as this number is negative, zero or positive} */
    public int signum() {
        return value.signum();
    }

    @Override
    public boolean isZero() {
        return signum() == 0;
    }

    /** {@return whether this number is whole, whatever its scale} */
    public boolean isInteger() {
        return DecimalArithmetic.isInteger(value);
    }

    /** {@return the greatest integer that is not above this number} */
    public Int floor() {
        return round(RoundingMode.FLOOR);
    }

    /** {@return the least integer that is not below this number} */
    public Int ceil() {
        return round(RoundingMode.CEILING);
    }

    /** {@return the whole part of this number} */
    public Int trunc() {
        return round(RoundingMode.DOWN);
    }

    /** {@return the nearest integer, a tie going to the even one} */
    public Int round() {
        return round(RoundingMode.HALF_EVEN);
    }

    /**
     * {@return the integer that a rounding mode picks}
     *
     * @param mode how to round
     * @throws DomainException if rounding is needed and the mode is {@code UNNECESSARY}
     */
    public Int round(RoundingMode mode) {
        return DecimalArithmetic.unscaledAt(value, 0, mode);
    }

    /**
     * Rounds half to even at a decimal place, as Python's {@code round(x, digits)} does.
     *
     * @param digits the places to keep after the point; -1 rounds to tens
     * @return this number with exactly that scale
     * @throws DomainException if the result has more than 28 digits, or an exponent out of range
     */
    public Decimal round(int digits) {
        return round(digits, RoundingMode.HALF_EVEN);
    }

    /**
     * Rounds at a decimal place, as Python's {@code quantize} does.
     *
     * @param digits the places to keep after the point; -1 rounds to tens
     * @param mode how to round
     * @return this number with exactly that scale
     * @throws DomainException if the result has more than 28 digits or an exponent out of range, or if rounding is
     *     needed and the mode is {@code UNNECESSARY}
     */
    public Decimal round(int digits, RoundingMode mode) {
        return new Decimal(DecimalArithmetic.quantize(value, digits, mode));
    }

    /** {@return this number as a {@code BigDecimal}, with its scale} */
    public BigDecimal toBigDecimal() {
        return value;
    }

    /** {@return this number as a fraction, exactly} */
    public Fraction toFraction() {
        return BigDecimals.toFraction(value);
    }

    /** Returns the nearest double, which is infinite if this number is out of range. */
    @Override
    public double doubleValue() {
        return BigDecimals.nearest(value, BinaryFormat.DOUBLE);
    }

    /** Returns the nearest float, rounded once, which is infinite if this number is out of range. */
    @Override
    public float floatValue() {
        return (float) BigDecimals.nearest(value, BinaryFormat.FLOAT);
    }

    /** Rounds towards zero, and returns the low 64 bits of the two's complement. */
    @Override
    public long longValue() {
        // 10^64 is a multiple of 2^64.
        return value.scale() <= -Long.SIZE ? 0 : trunc().longValue();
    }

    /**
     * {@return this number as a {@code long}}
     *
     * @throws DomainException if it is not whole
     * @throws OverflowException if it does not fit
     */
    public long longValueExact() {
        return requireWhole("a long").longValueExact();
    }

    /** Rounds towards zero, and returns the low 32 bits of the two's complement. */
    @Override
    public int intValue() {
        return (int) longValue();
    }

    /**
     * {@return this number as an {@code int}}
     *
     * @throws DomainException if it is not whole
     * @throws OverflowException if it does not fit
     */
    public int intValueExact() {
        return requireWhole("an int").intValueExact();
    }

    /** Refuses a huge exponent as an overflow of the type, before it is written out. */
    private Int requireWhole(String type) {
        if (!isInteger()) {
            throw Conversions.notWhole(this);
        } else if (!isZero() && value.scale() <= -Long.SIZE) {
            throw Conversions.tooLarge(this, type);
        }
        return trunc();
    }

    /** Compares by value. {@link Numeric#compare} orders a decimal against the other types. */
    @Override
    public int compareTo(Decimal other) {
        return value.compareTo(other.value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return Comparison.equal(this, other);
    }

    @Override
    public int hashCode() {
        return Hashing.hashCode(value);
    }

    /** Returns the text that Python prints, which keeps the scale: {@code 1.50}, {@code 1E+3}. */
    @Override
    @JsonValue
    public String toString() {
        return NumberFormatter.format(this, "");
    }

    @Override
    public String repr() {
        return "Decimal('" + this + "')";
    }

    @Override
    public String format(String spec) {
        return NumberFormatter.format(this, spec);
    }

    @Override
    public void formatTo(Formatter formatter, int flags, int width, int precision) {
        NumberFormatter.formatTo(this, formatter, flags, width, precision);
    }

    /** Reads a bare JSON number. Jackson and Gson pass the number's own text, so no digit is lost. */
    @JsonCreator
    private static Decimal fromJson(StringBuilder token) {
        return parse(token.toString());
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
