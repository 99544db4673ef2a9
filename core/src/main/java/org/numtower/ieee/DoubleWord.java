package org.numtower.ieee;

/**
 * The unrounded sum of two doubles, which carries about 106 bits. It rests on the exact errors of double arithmetic,
 * which loops that must not allocate can use directly. Each result holds provided that nothing overflows or underflows.
 */
record DoubleWord(double high, double low) {
    /** Multiplying by this splits a double into two halves of 26 bits, whose products are exact (Veltkamp). */
    private static final double SPLITTER = 0x1p27 + 1;

    static DoubleWord of(double value) {
        return new DoubleWord(value, 0);
    }

    /** Returns the exact sum. */
    static DoubleWord sum(double a, double b) {
        double sum = a + b;
        return new DoubleWord(sum, Math.abs(a) >= Math.abs(b) ? sumError(a, b, sum) : sumError(b, a, sum));
    }

    /** Returns the exact product. */
    static DoubleWord product(double a, double b) {
        double product = a * b;
        return new DoubleWord(product, productError(a, b, product));
    }

    DoubleWord negate() {
        return new DoubleWord(-high, -low);
    }

    DoubleWord abs() {
        return high < 0 ? negate() : this;
    }

    DoubleWord subtract(DoubleWord other) {
        return add(other.negate());
    }

    DoubleWord add(DoubleWord other) {
        DoubleWord highs = sum(high, other.high);
        return sum(highs.high, highs.low + (low + other.low));
    }

    DoubleWord multiply(DoubleWord other) {
        double product = high * other.high;
        return sum(product, productError(high, other.high, product) + (high * other.low + low * other.high));
    }

    DoubleWord reciprocal() {
        double estimate = 1 / high;
        double product = estimate * high;
        double shortfall = ((1 - product) - productError(estimate, high, product)) - estimate * low;
        return new DoubleWord(estimate, estimate * shortfall);
    }

    /**
     * Evaluates a polynomial at this number, by Horner's rule.
     *
     * @param coefficients the constant first
     * @param precise how many of them need both doubles; the later terms must be small enough for one
     */
    DoubleWord polynomial(DoubleWord[] coefficients, int precise) {
        double tail = 0;
        for (int i = coefficients.length - 1; i >= precise; i--) {
            tail = tail * high + coefficients[i].high;
        }
        DoubleWord value = of(tail);
        for (int i = precise - 1; i >= 0; i--) {
            value = value.multiply(this).add(coefficients[i]);
        }
        return value;
    }

    /** Returns the double that everything within {@code relativeError} of this number rounds to, or NaN if none. */
    double roundIfCertain(double relativeError) {
        double error = high * relativeError;
        double below = high + (low - error);
        return below == high + (low + error) ? below : Double.NaN;
    }

    /** Returns {@code a * b - product} exactly, where {@code product} is the rounded {@code a * b} (Dekker). */
    static double productError(double a, double b, double product) {
        double aHigh = highHalf(a);
        double aLow = a - aHigh;
        double bHigh = highHalf(b);
        double bLow = b - bHigh;
        return (((aHigh * bHigh - product) + aHigh * bLow) + aLow * bHigh) + aLow * bLow;
    }

    /** Returns {@code larger + smaller - sum} exactly, where {@code sum} is their rounded sum. */
    static double sumError(double larger, double smaller, double sum) {
        return smaller - (sum - larger);
    }

    private static double highHalf(double value) {
        double spread = value * SPLITTER;
        return spread - (spread - value);
    }
}
