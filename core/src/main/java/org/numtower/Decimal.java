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
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numtower.decimal.BinaryConversion;
import org.numtower.decimal.Context;
import org.numtower.decimal.DecimalOrder;
import org.numtower.decimal.DecimalQuotients;
import org.numtower.decimal.DecimalSums;
import org.numtower.decimal.Exponentiation;
import org.numtower.decimal.ModularPower;
import org.numtower.decimal.Quantization;
import org.numtower.decimal.Tens;
import org.numtower.decimal.UnpackedDecimal;
import org.numtower.ieee.BinaryFormat;
import org.numtower.json.GsonAdapter;
import org.numtower.json.JsonNumber;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.text.DecimalLayout;
import org.numtower.text.FloatText;

/**
 * Python's {@code decimal.Decimal}: digits and a scale. Its own methods work in Python's default context, and a {@link
 * DecimalContext} gives any other precision, and the rest of the standard's operations.
 *
 * <p>It stands outside the tower. It does arithmetic only with decimals and integers, but compares and hashes exactly
 * with every number, whatever its scale: {@code 1.00} equals {@code 1}. A value keeps all of its digits when it is made.
 * Python's operations round to 28, half even, and throw {@link OverflowException} for a result of 1E+1000000 or more.
 * The methods for money are not held to 28 digits: {@link #addExact}, {@link #subtractExact}, {@link #multiplyExact} and
 * {@link #sum} never round, and those that take a scale round once, to that scale.
 *
 * <p>A decimal is <em>ordinary</em> if a {@link BigDecimal} can hold it, and the methods here give ordinary results for
 * ordinary operands. A NaN, an infinity, a negative zero or a scale beyond an {@code int} comes only from a context, a
 * constant or a stored form, and then behaves as in Python. Where a finite number is needed, a NaN throws {@link
 * DomainException} and an infinity {@link OverflowException}.
 *
 * <p>Methods that give an {@link Int}, a {@link Fraction} or plain digits throw {@link LimitException} rather than write
 * out more than 1,000,000 zeros.
 *
 * <p>An amount of up to 27 digits is one object of 32 bytes, and everyday arithmetic allocates only its result.
 */
@JsonNumber(JsonNumber.Kind.DECIMAL)
@JsonAdapter(GsonAdapter.class)
public final class Decimal extends Number implements Inexact, Comparison.AmongAllTypes<Decimal>, Formattable {
    @Serial
    private static final long serialVersionUID = 1L;

    /** The number 0. */
    public static final Decimal ZERO = from(0);

    /** The number 1. */
    public static final Decimal ONE = from(1);

    /** The number 2. */
    public static final Decimal TWO = from(2);

    /** The number 10. */
    public static final Decimal TEN = from(10);

    /** The quiet NaN. */
    public static final Decimal NAN = new Decimal(UnpackedDecimal.NAN);

    /** Infinity. */
    public static final Decimal POSITIVE_INFINITY = new Decimal(UnpackedDecimal.infinity(false));

    /** Minus infinity. */
    public static final Decimal NEGATIVE_INFINITY = new Decimal(UnpackedDecimal.infinity(true));

    private static final Context DEFAULT = DecimalContext.DEFAULT.rules();

    private static final Context EXACT = DecimalContext.EXACT.rules();

    /** The default context in each rounding mode. */
    private static final List<Context> BY_MODE = Stream.of(RoundingMode.values())
            .map(mode -> DecimalContext.DEFAULT.withRounding(mode).rules())
            .toList();

    /** An integer of more bits has more than the 100,000,000 digits that a result may have. */
    private static final int MAX_INTEGER_BITS = 332_192_810;

    /** 10^28 over 2^60, rounded down. The default context never rounds a packed value, nor clamps its scale. */
    private static final long UPPER_LIMIT = 8_673_617_379L;

    /** The high part of a value that is not packed. */
    private static final int NOT_PACKED = Integer.MIN_VALUE;

