package org.numtower.real;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.work.Metering;
import org.numtower.real.Atom.Kind;
import org.numtower.real.Monomial.Factor;

/**
 * How near to zero an algebraic formula can come without being zero, after Burnikel, Funke, Mehlhorn, Schirra and
 * Schmitt, "A separation bound for real algebraic expressions" (2001).
 *
 * <p>Write the value as U/L, with U and L algebraic integers of a field of degree at most D, whose conjugates are at
 * most u and l in size. If U is not zero its norm is at least 1, so |U/L| is at least 1/(u^(D - 1) l). And if U/L is a
 * fraction p/q in lowest terms, then q^D divides the norm of L, so q is at most l.
 *
 * <p>For a polynomial in atoms a = U(a)/L(a), let each atom's exponents lie from -N to P, two whole numbers. Take for L
 * the coefficients' common denominator times every L(a)^P U(a)^N. A term times L is then an integer times every
 * U(a)^(e + N) L(a)^(P - e). No exponent is negative, so that is an algebraic integer, and the sizes follow.
 *
 * <p>All sizes are binary logarithms, infinite for what is not known to be algebraic.
 */
final class SeparationBound {
    /** Covers the rounding errors of the doubles here, even over billions of terms. */
    private static final double SAFETY = 1 + 1e-5;

    private static final Height UNKNOWN = new Height(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final Map<Atom, Height> heights = new HashMap<>();

    /** The atoms that the value depends on, by their numbers. */
    private final TreeMap<Integer, Atom> atoms = new TreeMap<>();

    /** For each atom, the degree of a root of it of which all of its powers here are whole powers. */
    private final Map<Atom, Int> degrees = new HashMap<>();

    private final Set<Monomial> radicals = new HashSet<>();
    private final Height height;

    private record Height(double u, double l) {}

    SeparationBound(Polynomial formula) {
        height = gather(formula) ? heightOfAll(formula) : UNKNOWN;
    }

    /** Returns a {@code b} such that the value is zero or at least {@code 2^-b} in size. */
    double bits() {
        return orInfinity(((degree() - 1) * height.u + height.l) * SAFETY + 1);
    }

    /** Returns a {@code b} such that the value is irrational or has a denominator of at most {@code 2^b}. */
    double denominatorBits() {
        return orInfinity(height.l * SAFETY + 1);
    }

    /** Finds the atoms, from the outside in, and tells whether all of them are algebraic. */
    private boolean gather(Polynomial formula) {
        note(formula);
        for (Map.Entry<Integer, Atom> entry = atoms.lastEntry();
                entry != null;
                entry = atoms.lowerEntry(entry.getKey())) {
            Atom atom = entry.getValue();
            if (atom.kind == Kind.GROUP || atom.kind == Kind.SEALED) {
                note(atom.argument);
            } else if (atom.kind != Kind.RADICAND && atom.kind != Kind.SINE_OF_PI) {
                return false;
            }
        }
        return true;
    }

    private void note(Polynomial p) {
        for (Monomial monomial : p.terms().keySet()) {
            radicals.add(monomial.only(factor -> factor.atom().kind == Kind.RADICAND));
            for (Factor factor : monomial.factors()) {
                atoms.put(factor.atom().number, factor.atom());
                degrees.merge(factor.atom(), factor.exponent().denominator(), Int::lcm);
            }
        }
    }

    private double degree() {
        double byRadicand = 1;
        double others = 1;
        // Every sin(r pi) is a polynomial in cos(pi/n), if n is a common denominator of the numbers 1/2 - r.
        Int n = Int.ONE;
        for (Map.Entry<Atom, Int> entry : degrees.entrySet()) {
            Atom atom = entry.getKey();
            if (atom.kind == Kind.RADICAND) {
                byRadicand *= entry.getValue().doubleValue();
            } else {
                others *= entry.getValue().doubleValue();
            }
            if (atom.kind == Kind.SINE_OF_PI) {
                n = n.lcm(Fraction.of(1, 2).subtract(atom.constant()).denominator());
            }
        }
        // The field is also made by adjoining each product of roots whole, which is less if they are few.
        double byProduct = 1;
        for (Monomial radical : radicals) {
            Int order = Int.ONE;
            for (Factor factor : radical.factors()) {
                order = order.lcm(factor.exponent().denominator());
            }
            byProduct *= order.doubleValue();
        }
        return Math.min(byRadicand, byProduct) * others * n.doubleValue();
    }

    private Height heightOfAll(Polynomial formula) {
        for (Atom atom : atoms.values()) {
            // Twice the sine of a rational multiple of pi is a sum of two roots of unity.
            heights.put(atom, atom.kind == Kind.SINE_OF_PI ? new Height(1, 1) : heightOf(atom.argument));
        }
        return heightOf(formula);
    }

    private Height heightOf(Polynomial p) {
        Map<Atom, Double> highest = new HashMap<>();
        Map<Atom, Double> lowest = new HashMap<>();
        Int denominator = Int.ONE;
        double largestTerm = 0;
        for (Map.Entry<Monomial, Fraction> term : p.terms().entrySet()) {
            Fraction coefficient = term.getValue();
            Metering.charge(Effort.arithmetic(Fraction.of(denominator), coefficient));
            denominator = denominator.lcm(coefficient.denominator());
            double size = coefficient.numerator().abs().bitLength()
                    - coefficient.denominator().bitLength()
                    + 1;
            for (Factor factor : term.getKey().factors()) {
                Height ofAtom = heightOf(factor.atom());
                size += factor.exponent().doubleValue() * (ofAtom.u - ofAtom.l);
                highest.merge(factor.atom(), Math.max(factor.exponent().ceil().doubleValue(), 0), Math::max);
                lowest.merge(factor.atom(), Math.min(factor.exponent().floor().doubleValue(), 0), Math::min);
            }
            largestTerm = Math.max(largestTerm, size);
        }
        double l = denominator.subtract(1).bitLength();
        for (Atom atom : highest.keySet()) {
            l += highest.get(atom) * heightOf(atom).l - lowest.getOrDefault(atom, 0.0) * heightOf(atom).u;
        }
        return new Height(l + largestTerm + Math.log(Math.max(p.size(), 1)) / Math.log(2), l);
    }

    private Height heightOf(Atom atom) {
        return Objects.requireNonNull(heights.get(atom));
    }

    /** Infinity times zero is NaN. */
    private static double orInfinity(double bits) {
        return Double.isNaN(bits) ? Double.POSITIVE_INFINITY : bits;
    }
}
