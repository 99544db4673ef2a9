package org.numtower.formula.value;

import java.util.Optional;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Inexact;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Relation;
import org.numtower.real.ExactReal;

/** Exact mode's operators. A result is rational wherever it can be, and a whole fraction is an integer. */
public class ExactArithmetic extends RationalArithmetic {
    public static final String FLOAT_BESIDE_EXACT =
            "this compares a float with an exact number that no float equals; round both, use isclose, or turn digits on";

    public ExactArithmetic(State state) {
        super(state);
    }

    @Override
    public Object settle(Object value) {
        return super.settle(value instanceof Fraction fraction && fraction.isInteger() ? fraction.numerator() : value);
    }

    @Override
    public boolean mergesRationals() {
        return true;
    }

    /** A number beyond the range of floats keeps its value. */
    @Override
    public Real toFloatOperand(Object value) {
        if (WideArithmetic.isWide(value)
                || (Decimals.isFiniteAndNotZero(value) && WideArithmetic.isOutOfRange(Values.toDouble(value)))) {
            WideArithmetic.charge(value, meter());
            return WideArithmetic.exactly(value);
        }
        return super.toFloatOperand(value);
    }

    @Override
    public boolean roundsOnce() {
        return true;
    }

    /** No float equals 7/10, so a test for that always fails. An order is in doubt only for the nearest float. */
    @Override
    public boolean mayMislead(Relation relation, Object left, Object right) {
        if (!((left instanceof Float64 ? left : right) instanceof Float64 number
                        && (left instanceof Float64 ? right : left) instanceof Rational exact)
                || !relation.comparesValues()
                || !number.isFinite()
                || Magnitudes.bitLength(exact) > Double.MAX_EXPONENT) {
            return false;
        }

        boolean isEquality = relation == Relation.EQUAL || relation == Relation.NOT_EQUAL;
        return (isEquality || exact.doubleValue() == number.doubleValue()) && NearestFloat.wouldRound(exact);
    }

    @Override
    public Sequence divMod(Object left, Object right) {
        return left instanceof Real a && right instanceof Real b && isWideBesideFloat(a, b)
                ? Sequence.pair(apply(Infix.FLOOR_DIVIDE, a, b), apply(Infix.MODULO, a, b))
                : super.divMod(left, right);
    }

    @Override
    Numeric applyToRationals(Infix operator, Rational left, Rational right) {
        return operator == Infix.POWER ? power(left, right) : super.applyToRationals(operator, left, right);
    }

    @Override
    Numeric applyToMixed(Infix operator, Numeric left, Numeric right) {
        return isWideBesideFloat(left, right)
                ? WideArithmetic.apply(operator, left, right, meter())
                : super.applyToMixed(operator, left, right);
    }

    private static boolean isWideBesideFloat(Numeric left, Numeric right) {
        return left instanceof Inexact
                ? WideArithmetic.isWide(right)
                : right instanceof Inexact && WideArithmetic.isWide(left);
    }

    /** The root comes first: it is no longer than the base, and it decides whether the limit on digits applies. */
    private Numeric power(Rational base, Rational exponent) {
        if (!(exponent instanceof Int)) {
            meter().charge(Cost.RADIX, base);
        }
        Optional<Fraction> root = exponent instanceof Int
                ? Optional.of(base.toFraction())
                : base.toFraction().exactPow(Fraction.of(Int.ONE, exponent.denominator()));
        if (root.isPresent()) {
            return super.applyToRationals(Infix.POWER, root.get(), exponent.numerator());
        } else if (base.signum() > 0 && !digitsMode().isOn()) {
            admit(Infix.POWER, base, exponent);
            if (NearestFloat.of(() -> ExactReal.of(base).pow(exponent), meter()) instanceof Float64 nearest) {
                return nearest;
            }
        }
        boolean isFloat = !digitsMode().isOn() || base.signum() < 0;
        return isFloat && (WideArithmetic.isWide(base) || WideArithmetic.isWide(exponent))
                ? WideArithmetic.apply(Infix.POWER, base, exponent, meter())
                : super.applyToRationals(Infix.POWER, base, exponent);
    }
}