    /** The digits of a packed value are {@code high * 2^64 + word}. Both are signed, so a long has no high part. */
    private final long word;

    private final int high;
    private final short scale;

    /** The value, if it is not packed: if it is not ordinary, or its digits or its scale are too large. */
    @SuppressWarnings("serial") // A decimal is never written as it is: see writeReplace.
    private final @Nullable UnpackedDecimal parts;

    private Decimal(int high, long word, int scale) {
        this.word = word;
        this.high = high;
        this.scale = (short) scale;
        parts = null;
    }

    Decimal(UnpackedDecimal value) {
        scale = (short) -value.exponent();
        if (value.word() > 0 && scale == -value.exponent()) {
            word = value.isSigned() ? -value.word() : value.word();
            high = 0;
            parts = null;
            return;
        }
        boolean packs =
                value.upper() < UPPER_LIMIT && scale == -value.exponent() && !(value.isZero() && value.isSigned());
        long sign = value.isSigned() ? -1 : 1;
        word = sign * (value.upper() << Limbs.BITS | value.lower());
        high = packs ? highOf(sign * value.upper() + ((sign * value.lower()) >> Limbs.BITS)) : NOT_PACKED;
        parts = packs ? null : value;
    }

    // The last four bits of an upper part are in the word, where the first of them counts as a sign.
    private static int highOf(long upper) {
        return (int) ((upper + 8) >> 4);
    }

    /** Returns {@code (upper * 2^60 + lower) / 10^scale} for any lower word, or null if that cannot be packed. */
    static @Nullable Decimal tryPack(long upper, long lower, int scale) {
        long carried = upper + (lower >> Limbs.BITS);
        return carried > -UPPER_LIMIT && carried < UPPER_LIMIT && scale == (short) scale
                ? new Decimal(highOf(carried), (upper << Limbs.BITS) + lower, scale)
                : null;
    }

    /**
     * Converts a {@code BigDecimal} exactly.
     *
     * @param value any value
     * @return that value, with its scale
     */
    public static Decimal of(BigDecimal value) {
        return ofParts(Int.of(value.unscaledValue()), value.scale());
    }

    /**
     * {@return {@code unscaled / 10^scale}: 1999 and 2 give {@code 19.99}}
     *
     * @param unscaled the digits
     * @param scale how many of them follow the point
     */
    public static Decimal of(long unscaled, int scale) {
        return scale == (short) scale
                ? new Decimal(0, unscaled, scale)
                : new Decimal(UnpackedDecimal.of(unscaled < 0, Math.abs(unscaled), -(long) scale));
    }

    /**
     * {@return {@code unscaled / 10^scale}}
     *
     * @param unscaled the digits
     * @param scale how many of them follow the point
     * @throws LimitException if there are more than about 100,000,000 digits
     */
    public static Decimal of(Int unscaled, int scale) {
        if (unscaled.bitLength() > MAX_INTEGER_BITS) {
            throw new LimitException("the integer is past the limit of 100,000,000 digits in a Decimal");
        }
        return ofParts(unscaled, scale);
    }

    private static Decimal ofParts(Int unscaled, int scale) {
        return unscaled.isSmall()
                ? of(unscaled.longValue(), scale)
                : new Decimal(UnpackedDecimal.of(unscaled.signum() < 0, unscaled.magnitude(), -(long) scale));
    }

    /**
     * Converts an integer exactly.
     *
     * @param value the integer
     * @return that value, with a scale of zero
     * @throws LimitException if it has more than about 100,000,000 digits
     */
    public static Decimal from(Int value) {
        return of(value, 0);
    }

