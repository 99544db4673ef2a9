package org.numtower.ieee;

/**
 * The circular functions, the same on every JVM. {@link StrictMath} misses the nearest double for a few angles in a
 * hundred, so up to 2^40 they are found here to about 70 bits. Beyond that, its error of under one last place stands.
 */
public final class Trigonometry {
    /** A right angle is the sum of these, to 160 bits. */
    private static final double[] RIGHT_ANGLE = {0x1.921fb54442d18p0, 0x1.1a62633145c07p-54, -0x1.f1976b7ed8fbcp-110};

    private static final DoubleWord PI = new DoubleWord(2 * RIGHT_ANGLE[0], 2 * RIGHT_ANGLE[1]);

    /** Below this angle the sine and the tangent round to the angle, and the cosine to 1. */
    private static final double MIN_ANGLE = 0x1p-27;

    /** Up to this angle the reduction errs by under 2^-115, and no double is within 2^-61 of a zero. */
    private static final double MAX_ANGLE = 0x1p40;

    /** At pi/4, so many terms of either series leave less than 2^-77. */
    private static final int TERMS = 11;

    /** Later terms are under 2^-25 of the sum, so that a double is precise enough for them. */
    private static final int PRECISE_TERMS = 5;

    /** 1/1!, 1/3!, 1/5! and so on. */
    private static final DoubleWord[] SINE = new DoubleWord[TERMS];

    /** 1/0!, 1/2!, 1/4! and so on. */
    private static final DoubleWord[] COSINE = new DoubleWord[TERMS];

    static {
        double factorial = 1; // It is exact up to 22!.
        for (int i = 0; i < TERMS; i++) {
            COSINE[i] = DoubleWord.of(factorial).reciprocal();
            factorial *= 2 * i + 1;
            SINE[i] = DoubleWord.of(factorial).reciprocal();
            factorial *= 2 * i + 2;
        }
    }

    private Trigonometry() {}

    /** Returns the sine of any double. */
    public static double sin(double x) {
        return isReducible(x) ? sine(x, 0).high() : StrictMath.sin(x);
    }

    /** Returns the cosine of any double. */
    public static double cos(double x) {
        return isReducible(x) ? sine(x, 1).high() : StrictMath.cos(x);
    }

    /** Returns the tangent of any double. */
    public static double tan(double x) {
        return isReducible(x) ? sine(x, 0).multiply(sine(x, 1).reciprocal()).high() : StrictMath.tan(x);
    }

    /** Returns the angle of the point (x, y). */
    public static double atan2(double y, double x) {
        // Next to the vertical axis, on its left, StrictMath gives the double after the one nearest to a right angle.
        boolean isUpright = Math.abs(x) * 0x1p60 < Math.abs(y);
        return StrictMath.atan2(y, isUpright ? 0 : x);
    }

    /** Returns sin(pi x) for |x| below 2^52. It is accurate beside each zero, as the turns are taken off exactly. */
    static DoubleWord sinPi(double x) {
        double quarters = Math.rint(2 * x);
        return sineFrom((long) quarters, PI.multiply(DoubleWord.of(x - quarters / 2)));
    }

    private static boolean isReducible(double x) {
        return Math.abs(x) >= MIN_ANGLE && Math.abs(x) <= MAX_ANGLE;
    }

    /** Returns the sine of x and some more right angles. */
    private static DoubleWord sine(double x, int moreQuarters) {
        double quarters = Math.rint(x / RIGHT_ANGLE[0]);
        DoubleWord rest = DoubleWord.of(x);
        for (double part : RIGHT_ANGLE) {
            rest = rest.subtract(DoubleWord.product(quarters, part));
        }
        return sineFrom((long) quarters + moreQuarters, rest);
    }

    /** Returns the sine of some right angles and a rest of at most about pi/4, by Taylor's series. */
    private static DoubleWord sineFrom(long quarters, DoubleWord rest) {
        DoubleWord minusSquare = rest.multiply(rest).negate();
        DoubleWord value = (quarters & 1) == 0
                ? minusSquare.polynomial(SINE, PRECISE_TERMS).multiply(rest)
                : minusSquare.polynomial(COSINE, PRECISE_TERMS);
        return (quarters & 2) == 0 ? value : value.negate();
    }
}
