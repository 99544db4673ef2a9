package org.numtower;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.annotations.JsonAdapter;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numtower.json.GsonAdapter;
import org.numtower.json.JsonNumber;

/**
 * Any number: the root of the tower, and Python's {@code numbers.Number}.
 *
 * <h2>Mixed arithmetic</h2>
 *
 * <p>Each operator here takes any two numbers, and finds its answer in the first of these steps that gives one:
 *
 * <ol>
 *   <li>The left operand is asked, through {@link #tryForward}.
 *   <li>The right operand is asked, through {@link #tryReverse}, unless both are of one class. If its class is a
 *       subclass of the left operand's, it is asked first.
 *   <li>Both fall to the nearest built-in type that they share: {@link Int}, {@link Fraction}, {@link Float64} or
 *       {@link Complex128}. A {@link Decimal} shares a type only with a {@code Decimal} or an {@link Integral}.
 *   <li>If there is no such type, or it lacks the operator, {@link UnsupportedOperandException} is thrown.
 * </ol>
 *
 * <p>An exact operand that falls to a float throws {@link OverflowException} if it is out of range.
 *
 * <p>The hooks decline by default, and the built-in types leave them so. A type of your own therefore has all of the
 * arithmetic of its level from step 3, and overrides a hook only where it has a better answer.
 *
 * <p>Each level has overloads that give the same answer as that level, so that the sum of two {@link Real}s is a
 * {@code Real}. They throw {@link UnsupportedOperandException} if a hook's answer is not at the level.
 *
 * <h2>Equality</h2>
 *
 * <p>Equal numbers are equal and hash alike, whatever their types. An interface cannot supply {@code equals} or
 * {@code hashCode}, so a type at any level from {@link Complex} down must pass them on to {@link #areEqual} and
 * {@link #hash}.
 */
@JsonNumber(JsonNumber.Kind.OTHER)
@JsonAdapter(GsonAdapter.class)
public interface Numeric extends JacksonBound {
    /**
     * Converts any number of the JDK, exactly: a whole type to {@link Int}, a floating type to {@link Float64}, and
     * {@code BigDecimal} to {@link Decimal}. A {@code Numeric} is returned as it is.
     *
     * @param number the number to convert
     * @return the same value in the tower
     * @throws UnsupportedOperandException for any other subclass of {@code Number}, whose exact value cannot be known
     */
    static Numeric from(Number number) {
        return Conversions.toNumeric(number);
    }

    /**
     * The {@code equals} of every number in the tower. It is exact; NaN equals NaN, and {@code -0.0} equals zero.
     *
     * @param number a number
     * @param other any object
     * @return whether the object is a {@code Numeric} of the same value
     */
    static boolean areEqual(Numeric number, @Nullable Object other) {
        return Comparison.equal(number, other);
    }

    /**
     * The {@code hashCode} of every number in the tower. It may change between releases, so do not store it.
     *
     * @param number a number
     * @return a hash that depends on the value alone, not on the type
     */
    static int hash(Numeric number) {
        return Hashing.hashCode(number);
    }

    /**
     * The order of {@link Real#compareTo}, extended to {@link Decimal}: {@code Numeric::compare} sorts any mix of them.
     *
     * @param left a {@code Real} or a {@code Decimal}
     * @param right a {@code Real} or a {@code Decimal}
     * @return a negative number, zero or a positive number as the left is below, equal to or above the right
     * @throws UnsupportedOperandException if either number has no order, as a complex number has none
     */
    static int compare(Numeric left, Numeric right) {
        Comparison.requireOrder(left, "compare", right);
        return Comparison.compare(left, right);
    }

    /** {@return whether this number is zero, which is when Python's {@code bool} is false} */
    boolean isZero();

    /**
     * Python's unary {@code -}. For a type at no level, the default multiplies by -1.
     *
     * @return this number with its sign changed
     */
    default Numeric negate() {
        return multiply(Int.of(-1));
    }

    /**
     * Python's {@code abs}.
     *
     * @return the distance of this number from zero
     * @throws UnsupportedOperandException for a type at no level that does not supply it
     */
    default Numeric abs() {
        throw new UnsupportedOperandException(Dispatch.typeName(this) + " has no absolute value");
    }

    /**
     * Python's {@code +}.
     *
     * @param other the number to add
     * @return the sum
     */
    default Numeric add(Numeric other) {
        return Operator.ADD.apply(this, other);
    }

    /**
     * Python's {@code -}.
     *
     * @param other the number to take away
     * @return the difference
     */
    default Numeric subtract(Numeric other) {
        return Operator.SUBTRACT.apply(this, other);
    }

    /**
     * Python's {@code *}.
     *
     * @param other the other factor
     * @return the product
     */
    default Numeric multiply(Numeric other) {
        return Operator.MULTIPLY.apply(this, other);
    }

    /**
     * Python's {@code /}: two integers give a correctly rounded {@link Float64}.
     *
     * @param divisor the number to divide by
     * @return the quotient
     * @throws DivisionByZeroException if the divisor is zero
     */
    default Numeric divide(Numeric divisor) {
        return Operator.DIVIDE.apply(this, divisor);
    }