    /**
     * Converts a long exactly.
     *
     * @param value any long
     * @return that value, with a scale of zero
     */
    public static Decimal from(long value) {
        return of(value, 0);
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
            throw new DomainException(FloatText.repr(value) + " is not finite; Decimal has constants for such values");
        }
        return new Decimal(BinaryConversion.exact(value));
    }

    /**
     * Converts a fraction exactly: 1/8 gives {@code 0.125}.
     *
     * @param value a fraction whose decimal ends
     * @return that value, with as few places as hold it
     * @throws DomainException if its decimal does not end, as that of 1/3 does not
     * @throws LimitException if it has more than 1,000,000 places
     */
    public static Decimal from(Rational value) {
        Fraction fraction = value.toFraction();
        int places = BigDecimals.places(fraction);
        Decimal packed = DecimalWordArithmetic.round(fraction, places, RoundingMode.UNNECESSARY);
        return packed != null
                ? packed
                : ofParts(
                        Int.powerOfTen(places)
                                .divideExact(fraction.denominator())
                                .multiply(fraction.numerator()),
                        places);
    }

    /**
     * Rounds a fraction at a decimal place: 2/3 to two places is {@code 0.67}. The result may have any number of digits.
     *
     * @param value an integer or a fraction
     * @param scale the places to keep after the point
     * @param mode how to round
     * @return the rounded value, with exactly that scale
     * @throws DomainException if rounding is needed and the mode is {@code UNNECESSARY}
     */
    public static Decimal from(Rational value, int scale, RoundingMode mode) {
        Fraction fraction = value.toFraction();
        Decimal packed = DecimalWordArithmetic.round(fraction, scale, mode);
        return packed != null ? packed : ofParts(Rounding.toUnscaled(fraction, scale, mode), scale);
    }

    /**
     * Adds many amounts, and never rounds.
     *
     * @param terms the amounts
     * @return their sum as {@link #addExact} gives it, or 0 for none
     */
    public static Decimal sum(Iterable<Decimal> terms) {
        Decimal sum = null;
        for (Decimal term : terms) {
            sum = sum == null ? term : sum.addExact(term);
        }
        return sum == null ? ZERO : sum;
    }

    /**
     * Reads text as Python's {@code Decimal} does, keeping every digit: {@code "1.50"}, {@code "-1_000e3"}. A zero
     * loses its sign. {@link DecimalContext#parse} reads the values that are not ordinary.
     *
     * @param text the text to read
     * @return its exact value
     * @throws NumberParseException if the text is not a finite decimal
     * @throws LimitException if its scale does not fit an {@code int}
     */
    public static Decimal parse(String text) {
        Decimal plain = DecimalWordText.parse(text);
        return plain != null ? plain : new Decimal(NumberParser.parseDecimal(text, false));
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
        return add(other, 1, DEFAULT);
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
        return add(other, -1, DEFAULT);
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
     * Adds, and never rounds.
     *
     * @param other the number to add
     * @return the sum, with the greater of the two scales
     */
    public Decimal addExact(Decimal other) {
        return add(other, 1, EXACT);
    }

    /**
     * Subtracts, and never rounds.
     *
     * @param other the number to take away
     * @return the difference, with the greater of the two scales
     */
    public Decimal subtractExact(Decimal other) {
        return add(other, -1, EXACT);
    }

    private Decimal add(Decimal other, int sign, Context context) {
        Decimal packed = DecimalWordArithmetic.add(this, other, sign);
        return packed != null ? packed : addUnpacked(other, sign, context);
    }

    private Decimal addUnpacked(Decimal other, int sign, Context context) {
        if (context == EXACT) {
            Limits.checkDecimalExponent(DecimalSums.zerosBetween(unpack(), other.unpack()));
        }
        return result(DecimalOperations.add(this, other, sign < 0, context), other);
    }

    /**
     * Multiplies.
     *
     * @param other the other factor
     * @return the rounded product
     */
    public Decimal multiply(Decimal other) {
        return multiply(other, DEFAULT);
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
     * Multiplies, and never rounds.
     *
     * @param other the other factor
     * @return the product, with the sum of the two scales
     * @throws LimitException if that does not fit an {@code int}
     */
    public Decimal multiplyExact(Decimal other) {
        Decimal product = multiply(other, EXACT);
        return product.parts != null && isOrdinary() && other.isOrdinary() ? product.requireScale() : product;
    }

    private Decimal multiply(Decimal other, Context context) {
        Decimal packed = DecimalWordArithmetic.multiply(this, other);
        return packed != null ? packed : result(DecimalOperations.multiply(this, other, context), other);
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
        return result(DecimalQuotients.divide(unpack(), divisor.unpack(), DEFAULT), divisor);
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
        return result(DecimalQuotients.divideInteger(unpack(), divisor.unpack(), DEFAULT), divisor);
    }

    /**
     * Finds what {@link #floorDivide(Decimal)} leaves.
     *
     * @param divisor the number to divide by
     * @return the remainder, with this number's sign
     * @throws DomainException if the divisor is zero, or the whole quotient has more than 28 digits
     */
    public Decimal floorMod(Decimal divisor) {
        return result(DecimalQuotients.remainder(unpack(), divisor.unpack(), false, DEFAULT), divisor);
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
     * Raises to any power. A whole power has CPython's digits, as {@link DecimalContext.Operation#POWER_BY_STEPS} explains.
     *
     * @param exponent the power, which must be whole if this number is negative
     * @return the rounded power
     * @throws DomainException if the power is not real, or both numbers are zero
     * @throws DivisionByZeroException for zero to a negative power
     */
    public Decimal pow(Decimal exponent) {
        UnpackedDecimal power = Exponentiation.powBySteps(unpack(), exponent.unpack(), DEFAULT);
        if (power.isInfinite() && isOrdinary() && exponent.isOrdinary()) {
            throw new DivisionByZeroException("zero to a negative power");
        }
        return result(power, exponent);
    }

    /**
     * {@return the same as {@link #pow(Decimal)}}
     *
     * @param exponent a whole power, of either sign
     */
    public Decimal pow(int exponent) {
        return pow(from(exponent));
    }

    /** Python's three-argument {@code pow} for decimals: the result has the sign of the power, not the modulus's. */
    Decimal powModulo(Decimal exponent, Decimal modulus) {
        return result(ModularPower.modPow(unpack(), exponent.unpack(), modulus.unpack(), DEFAULT), exponent);
    }

    /** {@return this number rounded to 28 digits, which is Python's unary {@code +}} */
    public Decimal plus() {
        return result(DecimalSums.plus(unpack(), DEFAULT), this);
    }

    /** {@return this number with its sign changed, rounded to 28 digits} */
    @Override
    public Decimal negate() {
        return parts == null ? negateExact() : result(DecimalSums.minus(parts, DEFAULT), this);
    }

    /** {@return this number without its sign, rounded to 28 digits} */
    @Override
    public Decimal abs() {
        return parts == null ? absExact() : new Decimal(DecimalSums.abs(parts, DEFAULT));
    }

    /** {@return this number with its sign changed, and all of its digits} A zero stays as it is, or loses its sign. */
    public Decimal negateExact() {
        return parts == null
                ? new Decimal(word == Long.MIN_VALUE ? 1 - high : -high, -word, scale)
                : result(parts.withSign(!parts.isSigned()), this);
    }

    /** {@return this number without its sign, and with all of its digits} */
    public Decimal absExact() {
        return isSigned() ? negateExact() : this;
    }

    /**
     * {@return this number over {@code 10^places}, exactly} As in {@code BigDecimal}, the scale is never left negative.
     *
     * @param places how far to move the point; may be negative
     */
    public Decimal movePointLeft(int places) {
        return movePoint(-(long) places);
    }

    /**
     * {@return this number times {@code 10^places}, exactly} As in {@code BigDecimal}, the scale is never left negative.
     *
     * @param places how far to move the point; may be negative
     */
    public Decimal movePointRight(int places) {
        return movePoint(places);
    }

    private Decimal movePoint(long places) {
        if (!isFinite()) {
            return this;
        }
        Decimal moved = new Decimal(unpack().withExponent(exponent() + places));
        return moved.exponent() > 0 ? moved.rescale(0, RoundingMode.UNNECESSARY) : moved.requireScale();
    }

    /** {@return this number with the least scale that holds it: {@code 1.50} gives {@code 1.5}, and 600 {@code 6E+2}} */
    public Decimal stripTrailingZeros() {
        if (!isFinite()) {
            return this;
        }
        long top = hasIntScale() ? -(long) Integer.MIN_VALUE : UnpackedDecimal.MAX_EXPONENT;
        return new Decimal(isZero() ? unpack().withExponent(0) : unpack().withoutZeros(top - exponent()));
    }

    /**
     * {@return how many digits follow the point, or minus the number of zeros that are implied before it}
     *
     * @throws LimitException if that does not fit an {@code int}
     */
    public int scale() {
        return (int) -requireScale().exponent();
    }

    /** {@return the power of ten of the last digit, which is minus the scale, and always fits a {@code long}} */
    public long exponent() {
        return parts == null ? -scale : requireFinite().unpack().exponent();
    }

    /** {@return how many digits the unscaled value has, which is 1 for zero} */
    public int precision() {
        return requireFinite().unpack().digits();
    }

    /** {@return this number's digits as an integer, with its sign: {@code -1.50} gives {@code -150}} */
    public Int unscaledValue() {
        return parts == null
                ? Int.ofWords(high + (word >> 63), word)
                : Int.ofMagnitude(requireFinite().signum(), parts.coefficient());
    }

    /**
     * {@return -1, 0 or 1 as this number is negative, zero or positive}
     *
     * @throws DomainException for a NaN
     */
    public int signum() {
        if (isNaN()) {
            throw new DomainException("NaN is neither negative, zero nor positive");
        }
        return parts == null ? Long.signum(high != 0 ? high : word) : parts.signum();
    }

    /** {@return whether this has a minus sign, as a zero or a NaN may have too} */
    public boolean isSigned() {
        return parts == null ? signum() < 0 : parts.isSigned();
    }

    /** {@return whether this is neither infinite nor a NaN} */
    public boolean isFinite() {
        return parts == null || parts.isFinite();
    }

    /** {@return whether this is an infinity, of either sign} */
    public boolean isInfinite() {
        return parts != null && parts.isInfinite();
    }

    /** {@return whether this is a NaN, quiet or signalling} */
    public boolean isNaN() {
        return parts != null && parts.isNaN();
    }

    @Override
    public boolean isZero() {
        return parts == null ? (high | word) == 0 : parts.isZero();
    }

    /** {@return whether this number is whole, whatever its scale} */
    public boolean isInteger() {
        return unpack().isInteger();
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
        Decimal packed = DecimalWordArithmetic.round(this, 0, mode);
        return (packed != null ? packed : requireFinite().rescale(0, mode)).unscaledValue();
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
        Decimal packed = DecimalWordArithmetic.round(this, digits, mode);
        return packed != null
                ? packed
                : result(
                        Quantization.quantize(unpack(), UnpackedDecimal.of(false, 1, -(long) digits), rounding(mode)),
                        this);
    }

    /**
     * Multiplies by a ratio and rounds once, at a decimal place: 17/31 of {@code 49.99} is {@code 27.41}. The result may
     * have any number of digits.
     *
     * @param factor an integer or a fraction
     * @param scale the places to keep after the point
     * @param mode how to round
     * @return the product, with exactly that scale
     * @throws DomainException if rounding is needed and the mode is {@code UNNECESSARY}
     */
    public Decimal multiply(Rational factor, int scale, RoundingMode mode) {
        Fraction ratio = factor.toFraction();
        Decimal packed = ratio.isSmall()
                ? DecimalWordArithmetic.round(this, 0, ratio.smallNumerator(), ratio.smallDenominator(), scale, mode)
                : null;
        return packed != null ? packed : timesRatio(ratio.numerator(), ratio.denominator(), 0, scale, mode);
    }

    /**
     * Multiplies and rounds once, at a decimal place: {@code 19.99} times {@code 0.0825} is {@code 1.65}. The result may
     * have any number of digits.
     *
     * @param factor a finite decimal
     * @param scale the places to keep after the point
     * @param mode how to round
     * @return the product, with exactly that scale
     * @throws DomainException if rounding is needed and the mode is {@code UNNECESSARY}
     */
    public Decimal multiply(Decimal factor, int scale, RoundingMode mode) {
        Decimal packed = factor.isShort()
                ? DecimalWordArithmetic.round(this, -factor.packedScale(), factor.word(), 1, scale, mode)
                : null;
        return packed != null ? packed : timesRatio(factor.unscaledValue(), Int.ONE, factor.exponent(), scale, mode);
    }

    /**
     * Divides and rounds once, at a decimal place: {@code 100} over {@code 3} is {@code 33.33}. The result may have any
     * number of digits.
     *
     * @param divisor a finite decimal
     * @param scale the places to keep after the point
     * @param mode how to round
     * @return the quotient, with exactly that scale
     * @throws DivisionByZeroException if the divisor is zero
     * @throws DomainException if rounding is needed and the mode is {@code UNNECESSARY}
     */
    public Decimal divide(Decimal divisor, int scale, RoundingMode mode) {
        Decimal packed = DecimalWordArithmetic.divide(this, divisor, scale, mode);
        return packed != null ? packed : timesRatio(Int.ONE, divisor.unscaledValue(), -divisor.exponent(), scale, mode);
    }

    // Rounds this number times 10^power * numerator / denominator to a scale.
    private Decimal timesRatio(Int numerator, Int denominator, long power, int scale, RoundingMode mode) {
        long exponent = exponent() + power;
        denominator.requireDivisor();
        boolean isMinus = isSigned() ^ (numerator.signum() < 0) ^ (denominator.signum() < 0);
        Limits.checkDecimalExponent(isZero() || numerator.isZero() ? 0 : Math.max(0, exponent + scale));
        UnpackedDecimal x = unpack().withExponent(exponent).withSign(isMinus);
        UnpackedDecimal rounded = Quantization.rescaleProduct(
                x, numerator.magnitude(), denominator.magnitude(), -(long) scale, rounding(mode));
        return result(rounded, this);
    }

    /**
     * Splits this amount in proportion to some weights, into parts that add up to it exactly: {@code 100} in three equal
     * parts at a scale of 2 is {@code 33.34}, {@code 33.33} and {@code 33.33}. Each share is cut to the scale, and the
     * units that are left go to the shares that lost most, the earlier of equals first.
     *
     * @param weights integers, fractions, decimals or numbers of the JDK, each taken exactly
     * @param scale the places of each part
     * @return a part for each weight, in order
     * @throws DomainException if this amount has digits beyond the scale, a weight is negative, or none is positive
     */
    public List<Decimal> allocate(List<? extends Number> weights, int scale) {
        Decimal amount = requireFinite().rescale(scale, RoundingMode.DOWN);
        if (amount.compareTo(this) != 0) {
            throw new DomainException(Excerpt.of(this) + " is not a sum of parts with " + scale + " places");
        }
        List<Fraction> ratios = weights.stream().map(Conversions::toFraction).toList();
        return Allocation.split(amount.unscaledValue().abs(), ratios).stream()
                .map(part -> ofParts(part.multiply(signum()), scale))
                .toList();
    }

    /** {@return this number as a {@code BigDecimal}, with its scale} A zero loses its sign. */
    public BigDecimal toBigDecimal() {
        return isShort()
                ? BigDecimal.valueOf(word, scale)
                : new BigDecimal(unscaledValue().toBigInteger(), scale());
    }

    /** {@return this number as a fraction, exactly} */
    public Fraction toFraction() {
        if (isShortAmount()) {
            return DecimalWordArithmetic.toFraction(word, scale);
        } else if (requireFinite().isZero()) {
            return Fraction.ZERO;
        }
        Limits.checkDecimalExponent(impliedZeros());
        Int power = Int.powerOfTen((int) Math.abs(exponent()));
        return exponent() > 0 ? Fraction.of(unscaledValue().multiply(power)) : Fraction.of(unscaledValue(), power);
    }

    /**
     * Returns the nearest double, which is infinite if this number is out of range.
     *
     * @throws DomainException for a signalling NaN
     */
    @Override
    public double doubleValue() {
        return isShortAmount() && DecimalWordArithmetic.isExactInDouble(word)
                ? DecimalWordArithmetic.toDouble(word, scale)
                : nearest(BinaryFormat.DOUBLE);
    }

    /** Returns the nearest float, rounded once, which is infinite if this number is out of range. */
    @Override
    public float floatValue() {
        return (float) nearest(BinaryFormat.FLOAT);
    }

    private double nearest(BinaryFormat format) {
        if (unpack().isSignaling()) {
            throw new DomainException("cannot convert a signalling NaN to a float");
        }
        return BinaryConversion.nearest(unpack(), format);
    }

    /** Rounds towards zero, and returns the low 64 bits of the two's complement. */
    @Override
    public long longValue() {
        // 10^64 is a multiple of 2^64.
        return isFinite() && exponent() >= Long.SIZE ? 0 : trunc().longValue();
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
        if (!requireFinite().isInteger()) {
            throw Conversions.notWhole(this);
        } else if (!isZero() && exponent() >= Long.SIZE) {
            throw Conversions.tooLarge(this, type);
        }
        return trunc();
    }

    /** Compares by value, with NaN last. {@link Numeric#compare} orders a decimal against the other types. */
    @Override
    public int compareTo(Decimal other) {
        int order = DecimalWordArithmetic.compare(this, other);
        if (order != DecimalWordArithmetic.UNDECIDED) {
            return order;
        }
        return isNaN() || other.isNaN()
                ? Boolean.compare(isNaN(), other.isNaN())
                : DecimalOrder.compare(unpack(), other.unpack());
    }

    /**
     * {@return the lesser of two numbers, not rounded} It is this one if they are equal. A number wins over a quiet NaN.
     *
     * @param other the other number
     */
    public Decimal min(Decimal other) {
        return extreme(other, -1);
    }

    /**
     * {@return the greater of two numbers, not rounded} It is this one if they are equal. A number wins over a quiet NaN.
     *
     * @param other the other number
     */
    public Decimal max(Decimal other) {
        return extreme(other, 1);
    }

    private Decimal extreme(Decimal other, int sign) {
        if (isNaN() || other.isNaN()) {
            return new Decimal(DecimalOrder.extreme(unpack(), other.unpack(), sign, false, EXACT));
        }
        return sign * compareTo(other) >= 0 ? this : other;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Decimal decimal ? compareTo(decimal) == 0 : Comparison.equal(this, other);
    }

    @Override
    public int hashCode() {
        return Hashing.hashCode(this);
    }

    /** Returns the text that Python prints, which keeps the scale: {@code 1.50}, {@code 1E+3}. */
    @Override
    @JsonValue
    public String toString() {
        String plain = isShortAmount() ? DecimalWordText.standard(word, scale) : null;
        return plain != null ? plain : DecimalLayout.standard(unpack(), false);
    }

    /** {@return this number's text with no exponent: {@code 1E+3} gives {@code 1000}} */
    public String toPlainString() {
        return isShortAmount() && word != Long.MIN_VALUE ? DecimalWordText.plain(word, scale) : format("f");
    }

    /** {@return this number's text, with any exponent a multiple of three: {@code 1.2E+4} gives {@code 12E+3}} */
    public String toEngineeringString() {
        return DecimalLayout.standard(unpack(), true);
    }

    @Override
    public String repr() {
        return "Decimal('" + this + "')";
    }

    @Override
    public String format(String spec) {
        return NumberFormatter.format(this, spec, DEFAULT);
    }

    @Override
    public void formatTo(Formatter formatter, int flags, int width, int precision) {
        NumberFormatter.formatTo(this, formatter, flags, width, precision);
    }

    UnpackedDecimal unpack() {
        if (parts != null) {
            return parts;
        }
        long sign = upper() >> 63 | 1;
        return UnpackedDecimal.of(
                sign < 0, sign * upper() + ((sign * lower()) >> Limbs.BITS), (sign * word) & Limbs.MASK, -scale);
    }

    /** Tells whether the value is {@code (upper() * 2^60 + lower()) / 10^packedScale()}. */
    boolean isPacked() {
        return high != NOT_PACKED;
    }

    long upper() {
        return ((long) high << 4) + (word >> Limbs.BITS);
    }

    long lower() {
        return word & Limbs.MASK;
    }

    int packedScale() {
        return scale;
    }

    /** Tells whether the value is packed, with digits that fit a long, which {@link #word} then gives. */
    boolean isShort() {
        return high == 0;
    }

    /** Tells, with one test, whether this value and another are both short and have the same scale. */
    boolean isShortLike(Decimal other) {
        return (high | other.high | (scale ^ other.scale)) == 0;
    }

    long word() {
        return word;
    }

    private boolean isShortAmount() {
        return high == 0 && scale >= 0 && scale <= Tens.WORD_DIGITS;
    }

    /** Tells whether a {@code BigDecimal} can hold this value whole. */
    boolean isOrdinary() {
        return isFinite() && !(isZero() && isSigned()) && hasIntScale();
    }

    /** Returns how many zeros would be written between the digits and the point, as a negative number if after it. */
    long impliedZeros() {
        UnpackedDecimal value = unpack();
        return value.exponent() >= 0 ? value.exponent() : Math.min(0, value.adjusted());
    }

    // Ordinary operands never give a negative zero.
    private Decimal result(UnpackedDecimal result, Decimal other) {
        return new Decimal(result.isZero() && isOrdinary() && other.isOrdinary() ? result.withSign(false) : result);
    }

    // Rounds a finite number at a place, to any number of digits.
    private Decimal rescale(int scale, RoundingMode mode) {
        Limits.checkDecimalExponent(isZero() ? 0 : Math.max(0, exponent() + scale));
        return new Decimal(Quantization.rescale(unpack(), -(long) scale, rounding(mode)));
    }

    @SuppressWarnings("EnumOrdinal") // BY_MODE is made from values().
    private static Context rounding(RoundingMode mode) {
        return BY_MODE.get(mode.ordinal());
    }

    private boolean hasIntScale() {
        return parts == null || -parts.exponent() == (int) -parts.exponent();
    }

    private Decimal requireScale() {
        if (!hasIntScale()) {
            throw new LimitException("the scale of " + Excerpt.of(this) + " is beyond the limit of an int");
        }
        return this;
    }

    private Decimal requireFinite() {
        if (!isFinite()) {
            String message = Excerpt.of(this) + " is not a finite number";
            throw isNaN() ? new DomainException(message) : new OverflowException(message);
        }
        return this;
    }

    /** Reads whatever {@link #toString} writes. */
    @JsonCreator
    static Decimal fromJson(String text) {
        Decimal plain = DecimalWordText.parse(text); // It drops the sign of a zero.
        return plain != null && !plain.isZero() ? plain : DecimalContext.EXACT.parse(text);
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
