package org.numtower.real;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;

/** A product of rational powers of atoms, in the order of their numbers. No exponent is zero. */
record Monomial(List<Factor> factors) implements Comparable<Monomial> {
    static final Monomial ONE = new Monomial(List.of());

    record Factor(Atom atom, Fraction exponent) {}

    static Monomial of(Atom atom, Fraction exponent) {
        return exponent.isZero() ? ONE : new Monomial(List.of(new Factor(atom, exponent)));
    }

    Monomial multiply(Monomial other) {
        List<Factor> product = new ArrayList<>(factors.size() + other.factors.size());
        int next = 0;
        for (Factor factor : factors) {
            while (next < other.factors.size() && other.factors.get(next).atom.number < factor.atom.number) {
                product.add(other.factors.get(next++));
            }
            if (next < other.factors.size() && other.factors.get(next).atom.equals(factor.atom)) {
                Fraction exponent = factor.exponent.add(other.factors.get(next++).exponent);
                product.addAll(of(factor.atom, exponent).factors);
            } else {
                product.add(factor);
            }
        }
        product.addAll(other.factors.subList(next, other.factors.size()));
        return new Monomial(product);
    }

    /** Raises this to a power that is not zero. */
    Monomial pow(Fraction exponent) {
        List<Factor> power = new ArrayList<>(factors.size());
        for (Factor factor : factors) {
            power.add(new Factor(factor.atom, factor.exponent.multiply(exponent)));
        }
        return new Monomial(power);
    }

    /** Returns the product of the factors that pass a test. */
    Monomial only(Predicate<Factor> test) {
        List<Factor> kept = new ArrayList<>(factors);
        kept.removeIf(test.negate());
        return new Monomial(kept);
    }

    boolean isOne() {
        return factors.isEmpty();
    }

    /** Returns the atom that this is the first power of, if it is so simple. */
    @Nullable
    Atom asAtom() {
        return factors.size() == 1 && factors.get(0).exponent.equals(Fraction.ONE) ? factors.get(0).atom : null;
    }

    /** Returns the same, if the atom is of a given kind. */
    @Nullable
    Atom asAtom(Atom.Kind kind) {
        Atom atom = asAtom();
        return atom != null && atom.kind == kind ? atom : null;
    }

    /** Returns an atom's exponent, which is zero if the atom is absent. */
    Fraction exponentOf(Atom atom) {
        for (Factor factor : factors) {
            if (factor.atom.equals(atom)) {
                return factor.exponent;
            }
        }
        return Fraction.ZERO;
    }

    /** Takes one from the exponent of an atom. */
    Monomial without(Atom atom) {
        return multiply(of(atom, Fraction.of(-1)));
    }

    boolean isAlgebraic() {
        for (Factor factor : factors) {
            if (!factor.atom.isAlgebraic) {
                return false;
            }
        }
        return true;
    }

    boolean hasOnlyPositiveAtoms() {
        for (Factor factor : factors) {
            if (!factor.atom.isPositive) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether this is made of roots of integers alone. */
    boolean isRadical() {
        for (Factor factor : factors) {
            if (!factor.atom.isSimpleRadicand()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int compareTo(Monomial other) {
        int order = Integer.compare(factors.size(), other.factors.size());
        for (int i = 0; order == 0 && i < factors.size(); i++) {
            Factor mine = factors.get(i);
            Factor theirs = other.factors.get(i);
            order = Integer.compare(mine.atom.number, theirs.atom.number);
            order = order != 0 ? order : mine.exponent.compareTo(theirs.exponent);
        }
        return order;
    }
}
