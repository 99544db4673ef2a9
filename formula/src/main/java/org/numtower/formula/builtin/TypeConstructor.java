package org.numtower.formula.builtin;

import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Type;

/** What calling a type does. Its name stands for the type itself. */
abstract class TypeConstructor extends Builtin {
    private final Type made;

    TypeConstructor(Type made, String signature, Cost cost, String summary, String example) {
        super(signature, cost, summary, example);
        this.made = made;
    }

    /** Returns the constructor of a type, or throws a {@code TypeError} for a type that cannot be called. */
    static Builtin of(Type type) {
        Builtin found = Family.TYPES.find(type.pythonName());
        found = found != null ? found : Family.DECIMAL.find(type.pythonName());
        if (found != null) {
            return found;
        }
        throw ErrorKind.TYPE.error("cannot create '" + type.pythonName() + "' instances");
    }

    @Override
    final Object value() {
        return made;
    }
}
