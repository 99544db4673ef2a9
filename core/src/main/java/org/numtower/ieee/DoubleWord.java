package org.numtower.ieee;

/**
 * The exact errors of double arithmetic, from which about 106 bits can be carried in a high and a low double. Each
 * result holds provided that nothing overflows or underflows.
 */
final class DoubleWord {
    /** Multiplying by this splits a double into two halves of 26 bits, whose products are exact (Veltkamp). */
    private static final double SPLITTER = 0x1p27 + 1;

    private DoubleWord() {}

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

    /** Returns the double that everything within {@code error} of {@code high + low} rounds to, or NaN if none. */
    static double roundIfCertain(double high, double low, double error) {
        double below = high + (low - error);
        return below == high + (low + error) ? below : Double.NaN;
    }

    private static double highHalf(double value) {
        double spread = value * SPLITTER;
        return spread - (spread - value);
    }
}