    /**
     * Divides without turning exact operands into a float: two integers give a {@link Fraction}. Where either operand
     * is not {@link Exact}, it is the same as {@link #divide}. Use it in code that must suit every type.
     *
     * @param divisor the number to divide by
     * @return the quotient
     * @throws DivisionByZeroException if the divisor is zero
     * @throws UnsupportedOperandException if both are exact, and their types have only an inexact quotient
     */
    default Numeric divideExactly(Numeric divisor) {
        return Dispatch.divideExactly(this, divisor);
    }

    /**
     * Python's {@code //}.
     *
     * @param divisor the number to divide by
     * @return the quotient rounded down, or towards zero for a {@link Decimal}
     * @throws DivisionByZeroException if the divisor is zero
     */
    default Numeric floorDivide(Numeric divisor) {
        return Operator.FLOOR_DIVIDE.apply(this, divisor);
    }

    /**
     * Python's {@code %}.
     *
     * @param divisor the number to divide by
     * @return what {@link #floorDivide} leaves, with the divisor's sign, or the dividend's for a {@link Decimal}
     * @throws DivisionByZeroException if the divisor is zero
     */
    default Numeric floorMod(Numeric divisor) {
        return Operator.FLOOR_MOD.apply(this, divisor);
    }

    /**
     * Python's {@code divmod}.
     *
     * @param divisor the number to divide by
     * @return the results of {@link #floorDivide} and {@link #floorMod}
     * @throws DivisionByZeroException if the divisor is zero
     */
    default DivMod<Numeric, Numeric> divMod(Numeric divisor) {
        return Dispatch.divMod(this, divisor);
    }

    /**
     * Python's {@code **}. The type depends on the values: {@code 2 ** -1} is a {@link Float64}, and
     * {@code (-8) ** 0.5} is a {@link Complex128}.
     *
     * @param exponent the power to raise this number to
     * @return the power
     * @throws DivisionByZeroException for zero to a negative or complex power
     * @throws OverflowException if an inexact result is too large for its type
     * @throws LimitException if an exact result would pass the size limit
     */
    default Numeric pow(Numeric exponent) {
        return Operator.POW.apply(this, exponent);
    }

    /**
     * Python's three-argument {@code pow}. Each operand is asked through {@link #tryModPow}, and then all three fall to
     * {@link Int#modPow(Int, Int)}.
     *
     * @param exponent the power to raise this number to; a negative one inverts
     * @param modulus the modulus
     * @return the power, reduced by the modulus
     * @throws DomainException if the modulus is zero, there is no inverse, or an operand is complex
     */
    default Numeric modPow(Numeric exponent, Numeric modulus) {
        return Dispatch.modPow(this, exponent, modulus);
    }

    /**
     * Python's {@code <<}, for integers.
     *
     * @param count the number of bits
     * @return this number times {@code 2 ** count}
     * @throws DomainException if the count is negative
     */
    default Numeric shiftLeft(Numeric count) {
        return Operator.SHIFT_LEFT.apply(this, count);
    }

    /**
     * Python's {@code >>}, for integers.
     *
     * @param count the number of bits
     * @return this number over {@code 2 ** count}, rounded down
     * @throws DomainException if the count is negative
     */
    default Numeric shiftRight(Numeric count) {
        return Operator.SHIFT_RIGHT.apply(this, count);
    }

    /**
     * Python's {@code &}, for integers in two's complement.
     *
     * @param other the other operand
     * @return the bits set in both
     */
    default Numeric and(Numeric other) {
        return Operator.AND.apply(this, other);
    }

    /**
     * Python's {@code |}, for integers in two's complement.
     *
     * @param other the other operand
     * @return the bits set in either
     */
    default Numeric or(Numeric other) {
        return Operator.OR.apply(this, other);
    }

    /**
     * Python's {@code ^}, for integers in two's complement.
     *
     * @param other the other operand
     * @return the bits set in just one
     */
    default Numeric xor(Numeric other) {
        return Operator.XOR.apply(this, other);
    }

    /**
     * Python's {@code ==}: the same as {@code equals}, except that NaN is equal to nothing.
     *
     * @param other any number
     * @return whether the two have exactly the same value
     */
    default boolean isEqualTo(Numeric other) {
        Objects.requireNonNull(other, "other");
        return Level.of(this) == Level.NONE ? equals(other) : Comparison.isEqual(this, other);
    }

    /**
     * {@return whether this number is equal to an integer, as {@link #isEqualTo(Numeric)} tells}
     *
     * @param other the integer
     */
    default boolean isEqualTo(long other) {
        return isEqualTo(Int.of(other));
    }

    /**
     * Python's {@code <}: exact, and false if either number is NaN.
     *
     * @param other a {@link Real} or a {@link Decimal}
     * @return whether this number is below the other
     * @throws UnsupportedOperandException if either number has no order, as a complex number has none
     * @throws DomainException if one is a {@code Decimal} and the other NaN, as in Python
     */
    default boolean isLessThan(Numeric other) {
        return Comparison.isOrdered(this, "<", other) && Comparison.compare(this, other) < 0;
    }

