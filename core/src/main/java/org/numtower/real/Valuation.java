package org.numtower.real;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.numtower.Fraction;
import org.numtower.ball.Ball;
import org.numtower.ball.Constants;
import org.numtower.ball.Exponentials;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Metering;
import org.numtower.real.Atom.Kind;
import org.numtower.real.Monomial.Factor;

/** Balls around the values of one {@link Algebra}'s polynomials, at one precision. */
final class Valuation {
    private final int bits;
    private final Map<Atom, Ball> atoms = new HashMap<>();

    Valuation(int bits) {
        this.bits = bits;
    }

    Ball of(Polynomial p) {
        Collection<Atom> needed = newAtomsOf(p);
        if (Metering.isEnabled()) {
            Metering.charge(cost(p));
        }
        for (Atom atom : needed) {
            Cancellation.check();
            atoms.put(atom, of(atom));
        }
        return sum(p);
    }

    /** Returns the work that {@link #of(Polynomial)} would take. */
    double cost(Polynomial p) {
        double cost = costOfSum(p);
        for (Atom atom : newAtomsOf(p)) {
            cost += costOfSum(atom.argument) + Effort.cost(operationOf(atom), bits);
        }
        return cost;
    }

    /** Returns the atoms that a polynomial rests on and that have no ball yet, each after those in its argument. */
    private Collection<Atom> newAtomsOf(Polynomial p) {
        TreeMap<Integer, Atom> found = new TreeMap<>();
        note(p, found);
        for (Map.Entry<Integer, Atom> entry = found.lastEntry();
                entry != null;
                entry = found.lowerEntry(entry.getKey())) {
            note(entry.getValue().argument, found);
        }
        return found.values();
    }

    private void note(Polynomial p, Map<Integer, Atom> found) {
        for (Monomial monomial : p.terms().keySet()) {
            for (Factor factor : monomial.factors()) {
                if (!atoms.containsKey(factor.atom())) {
                    found.put(factor.atom().number, factor.atom());
                }
            }
        }
    }

    private Ball of(Atom atom) {
        Ball x = sum(atom.argument);
        Ball argument = atom.kind == Kind.SINE_OF_PI ? x.multiply(Constants.pi(bits), bits) : x;
        return Evaluation.apply(operationOf(atom), argument, Ball.ZERO, bits);
    }

    /** An atom that is its own argument adds zero to it. */
    private static Operation operationOf(Atom atom) {
        return switch (atom.kind) {
            case RADICAND, GROUP, SEALED -> Operation.ADD;
            case SINE_OF_PI, SIN -> Operation.SIN;
            case PI -> Operation.PI;
            case EXP -> Operation.EXP;
            case LOG -> Operation.LOG;
            case ASIN -> Operation.ASIN;
            case ATAN -> Operation.ATAN;
            case ABS -> Operation.ABS;
            case GAMMA -> Operation.GAMMA;
            case ERFC -> Operation.ERFC;
        };
    }

    private Ball sum(Polynomial p) {
        Ball sum = Ball.ZERO;
        for (Map.Entry<Monomial, Fraction> term : p.terms().entrySet()) {
            Ball product = Balls.of(term.getValue(), bits);
            for (Factor factor : term.getKey().factors()) {
                Ball base = Objects.requireNonNull(atoms.get(factor.atom()));
                Fraction exponent = factor.exponent();
                Ball power = Evaluation.isShort(exponent)
                        ? Evaluation.power(base, exponent, bits)
                        : Exponentials.pow(base, Balls.of(exponent, bits), bits);
                product = product.multiply(power, bits);
            }
            sum = sum.add(product, bits);
        }
        return sum;
    }

    private double costOfSum(Polynomial p) {
        double cost = 0;
        for (Map.Entry<Monomial, Fraction> term : p.terms().entrySet()) {
            cost += Effort.cost(term.getValue(), bits);
            for (Factor factor : term.getKey().factors()) {
                Fraction exponent = factor.exponent();
                cost += exponent.equals(Fraction.ONE)
                        ? Effort.product(bits)
                        : Effort.costOfPower(Evaluation.isShort(exponent) ? exponent : null, bits);
            }
        }
        return cost;
    }
}
