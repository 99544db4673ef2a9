package org.numtower.formula.call;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numtower.Numeric;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Output;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Comparisons;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.HostTypes;
import org.numtower.formula.value.JavaValues;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Type;

/** What evaluation needs besides the variables. It belongs to one run of lines, or one evaluation of a formula. */
public final class Environment {
    private final Mode mode;
    private final Arithmetic arithmetic;
    private final Comparisons comparisons;
    private final Output output;
    private final @Nullable Set<Builtin> allowed;
    private final JavaValues javaValues;

    /** Takes the built-ins that may be called, or null for all. */
    public Environment(
            Mode mode, Arithmetic.State state, Output output, @Nullable Set<Builtin> allowed, HostTypes types) {
        this.mode = mode;
        this.arithmetic = mode.arithmetic(state);
        this.comparisons = arithmetic.newComparisons();
        this.javaValues = new JavaValues(arithmetic, types);
        this.output = output;
        this.allowed = allowed;
    }

    public Mode mode() {
        return mode;
    }

    public DigitLimit digits() {
        return arithmetic.digits();
    }

    public DigitsMode digitsMode() {
        return arithmetic.digitsMode();
    }

    public Meter meter() {
        return arithmetic.meter();
    }

    public Output output() {
        return output;
    }

    public Arithmetic arithmetic() {
        return arithmetic;
    }

    public Comparisons comparisons() {
        return comparisons;
    }

    public JavaValues javaValues() {
        return javaValues;
    }

    /** Returns the value of what a name was found to stand for. */
    public Object resolve(Object found) {
        return found instanceof Contextual contextual ? contextual.valueIn(this) : found;
    }

    public boolean isTrue(Object value) {
        return arithmetic.isTrue(value);
    }

    /** Calls a value as a function. */
    public Object call(Object callee, List<Object> positional, Map<String, Object> keywords) {
        if (!((callee instanceof Type type ? mode.constructor(type) : callee) instanceof Invocable function)) {
            String hint = callee instanceof Numeric ? "; a product needs its *, as in 2*(3 + 4)" : "";
            throw ErrorKind.TYPE.error(Type.quotedName(callee) + " object is not callable" + hint);
        }
        Object result = arithmetic.settle(function.invoke(this, positional, keywords));
        meter().charge(Cost.LINEAR, result);
        return result;
    }

    public Object call(Object callee, Object argument) {
        return call(callee, List.of(argument), Map.of());
    }

    /** Returns what follows a dot. */
    public Object attribute(Object value, String name) {
        return mode.attribute(value, name, this);
    }

    /** Throws a {@code NameError} for a built-in that may not be called. */
    void checkAllowed(Builtin builtin) {
        if (allowed != null && !allowed.contains(builtin)) {
            throw notAllowed(builtin.qualifiedName());
        }
    }

    public static CalculatorException notAllowed(String name) {
        return ErrorKind.NAME.error("the function " + Quoting.excerpt(name) + " is not allowed here");
    }
}
