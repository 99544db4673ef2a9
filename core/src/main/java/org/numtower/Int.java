package org.numtower;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.annotations.JsonAdapter;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Formattable;
import java.util.Formatter;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.numtower.decimal.Tens;
import org.numtower.ieee.BinaryFormat;
import org.numtower.internal.TowerAccess;
import org.numtower.json.GsonAdapter;
import org.numtower.json.JsonNumber;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.divide.ExactDivision;
import org.numtower.kernel.gcd.Gcd;
import org.numtower.kernel.limbs.Bitwise;
import org.numtower.kernel.limbs.ByteStrings;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.powers.Powers;
import org.numtower.kernel.powers.SquareRoot;
import org.numtower.kernel.radix.PowersOfTen;
import org.numtower.kernel.radix.RadixPrinter;

/**
 * An integer of any size up to 2^31 - 1 bits: Python's {@code int}. Division rounds down, and the bit operations see
 * an endless two's complement. An operation whose result would be longer throws {@link LimitException}.
 *
 * <p>A value below 2^63 in magnitude is held in a {@code long}. On larger ones, multiplication and division take about
 * n log n time, and gcd, printing and parsing about n log^2 n.
 */
@JsonNumber(JsonNumber.Kind.INTEGER)
@JsonAdapter(GsonAdapter.class)
public final class Int extends Number implements Integral, Formattable {
    /** The integer 0. */
    public static final Int ZERO = new Int(0, null);

    /** The integer 1. */
    public static final Int ONE = new Int(1, null);

    /** The integer 2. */
    public static final Int TWO = new Int(2, null);

    /** The integer 10. */
    public static final Int TEN = new Int(10, null);

    @Serial
    private static final long serialVersionUID = 1;

    static {
        TowerAccess.install(new TowerInternals());
    }

    /**
     * The value if there are no limbs; never {@code Long.MIN_VALUE}, so it can be negated. Otherwise it is the sign,
     * which may be multiplied by the number of trailing zeros, to save counting a long run of them again.
     */
    private final long word;

    /** The magnitude, if and only if it is at least 2^63. */
    private final long @Nullable [] limbs;

    private Int(long word, long @Nullable [] limbs) {
        this.word = word;
        this.limbs = limbs;
    }

    /**
     * {@return the integer with a given value}
     *
     * @param value the value
     */
    public static Int of(long value) {
        return value == Long.MIN_VALUE ? new Int(-1, Naturals.of(value)) : new Int(value, null);
    }

    /**
     * {@return the integer with a given value}
     *
     * @param value the value
     */
    public static Int of(BigInteger value) {
        return value.bitLength() < Long.SIZE
                ? of(value.longValue())
                : ofMagnitude(value.signum(), Naturals.fromBigInteger(value));
    }

    /** Returns the integer with a sign, which is ignored for zero, and a natural of the kernel. */
    static Int ofMagnitude(int sign, long[] magnitude) {
        if (Naturals.fitsWord(magnitude)) {
            return new Int(sign * Naturals.lowWord(magnitude), null);
        }
        Limits.checkMagnitude(magnitude);
        return new Int(magnitude[0] != 0 ? sign : sign * Naturals.trailingZeros(magnitude), magnitude);
    }

    /** Returns the integer with a signed 128-bit value. */
    static Int ofWords(long high, long low) {
        if (high == low >> 63) {
            return of(low);
        }
        // Signs are as hard to foresee as the data, so none is tested.
        long sign = high >> 63;
        return new Int(sign | 1, Naturals.of((high ^ sign) - (low == 0 ? sign : 0), (low ^ sign) - sign));
    }

    /**
     * Rounds a double towards zero, as Python's {@code int} does.
     *
     * @param value a finite double
     * @return its whole part
     * @throws OverflowException for an infinity
     * @throws DomainException for NaN
     */
    public static Int from(double value) {
        return Math.abs(value) < 0x1p63
                ? of((long) value)
                : Fraction.from(value).numerator();
    }

    /**
     * The same as {@link #of(long)}. It keeps a {@code long} from being rounded on its way to {@link #from(double)}.
     *
     * @param value the value
     * @return the integer with that value
     */
    public static Int from(long value) {
        return of(value);
    }

