package org.numtower.formula.call;

import java.util.List;
import java.util.Map;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Typed;

/** A value that can be called, other than a type. */
public interface Invocable extends Typed {
    Object invoke(Environment environment, List<Object> positional, Map<String, Object> keywords);

    /** Refuses a call that is sure to fail, given its arguments as they are written. */
    default void checkCall(List<Expression> arguments) {}

    @Override
    default Type type() {
        return Type.FUNCTION;
    }
}
