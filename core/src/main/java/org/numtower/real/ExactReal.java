package org.numtower.real;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.annotations.JsonAdapter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Formattable;
import java.util.Formatter;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.numtower.DivisionByZeroException;
import org.numtower.DomainException;
import org.numtower.Exact;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.Numeric;
import org.numtower.Operator;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.json.GsonAdapter;
import org.numtower.json.GsonKeys;
import org.numtower.json.JsonNumber;
import org.numtower.kernel.work.Metering;

/**
 * A real number with no error. It holds a recipe, and computes as many digits as it is asked for.
 *
 * <pre>{@code
 * ExactReal root = ExactReal.of(2).sqrt();
 * root.format(".1000f");                   // rounded once, correctly
 * root.multiply(root).equals(Int.TWO);     // true
 * }</pre>
 *
 * <p>With a {@link Rational} it gives an {@code ExactReal}, with a float a float, and with a complex number a complex
 * number. Like a fraction, it compares with a {@code Decimal} but has no arithmetic with one.
 *
 * <p>Equality is decided for what is made from fractions by arithmetic and roots, and for many forms in pi,
 * exponentials, logarithms and angles. No method can decide it for all reals. Whatever hangs on a question that cannot be
 * settled throws {@link LimitException}, and never guesses: a comparison, a hash, a rounding on the very edge, or the
 * check of a divisor or a domain. The same exception refuses a value above 10^(10^12), and an answer of more than
 * 20,000,000 digits.
 *
 * <p>Values are immutable and thread-safe. They have no stored form: store a rounding, or the formula's text.
 */
@JsonNumber(JsonNumber.Kind.OTHER)
@JsonAdapter(GsonAdapter.class)
public final class ExactReal implements Real, Exact, Formattable {
    /** Zero. */
    public static final ExactReal ZERO = new ExactReal(Recipe.ZERO);

    /** One. */
    public static final ExactReal ONE = new ExactReal(Recipe.ONE);

    /** The ratio of a circle's circumference to its diameter. */
    public static final ExactReal PI = new ExactReal(Recipe.PI);

    /** The base of natural logarithms. */
    public static final ExactReal E = new ExactReal(Recipe.E);

    private static final String ORDER = "how two numbers compare";

    private final Recipe recipe;

    private ExactReal(Recipe recipe) {
        this.recipe = recipe;
    }

    /**
     * {@return an integer as an exact real}
     *
     * @param value the integer
     */
    public static ExactReal of(long value) {
        return of(Fraction.of(value));
    }

    /**
     * {@return an integer or a fraction as an exact real}
     *
     * @param value the number
     */
    public static ExactReal of(Rational value) {
        return new ExactReal(Recipe.of(value.toFraction()));
    }

    /**
     * Runs some work on this thread, and tells a meter of each piece of work on exact reals before it starts. The meter
     * may throw to stop it. A unit is roughly a nanosecond, but is counted from sizes, so it is alike on every machine.
     * Nor does the count depend on the digits that earlier calls found: the work computes again those that it needs.
     * The library's other whole jobs, such as {@link Fraction#sum}, report to the meter too.
     *
     * @param <T> the type of the result
     * @param meter what is told the units
     * @param work the work to run
     * @return its result
     */
    public static <T> T metered(LongConsumer meter, Supplier<T> work) {
        Objects.requireNonNull(meter, "meter");
        return Metering.enabledDuring(steps -> meter.accept((long) steps), work);
    }

    /**
     * {@return the sum}
     *
     * @param other the number to add
     */
    public ExactReal add(ExactReal other) {
        return new ExactReal(RecipeArithmetic.add(recipe, other.recipe));
    }

    /**
     * {@return the sum}
     *
     * @param other the number to add
     */
    public ExactReal add(Rational other) {
        return add(of(other));
    }

    /**
     * {@return the sum}
     *
     * @param other the number to add
     */
    public ExactReal add(long other) {
        return add(of(other));
    }

