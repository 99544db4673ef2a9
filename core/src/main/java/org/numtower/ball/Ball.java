package org.numtower.ball;

import static org.numtower.kernel.limbs.Limbs.BITS;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.radix.RadixPrinter;

/**
 * The real numbers within a radius of a midpoint. The midpoint is a signed natural times a power of two.
 *
 * <p>Rounding cuts off whole limbs, so a midpoint keeps up to a limb more than was asked for. Arithmetic on exact balls
 * is exact if they and the result fit the precision. A question that the radius's own rounding leaves open gets the cautious
 * answer.
 */
public final class Ball {
    public static final Ball ZERO = new Ball(0, Naturals.ZERO, 0, Bound.ZERO);
    public static final Ball ONE = new Ball(1, Naturals.ONE, 0, Bound.ZERO);

    /** Any real number, or none. */
    public static final Ball UNBOUNDED = new Ball(0, Naturals.ZERO, 0, Bound.INFINITE);

    /** A precision at which sums and products are not rounded. */
    static final long EXACT = 1L << 40;

    /** A precision that is enough to tell signs and sizes. */
    static final long ROUGH = 64;

    /** Magnitudes lie within 2 to this power either way. */
    static final long MAX_LOG2 = 1L << 60;

    /** The midpoint's sign. */
    final int signum;

    /** The midpoint's magnitude over 2^exponent. Its lowest limb is not zero. */
    final long[] limbs;

    final long exponent;
    final Bound radius;

    private Ball(int signum, long[] limbs, long exponent, Bound radius) {
        this.signum = signum;
        this.limbs = limbs;
        this.exponent = exponent;
        this.radius = radius;
    }

    /** Returns an integer, exactly. */
    public static Ball of(long value) {
        return of(Long.signum(value), Naturals.of(Math.abs(value)));
    }

    /** Returns a finite double, exactly. */
    public static Ball of(double value) {
        int exponent = Math.getExponent(value) - 52;
        return of((long) Math.scalb(value, -exponent)).shift(exponent);
    }

    /** Returns an integer, exactly. */
    public static Ball of(BigInteger value) {
        return of(value.signum(), Naturals.fromBigInteger(value));
    }

    /** Returns the integer with a sign, which is ignored for zero, and a natural of the kernel. */
    public static Ball of(int sign, long[] natural) {
        return of(sign, natural, 0, Bound.ZERO, EXACT);
    }

    /** Returns the ball about {@code sign * natural * 2^exponent}, rounded. Every midpoint is made here. */
    static Ball of(int sign, long[] natural, long exponent, Bound radius, long bits) {
        long length = Naturals.bitLength(natural);
        if (length == 0 || Math.abs(exponent + length) > MAX_LOG2 || radius.exponent() > MAX_LOG2) {
            return around(length == 0 ? radius : radius.add(Bound.powerOfTwo(exponent + length)));
        }
        int zeros = 0;
        while (natural[zeros] == 0) {
            zeros++;
        }
        int cut = length - bits < BITS ? zeros : (int) Math.max(zeros, (length - Math.max(bits, 1)) / BITS);
        if (cut == 0) {
            return new Ball(sign, natural, exponent, radius);
        }
        // The limbs that are cut off come to less than a unit of the lowest that stays.
        Bound error = cut > zeros ? radius.add(Bound.powerOfTwo(exponent + (long) cut * BITS)) : radius;
        while (natural[cut] == 0) {
            cut++;
        }
        return new Ball(sign, Arrays.copyOfRange(natural, cut, natural.length), exponent + (long) cut * BITS, error);
    }

    /** Returns the ball about zero with a given radius. */
    static Ball around(Bound radius) {
        return radius.exponent() > MAX_LOG2 ? UNBOUNDED : new Ball(0, Naturals.ZERO, 0, radius);
    }

    public Ball negate() {
        return new Ball(-signum, limbs, exponent, radius);
    }

    public Ball abs() {
        return signum < 0 ? negate() : this;
    }

    /** Multiplies by 2^count. */
    public Ball shift(long count) {
        long clamped = Math.max(-3 * MAX_LOG2, Math.min(count, 3 * MAX_LOG2));
        return count == 0 ? this : of(signum, limbs, exponent + clamped, radius.shift(clamped), EXACT);
    }

    /** Returns the midpoint, as an exact ball. */
    public Ball midpoint() {
        return isExact() ? this : new Ball(signum, limbs, exponent, Bound.ZERO);
    }

    public Ball round(long bits) {
        return Naturals.capacity(limbs) - BITS < bits ? this : of(signum, limbs, exponent, radius, bits);
    }

