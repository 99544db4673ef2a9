package org.numtower.math;

import static org.numtower.math.FloatRange.exact;
import static org.numtower.math.FloatRange.standIn;

import org.numtower.Complex;
import org.numtower.Complex128;
import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Real;
import org.numtower.ieee.Hypotenuse;

/** The test of {@code isclose}: {@code |a - b| <= max(relative * max(|a|, |b|), absolute)}. */
final class Closeness {
    static final Real DEFAULT_RELATIVE = Float64.of(1e-9);
    static final Real DEFAULT_ABSOLUTE = Float64.of(0);

    private Closeness() {}

    static boolean holds(Complex a, Complex b, Real relative, Real absolute) {
        if (standIn(relative) < 0 || standIn(absolute) < 0) {
            throw new DomainException("a tolerance cannot be negative");
        } else if (FloatRange.needExactValues(a.real(), a.imag(), b.real(), b.imag(), relative, absolute)) {
            return holdsExactly(a, b, exact(relative), exact(absolute));
        }
        double ax = standIn(a.real());
        double ay = standIn(a.imag());
        double bx = standIn(b.real());
        double by = standIn(b.imag());
        if (ax == bx && ay == by) {
            return true;
        } else if (Complex128.of(ax, ay).isInfinite() || Complex128.of(bx, by).isInfinite()) {
            return false;
        }
        double distance = Hypotenuse.of(ax - bx, ay - by);
        return distance <= standIn(relative) * Math.max(Hypotenuse.of(ax, ay), Hypotenuse.of(bx, by))
                || distance <= standIn(absolute);
    }

    /** Compares the squares of the lengths, which are rational. */
    private static boolean holdsExactly(Complex a, Complex b, Fraction relative, Fraction absolute) {
        Fraction ax = exact(a.real());
        Fraction ay = exact(a.imag());
        Fraction bx = exact(b.real());
        Fraction by = exact(b.imag());
        Fraction distance = squares(ax.subtract(bx), ay.subtract(by));
        return distance.isAtMost(squares(ax, ay).multiply(relative.pow(2)))
                || distance.isAtMost(squares(bx, by).multiply(relative.pow(2)))
                || distance.isAtMost(absolute.pow(2));
    }

    private static Fraction squares(Fraction x, Fraction y) {
        return x.pow(2).add(y.pow(2));
    }
}
