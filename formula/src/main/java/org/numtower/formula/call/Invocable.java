package org.numtower.formula.call;

import java.util.List;
import java.util.Map;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Typed;

/** A value that can be called, other than a type. */
public interface Invocable extends Typed {
    Object invoke(Environment environment, List<Object> positional, Map<String, Object> keywords);

    /** Throws a {@code TypeError} if this is known not to take so many arguments. */
    default void checkCount(int count) {}

    @Override
    default Type type() {
        return Type.FUNCTION;
    }
}
