package org.numtower.real;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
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

    /** The allowance counts products of two terms, of which each takes about so many steps. */
    private static final int COST_OF_A_TERM = 1000;

    /** Work this small is always done, so that a long recipe keeps its simple rules to the end. */
    private static final long TRIFLE = 8;

    private static final int MAX_EXPANSION_DEPTH = 20;

    /** Each conjugate can double the terms of a numerator. */
    private static final int MAX_TERMS_RATIONALIZED = 5;

    /** A higher power of a sine is not written as a sum. */
    private static final int MAX_POWER_OF_A_SINE = 1024;

    private final CoprimeBase base;
    private final Map<Kind, Map<Polynomial, Atom>> known = new EnumMap<>(Kind.class);
    private int atoms;
    private long allowance;
    private int expansions;
    private boolean hasRunOut;
    private @Nullable BiFunction<Atom, Atom, Polynomial> productOfSines;
    private @Nullable Valuation valuation;

    Algebra(CoprimeBase base, long allowance, int nodes) {
        this.base = base;
        this.allowance = allowance + TRIFLE * nodes;
    }

    /** Tells whether distinct products of roots of integers are known to be distinct numbers, and independent. */
    boolean hasCoprimeRadicands() {
        return base.isCoprime();
    }

    /** From now on, writes each product of two sines of one kind as the sum that a rule gives for it. */
    void combineSines(BiFunction<Atom, Atom, Polynomial> rule) {
        productOfSines = rule;
    }

    /** Returns the first digits of this algebra's polynomials. */
    Valuation valuation() {
        if (valuation == null) {
            valuation = new Valuation(Signs.SECOND_BITS);
        }
        return valuation;
    }

    /** Tells whether some work has been refused for want of allowance. */
    boolean hasRunOut() {
        return hasRunOut;
    }

    boolean hasAtomOf(Kind kind) {
        return known.containsKey(kind);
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
            hasRunOut = true;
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
        return affords(p.workOfProduct(q)) ? product(p, q) : product(seal(p), seal(q));
    }

    /** Divides by a polynomial whose value is not zero. */
    Polynomial divide(Polynomial p, Polynomial q) {
        Fraction ratio = p.ratioTo(q);
        return ratio != null ? Polynomial.of(ratio) : multiply(p, power(q, Fraction.of(-1)));
    }

    Polynomial square(Polynomial p) {
        return multiply(p, p);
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
        return count.bitLength() > Integer.SIZE ? power(seal(p), exponent) : multiplyOut(p, count);
    }

    private Polynomial multiplyOut(Polynomial p, Int count) {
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

    /** Multiplies out the whole powers of a monomial's radicands and groups, and its sines if they are combined. */
    private Polynomial expand(Monomial monomial) {
        Monomial kept = monomial;
        List<Polynomial> wholes = new ArrayList<>();
        expansions++;
        for (Factor factor : monomial.factors()) {
            Polynomial whole = wholePower(factor);
            if (whole != null) {
                wholes.add(whole);
                kept = kept.multiply(Monomial.of(
                        factor.atom(), Fraction.of(factor.exponent().floor().negate())));
            }
        }
        Polynomial product = withSinesCombined(kept);
        for (Polynomial whole : wholes) {
            product = multiply(product, whole);
        }
        expansions--;
        return product;
    }

    /** Returns an atom to the floor of its exponent, if that is to be multiplied out. */
    private @Nullable Polynomial wholePower(Factor factor) {
        Atom atom = factor.atom();
        Int whole = factor.exponent().floor();
        if (hasWholePart(factor) && atom.kind == Kind.RADICAND) {
            return power(atom.constant(), Fraction.of(whole));
        } else if (hasWholePart(factor) && mayExpand(atom)) {
            return power(atom.argument, Fraction.of(whole));
        }
        return countOfSines(factor) > 2 && mayExpand(atom) ? multiplyOut(Polynomial.of(atom), whole) : null;
    }

    private Polynomial withSinesCombined(Monomial monomial) {
        List<Atom> pair = pairOfSines(monomial);
        if (productOfSines == null || pair.isEmpty() || !mayExpand(pair.get(0))) {
            return Polynomial.of(Fraction.ONE, monomial);
        }
        return multiply(
                productOfSines.apply(pair.get(0), pair.get(1)),
                monomial.without(pair.get(0)).without(pair.get(1)));
    }

    /** Returns two sines of one kind that are to be combined, which may be the same one, or else none. */
    private List<Atom> pairOfSines(Monomial monomial) {
        Map<Kind, Atom> first = null;
        for (Factor factor : monomial.factors()) {
            int count = countOfSines(factor);
            if (count > 1) {
                return List.of(factor.atom(), factor.atom());
            } else if (count == 1) {
                first = first == null ? new EnumMap<>(Kind.class) : first;
                Atom partner = first.put(factor.atom().kind, factor.atom());
                if (partner != null) {
                    return List.of(partner, factor.atom());
                }
            }
        }
        return List.of();
    }

    /** Returns how many whole sines a factor offers for combining. */
    private int countOfSines(Factor factor) {
        if (productOfSines == null
                || !factor.atom().isSine()
                || factor.exponent().signum() < 0) {
            return 0;
        }
        Int whole = factor.exponent().floor();
        return whole.compareTo(Int.of(MAX_POWER_OF_A_SINE)) <= 0 ? whole.intValue() : 0;
    }

    private boolean isExpanded(Monomial monomial) {
        for (Factor factor : monomial.factors()) {
            if (hasWholePart(factor)) {
                return false;
            }
        }
        return pairOfSines(monomial).isEmpty();
    }

    private static boolean hasWholePart(Factor factor) {
        Kind kind = factor.atom().kind;
        return (kind == Kind.RADICAND && !factor.exponent().floor().isZero())
                || (kind == Kind.GROUP && factor.exponent().floor().signum() > 0);
    }

    private boolean mayExpand(Atom atom) {
        return expansions < MAX_EXPANSION_DEPTH && affords(TRIFLE + atom.argument.size());
    }
}
