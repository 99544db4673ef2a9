package org.numtower.real;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.ball.Ball;
import org.numtower.ball.Circular;

/**
 * Says how far the precision may rise for one question about a recipe, and why it stopped. Work is counted and not
 * timed, so a question is given up at the same precision on every machine.
 *
 * <p>The precision may always be twice what the answer needs, and beyond that whatever a budget of work pays for. A long
 * chain that loses bits at a steady rate gets those bits too, on a larger budget, since they are sure to help.
 */
final class PrecisionLimit {
    /** Bits that any recipe is given, however long it is. */
    private static final int SPARE_BITS = 320;

    private static final int MAX_BITS = 1 << 28;

    /** Below this, to double the precision is cheaper than to find out how much is needed. */
    private static final int MIN_BITS_FOR_FORECAST = 1024;

    /** Below this, a radius that does not shrink is no reason to stop. */
    private static final int MIN_BITS_FOR_STALL = 8192;

    private static final int PROBE_BITS = 512;

    /** A ball keeps up to two limbs more than it is asked for, which carry a probe further than its bits would. */
    private static final int PROBE_SLACK = 128;

    private final Recipe recipe;
    private final double budget;
    private @Nullable List<Recipe> nodes;

    /** The bits that a chain is expected to lose: 0 if it shows no steady loss, and negative until that is measured. */
    private long loss = -1;

    private long lastRadiusLog2 = Long.MAX_VALUE;
    private boolean isAngleTooLarge;

    private record Angle(long log2, long bitsToReduce) {}

    PrecisionLimit(Recipe recipe, double budget) {
        this.recipe = recipe;
        this.budget = budget;
    }

    /** Tells whether the recipe may be evaluated with {@code bits}, for a caller who wants {@code asked} of them. */
    boolean allows(long bits, long asked) {
        return bits <= MAX_BITS && (bits <= 2 * asked + SPARE_BITS || cost(bits) <= budget);
    }

    /**
     * Returns the precision to try next, or 0 at the limit.
     *
     * @param ball what the last try gave
     * @param bits the precision of that try
     * @param wanted what the caller would try next
     * @param asked the bits in the answer
     */
    long next(Ball ball, long bits, long wanted, long asked) {
        boolean hasStalled = bits >= MIN_BITS_FOR_STALL && ball.radiusLog2() >= lastRadiusLog2 - 1;
        lastRadiusLog2 = ball.radiusLog2();
        if (hasStalled && largestAngle().bitsToReduce > bits) {
            long enough = largestAngle().bitsToReduce + asked + SPARE_BITS;
            isAngleTooLarge = !allows(enough, asked);
            // A smaller angle may be what holds the radius up, so the precision still rises by steps.
            return isAngleTooLarge ? 0 : allows(2 * wanted, asked) ? wanted : enough;
        }
        boolean isAllowed = allows(wanted, asked);
        boolean needsForecast = !isAllowed || (bits >= MIN_BITS_FOR_FORECAST && Refinement.isRough(ball));
        long leap = needsForecast ? leap(ball, bits, asked) : 0;
        return Math.max(leap, isAllowed ? wanted : 0);
    }

    /**
     * Raises the precision of a long chain for as long as it loses all of its bits on the way. That costs less than the
     * chain's formula does, so it comes first. Returns the precision of the last try.
     */
    long makeUpForLoss(Ball first, long firstBits, long asked) {
        long bits = firstBits;
        for (Ball ball = first; ball.radiusLog2() > -Long.SIZE && Refinement.isRough(ball); ) {
            long next = bits < PROBE_BITS / 2 ? 3 * bits : leap(ball, bits, asked);
            if (next == 0) {
                break;
            }
            bits = next;
            ball = Evaluation.of(recipe, (int) bits);
        }
        return bits;
    }

    /** Returns a precision above {@code bits} that makes up for what a long chain loses, or 0 if there is none. */
    private long leap(Ball ball, long bits, long asked) {
        if (recipe.depth < Recipe.DEEP || loss() == 0) {
            return 0;
        }
        long leap = loss() + asked + SPARE_BITS;
        if (leap <= bits) {
            // The later part of the chain may lose faster than the part that was probed.
            boolean isAllLost = ball.radiusLog2() > -asked - Long.SIZE;
            leap = isAllLost && bits < 2 * leap ? bits + bits / 2 : 0;
        }
        return leap > 0 && leap <= MAX_BITS && cost(leap) <= Math.max(Effort.FOR_A_CHAIN, 2 * cost(asked)) ? leap : 0;
    }

    /** Returns why so much precision was needed, if there is a better reason than that digits cancel. */
    @Nullable
    String cause() {
        if (isAngleTooLarge) {
            return "an angle with " + digits(largestAngle().log2) + " digits before its point is too large to reduce";
        } else if (loss > SPARE_BITS + 3 * PROBE_BITS && cost(loss + SPARE_BITS) > Effort.FOR_A_CHAIN) {
            return "a chain of " + Int.of(recipe.depth).format(",") + " operations loses about " + digits(loss)
                    + " digits on its way";
        }
        return null;
    }

    private static String digits(long bits) {
        return Int.of((long) ((double) bits / Refinement.BITS_PER_DIGIT) + 1).format(",");
    }

    /** The loss is steady if twice the bits last about twice as far along the chain, or most of the way. */
    private long loss() {
        if (loss < 0) {
            long near = ChainEvaluation.reach(recipe, PROBE_BITS);
            long far = ChainEvaluation.reach(recipe, 2 * PROBE_BITS);
            boolean isSteady = near > 2 && 2 * far >= Math.min(3 * near, recipe.depth);
            loss = isSteady ? (2L * PROBE_BITS + PROBE_SLACK) * recipe.depth / far : 0;
        }
        return loss;
    }

    /** Returns the angle that takes the most precision to reduce. One that is not exact needs all its bits. */
    private Angle largestAngle() {
        Angle largest = new Angle(0, 0);
        for (Recipe node : nodes()) {
            if (node.operation == Operation.SIN || node.operation == Operation.COS || node.operation == Operation.TAN) {
                Ball angle = Evaluation.of(node.operand(), Signs.FIRST_BITS);
                long log2 = angle.lowerLog2();
                long bits = angle.isExact() ? Circular.leastPrecisionFor(log2) : log2;
                largest = bits > largest.bitsToReduce ? new Angle(log2, bits) : largest;
            }
        }
        return largest;
    }

    private double cost(long bits) {
        double total = 0;
        for (Recipe node : nodes()) {
            total += Effort.cost(node, bits);
        }
        return total;
    }

    private List<Recipe> nodes() {
        if (nodes == null) {
            nodes = recipe.nodes();
        }
        return nodes;
    }
}
