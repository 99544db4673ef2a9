package org.numtower;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.annotations.JsonAdapter;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Formattable;
import java.util.Formatter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numtower.ieee.BinaryFormat;
import org.numtower.ieee.DoubleParts;
import org.numtower.json.GsonAdapter;
import org.numtower.json.JsonNumber;
import org.numtower.kernel.limbs.Words;

/**
 * An exact ratio of two integers: Python's {@code fractions.Fraction}. It is always in lowest terms, with a positive
 * denominator. An operation whose result would have a term longer than an {@link Int} can be throws
 * {@link LimitException}.
 *
 * <p>While both terms are below 2^63 in magnitude, a fraction is two {@code long}s in one 32-byte object, and
 * arithmetic allocates only its result. On longer terms, an operation costs about as much as their gcd.
 */
@JsonNumber(JsonNumber.Kind.FRACTION)
@JsonAdapter(GsonAdapter.class)
public final class Fraction extends Number implements Rational, Formattable {
    /** The fraction 0/1. */
    public static final Fraction ZERO = new Fraction(0, 1, null);

    /** The fraction 1/1. */
    public static final Fraction ONE = new Fraction(1, 1, null);

    @Serial
    private static final long serialVersionUID = 1;

    /** Far enough below zero to stay negative, whatever the lengths of the terms. */
    private static final long EVEN_TERMS = -(1L << 32);

    /** The numerator if both terms are words, and otherwise its sign. Never {@code Long.MIN_VALUE}. */
    private final long numerator;

    /**
     * The denominator if both terms are words. Otherwise it is {@link #EVEN_TERMS} plus the bits by which the numerator
     * is the longer, or 0 where a serializer has copied the fields of an older version.
     */
    private final long denominator;

    /** Both terms, if and only if one of them is longer than a word. */
    @SuppressWarnings("serial") // A fraction is never written as it is: see writeReplace.
    private final @Nullable Terms terms;

    // Not a record: serializers that copy fields, such as Kryo, cannot set a record's.
    private static final class Terms {
        final Int numerator;
        final Int denominator;

        Terms(Int numerator, Int denominator) {
            this.numerator = numerator;
            this.denominator = denominator;
        }
    }

