package org.numtower.ieee;

/**
 * The decimal with the fewest digits that reads back as a given double, and the nearest to it among those.
 *
 * <p>This is Giulietti's Schubfach method. The reals that round to the double form an interval. Take the k for which
 * the interval's width is at least 10^k and less than 10^(k+1). Then it holds at most one multiple of 10^(k+1), which
 * if present is the shortest decimal. Otherwise it holds at least one of the two multiples of 10^k that enclose the
 * double. So four candidates are compared with the ends of the interval, all in quarters of 10^k. The candidates are
 * even in that unit, and a real compares with an even integer as its value rounded to odd does, for which 126 bits of
 * 10^-k are enough.
 *
 * @param significand the digits, with no trailing zero
 * @param exponent the power of ten of the last digit
 */
public record ShortestDecimal(long significand, int exponent) {
    // log10(2) and log10(3/4) in units of 2^-32, close enough for every exponent of a double.
    private static final long LOG10_OF_TWO = 1_292_913_986;
    private static final long LOG10_OF_THREE_QUARTERS = -536_607_788;

    /** Returns the shortest decimal for a positive, finite double, in constant time. */
    public static ShortestDecimal of(double value) {
        long c = DoubleParts.significand(value);
        int q = DoubleParts.exponent(value);
        // Below a power of two the doubles are twice as dense, so the interval is 3/4 of 2^q wide instead of all of it.
        boolean lopsided = c == 1L << DoubleParts.STORED_BITS && q > DoubleParts.MIN_EXPONENT;
        int k = decimalExponent(q, lopsided);

        LeadingPowerOfTen scale = LeadingPowerOfTen.of(-k);
        int shift = q + scale.log2() + 2;
        // Ties round to even, so an odd significand does not own the ends of its interval.
        long open = c & 1;
        long lowest = scale.multiplyToOdd((4 * c - (lopsided ? 1 : 2)) << shift) + open;
        long middle = scale.multiplyToOdd((4 * c) << shift);
        long highest = scale.multiplyToOdd((4 * c + 2) << shift) - open;
        return withoutTrailingZeros(choose(lowest, middle, highest), k);
    }

    /** Returns the floor of the decimal logarithm of 2^q, or of three quarters of that. */
    static int decimalExponent(int q, boolean lopsided) {
        return (int) ((q * LOG10_OF_TWO + (lopsided ? LOG10_OF_THREE_QUARTERS : 0)) >> 32);
    }

    /** Returns the best multiple of 10^k, given the closed interval and the double in quarters of 10^k. */
    private static long choose(long lowest, long middle, long highest) {
        long below = middle >> 2;
        long tenBelow = below - below % 10;
        if (4 * tenBelow >= lowest) {
            return tenBelow;
        }
        if (4 * (tenBelow + 10) <= highest) {
            return tenBelow + 10;
        }
        if (4 * below < lowest) {
            return below + 1;
        }
        if (4 * (below + 1) > highest) {
            return below;
        }
        long quarters = middle & 3;
        return quarters < 2 || (quarters == 2 && (below & 1) == 0) ? below : below + 1;
    }

    private static ShortestDecimal withoutTrailingZeros(long digits, int lastPower) {
        long significand = digits;
        int exponent = lastPower;
        while (significand % 10_000 == 0) {
            significand /= 10_000;
            exponent += 4;
        }
        while (significand % 10 == 0) {
            significand /= 10;
            exponent++;
        }
        return new ShortestDecimal(significand, exponent);
    }
}
