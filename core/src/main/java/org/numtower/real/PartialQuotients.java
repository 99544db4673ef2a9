package org.numtower.real;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.numtower.Approximations;
import org.numtower.ContinuedFraction;
import org.numtower.Fraction;
import org.numtower.Int;

/**
 * The terms of a recipe's continued fraction. The terms on which both ends of an interval agree are those of every
 * point in it, and the interval is narrowed when they run out.
 */
final class PartialQuotients extends Spliterators.AbstractSpliterator<Int> {
    private final Recipe x;
    private Iterator<Int> ready = Collections.emptyIterator();
    private long given;
    private long places = Long.SIZE;
    private boolean isComplete;

    PartialQuotients(Recipe x) {
        super(Long.MAX_VALUE, ORDERED | NONNULL | IMMUTABLE);
        this.x = x;
    }

    @Override
    public boolean tryAdvance(Consumer<? super Int> action) {
        while (!ready.hasNext() && !isComplete) {
            ready = nextTerms();
        }
        if (!ready.hasNext()) {
            return false;
        }
        given++;
        action.accept(ready.next());
        return true;
    }

    private Iterator<Int> nextTerms() {
        Fraction fraction = x.fraction();
        if (fraction != null) {
            isComplete = true;
            return ContinuedFraction.terms(fraction).skip(given).iterator();
        } else if (given == 0) {
            return List.of(RealRounding.toInt(x, 0, RoundingMode.FLOOR)).iterator();
        }
        places *= 2;
        Refinement.Interval interval = Refinement.interval(x, places);
        List<Int> terms = sharedTerms(interval);
        if (terms.size() > given) {
            return terms.listIterator((int) given);
        }
        // No new term in twice the digits: either the next is huge, or the value is the fraction that they point to.
        Fraction candidate = Approximations.simplestBetween(interval.low(), interval.high());
        if (Signs.isZero(RecipeArithmetic.subtract(x, Recipe.of(candidate)), "whether a continued fraction ends")) {
            x.learn(candidate);
        }
        return Collections.emptyIterator();
    }

    private static List<Int> sharedTerms(Refinement.Interval interval) {
        Iterator<Int> low = ContinuedFraction.terms(interval.low()).iterator();
        Iterator<Int> high = ContinuedFraction.terms(interval.high()).iterator();
        List<Int> terms = new ArrayList<>();
        while (low.hasNext() && high.hasNext()) {
            Int term = low.next();
            if (!term.equals(high.next())) {
                break;
            }
            terms.add(term);
        }
        return terms;
    }
}
