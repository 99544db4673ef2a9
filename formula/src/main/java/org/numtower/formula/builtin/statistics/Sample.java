package org.numtower.formula.builtin.statistics;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.formula.builtin.sequences.Sorting;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Environment;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Prefix;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;
import org.numtower.real.ExactReal;

/**
 * A column of real numbers, sorted out by how a statistic of it is to be found. The library takes rationals, decimals
 * and finite floats at their exact values, and arrays of doubles whatever they hold. Irrationals are left to {@link
 * IrrationalStatistics}.
 */
final class Sample {
    /** For rounding the result, which takes a few operations on fractions as long as the range of doubles. */
    private static final int FINAL_STEPS = 40 * Steps.CALL;

    private final List<Numeric> values = new ArrayList<>();
    private final List<Numeric> nonFinite = new ArrayList<>();
    private final Arithmetic arithmetic;
    private int floats;
    private int irrationals;

    Sample(List<Object> items, Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
        arithmetic.meter().charge(FINAL_STEPS);
        for (Object item : items) {
            add(item instanceof Rational rational ? rational : number(item));
        }
        if (floats > 0 && irrationals > 0) {
            // As in a sum, a float makes an exact real a float.
            values.replaceAll(value -> value instanceof ExactReal real ? Float64.from(real) : value);
            irrationals = 0;
        }
    }

    static Sample of(Arguments arguments, int index) {
        return new Sample(arguments.items(index).toList(), arguments.arithmetic());
    }

    List<Numeric> values() {
        return values;
    }

    int size() {
        return values.size();
    }

    /** Returns the infinities and NaNs. */
    List<Numeric> nonFinite() {
        return nonFinite;
    }

    boolean isIrrational() {
        return irrationals > 0;
    }

    /** Tells whether the library is to be given {@link #doubles}. */
    boolean needsDoubles() {
        return !nonFinite.isEmpty() || isFloats();
    }

    boolean isFloats() {
        return floats > 0 && floats == values.size();
    }

    /** Tells whether two columns are to be given as doubles, which must round none of their values without need. */
    static boolean needDoubles(Sample a, Sample b) {
        return (a.needsDoubles() && b.needsDoubles())
                || !a.nonFinite.isEmpty()
                || !b.nonFinite.isEmpty()
                || (a.floats + b.floats > 0 && a.irrationals + b.irrationals > 0);
    }

    /** For a function in which CPython combines the values with floats. */
    static void refuseDecimalsInPython(Sample a, Sample b) {
        if (!a.arithmetic.mergesRationals() && a.type().with(b.type()) == ResultType.DECIMAL) {
            throw ErrorKind.TYPE.error("Python takes no Decimal here; convert the data to floats or fractions");
        }
    }

    /** Returns a column in the same order, whose values are rational. */
    Sample ordinals(Environment environment) {
        if (!isIrrational()) {
            return this;
        }
        Sequence sorted = Sorting.sorted(new ArrayList<>(values), None.VALUE, false, environment);
        IdentityHashMap<Object, Object> ordinals = new IdentityHashMap<>();
        int ordinal = 0;
        for (int i = 0; i < sorted.size(); i++) {
            ordinal += i > 0 && environment.comparisons().matches(sorted.get(i - 1), sorted.get(i)) ? 0 : 1;
            ordinals.put(sorted.get(i), Int.of(ordinal));
        }
        List<Object> items = new ArrayList<>(values);
        items.replaceAll(ordinals::get);
        return new Sample(items, arithmetic);
    }

    double[] doubles() {
        double[] doubles = new double[values.size()];
        for (int i = 0; i < doubles.length; i++) {
            doubles[i] = Values.toDouble(values.get(i));
        }
        return doubles;
    }

    /** Returns the type that all the values coerce to. */
    ResultType type() {
        ResultType type = ResultType.INT;
        for (Numeric value : values) {
            type = type.with(ResultType.of(value));
        }
        return type;
    }

    /** Tells whether every value is a rational or an exact real. */
    boolean isExact() {
        return values.stream().noneMatch(value -> value instanceof Float64 || value instanceof Decimal);
    }

    private Numeric number(Object item) {
        // Whether a truth value counts as a number is the mode's affair.
        Object value = item instanceof Boolean ? arithmetic.apply(Prefix.PLUS, item) : arithmetic.simplify(item);
        if (!(value instanceof Real || value instanceof Decimal)) {
            throw Errors.expected("a real number", item);
        }
        arithmetic.meter().charge(Cost.GCD, value);
        return (Numeric) value;
    }

    private void add(Numeric value) {
        values.add(value);
        if (value instanceof Rational) {
            arithmetic.meter().charge(Cost.LINEAR, value);
        } else if (value instanceof Float64 real) {
            floats++;
            if (!real.isFinite()) {
                nonFinite.add(real);
            }
        } else if (!(value instanceof Decimal decimal)) {
            irrationals++;
        } else if (!decimal.isFinite()) {
            nonFinite.add(decimal);
        }
    }
}
