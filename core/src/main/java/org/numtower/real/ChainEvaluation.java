package org.numtower.real;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.ball.Ball;

/** Computes long digits of a long chain. Kept for every node, they would fill the heap. */
final class ChainEvaluation extends Fold<Ball> {
    /** The levels at the end of a chain that keep their balls, for a loop that goes on from there. */
    private static final int LEVELS_KEPT = 64;

    private final Recipe chain;
    private final int bits;

    /** A probe neither uses nor keeps any ball, so that it shows what the whole chain does at one precision. */
    private final boolean isProbe;

    private int reach;

    private ChainEvaluation(Recipe chain, int bits, boolean isProbe) {
        this.chain = chain;
        this.bits = bits;
        this.isProbe = isProbe;
    }

    static Ball of(Recipe chain, int bits) {
        return Objects.requireNonNull(new ChainEvaluation(chain, bits, false).over(chain));
    }

    /** Returns the greatest depth at which a node still has some good bits, if the chain starts with so many. */
    static int reach(Recipe chain, int bits) {
        ChainEvaluation probe = new ChainEvaluation(chain, bits, true);
        probe.over(chain);
        return probe.reach;
    }

    @Override
    @Nullable
    Ball atHand(Recipe node) {
        Ball ball = isProbe && node.fraction() == null ? null : Evaluation.atHand(node, bits);
        return ball == null ? null : Evaluation.asOperand(ball, bits);
    }

    @Override
    Ball compute(Recipe node, @Nullable Ball left, @Nullable Ball right) {
        Fraction given = node.given;
        Ball ball = given != null ? Evaluation.of(given, bits) : Evaluation.compute(node, left, right, bits);
        reach = Refinement.isRough(ball) ? reach : Math.max(reach, node.depth);
        boolean isUsedAgain = chain.depth - node.depth < LEVELS_KEPT || (node.depth < LEVELS_KEPT && isShared(node));
        if (isUsedAgain && !isProbe) {
            Evaluation.remember(node, ball, bits);
        }
        return ball;
    }
}
