package org.numtower.formula.builtin.business;

import java.time.LocalDate;
import org.numtower.Int;
import org.numtower.Real;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.BusinessArithmetic;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Values;

/** The arguments of one call in business mode, where each must be of just the kind that is asked for. */
record RuleArguments(String function, Arguments given) {
    BusinessArithmetic arithmetic() {
        return (BusinessArithmetic) given.arithmetic();
    }

    Meter meter() {
        return given.meter();
    }

    Real number(int index) {
        return arithmetic().number(given.get(index));
    }

    Real numberOr(int index, long fallback) {
        return given.has(index) ? number(index) : Int.of(fallback);
    }

    /** Returns a count, of which any beyond the range of an {@code int} acts as the end of that range. */
    int whole(int index, String what, long fallback) {
        if (arithmetic().simplify(numberOr(index, fallback)) instanceof Int whole) {
            return Values.saturatedInt(whole);
        }
        throw invalid("needs a whole number for " + what);
    }

    String text(int index) {
        if (given.get(index) instanceof String text) {
            return text;
        }
        throw arithmetic().expected("a text", given.get(index));
    }

    LocalDate date(int index) {
        if (given.get(index) instanceof LocalDate date) {
            return date;
        }
        throw arithmetic().expected("a date", given.get(index));
    }

    /** Returns the arguments from an index on, with each list replaced by its items. */
    Items values(int index) {
        return new Flattened(given.withRest(index), false, arithmetic());
    }

    /** As {@link #values}, for a function that takes only numbers. */
    Items numbers(int index) {
        return new Flattened(given.withRest(index), true, arithmetic());
    }

    Real apply(Infix operator, Real left, Real right) {
        return (Real) arithmetic().apply(operator, left, right);
    }

    CalculatorException invalid(String problem) {
        return ErrorKind.VALUE.error(function + " " + problem);
    }
}
