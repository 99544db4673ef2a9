package org.numtower.formula.call;

import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Cost;

/** A function that asks for its arguments unevaluated, as a choice does. Only a call by its name can give it those. */
public abstract class LazyBuiltin extends Builtin {
    /** The arguments of one call. Each is evaluated whenever it is asked for. */
    public interface Operands {
        int count();

        Environment environment();

        Object value(int index);

        /** Evaluates the argument that is to be the result, which only the evaluator may look at. */
        Object result(int index);

        /** Tells whether a value is true, which is that of an argument or an item of it. */
        boolean isTrue(int index, Object value);

        /** As {@link #result}, but gives {@code None} for a path of which some link is null or missing. */
        Object resultIfPresent(int index);

        /** Gives a value to the name that is an argument, for those after it. */
        void bind(int index, Object value);
    }

    protected LazyBuiltin(String signature, String summary, String example) {
        super(signature, Cost.LINEAR, summary, example);
    }

    public abstract Object call(Operands operands);

    /** Tells whether every other argument before the last is a new name, whose value follows it. */
    public boolean bindsNames() {
        return false;
    }

    /** Tells whether the result is the first argument wherever that has a value. */
    public boolean prefersFirst() {
        return false;
    }

    @Override
    public final Object call(Arguments arguments) {
        throw ErrorKind.TYPE.error(name() + " can be called only by its name");
    }
}