    public Ball add(Ball other, long bits) {
        return BallArithmetic.add(this, other, other.signum, bits);
    }

    public Ball subtract(Ball other, long bits) {
        return BallArithmetic.add(this, other, -other.signum, bits);
    }

    public Ball multiply(Ball other, long bits) {
        return BallArithmetic.multiply(this, other, bits);
    }

    public Ball square(long bits) {
        return multiply(this, bits);
    }

    public Ball divide(Ball other, long bits) {
        return BallArithmetic.divide(this, other, bits);
    }

    public Ball sqrt(long bits) {
        return BallPowers.sqrt(this, bits);
    }

    /** Raises to a whole power. Any bounded ball to the power zero is 1. */
    public Ball pow(long n, long bits) {
        return BallPowers.pow(this, n, bits);
    }

    /** Multiplies by 10^n. */
    public Ball scaleByPowerOfTen(long n, long bits) {
        return BallPowers.scaleByPowerOfTen(this, n, bits);
    }

    /** Adds the greatest magnitude in another ball to the radius. */
    public Ball widen(Ball error) {
        return widen(error.above());
    }

    Ball widen(Bound error) {
        if (error.isZero()) {
            return this;
        }
        Bound sum = radius.add(error);
        return sum.exponent() > MAX_LOG2 ? UNBOUNDED : new Ball(signum, limbs, exponent, sum);
    }

    /** Returns a ball that holds this one, another, and all between them. */
    public Ball union(Ball other, long bits) {
        if (!isBounded() || !other.isBounded()) {
            return UNBOUNDED;
        }
        Ball low = extreme(lower(bits), other.lower(bits), -1).shift(-1);
        Ball high = extreme(upper(bits), other.upper(bits), 1).shift(-1);
        return high.add(low, bits).widen(high.subtract(low, ROUGH));
    }

    private static Ball extreme(Ball a, Ball b, int direction) {
        Ball difference = a.subtract(b, ROUGH);
        return difference.signum == direction ? a : b.widen(difference.containsZero() ? difference : ZERO);
    }

    /** Returns an exact ball that is above no point of this bounded one. */
    public Ball lower(long bits) {
        return negate().upper(bits).negate();
    }

    /** Returns an exact ball that is below no point of this bounded one. */
    public Ball upper(long bits) {
        Ball end = midpoint().add(exactly(radius), bits);
        // The radius is now one of rounding, so it is near the last place and the sum is short.
        return end.isExact() ? end : end.midpoint().add(exactly(end.radius), EXACT);
    }

    private static Ball exactly(Bound bound) {
        return of(bound.fraction()).shift(Math.max(bound.exponent(), -MAX_LOG2));
    }

    public boolean isBounded() {
        return !radius.isInfinite();
    }

    public boolean isExact() {
        return radius.isZero();
    }

    /** Tells whether this is exactly zero. */
    public boolean isZero() {
        return signum == 0 && isExact();
    }

    public boolean containsZero() {
        return sign() == 0;
    }

    /** Tells whether this ball may share a point with another. */
    public boolean overlaps(Ball other) {
        return subtract(other, ROUGH).containsZero();
    }

    /** Returns 1 or -1 if every point has that sign, and otherwise 0. */
    public int sign() {
        // The first test is the quick one: the midpoint is at least the unit of its top limb.
        return radius.exponent() < exponent + Naturals.capacity(limbs) - BITS || !below().isZero() ? signum : 0;
    }

    /** Returns an e with every {@code |x| < 2^e}: {@code Long.MIN_VALUE / 2} for zero, and about 2^62 if unbounded. */
    public long upperLog2() {
        return isExact() && signum != 0 ? top() : above().log2Above();
    }

    /** Returns an e with every {@code |x| >= 2^e}, or {@code Long.MIN_VALUE / 2} if the ball holds zero. */
    public long lowerLog2() {
        return isExact() && signum != 0 ? top() - 1 : below().exponent();
    }

    /** Returns an e with the radius below 2^e. Its extremes are those of {@link #upperLog2}. */
    public long radiusLog2() {
        return radius.log2Above();
    }

    /** Returns about how many bits are good: {@code Long.MAX_VALUE / 2} if exact, and 0 if the ball holds zero. */
    public long accuracy() {
        if (isExact()) {
            return Long.MAX_VALUE / 2;
        }
        return signum == 0 ? 0 : Math.max(0, top() - 1 - radiusLog2());
    }

    /** Returns the least e with the midpoint's magnitude below 2^e, or 0 for zero. */
    long top() {
        return exponent + Naturals.bitLength(limbs);
    }

