package org.numtower.ball;

import static org.numtower.ball.Ball.ONE;

import org.jspecify.annotations.Nullable;
import org.numtower.kernel.limbs.Words;

/**
 * The gamma function of a ball. A positive argument x is moved up to z = x + r, where Stirling's series is short, and
 * gamma(x) is gamma(z) over the rising factorial x (x + 1) ... (x + r - 1). A negative one is reflected first.
 * Where there is a table for the precision, x is instead moved down to near 1, for {@link ReciprocalGamma}.
 *
 * <p>Beside its zeros, {@link #lgamma} gives {@code bits} places after the point, and so fewer good bits.
 */
public final class Gamma {
    /** Covers the roundings of the series and of the rising factorial. */
    private static final int GUARD_BITS = 12;

    /** Gamma of a number with more bits than this before its point is out of range, whatever the precision. */
    private static final int MAX_LOG2 = 62;

    private Gamma() {}

    public static Ball gamma(Ball x, long bits) {
        if (x.sign() < 0) {
            // gamma(x) = pi / (sin(pi x) gamma(1 - x)). That last may be out of range where the result is only tiny.
            long working = bits + 4;
            Ball mirror = ONE.subtract(x, working + lost(x));
            Ball quotient = Constants.pi(working).divide(sineOfPiTimes(x, working), working);
            return x.upperLog2() < MAX_LOG2 / 2
                    ? quotient.divide(gamma(mirror, working), bits)
                    : quotient.multiply(
                            Exponentials.exp(lgamma(mirror, working + lost(x)).negate(), working), bits);
        } else if (x.sign() == 0) {
            return Ball.UNBOUNDED;
        }
        long working = bits + GUARD_BITS + lost(x) + Words.bitLength(bits);
        long r = shift(x, working);
        ReciprocalGamma table = tableFor(x, r, bits + 2);
        if (table != null) {
            return byTable(table, x, bits + 2);
        }
        Ball logarithm = Stirling.withoutConstant(x.add(Ball.of(r), working), working);
        Ball power = Exponentials.exp(logarithm, bits + 4).multiply(Constants.sqrtOfTwoPi(bits + 4), bits + 4);
        return power.divide(RisingFactorial.of(x, r, working), bits + 2);
    }

    /** Returns the logarithm of the absolute value of gamma. */
    public static Ball lgamma(Ball x, long bits) {
        long working = bits + GUARD_BITS + Words.bitLength(bits);
        if (x.sign() < 0) {
            Ball quotient =
                    Constants.pi(working).divide(sineOfPiTimes(x, working).abs(), working);
            return Exponentials.log(quotient, working).subtract(lgamma(ONE.subtract(x, working), bits + 4), bits);
        } else if (x.sign() == 0) {
            return Ball.UNBOUNDED;
        }
        long r = shift(x, working);
        ReciprocalGamma table = tableFor(x, r, bits + 2);
        if (table != null) {
            return Exponentials.log(byTable(table, x, bits + 2), bits);
        }
        Ball divisor = RisingFactorial.of(x, r, working);
        Ball rest = Exponentials.log(Constants.sqrtOfTwoPi(working).divide(divisor, working), working);
        return Stirling.withoutConstant(x.add(Ball.of(r), working), working).add(rest, bits);
    }

    private static @Nullable ReciprocalGamma tableFor(Ball x, long shift, long bits) {
        return shift > 0 && x.radiusLog2() <= -4 ? ReciprocalGamma.forPrecision(bits) : null;
    }

    // With x = n + z, gamma(x) is gamma(1 + z) times (1 + z) ... (x - 1), or over x if n is 0.
    private static Ball byTable(ReciprocalGamma table, Ball x, long bits) {
        Ball nearest = x.nearestInteger();
        long n = nearest.longValue();
        long working = bits + GUARD_BITS;
        Ball z = x.subtract(nearest, working);
        Ball reciprocal = table.at(z, bits);
        if (n == 0) {
            return ONE.divide(reciprocal.multiply(x, working), bits);
        }
        return RisingFactorial.of(ONE.add(z, working), n - 1, working).divide(reciprocal, bits);
    }

    /** Returns the bits before the point of x log x, all of which the exponential uses up. */
    private static long lost(Ball x) {
        long size = Math.max(0, Math.min(x.upperLog2(), MAX_LOG2));
        return size + Words.bitLength(size);
    }

    /** Returns an r for which Stirling's series suits x + r. */
    private static long shift(Ball x, long bits) {
        double gap = Stirling.leastArgument(bits) - x.doubleValue();
        return gap <= 0 ? 0 : (long) gap + 1;
    }

    // sin(pi x) = (-1)^n sin(pi (x - n)), which keeps the good bits of an x that is near the integer n.
    private static Ball sineOfPiTimes(Ball x, long bits) {
        if (x.radiusLog2() > 0) {
            return Ball.around(Bound.ONE);
        }
        Ball n = x.nearestInteger();
        Ball sine = Circular.sin(x.subtract(n, bits + 2).multiply(Constants.pi(bits + 2), bits + 2), bits);
        return (n.longValue() & 1) == 0 ? sine : sine.negate();
    }
}
