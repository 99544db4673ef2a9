package org.numtower.math;

import java.util.Arrays;
import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Real;

/** The state of {@code fsum}: an exact sum, held as doubles whose bits do not overlap (Shewchuk's expansion). */
final class FloatSum {
    /** A term beyond the range of doubles is kept to so many binary places, which is far below the least double. */
    private static final int WIDE_PLACES = 1280;

    /** The smallest first. */
    private double[] parts = new double[Long.BYTES];

    private int count;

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
            count = 0; // As in Python, what came before can no longer overflow.
        }
    }

    private void addFinite(double term) {
        double carry = term;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            double sum = carry + parts[i];
            double error = Math.abs(carry) >= Math.abs(parts[i]) ? parts[i] - (sum - carry) : carry - (sum - parts[i]);
            if (error != 0) {
                parts[kept++] = error;
            }
            carry = sum;
        }
        if (!Double.isFinite(carry)) {
            throw FloatRange.overflow("fsum");
        } else if (kept == parts.length) {
            parts = Arrays.copyOf(parts, 2 * kept);
        }
        parts[kept] = carry;
        count = kept + 1;
    }

    Float64 rounded() {
        if (Double.isNaN(infinities)) {
            throw new DomainException("fsum() cannot add inf and -inf");
        } else if (hasNaN || infinities != 0) {
            return Float64.of(hasNaN ? Double.NaN : infinities);
        }
        Fraction sum = wide.isZero() ? Fraction.ZERO : Fraction.of(wide, Int.ONE.shiftLeft(WIDE_PLACES));
        for (int i = 0; i < count; i++) {
            sum = sum.add(Fraction.from(parts[i]));
        }
        return FloatRange.checked("fsum", sum.doubleValue());
    }
}