    private Fraction(long numerator, long denominator, @Nullable Terms terms) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.terms = terms;
    }

    /**
     * {@return a whole number as a fraction}
     *
     * @param value the value
     */
    public static Fraction of(long value) {
        return ofCoprime(value, 1);
    }

    /**
     * {@return a whole number as a fraction}
     *
     * @param value the value
     */
    public static Fraction of(Int value) {
        return ofCoprime(value, Int.ONE);
    }

    /**
     * {@return a ratio, in lowest terms}
     *
     * @param numerator the number to divide
     * @param denominator the number to divide by, of either sign
     * @throws DivisionByZeroException if the denominator is zero
     */
    public static Fraction of(long numerator, long denominator) {
        if (denominator == 0 || numerator == Long.MIN_VALUE || denominator == Long.MIN_VALUE) {
            return reduce(Int.of(numerator), Int.of(denominator));
        }
        long common = Long.signum(denominator) * Words.gcd(Math.abs(numerator), Math.abs(denominator));
        return common == 1
                ? new Fraction(numerator, denominator, null)
                : new Fraction(numerator / common, denominator / common, null);
    }

    /**
     * {@return a ratio, in lowest terms}
     *
     * @param numerator the number to divide
     * @param denominator the number to divide by, of either sign
     * @throws DivisionByZeroException if the denominator is zero
     */
    public static Fraction of(Int numerator, Int denominator) {
        return numerator.isSmall() && denominator.isSmall()
                ? of(numerator.longValue(), denominator.longValue())
                : reduce(numerator, denominator);
    }

    /**
     * {@return a ratio, in lowest terms}
     *
     * @param numerator the number to divide
     * @param denominator the number to divide by, of either sign
     * @throws DivisionByZeroException if the denominator is zero
     */
    public static Fraction of(BigInteger numerator, BigInteger denominator) {
        return of(Int.of(numerator), Int.of(denominator));
    }

    /**
     * {@return a ratio, in lowest terms}
     *
     * @param numerator the number to divide
     * @param denominator the number to divide by, of either sign
     * @throws DivisionByZeroException if the denominator is zero
     */
    public static Fraction of(Rational numerator, Rational denominator) {
        return numerator.toFraction().divide(denominator.toFraction());
    }

    private static Fraction reduce(Int numerator, Int denominator) {
        denominator.requireDivisor();
        Int common = numerator.gcd(denominator);
        Int divisor = denominator.signum() < 0 ? common.negate() : common;
        return ofCoprime(numerator.divideExact(divisor), denominator.divideExact(divisor));
    }

    /** Returns the fraction with terms that are known to be coprime, the denominator positive. */
    static Fraction ofCoprime(long numerator, long denominator) {
        return numerator == Long.MIN_VALUE
                ? ofCoprime(Int.of(numerator), Int.of(denominator))
                : new Fraction(numerator, denominator, null);
    }

    /** Returns the fraction with terms that are known to be coprime, the denominator positive. */
    static Fraction ofCoprime(Int numerator, Int denominator) {
        return numerator.isSmall() && denominator.isSmall()
                ? new Fraction(numerator.longValue(), denominator.longValue(), null)
                : new Fraction(
                        numerator.signum(),
                        EVEN_TERMS + numerator.bitLength() - denominator.bitLength(),
                        new Terms(numerator, denominator));
    }

    /**
     * Converts a double exactly, so {@code 1.1} gives 2476979795053773/2251799813685248. For 11/10, use {@link #parse}
     * or {@link Approximations#simplest}.
     *
     * @param value a finite double
     * @return its exact value
     * @throws OverflowException for an infinity
     * @throws DomainException for NaN
     */
    public static Fraction from(double value) {
        if (Double.isNaN(value)) {
            throw new DomainException("NaN has no exact value");
        }
        if (Double.isInfinite(value)) {
            throw new OverflowException("an infinity has no exact value");
        }
        if (value == 0) {
            return ZERO;
        }
        long significand = DoubleParts.significand(value);
        int twos = Long.numberOfTrailingZeros(significand);
        int exponent = DoubleParts.exponent(value) + twos;
        Int odd = Int.of((value < 0 ? -significand : significand) >> twos);
        return exponent < 0 ? ofCoprime(odd, Int.ONE.shiftLeft(-exponent)) : of(odd.shiftLeft(exponent));
    }

    /**
     * The same as {@link #of(long)}. It keeps a {@code long} from being rounded on its way to {@link #from(double)}.
     *
     * @param value the value
     * @return the fraction with that value
     */
    public static Fraction from(long value) {
        return of(value);
    }

    /**
     * {@return the exact value of a decimal}
     *
     * @param value the decimal
     * @throws LimitException if its scale is beyond 1,000,000 either way
     */
    public static Fraction from(BigDecimal value) {
        return BigDecimals.toFraction(value);
    }

    /**
     * {@return the exact value of any number of the JDK, a {@link Rational}, a {@link Float64} or a {@link Decimal}}
     *
     * @param value the number
     * @throws OverflowException for an infinity
     * @throws DomainException for NaN
     * @throws LimitException for a decimal whose scale is beyond 1,000,000 either way
     * @throws UnsupportedOperandException for another subclass of {@code Number}, whose exact value cannot be known
     */
    public static Fraction from(Number value) {
        return Conversions.toFraction(value);
    }

    /**
     * Reads a fraction as Python does: {@code "-3/7"}, {@code "1.25"} or {@code "7e-6"}, with white space around. For
     * text that people type, see {@link FractionReader}.
     *
     * @param text the text
     * @return its exact value
     * @throws NumberParseException if the text is not a fraction
     * @throws DivisionByZeroException if its denominator is zero
     * @throws LimitException if its exponent is beyond 1,000,000 either way
     */
    public static Fraction parse(String text) {
        return NumberParser.parseFraction(text);
    }

    /**
     * {@return the same as {@link #parse(String)}} Frameworks that convert text look for this name.
     *
     * @param text the text to read
     */
    public static Fraction valueOf(String text) {
        return parse(text);
    }

    /**
     * Adds many terms in a balanced tree, which is far faster than a running total once the total grows long. The terms
     * are read once, and not held, but for a few megabytes of them when a pool is {@linkplain Parallel lent}.
     *
     * @param terms the terms
     * @return their sum, or 0 for none
     */
    public static Fraction sum(Iterable<? extends Rational> terms) {
        return FractionAggregates.sum(terms);
    }

    /**
     * Multiplies many factors in a balanced tree, as {@link #sum} adds.
     *
     * @param factors the factors
     * @return their product, or 1 for none
     */
    public static Fraction product(Iterable<? extends Rational> factors) {
        return FractionAggregates.product(factors);
    }

    /**
     * {@return the {@link #sum} of the products of corresponding items}
     *
     * @param left one sequence
     * @param right the other
     * @throws DomainException if their lengths differ
     */
    public static Fraction dot(Iterable<? extends Rational> left, Iterable<? extends Rational> right) {
        return FractionAggregates.dot(left, right);
    }

    @Override
    public Int numerator() {
        return terms == null ? Int.of(numerator) : terms.numerator;
    }

    @Override
    public Int denominator() {
        return terms == null ? Int.of(denominator) : terms.denominator;
    }

    /**
     * {@return the sum}
     *
     * @param other the number to add
     */
    public Fraction add(Fraction other) {
        return terms == null && other.terms == null
                ? FractionWordArithmetic.add(numerator, denominator, other.numerator, other.denominator)
                : FractionArithmetic.add(numerator(), denominator(), other.numerator(), other.denominator());
    }

    /**
     * {@return the sum}
     *
     * @param other the number to add
     */
    public Fraction add(Int other) {
        return add(of(other));
    }

    /**
     * {@return the sum}
     *
     * @param other the number to add
     */
    public Fraction add(long other) {
        return add(of(other));
    }

    /**
     * {@return the difference}
     *
     * @param other the number to take away
     */
    public Fraction subtract(Fraction other) {
        return terms == null && other.terms == null
                ? FractionWordArithmetic.add(numerator, denominator, -other.numerator, other.denominator)
                : add(other.negate());
    }

    /**
     * {@return the difference}
     *
     * @param other the number to take away
     */
    public Fraction subtract(Int other) {
        return subtract(of(other));
    }

    /**
     * {@return the difference}
     *
     * @param other the number to take away
     */
    public Fraction subtract(long other) {
        return subtract(of(other));
    }

    /**
     * {@return the product}
     *
     * @param other the other factor
     */
    public Fraction multiply(Fraction other) {
        return terms == null && other.terms == null
                ? FractionWordArithmetic.multiply(numerator, denominator, other.numerator, other.denominator)
                : FractionArithmetic.multiply(numerator(), denominator(), other.numerator(), other.denominator());
    }

    /**
     * {@return the product}
     *
     * @param other the other factor
     */
    public Fraction multiply(Int other) {
        return multiply(of(other));
    }

    /**
     * {@return the product}
     *
     * @param other the other factor
     */
    public Fraction multiply(long other) {
        return multiply(of(other));
    }

    /**
     * {@return the exact quotient}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Fraction divide(Fraction divisor) {
        if (terms != null || divisor.terms != null || divisor.isZero()) {
            return multiply(divisor.reciprocal());
        }
        long signedDenominator = divisor.signum() * divisor.denominator;
        return FractionWordArithmetic.multiply(numerator, denominator, signedDenominator, Math.abs(divisor.numerator));
    }

    /**
     * {@return the exact quotient}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Fraction divide(Int divisor) {
        return divide(of(divisor));
    }

    /**
     * {@return the exact quotient}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Fraction divide(long divisor) {
        return divide(of(divisor));
    }

    /**
     * {@return the quotient, rounded down}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Int floorDivide(Fraction divisor) {
        return Rounding.divideProducts(
                numerator(), divisor.denominator(), denominator(), divisor.numerator(), RoundingMode.FLOOR);
    }

    /**
     * {@return the quotient, rounded down}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Int floorDivide(long divisor) {
        return floorDivide(of(divisor));
    }

    /**
     * {@return what {@link #floorDivide(Fraction)} leaves} It has the divisor's sign.
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Fraction floorMod(Fraction divisor) {
        return divMod(divisor).remainder();
    }

    /**
     * {@return what {@link #floorDivide(long)} leaves}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Fraction floorMod(long divisor) {
        return floorMod(of(divisor));
    }

    /**
     * {@return the results of {@link #floorDivide(Fraction)} and {@link #floorMod(Fraction)}}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public DivMod<Int, Fraction> divMod(Fraction divisor) {
        if (terms != null && divisor.terms == null) {
            return FractionArithmetic.divMod(
                    terms.numerator, terms.denominator, divisor.numerator(), divisor.denominator());
        }
        Int quotient = floorDivide(divisor);
        return new DivMod<>(quotient, subtract(divisor.multiply(quotient)));
    }

    /**
     * {@return this fraction to a whole power} Zero to the power zero is 1.
     *
     * @param exponent the power, of either sign
     * @throws DivisionByZeroException for zero to a negative power
     */
    public Fraction pow(int exponent) {
        return FractionArithmetic.pow(exponent < 0 ? reciprocal() : this, Math.abs((long) exponent));
    }

    /**
     * {@return this fraction to a fractional power, if that is rational} So 4/9 to the power -3/2 gives 27/8. A
     * negative fraction has only whole powers.
     *
     * @param exponent the power
     * @throws DivisionByZeroException for zero to a negative power
     */
    public Optional<Fraction> exactPow(Fraction exponent) {
        return FractionArithmetic.exactPow(this, exponent);
    }

    /**
     * {@return the fraction whose n-th power this is, if there is one} An even root is the one that is not negative.
     *
     * @param n the degree of the root
     * @throws DomainException if it is below 1
     */
    public Optional<Fraction> exactRoot(int n) {
        return FractionArithmetic.exactRoot(this, n);
    }

    /**
     * {@return 1 over this fraction}
     *
     * @throws DivisionByZeroException if this fraction is zero
     */
    public Fraction reciprocal() {
        Int divisor = numerator();
        divisor.requireDivisor();
        return ofCoprime(numerator < 0 ? denominator().negate() : denominator(), divisor.abs());
    }

    /**
     * {@return the greatest fraction of which both are whole multiples} So 1/4 and 1/6 give 1/12. It is never
     * negative, and is zero only for two zeros.
     *
     * @param other the other fraction
     */
    public Fraction gcd(Fraction other) {
        return ofCoprime(numerator().gcd(other.numerator()), denominator().lcm(other.denominator()));
    }

    /**
     * {@return the least positive fraction that is a whole multiple of both} So 1/4 and 1/6 give 1/2. It is zero if
     * either fraction is.
     *
     * @param other the other fraction
     */
    public Fraction lcm(Fraction other) {
        return ofCoprime(numerator().lcm(other.numerator()), denominator().gcd(other.denominator()));
    }

    @Override
    public Fraction negate() {
        return terms == null
                ? new Fraction(-numerator, denominator, null)
                : ofCoprime(terms.numerator.negate(), terms.denominator);
    }

    @Override
    public Fraction abs() {
        return numerator < 0 ? negate() : this;
    }

    @Override
    public int signum() {
        return Long.signum(numerator);
    }

    @Override
    public boolean isZero() {
        return numerator == 0;
    }

    @Override
    public boolean isInteger() {
        return terms == null ? denominator == 1 : terms.denominator.isOne();
    }

    /** Returns the greatest integer that is not above this fraction: -7/2 gives -4. */
    @Override
    public Int floor() {
        return round(RoundingMode.FLOOR);
    }

    /** Returns the least integer that is not below this fraction: -7/2 gives -3. */
    @Override
    public Int ceil() {
        return round(RoundingMode.CEILING);
    }

    /** Returns the nearest integer, and the even one for a tie: 5/2 gives 2. */
    @Override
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
        return Rounding.divide(numerator(), denominator(), mode);
    }

    @Override
    public Fraction round(int digits) {
        return round(digits, RoundingMode.HALF_EVEN);
    }

    /**
     * {@return the multiple of {@code 10 ** -digits} that a rounding mode picks}
     *
     * @param digits the places to keep after the point; -1 rounds to tens
     * @param mode how to round
     * @throws DomainException if rounding is needed and the mode is {@code UNNECESSARY}
     */
    public Fraction round(int digits, RoundingMode mode) {
        return Rounding.toDigits(this, digits, mode);
    }

    /**
     * {@return the multiple of a step that a rounding mode picks}
     *
     * @param step the step, such as 1/16
     * @param mode how to round
     * @throws DomainException if the step is not positive, or rounding is needed and the mode is {@code UNNECESSARY}
     */
    public Fraction roundToMultiple(Fraction step, RoundingMode mode) {
        return Rounding.toMultiple(this, step, mode);
    }

    /**
     * {@return the closest fraction whose denominator is within a bound} A tie goes to the smaller denominator. It
     * costs about as much as a gcd of the terms.
     *
     * @param maxDenominator the bound
     * @throws DomainException if it is below 1
     */
    public Fraction limitDenominator(Int maxDenominator) {
        return NearestFraction.closest(this, NearestFraction.requireBound(maxDenominator));
    }

    /**
     * {@return the closest fraction whose denominator is within a bound} For pi and 1000, that is 355/113.
     *
     * @param maxDenominator the bound
     * @throws DomainException if it is below 1
     */
    public Fraction limitDenominator(long maxDenominator) {
        return limitDenominator(Int.of(maxDenominator));
    }

    /**
     * {@return -1, 0 or 1 as this fraction is below, equal to or above another}
     *
     * @param other the other fraction
     */
    public int compareTo(Fraction other) {
        if (terms == null && other.terms == null) {
            return Words.compareProducts(numerator, other.denominator, other.numerator, denominator);
        }
        // Lengths often decide, which saves following three references to each term's limbs.
        long gap = denominator - other.denominator;
        if ((denominator & other.denominator) < 0 && numerator == other.numerator && Math.abs(gap) > 1) {
            return Long.signum(gap * numerator);
        }
        return FractionArithmetic.compare(numerator(), denominator(), other.numerator(), other.denominator());
    }

    @Override
    public int compareTo(Real other) {
        return other instanceof Fraction fraction ? compareTo(fraction) : Comparison.compare(this, other);
    }

    /**
     * {@return the lesser of two fractions}
     *
     * @param other the other fraction
     */
    public Fraction min(Fraction other) {
        return compareTo(other) <= 0 ? this : other;
    }

    /**
     * {@return the greater of two fractions}
     *
     * @param other the other fraction
     */
    public Fraction max(Fraction other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Tells whether an object is a number of the tower, of any type, with exactly this value. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Fraction fraction)) {
            return Comparison.equal(this, other);
        }
        return terms == null
                ? numerator == fraction.numerator && denominator == fraction.denominator
                : terms.numerator.equals(fraction.numerator()) && terms.denominator.equals(fraction.denominator());
    }

    @Override
    public int hashCode() {
        return Hashing.hashCode(this);
    }

    @Override
    public Fraction toFraction() {
        return this;
    }

    /** Rounds towards zero, and returns the low 32 bits of the two's complement. */
    @Override
    public int intValue() {
        return trunc().intValue();
    }

    /**
     * {@return this fraction as an {@code int}}
     *
     * @throws DomainException if it is not whole
     * @throws OverflowException if it does not fit
     */
    public int intValueExact() {
        return requireWhole().intValueExact();
    }

    /** Rounds towards zero, and returns the low 64 bits of the two's complement. */
    @Override
    public long longValue() {
        return trunc().longValue();
    }

    /**
     * {@return this fraction as a {@code long}}
     *
     * @throws DomainException if it is not whole
     * @throws OverflowException if it does not fit
     */
    public long longValueExact() {
        return requireWhole().longValueExact();
    }

    private Int requireWhole() {
        if (!isInteger()) {
            throw Conversions.notWhole(this);
        }
        return numerator();
    }

    /** Returns the nearest float, rounded once, which is infinite if this fraction is out of range. */
    @Override
    public float floatValue() {
        return (float) nearest(BinaryFormat.FLOAT);
    }

    /** Returns the nearest double, however long the terms are. It is infinite if this fraction is out of range. */
    @Override
    public double doubleValue() {
        return nearest(BinaryFormat.DOUBLE);
    }

    private double nearest(BinaryFormat format) {
        double size = terms == null
                ? format.nearest(Math.abs(numerator), denominator)
                : format.nearest(terms.numerator.magnitude(), terms.denominator.magnitude());
        return size * (double) (numerator >> 63 | 1);
    }

    /** Returns the terms around a slash, such as {@code -3/7}, or the numerator alone if this fraction is whole. */
    @JsonValue
    @Override
    public String toString() {
        return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
    }

    /** Returns Python's {@code repr}, such as {@code Fraction(-3, 7)}. */
    @Override
    public String repr() {
        return "Fraction(" + numerator() + ", " + denominator() + ")";
    }

    @Override
    public String format(String spec) {
        return NumberFormatter.format(this, spec);
    }

    @Override
    public void formatTo(Formatter formatter, int flags, int width, int precision) {
        NumberFormatter.formatTo(this, formatter, flags, width, precision);
    }

    /** Tells whether both terms are below 2^63 in magnitude, so that the two methods below give them. */
    boolean isSmall() {
        return terms == null;
    }

    long smallNumerator() {
        return numerator;
    }

    long smallDenominator() {
        return denominator;
    }

    @JsonCreator
    private static Fraction fromJson(String text) {
        return NumberParser.parseFraction(text, true);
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
