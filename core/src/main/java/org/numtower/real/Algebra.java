package org.numtower.real;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.work.Metering;
import org.numtower.real.Atom.Kind;
import org.numtower.real.Monomial.Factor;

/**
 * Products, quotients and powers of polynomials, for one question. Every rule keeps the value exactly. Equal values
 * often get equal polynomials, but nothing relies on that.
 *
 * <p>The work is bounded. An operand that is too long for what is left of the allowance is sealed: it becomes an atom.
 */
final class Algebra {
    private static final Fraction HALF = Fraction.of(1, 2);

    /** Products of two terms, of which each takes about {@link #COST_OF_A_TERM}. */
    private static final long ALLOWANCE = 200_000;

    private static final int COST_OF_A_TERM = 1000;

    /** Work this small is always done, so that a long recipe keeps its simple rules to the end. */
    private static final long TRIFLE = 8;

    private static final int DEEPEST_EXPANSION = 20;

    /** Each conjugate can double the terms of a numerator. */
    private static final int MAX_TERMS_RATIONALIZED = 5;

    private final CoprimeBase base;
    private final Map<Kind, Map<Polynomial, Atom>> known = new EnumMap<>(Kind.class);
    private int atoms;
    private long allowance;
    private int expansions;

    Algebra(CoprimeBase base, int nodes) {
        this.base = base;
        this.allowance = ALLOWANCE + TRIFLE * nodes;
    }

    /** Tells whether distinct products of roots of integers are known to be distinct numbers, and independent. */
    boolean hasCoprimeRadicands() {
        return base.isCoprime();
    }

    Atom atom(Kind kind, Polynomial argument) {
        Map<Polynomial, Atom> ofKind = known.computeIfAbsent(kind, unused -> new HashMap<>());
        Atom atom = ofKind.get(argument);
        if (atom == null) {
            atom = new Atom(atoms++, kind, argument.copy());
            ofKind.put(atom.argument, atom);
        }
        return atom;
    }

    /** Takes some work from the allowance, unless that would leave too little for later steps. */
    boolean affords(long terms) {
        if (terms > TRIFLE && terms > allowance / 4) {
            return false;
        }
        allowance -= terms;
        Metering.charge((double) terms * COST_OF_A_TERM);
        return true;
    }

    Polynomial seal(Polynomial p) {
        return p.weight() <= 1 ? p : Polynomial.of(atom(Kind.SEALED, p));
    }

    /** Returns a positive fraction as powers of coprime integers. */
    Map<Int, Long> factor(Fraction value) {
        Map<Int, Long> factors = new LinkedHashMap<>(base.factor(value.numerator()));
        if (!value.isInteger()) {
            base.factor(value.denominator()).forEach((factor, count) -> factors.put(factor, -count));
        }
        return factors;
    }

    Polynomial multiply(Polynomial p, Polynomial q) {
        return affords(p.weight() * q.weight()) ? product(p, q) : product(seal(p), seal(q));
    }

    /** Divides by a polynomial whose value is not zero. */
    Polynomial divide(Polynomial p, Polynomial q) {
        Fraction ratio = p.ratioTo(q);
        return ratio != null ? Polynomial.of(ratio) : multiply(p, power(q, Fraction.of(-1)));
    }

    Polynomial sqrt(Polynomial p) {
        return power(p, HALF);
    }

    /** The value of {@code p} is not zero if the exponent is negative, and is positive if it is not whole. */
    Polynomial power(Polynomial p, Fraction exponent) {
        if (exponent.isZero()) {
            return Polynomial.of(Fraction.ONE);
        } else if (p.isZero()) {
            return new Polynomial();
        } else if (p.size() == 1 && (exponent.isInteger() || p.leader().hasOnlyPositiveAtoms())) {
            Polynomial scale = power(p.coefficient(p.leader()), exponent);
            return p.leader().isOne()
                    ? scale
                    : multiply(scale, expand(p.leader().pow(exponent)));
        } else if (!exponent.isInteger()) {
            Polynomial root = exponent.denominator().testBit(0) ? null : denested(p);
            return root != null ? power(root, exponent.multiply(2)) : groupPower(p, p.content(), exponent);
        } else if (exponent.signum() < 0) {
            return power(reciprocal(p), exponent.negate());
        }
        Int count = exponent.numerator();
        if (count.bitLength() > Integer.SIZE) {
            return power(seal(p), exponent);
        }
        Polynomial power = p.copy();
        for (int bit = count.bitLength() - 2; bit >= 0; bit--) {
            power = multiply(power, power);
            power = count.testBit(bit) ? multiply(power, p) : power;
        }
        return power;
    }

    /** Multiplies by a monomial that is taken as it stands, so that a group in it can cancel before it is expanded. */
    Polynomial multiply(Polynomial p, Monomial monomial) {
        return multiply(p, Polynomial.of(Fraction.ONE, monomial));
    }

