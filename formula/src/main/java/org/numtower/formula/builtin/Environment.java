package org.numtower.formula.builtin;

import java.util.List;
import java.util.Map;
import org.numtower.Numeric;
import org.numtower.formula.syntax.Dialect;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Type;

/** What evaluation needs besides the variables. */
public final class Environment {
    private final Dialect dialect;
    private final DigitLimit digits;
    private final Output output;
    private final Arithmetic arithmetic;
    private final Nesting runningIterators = new Nesting();

    public Environment(Dialect dialect, DigitLimit digits, Output output) {
        this.dialect = dialect;
        this.digits = digits;
        this.output = output;
        this.arithmetic = new Arithmetic(dialect, digits);
    }

    public Dialect dialect() {
        return dialect;
    }

    boolean isExact() {
        return dialect == Dialect.EXACT;
    }

    public DigitLimit digits() {
        return digits;
    }

    Output output() {
        return output;
    }

    public Arithmetic arithmetic() {
        return arithmetic;
    }

    /** Counts the iterators that are waiting for an item from another. */
    Nesting runningIterators() {
        return runningIterators;
    }

    /** Calls a value as a function. */
    public Object call(Object callee, List<Object> positional, Map<String, Object> keywords) {
        Object result;
        if ((callee instanceof Type type ? TypeFunction.of(type) : callee) instanceof Builtin builtin) {
            result = builtin.call(Signature.of(builtin).bind(this, None.VALUE, positional, keywords));
        } else if (callee instanceof Method method) {
            result = method.call(this, positional, keywords);
        } else {
            String hint = callee instanceof Numeric ? "; a product needs its *, as in 2*(3 + 4)" : "";
            throw ErrorKind.TYPE.error(Type.quotedName(callee) + " object is not callable" + hint);
        }
        return arithmetic.settle(result);
    }

    public Object call(Object callee, Object argument) {
        return call(callee, List.of(argument), Map.of());
    }
}
