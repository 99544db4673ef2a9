package org.numtower.formula.math;

import org.jspecify.annotations.Nullable;
import org.numtower.Complex128;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Range;
import org.numtower.formula.value.Sizes;
import org.numtower.statistics.ExactSum;

/**
 * The calculator's {@code mean}, which takes whatever {@code sum} takes, in one pass. As the items go by on their way to
 * that sum, this takes out the floats and complex numbers, to add them exactly.
 */
public final class Mean extends Items {
    private final Items items;
    private final Arithmetic arithmetic;
    private final ExactSum real = new ExactSum();
    private final ExactSum imaginary = new ExactSum();

    private boolean hasFloat;
    private boolean hasComplex;

    private Mean(Items items, Arithmetic arithmetic) {
        super(0, arithmetic.meter());
        this.items = items;
        this.arithmetic = arithmetic;
    }

    public static Object of(Object iterable, Arithmetic arithmetic) {
        if (iterable instanceof Range range && !range.size().isZero()) {
            return arithmetic.apply(Infix.DIVIDE, Totals.sum(range, Int.ZERO, arithmetic), range.size());
        }
        Mean mean = new Mean(Items.of(iterable, arithmetic.meter()), arithmetic);
        return mean.with(Totals.sum(mean, Int.ZERO, arithmetic));
    }

    @Override
    protected @Nullable Object advance() {
        for (Object item = items.next(); item != null; item = items.next()) {

            if (item instanceof Float64 value) {
                hasFloat = true;
                real.add(value.doubleValue());
            } else if (item instanceof Complex128 value) {
                hasComplex = true;
                real.add(value.real().doubleValue());
                imaginary.add(value.imag().doubleValue());
            } else {
                return item;
            }
        }
        return null;
    }

    /** Returns the mean, given the sum of the items that were passed on. */
    private Object with(Object rest) {
        if (items.drawn() == 0) {
            throw ErrorKind.VALUE.error("mean() needs at least one value");
        } else if (!hasFloat && !hasComplex) {
            return arithmetic.apply(Infix.DIVIDE, rest, Int.of(items.drawn()));
        }
        Rational exact = rest instanceof Rational rational ? rational : Int.ZERO;
        Object mean = hasComplex
                ? Complex128.of(part(real, exact), part(imaginary, Int.ZERO))
                : Float64.of(part(real, exact));
        return rest instanceof Rational
                ? mean
                : arithmetic.apply(Infix.ADD, arithmetic.apply(Infix.DIVIDE, rest, Int.of(items.drawn())), mean);
    }

    private double part(ExactSum floats, Rational rest) {
        if (!floats.isFinite()) {
            return floats.doubleValue();
        }

        Fraction sum = floats.toFraction();
        // The floats' sum has a bounded length, so short terms cost no more than adding them one by one would.
        if (Sizes.words(rest) > 2) {
            arithmetic.admit(Infix.ADD, sum, rest);
        }
        return Float64.from(sum.add(rest.toFraction()).divide(items.drawn())).doubleValue();
    }
}
