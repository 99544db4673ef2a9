package org.numtower.real;

import java.util.Map;
import java.util.Objects;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.real.Atom.Kind;

/**
 * The addition formulas of the circular functions. They bring a polynomial in sines and cosines to a sum in which each
 * term has at most one of them, as writing them in exponentials would, but every number stays real.
 *
 * <p>An angle is split into a rational multiple of pi, multiples of arc sines and arc tangents, and a rest. Each part
 * gives a point on the unit circle, and the angle's own point is the product of those. The only roots taken are cosines
 * of angles strictly between -pi/2 and pi/2, which are positive.
 */
final class AngleSums extends Sines {
    /** An arc is multiplied out if its coefficient's numerator has at most so many bits... */
    private static final int MAX_BITS_IN_A_MULTIPLE = 20;

    /** ...and its denominator divides this. */
    private static final Int MAX_DENOMINATOR = Int.of(8);

    /** The cosine and the sine of one angle. */
    private record Point(Polynomial cos, Polynomial sin) {}

    private AngleSums(Algebra algebra) {
        super(algebra);
    }

    /** Returns the rules for an algebra, which then writes its products of sines as sums. */
    static AngleSums installedIn(Algebra algebra) {
        AngleSums sums = new AngleSums(algebra);
        algebra.combineSines(sums::product);
        return sums;
    }

    // sin a sin b = (cos(a - b) - cos(a + b)) / 2.
    private Polynomial product(Atom first, Atom second) {
        Polynomial a = angleOf(first);
        Polynomial b = angleOf(second);
        return cos(a.plus(b.times(-1))).plus(cos(a.plus(b)).times(-1)).times(HALF);
    }

    private Polynomial angleOf(Atom sine) {
        return sine.kind == Kind.SINE_OF_PI ? pi(sine.constant()) : sine.argument;
    }

    @Override
    Polynomial sin(Polynomial x) {
        Fraction halfTurns = x.coefficient(pi);
        Polynomial arcs = x.only(monomial -> isMultipleOfArc(x.coefficient(monomial), monomial));
        Polynomial rest = x.plus(pi(halfTurns.negate())).absorb(arcs.times(-1));
        if (arcs.isZero() && (rest.isZero() || halfTurns.multiply(2).isInteger())) {
            return super.sin(x);
        }
        Point point = sum(pointAt(pi(halfTurns)), pointAt(rest));
        for (Map.Entry<Monomial, Fraction> term : arcs.terms().entrySet()) {
            point = sum(
                    point, multiple(pointAt(Objects.requireNonNull(term.getKey().asAtom())), term.getValue()));
        }
        return point.sin;
    }

    private static boolean isMultipleOfArc(Fraction coefficient, Monomial monomial) {
        Atom atom = monomial.asAtom();
        return atom != null
                && atom.isArc()
                && coefficient.numerator().bitLength() <= MAX_BITS_IN_A_MULTIPLE
                && MAX_DENOMINATOR.floorMod(coefficient.denominator()).isZero();
    }

    /** Returns the point of an angle that is not split any further. */
    private Point pointAt(Polynomial angle) {
        return new Point(super.sin(angle.plus(pi(HALF))), super.sin(angle));
    }

    // An arc lies strictly between -pi/2 and pi/2, so its cosine is the positive root in either formula:
    // cos asin y = sqrt(1 - y^2), and cos atan y = 1 / sqrt(1 + y^2).
    private Point pointAt(Atom arc) {
        Polynomial y = arc.argument;
        if (arc.kind == Kind.ASIN) {
            return new Point(algebra.sqrt(algebra.square(y).times(-1).plus(1)), y);
        }
        Polynomial cos = algebra.power(algebra.square(y).plus(1), HALF.negate());
        return new Point(cos, algebra.multiply(y, cos));
    }

    /** Returns the point of a multiple of an arc, whose denominator is a power of two. */
    private Point multiple(Point arc, Fraction coefficient) {
        // All halving comes first, while the angle is still between -pi/2 and pi/2.
        Point unit = arc;
        for (int parts = coefficient.denominator().intValue(); parts > 1; parts /= 2) {
            unit = half(unit);
        }
        Int count = coefficient.numerator().abs();
        Point point = unit;
        for (int bit = count.bitLength() - 2; bit >= 0; bit--) {
            point = sum(point, point);
            point = count.testBit(bit) ? sum(point, unit) : point;
        }
        return coefficient.signum() < 0 ? new Point(point.cos, point.sin.times(-1)) : point;
    }

    // For |a| < pi, cos(a/2) is positive. So it is sqrt((1 + cos a)/2), and sin(a/2) = sin a / (2 cos(a/2)).
    private Point half(Point a) {
        Polynomial cos = algebra.sqrt(a.cos.plus(1).times(HALF));
        return new Point(cos, algebra.divide(a.sin, cos).times(HALF));
    }

    // cos(a + b) = cos a cos b - sin a sin b, and sin(a + b) = sin a cos b + cos a sin b.
    private Point sum(Point a, Point b) {
        return new Point(
                algebra.multiply(a.cos, b.cos)
                        .plus(algebra.multiply(a.sin, b.sin).times(-1)),
                algebra.multiply(a.sin, b.cos).plus(algebra.multiply(a.cos, b.sin)));
    }
}