    /**
     * {@return the difference}
     *
     * @param other the number to take away
     */
    public ExactReal subtract(ExactReal other) {
        return new ExactReal(RecipeArithmetic.subtract(recipe, other.recipe));
    }

    /**
     * {@return the difference}
     *
     * @param other the number to take away
     */
    public ExactReal subtract(Rational other) {
        return subtract(of(other));
    }

    /**
     * {@return the difference}
     *
     * @param other the number to take away
     */
    public ExactReal subtract(long other) {
        return subtract(of(other));
    }

    /**
     * {@return the product}
     *
     * @param other the other factor
     */
    public ExactReal multiply(ExactReal other) {
        return new ExactReal(RecipeArithmetic.multiply(recipe, other.recipe));
    }

    /**
     * {@return the product}
     *
     * @param other the other factor
     */
    public ExactReal multiply(Rational other) {
        return multiply(of(other));
    }

    /**
     * {@return the product}
     *
     * @param other the other factor
     */
    public ExactReal multiply(long other) {
        return multiply(of(other));
    }

    /**
     * {@return the quotient}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if the divisor is zero
     */
    public ExactReal divide(ExactReal divisor) {
        return new ExactReal(RecipeArithmetic.divide(recipe, divisor.recipe));
    }

    /**
     * {@return the quotient}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if the divisor is zero
     */
    public ExactReal divide(Rational divisor) {
        return divide(of(divisor));
    }

    /**
     * {@return the quotient}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if the divisor is zero
     */
    public ExactReal divide(long divisor) {
        return divide(of(divisor));
    }

    /**
     * {@return the quotient rounded down}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if the divisor is zero
     */
    public Int floorDivide(ExactReal divisor) {
        return divide(divisor).floor();
    }

    /**
     * {@return what {@link #floorDivide(ExactReal)} leaves, which has the divisor's sign}
     *
     * @param divisor the number to divide by
     * @throws DivisionByZeroException if the divisor is zero
     */
    public ExactReal floorMod(ExactReal divisor) {
        return subtract(divisor.multiply(floorDivide(divisor)));
    }

    /**
     * {@return the real power} Where there is none, {@link #pow(Numeric)} gives a complex float.
     *
     * @param exponent the power to raise this number to
     * @throws DivisionByZeroException for zero to a negative power
     * @throws DomainException if this number is negative and the exponent is not whole
     */
    public ExactReal pow(ExactReal exponent) {
        return realPower(exponent)
                .orElseThrow(() -> new DomainException("a negative number has a real power only for a whole exponent"));
    }

    /**
     * {@return the real power} For the negative odd root of a negative number, use {@link #root}.
     *
     * @param exponent the power to raise this number to
     * @throws DivisionByZeroException for zero to a negative power
     * @throws DomainException if this number is negative and the exponent is not whole
     */
    public ExactReal pow(Rational exponent) {
        return pow(of(exponent));
    }

    /**
     * {@return the power}
     *
     * @param exponent the power to raise this number to
     * @throws DivisionByZeroException for zero to a negative power
     */
    public ExactReal pow(long exponent) {
        return pow(of(exponent));
    }

    @Override
    public ExactReal negate() {
        return new ExactReal(RecipeArithmetic.negate(recipe));
    }

    @Override
    public ExactReal abs() {
        return new ExactReal(RecipeArithmetic.abs(recipe));
    }

    /**
     * {@return the square root}
     *
     * @throws DomainException if this number is negative
     */
    public ExactReal sqrt() {
        return root(2);
    }

    /** {@return the cube root, which has this number's sign} */
    public ExactReal cbrt() {
        return root(3);
    }

    /**
     * {@return the real root, which has this number's sign}
     *
     * @param degree which root to take
     * @throws DomainException if the degree is not positive, or is even and this number is negative
     */
    public ExactReal root(int degree) {
        return new ExactReal(RecipeArithmetic.root(recipe, degree));
    }

