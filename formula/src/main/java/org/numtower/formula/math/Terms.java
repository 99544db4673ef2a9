package org.numtower.formula.math;

import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Rational;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Magnitudes;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Values;

/** The terms of a total, with one of lookahead, so that each way of combining them can take the run that suits it. */
final class Terms {
    private final Items items;
    private @Nullable Object upcoming;

    Terms(Items items) {
        this(items.next(), items);
    }

    /** Takes a first term that has been drawn already. */
    Terms(@Nullable Object first, Items items) {
        this.items = items;
        this.upcoming = first;
    }

    boolean hasNext() {
        return upcoming != null;
    }

    /** Returns the next term without taking it, a bool as an integer, or {@code None} at the end. */
    Object peek() {
        return upcoming == null ? None.VALUE : Values.widened(upcoming);
    }

    Object next() {
        Object term = Objects.requireNonNull(upcoming);
        upcoming = items.next();
        return term;
    }

    boolean isAtRational() {
        return peek() instanceof Rational;
    }

    /** Combines the remaining terms from left to right. */
    Object fold(Infix operator, Object start, Arithmetic arithmetic) {
        Object total = start;
        while (hasNext()) {
            total = arithmetic.apply(operator, total, next());
        }
        return total;
    }

    /** Adds the run of rationals that comes next. */
    Rational sumOfRationals() {
        Run run = new Run();
        return run.typed(Fraction.sum(() -> run));
    }

    /** Multiplies a start by the run of rationals that comes next, and stops once the product is too long. */
    Rational productOfRationals(Rational start, Arithmetic arithmetic) {
        // A budget stops a long product by itself, and lets the factors of one that comes back into range cancel.
        Run run = arithmetic.meter().isCounting() ? new Run() : new LimitedRun(start, arithmetic.digits());
        return (Rational) arithmetic.apply(Infix.MULTIPLY, start, run.typed(Fraction.product(() -> run)));
    }

    /** Takes the same run as {@link #productOfRationals} and makes the same checks, with none of the arithmetic. */
    void checkProductOfRationals(Rational start, DigitLimit digits) {
        Run run = new LimitedRun(start, digits);
        while (run.hasNext()) {
            run.next();
        }
    }

    /** A single pass over the rationals that come next. */
    private class Run implements Iterator<Rational> {
        private boolean hasFraction;

        @Override
        public boolean hasNext() {
            return isAtRational();
        }

        @Override
        public Rational next() {
            Rational term = (Rational) Values.widened(Terms.this.next());
            hasFraction |= term instanceof Fraction;
            return term;
        }

        /** A total of integers alone is an integer. */
        Rational typed(Fraction total) {
            return hasFraction ? total : total.numerator();
        }
    }

    /** A run of factors. Whatever cancels, a product far from 1 has a long numerator or a long denominator. */
    private final class LimitedRun extends Run {
        private final DigitLimit digits;
        private double log10;

        LimitedRun(Rational start, DigitLimit digits) {
            this.digits = digits;
            this.log10 = Magnitudes.log10(start);
        }

        @Override
        public Rational next() {
            Rational factor = super.next();
            log10 += Magnitudes.log10(factor);
            // The logarithm is infinite from a zero factor on.
            if (Double.isFinite(log10)) {
                digits.checkLogarithm(Math.abs(log10));
            }
            return factor;
        }
    }
}
