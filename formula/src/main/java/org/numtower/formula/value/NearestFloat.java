package org.numtower.formula.value;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.Numeric;
import org.numtower.OverflowException;
import org.numtower.Rational;
import org.numtower.Real;

/** Exact mode's functions of exact numbers, where the result is a float: the one nearest to the true value. */
public final class NearestFloat {
    /** The work on short operands that a call's own price covers. */
    private static final double WAIVED_STEPS = 50_000;

    private NearestFloat() {}

    /**
     * Rounds the exact real, or the pair of them, that some work gives. Returns null where Python's rules for floats must
     * decide: if there is no such real, or it is too large, or so far from 1 that its digits cannot be found.
     */
    public static @Nullable Object of(Supplier<@Nullable Object> work, Meter meter) {
        meter.waive(WAIVED_STEPS);
        try {
            Object exact = work.get();
            if (exact instanceof Sequence pair) {
                // The parts of a number have its sign, even one that is zero.
                double sign = ((Real) pair.get(0)).signum() + ((Real) pair.get(1)).signum();
                return Sequence.pair(
                        Float64.of(Math.copySign(Values.toDouble(pair.get(0)), sign)),
                        Float64.of(Math.copySign(Values.toDouble(pair.get(1)), sign)));
            }
            return exact instanceof Real number ? Float64.from(number) : null;
        } catch (LimitException | OverflowException outOfReach) {
            return null;
        } finally {
            meter.waive(0);
        }
    }

    /** Tells whether a value is a number whose conversion to a float would change it. */
    public static boolean wouldRound(Object value) {
        if (value instanceof Int whole && whole.bitLength() <= 53) {
            return false;
        }
        boolean isExact = value instanceof Rational || Decimals.isFiniteAndNotZero(value);
        return DigitsMode.isExactReal(value)
                || (isExact
                        && (Sizes.expandedWords(value) > 64
                                || !((Numeric) value)
                                        .isEqualTo(Float64.of(
                                                Values.toFraction(value).doubleValue()))));
    }
}
