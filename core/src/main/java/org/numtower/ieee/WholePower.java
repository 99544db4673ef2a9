package org.numtower.ieee;

/**
 * A double to a whole power, correctly rounded.
 *
 * <p>This is Ziv's strategy. The power is first found to about 100 bits in a pair of doubles, with a bound on its
 * error, and that settles the rounding unless the result is near a tie or an end of the range. Otherwise it is enclosed
 * between two long binary numbers, whose length doubles until both round alike. That ends, because a power that is
 * exactly a tie has few bits, and is then found with no error.
 */
public final class WholePower {
    /**
     * The relative error allowed for each factor: 16u^2, with u = 2^-53. A product of pairs errs by at most 7u^2
     * (Joldes, Muller and Popescu, 2017), a power n gathers n - 1 of those, and a reciprocal adds under 16u^2.
     */
    private static final double ERROR_PER_FACTOR = 0x1p-102;

    /** Between this and its reciprocal, neither double of a pair overflows or underflows. */
    private static final double SAFE_RANGE = 0x1p900;

    /** A power whose natural logarithm is beyond this, either way, is far outside the range of doubles. */
    private static final double MAX_LOGARITHM = 750;

    private static final int FIRST_PRECISION = 128;

    private WholePower() {}

    /**
     * Raises a double to a whole power.
     *
     * @param base finite and not zero
     * @param exponent finite and whole
     * @return the double nearest to the exact power, which may be zero or infinite
     */
    public static double of(double base, double exponent) {
        // The cast saturates, and 2^63 takes even the neighbours of 1 out of range. Doubles from 2^53 up are even.
        long count = (long) Math.abs(exponent);
        double magnitude = count == 0 ? 1 : positivePower(Math.abs(base), count, exponent < 0);
        return base < 0 && (count & 1) != 0 && count != Long.MAX_VALUE ? -magnitude : magnitude;
    }

    private static double positivePower(double base, long count, boolean invert) {
        double power = byPairs(base, count, invert);
        if (!Double.isNaN(power)) {
            return power;
        }
        double logarithm = Math.log(base) * (double) (invert ? -count : count);
        if (Math.abs(logarithm) > MAX_LOGARITHM) {
            return logarithm > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return byEnclosure(Dyadic.of(base), count, invert, FIRST_PRECISION);
    }

    /** Returns the rounded power, or NaN where a pair of doubles cannot tell. */
    private static double byPairs(double base, long count, boolean invert) {
        double high = base;
        double low = 0;
        for (long bit = Long.highestOneBit(count) >> 1; bit != 0; bit >>= 1) {
            double product = high * high;
            double rest = DoubleWord.productError(high, high, product) + 2 * high * low;
            high = product + rest;
            low = DoubleWord.sumError(product, rest, high);
            if ((count & bit) != 0) {
                product = high * base;
                rest = DoubleWord.productError(high, base, product) + low * base;
                high = product + rest;
                low = DoubleWord.sumError(product, rest, high);
            }
        }
        // Every earlier step lay between 1 and this one. An overflow has left NaN, which fails the test too.
        if (!(high < SAFE_RANGE && high > 1 / SAFE_RANGE)) {
            return Double.NaN;
        }
        DoubleWord power = new DoubleWord(high, low);
        double error = ERROR_PER_FACTOR * ((double) count + 1);
        return invert ? power.reciprocal().roundIfCertain(error) : power.roundIfCertain(error);
    }

    /** Returns the rounded power of a base whose power is near the range of doubles, starting from {@code bits}. */
    static double byEnclosure(Dyadic base, long count, boolean invert, int bits) {
        double one = nearest(bound(base, count, bits, false), invert);
        double other = nearest(bound(base, count, bits, true), invert);
        return one == other ? one : byEnclosure(base, count, invert, 2 * bits);
    }

    private static Dyadic bound(Dyadic base, long count, int bits, boolean above) {
        Dyadic power = base;
        for (long bit = Long.highestOneBit(count) >> 1; bit != 0; bit >>= 1) {
            Dyadic square = power.multiply(power);
            power = ((count & bit) != 0 ? square.multiply(base) : square).bound(bits, above);
        }
        return power;
    }

    private static double nearest(Dyadic power, boolean invert) {
        return invert ? Dyadic.ONE.nearestQuotient(power) : power.nearestQuotient(Dyadic.ONE);
    }
}
