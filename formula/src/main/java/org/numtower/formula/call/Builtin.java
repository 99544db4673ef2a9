package org.numtower.formula.call;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.None;
import org.numtower.formula.value.WordRegister;
import org.numtower.kernel.work.Steps;

/**
 * A function of the language, with all there is to say about it: its signature, its cost, its help and its forms.
 * {@link #call} is the general form, and the one that every function has. The others are added where it is declared.
 */
public abstract class Builtin implements Invocable {
    private final String declared;
    private final String qualifiedName;
    private final String name;
    private final Cost cost;
    private final String summary;
    private final String example;
    private @Nullable Function<Arguments, @Nullable Object> realForm;
    private @Nullable Function<WordRegister[], @Nullable WordRegister> quickForm;
    private boolean takesExactReals;
    private volatile @Nullable Signature signature;

    /**
     * Declares a function.
     *
     * @param signature the name and parameters in Python's notation, such as {@code round(number, ndigits=None)}. Help
     *     shows any prefix, such as {@code math.} or {@code str.}
     * @param cost what each argument is charged before the call. If the work is not bounded by the sizes of the
     *     arguments, as for a factorial, the body or the library charges the rest before it starts
     * @param summary a line of help
     * @param example an expression that calls the function
     */
    protected Builtin(String signature, Cost cost, String summary, String example) {
        this.declared = signature;
        this.qualifiedName = signature.substring(0, signature.indexOf('('));
        this.name = qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
        this.cost = cost;
        this.summary = summary;
        this.example = example;
    }

    /** Runs the function on arguments that have been bound to its signature. */
    public abstract Object call(Arguments arguments);

    /** Declares a function that makes one pass over its arguments. */
    public static Builtin of(String signature, String summary, String example, Function<Arguments, Object> body) {
        return of(signature, Cost.LINEAR, summary, example, body);
    }

    /** Declares a function whose general form is a lambda. */
    public static Builtin of(
            String signature, Cost cost, String summary, String example, Function<Arguments, Object> body) {
        return new Builtin(signature, cost, summary, example) {
            @Override
            public Object call(Arguments arguments) {
                return body.apply(arguments);
            }
        };
    }

    /** Adds the form that is tried first in digits mode, where a result may be an exact real. Null leaves it to the general one. */
    public final Builtin withRealForm(Function<Arguments, @Nullable Object> form) {
        realForm = form;
        return this;
    }

    /**
     * Adds the form for arguments that are all short fractions, which is tried before any other. It may change one of them
     * into the result, and returns that. Null leaves the call to the other forms, and then nothing may have changed.
     */
    public final Builtin withQuickForm(Function<WordRegister[], @Nullable WordRegister> form) {
        quickForm = form;
        return this;
    }

    public final @Nullable Function<WordRegister[], @Nullable WordRegister> quickForm() {
        return quickForm;
    }

    /**
     * Declares that exact reals are to come as they are. Any other function gets the rational that one is known to be,
     * and finding that takes a pass over its recipe, which is too slow for a function called at each step of a loop.
     */
    public final Builtin takingExactReals() {
        takesExactReals = true;
        return this;
    }

    @Override
    public final Object invoke(Environment environment, List<Object> positional, Map<String, Object> keywords) {
        return invoke(environment, None.VALUE, positional, keywords);
    }

    /** The one way in: every call is checked against what is allowed, and charged. */
    public final Object invoke(
            Environment environment, Object self, List<Object> positional, Map<String, Object> keywords) {
        environment.checkAllowed(this);
        Meter meter = environment.meter();
        if (meter.isCounting()) {
            meter.charge(Steps.CALL + costOf(positional) + costOf(keywords.values()));
            meter.charge(self instanceof None ? 0 : cost.of(self));
        }
        Arguments arguments = signature().bind(environment, self, positional, keywords);
        if (!environment.digitsMode().isOn()) {
            return call(arguments);
        }
        for (int i = 0; i < arguments.count() && !takesExactReals; i++) {
            if (DigitsMode.isExactReal(arguments.get(i))) {
                arguments = arguments.with(i, environment.arithmetic().simplify(arguments.get(i)));
            }
        }
        Object exact = realForm == null ? null : realForm.apply(arguments);
        return exact != null ? exact : call(arguments);
    }

    @Override
    public void checkCall(List<Expression> arguments) {
        signature().checkCount(arguments.size());
    }

    /** Tells whether the result is a float, outside digits mode. */
    public boolean givesFloat() {
        return false;
    }

    /** Returns the name without its prefix. */
    public final String name() {
        return name;
    }

    public final String qualifiedName() {
        return qualifiedName;
    }

    public final String declaration() {
        return declared;
    }

    public final String summary() {
        return summary;
    }

    public final String example() {
        return example;
    }

    /** Returns what the name stands for. */
    public Object value() {
        return this;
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
            parsed = new Signature(name, declared.substring(qualifiedName.length()));
            signature = parsed;
        }
        return parsed;
    }
}
