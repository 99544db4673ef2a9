package org.numtower.formula.builtin.floats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numtower.Decimal;
import org.numtower.Exact;
import org.numtower.Float64;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.NearestFloat;
import org.numtower.formula.value.Values;
import org.numtower.formula.value.WideArithmetic;
import org.numtower.real.ExactReal;

/** A function of {@code math}, which has a form for floats and one for exact reals. */
final class RealFunction extends Builtin {
    private final Function<Arguments, Object> ofFloats;
    private final Function<List<ExactReal>, Object> ofReals;
    private boolean roundsCorrectly;

    /** Takes what gives Python's result, and what gives the exact one for the arguments that are there. */
    RealFunction(
            String signature,
            String summary,
            String example,
            Function<Arguments, Object> ofFloats,
            Function<List<ExactReal>, Object> ofReals) {
        super(signature, Cost.LINEAR, summary, example);
        this.ofFloats = ofFloats;
        this.ofReals = ofReals;
        takingExactReals().withRealForm(this::real);
    }

    /** Declares that the form for floats gives the nearest float, which saves finding it from the other. */
    RealFunction roundingCorrectly() {
        roundsCorrectly = true;
        return this;
    }

    @Override
    public boolean givesFloat() {
        return true;
    }

    /** Python rounds the arguments to floats. Exact mode rounds only the result, unless it was given floats to work on. */
    @Override
    public Object call(Arguments arguments) {
        if (!arguments.arithmetic().roundsOnce()) {
            return ofFloats.apply(arguments);
        }
        List<Object> given = given(arguments);
        boolean wouldRound = false;
        boolean hasFloat = false;
        for (Object value : given) {
            if (!(Values.widened(value) instanceof Exact || MathArguments.isFiniteAndNotZero(value))) {
                return ofFloats.apply(arguments);
            }
            wouldRound |= NearestFloat.wouldRound(value);
            hasFloat |= value instanceof Float64;
        }
        return wouldRound || !(hasFloat || roundsCorrectly)
                ? nearest(given, wouldRound, arguments)
                : ofFloats.apply(arguments);
    }

    /** If any argument is inexact, so is the result. */
    private @Nullable Object real(Arguments arguments) {
        List<ExactReal> reals = MathArguments.exactReals(given(arguments), arguments.meter());
        return reals == null ? null : ofReals.apply(reals);
    }

    private Object nearest(List<Object> given, boolean wouldRound, Arguments arguments) {
        // The form for floats checks the types, and its price covers the exact work on short arguments.
        Object rough;
        try {
            rough = ofFloats.apply(arguments);
        } catch (ArithmeticException e) {
            if (!wouldRound) {
                throw e;
            }
            rough = null;
        }
        List<ExactReal> x = new ArrayList<>();
        for (Object value : given) {
            arguments.meter().charge(value instanceof Decimal ? Cost.GCD.of(value) : 0);
            x.add(DigitsMode.toExactReal(WideArithmetic.exactly(Values.widened(value))));
        }
        // Only floats know the sign of a result of exactly zero, and they give a value to atan2(0, 0).
        boolean isZero = rough instanceof Float64 number && number.isZero() && !wouldRound;
        Object nearest = isZero ? null : NearestFloat.of(() -> ofReals.apply(x), arguments.meter());
        return nearest != null ? nearest : rough != null ? rough : ofFloats.apply(arguments);
    }

    private static List<Object> given(Arguments arguments) {
        List<Object> given = new ArrayList<>(arguments.rest());
        for (int i = 0; i < arguments.count() && arguments.has(i); i++) {
            given.add(arguments.get(i));
        }
        return given;
    }
}
