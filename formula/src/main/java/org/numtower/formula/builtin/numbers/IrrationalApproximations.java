package org.numtower.formula.builtin.numbers;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.Exact;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;
import org.numtower.real.ExactReal;

/** The functions of fractions that make sense for an irrational number too. Each gives null for other arguments. */
final class IrrationalApproximations {
    private static final int FIRST_PLACES = 40;
    private static final int MAX_PLACES = 100_000;

    private IrrationalApproximations() {}

    static @Nullable Object root(Arguments arguments) {
        if (!(Values.widened(arguments.get(0)) instanceof Exact)) {
            return null;
        }
        ExactReal x = DigitsMode.toExactReal(arguments.get(0));
        Int degree = arguments.integer(1);
        if (degree.bitLength() < Integer.SIZE || degree.signum() < 0) {
            return x.root(Values.saturatedInt(degree));
        }
        // The sign and the errors are those of a short degree of the same parity.
        int sign = x.root(degree.testBit(0) ? 3 : 4).signum();
        return x.abs().pow(Fraction.of(Int.ONE, degree)).multiply(sign);
    }

    /** An endless expansion is cut off where a convergent has as many digits, in its two terms, as are shown. */
    static @Nullable Sequence expansion(Arguments arguments, boolean asConvergents) {
        if (!(arguments.get(0) instanceof ExactReal x)) {
            return null;
        }
        double enoughBits = arguments.environment().digitsMode().digits() / (2 * Math.log10(2));
        Iterator<Int> terms = x.continuedFraction().iterator();
        List<Object> items = new ArrayList<>();
        Int[] previous = {Int.ZERO, Int.ONE};
        Int[] last = {Int.ONE, Int.ZERO};
        while (last[1].bitLength() <= enoughBits && terms.hasNext()) {
            Errors.stopIfInterrupted();
            Int term = terms.next();
            Int[] next = {
                last[0].multiply(term).add(previous[0]), last[1].multiply(term).add(previous[1])
            };
            previous = last;
            last = next;
            arguments.meter().charge(Steps.CALL + 2 * (asConvergents ? Cost.GCD : Cost.LINEAR).of(last[0]));
            items.add(arguments.arithmetic().settle(asConvergents ? Fraction.of(last[0], last[1]) : term));
        }
        return Sequence.list(items);
    }

    /**
     * Calls a function on decimals just below and just above each exact real among its first arguments. The arguments
     * that give one answer form a convex set, so an answer on which all of those calls agree is the answer.
     */
    static @Nullable Object fromBothSides(Builtin function, Arguments arguments, int count) {
        if (!DigitsMode.isExactReal(arguments.get(0)) && !DigitsMode.isExactReal(arguments.get(count - 1))) {
            return null;
        }
        for (int places = FIRST_PLACES; places <= MAX_PLACES; places *= 2) {
            List<Arguments> corners = List.of(arguments);
            for (int i = 0; i < count; i++) {
                corners = arguments.get(i) instanceof ExactReal real ? around(real, places, corners, i) : corners;
            }
            Object answer = commonAnswer(function, corners);
            if (answer != null) {
                return answer;
            }
        }
        throw ErrorKind.LIMIT.error("cannot decide " + function.name() + " within the limit of 100,000 decimal places");
    }

    private static List<Arguments> around(ExactReal x, int places, List<Arguments> corners, int index) {
        Fraction nearest = x.round(places, RoundingMode.HALF_EVEN);
        Fraction unit = Fraction.of(10).pow(-places);
        List<Arguments> doubled = new ArrayList<>();
        for (Arguments corner : corners) {
            corner.meter().charge(8 * Cost.GCD.of(nearest.add(unit)));
            doubled.add(corner.with(index, nearest.subtract(unit)));
            doubled.add(corner.with(index, nearest.add(unit)));
        }
        return doubled;
    }

    private static @Nullable Object commonAnswer(Builtin function, List<Arguments> corners) {
        Object answer = function.call(corners.get(0));
        for (Arguments corner : corners.subList(1, corners.size())) {
            if (!corner.environment().comparisons().matches(answer, function.call(corner))) {
                return null;
            }
        }
        return answer;
    }
}
