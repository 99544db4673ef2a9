package org.numtower;

import org.numtower.Approximations.Neighbors;

/**
 * Finds where a value lies among the fractions whose denominators are within a positive bound.
 *
 * <p>Let p/q be the value's last convergent within the bound, and p'/q' the one before. The closest fraction on one
 * side is p/q. On the other it is the semiconvergent (p' + k p) / (q' + k q), with k as large as the bound allows.
 * Call its denominator s. The two are 1 / (q s) apart. If the value's denominator is b and Euclid's remainder at p/q
 * is r, then p/q is r / (q b) from the value, so it is at least as close as the other exactly when 2 r s is at most b.
 */
final class NearestFraction {
    private NearestFraction() {}

    /** Returns a bound that a caller gave, if it is positive. */
    static Int requireBound(Int maxDenominator) {
        if (maxDenominator.signum() <= 0) {
            throw new DomainException("the largest denominator must be at least 1, not " + Excerpt.of(maxDenominator));
        }
        return maxDenominator;
    }

    /** Returns the closest fraction. A tie goes to the smaller denominator, and between integers to the floor. */
    static Fraction closest(Fraction value, Int bound) {
        if (value.denominator().compareTo(bound) <= 0) {
            return value;
        }
        if (value.isSmall()) {
            return closest(value.smallNumerator(), value.smallDenominator(), bound.longValue());
        }
        Bracket bracket = bracket(value, bound);
        Int rs = bracket.remainder.multiply(bracket.semiconvergent.denominator());
        return rs.compareTo(value.denominator().subtract(rs)) <= 0 ? bracket.convergent : bracket.semiconvergent;
    }

    /** Returns the closest fractions strictly below and above the value. */
    static Neighbors neighbors(Fraction value, Int bound) {
        if (value.denominator().compareTo(bound) <= 0) {
            return neighborsOfMember(value.numerator(), value.denominator(), bound);
        }
        Bracket bracket = bracket(value, bound);
        return bracket.convergentIsBelow
                ? new Neighbors(bracket.convergent, bracket.semiconvergent)
                : new Neighbors(bracket.semiconvergent, bracket.convergent);
    }

    // Nothing overflows: no convergent or semiconvergent has longer terms than a/b itself, and r s < b.
    private static Fraction closest(long a, long b, long bound) {
        long previousP = 1;
        long previousQ = 0;
        long p = Math.floorDiv(a, b);
        long q = 1;
        long previousR = b;
        long r = a - p * b;
        for (long term = previousR / r; previousQ + term * q <= bound; term = previousR / r) {
            long nextP = previousP + term * p;
            long nextQ = previousQ + term * q;
            long nextR = previousR - term * r;
            previousP = p;
            previousQ = q;
            previousR = r;
            p = nextP;
            q = nextQ;
            r = nextR;
        }
        long k = (bound - previousQ) / q;
        long s = previousQ + k * q;
        return r * s <= b / 2 ? Fraction.ofCoprime(p, q) : Fraction.ofCoprime(previousP + k * p, s);
    }

    /** The two closest fractions to a value whose denominator is beyond the bound, and r as defined above. */
    private record Bracket(Fraction convergent, Fraction semiconvergent, Int remainder, boolean convergentIsBelow) {}

    private static Bracket bracket(Fraction value, Int bound) {
        Int b = value.denominator();
        DivMod<Int, Int> split = value.numerator().divMod(b);
        FractionExpansion euclid = new FractionExpansion(split.remainder(), b);
        // Since q r < b at every step, a remainder this long keeps q within the bound.
        euclid.skipWhileRemainderExceeds(b.bitLength() - bound.bitLength() + 1L);
        while (euclid.denominator().compareTo(bound) <= 0) {
            euclid.next();
        }
        // That was one convergent too far. Taking p/q from it, often enough, gives the semiconvergent.
        Int p = euclid.previousNumerator();
        Int q = euclid.previousDenominator();
        Int minusTimes = bound.subtract(euclid.denominator()).floorDivide(q);
        Fraction semiconvergent = Fraction.ofCoprime(
                euclid.numerator().add(minusTimes.multiply(p)),
                euclid.denominator().add(minusTimes.multiply(q)));
        return new Bracket(
                Fraction.ofCoprime(p, q).add(split.quotient()),
                semiconvergent.add(split.quotient()),
                euclid.previousRemainder(),
                euclid.count() % 2 == 0);
    }

    // A fraction n/d is next to p/q when p d - n q is 1 (below) or -1 (above). That fixes d modulo q, and the largest
    // such d is the closest.
    private static Neighbors neighborsOfMember(Int p, Int q, Int bound) {
        Int inverse = p.modInverse(q);
        Int below = bound.subtract(bound.subtract(inverse).floorMod(q));
        Int above = bound.subtract(bound.add(inverse).floorMod(q));
        return new Neighbors(
                Fraction.ofCoprime(p.multiply(below).subtract(1).divideExact(q), below),
                Fraction.ofCoprime(p.multiply(above).add(1).divideExact(q), above));
    }
}
