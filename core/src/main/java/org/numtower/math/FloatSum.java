package org.numtower.math;

import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Real;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;
import org.numtower.statistics.ExactSum;

/** The state of {@code fsum}: an exact sum, with the errors that Python raises for a partial sum or an infinity. */
final class FloatSum {
    /** A term beyond the range of doubles is kept to so many binary places, which is far below the least double. */
    private static final int WIDE_PLACES = 1280;

    private ExactSum floats = new ExactSum();

    /** About the most that the sum of the floats can be in magnitude. It spares rounding that sum after each term. */
    private double bound;

    /** The sum of the terms beyond the range of doubles, times 2^WIDE_PLACES. */
    private Int wide = Int.ZERO;

    private double infinities;
    private boolean hasNaN;

    void add(Real term) {
        double x = term.doubleValue();
        if (FloatRange.isBeyond(term)) {
            Fraction exact = FloatRange.exact(term);
            Int kept = exact.numerator().abs().shiftLeft(WIDE_PLACES).floorDivide(exact.denominator());
            wide = exact.signum() < 0 ? wide.subtract(kept) : wide.add(kept);
        } else if (Double.isFinite(x)) {
            addFinite(x);
        } else {
            hasNaN |= Double.isNaN(x);
            infinities += Double.isNaN(x) ? 0 : x;
            floats = new ExactSum(); // As in Python, what came before can no longer overflow.
        }
    }

    private void addFinite(double term) {
        floats.add(term);
        bound += Math.abs(term);
        if (bound > Double.MAX_VALUE / 2) {
            Metering.charge(4 * Steps.CALL);
            bound = Math.abs(floats.doubleValue());
            if (Double.isInfinite(bound)) {
                throw FloatRange.overflow("fsum");
            }
        }
    }

    Float64 rounded() {
        if (Double.isNaN(infinities)) {
            throw new DomainException("fsum() cannot add inf and -inf");
        } else if (hasNaN || infinities != 0) {
            return Float64.of(hasNaN ? Double.NaN : infinities);
        }
        Fraction sum = floats.toFraction();
        if (!wide.isZero()) {
            sum = sum.add(Fraction.of(wide, Int.ONE.shiftLeft(WIDE_PLACES)));
        }
        return FloatRange.checked("fsum", sum.doubleValue());
    }
}