    /** {@return e to this power} */
    public ExactReal exp() {
        return new ExactReal(RecipeFunctions.growing(Operation.EXP, recipe));
    }

    /** {@return e to this power, less 1} */
    public ExactReal expm1() {
        return new ExactReal(RecipeFunctions.growing(Operation.EXPM1, recipe));
    }

    /**
     * {@return the natural logarithm}
     *
     * @throws DomainException if this number is not positive
     */
    public ExactReal log() {
        return new ExactReal(RecipeFunctions.log(recipe));
    }

    /**
     * {@return the logarithm to a base}
     *
     * @param base the base
     * @throws DomainException if this number or the base is not positive
     * @throws DivisionByZeroException if the base is 1
     */
    public ExactReal log(ExactReal base) {
        return log().divide(base.log());
    }

    /**
     * {@return the logarithm to base 2}
     *
     * @throws DomainException if this number is not positive
     */
    public ExactReal log2() {
        return log(of(2));
    }

    /**
     * {@return the logarithm to base 10}
     *
     * @throws DomainException if this number is not positive
     */
    public ExactReal log10() {
        return log(of(10));
    }

    /**
     * {@return the natural logarithm of 1 plus this number}
     *
     * @throws DomainException if this number is not above -1
     */
    public ExactReal log1p() {
        return new ExactReal(RecipeFunctions.log1p(recipe));
    }

    /** {@return the sine of this angle in radians} */
    public ExactReal sin() {
        return new ExactReal(recipe.then(Operation.SIN));
    }

    /** {@return the cosine of this angle in radians} */
    public ExactReal cos() {
        return new ExactReal(recipe.then(Operation.COS));
    }

    /**
     * {@return the tangent of this angle in radians}
     *
     * @throws DomainException at an odd multiple of pi/2
     */
    public ExactReal tan() {
        return new ExactReal(RecipeFunctions.tan(recipe));
    }

    /**
     * {@return the angle from -pi/2 to pi/2 that has this sine}
     *
     * @throws DomainException if this number is outside -1 to 1
     */
    public ExactReal asin() {
        return new ExactReal(RecipeFunctions.asin(recipe));
    }

    /**
     * {@return the angle from 0 to pi that has this cosine}
     *
     * @throws DomainException if this number is outside -1 to 1
     */
    public ExactReal acos() {
        return new ExactReal(RecipeFunctions.acos(recipe));
    }

    /** {@return the angle between -pi/2 and pi/2 that has this tangent} */
    public ExactReal atan() {
        return new ExactReal(RecipeFunctions.atan(recipe));
    }

    /**
     * {@return the angle of a point, above -pi and at most pi} That of the origin is 0.
     *
     * @param y the point's height
     * @param x its distance to the right
     */
    public static ExactReal atan2(ExactReal y, ExactReal x) {
        return new ExactReal(RecipeFunctions.atan2(y.recipe, x.recipe));
    }

    /** {@return the hyperbolic sine} */
    public ExactReal sinh() {
        return new ExactReal(RecipeFunctions.growing(Operation.SINH, recipe));
    }

    /** {@return the hyperbolic cosine} */
    public ExactReal cosh() {
        return new ExactReal(RecipeFunctions.growing(Operation.COSH, recipe));
    }

    /** {@return the hyperbolic tangent} */
    public ExactReal tanh() {
        return new ExactReal(recipe.then(Operation.TANH));
    }

    /** {@return the inverse hyperbolic sine} */
    public ExactReal asinh() {
        return new ExactReal(RecipeFunctions.asinh(recipe));
    }

    /**
     * {@return the inverse hyperbolic cosine, which is not negative}
     *
     * @throws DomainException if this number is below 1
     */
    public ExactReal acosh() {
        return new ExactReal(RecipeFunctions.acosh(recipe));
    }

    /**
     * {@return the inverse hyperbolic tangent}
     *
     * @throws DomainException if this number is not strictly between -1 and 1
     */
    public ExactReal atanh() {
        return new ExactReal(RecipeFunctions.atanh(recipe));
    }

