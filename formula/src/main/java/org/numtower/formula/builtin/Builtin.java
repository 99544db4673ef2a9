package org.numtower.formula.builtin;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.None;
import org.numtower.kernel.work.Steps;

/** A function of the language, with all there is to say about it. Each is declared in the list of its {@link Family}. */
abstract class Builtin implements Invocable {
    private final String declared;
    private final String name;
    private final Cost cost;
    private final String summary;
    private final String example;
    private volatile @Nullable Signature signature;

    /**
     * Declares a function.
     *
     * @param signature the name and parameters in Python's notation, such as {@code round(number, ndigits=None)}. Help
     *     shows any prefix, such as {@code math.} or {@code str.}
     * @param cost what each argument is charged before the call. If the work is not bounded by the sizes of the
     *     arguments, as for a factorial, the body charges the rest before it starts
     * @param summary a line of help
     * @param example an expression for exact mode
     */
    Builtin(String signature, Cost cost, String summary, String example) {
        int open = signature.indexOf('(');
        this.declared = signature;
        this.name = signature.substring(signature.lastIndexOf('.', open) + 1, open);
        this.cost = cost;
        this.summary = summary;
        this.example = example;
    }

    /** Runs the function on arguments that have been bound to its signature. */
    abstract Object call(Arguments arguments);

    @Override
    public final Object invoke(Environment environment, List<Object> positional, Map<String, Object> keywords) {
        return invoke(environment, None.VALUE, positional, keywords);
    }

    /** The one way in: every call is checked against what is allowed, and charged. */
    final Object invoke(Environment environment, Object self, List<Object> positional, Map<String, Object> keywords) {
        environment.checkAllowed(name);
        Meter meter = environment.meter();
        if (meter.isCounting()) {
            meter.charge(Steps.CALL + costOf(positional) + costOf(keywords.values()));
            meter.charge(self instanceof None ? 0 : cost.of(self));
        }
        Arguments arguments = signature().bind(environment, self, positional, keywords);
        Object exact = environment.digitsMode().isOn() ? DigitsFunctions.call(this, arguments) : null;
        return exact != null ? exact : call(arguments);
    }

    final String name() {
        return name;
    }

    /** Returns what the name stands for. */
    Object value() {
        return this;
    }

    final Help.Topic topic(String heading) {
        return new Help.Topic(declared.substring(0, declared.indexOf('(')), heading, declared, summary, example);
    }

    private double costOf(Collection<Object> values) {
        double steps = 0;
        for (Object value : values) {
            steps += cost.of(value);
        }
        return steps;
    }

    private Signature signature() {
        Signature parsed = signature;
        if (parsed == null) {
            parsed = new Signature(name, declared.substring(declared.indexOf('(')));
            signature = parsed;
        }
        return parsed;
    }
}
