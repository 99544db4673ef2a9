package org.numtower.formula.math;

import org.jspecify.annotations.Nullable;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;
import org.numtower.statistics.ExactSum;

/** {@code math.sumprod}: pairs of rationals are summed exactly, and so is a run of pairs that hold floats. */
public final class DotProduct {
    private DotProduct() {}

    /** Returns the sum of the products of pairs, such as {@code zip} gives. */
    public static Object of(Items zipped, Arithmetic arithmetic) {
        Terms pairs = new Terms(zipped);
        Products exact = new Products(pairs, arithmetic);
        Object total = new Terms(exact).sumOfRationals();
        // As in CPython, floats get their extra precision only if nothing but integers came before them.
        if (total instanceof Int && !exact.hasFraction && isAtFloatPair(pairs)) {
            ExactSum sum = new ExactSum();
            arithmetic.meter().charge(Steps.CALL);
            while (isAtFloatPair(pairs)) {
                Sequence pair = (Sequence) pairs.next();
                sum.addProduct(Values.toDouble(pair.get(0)), Values.toDouble(pair.get(1)));
            }
            total = arithmetic.apply(Infix.ADD, total, Float64.of(sum.doubleValue()));
        }
        while (pairs.hasNext()) {
            total = arithmetic.apply(Infix.ADD, total, nextProduct(pairs, arithmetic));
        }
        return total;
    }

    private static Object nextProduct(Terms pairs, Arithmetic arithmetic) {
        Sequence pair = (Sequence) pairs.next();
        return arithmetic.apply(Infix.MULTIPLY, pair.get(0), pair.get(1));
    }

    /** Tells whether a float and a float or an integer come next, with a finite product. */
    private static boolean isAtFloatPair(Terms pairs) {
        if (!(pairs.peek() instanceof Sequence pair)) {
            return false;
        }
        Object a = Values.widened(pair.get(0));
        Object b = Values.widened(pair.get(1));
        boolean hasFloat = a instanceof Float64
                ? b instanceof Float64 || b instanceof Int
                : a instanceof Int && b instanceof Float64;
        return hasFloat && Double.isFinite(((Real) a).doubleValue() * ((Real) b).doubleValue());
    }

    /** The products of the pairs of rationals that come first. */
    private static final class Products extends Items {
        private final Terms pairs;
        private final Arithmetic arithmetic;
        private boolean hasFraction;

        Products(Terms pairs, Arithmetic arithmetic) {
            super(0, arithmetic.meter());
            this.pairs = pairs;
            this.arithmetic = arithmetic;
        }

        @Override
        protected @Nullable Object advance() {
            if (pairs.peek() instanceof Sequence pair
                    && Values.widened(pair.get(0)) instanceof Rational a
                    && Values.widened(pair.get(1)) instanceof Rational b) {
                hasFraction |= a instanceof Fraction || b instanceof Fraction;
                return nextProduct(pairs, arithmetic);
            }
            return null;
        }
    }
}