    /**
     * {@return the gamma function} At a positive integer n that is the factorial of n - 1.
     *
     * @throws DomainException at zero or a negative integer
     */
    public ExactReal gamma() {
        return new ExactReal(RecipeFunctions.gamma(recipe));
    }

    /**
     * {@return the natural logarithm of the absolute value of the gamma function}
     *
     * @throws DomainException at zero or a negative integer
     */
    public ExactReal lgamma() {
        return new ExactReal(RecipeFunctions.lgamma(recipe));
    }

    /** {@return the error function} */
    public ExactReal erf() {
        return new ExactReal(recipe.then(Operation.ERF));
    }

    /** {@return 1 less the error function} It keeps its significant digits where that is near 1. */
    public ExactReal erfc() {
        return new ExactReal(recipe.then(Operation.ERFC));
    }

    @Override
    public int signum() {
        return Signs.of(recipe, "the sign of a number");
    }

    @Override
    public boolean isZero() {
        return Signs.isZero(recipe, "whether a number is zero");
    }

    @Override
    public Int floor() {
        return round(RoundingMode.FLOOR);
    }

    @Override
    public Int ceil() {
        return round(RoundingMode.CEILING);
    }

    @Override
    public Int trunc() {
        return round(RoundingMode.DOWN);
    }

    @Override
    public Int round() {
        return round(RoundingMode.HALF_EVEN);
    }

    /**
     * {@return this number rounded to an integer}
     *
     * @param mode how to round
     * @throws DomainException if rounding is needed and the mode is {@code UNNECESSARY}
     */
    public Int round(RoundingMode mode) {
        return RealRounding.toInt(recipe, 0, mode);
    }

    @Override
    public Fraction round(int digits) {
        return round(digits, RoundingMode.HALF_EVEN);
    }

    /**
     * {@return this number rounded to a multiple of {@code 10 ** -digits}}
     *
     * @param digits the places to keep after the point; -1 rounds to tens
     * @param mode how to round
     * @throws DomainException if rounding is needed and the mode is {@code UNNECESSARY}
     */
    public Fraction round(int digits, RoundingMode mode) {
        return RealRounding.toFraction(recipe, digits, mode);
    }

    /**
     * {@return this number rounded once to significant digits} A fraction gives what {@link Rational} says.
     *
     * @param context the precision and the rounding mode
     * @throws DomainException if rounding is needed and the context allows none
     * @throws LimitException if the precision is above 1,000,000
     */
    public BigDecimal toBigDecimal(MathContext context) {
        return RealRounding.toBigDecimal(recipe, context);
    }

    /**
     * {@return this number rounded once, with exactly the given scale}
     *
     * @param scale the places to keep after the point; -1 rounds to tens
     * @param mode how to round
     * @throws DomainException if rounding is needed and the mode is {@code UNNECESSARY}
     * @throws LimitException if the scale is beyond 1,000,000 either way
     */
    public BigDecimal toBigDecimal(int scale, RoundingMode mode) {
        return RealRounding.toBigDecimal(recipe, scale, mode);
    }

    @Override
    public double doubleValue() {
        return RealRounding.toDouble(recipe);
    }

    /** {@return this number as a fraction, if it can be shown to be one} {@code sqrt(2) * sqrt(8)} gives 4. */
    public Optional<Fraction> exactFraction() {
        return Rationality.find(recipe);
    }

