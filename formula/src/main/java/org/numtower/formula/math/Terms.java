package org.numtower.formula.math;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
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
        this.items = items;
        this.upcoming = items.next();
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
    Rational sumOfRationals(Arithmetic arithmetic) {
        if (arithmetic.meter().isCounting()) {
            return chargedTree(Infix.ADD, Int.ZERO, arithmetic);
        }
        Run run = new Run();
        return run.typed(Fraction.sum(run.once()));
    }

    /** Multiplies a start by the run of rationals that comes next, and stops once the product is too long. */
    Rational productOfRationals(Rational start, Arithmetic arithmetic) {
        if (arithmetic.meter().isCounting()) {
            return chargedTree(Infix.MULTIPLY, start, arithmetic);
        }
        Run run = new LimitedRun(start, arithmetic.digits());
        return start.multiply(run.typed(Fraction.product(run.once())));
    }

    /** Takes the same run as {@link #productOfRationals} and makes the same checks, with none of the arithmetic. */
    void checkProductOfRationals(Rational start, DigitLimit digits) {
        Run run = new LimitedRun(start, digits);
        while (run.hasNext()) {
            run.next();
        }
    }

    /** Combines the run of rationals in a balanced tree, as the library does, but with each operation charged. */
    private Rational chargedTree(Infix operator, Rational start, Arithmetic arithmetic) {
        Deque<Object> subtrees = new ArrayDeque<>();
        for (long count = 1; isAtRational(); count++) {
            Object tree = next();
            // The subtrees have the sizes of the ones in the count, and join as those carry.
            for (int carries = Long.numberOfTrailingZeros(count); carries > 0; carries--) {
                tree = arithmetic.apply(operator, subtrees.pop(), tree);
            }
            subtrees.push(tree);
        }
        Object total = start;
        for (Object tree : subtrees) {
            total = arithmetic.apply(operator, total, tree);
        }
        return (Rational) total;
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

        Iterable<Rational> once() {
            return new Iterable<>() {
                @Override
                public Iterator<Rational> iterator() {
                    return Run.this;
                }
            };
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
