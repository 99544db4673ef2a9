package org.numtower.formula.builtin.floats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.Cost;
import org.numtower.real.ExactReal;

/** A function of {@code math}, which has a form for floats and may have one for exact reals. */
abstract class RealFunction extends Builtin {
    RealFunction(String signature, String summary, String example) {
        super(signature, Cost.LINEAR, summary, example);
        takingExactReals();
    }

    /** Returns Python's result. */
    abstract Object ofFloats(Arguments arguments);

    /** Returns the exact result for the arguments that were given, or null if there is only a float. */
    abstract @Nullable Object ofReals(List<ExactReal> x);

    @Override
    public final boolean givesFloat() {
        return true;
    }

    @Override
    public final Object call(Arguments arguments) {
        return ofFloats(arguments);
    }

    /** If any argument is inexact, so is the result. */
    @Override
    protected final @Nullable Object real(Arguments arguments) {
        List<Object> given = new ArrayList<>(arguments.rest());
        for (int i = 0; i < arguments.count() && arguments.has(i); i++) {
            given.add(arguments.get(i));
        }
        List<ExactReal> reals = MathArguments.exactReals(given, arguments.meter());
        return reals == null ? null : ofReals(reals);
    }
}
