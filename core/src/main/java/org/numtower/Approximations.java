package org.numtower;

import java.util.Optional;

/**
 * Finds simple fractions near a value. {@link Fraction#limitDenominator(long)} finds the closest one under a bound.
 *
 * <p>The <em>simplest</em> of a set of fractions is the one with the smallest denominator and, among those, the
 * numerator nearest zero. Each method costs a small multiple of a gcd of its arguments' terms.
 */
public final class Approximations {
    private Approximations() {}

    /**
     * The fractions on either side of a value.
     *
     * @param below the one that is less than the value
     * @param above the one that is greater than the value
     */
    public record Neighbors(Fraction below, Fraction above) {}

    /**
     * Returns the simplest fraction in a closed interval: from 0.31 to 0.34 it is {@code 1/3}.
     *
     * @param low the least value allowed
     * @param high the greatest value allowed
     * @return the simplest fraction from {@code low} to {@code high}, which may be either of them
     * @throws DomainException if {@code low > high}
     */
    public static Fraction simplestBetween(Rational low, Rational high) {
        Fraction from = low.toFraction();
        Fraction to = high.toFraction();
        if (from.compareTo(to) > 0) {
            throw new DomainException("the interval is empty: " + Excerpt.of(from) + " is above " + Excerpt.of(to));
        }
        if (to.signum() < 0) {
            return SimplestFraction.between(to.negate(), from.negate()).negate();
        }
        return from.signum() <= 0 ? Fraction.ZERO : SimplestFraction.between(from, to);
    }

    /**
     * Returns the simplest fraction near a value: within 0.01 of 3.14159 it is {@code 22/7}.
     *
     * @param value the value to approximate
     * @param tolerance the greatest distance allowed
     * @return the simplest fraction from {@code value - tolerance} to {@code value + tolerance}
     * @throws DomainException if the tolerance is negative
     */
    public static Fraction simplestWithin(Rational value, Rational tolerance) {
        Fraction reach = tolerance.toFraction();
        if (reach.signum() < 0) {
            throw new DomainException("the tolerance must not be negative, but is " + Excerpt.of(reach));
        }
        Fraction center = value.toFraction();
        Fraction simplest = SimplestFraction.around(center.abs(), reach);
        return center.signum() < 0 ? simplest.negate() : simplest;
    }

    /**
     * Returns the simplest fraction that rounds to a double: {@code 0.1} gives {@code 1/10}, and {@code 2.0 / 3} gives
     * {@code 2/3}. A whole double gives itself, even where smaller integers round to it.
     *
     * <p>A {@code float} is widened and keeps its error, so {@code 0.1f} does not give {@code 1/10}. Use
     * {@link #simplestWithin} for one, with half of its {@link Math#ulp(float)} as the tolerance.
     *
     * @param value a finite double
     * @return a fraction whose {@code doubleValue()} equals {@code value}
     * @throws DomainException if the value is NaN
     * @throws OverflowException if the value is infinite
     */
    public static Fraction simplest(double value) {
        Fraction exact = Fraction.from(value);
        if (exact.isInteger()) {
            return exact;
        }
        // It does not matter which way the two ends round, since the value itself is simpler than either.
        Fraction low = exact.add(Fraction.from(Math.nextDown(value))).divide(2);
        Fraction high = exact.add(Fraction.from(Math.nextUp(value))).divide(2);
        return simplestBetween(low, high);
    }

    /**
     * Returns the closest fractions strictly below and above a value, among those with a bounded denominator. With a
     * bound of 5, the neighbours of {@code 1/2} are {@code 2/5} and {@code 3/5}.
     *
     * @param value the value, whose own denominator may be of any size
     * @param maxDenominator the greatest denominator allowed
     * @return the two neighbours
     * @throws DomainException if the bound is less than 1
     */
    public static Neighbors fareyNeighbors(Rational value, Int maxDenominator) {
        return NearestFraction.neighbors(value.toFraction(), NearestFraction.requireBound(maxDenominator));
    }

    /**
     * As {@link #fareyNeighbors(Rational, Int)}, for a bound that fits a {@code long}.
     *
     * @param value the value, whose own denominator may be of any size
     * @param maxDenominator the greatest denominator allowed
     * @return the two neighbours
     * @throws DomainException if the bound is less than 1
     */
    public static Neighbors fareyNeighbors(Rational value, long maxDenominator) {
        return fareyNeighbors(value, Int.of(maxDenominator));
    }

    /**
     * Recovers a fraction from its residue: modulo 97, the residue 77 stands for {@code -3/5}.
     *
     * <p>The result is the {@code n/d} with {@code n = residue * d} modulo {@code modulus}, with {@code d} coprime to
     * the modulus, and with {@code |n|} and {@code d} at most {@code isqrt((modulus - 1) / 2)}. At most one exists.
     *
     * @param residue any integer
     * @param modulus a positive integer, which need not be prime
     * @return the fraction, if there is one
     * @throws DomainException if the modulus is not positive
     */
    public static Optional<Fraction> reconstruct(Int residue, Int modulus) {
        if (modulus.signum() <= 0) {
            throw new DomainException("the modulus must be positive, not " + Excerpt.of(modulus));
        }
        Int bound = modulus.subtract(1).shiftRight(1).isqrt();
        // Each remainder is |q residue - p modulus| for its convergent p/q, with signs that alternate. The first
        // remainder within the bound is the only candidate for |n| (Wang's algorithm).
        FractionExpansion euclid = new FractionExpansion(residue.floorMod(modulus), modulus);
        euclid.skipWhileRemainderExceeds(bound.bitLength());
        while (euclid.remainder().compareTo(bound) > 0) {
            euclid.next();
        }
        Int n = euclid.remainder();
        Int d = euclid.denominator();
        if (d.compareTo(bound) > 0 || !n.gcd(d).isOne()) {
            return Optional.empty();
        }
        return Optional.of(Fraction.ofCoprime(euclid.count() % 2 == 0 ? n.negate() : n, d));
    }
}
