package org.numtower.decimal;

import java.util.Objects;
import java.util.function.IntFunction;
import org.numtower.ball.Ball;
import org.numtower.kernel.radix.PowersOfTen;

/** Rounds a number correctly, given balls around it of any precision (Ziv's strategy). */
final class ZivRounding {
    /** The most digits to which a function is computed. */
    private static final int MAX_PRECISION = 10_000_000;

    /** An operand's own digits can put a result as near to a tie as twice their number. */
    private static final int MAX_WORKING_DIGITS = 3 * MAX_PRECISION;

    private static final int GUARD_DIGITS = 6;
    private static final int GUARD_BITS = 24;

    private ZivRounding() {}

    /**
     * Finishes a number times {@code 10^exponent}. The number must have more digits than the precision, and one more,
     * or no ball could tell which way it rounds.
     */
    static UnpackedDecimal finish(IntFunction<Ball> number, long exponent, Context context) {
        context.requireRoomForInexact();
        int maxDigits = context.precision <= MAX_PRECISION ? MAX_WORKING_DIGITS : 0;
        for (int digits = context.precision + GUARD_DIGITS; digits <= maxDigits; digits += digits / 2 + GUARD_DIGITS) {
            int bits = (int) (digits / PowersOfTen.DIGITS_PER_BIT) + GUARD_BITS;
            Ball ball = number.apply(bits);
            if (ball.accuracy() < GUARD_BITS) {
                continue;
            }
            long places = digits - (long) Math.floor((double) ball.lowerLog2() * PowersOfTen.DIGITS_PER_BIT);
            Ball scaled = ball.abs().scaleByPowerOfTen(places, bits);
            Edge lower = Edge.of(ball.sign() < 0, scaled.lower(bits), exponent - places, context);
            Edge upper = Edge.of(ball.sign() < 0, scaled.upper(bits), exponent - places, context);
            if (lower.signals == upper.signals && DecimalOrder.compareTotal(lower.rounded, upper.rounded) == 0) {
                context.raise(lower.signals);
                return lower.rounded;
            }
        }
        throw context.pastLimit("a function of a Decimal would need more than the limit of 10,000,000 digits");
    }

    /** What one end of a ball rounds to. Every number in between does the same if both ends agree. */
    private record Edge(UnpackedDecimal rounded, int signals) {
        static Edge of(boolean negative, Ball end, long exponent, Context context) {
            StatusFlags flags = new StatusFlags(context);
            long[] digits = Objects.requireNonNull(end.floor()).toNatural();
            UnpackedDecimal rounded =
                    context.reportingTo(flags).finish(negative, digits, exponent, LostFraction.BELOW_HALF, 0);
            return new Edge(rounded, flags.raised());
        }
    }
}
