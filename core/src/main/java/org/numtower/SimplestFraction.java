package org.numtower;

/**
 * Finds the simplest fraction in a closed interval.
 *
 * <p>In the Stern-Brocot tree, that fraction is an ancestor of every other one in the interval. So it is enough to
 * take any one point a/b of the interval and walk down towards it, through its convergents and the semiconvergents
 * between them, until one lies inside. A convergent p/q with Euclid's remainder r is r / (q b) away from a/b; the
 * first is below it, and the sides alternate.
 */
final class SimplestFraction {
    private SimplestFraction() {}

    /** Returns the simplest fraction from {@code low} to {@code high}, where {@code 0 < low <= high}. */
    static Fraction between(Fraction low, Fraction high) {
        if (low.isSmall() && high.isSmall()) {
            return between(
                    low.smallNumerator(), low.smallDenominator(), high.smallNumerator(), high.smallDenominator());
        }
        // The width is left unreduced, which saves a gcd as costly as the whole search.
        Int b = low.denominator();
        Int d = high.denominator();
        Int width = high.numerator().multiply(b).subtract(low.numerator().multiply(d));
        return width.isZero() ? low : search(low, Reach.NONE, new Reach(width, d));
    }

    /** Returns the simplest fraction within {@code tolerance} of {@code center}, neither of which is negative. */
    static Fraction around(Fraction center, Fraction tolerance) {
        Reach reach = new Reach(tolerance.numerator().multiply(center.denominator()), tolerance.denominator());
        return search(center, reach, reach);
    }

    // Expands a/b and c/d together while their terms agree. No convergent outgrows them, so nothing overflows.
    private static Fraction between(long a, long b, long c, long d) {
        long previousP = 0;
        long previousQ = 1;
        long p = 1;
        long q = 0;
        while (true) {
            long floor = a / b;
            long lowRest = a - floor * b;
            long highRest = c - floor * d;
            if (lowRest == 0 || highRest >= d) {
                long ceiling = floor + Long.signum(lowRest);
                return Fraction.ofCoprime(previousP + ceiling * p, previousQ + ceiling * q);
            }
            long nextP = previousP + floor * p;
            long nextQ = previousQ + floor * q;
            previousP = p;
            previousQ = q;
            p = nextP;
            q = nextQ;
            // Taking reciprocals swaps the ends.
            a = d;
            c = b;
            b = highRest;
            d = lowRest;
        }
    }

    private static Fraction search(Fraction center, Reach below, Reach above) {
        Int b = center.denominator();
        FractionExpansion euclid = new FractionExpansion(center.numerator(), b);
        // Since q r < b, a convergent is more than (r / b)^2 away. It is outside while r^2 is at least b times a reach.
        long reachBits = Math.max(below.bitsAtMost(), above.bitsAtMost());
        long outsideBits = Math.max(0, (b.bitLength() + reachBits + 1) / 2);
        euclid.skipWhileRemainderExceeds(outsideBits);
        do {
            euclid.next();
        } while (euclid.remainder().bitLength() > outsideBits);
        while (true) {
            Reach reach = euclid.count() % 2 == 1 ? below : above;
            Int slack = reach.numerator
                    .multiply(euclid.denominator())
                    .subtract(reach.denominator.multiply(euclid.remainder()));
            if (slack.signum() >= 0) {
                return firstInside(euclid, reach, slack);
            }
            euclid.next();
        }
    }

    // The latest convergent p/q is inside. The semiconvergents before it are (p - i p') / (q - i q'), with remainder
    // r + i r', so each step back uses up a fixed part of the slack.
    private static Fraction firstInside(FractionExpansion euclid, Reach reach, Int slack) {
        Int slackPerStep = reach.numerator
                .multiply(euclid.previousDenominator())
                .add(reach.denominator.multiply(euclid.previousRemainder()));
        Int steps = slack.floorDivide(slackPerStep);
        Int p = euclid.numerator().subtract(steps.multiply(euclid.previousNumerator()));
        Int q = euclid.denominator().subtract(steps.multiply(euclid.previousDenominator()));
        // Before the first convergent come the integers, and an interval may reach past zero.
        return p.signum() <= 0 ? Fraction.ZERO : Fraction.ofCoprime(p, q);
    }

    /** How far the interval goes on one side of a/b, multiplied by b, and not necessarily in lowest terms. */
    private record Reach(Int numerator, Int denominator) {
        static final Reach NONE = new Reach(Int.ZERO, Int.ONE);

        /** Returns an exponent of two that is above this reach. */
        long bitsAtMost() {
            return numerator.isZero() ? Integer.MIN_VALUE : numerator.bitLength() + 1L - denominator.bitLength();
        }
    }
}
