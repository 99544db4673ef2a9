package org.numtower.formula.builtin;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Typed;

/** A function of the language. */
interface Builtin extends Typed {
    /** Returns the name and parameters in Python's notation, such as {@code round(number, ndigits=None)}. */
    String signature();

    /** Runs the function on arguments that have been bound to its signature. */
    Object call(Arguments arguments);

    @Override
    default Type type() {
        return Type.FUNCTION;
    }

    default String pythonName() {
        return signature().substring(0, signature().indexOf('('));
    }

    default boolean isNamed(String name) {
        return signature().startsWith(name) && signature().indexOf('(') == name.length();
    }

    static <B extends Builtin> @Nullable B find(B[] family, String name) {
        for (B builtin : family) {
            if (builtin.isNamed(name)) {
                return builtin;
            }
        }
        return null;
    }

    static void addNames(Builtin[] family, Set<String> names) {
        for (Builtin builtin : family) {
            names.add(builtin.pythonName());
        }
    }
}