    /**
     * {@return whether this number is below an integer, as {@link #isLessThan(Numeric)} tells}
     *
     * @param other the integer
     */
    default boolean isLessThan(long other) {
        return isLessThan(Int.of(other));
    }

    /**
     * Python's {@code <=}: exact, and false if either number is NaN.
     *
     * @param other a {@link Real} or a {@link Decimal}
     * @return whether this number is below or equal to the other
     * @throws UnsupportedOperandException if either number has no order, as a complex number has none
     * @throws DomainException if one is a {@code Decimal} and the other NaN, as in Python
     */
    default boolean isAtMost(Numeric other) {
        return Comparison.isOrdered(this, "<=", other) && Comparison.compare(this, other) <= 0;
    }

    /**
     * {@return whether this number is below or equal to an integer, as {@link #isAtMost(Numeric)} tells}
     *
     * @param other the integer
     */
    default boolean isAtMost(long other) {
        return isAtMost(Int.of(other));
    }

    /**
     * Python's {@code >}: exact, and false if either number is NaN.
     *
     * @param other a {@link Real} or a {@link Decimal}
     * @return whether this number is above the other
     * @throws UnsupportedOperandException if either number has no order, as a complex number has none
     * @throws DomainException if one is a {@code Decimal} and the other NaN, as in Python
     */
    default boolean isGreaterThan(Numeric other) {
        return Comparison.isOrdered(this, ">", other) && Comparison.compare(this, other) > 0;
    }

    /**
     * {@return whether this number is above an integer, as {@link #isGreaterThan(Numeric)} tells}
     *
     * @param other the integer
     */
    default boolean isGreaterThan(long other) {
        return isGreaterThan(Int.of(other));
    }

    /**
     * Python's {@code >=}: exact, and false if either number is NaN.
     *
     * @param other a {@link Real} or a {@link Decimal}
     * @return whether this number is above or equal to the other
     * @throws UnsupportedOperandException if either number has no order, as a complex number has none
     * @throws DomainException if one is a {@code Decimal} and the other NaN, as in Python
     */
    default boolean isAtLeast(Numeric other) {
        return Comparison.isOrdered(this, ">=", other) && Comparison.compare(this, other) >= 0;
    }

    /**
     * {@return whether this number is above or equal to an integer, as {@link #isAtLeast(Numeric)} tells}
     *
     * @param other the integer
     */
    default boolean isAtLeast(long other) {
        return isAtLeast(Int.of(other));
    }

    /** {@return the value of {@code hash} in 64-bit CPython, with 0 for NaN} */
    default long pythonHash() {
        return Hashing.pythonHash(this);
    }

    /**
     * Python's {@code format}. By default an empty spec gives {@code toString()}, and any other formats the nearest
     * built-in type.
     *
     * @param spec a spec in Python's format mini-language, such as {@code ",.2f"}
     * @return the text, rounded once from the exact value
     * @throws NumberParseException if the spec is malformed or does not suit the type
     * @throws LimitException if its width or precision is above 10,000,000
     * @throws OverflowException if it asks for an integer as a float or a character, and the integer is out of range
     */
    default String format(String spec) {
        if (spec.isEmpty()) {
            return toString();
        } else if (Level.of(this) == Level.NONE) {
            throw new UnsupportedOperandException(Dispatch.typeName(this) + " takes no format spec");
        }
        return Level.toBuiltIn(this).format(spec);
    }

    /** {@return Python's {@code repr}, where {@code toString()} is its {@code str}} */
    default String repr() {
        return toString();
    }

    /**
     * The hook for {@code this operator right}, like Python's {@code __add__} and its kin. Override it; do not call it.
     *
     * @param operator the operator
     * @param right the other operand
     * @return the result, or empty to decline an operator or a type that this class does not know
     */
    default Optional<Numeric> tryForward(Operator operator, Numeric right) {
        return Optional.empty();
    }

    /**
     * The hook for {@code left operator this}, like Python's {@code __radd__} and its kin. Override it; do not call it.
     *
     * @param operator the operator
     * @param left the other operand
     * @return the result, or empty to decline an operator or a type that this class does not know
     */
    default Optional<Numeric> tryReverse(Operator operator, Numeric left) {
        return Optional.empty();
    }

    /**
     * The hook for {@link #modPow}, where this number is one of the three operands. They are asked from left to right,
     * each class once, except that an exponent whose class is a subclass of the base's goes first.
     *
     * @param base the base
     * @param exponent the exponent
     * @param modulus the modulus
     * @return the result, or empty to decline
     */
    default Optional<Numeric> tryModPow(Numeric base, Numeric exponent, Numeric modulus) {
        return Optional.empty();
    }

    @JsonCreator
    private static Numeric fromJson(String text) {
        return LevelParser.parseAny(text);
    }
}