    /**
     * {@return the closest fraction whose denominator is within a bound} A tie goes to the smaller denominator.
     *
     * @param maxDenominator the bound
     * @throws DomainException if it is below 1
     */
    public Fraction limitDenominator(Int maxDenominator) {
        return RealRounding.limitDenominator(recipe, maxDenominator);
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

    /** {@return the terms of the regular continued fraction, computed as they are taken} Only a fraction's terms end. */
    public Stream<Int> continuedFraction() {
        return StreamSupport.stream(new PartialQuotients(recipe), false);
    }

    /**
     * Python's {@code format}, with the specs of a float. It rounds once, half to even. A value that rounds to zero has
     * a minus sign only if it can be shown to be negative.
     */
    @Override
    public String format(String spec) {
        return spec.isEmpty() ? toString() : RealText.format(recipe, spec);
    }

    /** Writes this number for {@code %s}, where a precision counts places after the point. */
    @Override
    public void formatTo(Formatter formatter, int flags, int width, int precision) {
        RealText.formatTo(recipe, formatter, flags, width, precision);
    }

    /**
     * Returns a fraction's text if this number is quickly seen to be one, and otherwise 20 rounded digits and an ellipsis, as in
     * {@code 3.1415926535897932385...}. It throws no {@link LimitException}, and no parser reads such a text as a number.
     */
    @Override
    public String toString() {
        return GsonKeys.isWritingOne() ? refuseJson() : RealText.toString(recipe);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        ExactReal exact = other instanceof Numeric number ? exactOrNull(number) : null;
        if (exact == null) {
            return Numeric.areEqual(this, other);
        }
        return this == other || Signs.isZero(subtract(exact).recipe, "whether two numbers are equal");
    }

    @Override
    public boolean isEqualTo(Numeric other) {
        return equals(Objects.requireNonNull(other, "other"));
    }

    /**
     * Returns the hash of the equal fraction, or for an irrational number that of the nearest float.
     *
     * @throws LimitException if it is not known which of the two this number is, as for {@code pi + e}
     */
    @Override
    public int hashCode() {
        return hashedAs().hashCode();
    }

    @Override
    public long pythonHash() {
        return hashedAs().pythonHash();
    }

    @Override
    public OptionalInt tryCompare(Real other) {
        if (other instanceof Float64 value) {
            return value.isFinite()
                    ? tryCompare(Fraction.from(value.doubleValue()))
                    : OptionalInt.of(value.doubleValue() < 0 ? 1 : -1);
        }
        ExactReal exact = exactOrNull(other);
        return exact == null ? OptionalInt.empty() : OptionalInt.of(Signs.compare(recipe, exact.recipe, ORDER));
    }

    @Override
    public Optional<Numeric> tryForward(Operator operator, Numeric right) {
        return Optional.ofNullable(exactOrNull(right)).flatMap(exact -> apply(operator, exact));
    }

    @Override
    public Optional<Numeric> tryReverse(Operator operator, Numeric left) {
        return Optional.ofNullable(exactOrNull(left)).flatMap(exact -> exact.apply(operator, this));
    }

    // Left alone, Jackson would write {"zero":false}.
    @JsonValue
    private String refuseJson() {
        throw new UnsupportedOperationException("ExactReal has no exact JSON form; round it first");
    }

    private Optional<Numeric> apply(Operator operator, ExactReal right) {
        return switch (operator) {
            case ADD -> Optional.of(add(right));
            case SUBTRACT -> Optional.of(subtract(right));
            case MULTIPLY -> Optional.of(multiply(right));
            case DIVIDE -> Optional.of(divide(right));
            case FLOOR_DIVIDE -> Optional.of(floorDivide(right));
            case FLOOR_MOD -> Optional.of(floorMod(right));
            case POW -> realPower(right).map(power -> power);
            case SHIFT_LEFT, SHIFT_RIGHT, AND, OR, XOR -> Optional.empty();
        };
    }

    private Optional<ExactReal> realPower(ExactReal exponent) {
        return Optional.ofNullable(RecipeArithmetic.power(recipe, exponent.recipe))
                .map(ExactReal::new);
    }

    private Real hashedAs() {
        return Rationality.decide(recipe).<Real>map(fraction -> fraction).orElseGet(() -> Float64.of(doubleValue()));
    }

    private static @Nullable ExactReal exactOrNull(Numeric number) {
        return number instanceof ExactReal exact ? exact : number instanceof Rational rational ? of(rational) : null;
    }
}