    /** Returns about the binary logarithm of the magnitude of a midpoint that is not zero. */
    double log2() {
        return Math.log(leadingLimbs()) / Math.log(2) + (double) leadingExponent();
    }

    /** Returns the bits from the first one to the last of a midpoint that is not zero. */
    long significantBits() {
        return Naturals.bitLength(limbs) - Long.numberOfTrailingZeros(limbs[0]);
    }

    /** Returns a bound above every magnitude in the ball. */
    Bound above() {
        return midpointAbove().add(radius);
    }

    /** Returns a bound below every magnitude in the ball. */
    Bound below() {
        return Bound.below(leadingLimbs(), leadingExponent()).subtractDown(radius);
    }

    Bound midpointAbove() {
        return signum == 0 ? Bound.ZERO : Bound.above(leadingLimbs(), leadingExponent());
    }

    // The midpoint's magnitude over the unit of its top limb, to within three roundings.
    private double leadingLimbs() {
        int n = limbs.length;
        return n < 2 ? (double) Naturals.limb(limbs, 0) : (double) limbs[n - 1] + (double) limbs[n - 2] / (1L << BITS);
    }

    private long leadingExponent() {
        return exponent + Naturals.capacity(limbs) - BITS;
    }

    /** Returns the midpoint's magnitude over 2^unit, rounded down. */
    long[] inUnitsOf(long unit) {
        return exponent >= unit
                ? Naturals.shiftLeft(limbs, exponent - unit)
                : Naturals.shiftRight(limbs, unit - exponent);
    }

    /** Returns the floor that all points share, or null if they may differ. */
    public @Nullable Ball floor() {
        if (isClearOfIntegers()) {
            long[] whole = inUnitsOf(0);
            return of(signum, signum < 0 ? Naturals.add(whole, Naturals.ONE) : whole);
        }
        Ball nearest = nearestInteger();
        Ball offset = subtract(nearest, ROUGH);
        if (offset.containsZero()) {
            return offset.isZero() ? nearest : null;
        }
        return offset.signum > 0 ? nearest : nearest.subtract(ONE, EXACT);
    }

    /** Tells whether the ball may hold an integer. */
    public boolean containsInteger() {
        return !isClearOfIntegers() && overlaps(nearestInteger());
    }

    // A quick test that nearly always decides: the first limb after the point is further from both ends than the
    // radius.
    private boolean isClearOfIntegers() {
        long unit = 1L << BITS;
        long fraction = Naturals.bitsAt(limbs, -exponent - BITS) & (unit - 1);
        long distance = Math.min(fraction, unit - 1 - fraction);
        return radiusLog2() < 0 && distance >> Math.max(0, radiusLog2() + BITS) != 0;
    }

    /** Returns the integer that is nearest to the midpoint, as an exact ball. */
    public Ball nearestInteger() {
        if (exponent >= 0) {
            return midpoint();
        }
        long[] whole = inUnitsOf(0);
        return of(signum, Naturals.testBit(limbs, -exponent - 1) ? Naturals.add(whole, Naturals.ONE) : whole);
    }

    /** Returns the midpoint over 2 to the power {@link #exponent()}. */
    public BigInteger mantissa() {
        return signed(limbs);
    }

    public long exponent() {
        return exponent;
    }

    /** Returns the midpoint to within a few roundings. */
    public double doubleValue() {
        return signum * Math.scalb(leadingLimbs(), (int) Math.max(-2000, Math.min(leadingExponent(), 2000)));
    }

    /** Returns the magnitude of the midpoint's whole part. */
    public long[] toNatural() {
        return inUnitsOf(0);
    }

    /** Returns the midpoint's whole part. */
    public BigInteger toBigInteger() {
        return signed(toNatural());
    }

    /** Returns the low 64 bits of the midpoint's whole part. */
    public long longValue() {
        return signum * (Naturals.bitsAt(limbs, -exponent) | Naturals.bitsAt(limbs, 63 - exponent) << 63);
    }

    /** Returns the decimal digits of the midpoint's whole part, with no sign. */
    public String digits() {
        return RadixPrinter.print(toNatural(), 10);
    }

    private BigInteger signed(long[] natural) {
        BigInteger magnitude = Naturals.toBigInteger(natural);
        return signum < 0 ? magnitude.negate() : magnitude;
    }

    /** Shows the leading bits and the radius, for debugging. */
    @Override
    public String toString() {
        return shift(-top()).doubleValue() + " * 2^" + top() + (isExact() ? "" : " within 2^" + radiusLog2());
    }
}