    /**
     * {@return the integer whose big-endian two's complement is given}
     *
     * @param bytes the bytes, as {@link #toByteArray} gives them
     * @throws DomainException if there are none
     */
    public static Int fromByteArray(byte[] bytes) {
        return IntArithmetic.fromByteArray(bytes);
    }

    /**
     * {@return an integer from 0 up to but not including a bound, each as likely as any other}
     *
     * @param bound the bound, such as {@code ONE.shiftLeft(bits)}
     * @param source the source of random bits
     * @throws DomainException if the bound is not positive
     */
    public static Int random(Int bound, RandomGenerator source) {
        return IntArithmetic.random(bound, source);
    }

    /**
     * Reads a decimal integer as Python's {@code int} does: a sign, digits with single underscores between them, and
     * white space around.
     *
     * @param text the text, such as {@code "-1_000"}
     * @return its value
     * @throws NumberParseException if the text is not an integer
     */
    public static Int parse(String text) {
        return NumberParser.parseInt(text, 10);
    }

    /**
     * {@return the same as {@link #parse(String)}} Frameworks that convert text look for this name.
     *
     * @param text the text to read
     */
    public static Int valueOf(String text) {
        return parse(text);
    }

    /**
     * Reads an integer in any radix. A prefix such as {@code 0x} is allowed if it agrees with the radix.
     *
     * @param text the text
     * @param radix from 2 to 36, or 0 to take the radix from the prefix
     * @return its value
     * @throws NumberParseException if the text is not an integer, or the radix is out of range
     */
    public static Int parse(String text, int radix) {
        return NumberParser.parseInt(text, radix);
    }

    /**
     * {@return the product of the integers from 1 to n}
     *
     * @param n the last factor
     * @throws DomainException if it is negative
     */
    public static Int factorial(int n) {
        if (n < 0) {
            throw new DomainException("factorial is not defined for the negative number " + n);
        }
        return permutations(of(n), of(n));
    }

    /**
     * {@return the number of ways to choose k of n things, in any order} It is 0 if k is above n.
     *
     * @param n the number of things
     * @param k the number chosen
     * @throws DomainException if either is negative
     */
    public static Int binomial(Int n, Int k) {
        return IntArithmetic.binomial(n, k);
    }

    /**
     * {@return the same as {@link #binomial(Int, Int)}}
     *
     * @param n the number of things
     * @param k the number chosen
     */
    public static Int binomial(long n, long k) {
        return binomial(of(n), of(k));
    }

    /**
     * {@return the number of ways to put k of n things in a row} It is 0 if k is above n.
     *
     * @param n the number of things
     * @param k the number chosen
     * @throws DomainException if either is negative
     */
    public static Int permutations(Int n, Int k) {
        return IntArithmetic.permutations(n, k);
    }

    /**
     * {@return the same as {@link #permutations(Int, Int)}}
     *
     * @param n the number of things
     * @param k the number chosen
     */
    public static Int permutations(long n, long k) {
        return permutations(of(n), of(k));
    }

    static Int powerOfTen(int exponent) {
        if (exponent <= Tens.WORD_DIGITS) {
            return of(Tens.word(exponent));
        }
        Limits.checkPower(TEN, exponent);
        return ofMagnitude(1, PowersOfTen.of(exponent));
    }

    /**
     * {@return the sum}
     *
     * @param other the integer to add
     */
    public Int add(Int other) {
        if (isSmall() && other.isSmall()) {
            return sumOfWords(word, other.word);
        }
        return IntArithmetic.add(signum(), magnitude(), other.signum(), other.magnitude());
    }

    /**
     * {@return the sum}
     *
     * @param other the integer to add
     */
    public Int add(long other) {
        return add(of(other));
    }

    /**
     * {@return the sum}
     *
     * @param other the fraction to add
     */
    public Fraction add(Fraction other) {
        return Fraction.of(this).add(other);
    }

    /**
     * {@return the difference}
     *
     * @param other the integer to take away
     */
    public Int subtract(Int other) {
        if (isSmall() && other.isSmall()) {
            return sumOfWords(word, -other.word);
        }
        return IntArithmetic.add(signum(), magnitude(), -other.signum(), other.magnitude());
    }

    /**
     * {@return the difference}
     *
     * @param other the integer to take away
     */
    public Int subtract(long other) {
        return subtract(of(other));
    }

    /**
     * {@return the difference}
     *
     * @param other the fraction to take away
     */
    public Fraction subtract(Fraction other) {
        return Fraction.of(this).subtract(other);
    }

