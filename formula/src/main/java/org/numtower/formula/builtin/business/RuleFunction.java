package org.numtower.formula.builtin.business;

import java.util.function.Function;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.Cost;

/** A function of business mode that takes the values of its arguments. */
class RuleFunction extends Builtin {
    private final Function<RuleArguments, Object> body;

    RuleFunction(String signature, String summary, String example, Function<RuleArguments, Object> body) {
        super(signature, Cost.LINEAR, summary, example);
        this.body = body;
        takingExactReals();
    }

    @Override
    public final Object call(Arguments arguments) {
        return body.apply(new RuleArguments(name(), arguments));
    }
}