    private Polynomial power(Fraction constant, Fraction exponent) {
        if (exponent.isInteger()) {
            Fraction power = RecipeArithmetic.shortPower(constant, exponent.numerator());
            return power != null
                    ? Polynomial.of(power)
                    : Polynomial.of(Fraction.ONE, Monomial.of(atom(Kind.SEALED, Polynomial.of(constant)), exponent));
        }
        Monomial roots = Monomial.ONE;
        for (Map.Entry<Int, Long> factor : factor(constant).entrySet()) {
            Atom radicand = atom(Kind.RADICAND, Polynomial.of(Fraction.of(factor.getKey())));
            roots = roots.multiply(Monomial.of(radicand, exponent.multiply(factor.getValue())));
        }
        return expand(roots);
    }

    private Polynomial groupPower(Polynomial p, Fraction scale, Fraction exponent) {
        Atom group = atom(Kind.GROUP, p.times(scale.reciprocal()));
        group.isPositive |= !exponent.isInteger();
        return multiply(power(scale, exponent), expand(Monomial.of(group, exponent)));
    }

    // With x and y^2 rational, x + y is the square of sqrt((x + s)/2) + sign(y) sqrt((x - s)/2), for s^2 = x^2 - y^2.
    private @Nullable Polynomial denested(Polynomial p) {
        if (p.size() != 2 || !p.leader().isOne() || !isOfSquareRoots(p)) {
            return null;
        }
        Fraction x = p.coefficient(Monomial.ONE);
        Polynomial y = p.plus(Polynomial.of(x.negate()));
        Fraction square = multiply(y, y).constant();
        Fraction s =
                square == null ? null : x.pow(2).subtract(square).exactRoot(2).orElse(null);
        if (s == null) {
            return null;
        }
        return power(x.add(s).divide(2), HALF)
                .absorb(power(x.subtract(s).divide(2), HALF).times(y.leadingSign()));
    }

    // With b's square root as s, (x + y s)(x - y s) is free of s. The conjugate is not zero, since its monomials are
    // independent.
    private Polynomial reciprocal(Polynomial p) {
        if (p.size() > MAX_TERMS_RATIONALIZED || !isOfSquareRoots(p)) {
            return groupPower(p, p.content().multiply(p.leadingSign()), Fraction.of(-1));
        }
        Factor root = p.terms().lastKey().factors().get(0);
        Polynomial conjugate = new Polynomial();
        p.terms().forEach((monomial, c) -> conjugate.add(monomial.factors().contains(root) ? c.negate() : c, monomial));
        return multiply(conjugate, power(multiply(p, conjugate), Fraction.of(-1)));
    }

    private boolean isOfSquareRoots(Polynomial p) {
        for (Monomial monomial : p.terms().keySet()) {
            if (!monomial.only(factor -> !factor.exponent().equals(HALF)).isOne()) {
                return false;
            }
        }
        return p.isRadical() && hasCoprimeRadicands();
    }

    private Polynomial product(Polynomial p, Polynomial q) {
        Polynomial product = new Polynomial();
        for (Map.Entry<Monomial, Fraction> a : p.terms().entrySet()) {
            for (Map.Entry<Monomial, Fraction> b : q.terms().entrySet()) {
                Fraction coefficient = a.getValue().multiply(b.getValue());
                Monomial monomial = a.getKey().multiply(b.getKey());
                if (isExpanded(monomial)) {
                    product.add(coefficient, monomial);
                } else {
                    product.absorb(expand(monomial).times(coefficient));
                }
            }
        }
        return product;
    }

    /** Multiplies out the whole powers of a monomial's radicands and groups. */
    private Polynomial expand(Monomial monomial) {
        Monomial kept = monomial;
        List<Polynomial> wholes = new ArrayList<>();
        expansions++;
        for (Factor factor : monomial.factors()) {
            Atom atom = factor.atom();
            if (hasWholePart(factor) && (atom.kind == Kind.RADICAND || mayExpand(atom))) {
                Fraction whole = Fraction.of(factor.exponent().floor());
                wholes.add(atom.kind == Kind.RADICAND ? power(atom.constant(), whole) : power(atom.argument, whole));
                kept = kept.multiply(Monomial.of(atom, whole.negate()));
            }
        }
        Polynomial product = Polynomial.of(Fraction.ONE, kept);
        for (Polynomial whole : wholes) {
            product = multiply(product, whole);
        }
        expansions--;
        return product;
    }

    private static boolean isExpanded(Monomial monomial) {
        for (Factor factor : monomial.factors()) {
            if (hasWholePart(factor)) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasWholePart(Factor factor) {
        Kind kind = factor.atom().kind;
        return (kind == Kind.RADICAND && !factor.exponent().floor().isZero())
                || (kind == Kind.GROUP && factor.exponent().floor().signum() > 0);
    }

    private boolean mayExpand(Atom group) {
        return expansions < DEEPEST_EXPANSION && affords(TRIFLE + group.argument.size());
    }
}