    private static Int sumOfWords(long a, long b) {
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) >= 0 ? of(sum) : ofWords(a >> 63, sum);
    }

    /**
     * {@return the product}
     *
     * @param other the other factor
     */
    public Int multiply(Int other) {
        if (isSmall() && other.isSmall()) {
            return ofWords(Math.multiplyHigh(word, other.word), word * other.word);
        }
        return IntArithmetic.multiply(this, other);
    }

    /**
     * {@return the product}
     *
     * @param other the other factor
     */
    public Int multiply(long other) {
        return multiply(of(other));
    }

    /**
     * {@return the product}
     *
     * @param other the other factor
     */
    public Fraction multiply(Fraction other) {
        return Fraction.of(this).multiply(other);
    }

    /**
     * Python's {@code /}. For the exact quotient, use {@link Fraction#of(Int, Int)}.
     *
     * @param divisor the integer to divide by
     * @return the double nearest to the quotient, however large the operands are
     * @throws DivisionByZeroException if the divisor is zero
     * @throws OverflowException if the quotient is too large for a double
     */
    public Float64 divide(Int divisor) {
        divisor.requireDivisor();
        double quotient = isSmall() && divisor.isSmall()
                ? BinaryFormat.DOUBLE.nearest(Math.abs(word), Math.abs(divisor.word))
                : BinaryFormat.DOUBLE.nearest(magnitude(), divisor.magnitude());
        if (Double.isInfinite(quotient)) {
            throw new OverflowException("the quotient of these integers is too large for a float");
        }
        return Float64.of((word ^ divisor.word) < 0 ? -quotient : quotient);
    }

    /**
     * {@return the exact quotient}
     *
     * @param divisor the fraction to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Fraction divide(Fraction divisor) {
        return Fraction.of(this).divide(divisor);
    }

    /**
     * {@return the quotient, rounded down} So -7 by 2 gives -4.
     *
     * @param divisor the integer to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Int floorDivide(Int divisor) {
        divisor.requireDivisor();
        return isSmall() && divisor.isSmall()
                ? of(Math.floorDiv(word, divisor.word))
                : IntArithmetic.divMod(this, divisor).quotient();
    }

    /**
     * {@return the quotient, rounded down}
     *
     * @param divisor the integer to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Int floorDivide(long divisor) {
        return floorDivide(of(divisor));
    }

    /**
     * {@return what {@link #floorDivide(Int)} leaves} It has the divisor's sign: -7 by 2 leaves 1.
     *
     * @param divisor the integer to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Int floorMod(Int divisor) {
        divisor.requireDivisor();
        if (!divisor.isSmall()) {
            return IntArithmetic.divMod(this, divisor).remainder();
        }
        return of(Math.floorMod(
                isSmall() ? word : signum() * remainderOfMagnitude(Math.abs(divisor.word)), divisor.word));
    }

    /**
     * {@return what {@link #floorDivide(long)} leaves}
     *
     * @param divisor the integer to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Int floorMod(long divisor) {
        return floorMod(of(divisor));
    }

    /**
     * {@return the results of {@link #floorDivide(Int)} and {@link #floorMod(Int)}, for the price of one}
     *
     * @param divisor the integer to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public DivMod<Int, Int> divMod(Int divisor) {
        divisor.requireDivisor();
        if (isSmall() && divisor.isSmall()) {
            long quotient = Math.floorDiv(word, divisor.word);
            return new DivMod<>(of(quotient), of(word - quotient * divisor.word));
        }
        return IntArithmetic.divMod(this, divisor);
    }

    /**
     * {@return the same as {@link #divMod(Int)}}
     *
     * @param divisor the integer to divide by
     */
    public DivMod<Int, Int> divMod(long divisor) {
        return divMod(of(divisor));
    }

    /**
     * {@return the quotient, rounded towards zero} So -7 by 2 gives -3, as with Java's {@code /}.
     *
     * @param divisor the integer to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Int divideTowardZero(Int divisor) {
        return divideAndRemainder(divisor).quotient();
    }

    /**
     * {@return the quotient, rounded towards zero}
     *
     * @param divisor the integer to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Int divideTowardZero(long divisor) {
        return divideTowardZero(of(divisor));
    }

    /**
     * {@return what {@link #divideTowardZero(Int)} leaves} It has this integer's sign: -7 by 2 leaves -1.
     *
     * @param divisor the integer to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Int remainder(Int divisor) {
        return word < 0 ? negate().floorMod(divisor.abs()).negate() : floorMod(divisor.abs());
    }

    /**
     * {@return what {@link #divideTowardZero(long)} leaves}
     *
     * @param divisor the integer to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public Int remainder(long divisor) {
        return remainder(of(divisor));
    }

    /**
     * {@return the results of {@link #divideTowardZero(Int)} and {@link #remainder(Int)}, for the price of one}
     *
     * @param divisor the integer to divide by
     * @throws DivisionByZeroException if it is zero
     */
    public DivMod<Int, Int> divideAndRemainder(Int divisor) {
        divisor.requireDivisor();
        return isSmall() && divisor.isSmall()
                ? new DivMod<>(of(word / divisor.word), of(word % divisor.word))
                : IntArithmetic.divideAndRemainder(this, divisor);
    }

    /** Divides by an integer that is known to divide this one, and so is not zero. */
    Int divideExact(Int divisor) {
        if (divisor.isOne()) {
            return this;
        }
        if (limbs == null) {
            return divisor.isSmall() ? of(word / divisor.word) : ZERO;
        }
        long[] quotient = divisor.limbs == null
                ? ExactDivision.divide(limbs, Math.abs(divisor.word))
                : ExactDivision.divide(limbs, divisor.limbs);
        return ofMagnitude(signum() * divisor.signum(), quotient);
    }

    /** Returns the sign of the product with another integer, where neither is zero. */
    int signOfProduct(Int other) {
        return (int) ((word ^ other.word) >> 63) | 1;
    }

    /** Returns the magnitude modulo a positive word. */
    long remainderOfMagnitude(long modulus) {
        return limbs == null ? Math.abs(word) % modulus : Division.remainder(limbs, modulus);
    }

    void requireDivisor() {
        if (isZero()) {
            throw new DivisionByZeroException("division by zero");
        }
    }

    /**
     * {@return this integer to a power} Zero to the power zero is 1.
     *
     * @param exponent the power
     * @throws DomainException if it is negative; {@link Fraction#pow(int)} takes those
     */
    public Int pow(int exponent) {
        if (exponent < 0) {
            throw new DomainException("an integer power needs an exponent that is not negative, not " + exponent);
        }
        Limits.checkPower(this, exponent);
        return ofMagnitude(exponent % 2 == 0 ? 1 : signum(), Powers.pow(magnitude(), exponent));
    }

    /**
     * Python's three-argument {@code pow}. It does not run in constant time, so it does not keep secrets.
     *
     * @param exponent the power; a negative one raises the {@linkplain #modInverse inverse}
     * @param modulus the modulus, whose sign the result takes
     * @return the power, reduced as by {@link #floorMod(Int)}
     * @throws DomainException if the modulus is zero, or an inverse is needed and there is none
     */
    public Int modPow(Int exponent, Int modulus) {
        return IntArithmetic.modPow(this, exponent, modulus);
    }

    /**
     * {@return the residue whose product with this integer is 1 modulo the modulus}
     *
     * @param modulus the modulus, whose sign the result takes
     * @throws DomainException if the modulus is zero or shares a factor with this integer
     */
    public Int modInverse(Int modulus) {
        return IntArithmetic.modInverse(this, modulus);
    }

    /**
     * {@return the greatest common divisor} It is never negative, and is zero only for two zeros.
     *
     * @param other the other integer
     */
    public Int gcd(Int other) {
        if (limbs == null) {
            return other.gcdWithWord(Math.abs(word));
        }
        return other.limbs == null ? gcdWithWord(Math.abs(other.word)) : ofMagnitude(1, Gcd.of(limbs, other.limbs));
    }

    /**
     * {@return the same as {@link #gcd(Int)}}
     *
     * @param other the other integer
     */
    public Int gcd(long other) {
        return gcd(of(other));
    }

    private Int gcdWithWord(long other) {
        if (limbs == null) {
            return of(Words.gcd(Math.abs(word), other));
        }
        return other == 0 ? abs() : of(Gcd.of(limbs, other));
    }

    /**
     * {@return the least common multiple} It is never negative, and is zero if either integer is.
     *
     * @param other the other integer
     */
    public Int lcm(Int other) {
        return isZero() ? ZERO : multiply(other.divideExact(gcd(other))).abs();
    }

    /**
     * {@return the square root, rounded down}
     *
     * @throws DomainException if this integer is negative
     */
    public Int isqrt() {
        if (word < 0) {
            throw new DomainException("a negative integer has no square root: " + Excerpt.of(this));
        }
        return limbs == null ? of(SquareRoot.floor(word)) : ofMagnitude(1, SquareRoot.floor(limbs));
    }

    /**
     * {@return the integer whose n-th power this is, if there is one} An even root is the one that is not negative.
     *
     * @param n the degree of the root
     * @throws DomainException if it is below 1
     */
    public Optional<Int> exactRoot(int n) {
        return IntArithmetic.exactRoot(this, n);
    }

    /**
     * {@return the n-th root, rounded towards zero} So the cube root of -30 is -3.
     *
     * @param n the degree of the root
     * @throws DomainException if it is below 1, or is even and this integer negative
     */
    public Int root(int n) {
        return IntArithmetic.root(this, n);
    }

    /**
     * {@return whether this integer is prime, by the Baillie-PSW test} The answer is proven below 2^64, and no wrong one
     * is known above. No negative integer is prime. It costs a few modular powers, and does not run in constant time.
     *
     * @throws LimitException if it has more than 200,000 bits and no small factor
     */
    public boolean isProbablePrime() {
        return IntArithmetic.isProbablePrime(this);
    }

    /**
     * {@return the least integer above this one that passes {@link #isProbablePrime}}
     *
     * @throws LimitException if this one is positive and has more than 20,000 bits
     */
    public Int nextProbablePrime() {
        return IntArithmetic.nextProbablePrime(this);
    }

    @Override
    public Int negate() {
        return new Int(-word, limbs);
    }

    @Override
    public Int abs() {
        return word < 0 ? negate() : this;
    }

    @Override
    public int signum() {
        return Long.signum(word);
    }

    @Override
    public boolean isZero() {
        return word == 0;
    }

    /**
     * {@return the bits set in both integers}
     *
     * @param other the other integer
     */
    public Int and(Int other) {
        return combine(Bitwise.AND, other);
    }

    /**
     * {@return the bits set in both integers}
     *
     * @param other the other integer, whose sign extends without end
     */
    public Int and(long other) {
        return and(of(other));
    }

    /**
     * {@return the bits set in this integer and not in the other}
     *
     * @param other the other integer
     */
    public Int andNot(Int other) {
        return xor(and(other));
    }

    /**
     * {@return the bits set in either integer}
     *
     * @param other the other integer
     */
    public Int or(Int other) {
        return combine(Bitwise.OR, other);
    }

    /**
     * {@return the bits set in just one of the integers}
     *
     * @param other the other integer
     */
    public Int xor(Int other) {
        return combine(Bitwise.XOR, other);
    }

    private Int combine(Bitwise operation, Int other) {
        long result = operation.apply(word, other.word);
        if (isSmall() && other.isSmall()) {
            return of(result);
        }
        return ofMagnitude(
                result < 0 ? -1 : 1, operation.magnitude(signum(), magnitude(), other.signum(), other.magnitude()));
    }

    @Override
    public Int not() {
        return negate().subtract(ONE);
    }

    /**
     * {@return this integer times 2 to a power}
     *
     * @param count the power
     * @throws DomainException if it is negative
     */
    public Int shiftLeft(long count) {
        requireShiftCount(count);
        if (isZero() || (isSmall() && count < Long.SIZE - bitLength())) {
            return of(word << count);
        }
        if (count < Long.SIZE) {
            return limbs == null
                    ? ofWords(word >> (Long.SIZE - count), word << count)
                    : ofMagnitude(signum(), Naturals.shiftLeft(limbs, count));
        }
        Limits.checkBits(bitLength() + Math.min(count, Limits.MAX_BITS));
        return new Int(signum() * Math.max(1, trailingZeros() + count), Naturals.shiftLeft(magnitude(), count));
    }

    /**
     * {@return this integer times 2 to a power}
     *
     * @param count the power
     * @throws DomainException if it is negative
     */
    public Int shiftLeft(Int count) {
        return shiftLeft(count.clampedToWord());
    }

    /**
     * {@return this integer over 2 to a power, rounded down}
     *
     * @param count the power
     * @throws DomainException if it is negative
     */
    public Int shiftRight(long count) {
        requireShiftCount(count);
        if (limbs == null) {
            return of(word >> Math.min(count, Long.SIZE - 1));
        }
        Int truncated = ofMagnitude(signum(), Naturals.shiftRight(limbs, count));
        return word < 0 && trailingZeros() < count ? truncated.subtract(ONE) : truncated;
    }

    /**
     * {@return this integer over 2 to a power, rounded down}
     *
     * @param count the power
     * @throws DomainException if it is negative
     */
    public Int shiftRight(Int count) {
        return shiftRight(count.clampedToWord());
    }

    private long clampedToWord() {
        return isSmall() ? word : signum() * Long.MAX_VALUE;
    }

    private static void requireShiftCount(long count) {
        if (count < 0) {
            throw new DomainException("negative shift count");
        }
    }

    /** {@return the number of bits in the magnitude} As in Python, and unlike {@code BigInteger}, -8 has 4. */
    public int bitLength() {
        return limbs == null ? Words.bitLength(Math.abs(word)) : (int) Naturals.bitLength(limbs);
    }

    /** {@return the number of ones in the magnitude} As in Python, and unlike {@code BigInteger}, -8 has 1. */
    public int bitCount() {
        return limbs == null ? Long.bitCount(Math.abs(word)) : (int) Naturals.bitCount(limbs);
    }

    /**
     * {@return whether a bit of the two's complement is set}
     *
     * @param index the bit's position, from 0 for the lowest
     * @throws DomainException if it is negative
     */
    public boolean testBit(int index) {
        if (index < 0) {
            throw new DomainException("negative bit index");
        }
        if (limbs == null) {
            return (word >> Math.min(index, Long.SIZE - 1) & 1) != 0;
        }
        // Negation flips every bit above the lowest one that is set.
        return Naturals.testBit(limbs, index) != (word < 0 && index > trailingZeros());
    }

    /**
     * {@return this integer with a bit of its two's complement set}
     *
     * @param index the bit's position, from 0 for the lowest
     * @throws DomainException if it is negative
     */
    public Int setBit(int index) {
        return testBit(index) ? this : flipBit(index);
    }

    /**
     * {@return this integer with a bit of its two's complement cleared}
     *
     * @param index the bit's position, from 0 for the lowest
     * @throws DomainException if it is negative
     */
    public Int clearBit(int index) {
        return testBit(index) ? flipBit(index) : this;
    }

    /**
     * {@return this integer with a bit of its two's complement changed}
     *
     * @param index the bit's position, from 0 for the lowest
     * @throws DomainException if it is negative
     */
    public Int flipBit(int index) {
        return testBit(index) ? subtract(ONE.shiftLeft(index)) : add(ONE.shiftLeft(index));
    }

    /** {@return the position of the lowest bit that is set, or -1 for zero} */
    public int lowestSetBit() {
        return isZero() ? -1 : trailingZeros();
    }

    /** Returns how many times 2 divides this integer, which must not be zero. */
    int trailingZeros() {
        if (limbs == null) {
            return Long.numberOfTrailingZeros(word);
        }
        return (int) (Math.abs(word) > 1 ? Math.abs(word) : Naturals.trailingZeros(limbs));
    }

    @Override
    public Int floor() {
        return this;
    }

    @Override
    public Int ceil() {
        return this;
    }

    @Override
    public Int round() {
        return this;
    }

    /** Rounds half to even at a decimal place: 250 at -2 digits gives 200. Zero or more digits change nothing. */
    @Override
    public Int round(int digits) {
        return round(digits, RoundingMode.HALF_EVEN);
    }

    /**
     * {@return the multiple of {@code 10 ** -digits} that a rounding mode picks}
     *
     * @param digits the places to keep after the point; -1 rounds to tens
     * @param mode how to round
     * @throws DomainException if rounding is needed and the mode is {@code UNNECESSARY}
     */
    public Int round(int digits, RoundingMode mode) {
        return Rounding.toDigits(this, digits, mode);
    }

    /**
     * {@return -1, 0 or 1 as this integer is below, equal to or above another}
     *
     * @param other the other integer
     */
    public int compareTo(Int other) {
        if (limbs == null) {
            return other.limbs == null ? Long.compare(word, other.word) : -other.signum();
        }
        return other.limbs == null || (word ^ other.word) < 0
                ? signum()
                : signum() * Naturals.compare(limbs, other.limbs);
    }

    @Override
    public int compareTo(Real other) {
        return other instanceof Int integer ? compareTo(integer) : Comparison.compare(this, other);
    }

    /**
     * {@return the lesser of two integers}
     *
     * @param other the other integer
     */
    public Int min(Int other) {
        return compareTo(other) <= 0 ? this : other;
    }

    /**
     * {@return the greater of two integers}
     *
     * @param other the other integer
     */
    public Int max(Int other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Tells whether an object is a number of the tower, of any type, with exactly this value. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Int integer)) {
            return Comparison.equal(this, other);
        }
        return (limbs == null ? word == integer.word : (word ^ integer.word) >= 0)
                && Arrays.equals(limbs, integer.limbs);
    }

    @Override
    public int hashCode() {
        int sign = (int) (word >> 63);
        return limbs == null ? HashResidues.of(word) : (HashResidues.of(limbs) ^ sign) - sign;
    }

    @Override
    public Int toInt() {
        return this;
    }

    /** {@return this integer as a {@code BigInteger}} It takes linear time. */
    public BigInteger toBigInteger() {
        if (limbs == null) {
            return BigInteger.valueOf(word);
        }
        BigInteger magnitude = Naturals.toBigInteger(limbs);
        return word < 0 ? magnitude.negate() : magnitude;
    }

    /** {@return the shortest big-endian two's complement, as {@code BigInteger} writes it} */
    public byte[] toByteArray() {
        return limbs == null ? ByteStrings.write(word) : ByteStrings.write(word < 0, limbs);
    }

    /** Returns the low 32 bits of the two's complement, as a cast does. */
    @Override
    public int intValue() {
        return (int) longValue();
    }

    /**
     * {@return this integer as an {@code int}}
     *
     * @throws OverflowException if it does not fit
     */
    public int intValueExact() {
        if (!isSmall() || word != (int) word) {
            throw Conversions.tooLarge(this, "an int");
        }
        return (int) word;
    }

    /** Returns the low 64 bits of the two's complement, as a cast does. */
    @Override
    public long longValue() {
        return limbs == null ? word : signum() * Naturals.lowWord(limbs);
    }

    /**
     * {@return this integer as a {@code long}}
     *
     * @throws OverflowException if it does not fit
     */
    public long longValueExact() {
        if (!isSmall() && !equals(of(Long.MIN_VALUE))) {
            throw Conversions.tooLarge(this, "a long");
        }
        return longValue();
    }

    /** Returns the nearest float, which is infinite if this integer is out of range. */
    @Override
    public float floatValue() {
        return limbs == null ? (float) word : (float) (signum() * BinaryFormat.FLOAT.nearest(limbs));
    }

    /** Returns the nearest double, which is infinite if this integer is out of range. */
    @Override
    public double doubleValue() {
        return limbs == null ? (double) word : signum() * BinaryFormat.DOUBLE.nearest(limbs);
    }

    /** Returns the decimal digits, after a minus sign if this integer is negative. */
    @JsonValue
    @Override
    public String toString() {
        return limbs == null ? Long.toString(word) : toString(10);
    }

    /**
     * {@return the digits in a radix, in lower case and with no prefix, after a minus sign if this integer is negative}
     *
     * @param radix from 2 to 36
     * @throws DomainException if the radix is out of range
     */
    public String toString(int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new DomainException("a radix must be from 2 to 36, not " + radix);
        }
        if (limbs == null) {
            return Long.toString(word, radix);
        }
        String digits = RadixPrinter.print(limbs, radix);
        return word < 0 ? "-" + digits : digits;
    }

    @Override
    public String format(String spec) {
        return NumberFormatter.format(this, spec);
    }

    @Override
    public void formatTo(Formatter formatter, int flags, int width, int precision) {
        NumberFormatter.formatTo(this, formatter, flags, width, precision);
    }

    /** Tells whether the magnitude is below 2^63, so that {@link #longValue} is the value and can be negated. */
    boolean isSmall() {
        return limbs == null;
    }

    boolean isOne() {
        return word == 1 && limbs == null;
    }

    /** Returns the magnitude as a natural of the kernel, which must not be changed. */
    long[] magnitude() {
        return limbs == null ? Naturals.of(Math.abs(word)) : limbs;
    }

    @JsonCreator
    private static Int fromJson(String text) {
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
